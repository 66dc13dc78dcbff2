//! Blocking: in the model, a copy of an earlier node and its subtree takes the place of a node.
//!
//! The classic kinds compare whole labels. Early blocking follows Horrocks and Sattler's optimised blocking: it asks
//! for `L(x) ⊆ L(y)`, and that a copy of `y` would get from the parent of `x` all that it needs.

use smallvec::SmallVec;

use super::Engine;
use crate::ontology::Role;
use crate::tableau::graph::{Change, Node, Status, Task};
use crate::tableau::{Blocking, Event, Lit, Observer, Shape};

/// How many of the oldest nodes under one hash are tried as blockers, and how many of the newest.
const CANDIDATES: usize = 6;

/// What a node asks of its parent, beyond its universals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// The parent must be a neighbour by this role with this filler, for the sake of a `≥`.
    Witness(Role, Lit),
    /// The parent must not be one, since a `≤` has no room left.
    Stranger(Role, Lit),
}

type Roles = SmallVec<[Role; 4]>;

impl<O: Observer> Engine<'_, O> {
    /// Brings the status of a node up to date, and tells whether it is open.
    pub fn reconsider(&mut self, x: Node) -> bool {
        let node = &self.graph[x];
        let is_early = self.knowledge.options.blocks_early();
        let may_generate = (node.progress.next_existential as usize) < node.existentials().len();
        match node.progress.status {
            Status::Open if node.is_root() => true,
            Status::Open if node.progress.sought == node.hash && (is_early || !may_generate) => true,
            Status::Open => self.seek_blocker(x),
            Status::Blocked(_) | Status::Cached(_) => !self.block_holds(x) && self.seek_blocker(x),
            Status::Indirect | Status::Merged(..) | Status::Pruned => false,
        }
    }

    /// Checks every block, or with `sweep` also every open node, and tells whether some node has work again.
    pub fn review_blocks(&mut self, sweep: bool) -> bool {
        let blocking = self.classic_blocking();
        if std::mem::replace(&mut self.graph.blocking, blocking) != blocking {
            self.graph.nodes().for_each(|x| self.graph.nodes[x.index()].validated = 0);
        }
        let mut has_woken = false;
        for x in self.graph.nodes() {
            let status = self.graph.status(x);
            let must_seek = match status {
                Status::Open => sweep && !self.graph[x].is_root(),
                Status::Blocked(_) | Status::Cached(_) => !self.block_holds(x),
                Status::Indirect => self.graph[x].tree_parent().is_none_or(|parent| self.graph[parent].is_open()),
                Status::Merged(..) | Status::Pruned => false,
            };
            has_woken |= must_seek && self.seek_blocker(x) && status != Status::Open;
        }
        has_woken
    }

    /// Whether the node's block is still valid. It is checked again only if one of the nodes in it has changed.
    pub(super) fn block_holds(&mut self, x: Node) -> bool {
        let graph = &*self.graph;
        let is_old = |y: Node| graph[y].changed <= graph[x].validated;
        let is_unchanged = |y: Node| is_old(y) && graph[y].parent.is_none_or(is_old);
        let holds = match graph.status(x) {
            Status::Blocked(y) => self.can_block(y) && (is_unchanged(x) && is_unchanged(y) || self.blocks(y, x)),
            Status::Cached(entry) => self.may_use_cache() && (is_unchanged(x) || self.cache_covers(entry, x)),
            _ => false,
        };
        if holds {
            self.graph.nodes[x.index()].validated = self.graph.clock;
        }
        holds
    }

    /// Blocks the node if it can be, and otherwise opens it and offers it as a blocker. Tells whether it is open.
    fn seek_blocker(&mut self, x: Node) -> bool {
        let (before, hash) = (self.graph.status(x), self.graph[x].hash);
        let status = self.find_blocker(x).unwrap_or(Status::Open);
        self.graph.update(x, |progress| (progress.status, progress.sought) = (status, hash));
        if status != Status::Open {
            self.graph.nodes[x.index()].validated = self.graph.clock;
            self.report(Event::Blocked { node: x });
            self.set_descendants(x, Status::Indirect);
            return false;
        }
        if before != Status::Open {
            self.graph.agenda.push(Task::Visit(x));
            self.report(Event::Unblocked { node: x });
        }
        if self.knowledge.options.blocks_early() && !self.graph[x].signatures.contains(&hash) {
            self.graph.blockers.entry(hash).or_default().push(x);
            self.graph.nodes[x.index()].signatures.push(hash);
            self.graph.changes.push(Change::Signature(x));
        }
        true
    }

    fn find_blocker(&self, x: Node) -> Option<Status> {
        let (node, options) = (&self.graph[x], &self.knowledge.options);
        let is_early = options.blocks_early();
        let may_choose = is_early && (node.progress.next_disjunction as usize) < node.disjunctions.len();
        if node.progress.is_started && node.existentials().is_empty() && !may_choose {
            return None;
        }
        let mut ancestors = std::iter::successors(Some(node.tree_parent()?), |&y| self.graph[y].tree_parent());
        let blocks = |&y: &Node| y < x && self.can_block(y) && self.blocks(y, x);
        if let Some(entry) = self.find_in_cache(x) {
            return Some(Status::Cached(entry));
        }
        let blocker = match (options.anywhere_blocking, is_early) {
            (false, _) => ancestors.find(blocks),
            (true, false) => self.graph.nodes().take(x.index()).find(blocks),
            (true, true) => {
                let offered = self.graph.blockers.get(&node.hash)?;
                let (oldest, others) = offered.split_at(offered.len().min(CANDIDATES));
                // Those in between may include the ancestor that termination rests on.
                let ancestors = ancestors.take_while(|_| others.len() > CANDIDATES);
                let twins = ancestors.filter(|&y| self.graph[y].signatures.contains(&node.hash));
                oldest.iter().chain(others.iter().rev().take(CANDIDATES)).copied().chain(twins).find(blocks)
            }
        };
        blocker.map(Status::Blocked)
    }

    fn can_block(&self, y: Node) -> bool {
        self.graph[y].is_open() && !self.graph[y].is_root()
    }

    fn classic_blocking(&self) -> Blocking {
        match self.knowledge.options.blocking {
            Blocking::Auto if !self.knowledge.options.blocks_early() => self.knowledge.sufficient_blocking(),
            chosen => chosen,
        }
    }

    fn blocks(&self, y: Node, x: Node) -> bool {
        let graph = &*self.graph;
        let Some(parent) = graph[x].tree_parent() else { return false };
        let is_within = |x: Node, y: Node| {
            graph[x].label.len() <= graph[y].label.len()
                && graph[x].label.iter().rev().all(|entry| graph.holds(y, entry.lit).is_some())
        };
        let are_equal = |x: Node, y: Node| graph[x].hash == graph[y].hash && is_within(x, y) && is_within(y, x);
        let has = |lit: Lit| graph.holds(y, lit).is_some();
        let fits = match self.classic_blocking() {
            Blocking::None => false,
            Blocking::Subset => is_within(x, y) && self.parent_accepts(x, has),
            Blocking::Equality => are_equal(x, y),
            Blocking::Pairwise => graph[y].parent.is_some_and(|other| {
                are_equal(x, y) && are_equal(parent, other) && self.roles_up(x) == self.roles_up(y)
            }),
            Blocking::Auto => {
                let universals = graph[y].universals().iter().map(|entry| entry.lit);
                is_within(x, y) && self.parent_accepts(x, has) && self.parent_serves(x, universals, &self.needs(y))
            }
        };
        // The copy would have two edges to that nominal node, which no rule has seen together.
        let meets_parent_twice = || {
            graph[parent].is_root()
                && graph[y].parent != Some(parent)
                && graph.edges_between(y, parent).next().is_some()
        };
        fits && !meets_parent_twice()
    }

    /// The roles by which the parent is a neighbour.
    fn roles_up(&self, x: Node) -> Roles {
        let parent = self.graph[x].parent;
        let mut roles: Roles =
            self.graph[x].edges.iter().filter(|it| Some(it.target) == parent).map(|it| it.role).collect();
        roles.sort_unstable();
        roles
    }

    /// Whether the parent's `≤` would still hold if `x` had a larger label. They have not counted it for a name that
    /// it lacks.
    pub(super) fn parent_accepts(&self, x: Node, has: impl Fn(Lit) -> bool) -> bool {
        self.graph[x].parent.iter().flat_map(|&parent| self.graph[parent].at_mosts()).all(|entry| {
            let Shape::AtMost(_, role, filler) = self.knowledge.concepts[entry.lit] else { return true };
            self.may_be(x, filler)
                || !has(filler)
                || !self.roles_up(x).iter().any(|up| self.knowledge.is_sub_role(up.inverse(), role))
        })
    }

    /// Whether the parent of `x` is as a node with these universals and needs would have it.
    pub(super) fn parent_serves(&self, x: Node, mut universals: impl Iterator<Item = Lit>, needs: &[Need]) -> bool {
        let Some(parent) = self.graph[x].parent else { return false };
        let up = self.roles_up(x);
        let leads_up = |role: Role| up.iter().any(|&it| self.knowledge.is_sub_role(it, role));
        let has = |lit: Lit| self.graph.holds(parent, lit).is_some();
        let is_met = |need: &Need| match *need {
            Need::Witness(role, filler) => leads_up(role) && has(filler),
            Need::Stranger(role, filler) => !leads_up(role) || !self.may_be(parent, filler),
        };
        let looks_back = self.knowledge.features.inverses || up.iter().any(|role| !role.is_inverse());
        let is_served = |lit: Lit| self.knowledge.rules(lit).steps.iter().all(|it| !leads_up(it.role) || has(it.lit));
        needs.iter().all(is_met) && (!looks_back || universals.all(is_served))
    }

    pub(super) fn needs(&self, y: Node) -> SmallVec<[Need; 4]> {
        let (node, mut needs) = (&self.graph[y], SmallVec::new());
        let up = self.roles_up(y);
        for entry in node.existentials() {
            if let Shape::AtLeast(n, role, filler) = self.knowledge.concepts[entry.lit]
                && up.iter().any(|&it| self.knowledge.is_sub_role(it, role))
                && node.parent.is_some_and(|parent| self.graph.holds(parent, filler).is_some())
                && (n > 1 || self.witnesses(y, role, filler).all(|edge| Some(edge.target) == node.parent))
            {
                needs.push(Need::Witness(role, filler));
            }
        }
        for entry in node.at_mosts() {
            let Shape::AtMost(n, role, filler) = self.knowledge.concepts[entry.lit] else { continue };
            let others = self.candidates(y, role, filler).into_iter().filter(|&(it, _)| Some(it) != node.parent);
            if others.map(|(it, _)| u64::from(self.graph.copies(y, it))).sum::<u64>() >= u64::from(n) {
                needs.push(Need::Stranger(role, filler));
            }
        }
        needs
    }
}
