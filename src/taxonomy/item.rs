//! The three kinds of entity that form hierarchies.

use crate::ontology::{Axiom, Class, DataProperty, ObjectProperty, Terms};

/// What a taxonomy orders. Items are numbered densely, the top one 0 and the bottom one 1.
pub trait Item: Copy + Ord + std::hash::Hash + Send + Sync {
    /// The item with this number.
    fn at(index: usize) -> Self;
    /// Its number.
    fn number(self) -> usize;
    /// `self ⊑ sup`
    fn inclusion(self, terms: &Terms, sup: Self) -> Axiom;
    /// `A₁ ≡ … ≡ Aₙ`
    fn equivalence(terms: &Terms, items: &[Self]) -> Axiom;
}

macro_rules! items {
    ($($type:ty: $inclusion:ident, $equivalence:ident, $operand:expr;)*) => {$(
        impl Item for $type {
            fn at(index: usize) -> Self {
                Self(index as u32)
            }

            fn number(self) -> usize {
                self.index()
            }

            fn inclusion(self, terms: &Terms, sup: Self) -> Axiom {
                Axiom::$inclusion($operand(terms, self), $operand(terms, sup))
            }

            fn equivalence(terms: &Terms, items: &[Self]) -> Axiom {
                Axiom::$equivalence(items.iter().map(|&item| $operand(terms, item)).collect())
            }
        }
    )*};
}

items! {
    Class: SubClassOf, EquivalentClasses, Terms::named;
    ObjectProperty: SubObjectPropertyOf, EquivalentObjectProperties, |_, it: Self| it.role();
    DataProperty: SubDataPropertyOf, EquivalentDataProperties, |_, it| it;
}
