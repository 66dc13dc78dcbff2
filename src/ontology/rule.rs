//! SWRL rules. They lie outside OWL 2 DL, so they are read, named in a warning and written back, but not applied.

use super::part::composite;
use super::{Composite, Concept, DataProperty, Individual, Iri, Literal, Part, Range, Role, Translator};

/// `body → head`
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub struct Rule {
    pub body: Box<[Atom]>,
    pub head: Box<[Atom]>,
}

composite! {
    /// One condition or conclusion of a rule.
    pub enum Atom {
        /// `C(x)`
        Class(concept: Concept, argument: Argument),
        /// `D(v)`
        DataRange(range: Range, argument: Argument),
        /// `R(x, y)`
        ObjectProperty(role: Role, subject: Argument, object: Argument),
        /// `U(x, v)`
        DataProperty(property: DataProperty, subject: Argument, value: Argument),
        /// A built-in predicate, such as `swrlb:add`
        BuiltIn(predicate: Iri, arguments: Box<[Argument]>),
        /// `x = y`
        Same(first: Argument, second: Argument),
        /// `x ≠ y`
        Different(first: Argument, second: Argument),
    }
}

composite! {
    /// An argument of an atom.
    #[derive(Copy)]
    pub enum Argument {
        /// `?x`
        Variable(name: Iri),
        /// `a`
        Individual(individual: Individual),
        /// `"v"`
        Literal(literal: Literal),
    }
}

impl Composite for Rule {
    fn for_each_part(&self, visit: &mut impl FnMut(Part)) {
        self.body.for_each_part(visit);
        self.head.for_each_part(visit);
    }

    fn translate(&self, translator: &mut Translator<'_>) -> Self {
        Self { body: self.body.translate(translator), head: self.head.translate(translator) }
    }
}
