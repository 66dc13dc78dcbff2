//! Counts the neighbours of an element, making do with as few successors as its edges allow.

use rustc_hash::FxHashMap;

use super::Audit;
use super::counting::Bound;
use crate::calculus::horn::{Edge, Kinds};
use crate::normalize::Name;
use crate::ontology::Role;

/// A bound that is exceeded, with the neighbours that it counts.
pub(super) struct Excess {
    pub bound: Bound,
    pub given: Vec<Edge>,
    pub edges: Vec<Edge>,
}

impl Audit<'_> {
    /// The bounds that fail for an element with the `given` neighbours and as few successors as its edges allow.
    /// The bounds are sorted.
    pub(super) fn excesses(&mut self, bounds: &[Bound], given: &[Edge], edges: &[Edge]) -> Vec<Excess> {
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
