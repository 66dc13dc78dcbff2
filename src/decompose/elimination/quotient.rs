//! A graph under elimination, kept as hyperedges so that joining `n` neighbours costs `n` and not `n²`.

use smallvec::SmallVec;

use super::{Hypergraph, TreeDecomposition};

/// The home of a hyperedge that is still in the graph.
const LIVE: u32 = u32::MAX;

/// What is left of a hypergraph over `0..n`, and the bags made so far.
pub(super) struct Quotient {
    /// The given hyperedges, then one for each elimination that left neighbours behind.
    edges: Hypergraph,
    /// For each added hyperedge, the bag whose making added it.
    makers: Vec<u32>,
    /// For each vertex, its hyperedges. Those that have found a home are dropped when next met.
    incident: Vec<SmallVec<[u32; 6]>>,
    /// For each vertex, the number of its live hyperedges.
    live: Vec<u32>,
    eliminated: Vec<bool>,
    marks: Vec<u64>,
    mark: u64,
    around: Vec<u32>,
    tree: TreeDecomposition,
}

impl Quotient {
    pub fn new(graph: &Hypergraph, count: usize) -> Self {
        let mut incident = vec![SmallVec::new(); count];
        for (number, edge) in graph.edges().enumerate() {
            edge.iter().for_each(|&vertex| incident[vertex as usize].push(number as u32));
        }
        Self {
            edges: graph.clone(),
            makers: Vec::new(),
            live: incident.iter().map(|edges| edges.len() as u32).collect(),
            incident,
            eliminated: vec![false; count],
            marks: vec![0; count],
            mark: 0,
            around: Vec::new(),
            tree: TreeDecomposition { homes: vec![LIVE; graph.edges().len()], ..TreeDecomposition::default() },
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.eliminated.len()
    }

    pub fn is_eliminated(&self, vertex: u32) -> bool {
        self.eliminated[vertex as usize]
    }

    /// The number of neighbours. They are left in `around`, with the vertex itself.
    pub fn degree(&mut self, vertex: u32) -> usize {
        self.mark += 1;
        self.around.clear();
        let incident = &mut self.incident[vertex as usize];
        incident.retain(|edge| self.tree.homes[*edge as usize] == LIVE);
        for &member in incident.iter().flat_map(|&edge| self.edges.edge(edge as usize)) {
            if std::mem::replace(&mut self.marks[member as usize], self.mark) != self.mark {
                self.around.push(member);
            }
        }
        self.around.len() - 1
    }

    /// Eliminates the vertex, and with it every neighbour that has no other hyperedge.
    ///
    /// Returns the neighbours that remain, and the number of vertices that went.
    pub fn eliminate(&mut self, vertex: u32) -> (&[u32], usize) {
        self.degree(vertex);
        let absorbed = std::mem::take(&mut self.incident[vertex as usize]);
        let given = self.tree.homes.len() - self.makers.len();
        let maker = |edge: u32| (edge as usize).checked_sub(given).map(|added| self.makers[added]);
        // If an earlier bag already holds all the neighbours, a new one would lie within it.
        let covering = absorbed.iter().filter(|&&edge| self.edges.edge(edge as usize).len() == self.around.len());
        let bag = covering.filter_map(|&edge| maker(edge)).next().unwrap_or_else(|| {
            self.tree.bags.push(self.around.as_slice().into());
            self.tree.parents.push(None);
            self.tree.bags.len() as u32 - 1
        });
        for &edge in &absorbed {
            self.tree.homes[edge as usize] = bag;
            self.edges.edge(edge as usize).iter().for_each(|&member| self.live[member as usize] -= 1);
            if let Some(child) = maker(edge).filter(|&child| child != bag) {
                self.tree.parents[child as usize] = Some(bag);
            }
        }

        let before = self.tree.order.len();
        let others = self.around.iter().filter(|&&member| member != vertex && self.live[member as usize] == 0);
        for &member in [vertex].iter().chain(others) {
            self.eliminated[member as usize] = true;
            self.tree.order.push(member);
            self.tree.eliminated_in.push(bag);
        }
        self.around.retain(|&member| !self.eliminated[member as usize]);
        if !self.around.is_empty() {
            let edge = self.edges.add(self.around.iter().copied()) as u32;
            self.makers.push(bag);
            self.tree.homes.push(LIVE);
            for &member in &self.around {
                self.incident[member as usize].push(edge);
                self.live[member as usize] += 1;
            }
        }
        (&self.around, self.tree.order.len() - before)
    }

    /// Once every vertex is eliminated: the trees of the graph's components, hung from the root of the last.
    pub fn finish(self) -> TreeDecomposition {
        let mut tree = self.tree;
        tree.homes.truncate(tree.homes.len() - self.makers.len());
        if tree.bags.is_empty() {
            tree.bags.push(Box::default());
            tree.parents.push(None);
        }
        let root = tree.eliminated_in.last().copied().unwrap_or(0);
        tree.parents.iter_mut().for_each(|parent| *parent = parent.or(Some(root)));
        tree.parents[root as usize] = None;
        tree.homes.iter_mut().filter(|home| **home == LIVE).for_each(|empty| *empty = root);
        tree
    }
}
