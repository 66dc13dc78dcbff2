//! Named things. Each kind is numbered densely from 0, built-in names first, so that engines can index arrays by them.

/// Declares a `u32` index type.
macro_rules! id {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        pub struct $name(pub u32);

        impl $name {
            /// The position in arrays that hold one item for each.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}
pub(crate) use id;

id! {
    /// An interned IRI, or the label of a blank node, which starts with `_:`.
    Iri
    /// A named class.
    Class
    /// A named object property.
    ObjectProperty
    /// A data property.
    DataProperty
    /// An annotation property.
    AnnotationProperty
    /// A named or anonymous individual.
    Individual
    /// A named datatype.
    Datatype
    /// An object property or its inverse. The lowest bit tells which.
    Role
}

impl Class {
    /// `owl:Thing`
    pub const THING: Self = Self(0);
    /// `owl:Nothing`
    pub const NOTHING: Self = Self(1);
}

impl ObjectProperty {
    /// `owl:topObjectProperty`
    pub const TOP: Self = Self(0);
    /// `owl:bottomObjectProperty`
    pub const BOTTOM: Self = Self(1);

    /// The property read forwards.
    #[inline]
    pub const fn role(self) -> Role {
        Role(self.0 << 1)
    }
}

impl DataProperty {
    /// `owl:topDataProperty`
    pub const TOP: Self = Self(0);
    /// `owl:bottomDataProperty`
    pub const BOTTOM: Self = Self(1);
}

impl AnnotationProperty {
    /// `rdfs:label`
    pub const LABEL: Self = Self(0);
}

impl Datatype {
    /// `rdfs:Literal`
    pub const LITERAL: Self = Self(0);
    /// `xsd:string`, the datatype of a literal with neither a datatype nor a language.
    pub const STRING: Self = Self(1);
    /// `rdf:PlainLiteral`, the datatype of a literal with a language.
    pub const PLAIN_LITERAL: Self = Self(2);
}

impl Role {
    /// `R⁻`
    #[inline]
    pub const fn inverse(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Whether this is `P⁻` for a named property `P`.
    #[inline]
    pub const fn is_inverse(self) -> bool {
        self.0 & 1 == 1
    }

    /// `P`, for both `P` and `P⁻`.
    #[inline]
    pub const fn property(self) -> ObjectProperty {
        ObjectProperty(self.0 >> 1)
    }
}

/// The six kinds of entity. One IRI may name one entity of each kind (punning).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum EntityKind {
    Class,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    Individual,
    Datatype,
}

impl EntityKind {
    /// Every kind, in the order of declaration.
    pub const ALL: [Self; 6] = [
        Self::Class,
        Self::ObjectProperty,
        Self::DataProperty,
        Self::AnnotationProperty,
        Self::Individual,
        Self::Datatype,
    ];
}

macro_rules! entities {
    ($($kind:ident),*) => {
        /// A named thing of any kind.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(missing_docs)]
        pub enum Entity {
            $($kind($kind)),*
        }

        impl Entity {
            /// The entity with this number among those of its kind.
            pub const fn new(kind: EntityKind, number: u32) -> Self {
                match kind {
                    $(EntityKind::$kind => Self::$kind($kind(number))),*
                }
            }

            /// Which of the six kinds this is.
            pub const fn kind(self) -> EntityKind {
                match self {
                    $(Self::$kind(_) => EntityKind::$kind),*
                }
            }

            /// Its number among the entities of its kind.
            pub const fn number(self) -> u32 {
                match self {
                    $(Self::$kind(entity) => entity.0),*
                }
            }
        }

        $(impl From<$kind> for Entity {
            fn from(entity: $kind) -> Self {
                Self::$kind(entity)
            }
        })*
    };
}
entities!(Class, ObjectProperty, DataProperty, AnnotationProperty, Individual, Datatype);
