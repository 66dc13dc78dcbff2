//! The Horn rules of the directed strategy, after Kazakov's calculus for Horn SHIQ.
//!
//! A *context* collects the names that follow from its *core*, a conjunction `K`. An *edge* from it says
//! `K ⊑ ∃(R₁ ⊓ … ⊓ Rₙ).K′` for the core `K′` of its target. Universals travel down an edge by enlarging that core, and
//! up an edge as replies. So a context depends only on its core, is shared by all who need it, and can be worked on
//! by any thread.

mod choice;
mod closure;
mod cores;
mod edges;
mod existentials;
mod graph;
mod labels;
mod observer;
mod ports;
mod rules;
mod worker;

pub(super) use choice::Prospect;
pub(super) use existentials::Existential;
pub(super) use graph::{ContextId, Edge, Graph, Merge, State};
pub(super) use labels::Label;
pub(super) use observer::{Fact, Observer};
pub(super) use rules::{Kinds, Rules};
pub(super) use worker::Worker;
