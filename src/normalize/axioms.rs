//! Each kind of axiom as inclusions between formulas.

use super::clausify::Normalizer;
use super::formula::Term;
use super::{Clause, Feature, Formula, Meaning, Name, Origin, Values};
use crate::ontology::{Axiom, AxiomId, Concept, ObjectProperty, Range, Role};

/// Up to this many operands are made disjoint in pairs. More are cut into this many groups.
const PAIRWISE: usize = 8;

impl Normalizer<'_> {
    pub fn axiom(&mut self, id: AxiomId, axiom: &Axiom) {
        self.origin = Origin { axiom: id, defines: None };
        match *axiom {
            Axiom::SubClassOf(sub, sup) => match (self.terms.as_class(sub), self.terms.as_class(sup)) {
                (Some(sub), Some(sup)) => self.implication(&[sub.into()], &[sup.into()]),
                _ => self.include(sub, sup),
            },
            Axiom::EquivalentClasses(ref concepts) => {
                let hub = concepts.iter().find(|&&it| self.terms.as_class(it).is_some()).or(concepts.first());
                hub.into_iter().for_each(|&hub| self.equate(hub, concepts));
            }
            Axiom::DisjointClasses(ref concepts) => self.separate(concepts),
            Axiom::DisjointUnion(class, ref concepts) => {
                let parts: Vec<Formula> = concepts.iter().map(|&part| part.into()).collect();
                self.clause(&[class.into()], &[], &parts);
                concepts.iter().for_each(|&part| self.include(part, self.terms.named(class)));
                self.separate(concepts);
            }

            Axiom::SubObjectPropertyOf(..)
            | Axiom::SubPropertyChainOf(..)
            | Axiom::EquivalentObjectProperties(_)
            | Axiom::InverseObjectProperties(..) => self.role_inclusion(id, axiom),
            Axiom::DisjointObjectProperties(ref roles) => {
                for (position, &first) in roles.iter().enumerate() {
                    roles[position + 1..].iter().for_each(|&second| self.separate_roles(first, second));
                }
            }
            Axiom::AsymmetricObjectProperty(role) => self.separate_roles(role, role.inverse()),
            Axiom::ObjectPropertyDomain(role, domain) => self.range(role.inverse(), domain),
            Axiom::ObjectPropertyRange(role, range) => self.range(role, range),
            Axiom::FunctionalObjectProperty(role) => self.exclude(Term::AtLeast(2, role, Concept::TOP)),
            Axiom::InverseFunctionalObjectProperty(role) => {
                self.exclude(Term::AtLeast(2, role.inverse(), Concept::TOP))
            }
            Axiom::ReflexiveObjectProperty(role) => self.include(Concept::TOP, Term::HasSelf(role)),
            Axiom::IrreflexiveObjectProperty(role) => self.exclude(Term::HasSelf(role)),

            Axiom::DataPropertyDomain(property, domain) => {
                self.include(Term::DataAtLeast(1, property, Range::TOP), domain);
            }
            Axiom::DataPropertyRange(property, range) => {
                self.emit(Clause::DataAtMost(Name::TOP, 0, property, Values::NotIn(range)));
            }
            Axiom::FunctionalDataProperty(property) => self.exclude(Term::DataAtLeast(2, property, Range::TOP)),
            Axiom::HasKey(concept, ..) => {
                let keyed = self.tested(concept.into());
                self.emit(Clause::Beyond(keyed, Feature::Key));
            }

            Axiom::SameIndividual(ref individuals) => {
                individuals.first().into_iter().for_each(|&hub| self.equate(hub, individuals));
            }
            Axiom::DifferentIndividuals(ref individuals) => self.separate(individuals),
            Axiom::ClassAssertion(concept, individual) => self.include(individual, concept),
            Axiom::ObjectPropertyAssertion(role, subject, object) => {
                self.include(subject, Term::HasValue(role, object))
            }
            Axiom::NegativeObjectPropertyAssertion(role, subject, object) => {
                self.include(subject, !Formula::from(Term::HasValue(role, object)));
            }
            Axiom::DataPropertyAssertion(property, subject, value) => {
                self.include(subject, Term::DataHasValue(property, value));
            }
            Axiom::NegativeDataPropertyAssertion(property, subject, value) => {
                self.emit(Clause::DataAtMost(self.normal.nominal(subject), 0, property, Values::Only(value)));
            }

            // These are all in the RBox, or among what the datatype checker knows.
            Axiom::SymmetricObjectProperty(_)
            | Axiom::TransitiveObjectProperty(_)
            | Axiom::SubDataPropertyOf(..)
            | Axiom::EquivalentDataProperties(_)
            | Axiom::DisjointDataProperties(_)
            | Axiom::DatatypeDefinition(..) => {}
        }
        self.define_names();
    }

    fn include(&mut self, sub: impl Into<Formula>, sup: impl Into<Formula>) {
        self.clause(&[], &[], &[!sub.into(), sup.into()]);
    }

    fn exclude(&mut self, term: Term) {
        self.include(term, Concept::BOTTOM);
    }

    fn equate<T: Into<Formula> + Copy + PartialEq>(&mut self, hub: T, others: &[T]) {
        for &other in others.iter().filter(|&&other| other != hub) {
            self.include(hub, other);
            self.include(other, hub);
        }
    }

    fn range(&mut self, role: Role, range: Concept) {
        let range = self.asserted(range.into());
        self.universal(Name::TOP, role, range);
    }

    /// The RBox holds the inclusion. What is left is that no path may imply the bottom property.
    fn role_inclusion(&mut self, id: AxiomId, axiom: &Axiom) {
        let (roles, bottom) = (&self.normal.roles, ObjectProperty::BOTTOM.role());
        let is_irregular = matches!(axiom, Axiom::SubPropertyChainOf(..))
            && roles.chains().iter().any(|chain| chain.axiom == id && !chain.regular);
        if !roles.is_simple(bottom) && !self.along_chains.iter().any(|it| it.is(Name::TOP, bottom, Name::BOTTOM)) {
            self.universal(Name::TOP, bottom, Name::BOTTOM);
        }
        if is_irregular {
            self.emit(Clause::Beyond(Name::TOP, Feature::IrregularChain));
        }
    }

    fn separate_roles(&mut self, first: Role, second: Role) {
        self.emit(Clause::DisjointRoles(first, second));
        self.require_simple(Name::TOP, first);
        self.require_simple(Name::TOP, second);
    }

    fn separate<T: Into<Formula> + Copy>(&mut self, operands: &[T]) {
        if operands.len() > PAIRWISE {
            let names: Vec<Name> = operands.iter().map(|&operand| self.tested(operand.into())).collect();
            self.separate_in_groups(&names);
            return;
        }
        for (position, &first) in operands.iter().enumerate() {
            operands[position + 1..].iter().for_each(|&second| self.include(first, !second.into()));
        }
    }

    /// Makes names disjoint with linearly many clauses, by a tree of unions. Returns the names at its top.
    fn separate_in_groups(&mut self, names: &[Name]) -> Vec<Name> {
        let groups: Vec<Name> = names.chunks(names.len().div_ceil(PAIRWISE)).map(|group| self.union(group)).collect();
        for (position, &first) in groups.iter().enumerate() {
            groups[position + 1..].iter().for_each(|&second| self.implication(&[first, second], &[]));
        }
        groups
    }

    fn union(&mut self, members: &[Name]) -> Name {
        if let [only] = *members {
            return only;
        }
        let meaning = Meaning::Union(self.normal.add_list(members));
        let union = self.normal.add_name(meaning);
        let parts = self.separate_in_groups(members);
        self.origin.defines = Some(union);
        parts.into_iter().for_each(|part| self.implication(&[part], &[union]));
        self.origin.defines = None;
        union
    }
}
