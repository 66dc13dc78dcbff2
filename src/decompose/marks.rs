//! A set of names that is emptied in constant time.

use crate::normalize::Name;

pub(crate) struct Marks {
    stamps: Vec<u32>,
    now: u32,
}

impl Marks {
    pub fn new(name_count: usize) -> Self {
        Self { stamps: vec![0; name_count], now: 1 }
    }

    /// Makes the set hold exactly these names.
    pub fn reset(&mut self, names: &[Name]) {
        self.now = self.now.checked_add(1).unwrap_or_else(|| {
            self.stamps.fill(0);
            1
        });
        self.extend(names.iter().copied());
    }

    pub fn extend(&mut self, names: impl IntoIterator<Item = Name>) {
        names.into_iter().for_each(|name| self.stamps[name.index()] = self.now);
    }

    /// Whether the name is new.
    #[inline]
    pub fn insert(&mut self, name: Name) -> bool {
        std::mem::replace(&mut self.stamps[name.index()], self.now) != self.now
    }

    #[inline]
    pub fn contains(&self, name: Name) -> bool {
        self.stamps[name.index()] == self.now
    }
}
