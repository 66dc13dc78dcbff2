//! The ontology as the tableau reads it: concepts, and for each what follows where it turns up.

mod absorb;
mod axioms;
mod concepts;
mod definitions;
mod display;
mod hierarchy;
mod prepare;
mod translate;

use rustc_hash::{FxHashMap, FxHashSet};

pub use concepts::{Concepts, Lit, Name, Shape};

use super::{Blocking, Entry, FactId, Options};
use crate::budget::{Budget, Stopped};
use crate::datatype::{DataRestriction, Datatypes, SetId, Value};
use crate::ontology::{AxiomId, Class, Concept, DataProperty, Individual, Literal, Range, Role};
use crate::roles::RoleBox;

/// A concept to add, and the axiom that says so.
#[derive(Clone, Copy, Debug)]
pub struct Implied {
    pub lit: Lit,
    pub axiom: Option<AxiomId>,
}

/// A move of a universal restriction: every `role`-neighbour gets `lit`.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub role: Role,
    pub lit: Lit,
}

/// What the engine does with one concept.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    /// Its unfolding. That of `⊤` is the internalised TBox.
    pub implied: Vec<Implied>,
    /// What it implies together with another name, sorted by that name.
    pub pairs: Vec<(Lit, Implied)>,
    pub steps: Vec<Step>,
    /// The disjunctions that have its complement among their disjuncts.
    pub falsifies: Vec<Lit>,
    /// Whether it is the filler of some `≤`.
    pub counted: bool,
    /// Whether it is a name that the model makes false wherever it is not in the label.
    pub false_if_absent: bool,
    prepared: bool,
}

/// A statement about individuals.
#[derive(Clone, Debug)]
pub enum Assertion {
    /// Something, the root of the query, is an instance of each.
    Root(Box<[Lit]>),
    /// The individual has a node.
    Exists(Individual),
    Member(Individual, Lit),
    Related(Individual, Role, Individual),
    Different(Box<[Individual]>),
}

/// Assertions, each with its axiom if it is part of the ontology.
pub type Assertions = Vec<(Assertion, Option<AxiomId>)>;

/// `HasKey`
#[derive(Clone, Debug)]
pub struct Key {
    pub class: Lit,
    pub roles: Box<[Role]>,
    pub properties: Box<[DataProperty]>,
    pub axiom: AxiomId,
}

/// A class that is unfolded lazily both ways.
#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub class: Class,
    pub name: Lit,
    pub concept: Concept,
}

/// What the concepts that can reach a label make use of. Queries may add to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Features {
    pub inverses: bool,
    pub counting: bool,
    pub nominals: bool,
    pub top_role: bool,
}

impl Features {
    /// Whether nothing in a subtree can bear on a node outside it.
    pub fn is_local(self) -> bool {
        !(self.inverses || self.nominals || self.top_role)
    }
}

/// How a set of data values was written.
#[derive(Clone, Copy, Debug)]
enum Written {
    Range(Range),
    Literal(Literal),
}

/// The axioms after absorption.
#[derive(Clone)]
pub struct Knowledge {
    pub options: Options,
    pub concepts: Concepts,
    pub roles: RoleBox,
    pub datatypes: Datatypes,
    pub features: Features,
    pub assertions: Assertions,
    pub keys: Vec<Key>,
    /// The individuals that keys apply to.
    pub named: FxHashSet<Individual>,
    pub disjoint_roles: Vec<(Role, Role, AxiomId)>,
    /// The `∃R.Self` that absorbed axioms wait for.
    pub loops: Vec<Lit>,
    /// The lazily unfolded `A ≡ C`, each after those that it uses.
    pub definitions: Vec<Definition>,
    hierarchy: hierarchy::Hierarchy,
    rules: Vec<Rules>,
    /// For each role, what holds of every node with such an edge.
    domains: Vec<Vec<Implied>>,
    data_domains: FxHashMap<DataProperty, Vec<Implied>>,
    defined: FxHashMap<Lit, Lit>,
    /// The concept that each fresh name stands for, where there is one.
    meanings: FxHashMap<Lit, Lit>,
    translated: FxHashMap<Concept, Lit>,
    written: FxHashMap<SetId, Written>,
}

impl Knowledge {
    #[inline]
    pub fn rules(&self, lit: Lit) -> &Rules {
        &self.rules[lit.index()]
    }

    fn rules_mut(&mut self, lit: Lit) -> &mut Rules {
        self.grow();
        &mut self.rules[lit.index()]
    }

    /// Gives the newest concepts their rules.
    fn grow(&mut self) {
        for lit in (self.rules.len() as u32..self.concepts.count() as u32).map(Lit) {
            let false_if_absent = self.options.absorption && matches!(self.concepts[lit], Shape::Name(_));
            self.rules.push(Rules { false_if_absent, ..Rules::default() });
        }
    }

    #[inline]
    pub fn domains(&self, role: Role) -> &[Implied] {
        self.domains.get(role.index()).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub fn is_sub_role(&self, sub: Role, sup: Role) -> bool {
        self.hierarchy.get(sub, sup).unwrap_or_else(|| self.roles.is_sub_role(sub, sup))
    }

    /// The `C` of a lazily unfolded `A ≡ C`.
    pub fn definition(&self, name: Lit) -> Option<Lit> {
        self.defined.get(&name).copied()
    }

    /// `{a}`, if anything mentions `a`.
    pub fn nominal(&self, individual: Individual) -> Option<Lit> {
        self.concepts.find(&Shape::Name(Name::Nominal(individual)))
    }

    /// `∃R.{a}`, if it has been made.
    pub fn find_has_value(&self, role: Role, value: Individual) -> Option<Lit> {
        self.concepts.find(&Shape::AtLeast(1, role, self.nominal(value)?))
    }

    /// The data restrictions in a label, each with its fact.
    pub fn data_restrictions(&self, label: &[Entry]) -> impl Iterator<Item = (FactId, DataRestriction)> {
        label.iter().filter_map(|entry| match self.concepts[entry.lit] {
            Shape::DataAtLeast(n, property, set) => Some((entry.fact, DataRestriction::AtLeast(n, property, set))),
            Shape::DataAtMost(n, property, set) => Some((entry.fact, DataRestriction::AtMost(n, property, set))),
            _ => None,
        })
    }

    /// Data values that fit a label, outside `taken` where there is a choice.
    pub fn data_values(
        &self,
        label: &[Entry],
        taken: &FxHashSet<Value>,
        budget: &Budget,
    ) -> Result<Vec<(DataProperty, Value)>, Stopped> {
        let restrictions: Vec<DataRestriction> = self.data_restrictions(label).map(|(_, it)| it).collect();
        Ok(self.datatypes.witness(&restrictions, taken, budget)?.unwrap_or_default())
    }

    /// The cheapest classic blocking that is right for the logic.
    pub fn sufficient_blocking(&self) -> Blocking {
        let Features { inverses, counting, nominals, .. } = self.features;
        if inverses && counting || nominals && (counting || !self.disjoint_roles.is_empty()) {
            Blocking::Pairwise
        } else if inverses {
            Blocking::Equality
        } else {
            Blocking::Subset
        }
    }
}
