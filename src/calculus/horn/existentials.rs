//! The distinct existentials, and which of them make others needless.
//!
//! A class inherits the existentials of its ancestors, and often narrows their fillers. An edge costs more than any
//! other step, so a context makes one only for the narrowest.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::labels::{Label, Labels};
use crate::calculus::table::Table;
use crate::normalize::{ClauseId, Name};

/// So many told subsumers of a filler are looked at, the nearest first.
const MOST_SUBSUMERS: usize = 32;

/// `A ⊑ ∃R.B` or `A ⊑ ≥n R.B`, filed under `A`.
#[derive(Clone, Copy)]
pub struct Existential {
    pub label: Label,
    pub filler: Name,
    pub clause: ClauseId,
    /// The same for all with this label and filler.
    pub number: u32,
}

#[derive(Default)]
pub struct Existentials(IndexSet<(Label, Name), FxBuildHasher>);

impl Existentials {
    pub fn add(&mut self, label: Label, filler: Name, clause: ClauseId) -> Existential {
        Existential { label, filler, clause, number: self.0.insert_full((label, filler)).0 as u32 }
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// For each existential, some others that it implies. The relation has no cycle.
    pub fn implied(&self, name_count: usize, told: &Table<(Name, ClauseId)>, labels: &Labels) -> Table<u32> {
        let entries: Vec<_> =
            self.0.iter().zip(0..).map(|(&(label, filler), number)| (filler.0, (label, number))).collect();
        let (by_filler, mut implied) = (Table::new(name_count, &entries), Vec::new());
        let (mut strengths, mut subsumers) = (vec![(0, 0, 0); self.count()], Vec::new());
        for filler in (0..name_count as u32).map(Name).filter(|filler| !by_filler.get(filler.0).is_empty()) {
            subsumers.clear();
            subsumers.push(filler);
            let mut next = 0;
            while let Some(&current) = subsumers.get(next) {
                next += 1;
                for &(parent, _) in told.get(current.0) {
                    subsumers
                        .extend((subsumers.len() < MOST_SUBSUMERS && !subsumers.contains(&parent)).then_some(parent));
                }
            }
            for &(label, number) in by_filler.get(filler.0) {
                strengths[number as usize] = (subsumers.len(), labels[label].roles.len(), labels[label].count);
                let others = subsumers.iter().flat_map(|subsumer| by_filler.get(subsumer.0));
                implied.extend(others.filter(|other| labels.covers(label, other.0)).map(|other| (number, other.1)));
            }
        }
        implied.retain(|&(strong, weak)| strengths[strong as usize] > strengths[weak as usize]);
        Table::new(self.count(), &implied)
    }
}
