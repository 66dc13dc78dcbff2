//! Finds a partition that is worth a variable: one whose gains under the lower bounds exceed its costs under the upper.
//!
//! An element lacks every feature that nothing forces on it, so the work is in proportion to the features it gets.

mod outlook;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::exact::Exact;
use super::system::{Combination, Constraint, Feature, System};
use crate::budget::{Budget, Stopped};

/// How many more steps are spent on a better partition once a useful one is known.
const PATIENCE: usize = 32;

type Index = Vec<SmallVec<[u32; 4]>>;

/// Features, and what an element gains or pays for having them all.
type Priced<'p> = (&'p [Feature], Exact);

/// A partition under construction.
pub(super) struct Pricing<'a> {
    system: &'a System,
    /// The premises of the clauses and disjoint sets that had an effect.
    pub used: FxHashSet<usize>,
    /// By feature: the clauses with it in their body, its disjoint sets, and the costs that it is part of.
    clauses: Index,
    sets: Index,
    costs: Index,
    /// The clauses with no body.
    facts: Vec<u32>,
    values: Vec<Option<bool>>,
    /// By disjoint set, whether the element has one of its features.
    occupied: Vec<bool>,
    trail: Vec<Feature>,
    /// The clauses whose body holds and whose head offered a choice.
    open: Vec<u32>,
}

/// The lengths of the trail and of the open clauses.
#[derive(Clone, Copy)]
struct Mark(usize, usize);

/// A choice whose second half is still to be tried.
enum Choice {
    /// Having a feature, then lacking it.
    Feature(Feature),
    /// Going for a gain, then giving it up.
    Gain(usize),
}

/// The two features that a clause keeps apart, if it does only that and rests on no premise.
fn exclusion(clause: &Constraint<Combination>) -> Option<[Feature; 2]> {
    clause.on.with[..].try_into().ok().filter(|_| clause.on.without.is_empty() && clause.premises.is_empty())
}

impl<'a> Pricing<'a> {
    pub fn new(system: &'a System) -> Self {
        let index = || vec![SmallVec::new(); system.features as usize];
        let (mut clauses, mut sets, mut facts) = (index(), index(), Vec::new());
        let mut uses = vec![0u32; system.features as usize];
        system.empty.iter().flat_map(|clause| &clause.on.with).for_each(|feature| uses[feature.index()] += 1);
        for (at, clause) in system.empty.iter().enumerate() {
            // An exclusion works from its rarer side alone, which rules the other side out at once.
            let body = match exclusion(clause) {
                Some(both) => {
                    std::slice::from_ref(&clause.on.with[usize::from(uses[both[1].index()] < uses[both[0].index()])])
                }
                None => &clause.on.with,
            };
            body.iter().for_each(|feature| clauses[feature.index()].push(at as u32));
            facts.extend(clause.on.with.is_empty().then_some(at as u32));
        }
        for (at, set) in system.disjoint.iter().enumerate() {
            set.on.iter().for_each(|feature| sets[feature.index()].push(at as u32));
        }
        let (values, occupied) = (vec![None; system.features as usize], vec![false; system.disjoint.len()]);
        let (used, trail, open) = Default::default();
        Self { system, used, clauses, sets, costs: index(), facts, values, occupied, trail, open }
    }

    fn has(&self, features: &[Feature]) -> bool {
        features.iter().all(|feature| self.values[feature.index()] == Some(true))
    }

    fn is_met(&self, clause: &Combination) -> bool {
        !self.has(&clause.with) || clause.without.iter().any(|&feature| self.has(&[feature]))
    }

    /// Whether a feature that the element does not have could still be given to it.
    fn is_free(&mut self, feature: Feature) -> bool {
        let taken = self.sets[feature.index()].iter().find(|&&set| self.occupied[set as usize]);
        self.used.extend(taken.into_iter().flat_map(|&set| &self.system.disjoint[set as usize].premises));
        taken.is_none() && self.values[feature.index()].is_none()
    }

    fn mark(&self) -> Mark {
        Mark(self.trail.len(), self.open.len())
    }

    fn undo(&mut self, mark: Mark) {
        for feature in self.trail.drain(mark.0..) {
            if self.values[feature.index()].take() == Some(true) {
                self.sets[feature.index()].iter().for_each(|&set| self.occupied[set as usize] = false);
            }
        }
        self.open.truncate(mark.1);
    }

    fn assign(&mut self, feature: Feature) -> bool {
        if !self.has(&[feature]) && self.is_free(feature) {
            self.values[feature.index()] = Some(true);
            self.sets[feature.index()].iter().for_each(|&set| self.occupied[set as usize] = true);
            self.trail.push(feature);
        }
        self.has(&[feature])
    }

    fn rule_out(&mut self, feature: Feature) {
        if self.values[feature.index()].is_none() {
            self.values[feature.index()] = Some(false);
            self.trail.push(feature);
        }
    }

    /// Gives the element some features and all that follow from them. False if it cannot have them.
    fn give(&mut self, features: &[Feature]) -> bool {
        let mut done = self.trail.len();
        let mut holds = features.iter().all(|&feature| self.assign(feature));
        while let Some(&feature) = self.trail.get(done).filter(|_| holds) {
            let clauses = if self.has(&[feature]) { self.clauses[feature.index()].len() } else { 0 };
            holds = (0..clauses).all(|at| self.fire(self.clauses[feature.index()][at]));
            done += 1;
        }
        holds
    }

    fn fire(&mut self, number: u32) -> bool {
        let clause = &self.system.empty[number as usize];
        if let Some(both) = exclusion(clause) {
            both.into_iter().for_each(|feature| self.rule_out(feature));
        }
        if self.is_met(&clause.on) {
            return true;
        }
        self.used.extend(&clause.premises);
        let mut free = clause.on.without.iter().copied().filter(|&feature| self.is_free(feature));
        match (free.next(), free.next()) {
            (None, _) => return false,
            (Some(only), None) => return self.assign(only),
            _ => self.open.push(number),
        }
        true
    }

    /// The cheapest way left to meet a clause.
    fn cheapest(&mut self, clause: &Combination, costs: &[Priced<'_>]) -> Option<Feature> {
        let mut best: Option<(Exact, Feature)> = None;
        for &feature in &clause.without {
            let mut price = Exact::ZERO;
            self.costs[feature.index()].iter().for_each(|&cost| price += &costs[cost as usize].1);
            if best.as_ref().is_none_or(|best| price < best.0) && self.is_free(feature) {
                best = Some((price, feature));
            }
        }
        best.map(|best| best.1)
    }

    /// The features of a partition whose prices sum to more than zero and that lies in none of the `empty`
    /// combinations, or `None` if there is none.
    pub fn best(
        &mut self,
        prices: BTreeMap<&[Feature], Exact>,
        empty: &[&Combination],
        budget: &Budget,
    ) -> Result<Option<Vec<Feature>>, Stopped> {
        let (gains, mut costs): (Vec<_>, Vec<_>) = prices.into_iter().partition(|price| price.1 > Exact::ZERO);
        costs.retain(|cost| cost.1 != Exact::ZERO);
        for (at, (features, cost)) in costs.iter_mut().enumerate() {
            *cost -= &cost.times(2);
            features.iter().for_each(|feature| self.costs[feature.index()].push(at as u32));
        }
        let best = self.search(&gains, &costs, empty, budget);
        costs.iter().flat_map(|cost| cost.0).for_each(|feature| self.costs[feature.index()].clear());
        self.undo(Mark(0, 0));
        best
    }

    fn search(
        &mut self,
        gains: &[Priced<'_>],
        costs: &[Priced<'_>],
        empty: &[&Combination],
        budget: &Budget,
    ) -> Result<Option<Vec<Feature>>, Stopped> {
        let system = self.system;
        self.open.extend(&self.facts);
        self.used.extend(self.facts.iter().flat_map(|&fact| &system.empty[fact as usize].premises));
        let (mut best, mut best_value, mut patience) = (None, Exact::ZERO, PATIENCE);
        let mut given_up: Vec<usize> = Vec::new();
        let mut choices = Vec::new();
        let mut alive = true;
        for step in 1usize.. {
            if !alive {
                let Some((mark, given_up_before, choice)) = choices.pop() else { break };
                self.undo(mark);
                given_up.truncate(given_up_before);
                match choice {
                    Choice::Gain(gain) => given_up.push(gain),
                    Choice::Feature(feature) => self.rule_out(feature),
                }
            }
            patience -= usize::from(best.is_some());
            if patience == 0 {
                break;
            } else if step % 256 == 0 {
                budget.check()?;
            }

            let mut value = Exact::ZERO;
            gains.iter().filter(|gain| self.has(gain.0)).for_each(|gain| value += &gain.1);
            costs.iter().filter(|cost| self.has(cost.0)).for_each(|cost| value -= &cost.1);
            let (mut bound, promising) = self.outlook(gains, costs, &given_up);
            bound += &value;
            alive = bound > best_value;
            if !alive {
                continue;
            }

            let open = self.open.iter().map(|&clause| &system.empty[clause as usize].on);
            let unmet = open.chain(empty.iter().copied()).find(|clause| !self.is_met(clause));
            if unmet.is_none() && value > best_value {
                let mut features: Vec<_> = self.trail.iter().copied().filter(|&feature| self.has(&[feature])).collect();
                features.sort_unstable();
                (best, best_value) = (Some(features), value);
            }
            let choice = match unmet {
                Some(clause) => self.cheapest(clause, costs).map(Choice::Feature),
                None => promising.map(Choice::Gain),
            };
            let mark = self.mark();
            alive = match choice {
                Some(Choice::Feature(feature)) => self.give(&[feature]),
                Some(Choice::Gain(gain)) => self.give(gains[gain].0),
                None => false,
            };
            choices.extend(choice.map(|choice| (mark, given_up.len(), choice)));
        }
        Ok(best)
    }
}
