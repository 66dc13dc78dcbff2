//! From an axiom to all of its clauses, the definitions that it shares with other axioms included.

use rustc_hash::FxHashSet;

use super::{ClauseId, Feature, Name, NormalForm};
use crate::ontology::AxiomId;

/// The clauses of a [`NormalForm`], sorted by what they were made for.
#[derive(Clone, Debug)]
pub struct Provenance {
    own: Vec<(AxiomId, ClauseId)>,
    definitions: Vec<(Name, ClauseId)>,
}

fn under<K: Ord + Copy>(sorted: &[(K, ClauseId)], key: K) -> impl Iterator<Item = ClauseId> {
    let rest = &sorted[sorted.partition_point(|entry| entry.0 < key)..];
    rest.iter().take_while(move |entry| entry.0 == key).map(|entry| entry.1)
}

impl Provenance {
    /// Sorts the clauses.
    pub fn new(normal: &NormalForm) -> Self {
        let (mut own, mut definitions) = (Vec::new(), Vec::new());
        for (id, _) in normal.clauses() {
            let origin = normal.origin(id);
            match origin.defines {
                Some(name) => definitions.push((name, id)),
                None => own.push((origin.axiom, id)),
            }
        }
        own.sort();
        definitions.sort();
        Self { own, definitions }
    }

    /// The axiom's own clauses, then the definitions of the fresh names in them, at any depth.
    pub fn clauses_of(&self, normal: &NormalForm, axiom: AxiomId) -> Vec<ClauseId> {
        let mut clauses: Vec<ClauseId> = under(&self.own, axiom).collect();
        let (mut seen, mut next) = (FxHashSet::default(), 0);
        while let Some(&clause) = clauses.get(next) {
            next += 1;
            let fresh = normal.names_in(normal[clause]).filter(|&name| normal.is_fresh(name) && seen.insert(name));
            clauses.extend(fresh.flat_map(|name| under(&self.definitions, name)));
        }
        clauses
    }
}

impl NormalForm {
    /// The axioms that say more than [`NormalForm::pure`] keeps, each with every reason.
    pub fn weakened(&self) -> Vec<(AxiomId, Feature)> {
        if self.clauses.iter().all(|&clause| self.feature(clause).is_none()) {
            return Vec::new();
        }
        let provenance = Provenance::new(self);
        let mut weakened = Vec::new();
        for axiom in provenance.own.chunk_by(|a, b| a.0 == b.0).map(|clauses| clauses[0].0) {
            let clauses = provenance.clauses_of(self, axiom);
            weakened.extend(clauses.into_iter().filter_map(|id| Some((axiom, self.feature(self[id])?))));
        }
        weakened.sort_unstable();
        weakened.dedup();
        weakened
    }
}
