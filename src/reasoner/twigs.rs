//! Classes that need no reasoning. Leaving them out keeps a deep told hierarchy from costing its closure.

use crate::ontology::{Axiom, AxiomId, Class, ClassExpression, Composite, Concept, Entity, Ontology, Part};

/// For each class, its only parent if it is a **twig**: all that is said of it is `A ⊑ B` for one name `B`, and only
/// twigs lie below it. A twig lies directly below `B`, is satisfiable if `B` is, and subsumes no other class.
pub(super) fn twigs(ontology: &Ontology, axioms: &[AxiomId], count: usize) -> Vec<Option<Class>> {
    let terms = &ontology.terms;
    let mut parent = vec![None; count];
    let mut busy: Vec<Class> = vec![Class::THING, Class::NOTHING];
    let mut mention = |part| match part {
        Part::Concept(concept) => busy.extend(terms.as_class(concept)),
        Part::Entity(Entity::Class(class)) => busy.push(class),
        _ => {}
    };
    for axiom in axioms.iter().map(|&id| &ontology[id]) {
        match *axiom {
            Axiom::SubClassOf(sub, sup) => match (terms.as_class(sub), terms.as_class(sup)) {
                (Some(sub), Some(sup)) if parent[sub.index()].is_none() => parent[sub.index()] = Some(sup),
                _ => axiom.for_each_part(&mut mention),
            },
            _ => axiom.for_each_part(&mut mention),
        }
    }
    for expression in (0..terms.concept_count() as u32).map(|id| &terms[Concept(id)]) {
        if !matches!(expression, ClassExpression::Class(_)) {
            expression.for_each_part(&mut mention);
        }
    }
    let mut told_parent: Vec<Option<Class>> = parent.iter().map(|parent| parent.or(Some(Class::THING))).collect();
    while let Some(class) = busy.pop() {
        busy.extend(told_parent.get_mut(class.index()).and_then(Option::take));
    }
    told_parent
}
