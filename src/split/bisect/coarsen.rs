//! Merges each vertex with the neighbour to which small nets tie it most strongly.

use fastrand::Rng;

use super::Graph;

/// How many vertices of one net are rated, so that a name which occurs everywhere costs no more than a rare one.
const SAMPLE: usize = 16;

/// The graph of the clusters, none heavier than `heaviest`, and the cluster of each vertex.
pub(super) fn coarsen(graph: &Graph, heaviest: usize, random: &mut Rng) -> (Graph, Vec<u32>) {
    let count = graph.weights.len();
    let mut leaders: Vec<usize> = (0..count).collect();
    let mut weights = graph.weights.clone();
    let mut order = leaders.clone();
    random.shuffle(&mut order);
    let (mut ties, mut rated) = (vec![0.0f32; count], Vec::new());
    let mut loner = None;
    for vertex in order {
        if weights[vertex] != graph.weights[vertex] {
            continue;
        }
        for &net in &graph.incident[vertex] {
            let net = &graph.nets[net as usize];
            for &other in net.iter().cycle().skip(random.usize(..net.len())).take(net.len().min(SAMPLE)) {
                let leader = leaders[other as usize];
                if ties[leader] == 0.0 {
                    rated.push(leader);
                }
                ties[leader] += 1.0 / (net.len() - 1) as f32;
            }
        }
        if rated.is_empty() {
            // Vertices without nets may go anywhere, so they are gathered together.
            rated.extend(loner.replace(vertex).map(|last| leaders[last]));
        }
        let strength = |leader: &usize| ties[*leader] / weights[*leader] as f32;
        let fits = |leader: &usize| *leader != vertex && weights[*leader] + weights[vertex] <= heaviest;
        if let Some(leader) = rated.iter().copied().filter(fits).max_by(|a, b| strength(a).total_cmp(&strength(b))) {
            leaders[vertex] = leader;
            weights[leader] += std::mem::take(&mut weights[vertex]);
        }
        rated.drain(..).for_each(|leader| ties[leader] = 0.0);
    }

    let mut numbers = vec![0; count];
    for (number, leader) in (0..count).filter(|&vertex| weights[vertex] > 0).enumerate() {
        numbers[leader] = number as u32;
    }
    let clusters: Vec<u32> = leaders.iter().map(|&leader| numbers[leader]).collect();
    weights.retain(|&weight| weight > 0);
    let nets = graph.nets.iter().map(|net| net.iter().map(|&vertex| clusters[vertex as usize]).collect());
    (Graph::new(weights, nets.collect()), clusters)
}
