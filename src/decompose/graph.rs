//! What a decomposition is: trees of bags, one for each context, joined by role edges.
//!
//! The [`Outline`] is kept apart from the [`Tree`]s, so that those can be built, checked and dropped one at a time.

use crate::normalize::Name;

/// The questions `core ⊑ ⊥` and `core ⊑ B`, for some classes `B`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    /// The left side.
    pub core: Name,
    /// The classes `B`, or `None` for every class.
    pub candidates: Option<Box<[Name]>>,
    /// The context that answers them.
    pub context: u32,
}

/// A role edge, between contexts. Clauses travel from the successor to the predecessor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// The context that holds `A`.
    pub predecessor: u32,
    /// The context that holds `B`.
    pub successor: u32,
    /// The position of `A ⊑ ∃R.B` in [`Alci::existentials`](super::Alci::existentials).
    pub existential: u32,
}

/// A decomposition seen from afar.
#[derive(Clone, Debug, Default)]
pub struct Outline {
    /// The names of each context, sorted.
    pub signatures: Vec<Box<[Name]>>,
    /// The role edges.
    pub links: Vec<Link>,
    /// What the decomposition is for.
    pub goals: Vec<Goal>,
}

/// The bag at which a link meets a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Attachment {
    pub link: u32,
    pub bag: u32,
}

/// The inside of one context: an ε-connected component.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// The names of each vertex, sorted.
    pub bags: Vec<Box<[Name]>>,
    /// The ε-edges, each standing for both directions.
    pub edges: Vec<[u32; 2]>,
    /// The links of which this context is the predecessor, in order.
    pub to_successors: Vec<Attachment>,
    /// The links of which this context is the successor, in order.
    pub to_predecessors: Vec<Attachment>,
    /// The names in the order of their elimination, each with the bag that it made.
    pub eliminations: Vec<(Name, u32)>,
}

impl Tree {
    /// The size of the largest bag.
    pub fn width(&self) -> usize {
        self.bags.iter().map(|bag| bag.len()).max().unwrap_or(0)
    }
}

/// A vertex of a decomposition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub struct Vertex {
    pub context: u32,
    pub bag: u32,
}

/// A whole decomposition.
#[derive(Clone, Debug)]
pub struct Decomposition {
    /// The contexts and role edges.
    pub outline: Outline,
    /// The tree of each context.
    pub trees: Vec<Tree>,
}

/// Whether a sorted bag holds all the names.
pub(crate) fn holds(bag: &[Name], names: impl IntoIterator<Item = Name>) -> bool {
    names.into_iter().all(|name| bag.binary_search(&name).is_ok())
}
