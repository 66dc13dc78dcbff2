//! Picks the `A ≡ C` that unfold lazily both ways: `A` to `C`, and `¬A` to `¬C`.
//!
//! That is right when the definitions have no cycle and nothing else is absorbed into `A`. It is only chosen where
//! absorbing `C ⊑ A` would leave a disjunction.

use rustc_hash::{FxHashMap, FxHashSet};

use super::absorb::{Absorber, Fit};
use super::{Definition, Name};
use crate::ontology::{Axiom, AxiomId, Class, Concept, Entity, Terms};

struct Candidate {
    class: Class,
    definition: Concept,
    axiom: AxiomId,
}

impl Absorber<'_> {
    /// Unfolds the definitions, and returns their axioms.
    pub fn choose_definitions(&mut self, terms: &Terms, axioms: &[(AxiomId, &Axiom)]) -> FxHashSet<AxiomId> {
        let mut chosen = FxHashSet::default();
        if !self.knowledge.options.lazy_unfolding {
            return chosen;
        }
        for Candidate { class, definition, axiom } in in_order_of_use(terms, candidates(terms, axioms)) {
            let lit = self.knowledge.translate(terms, definition);
            if self.fit(lit, 0) == Fit::Exact {
                continue;
            }
            let name = self.knowledge.concepts.name(Name::Class(class));
            self.axiom = Some(axiom);
            self.imply(name, lit);
            self.imply(!name, !lit);
            self.knowledge.rules_mut(name).false_if_absent = false;
            self.knowledge.defined.insert(name, lit);
            self.knowledge.definitions.push(Definition { class, name, concept: definition });
            chosen.insert(axiom);
        }
        self.axiom = None;
        chosen
    }
}

/// The definitions of classes that are the left side of no other axiom.
fn candidates(terms: &Terms, axioms: &[(AxiomId, &Axiom)]) -> Vec<Candidate> {
    let class = |concept: Concept| terms.as_class(concept).filter(|&class| class > Class::NOTHING);
    let mut candidates = Vec::new();
    let mut uses: FxHashMap<Concept, u32> = FxHashMap::default();
    for &(axiom, statement) in axioms {
        let sides: &[Concept] = match *statement {
            Axiom::SubClassOf(ref sub, _) => std::slice::from_ref(sub),
            Axiom::EquivalentClasses(ref concepts) | Axiom::DisjointClasses(ref concepts) => concepts,
            Axiom::DisjointUnion(class, _) => &[terms.named(class)],
            _ => &[],
        };
        sides.iter().for_each(|&side| *uses.entry(side).or_default() += 1);
        if let (Axiom::EquivalentClasses(_), &[first, second]) = (statement, sides) {
            match (class(first), class(second)) {
                (Some(class), _) => candidates.push(Candidate { class, definition: second, axiom }),
                (_, Some(class)) => candidates.push(Candidate { class, definition: first, axiom }),
                _ => {}
            }
        }
    }
    candidates.retain(|candidate| uses[&terms.named(candidate.class)] == 1);
    candidates
}

/// Each candidate after those that it mentions. Those that reach a cycle are left out.
fn in_order_of_use(terms: &Terms, candidates: Vec<Candidate>) -> Vec<Candidate> {
    let positions: FxHashMap<Entity, usize> =
        candidates.iter().enumerate().map(|(position, it)| (it.class.into(), position)).collect();
    let mut users = vec![Vec::new(); candidates.len()];
    let mut waiting = vec![0_usize; candidates.len()];
    for (user, candidate) in candidates.iter().enumerate() {
        terms.for_each_entity(&candidate.definition, |entity| {
            if let Some(&used) = positions.get(&entity) {
                users[used].push(user);
                waiting[user] += 1;
            }
        });
    }
    let mut order: Vec<usize> = (0..candidates.len()).filter(|&position| waiting[position] == 0).collect();
    let mut next = 0;
    while let Some(&done) = order.get(next) {
        next += 1;
        for &user in &users[done] {
            waiting[user] -= 1;
            if waiting[user] == 0 {
                order.push(user);
            }
        }
    }
    order.into_iter().map(|position| Candidate { ..candidates[position] }).collect()
}
