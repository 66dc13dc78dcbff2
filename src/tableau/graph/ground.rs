//! No-goods about particular nodes. Each lasts as long as the nodes and edges that it speaks of.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{FactId, Node};
use crate::tableau::Lit;

/// When there are this many, the longer half goes.
const MOST: usize = 10_000;

#[derive(Clone, Debug, Default)]
pub struct GroundNogood {
    /// These cannot all hold. The first two are watched. There are none once the no-good has lapsed.
    pub members: Vec<(Node, Lit)>,
    /// The facts of other kinds that it takes for granted.
    pub context: Vec<FactId>,
    /// The newest fact without which it says nothing.
    pub floor: Option<FactId>,
}

#[derive(Clone, Debug, Default)]
pub struct GroundNogoods {
    pub nogoods: Vec<GroundNogood>,
    pub watches: FxHashMap<(Node, Lit), Vec<u32>>,
    by_floor: BinaryHeap<(Option<FactId>, u32)>,
}

impl GroundNogoods {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.by_floor.is_empty()
    }

    pub fn add(&mut self, nogood: GroundNogood) {
        if self.nogoods.len() >= MOST {
            let mut kept = std::mem::take(self).nogoods;
            kept.retain(|it| !it.members.is_empty());
            kept.reverse();
            kept.sort_by_key(|it| it.members.len());
            kept.into_iter().take(MOST / 2).for_each(|it| self.add(it));
        }
        let number = self.nogoods.len() as u32;
        nogood.members.iter().take(2).for_each(|&member| self.watches.entry(member).or_default().push(number));
        self.by_floor.push((nogood.floor, number));
        self.nogoods.push(nogood);
    }

    /// The trail has been cut back to before this fact.
    #[inline]
    pub(super) fn forget_from(&mut self, fact: FactId) {
        while let Some(&(floor, number)) = self.by_floor.peek()
            && floor >= Some(fact)
        {
            self.by_floor.pop();
            self.nogoods[number as usize] = GroundNogood::default();
            if self.is_empty() {
                *self = Self::default();
            }
        }
    }
}
