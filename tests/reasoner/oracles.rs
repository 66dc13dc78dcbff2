//! The oracles check each other before they check an engine.

use crate::support::oracle::{TypeElimination, has_small_model};
use crate::support::random::{self, Logic};
use crate::support::seeds;

#[test]
fn type_elimination_and_the_search_for_small_models_agree() {
    let (mut satisfiable, mut found, mut unsatisfiable) = (0, 0, 0);
    for seed in seeds(100) {
        let ontology = random::ontology(seed, Logic::SHI);
        let Some(oracle) = TypeElimination::new(&ontology) else { continue };
        for class in ontology.terms.classes().skip(2) {
            let has_model = has_small_model(&ontology, ontology.terms.named(class), 2);
            assert!(!has_model || oracle.is_satisfiable(class), "seed {seed}, {class:?}");
            satisfiable += u32::from(oracle.is_satisfiable(class));
            unsatisfiable += u32::from(!oracle.is_satisfiable(class));
            found += u32::from(has_model);
        }
    }
    assert!(unsatisfiable > 5 && found * 10 > satisfiable * 9, "{found} of {satisfiable}, and {unsatisfiable}");
}
