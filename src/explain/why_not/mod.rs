//! Why a subsumption or a type does not hold: a model in which it fails, and the usual causes that apply.

mod counter_model;
mod findings;
mod guesses;
mod remedy;

pub use counter_model::{CounterModel, counter_model};
pub use findings::Finding;
pub use remedy::{Cause, Remedy, remedies};

use crate::ontology::{Axiom, Concept, Individual};

/// What was expected to be in a class.
#[derive(Clone, Copy)]
enum Subject {
    Class(Concept),
    Individual(Individual),
}

impl Subject {
    /// The subject and the class of `C ⊑ D` or `D(a)`.
    fn of(goal: &Axiom) -> Option<(Self, Concept)> {
        match *goal {
            Axiom::SubClassOf(sub, sup) => Some((Self::Class(sub), sup)),
            Axiom::ClassAssertion(class, individual) => Some((Self::Individual(individual), class)),
            _ => None,
        }
    }

    /// The axiom that puts the subject in `class`.
    fn is_in(self, class: Concept) -> Axiom {
        match self {
            Self::Class(sub) => Axiom::SubClassOf(sub, class),
            Self::Individual(individual) => Axiom::ClassAssertion(class, individual),
        }
    }
}
