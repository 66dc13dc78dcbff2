//! A hierarchy of any kind in the order of its names, with items as plain numbers.

use std::cell::OnceCell;

use super::{Hierarchy, HierarchyKind, told};
use crate::budget::Budget;
use crate::notation::short_name;
use crate::ontology::{Axiom, Entity, EntityKind, Terms};
use crate::reasoner::Gap;
use crate::taxonomy::{Item, Taxonomy};
use crate::view::session::Session;

pub const TOP: u32 = 0;
pub const BOTTOM: u32 = 1;

/// A [`Taxonomy`] with the type of its items forgotten.
trait Order {
    fn representative(&self, item: u32) -> u32;
    fn members(&self, item: u32) -> Vec<u32>;
    fn parents(&self, item: u32) -> Vec<u32>;
    fn children(&self, item: u32) -> Vec<u32>;
    fn child_count(&self, item: u32) -> usize;
    fn is_below(&self, sub: u32, sup: u32) -> bool;
    fn inclusion(&self, terms: &Terms, sub: u32, sup: u32) -> Axiom;
    fn equivalence(&self, terms: &Terms, first: u32, second: u32) -> Axiom;
}

fn item<T: Item>(number: u32) -> T {
    T::at(number as usize)
}

fn numbers<T: Item>(items: &[T]) -> Vec<u32> {
    items.iter().map(|it| it.number() as u32).collect()
}

impl<T: Item> Order for Taxonomy<T> {
    fn representative(&self, of: u32) -> u32 {
        self.representative(item(of)).number() as u32
    }

    fn members(&self, of: u32) -> Vec<u32> {
        numbers(self.equivalents(item(of)))
    }

    fn parents(&self, of: u32) -> Vec<u32> {
        numbers(self.parents(item(of)))
    }

    fn children(&self, of: u32) -> Vec<u32> {
        numbers(self.children(item(of)))
    }

    fn child_count(&self, of: u32) -> usize {
        self.children(item(of)).len()
    }

    fn is_below(&self, sub: u32, sup: u32) -> bool {
        // The usual cases need no search.
        sup == TOP || self.parents(item(sub)).contains(&item(sup)) || self.is_below(item(sub), item(sup))
    }

    fn inclusion(&self, terms: &Terms, sub: u32, sup: u32) -> Axiom {
        item::<T>(sub).inclusion(terms, item(sup))
    }

    fn equivalence(&self, terms: &Terms, first: u32, second: u32) -> Axiom {
        T::equivalence(terms, &[item(first), item(second)])
    }
}

/// The unsatisfiable items are the children of the bottom one here, each on its own.
pub struct Outline {
    pub kind: HierarchyKind,
    pub gaps: Vec<Gap>,
    order: Box<dyn Order>,
    /// Sorted when first shown, since most never are.
    children: Vec<OnceCell<Vec<u32>>>,
}

impl Outline {
    pub fn new(session: &Session, Hierarchy { kind, inferred }: Hierarchy, budget: &Budget) -> Self {
        let (reasoner, ontology, count) = (session.reasoner(), session.ontology(), session.count(kind.into()));
        let asserted = |order| (order, Vec::new());
        fn found<T: Item + 'static>(it: &crate::reasoner::Classification<T>) -> (Box<dyn Order>, Vec<Gap>) {
            (Box::new(it.taxonomy.clone()), it.gaps.clone())
        }
        fn told<T: Item + 'static>(count: usize, pairs: &[(T, T)]) -> Box<dyn Order> {
            Box::new(Taxonomy::from_subsumptions(count, pairs))
        }
        let (order, gaps) = match (kind, inferred) {
            (HierarchyKind::ObjectProperties, true) => found(&reasoner.classify_object_properties(budget)),
            (HierarchyKind::ObjectProperties, false) => asserted(told(count, &told::object_properties(ontology))),
            (HierarchyKind::DataProperties, true) => found(&reasoner.classify_data_properties(budget)),
            (HierarchyKind::DataProperties, false) => asserted(told(count, &told::data_properties(ontology))),
            (HierarchyKind::Classes, true) => found(&reasoner.classify(budget)),
            (HierarchyKind::Classes, false) => asserted(told(count, &told::classes(ontology))),
            (HierarchyKind::Individuals, _) => unreachable!("individuals have no hierarchy"),
        };
        Self { kind, gaps, order, children: vec![OnceCell::new(); count] }
    }

    pub fn len(&self) -> u32 {
        self.children.len() as u32
    }

    /// The bottom item if there is anything under it, and the top item unless it is one of those.
    pub fn roots(&self) -> Vec<u32> {
        let roots = [(BOTTOM, self.child_count(BOTTOM) > 0), (TOP, !self.is_unsatisfiable(TOP))];
        roots.into_iter().filter_map(|(root, is_there)| is_there.then_some(root)).collect()
    }

    pub fn entity(&self, item: u32) -> Entity {
        Entity::new(self.kind.into(), item)
    }

    pub fn is_unsatisfiable(&self, item: u32) -> bool {
        self.order.representative(item) == BOTTOM
    }

    pub fn representative(&self, item: u32) -> u32 {
        self.order.representative(item)
    }

    /// The item under which `item` is listed.
    pub fn node(&self, item: u32) -> u32 {
        if self.is_unsatisfiable(item) { item } else { self.representative(item) }
    }

    /// The items that are listed together with this one, itself included.
    pub fn members(&self, item: u32) -> Vec<u32> {
        if self.is_unsatisfiable(item) { vec![item] } else { self.order.members(item) }
    }

    pub fn parents(&self, item: u32) -> Vec<u32> {
        if item != BOTTOM && self.is_unsatisfiable(item) { vec![BOTTOM] } else { self.order.parents(item) }
    }

    fn unsorted_children(&self, item: u32) -> Vec<u32> {
        match item {
            BOTTOM => self.order.members(BOTTOM).into_iter().filter(|&it| it != BOTTOM).collect(),
            _ => self.order.children(item),
        }
    }

    pub fn children(&self, session: &Session, item: u32) -> &[u32] {
        self.children[item as usize].get_or_init(|| sorted(session, self.kind.into(), self.unsorted_children(item)))
    }

    pub fn child_count(&self, item: u32) -> usize {
        if item == BOTTOM { self.unsorted_children(item).len() } else { self.order.child_count(item) }
    }

    pub fn is_below(&self, sub: u32, sup: u32) -> bool {
        self.order.is_below(sub, sup)
    }

    pub fn inclusion(&self, terms: &Terms, sub: u32, sup: u32) -> Axiom {
        self.order.inclusion(terms, sub, sup)
    }

    pub fn equivalence(&self, terms: &Terms, first: u32, second: u32) -> Axiom {
        self.order.equivalence(terms, first, second)
    }
}

/// Entities of one kind by name, whatever its case, and with `A2` before `A10`.
pub fn sorted(session: &Session, kind: EntityKind, mut items: Vec<u32>) -> Vec<u32> {
    let terms = &session.ontology().terms;
    items.sort_by_cached_key(|&item| {
        let entity = Entity::new(kind, item);
        let name = session.names().label(terms, entity).map_or_else(|| short_name(terms.text_of(entity)), Into::into);
        let mut key = Vec::with_capacity(name.len() + 2);
        for run in name.to_lowercase().as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            if run[0].is_ascii_digit() {
                key.extend([b'0', run.len().min(255) as u8]);
            }
            key.extend(run);
        }
        key
    });
    items
}
