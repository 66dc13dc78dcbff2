//! The lookup table of one label: open addressing, where entries leave in the reverse order of their coming.

use super::FactId;

const EMPTY: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Slot {
    key: u32,
    fact: FactId,
}

const VACANT: Slot = Slot { key: EMPTY, fact: FactId(0) };

/// Maps keys to facts. Keys that differ only in the lowest bit are found in one search.
#[derive(Clone, Debug)]
pub struct Table {
    slots: Box<[Slot]>,
    shift: u32,
    len: u32,
}

impl Default for Table {
    fn default() -> Self {
        Self { slots: [VACANT; 16].into(), shift: 28, len: 0 }
    }
}

impl Table {
    #[inline]
    fn home(&self, key: u32) -> usize {
        ((key >> 1).wrapping_mul(0x9E37_79B1) >> self.shift) as usize
    }

    /// The position of the key, or of the vacant slot where it would go.
    #[inline]
    fn position(&self, key: u32) -> usize {
        let mut position = self.home(key);
        while self.slots[position].key != key && self.slots[position].key != EMPTY {
            position = (position + 1) & (self.slots.len() - 1);
        }
        position
    }

    #[inline]
    pub fn get(&self, key: u32) -> Option<FactId> {
        let slot = self.slots[self.position(key)];
        (slot.key == key).then_some(slot.fact)
    }

    /// The fact of the key, or failing that the fact of `key ^ 1`.
    #[inline]
    pub fn get_either(&self, key: u32) -> Value {
        let (mut position, mut value) = (self.home(key), Value::Unknown);
        loop {
            let slot = self.slots[position];
            if slot.key == key {
                return Value::True(slot.fact);
            } else if slot.key == EMPTY {
                return value;
            } else if slot.key == key ^ 1 {
                value = Value::False(slot.fact);
            }
            position = (position + 1) & (self.slots.len() - 1);
        }
    }

    /// Adds a key that is not there, with a fact newer than all the others.
    #[inline]
    pub fn push(&mut self, key: u32, fact: FactId) {
        self.len += 1;
        if self.len as usize * 2 > self.slots.len() {
            self.grow();
        }
        self.slots[self.position(key)] = Slot { key, fact };
    }

    /// Takes back the newest key. No search has had to pass its slot, so emptying that is enough.
    #[inline]
    pub fn pop(&mut self, key: u32) {
        self.len -= 1;
        self.slots[self.position(key)] = VACANT;
    }

    #[cold]
    fn grow(&mut self) {
        let mut entries: Vec<Slot> = self.slots.iter().copied().filter(|slot| slot.key != EMPTY).collect();
        entries.sort_unstable_by_key(|slot| slot.fact);
        let doublings = if self.slots.len() < 256 { 2 } else { 1 };
        self.slots = vec![VACANT; self.slots.len() << doublings].into();
        self.shift -= doublings;
        for slot in entries {
            self.slots[self.position(slot.key)] = slot;
        }
    }
}

/// What a node is known to be, as to one concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    /// This fact states the concept.
    True(FactId),
    /// This fact states its complement.
    False(FactId),
    Unknown,
}
