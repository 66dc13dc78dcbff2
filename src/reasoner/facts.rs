//! Entailed property values and equalities of individuals.

use super::{Gap, Reasoner};
use crate::budget::Budget;
use crate::ontology::{Axiom, Individual};

/// Assertions that are entailed, whether or not they are stated.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// For each subject `a` in turn: `SameIndividual([a, b])`, `ObjectPropertyAssertion(P, a, b)` and
    /// `DataPropertyAssertion(U, a, v)`, where `b` is named and `v` is written somewhere in the ontology.
    pub assertions: Vec<Vec<Axiom>>,
    /// Why there may be more.
    pub gaps: Vec<Gap>,
}

impl Reasoner {
    /// What the `subjects` are equal and related to. Nothing is listed for an inconsistent ontology.
    pub fn facts(&self, subjects: &[Individual], budget: &Budget) -> Facts {
        let _ = (subjects, budget, super::refine::sift::<u8>(&[], &mut Vec::new(), &mut |_| Ok(true)));
        Facts { assertions: Vec::new(), gaps: vec![Gap::Question("property values are not computed yet")] }
    }
}
