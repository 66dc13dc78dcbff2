//! Annotations and reification: tables 10 and 17 of the mapping.

use super::{Fault, Item, Mapped, Mapper};
use crate::ontology::vocabulary::{OWL, XSD};
use crate::ontology::{Annotation, AnnotationAxiom, AnnotationProperty, AnnotationValue, Annotations, EntityKind};
use crate::syntax::limits;
use crate::syntax::rdf::graph::{Node, Triple};
use crate::syntax::rdf::word::Word;

impl Mapper<'_, '_> {
    /// The triple that an `owl:Axiom` or `owl:Annotation` node is about.
    pub(super) fn reified(&mut self, node: Node) -> Mapped<Triple> {
        let mut part = |word, older| self.take(node, word).or_else(|_| self.take(node, older));
        Ok(Triple {
            subject: part(Word::AnnotatedSource, Word::Subject)?,
            predicate: part(Word::AnnotatedProperty, Word::Predicate)?,
            object: part(Word::AnnotatedTarget, Word::Object)?,
        })
    }

    pub(super) fn note_nested_annotation(&mut self, node: Node) -> Mapped<()> {
        let triple = self.reified(node)?;
        self.nested_annotations.entry(triple).or_default().push(node);
        Ok(())
    }

    /// The annotations of the ontology, or of the axiom or annotation that a node stands for.
    pub(super) fn annotations(&mut self, node: Node, depth: u32) -> Mapped<Annotations> {
        if depth > limits::MAX_DEPTH {
            return Err(limits::too_deep().into());
        }
        let graph = self.graph;
        let mut annotations = Vec::new();
        for (at, triple) in graph.about(node) {
            let is_assertion = !node.is_blank() && self.logical_kind(triple).is_some();
            if !matches!(triple.predicate, Node::Iri(_)) || is_assertion || self.is_misspelt(triple.predicate) {
                continue;
            }
            self.used.insert(at);
            let mut nested = Vec::new();
            for about in self.nested_annotations.remove(&triple).unwrap_or_default() {
                nested.extend(self.annotations(about, depth + 1)?);
            }
            if self.context.keeps_all() {
                let (property, value) = (self.annotation_property(triple.predicate)?, self.value(triple.object)?);
                annotations.push(Annotation { property, value, annotations: nested.into() });
            }
        }
        Ok(annotations.into())
    }

    fn annotation_property(&mut self, node: Node) -> Mapped<AnnotationProperty> {
        let iri = self.iri(node)?;
        Ok(self.terms().annotation_property(iri))
    }

    fn value(&mut self, node: Node) -> Mapped<AnnotationValue> {
        match node {
            Node::Literal(_) => self.literal(node).map(AnnotationValue::Literal),
            _ => self.resource(node).map(AnnotationValue::Iri),
        }
    }

    pub(super) fn annotation_assertion(&mut self, Triple { subject, predicate, object }: Triple) -> Mapped<Item> {
        // This also leaves a facet, such as `xsd:length`, to its data range.
        if self.is_misspelt(predicate) {
            return Err(Fault::Unmapped);
        }
        if !self.kinds.has(predicate, EntityKind::AnnotationProperty) {
            self.property(predicate, EntityKind::ObjectProperty)?;
            self.property(predicate, EntityKind::DataProperty)?;
        }
        let property = self.annotation_property(predicate)?;
        if !self.context.keeps(property) {
            return Ok(Item::Nothing);
        }
        let (subject, value) = (self.resource(subject)?, self.value(object)?);
        Ok(Item::Annotation(AnnotationAxiom::AnnotationAssertion(property, subject, value)))
    }

    pub(super) fn annotation_property_axiom(&mut self, subject: Node, word: Word, object: Node) -> Mapped<Item> {
        let property = self.annotation_property(subject)?;
        Ok(Item::Annotation(match word {
            Word::Domain => AnnotationAxiom::AnnotationPropertyDomain(property, self.iri(object)?),
            Word::Range => AnnotationAxiom::AnnotationPropertyRange(property, self.iri(object)?),
            _ => AnnotationAxiom::SubAnnotationPropertyOf(property, self.annotation_property(object)?),
        }))
    }

    /// OWL 1 said with a type what OWL 2 says with `owl:deprecated true`.
    pub(super) fn deprecation(&mut self, subject: Node) -> Mapped<Item> {
        let subject = self.iri(subject)?;
        let terms = self.terms();
        let (property, boolean) = (terms.iri(&format!("{OWL}deprecated")), terms.iri(&format!("{XSD}boolean")));
        let (property, boolean) = (terms.annotation_property(property), terms.datatype(boolean));
        let value = AnnotationValue::Literal(terms.typed_literal("true", boolean));
        Ok(Item::Annotation(AnnotationAxiom::AnnotationAssertion(property, subject, value)))
    }
}
