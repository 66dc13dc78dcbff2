//! The hierarchies of classes and properties, and the individuals: as asserted and as inferred, a screenful at a time.

mod details;
mod findings;
mod graph;
mod individuals;
mod outline;
mod query;
mod told;
mod tree;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

pub use details::{EntityDetails, StatedAxiom, details};
pub use findings::{Addition, Additions, Finding, FindingList, Findings, additions};
pub use graph::{HierarchyGraph, HierarchyNode, graph};
pub use individuals::{facts, instances};
pub use query::query;
pub use tree::{TreeRequest, TreeReveal, TreeRow, TreeRows, reveal, rows};

use super::session::Session;
use crate::budget::Budget;
use crate::ontology::EntityKind;
use outline::Outline;

/// Which entities are meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub enum HierarchyKind {
    Classes,
    ObjectProperties,
    DataProperties,
    Individuals,
}

impl From<HierarchyKind> for EntityKind {
    fn from(kind: HierarchyKind) -> Self {
        match kind {
            HierarchyKind::Classes => Self::Class,
            HierarchyKind::ObjectProperties => Self::ObjectProperty,
            HierarchyKind::DataProperties => Self::DataProperty,
            HierarchyKind::Individuals => Self::Individual,
        }
    }
}

/// One of the hierarchies. Individuals have none, and stand in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Hierarchy {
    /// Of which entities.
    pub kind: HierarchyKind,
    /// Whether it is what the reasoner finds, or only what the axioms say in so many words.
    pub inferred: bool,
}

impl Hierarchy {
    const fn classes(inferred: bool) -> Self {
        Self { kind: HierarchyKind::Classes, inferred }
    }
}

#[derive(Default)]
struct Outlines(FxHashMap<Hierarchy, Rc<Outline>>);

/// A hierarchy beside the asserted one, against which it is marked.
struct Compared {
    shown: Rc<Outline>,
    told: Rc<Outline>,
}

impl Compared {
    fn new(session: &mut Session, hierarchy: Hierarchy, budget: &Budget) -> Self {
        session.with_state(|session, Outlines(outlines): &mut Outlines| {
            let mut get = |it| outlines.entry(it).or_insert_with(|| Outline::new(session, it, budget).into()).clone();
            Self { shown: get(hierarchy), told: get(Hierarchy { inferred: false, ..hierarchy }) }
        })
    }

    /// Whether it takes reasoning to find `sub ⊑ sup`.
    fn is_inferred(&self, sub: u32, sup: u32) -> bool {
        !self.told.is_below(sub, sup)
    }

    /// Whether it takes reasoning to find that one set of equivalent items lies below another.
    fn is_inferred_edge(&self, sub: u32, sup: u32) -> bool {
        let (subs, sups) = (self.shown.members(sub), self.shown.members(sup));
        subs.iter().all(|&sub| sups.iter().all(|&sup| self.is_inferred(sub, sup)))
    }

    fn is_inferred_equivalence(&self, first: u32, second: u32) -> bool {
        self.told.representative(first) != self.told.representative(second)
    }
}
