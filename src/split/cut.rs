//! Cuts: the axioms in two parts, and the names that the parts share.

use rustc_hash::FxHashMap;

use super::bisect::bisect;
use crate::budget::{Budget, Stopped};
use crate::ontology::vocabulary::is_reserved;
use crate::ontology::{AxiomId, Entity, Ontology};

/// The share of the axioms that the larger part may hold unless the user says otherwise.
pub const DEFAULT_BALANCE: f64 = 0.6;

/// One of the two parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Side {
    First,
    Second,
}

impl Side {
    /// Both sides, in order.
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    /// The side that this is not.
    pub const fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// A side for every logical axiom of an ontology.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    sides: Vec<Side>,
}

impl Cut {
    /// The cut that puts each axiom where `side` says.
    pub fn new(ontology: &Ontology, side: impl FnMut(AxiomId) -> Side) -> Self {
        Self { sides: ontology.axioms().map(|(id, _)| id).map(side).collect() }
    }

    /// A cut with few shared names, whose larger part holds at most the share `balance` of the axioms.
    ///
    /// Half of the axioms, rounded up, is always allowed, and neither part is empty if there are two axioms.
    pub fn find(ontology: &Ontology, balance: f64, budget: &Budget) -> Result<Self, Stopped> {
        let count = ontology.axioms().len();
        let most = ((count as f64 * balance) as usize).min(count.saturating_sub(1)).max(count.div_ceil(2));
        let nets = occurrences(ontology).into_iter().map(|(_, axioms)| axioms).collect();
        let sides = bisect(count, nets, most, budget)?;
        Ok(Self::new(ontology, |id| Side::BOTH[usize::from(sides[id.index()] != sides[0])]))
    }

    /// The first document against all others.
    pub fn by_document(ontology: &Ontology) -> Self {
        Self::new(ontology, |id| Side::BOTH[usize::from(ontology.statements()[id.index()].source.document > 0)])
    }

    /// A cut into halves by chance, to compare with.
    pub fn random(ontology: &Ontology, seed: u64) -> Self {
        let mut cut = Self::new(ontology, |id| Side::BOTH[id.index() % 2]);
        fastrand::Rng::with_seed(seed).shuffle(&mut cut.sides);
        cut
    }

    /// Where an axiom is.
    pub fn side(&self, axiom: AxiomId) -> Side {
        self.sides[axiom.index()]
    }

    /// Moves an axiom to the other part.
    pub fn move_across(&mut self, axiom: AxiomId) {
        self.sides[axiom.index()] = self.side(axiom).other();
    }

    /// The axioms of one part.
    pub fn part(&self, side: Side) -> Vec<AxiomId> {
        (0..self.sides.len() as u32).map(AxiomId).filter(|&id| self.side(id) == side).collect()
    }

    /// The share of the axioms that the larger part holds.
    pub fn balance(&self) -> f64 {
        let first = self.sides.iter().filter(|&&side| side == Side::First).count();
        if self.sides.is_empty() { 0.5 } else { first.max(self.sides.len() - first) as f64 / self.sides.len() as f64 }
    }

    /// The names that occur in both parts. Each has an identity bridge rule.
    pub fn shared(&self, ontology: &Ontology) -> Vec<Entity> {
        let is_shared = |axioms: &[u32]| !self.counts(axioms).contains(&0);
        occurrences(ontology).into_iter().filter(|(_, axioms)| is_shared(axioms)).map(|(name, _)| name).collect()
    }

    /// For each axiom, by how many the shared names would grow if it alone were moved across.
    pub fn move_costs(&self, ontology: &Ontology) -> Vec<i32> {
        let mut costs = vec![0; self.sides.len()];
        for (_, axioms) in occurrences(ontology) {
            let counts = self.counts(&axioms);
            for axiom in axioms.into_iter().map(AxiomId) {
                let side = self.side(axiom) as usize;
                costs[axiom.index()] += i32::from(counts[1 - side] == 0) - i32::from(counts[side] == 1);
            }
        }
        costs
    }

    fn counts(&self, axioms: &[u32]) -> [usize; 2] {
        Side::BOTH.map(|side| axioms.iter().filter(|&&axiom| self.side(AxiomId(axiom)) == side).count())
    }
}

/// Each name that is not built in, in order, with the axioms that mention it.
fn occurrences(ontology: &Ontology) -> Vec<(Entity, Vec<u32>)> {
    let mut found: FxHashMap<Entity, Vec<u32>> = FxHashMap::default();
    for (id, axiom) in ontology.axioms() {
        ontology.terms.for_each_entity(axiom, |name| {
            let axioms = found.entry(name).or_default();
            if axioms.last() != Some(&id.0) {
                axioms.push(id.0);
            }
        });
    }
    let mut found: Vec<_> = found.into_iter().filter(|(name, _)| !is_reserved(ontology.terms.text_of(*name))).collect();
    found.sort_unstable_by_key(|(name, _)| *name);
    found
}
