//! Number restrictions: counts the neighbours of an element, and merges those that a bound of one forces together.

use rustc_hash::FxHashMap;

use super::{Audit, Change};
use crate::calculus::horn::{ContextId, Edge, Kinds, Merge, State};
use crate::normalize::{Clause, ClauseId, Feature, Name};
use crate::ontology::Role;

/// `≤most role.filler`
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bound {
    pub filler: Name,
    pub role: Role,
    pub most: u32,
    pub clause: Option<ClauseId>,
}

/// A bound that is exceeded, with the neighbours that it counts.
struct Excess {
    bound: Bound,
    given: Vec<Edge>,
    edges: Vec<Edge>,
}

impl Audit<'_> {
    /// The number restrictions of a context, other than those of functional roles.
    pub(super) fn bounds_of(&mut self, context: ContextId) -> Vec<Bound> {
        let (rules, state) = (self.rules, self.graph.read(context));
        if !state.kinds.has(Kinds::BOUND) {
            return Vec::new();
        }
        let bound = |&clause: &ClauseId| match rules.normal[clause] {
            Clause::AtMost(_, most, role, filler) => Some(Bound { most, role, filler, clause: Some(clause) }),
            _ => None,
        };
        let names = state.names.iter().filter(|&&name| rules.kinds(name).has(Kinds::BOUND));
        let bounds = || names.flat_map(|name| rules.audited.get(name.0)).filter_map(bound).collect();
        self.bounds.entry(context).or_insert_with(bounds).clone()
    }

    /// Holds an element's neighbours against its own bounds, and the element against those of its successors.
    pub(super) fn inspect_edges(&mut self, context: ContextId, state: &State) {
        let (rules, labels) = (self.rules, &self.rules.labels);
        let is_individual = state.nominal.is_some();
        let given = match is_individual {
            true => self.neighbours.remove(&context).unwrap_or_default(),
            false => self.self_loop(context, state).into_iter().collect(),
        };
        given.iter().for_each(|&neighbour| self.inspect_neighbour(context, state, neighbour));
        let mut edges = Vec::new();
        for &edge in state.edges.iter().filter(|_| rules.looks_at_neighbours || rules.all_kinds.has(Kinds::NOMINAL)) {
            if self.individual(edge.target).is_none() {
                self.inspect_successor(context, edge);
            } else if labels[edge.label].count > 1 {
                self.derive(context, Name::BOTTOM);
            } else if is_individual {
                continue;
            } else {
                self.inspect_pointer(context, state, edge);
            }
            edges.push(edge);
        }
        let mut bounds = self.bounds_of(context);
        let functional = given.iter().flat_map(|neighbour| &labels[neighbour.label].functional);
        bounds.extend(functional.map(|&role| Bound { most: 1, role, filler: Name::TOP, clause: None }));
        bounds.sort_unstable();
        bounds.dedup();
        for excess in self.excesses(&bounds, &given, &edges) {
            let Excess { bound, given, edges } = excess;
            let nominal = |neighbour: &Edge| self.graph.read(neighbour.target).nominal;
            if edges.iter().any(|edge| labels[edge.label].count > bound.most) {
                self.derive(context, Name::BOTTOM);
                continue;
            }
            let merge = match (&given[..], &edges[..]) {
                ([first, rest @ ..], _) if !rest.is_empty() && bound.most == 1 => {
                    rest.iter()
                        .filter_map(nominal)
                        .for_each(|name| self.changes.push((first.target, Change::Name(name))));
                    continue;
                }
                (_, [first, .., last]) => Some(Merge::Join(*first, *last)),
                ([first, ..], [edge]) => nominal(first).map(|name| Merge::Seed(*edge, name)),
                _ => None,
            };
            match merge.map(Change::Merge) {
                Some(change) if bound.most == 1 => self.changes.push((context, change)),
                guess => self.doubt(context, Feature::Counting, bound.clause, guess),
            }
        }
    }

    /// `K ⊑ B ⊓ ∃R.K′`, `K′ ⊑ ≤1 R⁻.B` and `K′ ⊑ ∃S.K″`, with `S ⊑ R⁻` and `K″ ⊑ B`  ⟹  `K ⊑ K″ ⊓ ∃(R ⊓ S⁻).K′`
    fn inspect_successor(&mut self, context: ContextId, edge: Edge) {
        let (graph, labels) = (self.graph, &self.rules.labels);
        if !self.rules.all_kinds.has(Kinds::BOUND.with(Kinds::LOOP)) {
            return;
        }
        let (roles, successor) = (&labels[edge.label], graph.read(edge.target));
        let self_loop = self.self_loop(edge.target, &successor);
        let mut bounds = self.bounds_of(edge.target);
        let functional = self_loop.iter().flat_map(|it| &labels[it.label].functional);
        bounds.extend(functional.map(|&role| Bound { most: 1, role, filler: Name::TOP, clause: None }));
        if !bounds.iter().any(|bound| roles.has(bound.role.inverse())) {
            return;
        }
        bounds.sort_unstable();
        let predecessor = Edge { label: labels.inverse(edge.label), target: context };
        let given: Vec<Edge> = [predecessor].into_iter().chain(self_loop).collect();
        for Excess { bound, given, edges } in self.excesses(&bounds, &given, &successor.edges) {
            let Some(&other) = edges.first().filter(|_| given.contains(&predecessor)) else {
                self.doubt(context, Feature::Counting, bound.clause, None);
                continue;
            };
            let widen = Change::Merge(Merge::Widen(edge, labels.inverse(other.label)));
            let known = graph.read(context);
            let missing = graph.core(other.target).iter().find(|name| !known.names.contains(name));
            let is_wide = labels[other.label].roles.iter().all(|role| roles.has(role.inverse()));
            match missing.map(|&name| Change::Name(name)).or((!is_wide).then_some(widen)) {
                Some(change) if bound.most == 1 => self.changes.push((context, change)),
                guess => self.doubt(context, Feature::Counting, bound.clause, guess),
            }
        }
    }

    /// The bounds that fail for an element with the `given` neighbours and as few successors as its edges allow.
    /// The bounds are sorted.
    fn excesses(&mut self, bounds: &[Bound], given: &[Edge], edges: &[Edge]) -> Vec<Excess> {
        let labels = &self.rules.labels;
        let mut roles: Vec<Role> = bounds.iter().map(|bound| bound.role).collect();
        roles.sort_unstable();
        roles.dedup();
        let is_bounded = |edge: &&Edge| roles.iter().any(|&role| labels[edge.label].has(role));
        let all: Vec<(Edge, u32)> = edges.iter().filter(is_bounded).map(|&it| (it, labels[it.label].count)).collect();
        if bounds.is_empty() || self.tally(bounds, given, &all).is_empty() {
            return Vec::new();
        }
        let needed = self.needed(given, edges);
        self.tally(bounds, given, &needed)
    }

    fn tally(&mut self, bounds: &[Bound], given: &[Edge], edges: &[(Edge, u32)]) -> Vec<Excess> {
        let mut hits: Vec<(usize, usize)> = Vec::new();
        for (number, edge) in given.iter().chain(edges.iter().map(|it| &it.0)).enumerate() {
            let (roles, target) = (&self.rules.labels[edge.label], self.graph.read(edge.target));
            self.steps += 2 + target.names.len() / 4;
            for &name in target.names.iter().filter(|&&name| self.rules.kinds(name).has(Kinds::COUNTED)) {
                let first = bounds.partition_point(|bound| bound.filler < name);
                let same = (first..).zip(&bounds[first..]).take_while(|(_, bound)| bound.filler == name);
                hits.extend(same.filter(|(_, bound)| roles.has(bound.role)).map(|(position, _)| (position, number)));
            }
        }
        hits.sort_unstable();
        let excess = |hits: &[(usize, usize)]| {
            let (bound, (old, new)) = (bounds[hits[0].0], hits.split_at(hits.partition_point(|it| it.1 < given.len())));
            let successors = new.iter().map(|it| edges[it.1 - given.len()]);
            let total = old.len() as u64 + successors.clone().map(|it| u64::from(it.1)).sum::<u64>();
            (total > bound.most.into()).then(|| Excess {
                bound,
                given: old.iter().map(|it| given[it.1]).collect(),
                edges: successors.map(|it| it.0).collect(),
            })
        };
        hits.chunk_by(|a, b| a.0 == b.0).filter_map(excess).collect()
    }

    /// How many successors each edge needs of its own, when other neighbours serve as far as they can.
    fn needed(&mut self, given: &[Edge], edges: &[Edge]) -> Vec<(Edge, u32)> {
        let (graph, labels) = (self.graph, &self.rules.labels);
        let serves = |neighbour: Edge, edge: Edge| {
            labels[edge.label].roles.iter().all(|&role| labels[neighbour.label].has(role))
                && graph.core(edge.target).iter().all(|name| graph.read(neighbour.target).names.contains(name))
        };
        let mut wanted = edges.to_vec();
        wanted.sort_by_cached_key(|edge| {
            let roles = &labels[edge.label];
            std::cmp::Reverse((graph.read(edge.target).names.len(), roles.roles.len(), roles.count))
        });
        // The neighbours so far, under each name that some edge will look for.
        let key = |edge: &Edge| graph.core(edge.target).last().copied().unwrap_or(Name::TOP);
        let mut having: FxHashMap<Name, Vec<(Edge, u32)>> = wanted.iter().map(|it| (key(it), Vec::new())).collect();
        let (mut needed, mut steps) = (Vec::new(), 0);
        for (position, &edge) in given.iter().chain(&wanted).enumerate() {
            let mut count = 1;
            if position >= given.len() {
                let all = labels[edge.label].count;
                // An edge to a nominal may end in an element that is counted already.
                let is_apart =
                    |other: Edge| all == 1 || given.contains(&other) || self.individual(other.target).is_none();
                let others = having[&key(&edge)].iter().filter(|it| serves(it.0, edge) && is_apart(it.0));
                count = others.fold(all, |rest, it| rest.saturating_sub(it.1));
                needed.extend((count > 0).then_some((edge, count)));
            }
            for name in graph.read(edge.target).names.iter().filter(|_| count > 0) {
                having.get_mut(name).into_iter().for_each(|neighbours| neighbours.push((edge, count)));
                steps += 1;
            }
        }
        self.steps += steps;
        needed
    }
}
