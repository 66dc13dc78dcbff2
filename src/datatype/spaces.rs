//! The disjoint value spaces of OWL 2, side by side, and a subset of each.

use std::array::from_fn;
use std::sync::Arc;

use num_bigint::BigInt;

use super::line::{Cut, Dense, Discrete};
use super::steps::{Intervals, Operation};
use super::value::Value;
use super::words::Words;

/// The datatype of sample values from outside the datatype map.
const OTHER: &str = "urn:alcove:other";

/// A space of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wordlike {
    Text,
    Uri,
    Hex,
    Base64,
}

impl Wordlike {
    pub const ALL: [Self; 4] = [Self::Text, Self::Uri, Self::Hex, Self::Base64];

    fn value(self, (text, tag): (String, String)) -> Value {
        let bytes = || text.chars().map(|letter| letter as u8).collect();
        match self {
            Self::Hex => Value::Hex(bytes()),
            Self::Base64 => Value::Base64(bytes()),
            Self::Text => Value::Text(text.into(), tag.into()),
            Self::Uri => Value::Uri(text.into()),
        }
    }
}

/// A set that datatypes and facets can describe. The default is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Spaces {
    pub discrete: [Intervals<BigInt>; 4],
    pub dense: [Intervals<Cut>; 5],
    pub words: [Words; 4],
    pub xml: bool,
    /// The data domain may be larger than the datatype map. No facet tells the other values apart.
    pub other: bool,
}

impl Spaces {
    pub fn combine(&self, other: &Self, operation: Operation) -> Self {
        let apply = |left: &bool, right: &bool| operation.apply(*left, *right);
        Self {
            discrete: from_fn(|at| self.discrete[at].zip(&other.discrete[at], apply)),
            dense: from_fn(|at| self.dense[at].zip(&other.dense[at], apply)),
            words: from_fn(|at| self.words[at].combine(&other.words[at], operation)),
            xml: operation.apply(self.xml, other.xml),
            other: operation.apply(self.other, other.other),
        }
    }

    pub fn contains(&self, value: &Value) -> bool {
        let binary =
            |space: Wordlike, bytes: &[u8]| self.words[space as usize].contains(bytes.iter().map(|&b| b.into()), "");
        match value {
            Value::Text(text, tag) => self.words[Wordlike::Text as usize].contains(text.chars(), tag),
            Value::Uri(text) => self.words[Wordlike::Uri as usize].contains(text.chars(), ""),
            Value::Hex(bytes) => binary(Wordlike::Hex, bytes),
            Value::Base64(bytes) => binary(Wordlike::Base64, bytes),
            Value::Xml(_) => self.xml,
            Value::Opaque(..) => self.other,
            _ => {
                Discrete::locate(value).is_some_and(|(line, key)| *self.discrete[line as usize].at(&key))
                    || Dense::locate(value).is_some_and(|(line, cut)| *self.dense[line as usize].at(&cut))
            }
        }
    }

    /// The number of members, or `bound` if that is less.
    pub fn count(&self, bound: u64) -> u64 {
        if self.xml || self.other {
            return bound;
        }
        let lines = self.discrete.iter().map(Discrete::count).chain(self.dense.iter().map(Dense::count));
        lines.chain(self.words.iter().map(|words| words.count(bound))).fold(0, u64::saturating_add).min(bound)
    }

    /// Up to `wanted` members. With an unknown `datatype`, values outside the map come first and are said to have it.
    pub fn sample(&self, wanted: usize, datatype: Option<&Arc<str>>) -> Vec<Value> {
        let others = |datatype: Arc<str>| {
            (1..=wanted).map(move |n| Value::Opaque(format!("value {n}").into(), datatype.clone()))
        };
        if let Some(datatype) = datatype.filter(|_| self.other) {
            return others(datatype.clone()).collect();
        }
        let discrete = Discrete::ALL.into_iter().flat_map(|line| line.members(&self.discrete[line as usize]));
        let dense = Dense::ALL.into_iter().flat_map(|line| line.members(&self.dense[line as usize]));
        let words = Wordlike::ALL
            .into_iter()
            .flat_map(|space| self.words[space as usize].sample(wanted).into_iter().map(move |word| space.value(word)));
        let xml = (1..=wanted).take_while(|_| self.xml).map(|n| Value::Xml(n.to_string().into()));
        discrete
            .chain(dense)
            .chain(words)
            .chain(xml)
            .chain(others(OTHER.into()).take_while(|_| self.other))
            .take(wanted)
            .collect()
    }
}
