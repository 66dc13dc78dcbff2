//! From a conjunction of names to its context.

use hashbrown::HashTable;

use super::{ContextId, Observer, Worker};
use crate::normalize::Name;

/// The cache is emptied when it holds this many names.
const CACHED_NAMES: usize = 1 << 20;

/// The conjunctions that a worker has looked up, before their reduction.
#[derive(Default)]
pub(super) struct Cores {
    /// The start and end of a conjunction in `names`, its hash, and its context.
    known: HashTable<(u32, u32, u32, ContextId)>,
    names: Vec<Name>,
    core: Vec<Name>,
    reached: Vec<Name>,
}

fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl<O: Observer> Worker<'_, O> {
    /// The context for a conjunction of names.
    pub fn context_with(&mut self, names: impl Iterator<Item = Name>) -> ContextId {
        self.find_context(names, true).expect("it is made if it is missing")
    }

    /// The context for a conjunction of names, if it is a single name, was looked up before, or `may_be_new`.
    pub(super) fn find_context(&mut self, names: impl Iterator<Item = Name>, may_be_new: bool) -> Option<ContextId> {
        let mut core = std::mem::take(&mut self.cores.core);
        core.clear();
        names.filter(|&name| name != Name::TOP).for_each(|name| core.push(name));
        core.sort_unstable();
        core.dedup();
        let id = match *core {
            [] => Some(self.context_of(Name::TOP)),
            [name] => Some(self.context_of(name)),
            _ => {
                let hash =
                    core.iter().fold(0u32, |hash, name| (hash.rotate_left(13) ^ name.0).wrapping_mul(0x9e37_79b9));
                let (hash, Cores { known, names, .. }) = (hash ^ hash >> 16, &self.cores);
                let found = known.find(spread(hash), |it| it.2 == hash && names[it.0 as usize..it.1 as usize] == *core);
                found.map(|it| it.3).or_else(|| may_be_new.then(|| self.remember(&mut core, hash)))
            }
        };
        self.cores.core = core;
        id
    }

    fn remember(&mut self, core: &mut Vec<Name>, hash: u32) -> ContextId {
        if self.cores.names.len() > CACHED_NAMES {
            self.cores = Cores::default();
        }
        let start = self.cores.names.len() as u32;
        self.cores.names.extend_from_slice(core);
        self.reduce(core);
        let id = self.context(core);
        self.cores
            .known
            .insert_unique(spread(hash), (start, self.cores.names.len() as u32, hash, id), |it| spread(it.2));
        id
    }

    /// Drops the names that are told subsumers of others, so that more edges share a context.
    fn reduce(&mut self, core: &mut Vec<Name>) {
        let (reached, marks) = (&mut self.cores.reached, &mut self.marks);
        let mut kept = 0;
        for position in 0..core.len() {
            let (name, mut next) = (core[position], reached.len());
            if marks.put(name.index()) {
                continue;
            }
            reached.push(name);
            while let Some(&current) = reached.get(next) {
                next += 1;
                for &(parent, _) in self.rules.told.get(current.0) {
                    if !marks.put(parent.index()) {
                        reached.push(parent);
                    } else if let Some(implied) = core[..kept].iter().position(|&it| it == parent) {
                        core.copy_within(implied + 1..kept, implied);
                        kept -= 1;
                    }
                }
            }
            core[kept] = name;
            kept += 1;
        }
        core.truncate(kept);
        reached.drain(..).for_each(|name| marks.remove(name.index()));
    }
}
