//! The trail: every fact in the order of its derivation, with its premises, and the way back to any earlier state.

use super::agenda::AgendaMark;
use super::node::{group_key, share};
use super::{Edge, Entry, Graph, List, Node, Progress};
use crate::ontology::{Role, id};
use crate::tableau::{Lit, Rule};

id! {
    /// A fact, by its position on the trail. Backtracking frees the numbers of the facts that it removes.
    FactId
}

impl FactId {
    /// The premise of whatever was asserted.
    pub const GIVEN: Self = Self(0);
}

/// What a fact says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The assertions hold.
    Given,
    /// `C ∈ L(x)`. A node's first fact is `⊤`.
    Holds(Node, Lit),
    /// The concept of that fact was only known, and now joins the label.
    Needed(FactId),
    /// `R ∈ L(x, y)`
    Edge(Node, Role, Node),
    /// `x = y`, and `x` is merged into `y`.
    Same(Node, Node),
    /// The node differs from every other member of the group.
    Apart(Node, u32),
    /// In the disjunction of that fact, the disjunct at this position has led to a clash.
    Failed(FactId, u32),
    /// Something that algebraic counting has chosen or found at a node, in its own numbering.
    Note(Node, u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Fact {
    pub claim: Claim,
    /// The latest choice that it depends on, or 0. It may have been derived after later ones.
    pub level: u32,
    premises: u32,
    /// The list of the label that holds it. A concept that follows from the label, and so needs no expansion, has none.
    pub list: Option<List>,
    /// Whether algebraic counting has taken this restriction over.
    pub is_counted: bool,
    /// Whether this `≤` was found to hold, and has had no new candidate since.
    pub is_met: bool,
}

/// A change that is not a fact, with what undoes it.
#[derive(Clone, Copy, Debug)]
pub enum Change {
    Progress(Node, Progress),
    Disjunction(Node),
    Signature(Node),
    Blocker(Node),
    Global,
    Counted(FactId),
    Met(FactId),
}

/// A state to come back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub facts: u32,
    pub nodes: u32,
    pub choices: u32,
    changes: u32,
    head: u32,
    urgent: AgendaMark,
    agenda: AgendaMark,
}

/// An open choice. Its level is its position among the open choices, from 1.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    /// The rule that chose.
    pub rule: Rule,
    /// The node that it was applied to.
    pub node: Node,
    /// The disjunction or restriction that it was applied to.
    pub cause: FactId,
    /// The position of the disjunct. Other rules choose between a fact and its negation, and have 0.
    pub alternative: u32,
    pub(in crate::tableau) mark: Mark,
}

impl Choice {
    /// The fact that was chosen.
    pub fn fact(&self) -> FactId {
        FactId(self.mark.facts)
    }
}

impl Graph {
    /// The facts that a fact was derived from. A chosen fact has none.
    #[inline]
    pub fn premises(&self, fact: FactId) -> &[FactId] {
        let end = self.facts.get(fact.index() + 1).map_or(self.premises.len(), |next| next.premises as usize);
        &self.premises[self.facts[fact.index()].premises as usize..end]
    }

    /// Records a fact. One without premises is the latest choice.
    #[inline(always)]
    pub(in crate::tableau) fn push(&mut self, claim: Claim, premises: &[FactId]) -> FactId {
        let fact = FactId(self.facts.len() as u32);
        let level = premises.iter().map(|premise| self.facts[premise.index()].level).max();
        let level = level.unwrap_or(self.choices.len() as u32);
        self.facts.push(Fact {
            claim,
            level,
            premises: self.premises.len() as u32,
            list: None,
            is_counted: false,
            is_met: false,
        });
        premises.iter().for_each(|&premise| self.premises.push(premise));
        match claim {
            Claim::Holds(x, lit) => self.nodes[x.index()].table.push(lit.0, fact),
            Claim::Edge(x, role, y) => {
                self.touch(x).edges.push(Edge { role, target: y, fact });
                self.touch(y).edges.push(Edge { role: role.inverse(), target: x, fact });
            }
            Claim::Apart(x, group) => {
                self.nodes[x.index()].table.push(group_key(group), fact);
                self.nodes[x.index()].groups.push((group, fact));
            }
            Claim::Failed(disjunction, position) => {
                self.failed.insert((disjunction, position), fact);
            }
            Claim::Note(x, _) => self.nodes[x.index()].notes.push(fact),
            Claim::Given | Claim::Needed(_) | Claim::Same(..) => {}
        }
        fact
    }

    /// Puts the concept of the newest `Holds` or `Needed` into the label.
    #[inline]
    pub(in crate::tableau) fn enlist(&mut self, x: Node, entry: Entry, list: List) {
        self.facts[entry.fact.index()].list = Some(list);
        let node = self.touch(x);
        node.label.push(entry);
        node.hash = node.hash.wrapping_add(share(entry.lit));
        if let Some(list) = node.lists.get_mut(list as usize) {
            list.push(entry);
        }
    }

    #[inline]
    fn delist(&mut self, x: Node, lit: Lit, list: Option<List>) {
        let Some(list) = list else { return };
        let node = self.touch(x);
        node.label.pop();
        node.hash = node.hash.wrapping_sub(share(lit));
        node.lists.get_mut(list as usize).and_then(Vec::pop);
    }

    #[inline]
    pub(in crate::tableau) fn update(&mut self, x: Node, change: impl FnOnce(&mut Progress)) {
        let progress = &mut self.nodes[x.index()].progress;
        let before = *progress;
        change(progress);
        let after = *progress;
        if after != before {
            self.changes.push(Change::Progress(x, before));
        }
        if after.status != before.status {
            self.soil(x);
        }
    }

    pub(in crate::tableau) fn set_met(&mut self, restriction: FactId, is_met: bool) {
        if std::mem::replace(&mut self.facts[restriction.index()].is_met, is_met) != is_met {
            self.changes.push(Change::Met(restriction));
        }
    }

    pub(in crate::tableau) fn mark(&self) -> Mark {
        Mark {
            facts: self.facts.len() as u32,
            nodes: self.size,
            choices: self.choices.len() as u32,
            changes: self.changes.len() as u32,
            head: self.head,
            urgent: self.urgent.mark(),
            agenda: self.agenda.mark(),
        }
    }

    pub(in crate::tableau) fn restore(&mut self, mark: Mark) {
        for position in (mark.changes as usize..self.changes.len()).rev() {
            self.undo_change(self.changes[position]);
        }
        for position in (mark.facts as usize..self.facts.len()).rev() {
            self.undo_fact(self.facts[position]);
        }
        for node in &self.nodes[mark.nodes as usize..self.size as usize] {
            node.individual.and_then(|individual| self.individuals.remove(&individual));
        }
        if let Some(first) = self.facts.get(mark.facts as usize) {
            self.premises.truncate(first.premises as usize);
        }
        self.facts.truncate(mark.facts as usize);
        self.changes.truncate(mark.changes as usize);
        self.choices.truncate(mark.choices as usize);
        self.ground.forget_from(FactId(mark.facts));
        self.urgent.restore(mark.urgent);
        self.agenda.restore(mark.agenda);
        (self.size, self.head, self.clash) = (mark.nodes, mark.head, None);
    }

    fn undo_change(&mut self, change: Change) {
        match change {
            Change::Progress(x, progress) => {
                if self[x].progress.status != progress.status {
                    self.touch(x);
                }
                self.nodes[x.index()].progress = progress;
            }
            Change::Disjunction(x) => drop(self.nodes[x.index()].disjunctions.pop()),
            Change::Signature(x) => {
                let Some(signature) = self.nodes[x.index()].signatures.pop() else { return };
                let Some(blockers) = self.blockers.get_mut(&signature) else { return };
                blockers.pop();
                if blockers.is_empty() {
                    self.blockers.remove(&signature);
                }
            }
            Change::Blocker(y) => drop(self.nodes[y.index()].blocked.pop()),
            Change::Global => drop(self.globals.pop()),
            Change::Met(fact) => self.facts[fact.index()].is_met ^= true,
            Change::Counted(fact) => self.facts[fact.index()].is_counted ^= true,
        }
    }

    #[inline]
    fn undo_fact(&mut self, fact: Fact) {
        match fact.claim {
            Claim::Holds(x, lit) => {
                self.nodes[x.index()].table.pop(lit.0);
                self.delist(x, lit, fact.list);
            }
            Claim::Needed(known) => {
                let known = &mut self.facts[known.index()];
                if let (Claim::Holds(x, lit), list) = (known.claim, known.list.take()) {
                    self.delist(x, lit, list);
                }
            }
            Claim::Edge(x, _, y) => {
                self.touch(y).edges.pop();
                self.touch(x).edges.pop();
            }
            Claim::Apart(x, group) => {
                self.nodes[x.index()].table.pop(group_key(group));
                self.nodes[x.index()].groups.pop();
            }
            Claim::Failed(disjunction, position) => drop(self.failed.remove(&(disjunction, position))),
            Claim::Note(x, _) => drop((self.notes.pop(), self.nodes[x.index()].notes.pop())),
            Claim::Given | Claim::Same(..) => {}
        }
    }
}
