//! The min-fill order, on an adjacency matrix. The fill of a vertex is the number of pairs of its neighbours that
//! are not adjacent; it is counted once and then kept up to date edge by edge.

use fixedbitset::FixedBitSet;

use super::quotient::Quotient;
use super::{Hypergraph, TreeDecomposition};

struct Matrix {
    rows: Vec<FixedBitSet>,
    degrees: Vec<usize>,
    fills: Vec<usize>,
}

pub(super) fn eliminate(graph: &Hypergraph, count: usize) -> TreeDecomposition {
    let mut matrix = Matrix::new(graph, count);
    let mut quotient = Quotient::new(graph, count);
    let mut left: Vec<usize> = (0..count).collect();
    while let Some(at) = (0..left.len()).min_by_key(|&at| (matrix.fills[left[at]], matrix.degrees[left[at]])) {
        let vertex = left.swap_remove(at);
        matrix.eliminate(vertex);
        if !quotient.is_eliminated(vertex as u32) {
            quotient.eliminate(vertex as u32);
        }
    }
    quotient.finish()
}

impl Matrix {
    fn new(graph: &Hypergraph, count: usize) -> Self {
        let mut rows = vec![FixedBitSet::with_capacity(count); count];
        let mut clique = FixedBitSet::with_capacity(count);
        for edge in graph.edges() {
            clique.clear();
            clique.extend(edge.iter().map(|&member| member as usize));
            edge.iter().for_each(|&member| rows[member as usize].union_with(&clique));
        }
        rows.iter_mut().enumerate().for_each(|(vertex, row)| row.remove(vertex));
        let fill = |row: &FixedBitSet| row.ones().map(|next| row.difference_count(&rows[next]) - 1).sum::<usize>() / 2;
        let fills = rows.iter().map(fill).collect();
        Self { degrees: rows.iter().map(|row| row.count_ones(..)).collect(), fills, rows }
    }

    fn eliminate(&mut self, vertex: usize) {
        let neighbours: Vec<usize> = self.rows[vertex].ones().collect();
        for &first in &neighbours {
            if self.fills[vertex] == 0 {
                break;
            }
            let missing = self.rows[vertex].difference(&self.rows[first]).filter(|&second| second != first);
            for second in missing.collect::<Vec<_>>() {
                self.join(first, second);
            }
        }
        for &neighbour in &neighbours {
            self.fills[neighbour] -= self.degrees[neighbour] - neighbours.len();
            self.degrees[neighbour] -= 1;
            self.rows[neighbour].remove(vertex);
        }
    }

    fn join(&mut self, first: usize, second: usize) {
        let mut common = 0;
        for vertex in self.rows[first].intersection(&self.rows[second]) {
            self.fills[vertex] -= 1;
            common += 1;
        }
        for (end, other) in [(first, second), (second, first)] {
            self.fills[end] += self.degrees[end] - common;
            self.degrees[end] += 1;
            self.rows[end].insert(other);
        }
    }
}
