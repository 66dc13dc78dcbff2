//! Cheap reasoning by cases, from both sides.
//!
//! *Guessing* settles every doubt one way in a copy of the graph. Where no clash follows, that is a model, and what is
//! not in it is no subsumer. *Splitting* gives each disjunct a context of its own, and what all of them share is a
//! subsumer. In most real ontologies few disjunctions matter, and the two bounds meet.

mod copy;
mod guess;
mod split;

use rustc_hash::{FxHashMap, FxHashSet};

use super::audit::Audit;
use super::directed::Run;
use super::fuel::{Fuel, Halt};
use super::horn::Worker;
use crate::normalize::{ClauseId, Name};

/// What has been learnt about the contexts with one core.
#[derive(Default)]
struct Experience {
    /// The disjuncts that clash with the core.
    refuted: Vec<Name>,
    /// The disjuncts that were chosen when a clash came, once for each time.
    suspect: Vec<Name>,
    /// The names that were in every model, sorted.
    stubborn: Option<Vec<Name>>,
}

pub(super) struct Cases<'a, 'r> {
    run: &'r mut Run<'a>,
    worker: &'r mut Worker<'a>,
    audit: &'r mut Audit<'a>,
    fuel: Fuel<'a>,
    experiences: FxHashMap<Box<[Name]>, Experience>,
    /// The disjuncts that clash with the body of their clause.
    refuted: FxHashSet<(ClauseId, Name)>,
}

/// Narrows a sorted set down to what is also among `names`. `None` is the set of all names.
fn intersect(set: &mut Option<Vec<Name>>, names: &[Name]) {
    let mut names = names.to_vec();
    names.retain(|name| set.as_ref().is_none_or(|set| set.binary_search(name).is_ok()));
    names.sort_unstable();
    *set = Some(names);
}

impl<'a, 'r> Cases<'a, 'r> {
    pub fn new(run: &'r mut Run<'a>, worker: &'r mut Worker<'a>, audit: &'r mut Audit<'a>, fuel: Fuel<'a>) -> Self {
        Self { run, worker, audit, fuel, experiences: FxHashMap::default(), refuted: FxHashSet::default() }
    }

    /// Guesses for as long as that pays well, then splits, and ends when a guess after a split pays little.
    pub fn reason(&mut self) -> Result<(), Halt> {
        self.split_clauses()?;
        let (mut before, mut has_split) = (usize::MAX, false);
        while !self.run.is_done() {
            self.run.report()?;
            self.guess()?;
            let left = self.work_left();
            if has_split && left >= before - before / 8 {
                break;
            }
            has_split = left > before / 2;
            if has_split {
                self.split_contexts()?;
            }
            before = left;
        }
        Ok(())
    }

    /// About how many tests a tableau would still have to make.
    fn work_left(&self) -> usize {
        let tests = |&goal: &Name| self.run.saturation.possible(goal).map_or(4, |possible| possible.len().min(3));
        self.run.open_goals().iter().map(tests).sum()
    }
}
