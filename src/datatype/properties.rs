//! What the axioms say about data properties, closed under their hierarchy.

use rustc_hash::FxHashMap;

use super::set::Set;
use crate::ontology::{Axiom, DataProperty};

/// What holds of one data property.
#[derive(Clone, Debug)]
pub(super) struct Property {
    /// The properties strictly above it, in order. Those that relate everything are left out.
    pub supers: Vec<DataProperty>,
    /// Where its values lie, by its own ranges and those of the properties above it.
    pub range: Set,
    pub functional: bool,
    /// Whether it relates every element to every value.
    pub universal: bool,
    /// The properties that are said to be disjoint from it.
    pub disjoint: Vec<DataProperty>,
}

const PLAIN: Property =
    Property { supers: Vec::new(), range: Set::ALL, functional: false, universal: false, disjoint: Vec::new() };

#[derive(Clone, Debug, Default)]
pub(super) struct Properties {
    table: FxHashMap<DataProperty, Property>,
    /// Whether the axioms ask the impossible of `owl:topDataProperty`.
    pub contradictory: bool,
}

impl Properties {
    pub fn new(axioms: &[&Axiom], ranges: Vec<(DataProperty, Set)>) -> Self {
        let mut told = Self::default();
        told.entry(DataProperty::TOP);
        for (property, range) in ranges.into_iter().chain([(DataProperty::BOTTOM, Set::NONE)]) {
            told.entry(property).range = told.get(property).range.and(&range);
        }
        for axiom in axioms {
            match axiom {
                Axiom::SubDataPropertyOf(sub, sup) => told.entry(*sub).supers.push(*sup),
                Axiom::FunctionalDataProperty(property) => told.entry(*property).functional = true,
                Axiom::EquivalentDataProperties(all) => all.iter().for_each(|&one| told.entry(one).supers.extend(all)),
                Axiom::DisjointDataProperties(all) => {
                    for (at, &one) in all.iter().enumerate() {
                        told.entry(one).disjoint.extend(all[..at].iter().chain(&all[at + 1..]));
                    }
                }
                _ => {}
            }
        }
        let universal = told.reach(DataProperty::TOP);
        let mut closed = told.clone();
        for (&name, property) in &mut closed.table {
            let mut supers = told.reach(name);
            let is_clashing = |other| supers.contains(other) || universal.contains(other);
            let is_empty = supers.iter().any(|&sup| told.get(sup).disjoint.iter().any(is_clashing));
            let start = if is_empty { Set::NONE } else { Set::ALL };
            property.range = supers.iter().fold(start, |range, &sup| range.and(&told.get(sup).range));
            supers.retain(|sup| *sup != name && !universal.contains(sup));
            property.supers = supers;
        }
        for name in universal {
            let property = closed.entry(name);
            property.universal = true;
            closed.contradictory |= told.get(name).functional || !closed.get(name).range.complement().is_empty();
        }
        closed
    }

    fn entry(&mut self, property: DataProperty) -> &mut Property {
        self.table.entry(property).or_insert(PLAIN)
    }

    fn reach(&self, start: DataProperty) -> Vec<DataProperty> {
        let mut reached = std::collections::BTreeSet::from([start]);
        let mut todo = vec![start];
        while let Some(property) = todo.pop() {
            todo.extend(self.get(property).supers.iter().filter(|&&sup| reached.insert(sup)));
        }
        reached.into_iter().collect()
    }

    pub fn get(&self, property: DataProperty) -> &Property {
        static UNMENTIONED: Property = PLAIN;
        self.table.get(&property).unwrap_or(&UNMENTIONED)
    }

    /// The property and those above it.
    pub fn above(&self, property: DataProperty) -> impl Iterator<Item = DataProperty> + Clone {
        [property].into_iter().chain(self.get(property).supers.iter().copied())
    }

    pub fn is_below(&self, sub: DataProperty, sup: DataProperty) -> bool {
        sub == sup || self.get(sub).supers.binary_search(&sup).is_ok()
    }
}
