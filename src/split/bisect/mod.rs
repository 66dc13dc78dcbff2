//! Multilevel hypergraph bisection: merge vertices until few are left, cut those, and refine on the way back.
//!
//! The scheme is that of Karypis, Aggarwal, Kumar and Shekhar; the refinement is Fiduccia and Mattheyses's.

mod coarsen;
mod refine;

use fastrand::Rng;

use crate::budget::{Budget, Stopped};
use refine::Bisection;

/// Coarsening ends at this many vertices.
const COARSEST: usize = 100;
/// How many cuts of the coarsest graph are tried.
const FIRST_CUTS: usize = 12;
/// Small graphs get several whole runs, as many as fit in this number of vertices.
const EFFORT: usize = 20_000;

/// Weighted vertices and the nets that join them.
struct Graph {
    weights: Vec<usize>,
    /// The vertices of each net: at least two, sorted and distinct.
    nets: Vec<Vec<u32>>,
    /// The nets of each vertex.
    incident: Vec<Vec<u32>>,
}

impl Graph {
    fn new(weights: Vec<usize>, mut nets: Vec<Vec<u32>>) -> Self {
        nets.retain_mut(|net| {
            net.sort_unstable();
            net.dedup();
            net.len() > 1
        });
        let mut incident = vec![Vec::new(); weights.len()];
        for (number, net) in nets.iter().enumerate() {
            net.iter().for_each(|&vertex| incident[vertex as usize].push(number as u32));
        }
        Self { weights, nets, incident }
    }
}

/// A side for each of `count` vertices, with at most `most ≥ count / 2` on either and few nets on both.
pub(super) fn bisect(count: usize, nets: Vec<Vec<u32>>, most: usize, budget: &Budget) -> Result<Vec<bool>, Stopped> {
    let graph = Graph::new(vec![1; count], nets);
    let mut random = Rng::with_seed(0);
    let mut best = run(&graph, most, &mut random, budget)?;
    for _ in 1..(EFFORT / count.max(1)).min(8) {
        best = std::cmp::min_by_key(best, run(&graph, most, &mut random, budget)?, Bisection::cost);
    }
    Ok(best.into_sides())
}

fn run<'a>(graph: &'a Graph, most: usize, random: &mut Rng, budget: &Budget) -> Result<Bisection<'a>, Stopped> {
    budget.check()?;
    let count = graph.weights.len();
    if count > COARSEST {
        let (coarse, clusters) = coarsen::coarsen(graph, most.div_ceil(COARSEST / 4), random);
        // Each level must shrink by a tenth, which also bounds the depth of this recursion.
        if coarse.weights.len() <= count - count / 10 {
            let sides = run(&coarse, most, random, budget)?.into_sides();
            let sides = clusters.iter().map(|&cluster| sides[cluster as usize]).collect();
            return Bisection::new(graph, sides, most).refined(budget);
        }
    }
    // Refinement starts by restoring the balance, so it grows the second side from one vertex.
    let mut grow = || {
        let seed = random.usize(..count.max(1));
        Bisection::new(graph, (0..count).map(|vertex| vertex == seed).collect(), most).refined(budget)
    };
    let mut best = grow()?;
    for _ in 1..FIRST_CUTS {
        best = std::cmp::min_by_key(best, grow()?, Bisection::cost);
    }
    Ok(best)
}
