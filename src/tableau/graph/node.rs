//! A node of the completion graph.

use smallvec::SmallVec;

use super::table::{Table, Value};
use super::{FactId, Mark};
use crate::ontology::{Individual, Role, id};
use crate::tableau::Lit;

id! {
    /// A node, by the order of creation. Backtracking frees the numbers of the nodes that it removes.
    Node
}

/// A concept in a label, with the fact that put it there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Entry {
    pub lit: Lit,
    pub fact: FactId,
}

/// An edge as one of its ends sees it. The other end sees the inverse role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Edge {
    pub role: Role,
    pub target: Node,
    pub fact: FactId,
}

/// The part that a node plays in the model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Status {
    /// It is an element.
    #[default]
    Open,
    /// A copy of that node takes its place.
    Blocked(Node),
    /// A copy of a cached node takes its place.
    Cached(u32),
    /// An ancestor is blocked.
    Indirect,
    /// It has become that node, by that fact.
    Merged(Node, FactId),
    /// An ancestor was merged.
    Pruned,
}

/// How far the work on a node has come. It changes only through the trail.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub status: Status,
    /// Whether it is a nominal node, which is never blocked, copied or pruned.
    pub is_root: bool,
    /// Whether rules are applied to its label. Until then it has only what its parent gave it.
    pub is_started: bool,
    /// Whether its turn has come once.
    pub is_entered: bool,
    /// Whether its `≤` have to be looked at again.
    pub must_count: bool,
    /// Whether a [`Task::Recount`](super::Task::Recount) waits for it.
    pub will_recount: bool,
    /// Whether its data restrictions have to be checked again.
    pub must_check_data: bool,
    pub next_disjunction: u32,
    pub next_existential: u32,
    /// The hash of the label for which a blocker was last sought.
    pub sought: u64,
}

/// The lists that sort a label by the rule that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    Universals,
    Existentials,
    AtMosts,
    Other,
}

#[derive(Clone, Debug, Default)]
pub struct NodeData {
    /// Every concept that is known of the node, and its groups.
    pub(super) table: Table,
    /// The concepts that the model has to make true, oldest first.
    pub label: Vec<Entry>,
    pub hash: u64,
    /// When its label or edges last changed.
    pub changed: u64,
    pub progress: Progress,
    pub(super) lists: [Vec<Entry>; 3],
    /// The disjunctions that were open when they were last looked at.
    pub disjunctions: Vec<Entry>,
    pub edges: Vec<Edge>,
    /// The groups of pairwise different nodes that it is in.
    pub groups: Vec<(u32, FactId)>,
    /// The hashes under which it is offered as a blocker.
    pub signatures: SmallVec<[u64; 3]>,
    /// The notes of algebraic counting.
    pub notes: Vec<FactId>,
    pub parent: Option<Node>,
    pub individual: Option<Individual>,
    /// How many elements it stands for.
    pub multiplicity: u32,
    /// When its block was last found valid.
    pub validated: u64,
    /// When its label was last cached.
    pub cached: u64,
    /// The nodes that it has blocked. Some may since have got another status.
    pub blocked: Vec<Node>,
    /// Whether it has changed since the blocks were last reviewed.
    pub is_dirty: bool,
    /// The state in which its turn first came.
    pub entered: Option<Mark>,
}

impl NodeData {
    #[inline]
    pub fn universals(&self) -> &[Entry] {
        &self.lists[List::Universals as usize]
    }

    #[inline]
    pub fn existentials(&self) -> &[Entry] {
        &self.lists[List::Existentials as usize]
    }

    #[inline]
    pub fn at_mosts(&self) -> &[Entry] {
        &self.lists[List::AtMosts as usize]
    }

    /// The fact `⊤`, which says that the node exists.
    #[inline]
    pub fn birth(&self) -> FactId {
        self.label[0].fact
    }

    #[inline]
    pub fn value(&self, lit: Lit) -> Value {
        self.table.get_either(lit.0)
    }

    /// The fact that states the concept, in the label or not.
    #[inline]
    pub fn find(&self, lit: Lit) -> Option<FactId> {
        self.table.get(lit.0)
    }

    #[inline]
    pub fn membership(&self, group: u32) -> Option<FactId> {
        self.table.get(group_key(group))
    }

    #[inline]
    pub fn is_alive(&self) -> bool {
        !matches!(self.progress.status, Status::Merged(..) | Status::Pruned)
    }

    #[inline]
    pub fn is_open(&self) -> bool {
        self.progress.status == Status::Open
    }

    #[inline]
    pub fn is_root(&self) -> bool {
        self.progress.is_root
    }

    /// The parent, as long as the node is part of its tree.
    #[inline]
    pub fn tree_parent(&self) -> Option<Node> {
        self.parent.filter(|_| !self.is_root())
    }
}

pub(super) fn group_key(group: u32) -> u32 {
    1 << 31 | group << 1
}

/// The share of a concept in the hash of a label, which is the sum of the shares.
#[inline]
pub fn share(lit: Lit) -> u64 {
    let mixed = (u64::from(lit.0) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9).rotate_left(31)
}
