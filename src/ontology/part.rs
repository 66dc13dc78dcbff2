//! One way to walk, and to copy, the parts of any expression or axiom.

use super::{
    AnnotationProperty, Class, Concept, DataProperty, Datatype, Entity, Individual, Iri, Literal, ObjectProperty,
    Range, Role, Translator,
};

/// Something that an expression or axiom is directly made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Part {
    Entity(Entity),
    Role(Role),
    Concept(Concept),
    Range(Range),
    Literal(Literal),
    Iri(Iri),
}

/// An expression, axiom or annotation, made of ids into one [`Terms`](super::Terms).
pub trait Composite: Sized {
    /// Visits the direct parts in the order in which they are written. It does not descend into expressions.
    fn for_each_part(&self, visit: &mut impl FnMut(Part));

    /// The same thing over the translator's target terms.
    fn translate(&self, translator: &mut Translator<'_>) -> Self;
}

/// Declares an enum and its [`Composite`] implementation. Field names only document: the variants are tuples.
macro_rules! composite {
    ($(#[$doc:meta])* pub enum $name:ident {
        $($(#[$variant_doc:meta])* $variant:ident($($field:ident: $type:ty),*),)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $($(#[$variant_doc])* $variant($($type),*),)*
        }

        impl $crate::ontology::Composite for $name {
            fn for_each_part(&self, visit: &mut impl FnMut($crate::ontology::Part)) {
                match self {
                    $(Self::$variant($($field),*) => { $($field.for_each_part(visit);)* })*
                }
            }

            fn translate(&self, translator: &mut $crate::ontology::Translator<'_>) -> Self {
                match self {
                    $(Self::$variant($($field),*) => Self::$variant($($field.translate(translator)),*),)*
                }
            }
        }
    };
}
pub(super) use composite;

macro_rules! leaves {
    ($($type:ty: $part:ident, |$id:ident, $translator:ident| $translated:expr;)*) => {$(
        impl Composite for $type {
            #[inline]
            fn for_each_part(&self, visit: &mut impl FnMut(Part)) {
                visit(Part::$part((*self).into()));
            }

            fn translate(&self, $translator: &mut Translator<'_>) -> Self {
                let $id = *self;
                $translated
            }
        }
    )*};
}

leaves! {
    Entity: Entity, |id, to| to.entity(id);
    Class: Entity, |id, to| Self(to.entity(id.into()).number());
    ObjectProperty: Entity, |id, to| Self(to.entity(id.into()).number());
    DataProperty: Entity, |id, to| Self(to.entity(id.into()).number());
    AnnotationProperty: Entity, |id, to| Self(to.entity(id.into()).number());
    Individual: Entity, |id, to| Self(to.entity(id.into()).number());
    Datatype: Entity, |id, to| Self(to.entity(id.into()).number());
    Role: Role, |id, to| Self(id.property().translate(to).role().0 | id.0 & 1);
    Concept: Concept, |id, to| to.concept(id);
    Range: Range, |id, to| to.range(id);
    Literal: Literal, |id, to| to.literal(id);
    Iri: Iri, |id, to| to.iri(id);
}

impl Composite for u32 {
    fn for_each_part(&self, _: &mut impl FnMut(Part)) {}

    fn translate(&self, _: &mut Translator<'_>) -> Self {
        *self
    }
}

impl<T: Composite> Composite for Box<[T]> {
    fn for_each_part(&self, visit: &mut impl FnMut(Part)) {
        self.iter().for_each(|item| item.for_each_part(visit));
    }

    fn translate(&self, translator: &mut Translator<'_>) -> Self {
        self.iter().map(|item| item.translate(translator)).collect()
    }
}

impl<A: Composite, B: Composite> Composite for (A, B) {
    fn for_each_part(&self, visit: &mut impl FnMut(Part)) {
        self.0.for_each_part(visit);
        self.1.for_each_part(visit);
    }

    fn translate(&self, translator: &mut Translator<'_>) -> Self {
        (self.0.translate(translator), self.1.translate(translator))
    }
}
