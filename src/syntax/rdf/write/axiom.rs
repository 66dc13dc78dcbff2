//! Axioms as triples: table 1 of the mapping.

use super::{Forest, Name, Tree};
use crate::ontology::{Annotation, AnnotationAxiom, Axiom, Entity, EntityKind, Rule};
use crate::syntax::rdf::word::Word;

/// The shapes that axioms take.
enum Shape<'a> {
    Triple(Tree<'a>, Word, Tree<'a>),
    Assertion(Tree<'a>, Entity, Tree<'a>),
    /// Each is linked to the next.
    Chain(Word, Tree<'a>),
    /// Two are linked by the first word. More are the members of a node whose type is the second.
    Apart(Word, Word, Tree<'a>),
    Negative(Tree<'a>, Tree<'a>, Word, Tree<'a>),
}

impl<'a> Forest<'a> {
    pub(super) fn axiom(&mut self, axiom: &Axiom, annotations: &[Annotation]) {
        let members = |tree| if let Tree::List(members) = tree { members } else { Vec::new() };
        match self.shape(axiom) {
            Shape::Triple(subject, word, object) => self.main_triple(subject, Name::Word(word), object, annotations),
            Shape::Assertion(subject, property, object) => {
                self.main_triple(subject, self.name(self.terms.iri_of(property)), object, annotations);
            }
            Shape::Chain(word, list) => {
                for pair in members(list).windows(2) {
                    self.main_triple(pair[0].clone(), Name::Word(word), pair[1].clone(), annotations);
                }
            }
            Shape::Apart(word, kind, list) => match <[Tree<'a>; 2]>::try_from(members(list)) {
                Ok([first, second]) => self.main_triple(first, Name::Word(word), second, annotations),
                Err(all) => self.node([(Word::Type, kind.into()), (Word::Members, Tree::List(all))], annotations),
            },
            Shape::Negative(subject, property, target, object) => {
                let kind = (Word::Type, Word::NegativePropertyAssertion.into());
                let node =
                    [kind, (Word::SourceIndividual, subject), (Word::AssertionProperty, property), (target, object)];
                self.node(node, annotations);
            }
        }
    }

    fn main_triple(&mut self, subject: Tree<'a>, predicate: Name<'a>, object: Tree<'a>, annotations: &[Annotation]) {
        self.state_annotated(Word::Axiom, (subject, predicate, object), annotations);
    }

    fn shape(&self, axiom: &Axiom) -> Shape<'a> {
        use Shape::{Apart, Assertion, Chain, Negative, Triple};
        let is = |role, word: Word| Triple(self.role(role), Word::Type, word.into());
        let disjoint_properties = |list| Apart(Word::PropertyDisjointWith, Word::AllDisjointProperties, list);
        match *axiom {
            Axiom::SubClassOf(sub, sup) => Triple(self.concept(sub), Word::SubClassOf, self.concept(sup)),
            Axiom::EquivalentClasses(ref all) => Chain(Word::EquivalentClass, self.list(all, Self::concept)),
            Axiom::DisjointClasses(ref all) => {
                Apart(Word::DisjointWith, Word::AllDisjointClasses, self.list(all, Self::concept))
            }
            Axiom::DisjointUnion(class, ref all) => {
                Triple(self.entity(class), Word::DisjointUnionOf, self.list(all, Self::concept))
            }
            Axiom::SubObjectPropertyOf(sub, sup) => Triple(self.role(sub), Word::SubPropertyOf, self.role(sup)),
            Axiom::SubPropertyChainOf(ref chain, sup) => {
                Triple(self.role(sup), Word::PropertyChainAxiom, self.list(chain, Self::role))
            }
            Axiom::EquivalentObjectProperties(ref all) => Chain(Word::EquivalentProperty, self.list(all, Self::role)),
            Axiom::DisjointObjectProperties(ref all) => disjoint_properties(self.list(all, Self::role)),
            // A blank node with two `owl:inverseOf` triples would be ambiguous, so the subject is always a name.
            Axiom::InverseObjectProperties(first, second) => {
                let second = if first.is_inverse() { second.inverse() } else { second };
                Triple(self.entity(first.property()), Word::InverseOf, self.role(second))
            }
            Axiom::ObjectPropertyDomain(role, domain) => Triple(self.role(role), Word::Domain, self.concept(domain)),
            Axiom::ObjectPropertyRange(role, range) => Triple(self.role(role), Word::Range, self.concept(range)),
            Axiom::FunctionalObjectProperty(role) => is(role, Word::Functional),
            Axiom::InverseFunctionalObjectProperty(role) => is(role, Word::InverseFunctional),
            Axiom::ReflexiveObjectProperty(role) => is(role, Word::Reflexive),
            Axiom::IrreflexiveObjectProperty(role) => is(role, Word::Irreflexive),
            Axiom::SymmetricObjectProperty(role) => is(role, Word::Symmetric),
            Axiom::AsymmetricObjectProperty(role) => is(role, Word::Asymmetric),
            Axiom::TransitiveObjectProperty(role) => is(role, Word::Transitive),
            Axiom::SubDataPropertyOf(sub, sup) => Triple(self.entity(sub), Word::SubPropertyOf, self.entity(sup)),
            Axiom::EquivalentDataProperties(ref all) => Chain(Word::EquivalentProperty, self.list(all, Self::entity)),
            Axiom::DisjointDataProperties(ref all) => disjoint_properties(self.list(all, Self::entity)),
            Axiom::DataPropertyDomain(property, domain) => {
                Triple(self.entity(property), Word::Domain, self.concept(domain))
            }
            Axiom::DataPropertyRange(property, range) => Triple(self.entity(property), Word::Range, self.range(range)),
            Axiom::FunctionalDataProperty(property) => {
                Triple(self.entity(property), Word::Type, Word::Functional.into())
            }
            Axiom::DatatypeDefinition(name, range) => {
                Triple(self.entity(name), Word::EquivalentClass, self.range(range))
            }
            Axiom::HasKey(concept, ref roles, ref properties) => {
                let keys = roles.iter().map(|&it| self.role(it)).chain(properties.iter().map(|&it| self.entity(it)));
                Triple(self.concept(concept), Word::HasKey, Tree::List(keys.collect()))
            }
            Axiom::SameIndividual(ref all) => Chain(Word::SameAs, self.list(all, Self::entity)),
            Axiom::DifferentIndividuals(ref all) => {
                Apart(Word::DifferentFrom, Word::AllDifferent, self.list(all, Self::entity))
            }
            Axiom::ClassAssertion(concept, a) => Triple(self.entity(a), Word::Type, self.concept(concept)),
            Axiom::ObjectPropertyAssertion(role, a, b) => {
                let (a, b) = if role.is_inverse() { (b, a) } else { (a, b) };
                Assertion(self.entity(a), role.property().into(), self.entity(b))
            }
            Axiom::DataPropertyAssertion(property, a, value) => {
                Assertion(self.entity(a), property.into(), self.literal(value))
            }
            Axiom::NegativeObjectPropertyAssertion(role, a, b) => {
                Negative(self.entity(a), self.role(role), Word::TargetIndividual, self.entity(b))
            }
            Axiom::NegativeDataPropertyAssertion(property, a, value) => {
                Negative(self.entity(a), self.entity(property), Word::TargetValue, self.literal(value))
            }
        }
    }

    pub(super) fn annotation_axiom(&mut self, axiom: AnnotationAxiom, annotations: &[Annotation]) {
        let iri = |iri| Tree::Name(self.name(iri));
        let (subject, predicate, object) = match axiom {
            AnnotationAxiom::Declaration(entity) => {
                let kind = match entity.kind() {
                    EntityKind::Class => Word::Class,
                    EntityKind::ObjectProperty => Word::ObjectProperty,
                    EntityKind::DataProperty => Word::DatatypeProperty,
                    EntityKind::AnnotationProperty => Word::AnnotationProperty,
                    EntityKind::Individual => Word::NamedIndividual,
                    EntityKind::Datatype => Word::Datatype,
                };
                (self.entity(entity), Name::Word(Word::Type), kind.into())
            }
            AnnotationAxiom::AnnotationAssertion(property, subject, value) => {
                (iri(subject), self.name(self.terms.iri_of(property)), self.value(value))
            }
            AnnotationAxiom::SubAnnotationPropertyOf(sub, sup) => {
                (self.entity(sub), Name::Word(Word::SubPropertyOf), self.entity(sup))
            }
            AnnotationAxiom::AnnotationPropertyDomain(property, it) => {
                (self.entity(property), Name::Word(Word::Domain), iri(it))
            }
            AnnotationAxiom::AnnotationPropertyRange(property, it) => {
                (self.entity(property), Name::Word(Word::Range), iri(it))
            }
        };
        self.main_triple(subject, predicate, object, annotations);
    }

    pub(super) fn rule(&mut self, rule: &Rule, annotations: &[Annotation]) {
        let [body, head] =
            [&rule.body, &rule.head].map(|atoms| Tree::List(atoms.iter().map(|it| self.atom(it)).collect()));
        self.node([(Word::Type, Word::Imp.into()), (Word::Body, body), (Word::Head, head)], annotations);
    }
}
