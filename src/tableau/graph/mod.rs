//! The completion graph, with its open choices and the work that waits.

mod agenda;
mod ground;
mod inspect;
mod node;
mod table;
mod trail;

use std::ops::Index;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(super) use agenda::{Agenda, Task};
pub(super) use ground::{GroundNogood, GroundNogoods};
pub use node::{Edge, Entry, Node, Status};
pub(super) use node::{List, NodeData, Progress, share};
pub(super) use table::Value;
pub(super) use trail::{Change, Fact, Mark};
pub use trail::{Choice, Claim, FactId};

use super::knowledge::Assertions;
use super::{Blocking, Lit, Options};
use crate::ontology::Individual;

/// A completion graph. Its methods let an observer look at it.
#[derive(Clone, Debug)]
pub struct Graph {
    pub(super) facts: Vec<Fact>,
    pub(super) premises: Vec<FactId>,
    pub(super) changes: Vec<Change>,
    pub(super) choices: Vec<Choice>,
    /// The nodes. Those from `size` on are empty, and kept for their memory.
    pub(super) nodes: Vec<NodeData>,
    size: u32,
    /// The first fact whose deterministic consequences have not been drawn.
    pub(super) head: u32,
    pub(super) urgent: Agenda,
    pub(super) agenda: Agenda,
    individuals: FxHashMap<Individual, Node>,
    /// What `∀` over the top property asks of every node.
    pub(super) globals: Vec<Entry>,
    /// The nodes that have had a label with this hash, oldest first.
    pub(super) blockers: FxHashMap<u64, SmallVec<[Node; 4]>>,
    /// What the notes of algebraic counting say, each with its node.
    pub(super) notes: Vec<(Node, super::Note)>,
    pub(super) failed: FxHashMap<(FactId, u32), FactId>,
    pub(super) ground: GroundNogoods,
    /// The facts of a clash that has been found and not yet answered.
    pub(super) clash: Option<Vec<FactId>>,
    /// Counts changes, and is never turned back.
    pub(super) clock: u64,
    /// The node that stands for the concept whose satisfiability is in question.
    pub(super) root: Option<Node>,
    /// Whether it holds the individuals of the ontology.
    pub(super) has_abox: bool,
    /// Assertions on top of a complete graph, and the state before them.
    pub(super) query: Option<(Assertions, Mark)>,
    /// The size at which every node is next searched for a blocker.
    pub(super) next_sweep: usize,
    /// The kind of blocking that the blocks were found by.
    pub(super) blocking: Blocking,
    dirty: Vec<Node>,
    empty: Option<Mark>,
}

impl Graph {
    pub(super) fn new(options: &Options) -> Self {
        let mut graph = Self {
            facts: Vec::new(),
            premises: Vec::new(),
            changes: Vec::new(),
            choices: Vec::new(),
            nodes: Vec::new(),
            size: 0,
            head: 0,
            urgent: Agenda::new(true),
            agenda: Agenda::new(options.goes_depth_first()),
            individuals: FxHashMap::default(),
            globals: Vec::new(),
            blockers: FxHashMap::default(),
            notes: Vec::new(),
            failed: FxHashMap::default(),
            ground: GroundNogoods::default(),
            clash: None,
            clock: 0,
            root: None,
            has_abox: false,
            query: None,
            next_sweep: 0,
            blocking: options.blocking,
            dirty: Vec::new(),
            empty: None,
        };
        graph.push(Claim::Given, &[]);
        graph.empty = Some(graph.mark());
        graph
    }

    /// Removes everything, and keeps the memory.
    pub(super) fn clear(&mut self) {
        self.empty.into_iter().for_each(|empty| self.restore(empty));
        (self.root, self.query, self.has_abox, self.next_sweep) = (None, None, false, 0);
    }

    /// Adds a node with the label `{⊤}`.
    pub(super) fn create(&mut self, parent: Option<Node>, individual: Option<Individual>, why: &[FactId]) -> Node {
        let x = Node(self.size);
        self.size += 1;
        if self.nodes.len() == x.index() {
            self.nodes.push(NodeData::default());
        }
        let node = &mut self.nodes[x.index()];
        (node.parent, node.individual, node.multiplicity) = (parent, individual, 1);
        node.progress = Progress { is_root: individual.is_some(), ..Progress::default() };
        self.individuals.extend(individual.map(|individual| (individual, x)));
        let fact = self.push(Claim::Holds(x, Lit::TOP), why);
        self.enlist(x, Entry { lit: Lit::TOP, fact }, List::Other);
        x
    }

    /// The node, noted as changed.
    #[inline]
    pub(super) fn touch(&mut self, x: Node) -> &mut NodeData {
        self.clock += 1;
        self.soil(x);
        let node = &mut self.nodes[x.index()];
        node.changed = self.clock;
        node
    }

    #[inline]
    fn soil(&mut self, x: Node) {
        if !std::mem::replace(&mut self.nodes[x.index()].is_dirty, true) {
            self.dirty.push(x);
        }
    }

    /// Takes a node that has changed since it was last taken.
    pub(super) fn next_dirty(&mut self) -> Option<Node> {
        std::iter::from_fn(|| self.dirty.pop()).find(|x| {
            self.nodes[x.index()].is_dirty = false;
            x.0 < self.size
        })
    }

    /// The fact that puts the concept in the label of `x`.
    #[inline(always)]
    pub(super) fn holds(&self, x: Node, lit: Lit) -> Option<FactId> {
        self[x].find(lit).filter(|&fact| self.is_in_label(fact))
    }

    /// Two facts that put the nodes in one group.
    pub(super) fn apart(&self, x: Node, y: Node) -> Option<[FactId; 2]> {
        let (few, many) = if self[x].groups.len() <= self[y].groups.len() { (x, y) } else { (y, x) };
        self[few].groups.iter().find_map(|&(group, fact)| Some([fact, self[many].membership(group)?]))
    }

    /// The edges from `x` to `y`, found from the end that has fewer.
    pub(super) fn edges_between(&self, x: Node, y: Node) -> impl Iterator<Item = Edge> + Clone {
        let (from, to) = if self[x].edges.len() <= self[y].edges.len() { (x, y) } else { (y, x) };
        let edges = self[from].edges.iter().filter(move |edge| edge.target == to);
        edges.map(move |&edge| if from == x { edge } else { Edge { role: edge.role.inverse(), target: y, ..edge } })
    }

    /// Whether `y` is sure to be a neighbour of `x` in the model, and just once. A nominal node cannot count on a node
    /// of another tree, which blocking may replace or copy.
    #[inline]
    pub(super) fn is_safe(&self, x: Node, y: Node) -> bool {
        !self[x].is_root() || self[y].is_root() || self[y].parent == Some(x)
    }

    /// Whether `x` is in a tree and has an edge to a nominal node other than its parent.
    pub(super) fn is_link(&self, x: Node) -> bool {
        self.edges(x).any(|edge| !self.is_safe(edge.target, x))
    }

    /// The living successors of `x` in its tree, one for each edge.
    pub(super) fn children(&self, x: Node) -> impl Iterator<Item = Node> {
        self.edges(x).map(|edge| edge.target).filter(move |&y| self[y].tree_parent() == Some(x))
    }
}

impl Index<Node> for Graph {
    type Output = NodeData;

    #[inline]
    fn index(&self, x: Node) -> &NodeData {
        &self.nodes[x.index()]
    }
}
