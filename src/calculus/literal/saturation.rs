//! The clause sets, and the loop that fills them.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashSet;

use super::network::{Node, nodes};
use super::{ClauseId, Inference, Observer, rules};
use crate::budget::{Budget, Stopped};
use crate::decompose::{Alci, Clause, Decomposition, holds};

/// A clause that a vertex holds. The masks have a bit for each name of a side, and spare most comparisons.
#[derive(Clone, Copy)]
struct Held {
    id: ClauseId,
    left: u64,
    right: u64,
}

impl Held {
    fn new(id: ClauseId, clause: &Clause) -> Self {
        let [left, right] = [&clause.left, &clause.right].map(|side| side.iter().fold(0, |m, n| m | 1 << (n.0 % 64)));
        Self { id, left, right }
    }

    fn may_subsume(self, other: Self) -> bool {
        self.left & !other.left | self.right & !other.right == 0
    }
}

/// The clause sets `S(v)` of a decomposition.
pub struct Saturation<'a> {
    alci: &'a Alci,
    nodes: Vec<Node<'a>>,
    clauses: Vec<Clause>,
    /// For each vertex, its clauses other than tautologies, which only R4 can use.
    sets: Vec<Vec<Held>>,
    /// Conclusions that wait to be added, by their number of names.
    waiting: BTreeMap<usize, VecDeque<(usize, Clause, Inference)>>,
    proposed: FxHashSet<(usize, Clause)>,
    limit: usize,
    budget: Budget,
}

impl<'a> Saturation<'a> {
    /// Empty sets. At most `limit` conclusions will be drawn, which bounds the memory.
    pub fn new(alci: &'a Alci, decomposition: &'a Decomposition, limit: usize, budget: &Budget) -> Self {
        let nodes = nodes(alci, decomposition);
        let (clauses, waiting, proposed) = Default::default();
        let sets = vec![Vec::new(); nodes.len()];
        Self { alci, nodes, clauses, sets, waiting, proposed, limit, budget: budget.clone() }
    }

    /// Applies the rules until none adds anything. If it is stopped, what was derived still holds.
    pub fn run(&mut self, observer: &mut impl Observer) -> Result<(), Stopped> {
        let alci = self.alci;
        for node in 0..self.nodes.len() {
            let names = self.nodes[node].names;
            // R1: `A ∈ sig(v)`  ⟹  `A ⊑ A`.
            for &name in names {
                self.propose(node, Clause::new([name], [name]), Inference::Tautology)?;
            }
            // R3: a clause of the ontology lies within `sig(v)`  ⟹  that clause.
            for number in alci.clauses_within(names) {
                self.propose(node, alci.clauses[number as usize].clause.clone(), Inference::Given(number))?;
            }
        }
        while let Some(mut shortest) = self.waiting.first_entry() {
            match shortest.get_mut().pop_front() {
                Some((node, clause, inference)) => self.add(node, clause, inference, observer)?,
                None => drop(shortest.remove()),
            }
        }
        Ok(())
    }

    /// Whether some vertex holds a clause that subsumes `goal`.
    pub fn infers(&self, goal: &Clause) -> bool {
        goal.is_tautology() || (0..self.nodes.len()).any(|node| self.is_subsumed(node, goal))
    }

    fn is_subsumed(&self, node: usize, clause: &Clause) -> bool {
        let new = Held::new(0, clause);
        self.sets[node].iter().any(|old| old.may_subsume(new) && self.clauses[old.id as usize].subsumes(clause))
    }

    fn is_redundant(&self, node: usize, clause: &Clause, inference: &Inference) -> bool {
        *inference != Inference::Tautology && (clause.is_tautology() || self.is_subsumed(node, clause))
    }

    fn propose(&mut self, node: usize, clause: Clause, inference: Inference) -> Result<(), Stopped> {
        if self.is_redundant(node, &clause, &inference) || !self.proposed.insert((node, clause.clone())) {
            return Ok(());
        }
        if self.proposed.len() > self.limit {
            return Err(Stopped::Limit("the literal calculus drew too many conclusions"));
        }
        let rank = if inference.premises().is_empty() { 0 } else { clause.names().count() };
        self.waiting.entry(rank).or_default().push_back((node, clause, inference));
        Ok(())
    }

    fn add(
        &mut self,
        node: usize,
        clause: Clause,
        inference: Inference,
        observer: &mut impl Observer,
    ) -> Result<(), Stopped> {
        if self.is_redundant(node, &clause, &inference) {
            return Ok(());
        }
        let new = Held::new(self.clauses.len() as ClauseId, &clause);
        if new.id.is_multiple_of(256) {
            self.budget.report("Applying R1–R5", self.clauses.len(), 0)?;
        }
        observer.added(self.nodes[node].vertex, &clause, inference);
        self.clauses.push(clause.clone());
        if !clause.is_tautology() {
            let is_replaced = |old: &mut Held| new.may_subsume(*old) && clause.subsumes(&self.clauses[old.id as usize]);
            self.sets[node].extract_if(.., is_replaced).for_each(|old| observer.dropped(old.id));
            self.sets[node].push(new);
            self.resolve(node, new)?;
        }
        self.pass_on(node, new.id, &clause)
    }

    /// R2, between a new clause and each that the vertex holds.
    fn resolve(&mut self, node: usize, new: Held) -> Result<(), Stopped> {
        for position in 0..self.sets[node].len() {
            let old = self.sets[node][position];
            for [first, second] in [[old, new], [new, old]] {
                let premises = [first.id, second.id];
                let [one, other] = premises.map(|id| &self.clauses[id as usize]);
                if first.right & second.left != 0
                    && let Some((clause, pivot)) = rules::resolve(one, other)
                {
                    self.propose(node, clause, Inference::Resolution { premises, pivot })?;
                }
            }
        }
        Ok(())
    }

    /// R4 and R5, over each edge that leaves the vertex.
    fn pass_on(&mut self, node: usize, premise: ClauseId, clause: &Clause) -> Result<(), Stopped> {
        for position in 0..self.nodes[node].edges.len() {
            let (label, target) = self.nodes[node].edges[position];
            let bag = self.nodes[target].names;
            match label {
                Some(role) => rules::across_role(self.alci, clause, role, bag, |clause, existential, universals| {
                    // One premise may have very many conclusions, all of them redundant.
                    self.budget.check()?;
                    self.propose(target, clause, Inference::Role { premise, existential, universals })
                })?,
                // R5: an ε-edge, and the clause lies within the names at its other end  ⟹  that clause.
                None if holds(bag, clause.names()) => {
                    self.propose(target, clause.clone(), Inference::Epsilon(premise))?;
                }
                None => {}
            }
        }
        Ok(())
    }
}
