//! Merges modules by how much they overlap, as bin packing in which shared axioms take room only once.

use super::components::Run;
use crate::budget::{Budget, Stopped};

/// Packing compares each run with each group, so beyond this many groups the depth-first order has to do.
pub const MAX_GROUPS: usize = 256;

/// The limits on a group's size that are tried, as shares of all axioms.
const LIMITS: usize = 12;

/// How many runs of leaves to pack. The modules of single leaves pack best, but large ontologies cannot afford them.
pub fn run_count(axioms: usize) -> usize {
    (16_000_000 / axioms.max(1)).clamp(MAX_GROUPS, 4096)
}

/// A set of axioms as the non-zero words of a bit set, with their positions.
struct Sparse {
    words: Vec<(usize, u64)>,
    size: usize,
}

struct Group {
    words: Vec<u64>,
    size: usize,
    runs: Vec<usize>,
}

impl Group {
    fn growth(&self, set: &Sparse) -> usize {
        set.words.iter().map(|&(position, word)| (word & !self.words[position]).count_ones() as usize).sum()
    }
}

/// What a grouping is judged by: the size of the largest group times the square of the sizes' sum, much like `α·β²`.
/// The square keeps it from copying a large shared core for a small gain in the largest group.
fn cost_of_sizes(sizes: impl Iterator<Item = usize>) -> u128 {
    let (largest, total) = sizes.fold((0, 0), |(largest, total), size| (size.max(largest), total + size as u128));
    largest as u128 * total * total
}

/// The cost of any grouping of the runs.
pub fn cost(runs: &[Run], groups: &[Vec<usize>], axiom_bound: usize) -> u128 {
    let mut last_group_of = vec![usize::MAX; axiom_bound];
    cost_of_sizes(groups.iter().enumerate().map(|(number, group)| {
        let axioms = group.iter().flat_map(|&run| &runs[run].axioms);
        axioms.filter(|axiom| std::mem::replace(&mut last_group_of[axiom.index()], number) != number).count()
    }))
}

/// Shares the runs out among at most `count` groups.
pub fn group(runs: &[Run], count: usize, axiom_bound: usize, budget: &Budget) -> Result<Vec<Vec<usize>>, Stopped> {
    let (sets, total) = renumber(runs, axiom_bound);
    let mut order: Vec<usize> = (0..sets.len()).collect();
    order.sort_by_key(|&run| std::cmp::Reverse(sets[run].size));
    let least = sets[order[0]].size.max(total / count).max(1) as f64;
    let mut best: Option<(u128, Vec<Group>)> = None;
    for step in 0..LIMITS {
        budget.report("Merging modules", step, LIMITS)?;
        let limit = least * (total as f64 / least).powf((step as f64 + 0.5) / LIMITS as f64);
        let groups = pack(&sets, &order, count, total, limit as usize);
        let cost = cost_of_sizes(groups.iter().map(|group| group.size));
        if best.as_ref().is_none_or(|(least_cost, _)| cost < *least_cost) {
            best = Some((cost, groups));
        }
    }
    Ok(best.into_iter().flat_map(|(_, groups)| groups).map(|group| group.runs).collect())
}

/// Numbers the axioms in the order in which the runs meet them, which keeps each run within few words.
fn renumber(runs: &[Run], axiom_bound: usize) -> (Vec<Sparse>, usize) {
    let (mut numbers, mut total) = (vec![usize::MAX; axiom_bound], 0);
    let mut dense = vec![0u64; axiom_bound.div_ceil(64)];
    let sets = runs.iter().map(|run| {
        for axiom in &run.axioms {
            let number = &mut numbers[axiom.index()];
            if *number == usize::MAX {
                *number = total;
                total += 1;
            }
            dense[*number / 64] |= 1 << (*number % 64);
        }
        let words = dense.iter_mut().map(std::mem::take).enumerate().filter(|&(_, word)| word != 0).collect();
        Sparse { words, size: run.axioms.len() }
    });
    (sets.collect(), total)
}

/// Puts each run where it adds the fewest axioms, among the groups that stay within `limit`.
fn pack(sets: &[Sparse], order: &[usize], count: usize, total: usize, limit: usize) -> Vec<Group> {
    let empty = || Group { words: vec![0; total.div_ceil(64)], size: 0, runs: Vec::new() };
    let mut groups = vec![empty()];
    for &run in order {
        let set = &sets[run];
        let choices = groups.iter().enumerate().map(|(number, group)| {
            let growth = group.growth(set);
            let excess = if growth == 0 { 0 } else { (group.size + growth).saturating_sub(limit) };
            (excess, growth, group.size, number)
        });
        let Some((_, growth, _, number)) = choices.min() else { continue };
        let group = &mut groups[number];
        set.words.iter().for_each(|&(position, word)| group.words[position] |= word);
        group.size += growth;
        group.runs.push(run);
        if number + 1 == groups.len() && groups.len() < count {
            groups.push(empty());
        }
    }
    groups.retain(|group| !group.runs.is_empty());
    groups
}
