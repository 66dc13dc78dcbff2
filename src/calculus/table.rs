//! Two flat containers: lists by key, and an arena that threads can share.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

/// A list of items for each key, end to end in one array.
pub(super) struct Table<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy> Table<T> {
    /// Sorts entries by their key, which is less than `keys`. Entries with one key keep their order.
    pub fn new(keys: usize, entries: &[(u32, T)]) -> Self {
        let Some(&(_, filler)) = entries.first() else { return Self { starts: Vec::new(), items: Vec::new() } };
        let mut starts = vec![0; keys + 1];
        entries.iter().for_each(|&(key, _)| starts[key as usize] += 1);
        (0..keys).for_each(|key| starts[key + 1] += starts[key]);
        let mut items = vec![filler; entries.len()];
        for &(key, item) in entries.iter().rev() {
            starts[key as usize] -= 1;
            items[starts[key as usize] as usize] = item;
        }
        Self { starts, items }
    }

    #[inline]
    pub fn get(&self, key: u32) -> &[T] {
        match self.starts.get(key as usize..key as usize + 2) {
            Some(&[start, end]) => &self.items[start as usize..end as usize],
            _ => &[],
        }
    }
}

/// A vector that grows through a shared reference, because its items never move.
pub(super) struct Arena<T> {
    /// Four segments of each size, so that at most a fifth of the slots is unused.
    segments: Box<[OnceLock<Segment<T>>]>,
    len: AtomicU32,
}

type Segment<T> = Box<[OnceLock<T>]>;

/// The segment of a position, that segment's length, and the offset in it.
#[inline]
fn locate(position: u32) -> (usize, usize, usize) {
    let shifted = position + 32;
    let bits = shifted.ilog2() - 2;
    (((bits - 3) * 4 + (shifted >> bits & 3)) as usize, 1 << bits, (shifted & ((1 << bits) - 1)) as usize)
}

impl<T> Arena<T> {
    pub fn new() -> Self {
        Self { segments: (0..=locate(u32::MAX - 32).0).map(|_| OnceLock::new()).collect(), len: AtomicU32::new(0) }
    }

    pub fn push(&self, item: T) -> u32 {
        let position = self.len.fetch_add(1, Ordering::Relaxed);
        let (segment, len, offset) = locate(position);
        self.segments[segment].get_or_init(|| (0..len).map(|_| OnceLock::new()).collect())[offset].get_or_init(|| item);
        position
    }

    #[inline]
    pub fn get(&self, position: u32) -> &T {
        let (segment, _, offset) = locate(position);
        self.segments[segment].get().and_then(|slots| slots[offset].get()).expect("a position that `push` returned")
    }

    pub fn len(&self) -> usize {
        self.len.load(Ordering::Relaxed) as usize
    }
}
