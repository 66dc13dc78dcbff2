//! Things that follow from the ontology, each with the axiom that "Why?" asks about.

use std::rc::Rc;

use serde::Serialize;

use super::outline::BOTTOM;
use super::{Compared, Hierarchy, HierarchyKind};
use crate::budget::Budget;
use crate::ontology::{Axiom, Entity};
use crate::view::session::{Named, Session};

/// The most findings in one list. The rest are only counted.
const MOST_FINDINGS: usize = 500;

/// One entry of a list such as "Superclasses".
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Finding {
    /// What stands before the entity, or in its place: a property, or a property and a data value.
    pub text: Option<String>,
    /// What was found.
    pub entity: Option<Named>,
    /// The axiom that this entry stands for.
    pub axiom: String,
    /// Whether it takes reasoning to find it.
    pub is_inferred: bool,
}

impl Finding {
    pub(super) fn new(session: &Session, entity: impl Into<Entity>, axiom: &Axiom, is_inferred: bool) -> Self {
        Self { text: None, entity: Some(session.named(entity)), axiom: session.renderer().axiom(axiom), is_inferred }
    }
}

/// The first findings of one sort.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct FindingList {
    pub title: String,
    /// The kind of the entities in it.
    pub kind: HierarchyKind,
    pub items: Vec<Finding>,
    pub total: usize,
}

impl FindingList {
    pub(super) fn new(title: &str, kind: HierarchyKind, all: impl ExactSizeIterator<Item = Finding>) -> Self {
        Self { title: title.to_owned(), kind, total: all.len(), items: all.take(MOST_FINDINGS).collect() }
    }
}

/// Lists of findings, none of them empty.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Findings {
    /// If the subject can have no instance, the axiom that says so.
    pub unsatisfiable: Option<String>,
    /// The lists.
    pub lists: Vec<FindingList>,
    /// Why there may be more.
    pub gaps: Vec<String>,
}

impl Findings {
    pub(super) fn new(lists: impl IntoIterator<Item = FindingList>, gaps: Vec<String>) -> Self {
        Self { unsatisfiable: None, lists: lists.into_iter().filter(|list| list.total > 0).collect(), gaps }
    }
}

/// A direct subsumption, an equivalence or an unsatisfiable entity that is not asserted.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Addition {
    /// The IRI on its left side.
    pub subject: String,
    pub axiom: String,
    pub is_unsatisfiable: bool,
}

/// A stretch of what reasoning added to a hierarchy.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Additions {
    pub total: usize,
    pub offset: usize,
    pub rows: Vec<Addition>,
}

#[derive(Clone, Copy)]
enum Added {
    Below(u32, u32),
    Equivalent(u32, u32),
}

#[derive(Default)]
struct LastAdded(Option<(HierarchyKind, Rc<[Added]>)>);

/// The unsatisfiable entities first, then the equivalences, then the subsumptions.
fn all_added(compared: &Compared) -> Rc<[Added]> {
    let shown = &compared.shown;
    let (mut unsatisfiable, mut equivalent, mut below) = (Vec::new(), Vec::new(), Vec::new());
    for item in BOTTOM + 1..shown.len() {
        match shown.representative(item) {
            BOTTOM => unsatisfiable.extend(compared.is_inferred(item, BOTTOM).then_some(Added::Below(item, BOTTOM))),
            first if first != item => {
                equivalent
                    .extend(compared.is_inferred_equivalence(item, first).then_some(Added::Equivalent(item, first)));
            }
            _ => {
                let parents = shown.parents(item).into_iter().filter(|&sup| compared.is_inferred_edge(item, sup));
                below.extend(parents.map(|sup| Added::Below(item, sup)));
            }
        }
    }
    [unsatisfiable, equivalent, below].concat().into()
}

/// The additions `offset .. offset + count` to the hierarchy of classes or of properties.
pub fn additions(
    session: &mut Session,
    kind: HierarchyKind,
    offset: usize,
    count: usize,
    budget: &Budget,
) -> Additions {
    if kind == HierarchyKind::Individuals {
        return Additions { total: 0, offset, rows: Vec::new() };
    }
    let compared = Compared::new(session, Hierarchy { kind, inferred: true }, budget);
    let all = session.with_state(|_, LastAdded(last): &mut LastAdded| {
        last.take_if(|last| last.0 != kind);
        last.get_or_insert_with(|| (kind, all_added(&compared))).1.clone()
    });
    let (terms, shown) = (&session.ontology().terms, &compared.shown);
    let row = |&added: &Added| {
        let (item, axiom) = match added {
            Added::Below(sub, sup) => (sub, shown.inclusion(terms, sub, sup)),
            Added::Equivalent(first, second) => (first, shown.equivalence(terms, first, second)),
        };
        let subject = terms.text_of(shown.entity(item)).to_owned();
        Addition { subject, axiom: session.renderer().axiom(&axiom), is_unsatisfiable: shown.is_unsatisfiable(item) }
    };
    Additions { total: all.len(), offset, rows: all.iter().skip(offset).take(count).map(row).collect() }
}
