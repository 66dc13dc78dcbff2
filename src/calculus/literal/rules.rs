//! The two rules that make new clauses.

use crate::decompose::{Alci, Clause, Restriction, holds};
use crate::normalize::Name;
use crate::ontology::Role;

/// R2: `K₁ ⊑ M₁ ⊔ A` and `A ⊓ K₂ ⊑ M₂`  ⟹  `K₁ ⊓ K₂ ⊑ M₁ ⊔ M₂`. Returns `A` too.
///
/// With two names to resolve on, either result is a tautology, so the first will do.
pub(super) fn resolve(first: &Clause, second: &Clause) -> Option<(Clause, Name)> {
    let pivot = *first.right.iter().find(|name| second.left.contains(name))?;
    let left = first.left.iter().chain(second.left.iter().filter(|&&name| name != pivot));
    let right = second.right.iter().chain(first.right.iter().filter(|&&name| name != pivot));
    Some((Clause::new(left.copied(), right.copied()), pivot))
}

/// R4: `A ⊑ ∃R.B`, all `Cᵢ ⊑ ∀R.Dᵢ`, all `Eⱼ ⊑ ∀R⁻.Fⱼ`, and `[B ⊓] D₁ ⊓ … ⊓ Dₙ ⊑ E₁ ⊔ … ⊔ Eₘ` at the successor
/// ⟹  `A ⊓ C₁ ⊓ … ⊓ Cₙ ⊑ F₁ ⊔ … ⊔ Fₘ`, for each choice of the axioms that keeps the result within `bag`.
///
/// `emit` receives the result, the existential and the universals.
pub(super) fn across_role<E>(
    alci: &Alci,
    premise: &Clause,
    role: Role,
    bag: &[Name],
    mut emit: impl FnMut(Clause, u32, Box<[u32]>) -> Result<(), E>,
) -> Result<(), E> {
    let universal = |number: &u32| &alci.universals[*number as usize];
    let returning = |&name: &Name| -> Vec<u32> {
        let fits = |it: &Restriction| it.role == role.inverse() && holds(bag, [it.filler]);
        alci.universals_of(name).filter(|number| fits(universal(number))).collect()
    };
    let leaving = |&name: &Name| -> Vec<u32> {
        let fits = |it: &Restriction| it.role == role && it.filler == name;
        bag.iter().flat_map(|&name| alci.universals_of(name)).filter(|number| fits(universal(number))).collect()
    };
    let backward: Vec<Vec<u32>> = premise.right.iter().map(returning).collect();
    if backward.iter().any(Vec::is_empty) {
        return Ok(());
    }
    let forward: Vec<Vec<u32>> = premise.left.iter().map(leaving).collect();
    for number in bag.iter().flat_map(|&name| alci.existentials_of(name)) {
        let existential = alci.existentials[number as usize];
        if existential.role != role {
            continue;
        }
        let others = premise.left.iter().zip(&forward).filter(|(name, _)| **name != existential.filler);
        let options: Vec<&[u32]> = others.map(|(_, options)| options).chain(&backward).map(Vec::as_slice).collect();
        for universals in choices(&options) {
            let (forward, backward) = universals.split_at(universals.len() - backward.len());
            let left = forward.iter().map(|number| universal(number).name).chain([existential.name]);
            emit(Clause::new(left, backward.iter().map(|number| universal(number).filler)), number, universals)?;
        }
    }
    Ok(())
}

/// Every way to take one item from each list.
fn choices<'a>(options: &'a [&[u32]]) -> impl Iterator<Item = Box<[u32]>> + 'a {
    let first = options.iter().all(|list| !list.is_empty()).then(|| vec![0; options.len()]);
    let next = move |digits: &Vec<usize>| {
        let at = digits.iter().zip(options).position(|(digit, list)| digit + 1 < list.len())?;
        let mut digits = digits.clone();
        digits[..at].fill(0);
        digits[at] += 1;
        Some(digits)
    };
    let chosen = move |digits: Vec<usize>| digits.iter().zip(options).map(|(&at, list)| list[at]).collect();
    std::iter::successors(first, next).map(chosen)
}
