//! Step functions over an ordered line: sets of intervals, transition tables, languages by length.

/// A function that changes at finitely many keys. Neighbouring steps differ, so equal functions compare equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Steps<K, V> {
    first: V,
    /// Each value holds from its key on.
    changes: Vec<(K, V)>,
}

impl<K: Ord + Clone, V: PartialEq> Steps<K, V> {
    pub fn constant(value: V) -> Self {
        Self { first: value, changes: Vec::new() }
    }

    /// Sets the value from `key` on. Keys come in ascending order.
    pub fn push(&mut self, key: K, value: V) {
        if *self.changes.last().map_or(&self.first, |change| &change.1) != value {
            self.changes.push((key, value));
        }
    }

    pub fn at(&self, key: &K) -> &V {
        let passed = self.changes.partition_point(|change| change.0 <= *key);
        passed.checked_sub(1).map_or(&self.first, |last| &self.changes[last].1)
    }

    /// Each run of one value, with its first key and the key after its last. `None` is an open end.
    pub fn runs(&self) -> impl Iterator<Item = (Option<&K>, Option<&K>, &V)> {
        let starts =
            [(None, &self.first)].into_iter().chain(self.changes.iter().map(|(key, value)| (Some(key), value)));
        starts.enumerate().map(|(at, (from, value))| (from, self.changes.get(at).map(|next| &next.0), value))
    }

    pub fn map<W: PartialEq>(&self, mut f: impl FnMut(&V) -> W) -> Steps<K, W> {
        let mut result = Steps::constant(f(&self.first));
        for (key, value) in &self.changes {
            result.push(key.clone(), f(value));
        }
        result
    }

    /// The function that has `f` of the two values at each key.
    pub fn zip<U, W: PartialEq>(&self, other: &Steps<K, U>, mut f: impl FnMut(&V, &U) -> W) -> Steps<K, W> {
        let (mut left, mut right) = (&self.first, &other.first);
        let (mut lefts, mut rights) = (self.changes.iter().peekable(), other.changes.iter().peekable());
        let mut result = Steps::constant(f(left, right));
        while let Some(key) = lefts.peek().map(|l| &l.0).into_iter().chain(rights.peek().map(|r| &r.0)).min() {
            left = lefts.next_if(|change| change.0 == *key).map_or(left, |change| &change.1);
            right = rights.next_if(|change| change.0 == *key).map_or(right, |change| &change.1);
            result.push(key.clone(), f(left, right));
        }
        result
    }
}

/// A union of intervals.
pub(super) type Intervals<K> = Steps<K, bool>;

impl<K: Ord + Clone> Intervals<K> {
    /// The keys from `from` up to but without `to`.
    pub fn between(from: Option<K>, to: Option<K>) -> Self {
        let mut result = Self::constant(from.is_none());
        if !matches!((&from, &to), (Some(from), Some(to)) if from >= to) {
            result.changes.extend(from.map(|key| (key, true)).into_iter().chain(to.map(|key| (key, false))));
        }
        result
    }

    pub fn intervals(&self) -> impl Iterator<Item = (Option<&K>, Option<&K>)> {
        self.runs().filter(|run| *run.2).map(|(from, to, _)| (from, to))
    }
}

/// A Boolean operation on sets. None makes a member of what is in neither set, so results stay in their value space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    And,
    Or,
    Minus,
}

impl Operation {
    pub fn apply(self, left: bool, right: bool) -> bool {
        match self {
            Self::And => left && right,
            Self::Or => left || right,
            Self::Minus => left && !right,
        }
    }
}
