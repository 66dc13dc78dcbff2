//! A decomposition as the calculus walks it: vertices in one row, each with the edges that leave it.

use crate::decompose::{Alci, Decomposition, Vertex};
use crate::normalize::Name;
use crate::ontology::Role;

pub(super) struct Node<'a> {
    pub vertex: Vertex,
    pub names: &'a [Name],
    /// Where clauses go from here: over a role edge to a predecessor, or over an ε-edge.
    pub edges: Vec<(Option<Role>, usize)>,
}

pub(super) fn nodes<'a>(alci: &Alci, decomposition: &'a Decomposition) -> Vec<Node<'a>> {
    let (mut nodes, mut firsts) = (Vec::new(), Vec::new());
    for (tree, context) in decomposition.trees.iter().zip(0..) {
        let first = nodes.len();
        firsts.push(first);
        for (names, bag) in tree.bags.iter().zip(0..) {
            nodes.push(Node { vertex: Vertex { context, bag }, names, edges: Vec::new() });
        }
        for [one, other] in tree.edges.iter().map(|edge| edge.map(|bag| first + bag as usize)) {
            nodes[one].edges.push((None, other));
            nodes[other].edges.push((None, one));
        }
    }
    for (tree, first) in decomposition.trees.iter().zip(&firsts) {
        for near in &tree.to_successors {
            let link = decomposition.outline.links[near.link as usize];
            let far = &decomposition.trees[link.successor as usize].to_predecessors;
            if let Ok(at) = far.binary_search_by_key(&near.link, |far| far.link) {
                let edge = (Some(alci.existentials[link.existential as usize].role), first + near.bag as usize);
                nodes[firsts[link.successor as usize] + far[at].bag as usize].edges.push(edge);
            }
        }
    }
    for node in &mut nodes {
        node.edges.sort_unstable();
        node.edges.dedup();
    }
    nodes
}
