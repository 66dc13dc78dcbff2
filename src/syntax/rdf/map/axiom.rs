//! Axioms: tables 7, 16 and 18 of the mapping.

use super::{Fault, Item, Mapped, Mapper};
use crate::ontology::vocabulary::{OWL, is_reserved};
use crate::ontology::{AnnotationAxiom, Annotations, Axiom, Entity, EntityKind};
use crate::syntax::rdf::graph::{Node, Triple};
use crate::syntax::rdf::kinds::declared_by;
use crate::syntax::rdf::word::Word;

/// Whether a node of this type stands for an axiom.
pub(super) fn has_own_node(word: Word) -> bool {
    use Word::*;
    matches!(word, Axiom | AllDisjointClasses | AllDisjointProperties | AllDifferent | NegativePropertyAssertion | Imp)
}

impl Mapper<'_, '_> {
    /// The axiom whose main triple this is.
    pub(super) fn triple(&mut self, triple: Triple) -> Mapped<Item> {
        let Triple { subject, predicate, object } = triple;
        let Node::Word(word) = predicate else { return self.assertion(triple) };
        Ok(Item::Logical(match word {
            Word::Type => return self.typing(subject, object),
            Word::Imports | Word::VersionIri if !object.is_blank() => return Ok(Item::Nothing),
            Word::Subject | Word::Predicate | Word::Object => return self.assertion(triple),
            Word::SubClassOf => Axiom::SubClassOf(self.concept(subject)?, self.concept(object)?),
            Word::EquivalentClass if self.is_definition(subject, object) => {
                Axiom::DatatypeDefinition(self.datatype(subject)?, self.range(object)?)
            }
            Word::EquivalentClass if subject.is_blank() && self.is_definition(object, subject) => {
                Axiom::DatatypeDefinition(self.datatype(object)?, self.range(subject)?)
            }
            Word::EquivalentClass => Axiom::EquivalentClasses([self.concept(subject)?, self.concept(object)?].into()),
            Word::DisjointWith => Axiom::DisjointClasses([self.concept(subject)?, self.concept(object)?].into()),
            Word::DisjointUnionOf => {
                let iri = self.iri(subject)?;
                Axiom::DisjointUnion(self.terms().class(iri), self.list(object, Self::concept)?)
            }
            Word::HasKey => {
                let properties = self.list(object, |_, node| Ok(node))?;
                let (data, roles): (Vec<_>, Vec<_>) =
                    properties.iter().partition(|&&it| self.is_data_property(it, None));
                let concept = self.concept(subject)?;
                Axiom::HasKey(concept, self.each(&roles, Self::role)?, self.each(&data, Self::data_property)?)
            }
            Word::SameAs => Axiom::SameIndividual(self.each(&[subject, object], Self::individual)?),
            Word::DifferentFrom => Axiom::DifferentIndividuals(self.each(&[subject, object], Self::individual)?),
            _ if word.is_constructor() && !subject.is_blank() => self.named_expression(subject, word, object)?,
            _ => return self.property_axiom(subject, word, object),
        }))
    }

    fn each<T>(&mut self, nodes: &[Node], read: fn(&mut Self, Node) -> Mapped<T>) -> Mapped<Box<[T]>> {
        nodes.iter().map(|&node| read(self, node)).collect()
    }

    fn is_definition(&self, name: Node, meaning: Node) -> bool {
        let is_data = |node| self.kinds.is_data(self.graph, node);
        !name.is_blank() && is_data(meaning).or_else(|| is_data(name)) == Some(true)
    }

    /// OWL 1 puts a constructor straight on a name, to define it.
    fn named_expression(&mut self, name: Node, constructor: Word, object: Node) -> Mapped<Axiom> {
        let lists_values =
            constructor == Word::OneOf && self.graph.members(object).next().is_some_and(Node::is_literal);
        Ok(if lists_values || self.kinds.is_data(self.graph, name) == Some(true) {
            Axiom::DatatypeDefinition(self.datatype(name)?, self.construct_range(name, constructor, object)?)
        } else {
            Axiom::EquivalentClasses([self.concept(name)?, self.construct_concept(name, constructor, object)?].into())
        })
    }

    fn property_axiom(&mut self, subject: Node, word: Word, object: Node) -> Mapped<Item> {
        let is_annotation = |node| self.kinds.property_kind(node) == Some(EntityKind::AnnotationProperty);
        let both = [subject, object];
        Ok(Item::Logical(match word {
            Word::SubPropertyOf if both.into_iter().any(is_annotation) && !both.into_iter().any(Node::is_blank) => {
                return self.annotation_property_axiom(subject, word, object);
            }
            Word::Domain | Word::Range if is_annotation(subject) => {
                return self.annotation_property_axiom(subject, word, object);
            }
            Word::SubPropertyOf if subject.is_blank() && self.graph.find(subject, Word::InverseOf).is_none() => {
                // The drafts of OWL 2 wrote a chain as a subproperty.
                let chain = self.take(subject, Word::PropertyChain).unwrap_or(subject);
                self.chain(chain, object)?
            }
            Word::SubPropertyOf if self.are_data_properties(&both) => {
                Axiom::SubDataPropertyOf(self.data_property(subject)?, self.data_property(object)?)
            }
            Word::SubPropertyOf => Axiom::SubObjectPropertyOf(self.role(subject)?, self.role(object)?),
            Word::PropertyChainAxiom => self.chain(object, subject)?,
            Word::EquivalentProperty if self.are_data_properties(&both) => {
                Axiom::EquivalentDataProperties(self.each(&both, Self::data_property)?)
            }
            Word::EquivalentProperty => Axiom::EquivalentObjectProperties(self.each(&both, Self::role)?),
            Word::PropertyDisjointWith => self.disjoint_properties(&both)?,
            // A blank node's first `owl:inverseOf` says what it is, and is no axiom.
            Word::InverseOf if subject.is_blank() && self.graph.object(subject, word) == Some(object) => {
                return self.role(subject).map(|_| Item::Nothing);
            }
            Word::InverseOf => Axiom::InverseObjectProperties(self.role(subject)?, self.role(object)?),
            Word::Domain if self.is_data_property(subject, None) => {
                Axiom::DataPropertyDomain(self.data_property(subject)?, self.concept(object)?)
            }
            Word::Domain => Axiom::ObjectPropertyDomain(self.role(subject)?, self.concept(object)?),
            Word::Range if self.is_data_property(subject, self.kinds.is_data(self.graph, object)) => {
                Axiom::DataPropertyRange(self.data_property(subject)?, self.range(object)?)
            }
            Word::Range => Axiom::ObjectPropertyRange(self.role(subject)?, self.concept(object)?),
            _ => return Err(Fault::Unmapped),
        }))
    }

    fn are_data_properties(&self, properties: &[Node]) -> bool {
        let all = |kind| properties.iter().all(|&it| self.kinds.has(it, kind));
        !all(EntityKind::ObjectProperty)
            && (all(EntityKind::DataProperty) || properties.iter().any(|&it| self.is_data_property(it, None)))
    }

    fn disjoint_properties(&mut self, properties: &[Node]) -> Mapped<Axiom> {
        Ok(match self.are_data_properties(properties) {
            true => Axiom::DisjointDataProperties(self.each(properties, Self::data_property)?),
            false => Axiom::DisjointObjectProperties(self.each(properties, Self::role)?),
        })
    }

    fn chain(&mut self, list: Node, sup: Node) -> Mapped<Axiom> {
        let chain = self.list(list, Self::role)?;
        match *chain {
            [] => Err(Fault::Unmapped),
            [only] => Ok(Axiom::SubObjectPropertyOf(only, self.role(sup)?)),
            _ => Ok(Axiom::SubPropertyChainOf(chain, self.role(sup)?)),
        }
    }

    /// `subject rdf:type object`
    fn typing(&mut self, subject: Node, object: Node) -> Mapped<Item> {
        let Node::Word(word) = object else {
            // Any other name in OWL's namespace is a slip of the pen.
            let is_slip = |name| !matches!(name, "Thing" | "Nothing");
            if matches!(object, Node::Iri(iri) if self.terms()[iri].strip_prefix(OWL).is_some_and(is_slip)) {
                return Err(Fault::Unmapped);
            }
            return Ok(Item::Logical(Axiom::ClassAssertion(self.concept(object)?, self.individual(subject)?)));
        };
        let characteristic = match word {
            Word::Functional if self.is_data_property(subject, None) => {
                return Ok(Item::Logical(Axiom::FunctionalDataProperty(self.data_property(subject)?)));
            }
            Word::Functional => Axiom::FunctionalObjectProperty,
            Word::InverseFunctional => Axiom::InverseFunctionalObjectProperty,
            Word::Reflexive => Axiom::ReflexiveObjectProperty,
            Word::Irreflexive => Axiom::IrreflexiveObjectProperty,
            Word::Symmetric => Axiom::SymmetricObjectProperty,
            Word::Asymmetric => Axiom::AsymmetricObjectProperty,
            Word::Transitive => Axiom::TransitiveObjectProperty,
            Word::Ontology | Word::Variable | Word::Builtin => return Ok(Item::Nothing),
            Word::NamedIndividual | Word::Class if subject.is_blank() => return Ok(Item::Nothing),
            Word::DeprecatedClass | Word::DeprecatedProperty => return self.deprecation(subject),
            _ => return self.declaration(subject, word),
        };
        Ok(Item::Logical(characteristic(self.role(subject)?)))
    }

    fn declaration(&mut self, subject: Node, word: Word) -> Mapped<Item> {
        let iri = self.iri(subject)?;
        let kind = match word {
            Word::Property if self.is_declared(subject, |kind| self.kinds.property_kind(subject) == Some(kind)) => None,
            Word::Property => Some(self.kinds.property_kind(subject).unwrap_or(EntityKind::AnnotationProperty)),
            Word::RdfsClass if self.kinds.has(subject, EntityKind::Datatype) => None,
            Word::RdfsClass if self.graph.types(subject).any(|it| it == Word::Class) => None,
            _ => Some(declared_by(word).ok_or(Fault::Unmapped)?),
        };
        let entity: Option<Entity> = kind.map(|kind| self.terms().entity(kind, iri));
        Ok(entity.map_or(Item::Nothing, |entity| Item::Annotation(AnnotationAxiom::Declaration(entity))))
    }

    fn is_declared(&self, node: Node, is_it: impl Fn(EntityKind) -> bool) -> bool {
        self.graph.types(node).filter_map(declared_by).any(is_it)
    }

    /// A triple whose predicate is a name.
    fn assertion(&mut self, triple: Triple) -> Mapped<Item> {
        let Triple { subject, predicate, object } = triple;
        Ok(Item::Logical(match self.logical_kind(triple) {
            Some(EntityKind::DataProperty) => {
                let property = self.data_property(predicate)?;
                Axiom::DataPropertyAssertion(property, self.individual(subject)?, self.literal(object)?)
            }
            Some(_) => {
                let role = self.role(predicate)?;
                Axiom::ObjectPropertyAssertion(role, self.individual(subject)?, self.individual(object)?)
            }
            None => return self.annotation_assertion(triple),
        }))
    }

    /// The kind of the predicate, if it is a logical property that can have this object.
    pub(super) fn logical_kind(&self, triple: Triple) -> Option<EntityKind> {
        let kind = if triple.object.is_literal() { EntityKind::DataProperty } else { EntityKind::ObjectProperty };
        self.kinds.has(triple.predicate, kind).then_some(kind)
    }

    /// Whether the node is a name in a reserved namespace that means nothing there, such as `owl:subClassOf`.
    pub(super) fn is_misspelt(&self, node: Node) -> bool {
        let Node::Iri(iri) = node else { return false };
        let text = &self.context.ontology.terms[iri];
        !self.kinds.is_property(node) && is_reserved(text) && !text.contains("#_")
    }

    /// The axiom that a node of its own stands for, with its annotations.
    pub(super) fn axiom_node(&mut self, node: Node, word: Word) -> Mapped<(Item, Annotations)> {
        let item = match word {
            Word::Axiom => self.reified(node).and_then(|triple| self.triple(triple))?,
            Word::Imp => Item::Rule(self.rule(node)?),
            Word::NegativePropertyAssertion => Item::Logical(self.negative_assertion(node)?),
            _ => {
                let list = self.take(node, Word::Members).or_else(|_| self.take(node, Word::DistinctMembers))?;
                Item::Logical(match word {
                    Word::AllDisjointClasses => Axiom::DisjointClasses(self.list(list, Self::concept)?),
                    Word::AllDifferent => Axiom::DifferentIndividuals(self.list(list, Self::individual)?),
                    _ => self.list(list, |_, node| Ok(node)).and_then(|nodes| self.disjoint_properties(&nodes))?,
                })
            }
        };
        Ok((item, self.annotations(node, 0)?))
    }

    fn negative_assertion(&mut self, node: Node) -> Mapped<Axiom> {
        let property = self.take(node, Word::AssertionProperty)?;
        let subject = self.take(node, Word::SourceIndividual).and_then(|it| self.individual(it))?;
        Ok(match self.take(node, Word::TargetValue).or_else(|_| self.take(node, Word::TargetIndividual))? {
            value @ Node::Literal(_) => {
                Axiom::NegativeDataPropertyAssertion(self.data_property(property)?, subject, self.literal(value)?)
            }
            object => Axiom::NegativeObjectPropertyAssertion(self.role(property)?, subject, self.individual(object)?),
        })
    }
}
