//! Transitive reduction, against the closure computed by brute force.

use alcove::ontology::Class;
use alcove::taxonomy::{Taxonomy, direct_subsumers};

use crate::support::seeds;

const COUNT: usize = 9;

fn closure(edges: &[(Class, Class)]) -> Vec<Vec<bool>> {
    let told = |a, b| a == b || b == 0 || a == 1 || edges.contains(&(Class(a as u32), Class(b as u32)));
    let mut below: Vec<Vec<bool>> = (0..COUNT).map(|a| (0..COUNT).map(|b| told(a, b)).collect()).collect();
    for (via, a, b) in (0..COUNT.pow(3)).map(|n| (n / COUNT / COUNT, n / COUNT % COUNT, n % COUNT)) {
        below[a][b] |= below[a][via] && below[via][b];
    }
    below
}

#[test]
fn a_taxonomy_holds_the_closure_and_no_edge_that_follows_from_others() {
    for seed in seeds(500) {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut class = || Class(rng.u32(..COUNT as u32));
        let edges: Vec<_> = (0..seed % 12).map(|_| (class(), class())).collect();
        let (taxonomy, below) = (Taxonomy::from_subsumptions(COUNT, &edges), closure(&edges));
        for (a, b) in taxonomy.items().flat_map(|a| taxonomy.items().map(move |b| (a, b))) {
            assert_eq!(taxonomy.is_below(a, b), below[a.index()][b.index()], "seed {seed}");
            if taxonomy.parents(a).contains(&b) {
                assert!(taxonomy.parents(a).iter().all(|&other| other == b || !below[other.index()][b.index()]));
            }
        }

        let satisfiable: Vec<Class> = taxonomy.items().filter(|&it| !taxonomy.is_unsatisfiable(it)).collect();
        let subsumers: Vec<Vec<Class>> = taxonomy.items().map(|it| taxonomy.subsumers(it)).collect();
        let mut direct = direct_subsumers(COUNT, &satisfiable, |it: Class| &subsumers[it.index()]);
        direct.extend(taxonomy.unsatisfiable().map(|it| (it, Class::NOTHING)));
        assert_eq!(Taxonomy::from_subsumptions(COUNT, &direct), taxonomy, "seed {seed}");
    }
}

#[test]
fn a_chain_of_a_hundred_thousand_needs_no_closure() {
    let edges: Vec<_> = (2..100_001).map(|it| (Class(it + 1), Class(it))).collect();
    let taxonomy = Taxonomy::from_subsumptions(100_002, &edges);
    assert_eq!(taxonomy.ancestors(Class(100_001)).len(), 100_000);
}
