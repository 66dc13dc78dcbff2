//! Clauses `K ⊑ M`, between a conjunction and a disjunction of names.

use super::holds;
use crate::normalize::Name;

/// `K ⊑ M`. Each side is sorted and has no name twice.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Clause {
    /// `K`, which is `⊤` if empty.
    pub left: Box<[Name]>,
    /// `M`, which is `⊥` if empty.
    pub right: Box<[Name]>,
}

impl Clause {
    /// The clause with these names, in any order.
    pub fn new(left: impl IntoIterator<Item = Name>, right: impl IntoIterator<Item = Name>) -> Self {
        Self { left: side(left), right: side(right) }
    }

    /// The names of both sides.
    pub fn names(&self) -> impl Iterator<Item = Name> + Clone {
        self.left.iter().chain(&self.right).copied()
    }

    /// Whether a name is on both sides.
    pub fn is_tautology(&self) -> bool {
        self.left.iter().any(|name| self.right.contains(name))
    }

    /// Whether each side lies within that of `other`, which then says nothing more.
    pub fn subsumes(&self, other: &Self) -> bool {
        holds(&other.left, self.left.iter().copied()) && holds(&other.right, self.right.iter().copied())
    }
}

fn side(names: impl IntoIterator<Item = Name>) -> Box<[Name]> {
    let mut names: Vec<Name> = names.into_iter().collect();
    names.sort_unstable();
    names.dedup();
    names.into()
}
