//! The rules that make and strengthen the edges out of a context.

use rustc_hash::FxHashMap;

use super::{ContextId, Edge, Fact, Kinds, Label, Merge, Observer, Worker};
use crate::normalize::{ClauseId, Name};
use crate::ontology::Role;

const END: u32 = u32::MAX;

/// The cache of cores is emptied at this size.
const CACHED_CORES: usize = 1 << 16;

/// Changes to the edges of the present context. They are collected first, since each set of them costs a context.
#[derive(Default)]
pub(super) struct Linker {
    /// Names that the ends of edges must have, by the position of the edge.
    seeds: Vec<(u32, Name)>,
    /// The positions of the edges that have new roles.
    relabelled: Vec<u32>,
    /// Merges that came up while edges were being linked.
    pub delayed: Vec<Merge>,
    /// The universals of the names before `gathered`.
    universals: Vec<(Role, Name, ClauseId)>,
    gathered: usize,
    /// For each role, the position of an edge that has it, or the start of a list of them in `lists`.
    by_role: Vec<u32>,
    lists: Vec<(u32, u32)>,
    core: Vec<Name>,
    reached: Vec<Name>,
    cores: FxHashMap<Box<[Name]>, ContextId>,
}

impl Linker {
    pub fn new(roles: usize) -> Self {
        Self { by_role: vec![END; roles], ..Self::default() }
    }

    pub fn is_settled(&self) -> bool {
        self.relabelled.is_empty()
    }

    pub fn clear(&mut self) {
        self.seeds.clear();
        self.relabelled.clear();
        self.delayed.clear();
        self.universals.clear();
        self.gathered = 0;
    }
}

impl<O: Observer> Worker<'_, O> {
    /// `K ⊑ A` and `A ⊑ ∃R.B`  ⟹  `K ⊑ ∃R.B`
    #[inline]
    pub(super) fn apply_existentials(&mut self, name: Name) {
        for &(label, filler, clause) in self.rules.existentials.get(name.0) {
            let position = self.turn.edges.len() as u32;
            self.turn.edges.push(Edge { label, target: ContextId::NONE });
            self.linker.relabelled.push(position);
            self.linker.seeds.push((position, filler));
            self.observer.infer(Fact::Draft(position), Some(clause), [Fact::Subsumer(self.id, name)]);
        }
    }

    pub(super) fn merge(&mut self, merge: Merge) {
        let (Merge::Widen(edge, _) | Merge::Join(edge, _) | Merge::Seed(edge, _)) = merge;
        for position in 0..self.turn.edges.len() as u32 {
            if self.turn.edges[position as usize] == edge {
                match merge {
                    Merge::Widen(_, label) => {
                        self.observer.infer(Fact::Draft(position), None, [Fact::Widened(edge, label)]);
                        self.widen(position, label);
                    }
                    Merge::Seed(_, name) => self.linker.seeds.push((position, name)),
                    Merge::Join(_, other) => {
                        let mut others = (0..).zip(&self.turn.edges).filter(|it| it.0 != position && *it.1 == other);
                        others.next().map(|it| it.0).into_iter().for_each(|other| self.join(position, other));
                    }
                }
            }
        }
    }

    fn widen(&mut self, position: u32, by: Label) {
        let edge = &mut self.turn.edges[position as usize];
        let label = self.rules.labels.union(edge.label, by);
        self.observer.infer(Fact::Draft(position), None, [Fact::Link(self.id, *edge)]);
        if std::mem::replace(&mut edge.label, label) != label {
            self.linker.relabelled.push(position);
        }
    }

    /// Makes the edge at `other` part of the one at `position`.
    fn join(&mut self, position: u32, other: u32) {
        let edge @ Edge { label, target } = self.turn.edges[other as usize];
        self.observer.infer(Fact::Draft(position), None, [Fact::Draft(other), Fact::Link(self.id, edge)]);
        self.turn.edges[other as usize].label = Label::NONE;
        self.turn.edges_changed = true;
        self.widen(position, label);
        self.linker.seeds.iter_mut().filter(|seed| seed.0 == other).for_each(|seed| seed.0 = position);
        if target != ContextId::NONE {
            self.linker.seeds.extend(self.graph.core(target).iter().map(|&name| (position, name)));
        }
    }

    /// Points every changed edge at the context of its new core, and reads the replies that wait there.
    pub(super) fn link(&mut self) {
        let (graph, labels) = (self.graph, &self.rules.labels);
        if self.rules.has_functional_roles && !self.linker.relabelled.is_empty() {
            self.apply_functionality();
        }
        let Linker { seeds, relabelled, .. } = &mut self.linker;
        relabelled.sort_unstable();
        relabelled.retain(|&position| self.turn.edges[position as usize].label != Label::NONE);
        for &position in relabelled.iter() {
            let range = &labels[self.turn.edges[position as usize].label].range;
            seeds.extend(range.iter().chain(&[Name::TOP]).map(|&name| (position, name)));
        }
        if self.turn.kinds.has(Kinds::DOWN) && !self.turn.edges.is_empty() {
            self.apply_universals();
        }
        self.turn.sent_down = self.turn.closed;
        let mut seeds = std::mem::take(&mut self.linker.seeds);
        seeds.sort_unstable();
        for group in seeds.chunk_by(|a, b| a.0 == b.0) {
            let position = group[0].0;
            let edge = self.turn.edges[position as usize];
            let old = if edge.target == ContextId::NONE { &[] } else { graph.core(edge.target) };
            let target = self.context_with(old.iter().copied().chain(group.iter().map(|seed| seed.1)));
            let premises = [Fact::Draft(position), Fact::Link(self.id, edge)];
            self.observer.infer(Fact::Link(self.id, Edge { target, ..edge }), None, premises);
            if target != edge.target || self.linker.relabelled.binary_search(&position).is_ok() {
                self.turn.edges[position as usize].target = target;
                self.turn.edges_changed = true;
                self.listen(Edge { target, ..edge }, false);
            }
        }
        seeds.clear();
        self.linker.seeds = seeds;
        self.linker.relabelled.clear();
        while let Some(merge) = self.linker.delayed.pop() {
            self.merge(merge);
        }
    }

    /// `K ⊑ ∃R₁.K₁`, `K ⊑ ∃R₂.K₂`, `R₁ ⊑ S`, `R₂ ⊑ S` and `⊤ ⊑ ≤1 S`  ⟹  `K ⊑ ∃(R₁ ⊓ R₂).(K₁ ⊓ K₂)`
    fn apply_functionality(&mut self) {
        let labels = &self.rules.labels;
        for position in 0..self.turn.edges.len() as u32 {
            // The older edge survives, since its target is likely to be the new target too.
            let mut position = position;
            loop {
                let functional = &labels[self.turn.edges[position as usize].label].functional;
                let is_rival = |other: &u32| ![END, position].contains(other);
                match functional.iter().map(|role| self.linker.by_role[role.index()]).find(is_rival) {
                    Some(older) => {
                        functional.iter().for_each(|role| {
                            let owner = &mut self.linker.by_role[role.index()];
                            *owner = if *owner == position { END } else { *owner };
                        });
                        self.join(older, std::mem::replace(&mut position, older));
                    }
                    None => break functional.iter().for_each(|role| self.linker.by_role[role.index()] = position),
                }
            }
        }
        for edge in &self.turn.edges {
            labels[edge.label].functional.iter().for_each(|role| self.linker.by_role[role.index()] = END);
        }
    }

    /// `K ⊑ ∃R.K′`, `K ⊑ A` and `A ⊑ ∀R.B`  ⟹  `K ⊑ ∃R.(K′ ⊓ B)`
    fn apply_universals(&mut self) {
        let (rules, turn, linker) = (self.rules, &self.turn, &mut self.linker);
        let universals = |range: std::ops::Range<usize>| {
            let names = turn.names[range].iter().filter(|&&name| rules.kinds(name).has(Kinds::DOWN));
            names.flat_map(|name| rules.down.get(name.0))
        };
        let Linker { seeds, relabelled, universals: old, gathered, by_role, lists, .. } = linker;
        let mut send = |edges: &mut dyn Iterator<Item = u32>, universals: &[(Role, Name, ClauseId)]| {
            for position in edges {
                for role in &rules.labels[turn.edges[position as usize].label].roles {
                    lists.push((position, std::mem::replace(&mut by_role[role.index()], lists.len() as u32)));
                }
            }
            for &(role, filler, clause) in universals {
                let mut next = by_role[role.index()];
                while let Some(&(position, rest)) = lists.get(next as usize) {
                    seeds.push((position, filler));
                    let source =
                        || rules.normal.names_in(rules.normal[clause]).next().map(|it| Fact::Subsumer(self.id, it));
                    self.observer.infer(Fact::Draft(position), Some(clause), std::iter::once_with(source).flatten());
                    next = rest;
                }
            }
            lists.dedup_by_key(|entry| entry.0);
            for (position, _) in lists.drain(..) {
                let roles = &rules.labels[turn.edges[position as usize].label].roles;
                roles.iter().for_each(|role| by_role[role.index()] = END);
            }
        };
        if !relabelled.is_empty() && turn.sent_down > 0 {
            old.extend(universals(std::mem::replace(gathered, turn.sent_down)..turn.sent_down));
            send(&mut relabelled.iter().copied(), old);
        }
        let known = old.len();
        old.extend(universals(turn.sent_down..turn.closed));
        if old.len() > known {
            send(&mut (0..turn.edges.len() as u32), &old[known..]);
        }
        if *gathered == turn.sent_down {
            *gathered = turn.closed;
        } else {
            old.truncate(known);
        }
    }

    /// The context for a conjunction of names.
    pub fn context_with(&mut self, names: impl Iterator<Item = Name>) -> ContextId {
        let mut core = std::mem::take(&mut self.linker.core);
        core.clear();
        core.extend(names.filter(|&name| name != Name::TOP));
        core.sort_unstable();
        core.dedup();
        let id = match *core {
            [] => self.context_of(Name::TOP),
            [name] => self.context_of(name),
            _ => self.linker.cores.get(&*core).copied().unwrap_or_else(|| {
                let key = core[..].into();
                self.reduce(&mut core);
                let id = self.context(&core);
                if self.linker.cores.len() == CACHED_CORES {
                    self.linker.cores.clear();
                }
                self.linker.cores.insert(key, id);
                id
            }),
        };
        self.linker.core = core;
        id
    }

    /// Drops the names that are told subsumers of others, so that more edges share a context.
    fn reduce(&mut self, core: &mut Vec<Name>) {
        let (reached, marks) = (&mut self.linker.reached, &mut self.marks);
        let mut kept = 0;
        for position in 0..core.len() {
            let (name, mut next) = (core[position], reached.len());
            if marks.put(name.index()) {
                continue;
            }
            reached.push(name);
            while let Some(&current) = reached.get(next) {
                next += 1;
                for &(parent, _) in self.rules.told.get(current.0) {
                    if !marks.put(parent.index()) {
                        reached.push(parent);
                    } else if let Some(implied) = core[..kept].iter().position(|&it| it == parent) {
                        core.copy_within(implied + 1..kept, implied);
                        kept -= 1;
                    }
                }
            }
            core[kept] = name;
            kept += 1;
        }
        core.truncate(kept);
        reached.drain(..).for_each(|name| marks.remove(name.index()));
    }
}
