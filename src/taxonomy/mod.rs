//! A hierarchy of classes or properties: sets of equivalent items, each with its direct parents.

mod item;
mod lists;
mod reduce;

use rustc_hash::FxHashSet;

pub use item::Item;
pub use reduce::direct_subsumers;

use crate::ontology::{Axiom, Class, Concept, Terms};
use lists::Lists;

const TOP: usize = 0;
const BOTTOM: usize = 1;

/// A transitively reduced hierarchy. The least of a set of equivalent items represents it.
///
/// Unsatisfiable items are equivalent to the bottom item, which has neither parents nor children. In an inconsistent
/// ontology that is every item, the top one too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Taxonomy<T = Class> {
    representative: Vec<T>,
    members: Lists<T>,
    parents: Lists<T>,
    children: Lists<T>,
}

impl<T: Item> Taxonomy<T> {
    /// The hierarchy that follows from some subsumptions `(sub, sup)` among `count` items, by transitivity alone.
    pub fn from_subsumptions(count: usize, subsumptions: &[(T, T)]) -> Self {
        let representative = reduce::representatives(count, subsumptions);
        let direct = reduce::transitive_reduction(&representative, subsumptions);
        Self {
            members: Lists::new(count, representative.iter().enumerate().map(|(item, &of)| (of, T::at(item)))),
            parents: Lists::new(count, direct.iter().copied()),
            children: Lists::new(count, direct.iter().map(|&(sub, sup)| (sup, sub))),
            representative,
        }
    }

    /// The hierarchy of an inconsistent ontology.
    pub fn inconsistent(count: usize) -> Self {
        Self::from_subsumptions(count, &[(T::at(TOP), T::at(BOTTOM))])
    }

    /// Whether the top item is unsatisfiable.
    pub fn is_inconsistent(&self) -> bool {
        self.is_unsatisfiable(T::at(TOP))
    }

    /// Every item, the top and bottom ones included.
    pub fn items(&self) -> impl ExactSizeIterator<Item = T> + use<T> {
        (0..self.representative.len()).map(T::at)
    }

    /// Whether the item was there when the hierarchy was made. The other methods panic on one that was not.
    pub fn contains(&self, item: T) -> bool {
        item.number() < self.representative.len()
    }

    /// One item for each set of equivalent ones.
    pub fn representatives(&self) -> impl Iterator<Item = T> {
        self.items().filter(|&item| self.representative(item) == item)
    }

    /// The item that stands for `item` and its equivalents.
    pub fn representative(&self, item: T) -> T {
        self.representative[item.number()]
    }

    /// The items equivalent to `item`, itself included, in order.
    pub fn equivalents(&self, item: T) -> &[T] {
        self.members.of(self.representative(item))
    }

    /// The representatives directly above `item`, in order.
    pub fn parents(&self, item: T) -> &[T] {
        self.parents.of(self.representative(item))
    }

    /// The satisfiable representatives directly below `item`, in order.
    pub fn children(&self, item: T) -> &[T] {
        self.children.of(self.representative(item))
    }

    /// Whether `item` is equivalent to the bottom item.
    pub fn is_unsatisfiable(&self, item: T) -> bool {
        self.representative(item).number() == BOTTOM
    }

    /// The unsatisfiable items, other than the bottom item itself.
    pub fn unsatisfiable(&self) -> impl Iterator<Item = T> {
        self.equivalents(T::at(BOTTOM)).iter().copied().filter(|item| item.number() != BOTTOM)
    }

    /// `sub ⊑ sup`
    pub fn is_below(&self, sub: T, sup: T) -> bool {
        let sup = self.representative(sup);
        self.is_unsatisfiable(sub) || self.representative(sub) == sup || self.ancestors(sub).contains(&sup)
    }

    /// The representatives strictly above `item`, nearest first.
    pub fn ancestors(&self, item: T) -> Vec<T> {
        reachable(&self.parents, self.parents(item))
    }

    /// The satisfiable representatives strictly below `item`, nearest first.
    pub fn descendants(&self, item: T) -> Vec<T> {
        reachable(&self.children, self.children(item))
    }

    /// Every item that subsumes a satisfiable `item`, itself and the top item included, in order.
    pub fn subsumers(&self, item: T) -> Vec<T> {
        let nodes = self.ancestors(item).into_iter().chain([item]);
        let mut all: Vec<T> = nodes.flat_map(|node| self.equivalents(node)).copied().collect();
        all.sort_unstable();
        all
    }

    /// Few subsumptions `(sub, sup)` from which the whole hierarchy follows.
    pub fn subsumptions(&self) -> impl Iterator<Item = (T, T)> {
        self.items().flat_map(move |item| {
            let representative = self.representative(item);
            let same = [(item, representative), (representative, item)].into_iter().filter(|(sub, sup)| sub != sup);
            same.chain(self.parents.of(item).iter().map(move |&parent| (item, parent)))
        })
    }

    /// The hierarchy as inclusions and equivalences. An item directly below the top one needs none.
    pub fn axioms(&self, terms: &Terms) -> Vec<Axiom> {
        if self.is_inconsistent() {
            return vec![Axiom::SubClassOf(Concept::TOP, Concept::BOTTOM)];
        }
        let mut axioms = Vec::new();
        for item in self.representatives() {
            if let all @ [_, _, ..] = self.equivalents(item) {
                axioms.push(T::equivalence(terms, all));
            }
            let parents = self.parents(item).iter().filter(|parent| parent.number() != TOP);
            axioms.extend(parents.map(|&parent| item.inclusion(terms, parent)));
        }
        axioms
    }

    /// The representatives of the most specific among `items`, in order: the top item if there are none.
    pub fn most_specific(&self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut nodes: Vec<T> = items.into_iter().chain([T::at(TOP)]).map(|it| self.representative(it)).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let parents: Vec<T> = nodes.iter().flat_map(|&node| self.parents(node)).copied().collect();
        let above: FxHashSet<T> = reachable(&self.parents, &parents).into_iter().collect();
        nodes.retain(|node| !above.contains(node));
        nodes
    }
}

fn reachable<T: Item>(edges: &Lists<T>, from: &[T]) -> Vec<T> {
    let mut seen = FxHashSet::default();
    let mut found: Vec<T> = from.iter().copied().filter(|&item| seen.insert(item)).collect();
    let mut next = 0;
    while let Some(&item) = found.get(next) {
        next += 1;
        found.extend(edges.of(item).iter().filter(|&&item| seen.insert(item)));
    }
    found
}
