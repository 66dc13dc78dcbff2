//! Lower bounds are met one by one, and solved together only once they turn out to compete for an upper bound.

use std::collections::BTreeMap;

use petgraph::unionfind::UnionFind;

use super::pricing::Pricing;
use super::system::{Feature, Outcome, Partition, System, includes};
use crate::budget::{Budget, Stopped};

/// A system, indexed for solving.
pub(super) struct Solver<'a> {
    pub system: &'a System,
    pub budget: &'a Budget,
    pub pricing: Pricing<'a>,
    /// The premises of the bounds and no-goods that ruled something out.
    pub used: Vec<usize>,
    /// Each upper bound, under the rarest of its features. Those with none come last.
    upper: Vec<Vec<usize>>,
}

impl<'a> Solver<'a> {
    fn new(system: &'a System, budget: &'a Budget) -> Self {
        let size = system.features as usize;
        let mut uses = vec![0; size];
        system.upper.iter().flat_map(|bound| &bound.features).for_each(|feature| uses[feature.index()] += 1);
        let mut upper = vec![Vec::new(); size + 1];
        for (at, bound) in system.upper.iter().enumerate() {
            let rarest = bound.features.iter().map(|feature| feature.index()).min_by_key(|&feature| uses[feature]);
            upper[rarest.unwrap_or(size)].push(at);
        }
        Self { system, budget, pricing: Pricing::new(system), used: Vec::new(), upper }
    }

    /// The upper bounds that count an element with these features.
    pub fn upper_bounds(&self, features: &[Feature]) -> impl Iterator<Item = usize> {
        let lists = features.iter().map(|feature| &self.upper[feature.index()]).chain(self.upper.last());
        lists.flatten().copied().filter(|&at| includes(features, &self.system.upper[at].features))
    }

    /// Joins the groups whose solutions break a constraint together.
    fn join_rivals(&self, solutions: &BTreeMap<usize, Vec<Partition>>, groups: &mut UnionFind<usize>) -> Vec<usize> {
        let partitions =
            || solutions.iter().flat_map(|(&group, partitions)| partitions.iter().map(move |it| (group, it)));
        let mut loads = vec![(0u64, Vec::new()); self.system.upper.len()];
        for (group, partition) in partitions() {
            for at in self.upper_bounds(&partition.features) {
                loads[at].0 = loads[at].0.saturating_add(partition.size);
                loads[at].1.push(group);
            }
        }
        let overfull = loads.into_iter().zip(&self.system.upper).filter(|(load, bound)| load.0 > bound.n);
        let broken = self.system.no_goods.iter().filter_map(|no_good| {
            let owners = no_good.on.iter().map(|it| Some(partitions().find(|part| it.covers(&part.1.features))?.0));
            owners.collect::<Option<Vec<_>>>()
        });
        let mut joined = Vec::new();
        for rivals in overfull.map(|(load, _)| load.1).chain(broken) {
            rivals.iter().for_each(|&group| _ = groups.union(rivals[0], group));
            joined.extend(rivals);
        }
        joined
    }
}

impl System {
    /// A group that has no solution on its own has none among others, so its conflict is one of the whole.
    pub(super) fn solve_in_groups(&self, budget: &Budget) -> Result<Outcome, Stopped> {
        let mut solver = Solver::new(self, budget);
        let mut groups = UnionFind::new(self.lower.len());
        let mut solutions = BTreeMap::new();
        loop {
            let mut open = BTreeMap::<usize, Vec<usize>>::new();
            for bound in 0..self.lower.len() {
                let group = groups.find_mut(bound);
                if !solutions.contains_key(&group) {
                    open.entry(group).or_default().push(bound);
                }
            }
            for (group, bounds) in open {
                solver.used.clear();
                solver.pricing.used.clear();
                let Some(partitions) = solver.branch_and_bound(&bounds)? else {
                    let mut conflict: Vec<_> = solver.used.iter().chain(&solver.pricing.used).copied().collect();
                    conflict.sort_unstable();
                    conflict.dedup();
                    return Ok(Outcome::Infeasible(conflict));
                };
                solutions.insert(group, partitions);
            }
            let joined = solver.join_rivals(&solutions, &mut groups);
            if joined.is_empty() {
                break;
            }
            joined.iter().for_each(|group| _ = solutions.remove(group));
        }
        let mut sizes = indexmap::IndexMap::<_, u64, rustc_hash::FxBuildHasher>::default();
        for partition in solutions.into_values().flatten() {
            *sizes.entry(partition.features).or_default() += partition.size;
        }
        Ok(Outcome::Solved(sizes.into_iter().map(|(features, size)| Partition { features, size }).collect()))
    }
}
