//! Whether an axiom holds in an interpretation.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;

use super::{Element, Evaluator};
use crate::ontology::{
    Axiom, AxiomId, Class, Concept, DataProperty, DataRange, Individual, ObjectProperty, Range, Role,
};

fn every_two<T: Copy>(items: &[T], mut holds: impl FnMut(T, T) -> bool) -> bool {
    (0..items.len()).all(|i| items[i + 1..].iter().all(|&later| holds(items[i], later)))
}

impl Evaluator<'_> {
    /// Whether this is an interpretation at all, and satisfies every axiom of the ontology.
    pub fn is_model(&mut self) -> bool {
        let it = self.interpretation;
        it.size > 0
            && it.classes.get(&Class::NOTHING).is_none_or(BTreeSet::is_empty)
            && it.roles.get(&ObjectProperty::BOTTOM).is_none_or(BTreeSet::is_empty)
            && it.data.get(&DataProperty::BOTTOM).is_none_or(BTreeSet::is_empty)
            && self.violated().is_empty()
    }

    /// The axioms of the ontology that do not hold.
    pub fn violated(&mut self) -> Vec<AxiomId> {
        self.ontology.axioms().filter(|(_, axiom)| !self.satisfies(axiom)).map(|(id, _)| id).collect()
    }

    /// Whether the axiom holds. An assertion about an individual that names no element does not.
    pub fn satisfies(&mut self, axiom: &Axiom) -> bool {
        let all = self.extension(Concept::TOP);
        let elements = || 0..all.len() as Element;
        match *axiom {
            Axiom::SubClassOf(sub, sup) => self.extension(sub).is_subset(&self.extension(sup)),
            Axiom::EquivalentClasses(ref concepts) => {
                every_two(concepts, |c, d| self.extension(c) == self.extension(d))
            }
            Axiom::DisjointClasses(ref concepts) => self.disjoint_union(concepts).is_some(),
            Axiom::DisjointUnion(class, ref concepts) => {
                self.disjoint_union(concepts) == Some(self.extension(self.ontology.terms.named(class)))
            }

            Axiom::SubObjectPropertyOf(sub, sup) => self.implies(&[sub], sup),
            Axiom::SubPropertyChainOf(ref chain, sup) => self.implies(chain, sup),
            Axiom::EquivalentObjectProperties(ref roles) => every_two(roles, |r, s| self.are_equal(r, s)),
            Axiom::DisjointObjectProperties(ref roles) => every_two(roles, |r, s| self.are_disjoint(r, s)),
            Axiom::InverseObjectProperties(r, s) => self.are_equal(r, s.inverse()),
            Axiom::ObjectPropertyDomain(role, domain) => {
                self.counting_in(role, &all, |count| count >= 1).is_subset(&self.extension(domain))
            }
            Axiom::ObjectPropertyRange(role, range) => {
                self.satisfies(&Axiom::ObjectPropertyDomain(role.inverse(), range))
            }
            Axiom::FunctionalObjectProperty(role) => self.counting_in(role, &all, |count| count <= 1) == all,
            Axiom::InverseFunctionalObjectProperty(role) => {
                self.satisfies(&Axiom::FunctionalObjectProperty(role.inverse()))
            }
            Axiom::ReflexiveObjectProperty(role) => elements().all(|x| self.is_edge(role, x, x)),
            Axiom::IrreflexiveObjectProperty(role) => elements().all(|x| !self.is_edge(role, x, x)),
            Axiom::SymmetricObjectProperty(role) => self.are_equal(role, role.inverse()),
            Axiom::AsymmetricObjectProperty(role) => self.are_disjoint(role, role.inverse()),
            Axiom::TransitiveObjectProperty(role) => self.implies(&[role, role], role),

            Axiom::SubDataPropertyOf(sub, sup) => self.is_sub_property(sub, sup),
            Axiom::EquivalentDataProperties(ref properties) => {
                every_two(properties, |u, v| self.is_sub_property(u, v) && self.is_sub_property(v, u))
            }
            Axiom::DisjointDataProperties(ref properties) => every_two(properties, |u, v| match (u, v) {
                (DataProperty::TOP, other) | (other, DataProperty::TOP) => {
                    self.is_sub_property(other, DataProperty::BOTTOM)
                }
                _ => BTreeSet::from_iter(self.values(u)).is_disjoint(&self.values(v).collect()),
            }),
            Axiom::DataPropertyDomain(property, domain) => {
                self.counting_values(property, Range::TOP, true, |count| count >= 1).is_subset(&self.extension(domain))
            }
            Axiom::DataPropertyRange(property, range) => {
                self.counting_values(property, range, false, |count| count == 0) == all
            }
            Axiom::FunctionalDataProperty(property) => {
                self.counting_values(property, Range::TOP, true, |count| count <= 1) == all
            }
            Axiom::DatatypeDefinition(datatype, range) => {
                // Any range that names the datatype gets its meaning from the ontology's definitions.
                let terms = &self.ontology.terms;
                let mut ranges = (0..terms.range_count() as u32).map(Range);
                let named = ranges.find(|&it| terms[it] == DataRange::Datatype(datatype));
                named.is_none_or(|named| self.datatypes.range(terms, named) == self.datatypes.range(terms, range))
            }
            Axiom::HasKey(concept, ref roles, ref properties) => self.is_key(concept, roles, properties),

            Axiom::SameIndividual(ref all) => every_two(all, |a, b| self.of_both(a, b, |x, y| x == y)),
            Axiom::DifferentIndividuals(ref all) => every_two(all, |a, b| self.of_both(a, b, |x, y| x != y)),
            Axiom::ClassAssertion(concept, a) => self.element(a).is_some_and(|x| self.holds(concept, x)),
            Axiom::ObjectPropertyAssertion(role, a, b) => self.of_both(a, b, |x, y| self.is_edge(role, x, y)),
            Axiom::NegativeObjectPropertyAssertion(role, a, b) => self.of_both(a, b, |x, y| !self.is_edge(role, x, y)),
            Axiom::DataPropertyAssertion(u, a, v) => self.element(a).is_some_and(|x| self.has_value(u, x, v)),
            Axiom::NegativeDataPropertyAssertion(u, a, v) => self.element(a).is_some_and(|x| !self.has_value(u, x, v)),
        }
    }

    fn of_both(&self, a: Individual, b: Individual, holds: impl Fn(Element, Element) -> bool) -> bool {
        self.element(a).zip(self.element(b)).is_some_and(|(x, y)| holds(x, y))
    }

    /// The union of the extensions, unless two of them overlap.
    fn disjoint_union(&mut self, concepts: &[Concept]) -> Option<FixedBitSet> {
        concepts.iter().try_fold(self.extension(Concept::BOTTOM), |union, &concept| {
            let extension = self.extension(concept);
            union.is_disjoint(&extension).then(|| &union | &extension)
        })
    }

    fn implies(&self, chain: &[Role], sup: Role) -> bool {
        self.interpretation.composition(chain).into_iter().all(|(x, y)| self.is_edge(sup, x, y))
    }

    fn are_equal(&self, r: Role, s: Role) -> bool {
        self.implies(&[r], s) && self.implies(&[s], r)
    }

    fn are_disjoint(&self, r: Role, s: Role) -> bool {
        self.interpretation.pairs(r).into_iter().all(|(x, y)| !self.is_edge(s, x, y))
    }

    fn is_sub_property(&self, sub: DataProperty, sup: DataProperty) -> bool {
        sup == DataProperty::TOP
            || sub != DataProperty::TOP && BTreeSet::from_iter(self.values(sub)).is_subset(&self.values(sup).collect())
    }

    /// Keys speak of named elements only, as instances and as values.
    fn is_key(&mut self, concept: Concept, roles: &[Role], properties: &[DataProperty]) -> bool {
        let is_named = |(individual, _): &(&Individual, &Element)| !self.ontology.terms.is_anonymous(**individual);
        let named: BTreeSet<Element> =
            self.interpretation.individuals.iter().filter(is_named).map(|it| *it.1).collect();
        let instances: Vec<Element> = named.iter().copied().filter(|&x| self.holds(concept, x)).collect();
        every_two(&instances, |x, y| {
            let values_of = |u, of| BTreeSet::from_iter(self.values(u).filter(|it| it.0 == of).map(|it| &it.1));
            let share_element = |&role| named.iter().any(|&z| self.is_edge(role, x, z) && self.is_edge(role, y, z));
            let share_value = |&u| u == DataProperty::TOP || !values_of(u, x).is_disjoint(&values_of(u, y));
            !(roles.iter().all(share_element) && properties.iter().all(share_value))
        })
    }
}
