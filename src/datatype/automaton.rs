//! Minimal deterministic automata over characters: Boolean operations, and counting and listing words by length.

use std::hash::Hash;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::steps::{Operation, Steps};

/// No word longer than this is written out as a sample.
const LONGEST_SAMPLE: u64 = 100_000;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct State {
    accepts: bool,
    /// By code point. `None` where no word can be completed.
    next: Steps<u32, Option<u32>>,
}

/// A regular language. States are numbered as they are first reached from state 0, so equal languages compare equal.
/// The empty language has no state.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Automaton(Arc<[State]>);

impl Automaton {
    /// The automaton whose states are all that `step` reaches from `start`, unless there are more than `limit`.
    pub fn explore<S: Hash + Eq + Clone>(
        start: S,
        limit: usize,
        step: impl FnMut(&S) -> (bool, Steps<u32, Option<S>>),
    ) -> Option<Self> {
        reachable(start, limit, step).map(|states| Self::minimal(&states))
    }

    /// Moore's refinement, with the states that accept nothing left out.
    fn minimal(states: &[State]) -> Self {
        let mut classes: Vec<Option<u32>> = vec![None; states.len()];
        let mut count = 0;
        let signature = |state: &State, classes: &[Option<u32>]| State {
            accepts: state.accepts,
            next: state.next.map(|next| classes[(*next)? as usize]),
        };
        let dead = State { accepts: false, next: Steps::constant(None) };
        loop {
            let mut signatures = IndexSet::with_hasher(FxBuildHasher);
            let refined = states.iter().map(|state| signature(state, &classes));
            classes = refined.map(|state| (state != dead).then(|| signatures.insert_full(state).0 as u32)).collect();
            if signatures.len() == count {
                // The classes are as before and numbered as before, so the signatures are the states of the quotient.
                let step = |&class: &u32| (signatures[class as usize].accepts, signatures[class as usize].next.clone());
                return Self(
                    classes[0].and_then(|start| reachable(start, usize::MAX, step)).unwrap_or_default().into(),
                );
            }
            count = signatures.len();
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn accepts(&self, word: impl IntoIterator<Item = char>) -> bool {
        let step = |state: u32, letter: char| *self.0[state as usize].next.at(&letter.into());
        !self.is_empty() && word.into_iter().try_fold(0, step).is_some_and(|state| self.0[state as usize].accepts)
    }

    pub fn combine(&self, other: &Self, operation: Operation) -> Self {
        if self.is_empty() || other.is_empty() || self == other {
            let keeps = operation.apply(!self.is_empty(), !other.is_empty());
            return if keeps { self.max(other).clone() } else { Self::default() };
        }
        let dead = State { accepts: false, next: Steps::constant(None) };
        let step = |&(left, right): &(Option<u32>, Option<u32>)| {
            let left = left.map_or(&dead, |state| &self.0[state as usize]);
            let right = right.map_or(&dead, |state| &other.0[state as usize]);
            (operation.apply(left.accepts, right.accepts), left.next.zip(&right.next, |&l, &r| l.or(r).map(|_| (l, r))))
        };
        Self::explore((Some(0), Some(0)), usize::MAX, step).expect("there is no limit")
    }

    /// The transitions of a state, as ranges of code points.
    fn edges(&self, state: usize) -> impl Iterator<Item = (std::ops::Range<u32>, usize)> {
        self.0[state].next.runs().filter_map(|(from, to, next)| Some((*from?..*to?, (*next)? as usize)))
    }

    /// From the number of words that end in each state, the same for words one letter longer.
    fn extend(&self, words: &[u64]) -> Vec<u64> {
        let mut longer = vec![0u64; words.len()];
        for (state, &count) in words.iter().enumerate().filter(|(_, count)| **count > 0) {
            for (letters, next) in self.edges(state) {
                longer[next] = longer[next].saturating_add(count.saturating_mul(letters.len() as u64));
            }
        }
        longer
    }

    /// How many words of a length end in each state. Great lengths are reached by squaring.
    fn words_of_length(&self, mut length: u64) -> Vec<u64> {
        let size = self.0.len();
        let only = |state| (0..size).map(|other| u64::from(other == state)).collect::<Vec<_>>();
        if length <= 64 * (size as u64).pow(2) {
            return (0..length).fold(only(0), |words, _| self.extend(&words));
        }
        let times = |row: &[u64], matrix: &[Vec<u64>]| -> Vec<u64> {
            let paths = |to: usize| row.iter().zip(matrix).map(move |(count, next)| count.saturating_mul(next[to]));
            (0..size).map(|to| paths(to).fold(0, u64::saturating_add)).collect()
        };
        let mut power: Vec<_> = (0..size).map(|state| self.extend(&only(state))).collect();
        let mut words = only(0);
        while length > 0 {
            if length % 2 == 1 {
                words = times(&words, &power);
            }
            power = power.iter().map(|row| times(row, &power)).collect();
            length /= 2;
        }
        words
    }

    /// The number of words whose length is in the range, or `bound` if that is less.
    pub fn count(&self, lengths: std::ops::Range<u64>, bound: u64) -> u64 {
        let size = self.0.len() as u64;
        let mut words = self.words_of_length(lengths.start);
        let mut total = 0u64;
        for length in lengths.clone() {
            if total >= bound || words.iter().all(|&count| count == 0) {
                break;
            }
            // A path this long has a loop, and so there is a word among any `size` lengths in a row.
            if length >= size && (lengths.end - length) / size > bound {
                return bound;
            }
            let accepted = words.iter().zip(self.0.iter()).filter(|(_, state)| state.accepts);
            total = accepted.fold(total, |total, (&count, _)| total.saturating_add(count));
            words = self.extend(&words);
        }
        total.min(bound)
    }

    /// Up to `wanted` words whose length is in the range, the shortest first.
    pub fn sample(&self, lengths: std::ops::Range<u64>, wanted: usize) -> Vec<String> {
        let mut words = Vec::new();
        // `finishes[k][q]`: some word of length `k` is accepted from `q`.
        let mut finishes = vec![self.0.iter().map(|state| state.accepts).collect::<Vec<_>>()];
        for length in 0..lengths.end.min(LONGEST_SAMPLE) {
            let last = &finishes[length as usize];
            if words.len() >= wanted || !last.contains(&true) {
                break;
            }
            if length >= lengths.start && last[0] {
                self.spell(&finishes, wanted, &mut words);
            }
            finishes.push((0..last.len()).map(|state| self.edges(state).any(|(_, next)| last[next])).collect());
        }
        words
    }

    /// Adds the words of the greatest length that `finishes` covers, until there are `wanted`.
    fn spell(&self, finishes: &[Vec<bool>], wanted: usize, words: &mut Vec<String>) {
        let choices = |state: usize, left: usize| {
            // Letters from `a` on come first, since they read best.
            let parts = [u32::from('a')..u32::MAX, 0..u32::from('a')].into_iter().flat_map(move |part| {
                let useful = self.edges(state).filter(move |edge| left > 0 && finishes[left - 1][edge.1]);
                useful.map(move |(letters, next)| (letters.start.max(part.start)..letters.end.min(part.end), next))
            });
            parts.flat_map(|(letters, next)| letters.filter_map(char::from_u32).map(move |letter| (letter, next)))
        };
        let mut word = String::new();
        let mut stack = vec![choices(0, finishes.len() - 1)];
        while words.len() < wanted && !stack.is_empty() {
            let depth = stack.len();
            if depth == finishes.len() {
                words.push(word.clone());
            }
            if let Some((letter, next)) = stack[depth - 1].next() {
                word.push(letter);
                stack.push(choices(next, finishes.len() - 1 - depth));
            } else {
                word.pop();
                stack.pop();
            }
        }
    }
}

fn reachable<S: Hash + Eq + Clone>(
    start: S,
    limit: usize,
    mut step: impl FnMut(&S) -> (bool, Steps<u32, Option<S>>),
) -> Option<Vec<State>> {
    let mut found = IndexSet::with_hasher(FxBuildHasher);
    found.insert(start);
    let mut states = Vec::new();
    while let Some(state) = found.get_index(states.len()) {
        let (accepts, next) = step(state);
        states.push(State { accepts, next: next.map(|next| Some(found.insert_full(next.clone()?).0 as u32)) });
        if found.len() > limit {
            return None;
        }
    }
    Some(states)
}
