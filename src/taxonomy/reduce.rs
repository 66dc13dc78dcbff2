//! Finds equivalent items and drops the subsumptions that follow from others.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::lists::Lists;
use super::{BOTTOM, Item, TOP, reachable};

/// Enough subsumptions to imply all those of `items`, found without a search.
///
/// `subsumers` must be transitively closed. A subsumer with more subsumers of its own then lies lower, so the one with
/// the most is direct or equivalent, and whatever lies above a direct one can be struck out.
pub fn direct_subsumers<'a, T: Item + 'a>(
    count: usize,
    items: &[T],
    subsumers: impl Fn(T) -> &'a [T] + Sync,
) -> Vec<(T, T)> {
    let strict = |item: T| subsumers(item).iter().copied().filter(move |&sup| sup != item && sup.number() != TOP);
    let mut depth = vec![0u32; count];
    items.iter().for_each(|&item| depth[item.number()] = strict(item).count() as u32);
    let reduce = |items: &[T]| {
        let mut struck_for = vec![u32::MAX; count];
        let (mut direct, mut left) = (Vec::with_capacity(2 * items.len()), Vec::new());
        for &item in items {
            for sup in strict(item) {
                if depth[sup.number()] >= depth[item.number()] { direct.push((item, sup)) } else { left.push(sup) }
            }
            while let Some(&lowest) = left.iter().max_by_key(|sup| depth[sup.number()]) {
                direct.push((item, lowest));
                let stamp = item.number() as u32;
                subsumers(lowest).iter().chain([&lowest]).for_each(|sup| struck_for[sup.number()] = stamp);
                left.retain(|sup| struck_for[sup.number()] != stamp);
            }
        }
        direct
    };
    #[cfg(feature = "threads")]
    if items.len() > 4096 {
        use rayon::prelude::*;
        let share = items.len().div_ceil(4 * rayon::current_num_threads());
        return items.par_chunks(share).map(reduce).collect::<Vec<_>>().concat();
    }
    reduce(items)
}

/// For each item, the least one equivalent to it; the bottom item for an unsatisfiable one.
pub(super) fn representatives<T: Item>(count: usize, subsumptions: &[(T, T)]) -> Vec<T> {
    let up = Lists::new(count, subsumptions.iter().copied());
    let down = Lists::new(count, subsumptions.iter().map(|&(sub, sup)| (sup, sub)));
    let mut representative: Vec<T> = (0..count).map(T::at).collect();
    for cycle in cycles(count, &up, &down) {
        let least = cycle.iter().copied().min().expect("a component has a member");
        cycle.iter().for_each(|item| representative[item.number()] = least);
    }
    for (end, edges) in [(TOP, &up), (BOTTOM, &down)] {
        reachable(edges, &[T::at(end)]).iter().for_each(|item| representative[item.number()] = T::at(end));
    }
    if representative[TOP].number() == BOTTOM {
        representative.fill(T::at(BOTTOM));
    }
    representative
}

/// The strongly connected components of what is left once every item that no cycle lies below is peeled off.
fn cycles<T: Item>(count: usize, up: &Lists<T>, down: &Lists<T>) -> Vec<Vec<T>> {
    let mut children: Vec<usize> = (0..count).map(|item| down.of(T::at(item)).len()).collect();
    let mut leaves: Vec<T> = (0..count).filter(|&item| children[item] == 0).map(T::at).collect();
    while let Some(leaf) = leaves.pop() {
        for &parent in up.of(leaf) {
            children[parent.number()] -= 1;
            if children[parent.number()] == 0 {
                leaves.push(parent);
            }
        }
    }
    let rest: Vec<T> = (0..count).filter(|&item| children[item] > 0).map(T::at).collect();
    let node = |item: &T| rest.binary_search(item).expect("what lies above a cycle stays") as u32;
    let edges = rest.iter().flat_map(|sub| up.of(*sub).iter().map(move |sup| (node(sub), node(sup))));
    let components = kosaraju_scc(&DiGraph::<(), ()>::from_edges(edges));
    components.iter().map(|component| component.iter().map(|node| rest[node.index()]).collect()).collect()
}

/// The direct subsumptions among the satisfiable representatives, in order. Memory stays linear.
pub(super) fn transitive_reduction<T: Item>(representative: &[T], subsumptions: &[(T, T)]) -> Vec<(T, T)> {
    let count = representative.len();
    let edges = subsumptions.iter().map(|(sub, sup)| (representative[sub.number()], representative[sup.number()]));
    let up = Lists::new(count, edges.filter(|(sub, sup)| sub != sup && sup.number() != TOP));
    let mut implied_for = vec![usize::MAX; count];
    let (mut direct, mut todo) = (Vec::with_capacity(subsumptions.len()), Vec::new());
    for item in (BOTTOM + 1..count).map(T::at).filter(|&item| representative[item.number()] == item) {
        match up.of(item) {
            [] => direct.push((item, T::at(TOP))),
            &[only] => direct.push((item, only)),
            parents => {
                todo.extend(parents);
                while let Some(node) = todo.pop() {
                    let is_new =
                        |sup: &&T| std::mem::replace(&mut implied_for[sup.number()], item.number()) != item.number();
                    todo.extend(up.of(node).iter().filter(is_new));
                }
                let first = direct.len();
                for &parent in parents {
                    if std::mem::replace(&mut implied_for[parent.number()], item.number()) != item.number() {
                        direct.push((item, parent));
                    }
                }
                direct[first..].sort_unstable();
            }
        }
    }
    direct
}
