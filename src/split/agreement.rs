//! The literals that the parts assume of one individual, as a stack that a clash winds back.

use super::part::Premise;
use crate::ontology::Class;

enum Entry {
    /// The name held on some part's branch.
    Chosen(Class),
    /// The name fails, as long as these earlier premises stand.
    Denied(Class, Vec<Premise>),
}

impl Entry {
    fn premise(&self) -> Premise {
        match *self {
            Self::Chosen(name) => Premise::Literal(name, true),
            Self::Denied(name, _) => Premise::Literal(name, false),
        }
    }
}

#[derive(Default)]
pub(super) struct Agreement(Vec<Entry>);

impl Agreement {
    pub fn premises(&self) -> impl Iterator<Item = Premise> {
        self.0.iter().map(Entry::premise)
    }

    /// Assumes that a name holds, and tells whether that is new.
    pub fn choose(&mut self, name: Class) -> bool {
        let is_new = !self.premises().any(|premise| premise == Premise::Literal(name, true));
        if is_new {
            self.0.push(Entry::Chosen(name));
        }
        is_new
    }

    /// Denies the last choice that some clashing premises rest on, and returns it. If they rest on none, it
    /// returns the seeds that they rest on.
    pub fn revise(&mut self, mut clash: Vec<Premise>) -> Result<Class, Vec<Premise>> {
        while let Some(at) = self.0.iter().rposition(|entry| clash.contains(&entry.premise())) {
            clash.retain(|&premise| premise != self.0[at].premise());
            match self.0[at] {
                Entry::Denied(_, ref reasons) => {
                    clash.extend(reasons);
                    clash.sort_unstable();
                    clash.dedup();
                }
                Entry::Chosen(name) => {
                    let later = self.0.split_off(at);
                    self.0.push(Entry::Denied(name, clash));
                    // A later denial that owes nothing to what was taken back need not be found again.
                    for entry in later {
                        let stands =
                            |it: &Premise| matches!(it, Premise::Seed(..)) || self.premises().any(|own| own == *it);
                        if matches!(&entry, Entry::Denied(_, reasons) if reasons.iter().all(stands)) {
                            self.0.push(entry);
                        }
                    }
                    return Ok(name);
                }
            }
        }
        Err(clash)
    }
}
