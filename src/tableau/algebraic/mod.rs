//! Algebraic counting: inequations take the place of the ≥, choose and ≤ rules at a node.

use super::Observer;
use super::engine::{Engine, Flow};
use super::graph::{FactId, Node};

impl<O: Observer> Engine<'_, O> {
    /// Called for an open node with no disjunction left, before the ≥, choose and ≤ rules, and again whenever its
    /// label grows or a `≤` has a new neighbour. Tells whether it has changed the graph.
    pub(super) fn count_algebraically(&mut self, _x: Node) -> Flow<bool> {
        Ok(false)
    }

    /// The choice of a note at `x` has led to a clash together with `reason`, and has been undone.
    pub(super) fn deny_note(&mut self, _x: Node, _note: u32, _reason: &[FactId]) -> Flow {
        Ok(())
    }
}
