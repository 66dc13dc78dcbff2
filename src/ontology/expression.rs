//! Class expressions, data ranges and literals.

use super::entity::id;
use super::part::composite;
use super::{Class, DataProperty, Datatype, Individual, Iri, Role};

id! {
    /// An interned [`ClassExpression`]. Its subexpressions have smaller ids, so one pass upwards replaces recursion.
    Concept
    /// An interned [`DataRange`]. Its subranges have smaller ids.
    Range
    /// An interned literal, as written: `"1"^^xsd:int` and `"01"^^xsd:int` differ.
    Literal
}

impl Concept {
    /// `⊤`
    pub const TOP: Self = Self(0);
    /// `⊥`
    pub const BOTTOM: Self = Self(1);
}

impl Range {
    /// `rdfs:Literal`
    pub const TOP: Self = Self(0);
}

composite! {
    /// One level of a class expression. An unqualified cardinality has the filler `⊤`.
    pub enum ClassExpression {
        /// `A`, including `⊤` and `⊥`
        Class(class: Class),
        /// `C₁ ⊓ … ⊓ Cₙ`, of any length
        And(conjuncts: Box<[Concept]>),
        /// `C₁ ⊔ … ⊔ Cₙ`, of any length
        Or(disjuncts: Box<[Concept]>),
        /// `¬C`
        Not(concept: Concept),
        /// `{a₁, …, aₙ}`, of any length
        OneOf(members: Box<[Individual]>),
        /// `∃R.C`
        Exists(role: Role, filler: Concept),
        /// `∀R.C`
        Forall(role: Role, filler: Concept),
        /// `∃R.{a}`
        HasValue(role: Role, value: Individual),
        /// `∃R.Self`
        HasSelf(role: Role),
        /// `≥n R.C`
        AtLeast(n: u32, role: Role, filler: Concept),
        /// `≤n R.C`
        AtMost(n: u32, role: Role, filler: Concept),
        /// `=n R.C`
        Exactly(n: u32, role: Role, filler: Concept),
        /// `∃U.D`
        DataExists(property: DataProperty, range: Range),
        /// `∀U.D`
        DataForall(property: DataProperty, range: Range),
        /// `∃U.{v}`
        DataHasValue(property: DataProperty, value: Literal),
        /// `≥n U.D`
        DataAtLeast(n: u32, property: DataProperty, range: Range),
        /// `≤n U.D`
        DataAtMost(n: u32, property: DataProperty, range: Range),
        /// `=n U.D`
        DataExactly(n: u32, property: DataProperty, range: Range),
    }
}

composite! {
    /// One level of a data range.
    pub enum DataRange {
        /// A named datatype, including `rdfs:Literal`
        Datatype(datatype: Datatype),
        /// `D₁ ⊓ … ⊓ Dₙ`
        And(conjuncts: Box<[Range]>),
        /// `D₁ ⊔ … ⊔ Dₙ`
        Or(disjuncts: Box<[Range]>),
        /// `¬D`, among all data values
        Not(range: Range),
        /// `{v₁, …, vₙ}`
        OneOf(members: Box<[Literal]>),
        /// A datatype narrowed by facets, such as `xsd:int[≥ 5]`
        Restriction(datatype: Datatype, facets: Box<[(Iri, Literal)]>),
    }
}

/// The text of a [`Literal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LiteralText<'a> {
    /// The lexical form, unescaped and without the language.
    pub lexical: &'a str,
    /// [`Datatype::PLAIN_LITERAL`] if there is a language.
    pub datatype: Datatype,
    /// The language tag, in lower case.
    pub language: Option<&'a str>,
}
