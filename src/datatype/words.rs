//! Sets of words with a language tag, bounded in length and matched by patterns: strings, IRIs and binaries.

use std::collections::BTreeMap;
use std::ops::Range;

use super::automaton::Automaton;
use super::steps::{Intervals, Operation, Steps};

/// For each length, a language of which the words of that length count. Lengths stay out of the automata, where
/// `maxLength 65535` would take as many states.
type Texts = Steps<u64, Automaton>;

/// Disjoint sets of tags, each with its texts. A word without a language has the empty tag.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Words(BTreeMap<Texts, Automaton>);

fn pieces(texts: &Texts) -> impl Iterator<Item = (Range<u64>, &Automaton)> {
    let runs = texts.runs().filter(|run| !run.2.is_empty());
    runs.map(|(from, to, language)| (*from.unwrap_or(&0)..*to.unwrap_or(&u64::MAX), language))
}

impl Words {
    pub fn new(tags: &Automaton, lengths: &Intervals<u64>, texts: &Automaton) -> Self {
        let mut words = Self::default();
        words.add(tags.clone(), lengths.map(|&inside| if inside { texts.clone() } else { Automaton::default() }));
        words
    }

    fn add(&mut self, tags: Automaton, texts: Texts) {
        if !tags.is_empty() && pieces(&texts).next().is_some() {
            let all = self.0.entry(texts).or_default();
            *all = all.combine(&tags, Operation::Or);
        }
    }

    pub fn contains(&self, text: impl Iterator<Item = char> + Clone, tag: &str) -> bool {
        let texts = self.0.iter().find(|(_, tags)| tags.accepts(tag.chars()));
        texts.is_some_and(|(texts, _)| texts.at(&(text.clone().count() as u64)).accepts(text))
    }

    pub fn combine(&self, other: &Self, operation: Operation) -> Self {
        let mut result = Self::default();
        for (left, left_tags) in &self.0 {
            for (right, right_tags) in &other.0 {
                let shared = left_tags.combine(right_tags, Operation::And);
                if !shared.is_empty() {
                    result.add(shared, left.zip(right, |left, right| left.combine(right, operation)));
                }
            }
        }
        for (one, rest, kept) in
            [(self, other, operation.apply(true, false)), (other, self, operation.apply(false, true))]
        {
            for (texts, tags) in one.0.iter().filter(|_| kept) {
                let alone = rest.0.values().fold(tags.clone(), |tags, shared| tags.combine(shared, Operation::Minus));
                result.add(alone, texts.clone());
            }
        }
        result
    }

    /// The number of members if it is below `bound`, and otherwise some number that is not.
    pub fn count(&self, bound: u64) -> u64 {
        let cells = self.0.iter().flat_map(|(texts, tags)| {
            let tags = tags.count(0..u64::MAX, bound);
            pieces(texts).map(move |(lengths, language)| language.count(lengths, bound).saturating_mul(tags))
        });
        cells.fold(0, u64::saturating_add)
    }

    /// Up to `wanted` members, as text and tag.
    pub fn sample(&self, wanted: usize) -> Vec<(String, String)> {
        let mut members = Vec::new();
        for (texts, tags) in &self.0 {
            for (lengths, language) in pieces(texts) {
                let missing = wanted - members.len();
                let texts = language.sample(lengths, missing);
                let tags = tags.sample(0..u64::MAX, missing.div_ceil(texts.len().max(1)));
                let pairs = tags.iter().flat_map(|tag| texts.iter().map(move |text| (text.clone(), tag.clone())));
                members.extend(pairs.take(missing));
            }
        }
        members
    }
}
