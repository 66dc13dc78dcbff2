//! Entailed property values and equalities of individuals.

use rustc_hash::{FxHashMap, FxHashSet};

use super::keys::literals;
use super::refine::sift;
use super::refute::Refuter;
use super::{Gap, Reasoner, Undecided};
use crate::budget::{Budget, Stopped};
use crate::datatype::Value;
use crate::ontology::{Axiom, Concept, DataProperty, Entity, EntityKind, Individual, Literal, Terms};
use crate::tableau::Tableau;

/// Assertions that are entailed, whether or not they are stated.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// For each subject `a` in turn: `SameIndividual([a, b])`, `ObjectPropertyAssertion(P, a, b)` and
    /// `DataPropertyAssertion(U, a, v)`, where `b` is named and `v` is written somewhere in the ontology.
    pub assertions: Vec<Vec<Axiom>>,
    /// Why there may be more.
    pub gaps: Vec<Gap>,
}

/// The literals that an individual may be forced to have.
struct Values {
    /// Those of class expressions, which can reach anyone.
    shared: Vec<Literal>,
    stated: FxHashMap<Individual, Vec<Literal>>,
}

impl Reasoner {
    /// What the `subjects` are equal and related to. Nothing is listed for an inconsistent ontology.
    ///
    /// This takes a model, so the tableau runs whichever engine was chosen.
    pub fn facts(&self, subjects: &[Individual], budget: &Budget) -> Facts {
        let mut assertions = vec![Vec::new(); subjects.len()];
        let gaps = match self.is_consistent(budget) {
            Ok(false) => Vec::new(),
            Err(Undecided(gaps)) if budget.check().is_err() => gaps,
            _ => {
                let kinds = [EntityKind::ObjectProperty, EntityKind::DataProperty];
                let signature: Vec<Entity> =
                    kinds.into_iter().flat_map(|kind| self.ontology.terms.entities(kind).skip(2)).collect();
                let mut terms = self.ontology.terms.clone();
                let (mut tableau, mut gaps) =
                    self.tableau(&terms, &self.module(|modules| modules.entailments(&signature)));
                gaps.extend(
                    self.find_facts(&mut tableau, &mut terms, subjects, &mut assertions, budget)
                        .err()
                        .map(Gap::Stopped),
                );
                gaps
            }
        };
        assertions.iter_mut().for_each(|facts| facts.sort());
        Facts { assertions, gaps }
    }

    fn find_facts(
        &self,
        tableau: &mut Tableau,
        terms: &mut Terms,
        subjects: &[Individual],
        found: &mut [Vec<Axiom>],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        budget.report("Finding values", 0, subjects.len())?;
        if !model_with(tableau, terms, self.named_individuals(), budget)? {
            return Ok(());
        }
        let values = self.values();
        let mut candidates = Vec::new();
        for (&subject, found) in subjects.iter().zip(found.iter_mut()) {
            budget.check()?;
            candidates.push(self.read_model(tableau, subject, &values, found));
        }
        let mut can_all_fail = |facts: &[Axiom]| {
            // Denying one of these takes one assertion.
            let denials: Vec<Axiom> =
                facts.iter().flat_map(|fact| Refuter(terms).ways_to_break(fact).remove(0)).collect();
            tableau.is_consistent_with(terms, &denials, &budget.quiet())
        };
        for (done, (candidates, found)) in candidates.iter().zip(found).enumerate() {
            budget.report("Finding values", done, subjects.len())?;
            sift(candidates, found, &mut can_all_fail)?;
        }
        Ok(())
    }

    /// Adds the facts that depend on no choice to `certain`, and returns those that need a test.
    fn read_model(
        &self,
        tableau: &Tableau,
        subject: Individual,
        values: &Values,
        certain: &mut Vec<Axiom>,
    ) -> Vec<Axiom> {
        let terms = &self.ontology.terms;
        let is_named =
            |other: &&Individual| other.index() < self.count(EntityKind::Individual) && !terms.is_anonymous(**other);
        let mut candidates = Vec::new();
        let mut note = |bounds: &crate::tableau::Bounds<Individual>, fact: &dyn Fn(Individual) -> Axiom| {
            certain.extend(bounds.certain.iter().filter(is_named).map(|&other| fact(other)));
            candidates.extend(bounds.possible.iter().filter(is_named).map(|&other| fact(other)));
        };
        let equals = tableau.equals(subject);
        note(&equals, &|other| Axiom::SameIndividual([subject, other].into()));
        for role in terms.object_properties().take(self.count(EntityKind::ObjectProperty)).skip(2).map(|it| it.role()) {
            note(&tableau.successors(subject, role), &|other| Axiom::ObjectPropertyAssertion(role, subject, other));
        }

        let holders = std::iter::once(&subject).chain(&equals.certain).chain(&equals.possible);
        let mut seen = FxHashSet::default();
        let stated = holders.filter_map(|holder| values.stated.get(holder)).flatten();
        for &value in stated.chain(&values.shared).filter(|&&value| seen.insert(Value::of(terms, value))) {
            let properties = (2..self.count(EntityKind::DataProperty) as u32).map(DataProperty);
            candidates.extend(properties.map(|property| Axiom::DataPropertyAssertion(property, subject, value)));
        }
        candidates
    }

    fn values(&self) -> Values {
        let mut stated: FxHashMap<Individual, Vec<Literal>> = FxHashMap::default();
        for &id in &self.axioms {
            if let Axiom::DataPropertyAssertion(_, subject, value) = self.ontology[id] {
                stated.entry(subject).or_default().push(value);
            }
        }
        Values { shared: literals(&self.ontology, |axiom| !matches!(axiom, Axiom::DataPropertyAssertion(..))), stated }
    }
}

/// Looks for a model that has the individuals, even those that no axiom of the tableau mentions.
pub(super) fn model_with(
    tableau: &mut Tableau,
    terms: &Terms,
    individuals: impl Iterator<Item = Individual>,
    budget: &Budget,
) -> Result<bool, Stopped> {
    let present: Vec<Axiom> = individuals.map(|it| Axiom::ClassAssertion(Concept::TOP, it)).collect();
    tableau.is_consistent_with(terms, &present, budget)
}
