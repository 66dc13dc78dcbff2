//! One list for each item, end to end in one array.

use super::Item;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Lists<T> {
    starts: Vec<u32>,
    entries: Vec<T>,
}

impl<T: Item> Lists<T> {
    /// Groups `(owner, entry)` pairs by owner, keeping their order.
    pub fn new(count: usize, pairs: impl Iterator<Item = (T, T)> + Clone) -> Self {
        let mut starts = vec![0u32; count + 2];
        pairs.clone().for_each(|(owner, _)| starts[owner.number() + 2] += 1);
        for index in 1..starts.len() {
            starts[index] += starts[index - 1];
        }
        let mut entries = vec![T::at(0); starts[count + 1] as usize];
        for (owner, entry) in pairs {
            let next = &mut starts[owner.number() + 1];
            entries[*next as usize] = entry;
            *next += 1;
        }
        Self { starts, entries }
    }

    #[inline]
    pub fn of(&self, owner: T) -> &[T] {
        &self.entries[self.starts[owner.number()] as usize..self.starts[owner.number() + 1] as usize]
    }
}
