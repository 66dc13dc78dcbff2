//! The min-degree order. Degrees are kept as lower bounds and counted only at the head of the queue, so a vertex
//! with very many neighbours is not counted again each time that one of them goes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::TreeDecomposition;
use super::quotient::Quotient;
use crate::budget::{Budget, Stopped};

/// A degree may exceed the least by one part in this many. Small degrees are exact; dense cores stay affordable.
const TOLERANCE: u32 = 32;
/// Above this degree, counting the neighbours costs more than reading the clock.
const COSTLY: u32 = 100;

pub(super) fn eliminate(mut graph: Quotient, budget: &Budget) -> Result<TreeDecomposition, Stopped> {
    let vertices = 0..graph.vertex_count() as u32;
    let mut bounds: Vec<u32> = vertices.clone().map(|vertex| graph.degree(vertex) as u32).collect();
    // The key under which each vertex is queued, which is at most its bound.
    let mut keys = bounds.clone();
    let mut queue: BinaryHeap<_> = vertices.map(|vertex| Reverse((keys[vertex as usize], vertex))).collect();
    while let Some(Reverse((key, vertex))) = queue.pop() {
        let at = vertex as usize;
        if graph.is_eliminated(vertex) || keys[at] != key {
            continue;
        }
        if bounds[at] == key {
            if key > COSTLY {
                budget.check()?;
            }
            bounds[at] = graph.degree(vertex) as u32;
            if bounds[at] <= key + key / TOLERANCE {
                let (neighbours, gone) = graph.eliminate(vertex);
                for &neighbour in neighbours {
                    let at = neighbour as usize;
                    bounds[at] = bounds[at].saturating_sub(gone as u32).max(neighbours.len() as u32 - 1);
                    if bounds[at] < keys[at] {
                        keys[at] = bounds[at];
                        queue.push(Reverse((keys[at], neighbour)));
                    }
                }
                continue;
            }
        }
        keys[at] = bounds[at];
        queue.push(Reverse((keys[at], vertex)));
    }
    Ok(graph.finish())
}
