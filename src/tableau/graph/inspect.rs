//! What a graph shows of itself.

use std::collections::BTreeSet;

use super::{Choice, Claim, Edge, Entry, FactId, Graph, Node, Status};
use crate::ontology::Individual;

impl Graph {
    /// Every node, merged and pruned ones too.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = Node> + DoubleEndedIterator + use<> {
        (0..self.size).map(Node)
    }

    /// The node of the concept whose satisfiability is in question.
    pub fn root(&self) -> Option<Node> {
        self.root
    }

    /// `L(x)`, oldest first. It starts with `⊤`.
    pub fn label(&self, x: Node) -> &[Entry] {
        &self[x].label
    }

    /// The edges between `x` and nodes that have been neither merged nor pruned, in both directions.
    #[inline]
    pub fn edges(&self, x: Node) -> impl Iterator<Item = Edge> + Clone {
        self[x].edges.iter().copied().filter(|edge| self[edge.target].is_alive())
    }

    /// The groups of pairwise different nodes that `x` is in.
    pub fn groups(&self, x: Node) -> impl Iterator<Item = u32> {
        self[x].groups.iter().map(|&(group, _)| group)
    }

    /// Whether `x` is open, blocked or gone.
    pub fn status(&self, x: Node) -> Status {
        self[x].progress.status
    }

    /// The node that generated `x`.
    pub fn parent(&self, x: Node) -> Option<Node> {
        self[x].parent
    }

    /// Whether `x` is a nominal node: that of an individual, or one that the NN-rule has singled out.
    pub fn is_nominal(&self, x: Node) -> bool {
        self[x].is_root()
    }

    /// How many elements `x` stands for.
    pub fn multiplicity(&self, x: Node) -> u32 {
        if self[x].is_root() { 1 } else { self[x].multiplicity }
    }

    /// The individual that `x` was made for.
    pub fn individual(&self, x: Node) -> Option<Individual> {
        self[x].individual
    }

    /// The node that was made for an individual.
    pub fn node_of(&self, individual: Individual) -> Option<Node> {
        self.individuals.get(&individual).copied()
    }

    /// The node that `x` has become through merging.
    pub fn representative(&self, mut x: Node) -> Node {
        while let Status::Merged(into, _) = self.status(x) {
            x = into;
        }
        x
    }

    /// The open choices, oldest first.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// The facts of the clash that the last step found.
    pub fn clash(&self) -> Option<&[FactId]> {
        self.clash.as_deref()
    }

    /// How many facts there are.
    pub fn fact_count(&self) -> usize {
        self.facts.len()
    }

    /// What a fact says.
    #[inline]
    pub fn claim(&self, fact: FactId) -> Claim {
        self.facts[fact.index()].claim
    }

    /// The level of the latest choice that a fact depends on, or 0.
    #[inline]
    pub fn level(&self, fact: FactId) -> u32 {
        self.facts[fact.index()].level
    }

    /// Whether the concept of a fact is in the label. What learning derives follows from the label, so it stays
    /// outside until a rule needs it.
    #[inline]
    pub fn is_in_label(&self, fact: FactId) -> bool {
        self.facts[fact.index()].list.is_some()
    }

    /// The levels of all choices that the facts depend on, in order.
    pub fn dependencies(&self, facts: &[FactId]) -> Vec<u32> {
        let mut todo: BTreeSet<FactId> = facts.iter().copied().collect();
        let mut levels = Vec::new();
        while let Some(fact) = todo.pop_last() {
            match self.premises(fact) {
                _ if self.level(fact) == 0 => {}
                [] => levels.push(self.level(fact)),
                premises => todo.extend(premises),
            }
        }
        levels.reverse();
        levels
    }
}
