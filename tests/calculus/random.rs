//! The directed strategy against the oracles, on seeded random ontologies.

use alcove::calculus::Options;
use alcove::ontology::Class;

use crate::support::oracle::TypeElimination;
use crate::support::random::{self, Logic};
use crate::support::seeds;
use crate::{saturated, written};

#[test]
fn it_is_complete_for_shi() {
    for seed in seeds(500) {
        let ontology = random::ontology(seed, Logic::SHI);
        let Some(oracle) = TypeElimination::new(&ontology) else { continue };
        let saturation = saturated(&ontology, Options::UNLIMITED);
        let case = format!("seed {seed}:\n{}", written(&ontology));
        assert_eq!(saturation.decided_consistency(), Some(oracle.is_consistent()), "{case}");
        for sub in ontology.terms.classes() {
            assert!(saturation.is_complete(sub), "{sub:?} in {case}");
            assert_eq!(saturation.is_unsatisfiable(sub), !oracle.is_satisfiable(sub), "{sub:?} in {case}");
            for sup in ontology.terms.classes().filter(|&sup| sup != sub && sup != Class::THING) {
                let is_derived = saturation.is_unsatisfiable(sub) || saturation.subsumers(sub).contains(&sup);
                assert_eq!(is_derived, oracle.is_below(sub, sup), "{sub:?} ⊑ {sup:?} in {case}");
            }
        }
    }
}
