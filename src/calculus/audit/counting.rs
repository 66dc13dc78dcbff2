//! Number restrictions: merges the neighbours that a bound of one forces together, and doubts the rest.

use rustc_hash::FxHashSet;

use super::tally::Excess;
use super::{Audit, Change};
use crate::calculus::horn::{ContextId, Edge, Kinds, Merge, State};
use crate::normalize::{Clause, ClauseId, Feature, Name};
use crate::ontology::Role;

/// So many neighbours are compared in search of the two that are most alike.
const MOST_COMPARED: usize = 4;

/// `≤most role.filler`
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bound {
    pub filler: Name,
    pub role: Role,
    pub most: u32,
    pub clause: Option<ClauseId>,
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
            if let ([first, rest @ ..], 1) = (&given[..], bound.most)
                && !rest.is_empty()
            {
                self.changes.extend(rest.iter().filter_map(nominal).map(|name| (first.target, Change::Name(name))));
                continue;
            }
            let singles = edges.iter().filter(|edge| labels[edge.label].count == 1).take(MOST_COMPARED);
            let pairs =
                singles.flat_map(|edge| given.iter().take(MOST_COMPARED).map(move |neighbour| (edge, neighbour)));
            let nearest = pairs.min_by_key(|(edge, neighbour)| self.distance(edge.target, neighbour.target));
            let seed = nearest.and_then(|(&edge, neighbour)| Some(Merge::Seed(edge, nominal(neighbour)?)));
            let merge = seed.or_else(|| {
                let (&last, others) = edges.split_last()?;
                let nearest = others.iter().take(MOST_COMPARED).min_by_key(|it| self.distance(last.target, it.target));
                Some(Merge::Join(*nearest?, last))
            });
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
            let nearest = edges.iter().take(MOST_COMPARED).min_by_key(|other| self.distance(other.target, context));
            let Some(&other) = nearest.filter(|_| given.contains(&predecessor)) else {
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

    /// How many names `to` would gain by merging with `from`. The fewer, the less likely is a clash.
    fn distance(&self, from: ContextId, to: ContextId) -> usize {
        let to: FxHashSet<Name> = self.graph.read(to).names.iter().copied().collect();
        self.graph.read(from).names.iter().filter(|name| !to.contains(name)).count()
    }
}
