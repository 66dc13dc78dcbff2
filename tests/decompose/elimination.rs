//! Every heuristic gives a tree decomposition, and a narrow one where the width is known.

use alcove::decompose::elimination::{Heuristic, Hypergraph, TreeDecomposition};

const HEURISTICS: [Heuristic; 3] = [Heuristic::MinDegree, Heuristic::MinFill, Heuristic::Best];

fn graph(edges: impl IntoIterator<Item = Vec<u32>>) -> Hypergraph {
    let mut graph = Hypergraph::default();
    for edge in edges {
        graph.add(edge);
    }
    graph
}

fn assert_decomposes(graph: &Hypergraph, tree: &TreeDecomposition) {
    let holds = |bag: u32, vertex: &u32| tree.bags[bag as usize].contains(vertex);
    assert_eq!(tree.homes.len(), graph.edges().len());
    for (edge, &home) in graph.edges().zip(&tree.homes) {
        assert!(edge.iter().all(|vertex| holds(home, vertex) && tree.order.contains(vertex)));
    }
    let bags = 0..tree.bags.len() as u32;
    let parent = |bag: &u32| tree.parents[*bag as usize];
    assert_eq!(bags.clone().filter(|bag| parent(bag).is_none()).count(), 1);
    for bag in bags.clone() {
        assert!(std::iter::successors(Some(bag), parent).nth(tree.bags.len()).is_none(), "a cycle");
    }
    for (vertex, &bag) in tree.order.iter().zip(&tree.eliminated_in) {
        let is_top = |bag: &u32| holds(*bag, vertex) && !parent(bag).is_some_and(|above| holds(above, vertex));
        assert_eq!(bags.clone().filter(is_top).collect::<Vec<_>>(), [bag]);
    }
}

#[test]
fn random_hypergraphs_are_decomposed() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let vertices = random.u32(1..40);
        let edges = random.usize(0..50);
        let graph = graph((0..edges).map(|_| (0..random.usize(0..5)).map(|_| 7 * random.u32(..vertices)).collect()));
        let trees = HEURISTICS.map(|heuristic| graph.decompose(heuristic));
        trees.iter().for_each(|tree| assert_decomposes(&graph, tree));
        assert_eq!(trees[2].width(), trees[0].width().min(trees[1].width()), "seed {seed}");
    }
}

#[test]
fn known_widths_are_found() {
    let path = graph((0..30).map(|at| vec![at, at + 1]));
    let cycle = graph((0..30).map(|at| vec![at, (at + 1) % 30]));
    let ladder = graph((0..30).flat_map(|at| [vec![at, at + 2], vec![at & !1, at | 1]]));
    let clique = graph((0..36).map(|at| vec![at / 6, at % 6]));
    for heuristic in HEURISTICS {
        assert_eq!([&path, &cycle, &ladder, &clique].map(|graph| graph.decompose(heuristic).width()), [2, 3, 3, 6]);
        assert_eq!(clique.decompose(heuristic).bags.len(), 1);
    }
}

#[test]
fn a_hub_with_many_neighbours_is_narrow() {
    let fan = graph((1..50_000).flat_map(|at| [vec![0, at], vec![at, at + 1]]));
    assert_eq!(fan.decompose(Heuristic::Best).width(), 3);
}
