//! The rules R1–R5, applied as they are written, on a given decomposition.
//!
//! Each vertex keeps a set of clauses over its own names. The shortest waiting clause goes first, and a clause that
//! another at its vertex subsumes is dropped. The result is sound on any decomposition and complete on an
//! admissible one. Time is exponential in the width, so this is for study; large files take the directed strategy.

mod network;
mod rules;
mod saturation;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

pub use saturation::Saturation;

use crate::decompose::{Clause, Vertex};
use crate::normalize::Name;

/// The number of a clause: how many were added to any vertex before it.
pub type ClauseId = u32;

/// A rule with its premises. Other numbers are positions in [`Alci`](crate::decompose::Alci)'s lists.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Inference {
    /// R1: a name of the vertex implies itself.
    Tautology,
    /// R2: resolution on `pivot`, which is on the right of the first premise and the left of the second.
    Resolution { premises: [ClauseId; 2], pivot: Name },
    /// R3: a clause of the ontology.
    Given(u32),
    /// R4: a clause about a successor, read back along a role edge.
    Role { premise: ClauseId, existential: u32, universals: Box<[u32]> },
    /// R5: a clause of a neighbour in the tree.
    Epsilon(ClauseId),
}

impl Inference {
    /// The clauses that it starts from.
    pub fn premises(&self) -> &[ClauseId] {
        match self {
            Self::Tautology | Self::Given(_) => &[],
            Self::Resolution { premises, .. } => premises,
            Self::Role { premise, .. } | Self::Epsilon(premise) => std::slice::from_ref(premise),
        }
    }
}

/// Hears of every change to the clause sets. `()` hears nothing and costs nothing.
pub trait Observer {
    /// The next clause was added to a vertex.
    fn added(&mut self, _vertex: Vertex, _clause: &Clause, _inference: Inference) {}

    /// The clause last added subsumes this one, which leaves its set.
    fn dropped(&mut self, _clause: ClauseId) {}
}

impl Observer for () {}

/// One clause, and how it came and went.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Step {
    pub vertex: Vertex,
    pub clause: Clause,
    pub inference: Inference,
    /// The clause that took its place.
    pub dropped_for: Option<ClauseId>,
}

/// The observer that keeps everything, by [`ClauseId`].
#[derive(Clone, Debug, Default)]
pub struct Trace(pub Vec<Step>);

impl Observer for Trace {
    fn added(&mut self, vertex: Vertex, clause: &Clause, inference: Inference) {
        self.0.push(Step { vertex, clause: clause.clone(), inference, dropped_for: None });
    }

    fn dropped(&mut self, clause: ClauseId) {
        self.0[clause as usize].dropped_for = Some(self.0.len() as ClauseId - 1);
    }
}

impl Trace {
    /// The steps that lead to a clause, ending with its own. Each comes just before it is first needed.
    pub fn leading_to(&self, goal: ClauseId) -> Vec<ClauseId> {
        let (mut steps, mut stack) = (IndexSet::<ClauseId, FxBuildHasher>::default(), vec![goal]);
        while let Some(&id) = stack.last() {
            match self.0[id as usize].inference.premises().iter().filter(|id| !steps.contains(*id)).max() {
                Some(&premise) => stack.push(premise),
                None => steps.extend(stack.pop()),
            }
        }
        steps.into_iter().collect()
    }
}
