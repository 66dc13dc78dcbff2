//! Branch and price: whole-number sizes for the partitions that meet one group of lower bounds.

use std::collections::BTreeMap;

use super::exact::Exact;
use super::groups::Solver;
use super::simplex::{Simplex, Variable};
use super::system::{Bound, Combination, Feature, Features, Partition, Premises, includes};
use crate::budget::Stopped;

/// What has been assumed on the way to a node of the search.
#[derive(Clone, Default)]
struct Branch<'a> {
    /// Each with whether it is a lower bound.
    bounds: Vec<(Bound, bool)>,
    empty: Vec<&'a Combination>,
    /// Elements that are taken as given.
    fixed: Vec<Partition>,
    /// The partitions that the parent used, which are tried before new ones are sought.
    hints: Vec<Vec<Feature>>,
}

/// A solution in rationals.
struct Relaxed {
    sizes: Vec<(Vec<Feature>, Exact)>,
    denominator: Exact,
}

impl Relaxed {
    /// How many elements have these features, rounded down, and whether that lost something.
    fn count(&self, features: &[Feature]) -> (u64, bool) {
        let mut sum = Exact::ZERO;
        self.sizes.iter().filter(|it| includes(&it.0, features)).for_each(|it| sum += &it.1);
        sum.divide(&self.denominator)
    }

    /// Few features that a fractional number of elements have. The largest fractional partition gives some, since all
    /// partitions with more features are whole.
    fn fractional(&self) -> Option<Features> {
        let (largest, _) =
            self.sizes.iter().filter(|it| it.1.divide(&self.denominator).1).max_by_key(|it| it.0.len())?;
        let mut features = Features::from_slice(largest);
        for at in (0..features.len()).rev() {
            let feature = features.remove(at);
            if !self.count(&features).1 {
                features.insert(at, feature);
            }
        }
        Some(features)
    }

    fn rounded_down(&self) -> impl Iterator<Item = Partition> {
        let round = |(features, size): &(Vec<Feature>, Exact)| Partition {
            features: features.clone(),
            size: size.divide(&self.denominator).0,
        };
        self.sizes.iter().map(round).filter(|partition| partition.size > 0)
    }
}

impl<'a> Solver<'a> {
    pub(super) fn branch_and_bound(&mut self, lower: &[usize]) -> Result<Option<Vec<Partition>>, Stopped> {
        let system = self.system;
        let mut stack = vec![Branch::default()];
        while let Some(mut branch) = stack.pop() {
            let Some(relaxed) = self.relax(lower, &branch)? else { continue };
            branch.hints = relaxed.sizes.iter().map(|it| it.0.clone()).collect();
            let used = || branch.hints.iter().chain(branch.fixed.iter().map(|partition| &partition.features));
            let is_inhabited = |combination: &Combination| used().any(|features| combination.covers(features));
            if let Some(no_good) = system.no_goods.iter().find(|no_good| no_good.on.iter().all(is_inhabited)) {
                self.used.extend(&no_good.premises);
                let is_open = |it: &&Combination| !branch.fixed.iter().any(|partition| it.covers(&partition.features));
                for combination in no_good.on.iter().filter(is_open) {
                    stack.push(Branch { empty: [&branch.empty[..], &[combination]].concat(), ..branch.clone() });
                }
            } else if let Some(features) = relaxed.fractional() {
                let given = branch.fixed.iter().filter(|it| includes(&it.features, &features)).map(|it| it.size);
                let below = relaxed.count(&features).0 + given.sum::<u64>();
                for (n, is_lower) in [(below, false), (below + 1, true)] {
                    let mut child = branch.clone();
                    child.bounds.retain(|(bound, side)| (&bound.features, *side) != (&features, is_lower));
                    child.bounds.push((Bound { n, features: features.clone(), premises: Premises::new() }, is_lower));
                    stack.push(child);
                }
                // Branching moves large sizes by one at a time, so first try to mend only what rounding loses.
                if branch.fixed.is_empty() && relaxed.rounded_down().any(|partition| partition.size > 8) {
                    stack.push(Branch { fixed: relaxed.rounded_down().collect(), ..branch });
                }
            } else {
                return Ok(Some(relaxed.rounded_down().chain(branch.fixed).collect()));
            }
        }
        Ok(None)
    }

    /// Solves in rationals, by column generation. When no partition is worth its price, the prices prove that there is
    /// no solution (Farkas' lemma), and the bounds that have a price are the ones to blame.
    fn relax(&mut self, lower: &[usize], branch: &Branch<'a>) -> Result<Option<Relaxed>, Stopped> {
        let system = self.system;
        let mut simplex = Simplex::new();
        let add_row = |simplex: &mut Simplex, bound: &Bound, is_lower| {
            let given = branch.fixed.iter().filter(|it| includes(&it.features, &bound.features)).map(|it| it.size);
            simplex.add_row(bound.n.saturating_sub(given.sum()), is_lower);
        };
        let own = lower.iter().map(|&at| (&system.lower[at], true));
        let mut rows: Vec<_> = own.chain(branch.bounds.iter().map(|(bound, is_lower)| (bound, *is_lower))).collect();
        rows.iter().for_each(|&(bound, is_lower)| add_row(&mut simplex, bound, is_lower));
        let first_upper = rows.len();
        // An upper bound gets its row when the first partition counts towards it.
        let mut upper_rows = rustc_hash::FxHashMap::default();
        let mut columns: Vec<(Vec<Feature>, Vec<usize>)> = Vec::new();
        let mut arriving = branch.hints.clone();
        arriving.retain(|features| !branch.empty.iter().any(|combination| combination.covers(features)));
        loop {
            self.budget.check()?;
            for features in arriving.drain(..) {
                let mut counted: Vec<_> =
                    (0..first_upper).filter(|&row| includes(&features, &rows[row].0.features)).collect();
                for at in self.upper_bounds(&features) {
                    counted.push(*upper_rows.entry(at).or_insert_with(|| {
                        add_row(&mut simplex, &system.upper[at], false);
                        rows.push((&system.upper[at], false));
                        rows.len() - 1
                    }));
                }
                columns.push((features, counted));
            }
            let Some(prices) = simplex.prices() else { break };
            let worth = |counted: &[usize]| {
                let mut sum = Exact::ZERO;
                counted.iter().for_each(|&row| sum += &prices[row]);
                sum
            };
            let is_loose =
                |&row: &usize| if rows[row].1 { prices[row] < Exact::ZERO } else { prices[row] > Exact::ZERO };
            let best = columns.iter().enumerate().map(|(at, column)| (worth(&column.1), at)).max();
            if let Some(row) = (0..rows.len()).find(is_loose) {
                simplex.enter(Variable::Slack, &[row], rows[row].1);
            } else if let Some((_, at)) = best.filter(|best| best.0 > Exact::ZERO) {
                simplex.enter(Variable::Partition(at), &columns[at].1, false);
            } else {
                let priced = || rows.iter().zip(&prices).filter(|pair| *pair.1 != Exact::ZERO);
                let mut net = BTreeMap::<&[Feature], Exact>::new();
                priced().for_each(|(row, price)| *net.entry(&row.0.features).or_insert(Exact::ZERO) += price);
                let Some(features) = self.pricing.best(net, &branch.empty, self.budget)? else {
                    self.used.extend(priced().flat_map(|(row, _)| &row.0.premises));
                    return Ok(None);
                };
                arriving.push(features);
            }
        }
        let basic = simplex.basis.iter().enumerate().filter_map(|(row, variable)| match *variable {
            Variable::Partition(at) if *simplex.value(row) != Exact::ZERO => {
                Some((std::mem::take(&mut columns[at].0), simplex.value(row).clone()))
            }
            _ => None,
        });
        Ok(Some(Relaxed { sizes: basic.collect(), denominator: simplex.denominator }))
    }
}
