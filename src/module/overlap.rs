//! Merges modules by how much they overlap, as bin packing in which a shared class takes room only once.
//!
//! A smaller largest component (`α`) costs more repeated classes (`β`). The more components are asked for, the more
//! repetition is allowed, and within that allowance the largest is made as small as it can be.

use super::components::Run;
use crate::budget::{Budget, Stopped};

/// Packing compares each run with each group, so beyond this many groups the depth-first order has to do.
pub const MAX_GROUPS: usize = 256;

/// The steps of the bisection that finds the limit on a group's size.
const STEPS: usize = 7;

/// How many runs of leaves to pack. The modules of single leaves pack best, but large ontologies cannot afford them.
pub fn run_count(classes: usize) -> usize {
    (16_000_000 / classes.max(1)).clamp(MAX_GROUPS, 4096)
}

/// For each group, the positions of its runs.
pub type Grouping = Vec<Vec<usize>>;

/// A set of classes as the non-zero words of a bit set, with their positions.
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

    fn add(&mut self, run: usize, set: &Sparse) {
        self.size += self.growth(set);
        set.words.iter().for_each(|&(position, word)| self.words[position] |= word);
        self.runs.push(run);
    }
}

/// Runs to be shared out among at most `count` groups.
pub struct Packing {
    sets: Vec<Sparse>,
    classes: usize,
    count: usize,
    /// The most classes, summed over the groups, that are acceptable.
    allowance: usize,
}

impl Packing {
    /// Numbers the classes in the order in which the runs meet them, which keeps each run within few words.
    pub fn new(runs: &[Run], count: usize, class_count: usize) -> Self {
        let (mut numbers, mut classes) = (vec![usize::MAX; class_count], 0);
        let mut dense = vec![0u64; class_count.div_ceil(64)];
        let sets = runs.iter().map(|run| {
            for class in &run.reached {
                let number = &mut numbers[class.index()];
                if *number == usize::MAX {
                    *number = classes;
                    classes += 1;
                }
                dense[*number / 64] |= 1 << (*number % 64);
            }
            let words = dense.iter_mut().map(std::mem::take).enumerate().filter(|&(_, word)| word != 0).collect();
            Sparse { words, size: run.reached.len() }
        });
        let sets = sets.collect();
        // Each doubling of the number of groups allows a sixteenth of the classes to be repeated.
        Self { sets, classes, count, allowance: (classes as f64 * (1.0 + (count as f64).log2() / 16.0)) as usize }
    }

    /// Allows as much repetition as another grouping has.
    pub fn allow_as_much_as(&mut self, grouping: &Grouping) {
        self.allowance = self.cost(grouping).0;
    }

    fn empty(&self) -> Group {
        Group { words: vec![0; self.classes.div_ceil(64)], size: 0, runs: Vec::new() }
    }

    /// Less is better: first to stay within the allowance, then to have a small largest group.
    pub fn cost(&self, grouping: &Grouping) -> (usize, usize) {
        let sizes = grouping.iter().map(|runs| {
            let mut group = self.empty();
            runs.iter().for_each(|&run| group.add(run, &self.sets[run]));
            group.size
        });
        let (total, largest) = sizes.fold((0, 0), |(total, largest), size| (total + size, size.max(largest)));
        (total.max(self.allowance), largest)
    }

    /// The best grouping that bisection on the size limit finds.
    pub fn by_overlap(&self, budget: &Budget) -> Result<Grouping, Stopped> {
        let mut order: Vec<usize> = (0..self.sets.len()).collect();
        order.sort_by_key(|&run| std::cmp::Reverse(self.sets[run].size));
        let (mut low, mut high) = ((self.classes / self.count).max(1), self.classes);
        let mut best = vec![order.clone()];
        for step in 0..STEPS {
            budget.report("Merging modules", step, STEPS)?;
            let limit = (low as f64 * high as f64).sqrt() as usize;
            let grouping = self.pack(&order, limit);
            let cost = self.cost(&grouping);
            *(if cost.0 > self.allowance { &mut low } else { &mut high }) = limit;
            if cost < self.cost(&best) {
                best = grouping;
            }
        }
        Ok(best)
    }

    /// Puts each run where it adds the fewest classes, among the groups that stay within `limit`.
    fn pack(&self, order: &[usize], limit: usize) -> Grouping {
        let mut groups = vec![self.empty()];
        for &run in order {
            let choices = groups.iter().enumerate().map(|(number, group)| {
                let growth = group.growth(&self.sets[run]);
                let excess = if growth == 0 { 0 } else { (group.size + growth).saturating_sub(limit) };
                (excess, growth, group.size, number)
            });
            let number = choices.min().map_or(0, |choice| choice.3);
            groups[number].add(run, &self.sets[run]);
            if number + 1 == groups.len() && groups.len() < self.count {
                groups.push(self.empty());
            }
        }
        groups.into_iter().map(|group| group.runs).filter(|runs| !runs.is_empty()).collect()
    }
}
