//! The part of a hierarchy that one picture can hold: all of a small one, and else the surroundings of one entity.

use indexmap::IndexSet;
use serde::Serialize;

use super::outline::{Outline, TOP};
use super::{Compared, Hierarchy, HierarchyKind};
use crate::budget::Budget;
use crate::view::session::{Named, Session};

/// A hierarchy of no more entities is drawn whole.
const SMALL: u32 = 24;
/// How many ancestors and how many descendants each widening adds.
const ANCESTORS: usize = 6;
const DESCENDANTS: usize = 8;
const MOST_WIDENINGS: usize = 8;
const MOST_NAMES: usize = 4;

/// A set of equivalent entities.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct HierarchyNode {
    pub entity: Named,
    /// The names of the first few others.
    pub equivalents: Vec<String>,
    /// The positions of its parents in the picture, each with whether it takes reasoning to find that edge.
    pub parents: Vec<(usize, bool)>,
    pub hidden_parents: usize,
    pub hidden_children: usize,
    pub is_unsatisfiable: bool,
}

/// A part of a hierarchy.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct HierarchyGraph {
    pub nodes: Vec<HierarchyNode>,
    /// The position of the entity that was asked for, or else of the top one.
    pub centre: usize,
    /// Whether asking for a wider picture would show more.
    pub can_widen: bool,
}

/// Adds what `next` reaches from `start`, nearest first and `room` at most. Past the first level, it adds all of a
/// node's neighbours or none.
fn spread(nodes: &mut IndexSet<u32>, start: u32, room: usize, next: impl Fn(u32) -> Vec<u32>) {
    let (mut at, limit) = (nodes.len(), nodes.len().saturating_add(room));
    nodes.extend(next(start).into_iter().take(room));
    while let Some(&node) = nodes.get_index(at) {
        let more = next(node);
        if nodes.len() + more.len() <= limit {
            nodes.extend(more);
        }
        at += 1;
    }
}

fn choose(session: &Session, outline: &Outline, centre: u32, widenings: usize) -> IndexSet<u32> {
    let children = |node| outline.children(session, node).to_vec();
    let mut nodes = IndexSet::new();
    if outline.len() <= SMALL {
        for root in outline.roots().into_iter().rev() {
            nodes.insert(root);
            spread(&mut nodes, root, usize::MAX, children);
        }
        nodes.insert(centre);
    } else {
        nodes.insert(centre);
        spread(&mut nodes, centre, ANCESTORS * (widenings + 1), |node| outline.parents(node));
        spread(&mut nodes, centre, DESCENDANTS * (widenings + 1 + usize::from(centre == TOP)), children);
    }
    nodes
}

/// The picture around the entity with a name, or from the top if there is none.
pub fn graph(
    session: &mut Session,
    hierarchy: Hierarchy,
    name: &str,
    widenings: usize,
    budget: &Budget,
) -> HierarchyGraph {
    if hierarchy.kind == HierarchyKind::Individuals {
        return HierarchyGraph::default();
    }
    let compared = Compared::new(session, hierarchy, budget);
    let (session, shown) = (&*session, &compared.shown);
    let wanted =
        Some(name).filter(|name| !name.is_empty()).and_then(|it| session.entity(hierarchy.kind.into(), it).ok());
    let centre = shown.node(wanted.map_or(TOP, |entity| entity.number()));
    let widenings = widenings.min(MOST_WIDENINGS);
    let chosen = choose(session, shown, centre, widenings);

    let node = |&item: &u32| {
        let all_parents = shown.parents(item);
        let edge = |&sup: &u32| Some((chosen.get_index_of(&sup)?, compared.is_inferred_edge(item, sup)));
        let parents: Vec<_> = all_parents.iter().filter_map(edge).collect();
        let drawn_children = chosen.iter().filter(|&&other| shown.parents(other).contains(&item)).count();
        let others = shown.members(item).into_iter().skip(1).take(MOST_NAMES);
        HierarchyNode {
            entity: session.named(shown.entity(item)),
            equivalents: others.map(|other| session.named(shown.entity(other)).name).collect(),
            hidden_parents: all_parents.len() - parents.len(),
            hidden_children: shown.child_count(item) - drawn_children,
            parents,
            is_unsatisfiable: shown.is_unsatisfiable(item),
        }
    };
    HierarchyGraph {
        nodes: chosen.iter().map(node).collect(),
        centre: chosen.get_index_of(&centre).unwrap_or_default(),
        can_widen: widenings < MOST_WIDENINGS && choose(session, shown, centre, MOST_WIDENINGS).len() > chosen.len(),
    }
}
