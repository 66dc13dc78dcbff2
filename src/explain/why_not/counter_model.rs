//! A finite model in which a subsumption or a type fails.

use std::collections::BTreeMap;

use super::Subject;
use super::findings::{Finding, trace};
use crate::budget::{Budget, Stopped};
use crate::explain::oracle::{by_id, isolate, signature};
use crate::model::{Element, Evaluator, Interpretation};
use crate::module::{Locality, locality_module};
use crate::ontology::{
    Axiom, AxiomId, Class, ClassExpression, Composite, Concept, DataProperty, Entity, EntityKind, Individual,
    ObjectProperty, Ontology, Terms,
};
use crate::roles::RoleBox;
use crate::tableau::{Options, Tableau};

/// A model of the ontology with an element that the goal gets wrong.
#[derive(Clone, Debug)]
pub struct CounterModel {
    /// The model. It has passed the evaluator.
    pub interpretation: Interpretation,
    /// The element that is the goal's subject and is not in its class.
    pub witness: Element,
    /// Whether it is a model of the assertions too. They are left out where they cannot touch the witness.
    pub has_assertions: bool,
    /// The conjuncts of the class's definition, and whether the witness is in each. Empty if it has none.
    pub definition: Vec<(Concept, bool)>,
    /// Why the witness is not in the class.
    pub findings: Vec<Finding>,
}

/// A counter-model to `C ⊑ D` or `D(a)` in a consistent ontology. There is none if the goal is entailed, and none is
/// found if the tableau's graph stands for an infinite model that does not fold into a finite one.
pub fn counter_model(ontology: &Ontology, goal: &Axiom, budget: &Budget) -> Result<Option<CounterModel>, Stopped> {
    let Some((_, class)) = Subject::of(goal) else { return Ok(None) };
    let (axioms, has_assertions) = scope(ontology, goal);
    let named: Box<[Individual]> = ontology.terms.individuals().filter(|_| has_assertions).collect();
    let (mut part, (goal, named)) = isolate(&ontology.terms, by_id(ontology, &axioms), &(goal.clone(), named));
    let Some(witness) = deny(&mut part, &goal) else { return Ok(None) };
    for &individual in &named {
        part.add(Axiom::ClassAssertion(Concept::TOP, individual));
    }
    budget.report("Looking for a counter-model", 0, 0)?;
    let breaches = RoleBox::new(&part.terms, part.axioms()).breaches(&part.terms, part.axioms());
    let decidable = part.axioms().filter(|(id, _)| breaches.iter().all(|(breach, _)| breach != id));
    let mut tableau = Tableau::new(&part.terms, decidable, Options::default());
    let model = if tableau.is_consistent(budget)? { tableau.interpretation(&part, budget)? } else { None };
    let Some(model) = model.filter(|model| Evaluator::new(&part, model).is_model()) else { return Ok(None) };
    let element = model.individuals[&witness];
    let interpretation = rename(model, &part, ontology);
    let (findings, definition) = trace(ontology, &interpretation, element, class);
    Ok(Some(CounterModel { interpretation, witness: element, has_assertions, definition, findings }))
}

/// A `⊥`-module, since its models are models of the whole once every other name is empty.
fn scope(ontology: &Ontology, goal: &Axiom) -> (Vec<AxiomId>, bool) {
    let (terms, all) = (&ontology.terms, ontology.axiom_ids());
    let names = signature(terms, goal);
    let terminology: Vec<_> = all.iter().copied().filter(|&id| !ontology[id].is_assertion()).collect();
    let module = locality_module(ontology, &terminology, &names, Locality::Bottom);
    let is_tied = by_id(ontology, &module).chain([goal]).any(|axiom| mentions_individuals(terms, axiom))
        || ontology.axioms().any(|(_, axiom)| signature(terms, axiom).contains(&ObjectProperty::TOP.into()));
    if is_tied { (locality_module(ontology, &all, &names, Locality::Bottom), true) } else { (module, false) }
}

fn mentions_individuals(terms: &Terms, root: &impl Composite) -> bool {
    signature(terms, root).iter().any(|name| name.kind() == EntityKind::Individual)
}

/// Asserts that the goal fails, and returns the individual at which it does.
fn deny(part: &mut Ontology, goal: &Axiom) -> Option<Individual> {
    let (subject, class) = Subject::of(goal)?;
    let witness = match subject {
        Subject::Individual(individual) => individual,
        Subject::Class(sub) => {
            // No key applies to an anonymous individual, and no file has a label with a space.
            let label = part.terms.iri("_:the witness");
            let witness = part.terms.individual(label);
            part.add(Axiom::ClassAssertion(sub, witness));
            witness
        }
    };
    let outside = part.terms.concept(ClassExpression::Not(class));
    part.add(Axiom::ClassAssertion(outside, witness));
    Some(witness)
}

/// The same model, over the names of the whole.
fn rename(model: Interpretation, part: &Ontology, whole: &Ontology) -> Interpretation {
    fn keys<K: Into<Entity> + Ord, V>(
        map: BTreeMap<K, V>,
        number: impl Fn(Entity) -> Option<u32>,
        key: fn(u32) -> K,
    ) -> BTreeMap<K, V> {
        map.into_iter().filter_map(|(name, value)| Some((key(number(name.into())?), value))).collect()
    }
    let number = |name| whole.counterpart(part, name).map(Entity::number);
    Interpretation {
        size: model.size,
        classes: keys(model.classes, number, Class),
        roles: keys(model.roles, number, ObjectProperty),
        data: keys(model.data, number, DataProperty),
        individuals: keys(model.individuals, number, Individual),
    }
}
