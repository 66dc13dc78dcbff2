//! Anonymous individuals in a conclusion are existential variables. A tree of them rolls up into one class expression.

use std::collections::BTreeMap;

use super::excerpt::not;
use super::scope::mentions;
use crate::ontology::{Axiom, ClassExpression as Is, Concept, Entity, Individual, MAX_DEPTH, Role, Terms};

const NOT_A_TREE: &str = "the conclusion's anonymous individuals form a cycle, which OWL 2 DL does not allow";
const MISPLACED: &str = "the conclusion has an anonymous individual where OWL 2 DL does not allow one";
const TOO_DEEP: &str = "the conclusion's anonymous individuals nest too deeply";

/// What the assertions say of one anonymous individual.
#[derive(Default)]
struct Variable {
    concepts: Vec<Concept>,
    edges: Vec<(Role, Individual)>,
}

/// For each tree, the axiom `C ⊑ ⊥` that denies that anything matches it.
pub(super) fn roll_up(terms: &mut Terms, assertions: &[Axiom]) -> Result<Vec<Axiom>, &'static str> {
    let mut variables: BTreeMap<Individual, Variable> = BTreeMap::new();
    for assertion in assertions {
        let (subject, expression) = match *assertion {
            Axiom::ObjectPropertyAssertion(role, a, b) if terms.is_anonymous(a) && terms.is_anonymous(b) => {
                for (from, edge) in [(a, (role, b)), (b, (role.inverse(), a))] {
                    let edges = &mut variables.entry(from).or_default().edges;
                    if !edges.contains(&edge) {
                        edges.push(edge);
                    }
                }
                continue;
            }
            Axiom::ObjectPropertyAssertion(role, a, b) => towards_named(terms, role, a, b),
            Axiom::NegativeObjectPropertyAssertion(role, a, b) => {
                let (subject, expression) = towards_named(terms, role, a, b);
                (subject, Is::Not(terms.concept(expression)))
            }
            Axiom::ClassAssertion(concept, a) => (a, terms[concept].clone()),
            Axiom::DataPropertyAssertion(property, a, value) => (a, Is::DataHasValue(property, value)),
            Axiom::NegativeDataPropertyAssertion(property, a, value) => {
                (a, Is::Not(terms.concept(Is::DataHasValue(property, value))))
            }
            Axiom::SameIndividual(ref all) | Axiom::DifferentIndividuals(ref all) if all.len() == 2 => {
                let (subject, other) = if terms.is_anonymous(all[0]) { (all[0], all[1]) } else { (all[1], all[0]) };
                let same = terms.concept(Is::OneOf([other].into()));
                let concept = if matches!(assertion, Axiom::SameIndividual(_)) { same } else { not(terms, same) };
                (subject, terms[concept].clone())
            }
            _ => return Err(MISPLACED),
        };
        if mentions(terms, &expression, |entity| matches!(entity, Entity::Individual(it) if terms.is_anonymous(it))) {
            return Err(MISPLACED);
        }
        variables.entry(subject).or_default().concepts.push(terms.concept(expression));
    }
    let mut denials = Vec::new();
    while let Some(&root) = variables.keys().next() {
        denials.push(Axiom::SubClassOf(describe(terms, &mut variables, root, None, 0)?, Concept::BOTTOM));
    }
    Ok(denials)
}

/// `R(a, b)` as a statement about its anonymous end.
fn towards_named(terms: &Terms, role: Role, a: Individual, b: Individual) -> (Individual, Is) {
    if terms.is_anonymous(a) { (a, Is::HasValue(role, b)) } else { (b, Is::HasValue(role.inverse(), a)) }
}

fn describe(
    terms: &mut Terms,
    variables: &mut BTreeMap<Individual, Variable>,
    variable: Individual,
    back: Option<(Role, Individual)>,
    depth: u32,
) -> Result<Concept, &'static str> {
    if 2 * depth > MAX_DEPTH {
        return Err(TOO_DEEP);
    }
    let Variable { mut concepts, edges } = variables.remove(&variable).ok_or(NOT_A_TREE)?;
    for (role, next) in edges.into_iter().filter(|&edge| Some(edge) != back) {
        let filler = describe(terms, variables, next, Some((role.inverse(), variable)), depth + 1)?;
        concepts.push(terms.concept(Is::Exists(role, filler)));
    }
    Ok(terms.concept(Is::And(concepts.into())))
}
