//! A question is asked by adding axioms to a copy of the part of the ontology that it depends on.

use super::scope::reaches_individuals;
use super::{Gap, Reasoner, Undecided};
use crate::budget::Budget;
use crate::ontology::{
    Axiom, AxiomId, ClassExpression, Composite, Concept, Entity, EntityKind, Individual, Ontology, Terms, Translator,
};

/// Some of a reasoner's axioms, over terms of their own.
pub(super) struct Excerpt<'a> {
    whole: &'a Reasoner,
    origin: Vec<AxiomId>,
    pub part: Ontology,
}

impl Reasoner {
    /// The axioms that entail whatever the whole does over the names of `question`.
    pub(super) fn excerpt_for(&self, question: &impl Composite) -> Excerpt<'_> {
        let mut signature = Vec::new();
        self.ontology.terms.for_each_entity(question, |entity| signature.push(entity));
        let mut axioms = self.module(|modules| modules.entailments(&signature));
        if self.consistent.get() == Some(&true) && !reaches_individuals(&self.ontology.terms, question) {
            self.drop_idle_assertions(&mut axioms);
        }
        self.excerpt(axioms, &[])
    }

    /// The entities in `first` are numbered in that order, after the built-in ones.
    pub(super) fn excerpt(&self, axioms: Vec<AxiomId>, first: &[Entity]) -> Excerpt<'_> {
        Excerpt { whole: self, part: self.ontology.extract(&axioms, first), origin: axioms }
    }
}

impl Excerpt<'_> {
    /// An expression or axiom of the whole, over the terms of the part.
    pub fn import<T: Composite>(&mut self, original: &T) -> T {
        original.translate(&mut Translator::new(&self.whole.ontology.terms, &mut self.part.terms))
    }

    /// A reasoner for the part and `more`.
    pub fn with(&self, more: impl IntoIterator<Item = Axiom>) -> Reasoner {
        let mut part = self.part.clone();
        for axiom in more {
            part.add(axiom);
        }
        Reasoner::with_engine(part, self.whole.engine)
    }

    /// Whether the part and `more` have no model.
    pub fn refutes(&self, more: Vec<Axiom>, budget: &Budget) -> Result<bool, Undecided> {
        let consistent = self.with(more).is_consistent(budget);
        consistent.map(|it| !it).map_err(|Undecided(gaps)| Undecided(self.gaps_in_whole(&gaps)))
    }

    pub fn gaps_in_whole(&self, gaps: &[Gap]) -> Vec<Gap> {
        gaps.iter().map(|gap| gap.clone().in_whole(&self.origin)).collect()
    }
}

/// A class that no axiom mentions.
pub(super) fn fresh_concept(terms: &mut Terms) -> Concept {
    let class = terms.fresh(EntityKind::Class);
    terms.named(crate::ontology::Class(class.number()))
}

/// An individual that no axiom mentions. It is anonymous, so no key applies to it.
pub(super) fn some_element(terms: &mut Terms) -> Individual {
    let mut labels = (terms.iri_count()..).map(|number| format!("_:element{number}"));
    let label = labels.find(|label| terms.find_iri(label).is_none()).expect("labels are endless");
    let iri = terms.iri(&label);
    terms.individual(iri)
}

/// `¬C`
pub(super) fn not(terms: &mut Terms, concept: Concept) -> Concept {
    terms.concept(ClassExpression::Not(concept))
}
