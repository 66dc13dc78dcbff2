//! The rules that make and strengthen the edges out of a context.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{ContextId, Edge, Existential, Fact, Kinds, Label, Merge, Observer, Rules, Worker};
use crate::normalize::{ClauseId, Name};
use crate::ontology::Role;

const NO_EDGE: u32 = u32::MAX;

/// Changes to the edges of the present context. They are collected first, since each set of them costs a context.
#[derive(Default)]
pub(super) struct Linker {
    /// Names that the ends of edges must have, by the position of the edge.
    seeds: Vec<(u32, Name)>,
    /// The positions of the edges that have new roles.
    relabelled: Vec<u32>,
    /// Merges that came up while edges were being linked.
    pub delayed: Vec<Merge>,
    /// The existentials that need no new edge, as a set and as a list, going by the names before `served_until`.
    served: (FixedBitSet, Vec<u32>),
    served_until: usize,
    /// The universals of the names before `gathered`.
    universals: Vec<(Role, Name, ClauseId)>,
    gathered: usize,
    /// For each functional role, the position of the edge that has it.
    owners: Vec<u32>,
    unions: FxHashMap<(Label, Label), Label>,
}

impl Linker {
    pub fn new(rules: &Rules) -> Self {
        let served = (FixedBitSet::with_capacity(rules.existential_count), Vec::new());
        Self { owners: vec![NO_EDGE; rules.normal.roles().roles().len()], served, ..Self::default() }
    }

    /// Whether the rules have been applied to every new label.
    pub fn is_ready(&self) -> bool {
        self.relabelled.is_empty()
    }

    /// Whether the existential was not served before.
    fn serve(&mut self, number: u32) -> bool {
        let is_new = !self.served.0.put(number as usize);
        self.served.1.extend(is_new.then_some(number));
        is_new
    }

    pub fn clear(&mut self) {
        self.seeds.clear();
        self.relabelled.clear();
        self.delayed.clear();
        self.served.1.drain(..).for_each(|number| self.served.0.remove(number as usize));
        self.universals.clear();
        (self.served_until, self.gathered) = (0, 0);
    }
}

impl<O: Observer> Worker<'_, O> {
    /// `K ⊑ A` and `A ⊑ ∃R.B`  ⟹  `K ⊑ ∃R.B`
    fn apply_existentials(&mut self) {
        let (rules, turn, linker) = (self.rules, &mut self.turn, &mut self.linker);
        let existentials = |from: usize, to: usize| {
            let names = turn.names[from..to].iter().filter(|&&name| rules.kinds(name).has(Kinds::EXISTS));
            names.flat_map(|&name| rules.existentials.get(name.0).iter().map(move |existential| (name, existential)))
        };
        if existentials(turn.linked, turn.closed).next().is_none() {
            return;
        }
        let from = std::mem::replace(&mut linker.served_until, turn.closed);
        existentials(from, turn.linked).for_each(|(_, existential)| _ = linker.serve(existential.number));
        existentials(from, turn.closed).for_each(|(_, existential)| {
            rules.implied_existentials.get(existential.number).iter().for_each(|&implied| _ = linker.serve(implied));
        });
        existentials(turn.linked, turn.closed).for_each(|(name, &Existential { label, filler, clause, number })| {
            if linker.serve(number) {
                let position = turn.edges.len() as u32;
                turn.edges.push(Edge { label, target: ContextId::NONE });
                linker.relabelled.push(position);
                linker.seeds.push((position, filler));
                self.observer.infer(Fact::Draft(position), Some(clause), [Fact::Subsumer(self.id, name)]);
            }
        });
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
        let label =
            *self.linker.unions.entry((edge.label, by)).or_insert_with(|| self.rules.labels.union(edge.label, by));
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

    /// Applies the rules for edges to the new names.
    pub(super) fn strengthen_edges(&mut self) {
        self.apply_existentials();
        if self.rules.has_functional_roles && !self.linker.relabelled.is_empty() {
            self.apply_functionality();
        }
        let Linker { seeds, relabelled, .. } = &mut self.linker;
        relabelled.sort_unstable();
        relabelled.dedup();
        relabelled.retain(|&position| self.turn.edges[position as usize].label != Label::NONE);
        for &position in relabelled.iter() {
            let range = &self.rules.labels[self.turn.edges[position as usize].label].range;
            seeds.extend(range.iter().chain(&[Name::TOP]).map(|&name| (position, name)));
        }
        if self.turn.kinds.has(Kinds::DOWN) && !self.turn.edges.is_empty() {
            self.apply_universals();
        }
        self.linker.relabelled.clear();
        self.turn.linked = self.turn.closed;
    }

    /// Points the changed edges at the contexts of their new cores, and reads the replies that wait there.
    ///
    /// A reply often sends more down other edges. So a context for several names is made only `at_last`, when the
    /// contexts that exist have nothing more to say.
    pub(super) fn link(&mut self, at_last: bool) {
        let (graph, mut seeds, mut waiting) = (self.graph, std::mem::take(&mut self.linker.seeds), 0);
        seeds.sort_unstable_by_key(|&(position, name)| u64::from(position) << 32 | u64::from(name.0));
        seeds.dedup();
        let mut start = 0;
        while let Some(&(position, first)) = seeds.get(start) {
            let group = start..start + seeds[start..].iter().take_while(|seed| seed.0 == position).count();
            start = group.end;
            let edge = self.turn.edges[position as usize];
            let old = if edge.target == ContextId::NONE { &[] } else { graph.core(edge.target) };
            let core = old.iter().copied().chain(seeds[group.clone()].iter().map(|seed| seed.1));
            let Some(target) = self.find_context(core, at_last) else {
                seeds.copy_within(group.clone(), waiting);
                waiting += group.len();
                continue;
            };
            let premises = [Fact::Draft(position), Fact::Link(self.id, edge)];
            self.observer.infer(Fact::Link(self.id, Edge { target, ..edge }), None, premises);
            // The seed `⊤` marks a new label.
            if target != edge.target || first == Name::TOP {
                self.turn.edges[position as usize].target = target;
                self.turn.edges_changed = true;
                self.listen(Edge { target, ..edge }, false);
            }
        }
        seeds.truncate(waiting);
        self.linker.seeds = seeds;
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
                let is_rival = |other: &u32| ![NO_EDGE, position].contains(other);
                match functional.iter().map(|role| self.linker.owners[role.index()]).find(is_rival) {
                    Some(older) => {
                        functional.iter().for_each(|role| {
                            let owner = &mut self.linker.owners[role.index()];
                            *owner = if *owner == position { NO_EDGE } else { *owner };
                        });
                        self.join(older, std::mem::replace(&mut position, older));
                    }
                    None => break functional.iter().for_each(|role| self.linker.owners[role.index()] = position),
                }
            }
        }
        for edge in &self.turn.edges {
            labels[edge.label].functional.iter().for_each(|role| self.linker.owners[role.index()] = NO_EDGE);
        }
    }

    /// `K ⊑ ∃R.K′`, `K ⊑ A` and `A ⊑ ∀R.B`  ⟹  `K ⊑ ∃R.(K′ ⊓ B)`
    fn apply_universals(&mut self) {
        let (rules, turn, id) = (self.rules, &self.turn, self.id);
        let Linker { seeds, relabelled, universals, gathered, .. } = &mut self.linker;
        let mut gather = |until: usize| {
            for &name in &turn.names[std::mem::replace(gathered, until)..until] {
                if rules.kinds(name).has(Kinds::DOWN) {
                    universals.extend_from_slice(rules.down.get(name.0));
                }
            }
            universals.len()
        };
        let (old, all) = (gather(turn.linked), gather(turn.closed));
        let mut relabelled = relabelled.iter().peekable();
        for (position, edge) in (0..).zip(&turn.edges) {
            let from = if relabelled.next_if_eq(&&position).is_some() { 0 } else { old };
            if from < all {
                let roles = &rules.labels[edge.label];
                for &(_, filler, clause) in universals[from..].iter().filter(|universal| roles.has(universal.0)) {
                    seeds.push((position, filler));
                    let source = std::iter::once(clause).flat_map(|it| rules.normal.names_in(rules.normal[it]).take(1));
                    self.observer.infer(Fact::Draft(position), Some(clause), source.map(|it| Fact::Subsumer(id, it)));
                }
            }
        }
    }
}
