//! What happens in a run. Individuals are numbered from 0 as they are made.

use super::Side;
use crate::ontology::{Concept, Role};

/// An expression of [`Split::terms`](super::Split::terms), and whether it holds.
pub type Fact = (Concept, bool);

/// One step of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Event {
    /// There is a new individual, and each part has its own `seeds` for it. But for the first, it is the successor
    /// that one part asked for, in a message to the other.
    Made { individual: u32, parent: Option<(u32, Role, Side)>, seeds: [Vec<Concept>; 2] },
    /// A part found an open branch, on which these names and restrictions hold.
    Opened { individual: u32, side: Side, label: Vec<Concept> },
    /// A message: these shared names hold on the sender's branch.
    Told { individual: u32, from: Side, names: Vec<Concept> },
    /// A message: with these facts, every branch of the sender closes.
    Closed { individual: u32, side: Side, facts: Vec<Fact> },
    /// The last choice behind a clash is taken back, and its contrary holds. `side` is absent for a shared name.
    Denied { individual: u32, concept: Concept, side: Option<Side> },
    /// The two branches have the same shared names.
    Agreed { individual: u32 },
    /// It has the seeds of an earlier individual, which stands in for it.
    Blocked { individual: u32, by: u32 },
    /// It and all its successors are complete.
    Completed { individual: u32 },
    /// No choice is left, or its seeds are known to clash: there can be no such individual.
    Refuted { individual: u32 },
}

impl Event {
    /// The individual that it is about.
    pub fn individual(&self) -> u32 {
        match *self {
            Self::Made { individual, .. }
            | Self::Opened { individual, .. }
            | Self::Told { individual, .. }
            | Self::Closed { individual, .. }
            | Self::Denied { individual, .. }
            | Self::Agreed { individual }
            | Self::Blocked { individual, .. }
            | Self::Completed { individual }
            | Self::Refuted { individual } => individual,
        }
    }

    /// The sender, if this is a message from one part to the other.
    pub fn sender(&self) -> Option<Side> {
        match *self {
            Self::Made { parent, .. } => parent.map(|(_, _, side)| side),
            Self::Told { from: side, .. } | Self::Closed { side, .. } => Some(side),
            _ => None,
        }
    }
}
