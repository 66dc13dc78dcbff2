//! Tree decompositions of a hypergraph, by eliminating one vertex after another.
//!
//! To eliminate a vertex is to put it in a bag with its neighbours, remove it, and join the neighbours by a new
//! hyperedge. Any order gives a tree decomposition; a [`Heuristic`] looks for one with small bags.

mod min_degree;
mod min_fill;
mod quotient;

use rustc_hash::FxHashMap;

use crate::budget::{Budget, Stopped};
use quotient::Quotient;

/// The most vertices on which min-fill runs. It keeps an adjacency matrix, so larger graphs use min-degree.
pub const MIN_FILL_LIMIT: usize = 2048;

/// A list of sets of numbers. Its vertices are the numbers that occur, which need not be dense.
#[derive(Clone, Debug, Default)]
pub struct Hypergraph {
    members: Vec<u32>,
    ends: Vec<usize>,
}

/// Which vertex to eliminate next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Heuristic {
    /// One with the fewest neighbours. Nearly linear on sparse graphs.
    MinDegree,
    /// One with the fewest pairs of neighbours that are not yet adjacent, up to [`MIN_FILL_LIMIT`] vertices.
    MinFill,
    /// Min-degree, then min-fill if that might be narrower.
    #[default]
    Best,
}

/// A tree of bags in which each hyperedge lies within a bag, and the bags that hold a vertex are connected.
#[derive(Clone, Debug, Default)]
pub struct TreeDecomposition {
    /// The vertices in the order of their elimination.
    pub order: Vec<u32>,
    /// For each position in `order`, its bag: the vertex, its neighbours at that time, and only vertices before it.
    pub eliminated_in: Vec<u32>,
    /// The bags, each sorted. There is at least one, and none lies within its parent or a child.
    pub bags: Vec<Box<[u32]>>,
    /// The parent of each bag. Exactly one has none.
    pub parents: Vec<Option<u32>>,
    /// For each hyperedge, a bag that holds it.
    pub homes: Vec<u32>,
}

impl TreeDecomposition {
    /// The size of the largest bag.
    pub fn width(&self) -> usize {
        self.bags.iter().map(|bag| bag.len()).max().unwrap_or(0)
    }
}

impl Hypergraph {
    /// Adds a hyperedge, whose members may repeat, and returns its number.
    pub fn add(&mut self, edge: impl IntoIterator<Item = u32>) -> usize {
        self.members.extend(edge);
        self.ends.push(self.members.len());
        self.ends.len() - 1
    }

    /// The hyperedges, as they were added.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.ends.len()).map(|number| self.edge(number))
    }

    #[inline]
    fn edge(&self, number: usize) -> &[u32] {
        &self.members[number.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[number]]
    }

    /// An elimination order and its tree decomposition. The result depends only on the hyperedges and their order.
    pub fn decompose(&self, heuristic: Heuristic) -> TreeDecomposition {
        self.decompose_within(heuristic, &Budget::default()).expect("the default budget has no end")
    }

    /// The same, for a graph that may be dense enough to take long.
    pub fn decompose_within(&self, heuristic: Heuristic, budget: &Budget) -> Result<TreeDecomposition, Stopped> {
        let (dense, vertices) = self.renumbered();
        let count = vertices.len();
        let by_degree = || min_degree::eliminate(Quotient::new(&dense, count), budget);
        let by_fill = || min_fill::eliminate(&dense, count);
        let mut tree = match heuristic {
            Heuristic::MinFill if count <= MIN_FILL_LIMIT => by_fill(),
            Heuristic::Best if count <= MIN_FILL_LIMIT => {
                // Min-degree is exact up to bags of three, and no bag is smaller than a hyperedge in it.
                let least = dense.edges().map(<[u32]>::len).fold(3, usize::max);
                let first = by_degree()?;
                let second = (first.width() > least).then(by_fill);
                second.filter(|second| second.width() < first.width()).unwrap_or(first)
            }
            _ => by_degree()?,
        };
        for vertex in tree.order.iter_mut().chain(tree.bags.iter_mut().flatten()) {
            *vertex = vertices[*vertex as usize];
        }
        tree.bags.iter_mut().for_each(|bag| bag.sort_unstable());
        Ok(tree)
    }

    /// The same graph over `0..n` without repeated members, and the vertex that each new number stands for.
    fn renumbered(&self) -> (Self, Vec<u32>) {
        let mut numbers = FxHashMap::with_capacity_and_hasher(self.ends.len(), Default::default());
        let (mut vertices, mut last_seen_in) = (Vec::new(), Vec::new());
        let mut dense = Self { members: Vec::with_capacity(self.members.len()), ends: Vec::new() };
        for (position, edge) in self.edges().enumerate() {
            dense.add(edge.iter().filter_map(|&vertex| {
                let number = *numbers.entry(vertex).or_insert_with(|| {
                    vertices.push(vertex);
                    last_seen_in.push(usize::MAX);
                    vertices.len() as u32 - 1
                });
                (std::mem::replace(&mut last_seen_in[number as usize], position) != position).then_some(number)
            }));
        }
        (dense, vertices)
    }
}
