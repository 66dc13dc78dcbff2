//! Entailment of any axiom, and satisfiability of any class expression.

use super::gap::add_gaps;
use super::refute::Refuter;
use super::roll_up::roll_up;
use super::scope::mentions;
use super::{Classification, Gap, Reasoner, Undecided};
use crate::budget::Budget;
use crate::ontology::{Axiom, Class, Composite, Concept, Entity, EntityKind, Ontology, Translator};

/// From this many subsumptions between names on, classifying once is cheaper than testing each.
const MANY: usize = 24;

/// `Ok(false)` as soon as one verdict is; otherwise undecided if one is.
fn all(verdicts: impl IntoIterator<Item = Result<bool, Undecided>>) -> Result<bool, Undecided> {
    let mut gaps = Vec::new();
    for verdict in verdicts {
        match verdict {
            Ok(true) => {}
            Ok(false) => return Ok(false),
            Err(Undecided(reasons)) => add_gaps(&mut gaps, reasons),
        }
    }
    if gaps.is_empty() { Ok(true) } else { Err(Undecided(gaps)) }
}

impl Reasoner {
    /// Whether some model has an instance of `concept`.
    pub fn is_satisfiable(&self, concept: Concept, budget: &Budget) -> Result<bool, Undecided> {
        self.follows(&Axiom::SubClassOf(concept, Concept::BOTTOM), budget).map(|empty| !empty)
    }

    /// Whether `axiom` holds in every model. An anonymous individual in it stands for "something".
    pub fn entails(&self, axiom: &Axiom, budget: &Budget) -> Result<bool, Undecided> {
        self.entails_all(std::slice::from_ref(axiom), budget)
    }

    /// Whether every logical axiom of another ontology is entailed.
    pub fn entails_ontology(&mut self, conclusion: &Ontology, budget: &Budget) -> Result<bool, Undecided> {
        let mut translator = Translator::new(&conclusion.terms, &mut self.ontology.terms).keeping_blank_nodes_apart();
        let axioms: Vec<Axiom> = conclusion.axioms().map(|(_, axiom)| axiom.translate(&mut translator)).collect();
        let rules = || Err(Undecided(vec![Gap::Question("the conclusion has a SWRL rule")]));
        all(std::iter::once(self.entails_all(&axioms, budget)).chain(conclusion.rules.first().map(|_| rules())))
    }

    /// Whether the axioms hold together in every model, for some choice of their anonymous individuals.
    pub fn entails_all(&self, axioms: &[Axiom], budget: &Budget) -> Result<bool, Undecided> {
        let terms = &self.ontology.terms;
        let is_anonymous = |entity| matches!(entity, Entity::Individual(it) if terms.is_anonymous(it));
        let (existential, ground): (Vec<&Axiom>, Vec<&Axiom>) =
            axioms.iter().partition(|it| mentions(terms, *it, is_anonymous));
        if ground.iter().filter(|axiom| self.between_classes(axiom).is_some()).count() >= MANY {
            self.classify(budget);
        }
        let existential = (!existential.is_empty()).then_some(existential).into_iter().map(|axioms| {
            let axioms: Box<[Axiom]> = axioms.into_iter().cloned().collect();
            let mut excerpt = self.excerpt_for(&axioms);
            let axioms = excerpt.import(&axioms);
            match roll_up(&mut excerpt.part.terms, &axioms) {
                Ok(denials) => all(denials.into_iter().map(|denial| excerpt.refutes(vec![denial], budget))),
                Err(_) if self.is_consistent(budget) == Ok(false) => Ok(true),
                Err(reason) => Err(Undecided(vec![Gap::Question(reason)])),
            }
        });
        all(ground.into_iter().map(|axiom| self.follows(axiom, budget)).chain(existential))
    }

    /// `A ⊑ B` between classes that the hierarchy has.
    fn between_classes(&self, axiom: &Axiom) -> Option<[Class; 2]> {
        let Axiom::SubClassOf(sub, sup) = *axiom else { return None };
        let known =
            |concept| self.ontology.terms.as_class(concept).filter(|it| it.index() < self.count(EntityKind::Class));
        Some([known(sub)?, known(sup)?])
    }

    /// An axiom follows if no way of breaking it has a model.
    pub(super) fn follows(&self, axiom: &Axiom, budget: &Budget) -> Result<bool, Undecided> {
        let classified: Option<&Classification> = self.classes.get().map(|it| &**it).filter(|it| it.is_complete());
        if let Some((classified, [sub, sup])) = classified.zip(self.between_classes(axiom)) {
            return Ok(classified.taxonomy.is_below(sub, sup));
        }
        let mut excerpt = self.excerpt_for(axiom);
        let imported = excerpt.import(axiom);
        let ways = Refuter(&mut excerpt.part.terms).ways_to_break(&imported);
        let refuted = all(ways.iter().map(|way| excerpt.refutes(way.clone(), budget)));
        match refuted {
            Ok(false) if matches!(axiom, Axiom::HasKey(_, _, properties) if !properties.is_empty()) => {
                self.entails_data_key(axiom, excerpt, &ways[0], budget)
            }
            verdict => verdict,
        }
    }
}
