//! Annotations and declarations: kept for display and for writing, never reasoned with.

use super::part::composite;
use super::{AnnotationProperty, Composite, Entity, Iri, Literal, Part, Translator};

/// The annotations of an axiom, an ontology or another annotation.
pub type Annotations = Box<[Annotation]>;

/// A property and a value, which may be annotated in turn.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub struct Annotation {
    pub property: AnnotationProperty,
    pub value: AnnotationValue,
    pub annotations: Annotations,
}

composite! {
    /// What an annotation says.
    #[derive(Copy)]
    pub enum AnnotationValue {
        /// An IRI, or the label of an anonymous individual.
        Iri(iri: Iri),
        /// Text, or another data value.
        Literal(literal: Literal),
    }
}

composite! {
    /// An axiom with no logical meaning.
    #[derive(Copy)]
    pub enum AnnotationAxiom {
        /// The entity belongs to the ontology's signature.
        Declaration(entity: Entity),
        /// An annotation of an IRI or of an anonymous individual.
        AnnotationAssertion(property: AnnotationProperty, subject: Iri, value: AnnotationValue),
        /// `A ⊑ B`
        SubAnnotationPropertyOf(sub: AnnotationProperty, sup: AnnotationProperty),
        /// What the property is meant to annotate.
        AnnotationPropertyDomain(property: AnnotationProperty, domain: Iri),
        /// What its values are meant to be.
        AnnotationPropertyRange(property: AnnotationProperty, range: Iri),
    }
}

impl Composite for Annotation {
    fn for_each_part(&self, visit: &mut impl FnMut(Part)) {
        self.annotations.for_each_part(visit);
        self.property.for_each_part(visit);
        self.value.for_each_part(visit);
    }

    fn translate(&self, translator: &mut Translator<'_>) -> Self {
        Self {
            property: self.property.translate(translator),
            value: self.value.translate(translator),
            annotations: self.annotations.translate(translator),
        }
    }
}
