//! Finite interpretations, and an evaluator that shares no logic with the engines and so can check them.

mod evaluate;
mod satisfy;

use std::collections::{BTreeMap, BTreeSet};

pub use evaluate::Evaluator;

pub use crate::datatype::Value;
use crate::ontology::{Class, DataProperty, Individual, ObjectProperty, Role};
use crate::roles::RoleBox;

/// A member of the domain `Δ = {0, …, size − 1}`.
pub type Element = u32;

/// A finite interpretation. A name that is not listed is empty, and the built-in ones mean what they always do.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Interpretation {
    pub size: u32,
    pub classes: BTreeMap<Class, BTreeSet<Element>>,
    pub roles: BTreeMap<ObjectProperty, BTreeSet<(Element, Element)>>,
    pub data: BTreeMap<DataProperty, BTreeSet<(Element, Value)>>,
    pub individuals: BTreeMap<Individual, Element>,
}

impl Interpretation {
    /// Adds an element that is in no class.
    pub fn add_element(&mut self) -> Element {
        self.size += 1;
        self.size - 1
    }

    /// `x ∈ A`
    pub fn add_class(&mut self, class: Class, x: Element) {
        self.classes.entry(class).or_default().insert(x);
    }

    /// `(x, y) ∈ R`. Tells whether that is new.
    pub fn add_edge(&mut self, role: Role, x: Element, y: Element) -> bool {
        self.roles.entry(role.property()).or_default().insert(if role.is_inverse() { (y, x) } else { (x, y) })
    }

    /// `(x, v) ∈ U`
    pub fn add_value(&mut self, property: DataProperty, x: Element, value: Value) {
        self.data.entry(property).or_default().insert((x, value));
    }

    /// The pairs in a role.
    pub fn pairs(&self, role: Role) -> Vec<(Element, Element)> {
        if role.property() == ObjectProperty::TOP {
            return (0..self.size).flat_map(|x| (0..self.size).map(move |y| (x, y))).collect();
        }
        let pairs = self.roles.get(&role.property()).into_iter().flatten();
        pairs.map(|&(x, y)| if role.is_inverse() { (y, x) } else { (x, y) }).collect()
    }

    /// The pairs in `R₁ ∘ … ∘ Rₙ`.
    pub fn composition(&self, chain: &[Role]) -> BTreeSet<(Element, Element)> {
        chain.iter().fold((0..self.size).map(|x| (x, x)).collect(), |so_far, &role| {
            let step = BTreeSet::from_iter(self.pairs(role));
            so_far.iter().flat_map(|&(x, y)| step.range((y, 0)..(y + 1, 0)).map(move |&(_, z)| (x, z))).collect()
        })
    }

    /// Adds the edges that role inclusions, transitivity and chains imply.
    pub fn close_roles(&mut self, rbox: &RoleBox) {
        let inclusions =
            rbox.roles().flat_map(|sub| rbox.told_super_roles(sub).iter().map(move |it| (vec![sub], it.0)));
        let rules: Vec<_> = inclusions.chain(rbox.chains().iter().map(|it| (it.roles.to_vec(), it.sup))).collect();
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for (chain, sup) in &rules {
                let implied =
                    if let [sub] = chain[..] { self.pairs(sub) } else { Vec::from_iter(self.composition(chain)) };
                for (x, y) in implied {
                    grew |= self.add_edge(*sup, x, y);
                }
            }
        }
    }
}
