//! What each name stands for.

use super::{Formula, Name, Names, NormalForm};
use crate::ontology::{Class, ClassExpression, Concept, Individual, Role, Terms};

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// The class itself.
    Class(Class),
    /// `{a}`
    Individual(Individual),
    /// A subexpression where it is asserted: the name implies it.
    Asserted(Formula),
    /// A subexpression where it is tested: it implies the name.
    Tested(Formula),
    /// The union of some of the operands of a long disjointness axiom.
    Union(Names),
    /// `∀R.B` on its way along a chain: every path that takes the automaton of `R` from `state` to an accepting one
    /// ends in `B`.
    #[allow(missing_docs)]
    State { role: Role, state: u32, filler: Name },
}

impl NormalForm {
    /// What a name stands for.
    pub fn meaning(&self, name: Name) -> Meaning {
        match (self.as_class(name), self.as_individual(name)) {
            (Some(class), _) => Meaning::Class(class),
            (_, Some(individual)) => Meaning::Individual(individual),
            _ => self.fresh[name.index() - self.first_fresh()],
        }
    }

    /// A name as an expression in the user's vocabulary. `terms` are the ontology's, or a copy of them.
    ///
    /// This is exact but for a [`Meaning::State`], which no expression need describe. It becomes the universal
    /// restrictions along the shortest paths that leave the state.
    pub fn concept(&self, terms: &mut Terms, name: Name) -> Concept {
        match self.meaning(name) {
            Meaning::Class(class) => terms.named(class),
            Meaning::Individual(individual) => Formula::from(individual).concept(terms),
            Meaning::Asserted(formula) | Meaning::Tested(formula) => formula.concept(terms),
            Meaning::Union(members) => {
                let members = self[members].iter().map(|&member| self.concept(terms, member)).collect();
                terms.concept(ClassExpression::Or(members))
            }
            Meaning::State { role, state, filler } => {
                let filler = self.concept(terms, filler);
                let paths = self.shortest_paths(role, state);
                let along = |path: Vec<Role>| {
                    path.into_iter().rfold(filler, |inner, step| terms.concept(ClassExpression::Forall(step, inner)))
                };
                let conjuncts: Box<[Concept]> = paths.into_iter().map(along).collect();
                if let [only] = *conjuncts { only } else { terms.concept(ClassExpression::And(conjuncts)) }
            }
        }
    }

    /// The empty path if the state accepts, and a shortest accepted path that starts with each of its transitions.
    fn shortest_paths(&self, role: Role, state: u32) -> Vec<Vec<Role>> {
        let Some(automaton) = self.roles.automaton(role) else { return Vec::new() };
        let mut rest: Vec<Option<Vec<Role>>> = automaton.accepting.iter().map(|&it| it.then(Vec::new)).collect();
        let via = |rest: &[Option<Vec<Role>>], state: usize| -> Vec<Vec<Role>> {
            let steps = automaton.transitions[state].iter();
            steps.filter_map(|step| Some([&[step.role], rest[step.to as usize].as_deref()?].concat())).collect()
        };
        loop {
            let shortest = |state: usize| rest[state].clone().or_else(|| via(&rest, state).into_iter().next());
            let longer: Vec<_> = (0..rest.len()).map(shortest).collect();
            if longer == rest {
                let state = state as usize;
                return automaton.accepting[state].then(Vec::new).into_iter().chain(via(&rest, state)).collect();
            }
            rest = longer;
        }
    }
}
