//! Branch and price: whole-number sizes for the partitions that meet one group of lower bounds.

use std::collections::BTreeMap;

use super::exact::Exact;
use super::groups::Solver;
use super::simplex::{Simplex, Variable};
use super::system::{Bound, Combination, Constraint, Feature, Features, Partition, Premises, includes};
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

    /// Ways to go on, the most promising last: take the whole part of every size, or one element of a large partition.
    fn roundings<'a>(&self, branch: &Branch<'a>) -> Vec<Branch<'a>> {
        let mut sizes: Vec<_> = self.sizes.iter().collect();
        sizes.sort_by_key(|it| &it.1);
        let largest = &sizes[sizes.len().saturating_sub(3)..];
        let singles = largest.iter().map(|it| vec![Partition { features: it.0.clone(), size: 1 }]);
        let ways = singles.chain([self.rounded_down().collect()]).filter(|taken| !taken.is_empty());
        ways.map(|taken| Branch { fixed: [&branch.fixed[..], &taken].concat(), ..branch.clone() }).collect()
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
        let mut stack = vec![Branch::default()];
        let mut fractional = 0usize;
        while let Some(mut branch) = stack.pop() {
            let Some(relaxed) = self.relax(lower, &branch)? else { continue };
            branch.hints = relaxed.sizes.iter().map(|it| it.0.clone()).collect();
            if let Some(no_good) = self.broken_no_good(&branch) {
                self.used.extend(&no_good.premises);
                for combination in &no_good.on {
                    stack.push(Branch { empty: [&branch.empty[..], &[combination]].concat(), ..branch.clone() });
                }
            } else if let Some(features) = relaxed.fractional() {
                fractional += 1;
                if fractional.is_power_of_two()
                    && let Some(partitions) = self.dive(lower, &branch, &relaxed)?
                {
                    return Ok(Some(partitions));
                }
                let below = relaxed.count(&features).0;
                for (n, is_lower) in [(below, false), (below + 1, true)] {
                    let mut child = branch.clone();
                    child.bounds.retain(|(bound, side)| (&bound.features, *side) != (&features, is_lower));
                    child.bounds.push((Bound { n, features: features.clone(), premises: Premises::new() }, is_lower));
                    stack.push(child);
                }
            } else {
                return Ok(Some(relaxed.rounded_down().collect()));
            }
        }
        Ok(None)
    }

    fn broken_no_good(&self, branch: &Branch<'_>) -> Option<&'a Constraint<Vec<Combination>>> {
        let used = || branch.hints.iter().chain(branch.fixed.iter().map(|partition| &partition.features));
        let is_inhabited = |combination: &Combination| used().any(|features| combination.covers(features));
        self.system.no_goods.iter().find(|no_good| no_good.on.iter().all(is_inhabited))
    }

    /// Looks for a solution by rounding some sizes and solving for the rest, again and again. Branching moves a size
    /// by one at a time, so this is much faster where it succeeds. Its failure proves nothing.
    fn dive(
        &mut self,
        lower: &[usize],
        start: &Branch<'a>,
        relaxed: &Relaxed,
    ) -> Result<Option<Vec<Partition>>, Stopped> {
        let blamed = (self.used.clone(), self.pricing.used.clone());
        let mut stack = relaxed.roundings(start);
        for _ in 0..4 * relaxed.sizes.len() {
            let Some(mut branch) = stack.pop() else { break };
            let Some(rest) = self.relax(lower, &branch)? else { continue };
            branch.hints = rest.sizes.iter().map(|it| it.0.clone()).collect();
            if rest.fractional().is_some() {
                stack.extend(rest.roundings(&branch));
            } else if self.broken_no_good(&branch).is_none() {
                return Ok(Some(rest.rounded_down().chain(branch.fixed).collect()));
            }
        }
        (self.used, self.pricing.used) = blamed;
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
