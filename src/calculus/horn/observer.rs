//! A way to watch the Horn rules, which costs nothing when nobody does.

use super::{ContextId, Edge, Label};
use crate::normalize::{ClauseId, Name};

/// A premise or a conclusion of a rule. `K` is the core of the context.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// `K ⊑ A`
    Subsumer(ContextId, Name),
    /// `K ⊑ ∃R.K′`
    Link(ContextId, Edge),
    /// What has been gathered, in this turn, for the edge at a position. It is used up when it serves as a premise.
    Draft(u32),
    /// `∃R.K ⊑ A`
    Reply(Edge, Name),
    /// `∃R.K ⊑ ∃S.K`
    Widened(Edge, Label),
}

pub trait Observer {
    /// A rule was applied. The clause is left out where it is part of a label.
    fn infer(&mut self, conclusion: Fact, clause: Option<ClauseId>, premises: impl IntoIterator<Item = Fact>);

    /// Whether the observer has seen all that it wants.
    fn is_satisfied(&self) -> bool;
}

impl Observer for () {
    #[inline(always)]
    fn infer(&mut self, _: Fact, _: Option<ClauseId>, _: impl IntoIterator<Item = Fact>) {}

    #[inline(always)]
    fn is_satisfied(&self) -> bool {
        false
    }
}
