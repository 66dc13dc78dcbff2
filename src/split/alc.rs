//! ALC class axioms as laws: expressions in negation normal form that hold of everything.

use crate::ontology::{Axiom, ClassExpression, Composite, Concept, ObjectProperty, Part, Terms};

/// Whether the split can use an axiom: whether it belongs in an ALC TBox.
pub fn is_alc(terms: &Terms, axiom: &Axiom) -> bool {
    let is_about_classes = matches!(
        axiom,
        Axiom::SubClassOf(..)
            | Axiom::EquivalentClasses(_)
            | Axiom::DisjointClasses(_)
            | Axiom::DisjointUnion(..)
            | Axiom::ObjectPropertyDomain(..)
            | Axiom::ObjectPropertyRange(..)
    );
    is_about_classes && has_only_alc(terms, axiom)
}

pub(super) fn has_only_alc(terms: &Terms, root: &impl Composite) -> bool {
    use ClassExpression::{And, Class, Exists, Forall, Not, Or};
    let mut is_alc = true;
    terms.walk(root, |part| {
        is_alc &= match part {
            Part::Concept(it) => matches!(terms[it], Class(_) | And(_) | Or(_) | Not(_) | Exists(..) | Forall(..)),
            Part::Role(it) => {
                !it.is_inverse() && ![ObjectProperty::TOP, ObjectProperty::BOTTOM].contains(&it.property())
            }
            _ => true,
        }
    });
    is_alc
}

/// What an axiom says, or `None` if it is not ALC.
pub(super) fn laws(terms: &mut Terms, axiom: &Axiom) -> Option<Vec<Concept>> {
    if !is_alc(terms, axiom) {
        return None;
    }
    let apart = |terms: &mut Terms, concepts: &[Concept]| -> Vec<[Concept; 2]> {
        let pairs = concepts.iter().enumerate().flat_map(|(at, &one)| concepts[..at].iter().map(move |&it| [it, one]));
        pairs.map(|[first, second]| [first, terms.concept(ClassExpression::Not(second))]).collect()
    };
    let inclusions = match *axiom {
        Axiom::SubClassOf(sub, sup) => vec![[sub, sup]],
        Axiom::EquivalentClasses(ref all) => all.windows(2).flat_map(|it| [[it[0], it[1]], [it[1], it[0]]]).collect(),
        Axiom::DisjointClasses(ref concepts) => apart(terms, concepts),
        Axiom::DisjointUnion(class, ref concepts) => {
            let (whole, union) = (terms.named(class), terms.concept(ClassExpression::Or(concepts.clone())));
            [vec![[whole, union], [union, whole]], apart(terms, concepts)].concat()
        }
        Axiom::ObjectPropertyDomain(role, it) => vec![[terms.concept(ClassExpression::Exists(role, Concept::TOP)), it]],
        Axiom::ObjectPropertyRange(role, it) => vec![[Concept::TOP, terms.concept(ClassExpression::Forall(role, it))]],
        _ => return None,
    };
    let law = |[sub, sup]: [Concept; 2]| {
        let sides = [negation_normal_form(terms, sub, false), negation_normal_form(terms, sup, true)];
        if sub == Concept::TOP { sides[1] } else { terms.concept(ClassExpression::Or(sides.into())) }
    };
    Some(inclusions.into_iter().map(law).collect())
}

/// An ALC expression, or its complement, with `¬` only before names.
pub(super) fn negation_normal_form(terms: &mut Terms, concept: Concept, positive: bool) -> Concept {
    use ClassExpression::{And, Exists, Forall, Not, Or};
    let expression = terms[concept].clone();
    let mut inner = |concept| negation_normal_form(terms, concept, positive);
    let normal = match (expression, positive) {
        (And(parts), true) | (Or(parts), false) => And(parts.into_iter().map(inner).collect()),
        (Or(parts), true) | (And(parts), false) => Or(parts.into_iter().map(inner).collect()),
        (Exists(role, filler), true) | (Forall(role, filler), false) => Exists(role, inner(filler)),
        (Forall(role, filler), true) | (Exists(role, filler), false) => Forall(role, inner(filler)),
        (Not(operand), _) => return negation_normal_form(terms, operand, !positive),
        (_, true) => return concept,
        (_, false) if concept == Concept::TOP => return Concept::BOTTOM,
        (_, false) if concept == Concept::BOTTOM => return Concept::TOP,
        (_, false) => Not(concept),
    };
    terms.concept(normal)
}
