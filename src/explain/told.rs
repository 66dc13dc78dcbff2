//! What the axioms say about a name in so many words.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{Axiom, Class, ClassExpression, Concept, Ontology, Terms};

/// The told conditions of each class.
#[derive(Default)]
pub struct Told {
    /// `C` for each `A ⊑ C` or `A ≡ C`.
    necessary: FxHashMap<Class, Vec<Concept>>,
    /// `C` for each `A ≡ C`, and for each `C ⊑ A` where it is not a name.
    sufficient: FxHashMap<Class, Vec<Concept>>,
}

impl Told {
    pub fn new(ontology: &Ontology) -> Self {
        let (terms, mut told) = (&ontology.terms, Self::default());
        let note = |map: &mut FxHashMap<_, Vec<_>>, subject, condition| {
            if let Some(class) = terms.as_class(subject).filter(|&class| class > Class::NOTHING) {
                map.entry(class).or_default().push(condition);
            }
        };
        for (_, axiom) in ontology.axioms() {
            match *axiom {
                Axiom::SubClassOf(sub, sup) if terms.as_class(sub).is_some() => note(&mut told.necessary, sub, sup),
                Axiom::SubClassOf(sub, sup) => note(&mut told.sufficient, sup, sub),
                Axiom::EquivalentClasses(ref sides) => {
                    for &side in sides.iter().filter(|&&side| terms.as_class(side).is_some()) {
                        for &other in sides.iter().filter(|&&other| other != side) {
                            note(&mut told.necessary, side, other);
                            note(&mut told.sufficient, side, other);
                        }
                    }
                }
                _ => {}
            }
        }
        told
    }

    pub fn necessary(&self, class: Class) -> &[Concept] {
        self.necessary.get(&class).map_or(&[], Vec::as_slice)
    }

    pub fn sufficient(&self, class: Class) -> &[Concept] {
        self.sufficient.get(&class).map_or(&[], Vec::as_slice)
    }

    /// The conjuncts of the concepts and of everything told above them, nearest first.
    pub fn inherited(&self, terms: &Terms, concepts: &[Concept]) -> Vec<Concept> {
        let (mut all, mut seen, mut next) = (concepts.to_vec(), FxHashSet::default(), 0);
        all.retain(|&concept| seen.insert(concept));
        while let Some(&concept) = all.get(next) {
            next += 1;
            let more = match &terms[concept] {
                ClassExpression::Class(class) => self.necessary(*class),
                ClassExpression::And(conjuncts) => conjuncts,
                _ => &[],
            };
            all.extend(more.iter().filter(|&&concept| seen.insert(concept)));
        }
        all.retain(|&concept| !matches!(terms[concept], ClassExpression::And(_)));
        all
    }
}

/// The operands of a conjunction, or else the concept itself.
pub fn conjuncts(terms: &Terms, concept: Concept) -> Vec<Concept> {
    if let ClassExpression::And(all) = &terms[concept] { all.to_vec() } else { vec![concept] }
}
