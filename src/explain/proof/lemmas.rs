//! The statements about a justification's own subexpressions that follow from a part of it.
//!
//! Each subexpression gets a name, and the justification is classified once without each of its axioms. That tells for
//! all such statements at once which axioms they cannot do without.

use fixedbitset::FixedBitSet;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::budget::{Budget, Stopped};
use crate::explain::oracle::{by_id, isolate, unless_stopped};
use crate::ontology::{
    Axiom, AxiomId, Class, ClassExpression as Is, Concept, Entity, EntityKind, Individual, Ontology, Part, Role, Terms,
};
use crate::reasoner::Reasoner;
use crate::roles::RoleBox;

/// Up to this many pairs of a role and an individual, lemmas may relate individuals.
const MAX_EDGES: usize = 48;

/// Positions in a justification.
pub type Support = FixedBitSet;

#[derive(Clone)]
pub struct Lemma {
    pub statement: Axiom,
    /// The axioms without any one of which the justification no longer entails it.
    pub support: Support,
}

/// What a statement is about.
pub fn subject(statement: &Axiom) -> Option<Part> {
    match *statement {
        Axiom::SubClassOf(sub, _) => Some(Part::Concept(sub)),
        Axiom::ClassAssertion(_, it) | Axiom::ObjectPropertyAssertion(_, it, _) => Some(Part::Entity(it.into())),
        _ => None,
    }
}

type Set<T> = IndexSet<T, FxBuildHasher>;

/// What lemmas may be made of.
#[derive(Default)]
struct Vocabulary {
    subs: Set<Concept>,
    /// `⊥` first, then in the order of preference.
    sups: Set<Concept>,
    individuals: Set<Individual>,
    roles: Set<Role>,
}

/// The lemmas that rest on two or more of the axioms but not on all, the plainest first.
pub fn find(ontology: &mut Ontology, axioms: &[AxiomId], goal: &Axiom, budget: &Budget) -> Result<Vec<Lemma>, Stopped> {
    let vocabulary = Vocabulary::new(ontology, axioms, goal);
    let mut supports = IndexMap::<Axiom, Support, FxBuildHasher>::default();
    let mut everything = Support::with_capacity(axioms.len());
    everything.insert_range(..);
    for left_out in 0..axioms.len() {
        budget.report("Finding lemmas", left_out, axioms.len())?;
        let rest = [&axioms[..left_out], &axioms[left_out + 1..]].concat();
        for statement in vocabulary.consequences(ontology, &rest, &budget.quiet())? {
            supports.entry(statement).or_insert_with(|| everything.clone()).remove(left_out);
        }
    }
    // An unsatisfiable class is below everything, and only its being empty is worth saying.
    let is_vacuous = |statement: &Axiom, support: &Support| match *statement {
        Axiom::SubClassOf(sub, sup) if sup != Concept::BOTTOM => {
            supports.get(&Axiom::SubClassOf(sub, Concept::BOTTOM)) == Some(support)
        }
        _ => false,
    };
    let useful = supports.iter().filter(|(it, support)| support.count_ones(..) >= 2 && !is_vacuous(it, support));
    let mut lemmas: Vec<_> =
        useful.map(|(it, support)| Lemma { statement: it.clone(), support: support.clone() }).collect();
    lemmas.sort_by_cached_key(|lemma| {
        let mut size = 0;
        ontology.terms.walk(&lemma.statement, |_| size += 1);
        size
    });
    Ok(lemmas)
}

impl Vocabulary {
    fn new(ontology: &mut Ontology, axioms: &[AxiomId], goal: &Axiom) -> Self {
        let mut it = Self::default();
        let (mut negated, mut has_edges) = (Set::default(), false);
        it.sups.insert(Concept::BOTTOM);
        if let Some(Part::Concept(sub)) = subject(goal) {
            it.subs.insert(sub);
        }
        let terms = &ontology.terms;
        for axiom in by_id(ontology, axioms).chain([goal]) {
            has_edges |= matches!(axiom, Axiom::ObjectPropertyAssertion(..));
            if let Axiom::DisjointClasses(members) | Axiom::DisjointUnion(_, members) = axiom {
                // Of a long list, only the members that come up elsewhere matter.
                negated.extend(members.iter().copied());
                continue;
            }
            terms.walk(axiom, |part| match part {
                Part::Concept(concept) => {
                    it.sups.insert(concept);
                    match terms[concept] {
                        Is::Class(_) => drop(it.subs.insert(concept)),
                        Is::Exists(_, filler) | Is::AtLeast(_, _, filler) | Is::Exactly(_, _, filler) => {
                            it.subs.insert(filler);
                        }
                        Is::Forall(_, filler) => drop(it.subs.insert(filler)),
                        _ => {}
                    }
                }
                Part::Role(role) => it.roles.extend([role.property().role()]),
                Part::Entity(Entity::Individual(a)) if !terms.is_anonymous(a) => it.individuals.extend([a]),
                _ => {}
            });
        }
        it.subs.shift_remove(&Concept::BOTTOM);
        it.sups.shift_remove(&Concept::TOP);
        let terms = &mut ontology.terms;
        if !negated.is_empty() || it.sups.iter().any(|&concept| matches!(terms[concept], Is::Not(_))) {
            let names: Vec<_> = it.sups.iter().copied().filter(|&it| terms.as_class(it).is_some()).skip(1).collect();
            it.sups.extend(names.into_iter().map(|name| terms.concept(Is::Not(name))));
        }
        if has_edges && it.roles.len() * it.individuals.len() <= MAX_EDGES {
            for &role in &it.roles {
                it.sups.extend(it.individuals.iter().map(|&value| terms.concept(Is::HasValue(role, value))));
            }
        }
        it
    }

    /// The statements over this vocabulary that the axioms entail.
    fn consequences(&self, ontology: &Ontology, axioms: &[AxiomId], budget: &Budget) -> Result<Vec<Axiom>, Stopped> {
        let listed = |set: &Set<Concept>| set.iter().copied().collect::<Box<[_]>>();
        let asked = ((listed(&self.subs), listed(&self.sups)), self.individuals.iter().copied().collect::<Box<[_]>>());
        let (mut part, ((subs, sups), individuals)) = isolate(&ontology.terms, by_id(ontology, axioms), &asked);
        let subs: Vec<_> = subs.iter().map(|&sub| name(&mut part, sub, Axiom::SubClassOf)).collect();
        let sups: Vec<_> =
            sups.iter().map(|&sup| name(&mut part, sup, |name, it| Axiom::SubClassOf(it, name))).collect();
        let reasoner = Reasoner::new(part);
        let realization = reasoner.realize(budget);
        unless_stopped(&realization.gaps)?;
        let taxonomy = &realization.classes.taxonomy;

        let mut found = Vec::new();
        let above = |classes: &[Class]| -> Vec<Concept> {
            let holds = |sup: Class| classes.iter().any(|&class| taxonomy.is_below(class, sup));
            self.sups.iter().zip(&sups).filter(|(_, name)| holds(**name)).map(|(&sup, _)| sup).collect()
        };
        for (&sub, &name) in self.subs.iter().zip(&subs) {
            found.extend(above(&[name]).into_iter().map(|sup| Axiom::SubClassOf(sub, sup)));
        }
        for (&individual, &copy) in self.individuals.iter().zip(&individuals) {
            let types = above(realization.direct_types(copy));
            found.extend(types.into_iter().map(|concept| assertion(&ontology.terms, concept, individual)));
        }
        let roles = RoleBox::new(&ontology.terms, axioms.iter().map(|&id| (id, &ontology[id])));
        for &sub in &self.roles {
            let sups = self.roles.iter().flat_map(|&sup| [sup, sup.inverse()]);
            found.extend(sups.filter(|&sup| roles.is_sub_role(sub, sup)).map(|it| Axiom::SubObjectPropertyOf(sub, it)));
        }
        Ok(found)
    }
}

/// The class that a concept is, or a fresh one that `tie` relates to it.
fn name(part: &mut Ontology, concept: Concept, tie: fn(Concept, Concept) -> Axiom) -> Class {
    part.terms.as_class(concept).unwrap_or_else(|| {
        let class = Class(part.terms.fresh(EntityKind::Class).number());
        part.add(tie(part.terms.named(class), concept));
        class
    })
}

fn assertion(terms: &Terms, concept: Concept, individual: Individual) -> Axiom {
    match terms[concept] {
        Is::HasValue(role, value) => Axiom::ObjectPropertyAssertion(role, individual, value),
        _ => Axiom::ClassAssertion(concept, individual),
    }
}
