//! An upper bound on what the gains that are still open can add to a partition.
//!
//! Each gain starts with its full price as its margin. Whenever some gains together are sure to bring a cost, or
//! cannot be had together, an equal amount is taken from their margins and from the cost, and once from the bound.

use rustc_hash::FxHashMap;

use super::{Mark, Priced, Pricing};
use crate::counting::Feature;
use crate::counting::exact::Exact;

/// The longest head whose alternatives are looked into.
const LOOKAHEAD: usize = 8;

struct Margins {
    margins: Vec<Exact>,
    /// For each feature, a gain that brings it.
    owners: FxHashMap<Feature, usize>,
    bound: Exact,
}

impl Pricing<'_> {
    /// The bound, and the gain that promises most.
    pub(super) fn outlook(
        &mut self,
        gains: &[Priced<'_>],
        costs: &[Priced<'_>],
        given_up: &[usize],
    ) -> (Exact, Option<usize>) {
        let (mut all, mut left) =
            (Margins { margins: Vec::new(), owners: FxHashMap::default(), bound: Exact::ZERO }, costs.to_vec());
        let (mut open, mut brought) = (Vec::new(), Vec::new());
        for (at, (features, gain)) in gains.iter().enumerate() {
            let (mark, mut margin) = (self.mark(), Exact::ZERO);
            if !given_up.contains(&at) && !self.has(features) && self.give(features) {
                margin = self.margin(mark, gain.clone(), &mut left);
                open.push(at);
                for &feature in self.trail[mark.0..].iter().filter(|&&it| margin > Exact::ZERO && self.has(&[it])) {
                    brought.extend(all.owners.insert(feature, at).is_none().then_some(feature));
                }
            }
            self.undo(mark);
            all.bound += &margin;
            all.margins.push(margin);
        }
        let promising = open.into_iter().rev().max_by_key(|&at| &all.margins[at]);
        for (features, cost) in &left {
            self.share(features, Some(cost), &mut all);
        }
        let system = self.system;
        let mut waiting = FxHashMap::default();
        for feature in brought {
            for &clause in &self.clauses[feature.index()] {
                let clause = &system.empty[clause as usize];
                if clause.on.without.is_empty() && self.share(&clause.on.with, None, &mut all) {
                    self.used.extend(&clause.premises);
                }
            }
            for &set in &self.sets[feature.index()] {
                if let Some(rival) = waiting.insert(set, feature)
                    && self.share(&[rival, feature], None, &mut all)
                {
                    self.used.extend(&system.disjoint[set as usize].premises);
                }
            }
        }
        (all.bound, promising)
    }

    /// Lowers the bound for features that have a cost together, or without one cannot be had together.
    fn share(&self, features: &[Feature], cost: Option<&Exact>, all: &mut Margins) -> bool {
        let missing = features.iter().filter(|&&feature| !self.has(&[feature]));
        let owners = missing.map(|feature| all.owners.get(feature).copied());
        let mut owners = owners.collect::<Option<smallvec::SmallVec<[usize; 4]>>>().unwrap_or_default();
        owners.sort_unstable();
        owners.dedup();
        let Some(least) = owners.iter().map(|&owner| &all.margins[owner]).min() else { return false };
        let amount = cost.map_or(least, |cost| cost.min(least)).clone();
        owners.iter().for_each(|&owner| all.margins[owner] -= &amount);
        all.bound -= &amount;
        amount > Exact::ZERO
    }

    /// What is left of a gain that has just been given, once it has paid for what it brings on its own.
    fn margin(&mut self, mark: Mark, mut margin: Exact, costs: &mut [Priced<'_>]) -> Exact {
        margin -= &self.charge(mark, costs, &margin);
        for at in mark.1..self.open.len() {
            let clause = &self.system.empty[self.open[at] as usize].on;
            if costs.is_empty() || margin == Exact::ZERO || clause.without.len() > LOOKAHEAD || self.is_met(clause) {
                continue;
            }
            let mut least = margin.clone();
            for &feature in &clause.without {
                let inner = self.mark();
                if self.give(&[feature]) {
                    least = self.charge(inner, costs, &least);
                }
                self.undo(inner);
            }
            margin -= &least;
        }
        margin
    }

    /// Takes up to `wanted` from what is left of the costs that the features given since `mark` bring.
    fn charge(&self, mark: Mark, costs: &mut [Priced<'_>], wanted: &Exact) -> Exact {
        let mut paid = Exact::ZERO;
        for &cost in self.trail[mark.0..].iter().flat_map(|feature| &self.costs[feature.index()]) {
            let (features, left) = &mut costs[cost as usize];
            if self.has(features) {
                let mut part = wanted.clone();
                part -= &paid;
                let part = part.min(left.clone());
                *left -= &part;
                paid += &part;
            }
        }
        paid
    }
}
