//! Number restrictions: counts the neighbours of an element, and merges those that a bound of one forces together.

use super::{Audit, Change};
use crate::calculus::horn::{ContextId, Edge, Kinds, Merge, State};
use crate::normalize::{Clause, ClauseId, Feature, Name};
use crate::ontology::Role;

/// `≤most role.filler`
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bound {
    pub most: u32,
    pub role: Role,
    pub filler: Name,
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
    fn excesses(&self, bounds: &[Bound], given: &[Edge], edges: &[Edge]) -> Vec<Excess> {
        let labels = &self.rules.labels;
        let counts = |bound: Bound, edge: &Edge| {
            labels[edge.label].has(bound.role) && self.graph.read(edge.target).names.contains(&bound.filler)
        };
        let excess = |bound: Bound, needed: &[(Edge, u32)]| {
            let given: Vec<Edge> = given.iter().copied().filter(|it| counts(bound, it)).collect();
            let (edges, sizes): (Vec<Edge>, Vec<u32>) =
                needed.iter().copied().filter(|it| counts(bound, &it.0)).unzip();
            let total = given.len() as u64 + sizes.into_iter().map(u64::from).sum::<u64>();
            (total > u64::from(bound.most)).then_some(Excess { bound, given, edges })
        };
        let is_bounded = |edge: &&Edge| bounds.iter().any(|bound| labels[edge.label].has(bound.role));
        let all: Vec<(Edge, u32)> = edges.iter().filter(is_bounded).map(|&it| (it, labels[it.label].count)).collect();
        if bounds.iter().all(|&bound| excess(bound, &all).is_none()) {
            return Vec::new();
        }
        let needed = self.needed(given, edges);
        bounds.iter().filter_map(|&bound| excess(bound, &needed)).collect()
    }

    /// How many successors each edge needs of its own, when other neighbours serve as far as they can.
    fn needed(&self, given: &[Edge], edges: &[Edge]) -> Vec<(Edge, u32)> {
        let (graph, labels) = (self.graph, &self.rules.labels);
        let serves = |neighbour: &Edge, edge: &Edge| {
            labels[edge.label].roles.iter().all(|&role| labels[neighbour.label].has(role))
                && graph.core(edge.target).iter().all(|name| graph.read(neighbour.target).names.contains(name))
        };
        let rest = |edge: &Edge| {
            labels[edge.label].count.saturating_sub(given.iter().filter(|it| serves(it, edge)).count() as u32)
        };
        let mut wanted: Vec<(Edge, u32)> = edges.iter().map(|edge| (*edge, rest(edge))).filter(|it| it.1 > 0).collect();
        wanted.sort_by_cached_key(|&(edge, count)| {
            std::cmp::Reverse((graph.read(edge.target).names.len(), labels[edge.label].roles.len(), count))
        });
        let mut needed: Vec<(Edge, u32)> = Vec::new();
        for (edge, count) in wanted {
            // Two edges to nominals may end in one element.
            let is_apart = |other: &Edge| labels[edge.label].count == 1 || self.individual(other.target).is_none();
            let served: u64 =
                needed.iter().filter(|it| is_apart(&it.0) && serves(&it.0, &edge)).map(|it| u64::from(it.1)).sum();
            needed.extend((served < count.into()).then(|| (edge, count - served as u32)));
        }
        needed
    }
}
