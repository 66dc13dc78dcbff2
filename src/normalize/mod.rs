//! The normal form: small clauses over names. Each clause remembers its axiom, and each fresh name its expression.
//!
//! A subexpression gets one name for each polarity in which it occurs: a name that implies it where it is asserted,
//! and a name that it implies where it is tested. Whatever rules can test without a case distinction goes to the left
//! of its clause, so that Horn ontologies stay free of disjunctions.

mod axioms;
mod chains;
mod clause;
mod clausify;
mod data;
mod formula;
mod meaning;
mod provenance;
mod pure;

use std::ops::Index;

pub use clause::{Clause, ClauseId, Feature, Name, Names, Origin};
pub use formula::{Formula, Values};
pub use meaning::Meaning;
pub use provenance::Provenance;

use crate::ontology::{AxiomId, Class, EntityKind, Individual, Ontology};
use crate::roles::RoleBox;

/// Clauses that entail the same about the user's names as the axioms they were made from.
#[derive(Clone, Debug)]
pub struct NormalForm {
    clauses: Vec<Clause>,
    origins: Vec<Origin>,
    lists: Vec<Name>,
    class_count: u32,
    individual_count: u32,
    fresh: Vec<Meaning>,
    roles: RoleBox,
    data: Option<data::Data>,
}

/// The normal form of some of an ontology's axioms.
///
/// Every class and individual of the ontology has a name, and engines keep arrays over all names. For a few axioms of
/// a huge ontology, normalize [`Ontology::extract`].
pub fn normalize(ontology: &Ontology, axioms: &[AxiomId]) -> NormalForm {
    let terms = &ontology.terms;
    let normal = NormalForm {
        clauses: Vec::with_capacity(axioms.len()),
        origins: Vec::with_capacity(axioms.len()),
        lists: Vec::with_capacity(2 * axioms.len()),
        class_count: terms.count(EntityKind::Class) as u32,
        individual_count: terms.count(EntityKind::Individual) as u32,
        fresh: Vec::new(),
        roles: RoleBox::new(terms, axioms.iter().map(|&id| (id, &ontology[id]))),
        data: None,
    };
    let mut normalizer = clausify::Normalizer::new(terms, normal);
    for &id in axioms {
        normalizer.axiom(id, &ontology[id]);
    }
    normalizer.unfold_chains();
    normalizer.normal.read_data(ontology, axioms);
    normalizer.normal
}

impl NormalForm {
    /// Every clause.
    pub fn clauses(&self) -> impl ExactSizeIterator<Item = (ClauseId, Clause)> + Clone {
        self.clauses.iter().enumerate().map(|(number, &clause)| (ClauseId(number as u32), clause))
    }

    /// Where a clause comes from.
    pub fn origin(&self, clause: ClauseId) -> Origin {
        self.origins[clause.index()]
    }

    /// The role hierarchy and the chains. Regular chains are already part of the clauses.
    pub fn roles(&self) -> &RoleBox {
        &self.roles
    }

    /// How many names there are: first the classes, then the individuals, then the fresh ones.
    pub fn name_count(&self) -> usize {
        self.first_fresh() + self.fresh.len()
    }

    /// How many classes there are, `⊤` and `⊥` among them.
    pub fn class_count(&self) -> usize {
        self.class_count as usize
    }

    /// Every individual.
    pub fn individuals(&self) -> impl ExactSizeIterator<Item = Individual> + Clone + use<> {
        (0..self.individual_count).map(Individual)
    }

    /// The name of `{a}`.
    #[inline]
    pub fn nominal(&self, individual: Individual) -> Name {
        Name(self.class_count + individual.0)
    }

    /// The class that a name is, if it is one.
    #[inline]
    pub fn as_class(&self, name: Name) -> Option<Class> {
        (name.0 < self.class_count).then_some(Class(name.0))
    }

    /// `a`, if the name is `{a}`.
    #[inline]
    pub fn as_individual(&self, name: Name) -> Option<Individual> {
        name.0.checked_sub(self.class_count).filter(|&number| number < self.individual_count).map(Individual)
    }

    /// Whether normalization made the name up.
    #[inline]
    pub fn is_fresh(&self, name: Name) -> bool {
        name.index() >= self.first_fresh()
    }

    fn first_fresh(&self) -> usize {
        (self.class_count + self.individual_count) as usize
    }

    fn add_name(&mut self, meaning: Meaning) -> Name {
        self.fresh.push(meaning);
        Name(self.name_count() as u32 - 1)
    }

    fn add_list(&mut self, names: &[Name]) -> Names {
        let start = self.lists.len() as u32;
        self.lists.extend_from_slice(names);
        Names { start, end: self.lists.len() as u32 }
    }

    fn add(&mut self, clause: Clause, origin: Origin) {
        self.clauses.push(clause);
        self.origins.push(origin);
    }

    fn add_implication(&mut self, body: &[Name], head: &[Name], origin: Origin) {
        let clause = Clause::Implies(self.add_list(body), self.add_list(head));
        self.add(clause, origin);
    }
}

impl Index<ClauseId> for NormalForm {
    type Output = Clause;

    #[inline]
    fn index(&self, id: ClauseId) -> &Clause {
        &self.clauses[id.index()]
    }
}

impl Index<Names> for NormalForm {
    type Output = [Name];

    #[inline]
    fn index(&self, names: Names) -> &[Name] {
        &self.lists[names.start as usize..names.end as usize]
    }
}
