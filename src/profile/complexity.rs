//! The worst-case complexity of deciding consistency, in the size of the whole ontology.

use super::{Expressivity, Feature as F, Profile, Profiles};

/// What is known of the smallest well-studied logic that holds an ontology.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Complexity {
    /// `"ExpTime-complete"`
    pub class: &'static str,
    /// Where that comes from, in a sentence.
    pub why: &'static str,
    /// The complexity of satisfiability of one concept with no class axioms, where it is lower.
    pub without_tbox: Option<&'static str>,
}

impl Complexity {
    /// Takes the better of what the profiles and the logic's name give. SWRL rules are not counted.
    pub fn of(logic: &Expressivity, profiles: &Profiles) -> Self {
        let within = |profile| profiles.violations(profile).is_empty();
        let counts = logic.has(&[F::Functionality, F::Number, F::QualifiedNumber]);
        let (nominals, inverses, chains) = (logic.has(&[F::Nominal]), logic.has(&[F::Inverse]), logic.has(&[F::Chain]));
        let (class, why) = match (nominals && inverses && counts, chains) {
            _ if within(Profile::Ql) => {
                ("in NLogSpace", "In OWL 2 QL, which is DL-Lite, reasoning comes down to finding paths in a graph.")
            }
            _ if within(Profile::El) => (
                "PTime-complete",
                "In OWL 2 EL no choice is ever made, and one model of polynomial size answers every question.",
            ),
            _ if within(Profile::Rl) => {
                ("PTime-complete", "In OWL 2 RL the axioms are rules that never call for a new individual.")
            }
            _ if !profiles.is_decidable => (
                "undecidable in general",
                "Counting over a role that is not simple, or an irregular chain, can describe a grid or a grammar.",
            ),
            _ if logic.is_within_el() && !logic.has(&[F::Data]) && !(chains && logic.has(&[F::Constraint])) => (
                "PTime-complete",
                "In EL++ no choice is ever made, and one model of polynomial size answers every question.",
            ),
            (true, true) => (
                "N2ExpTime-complete",
                "As in SROIQ: role chains cost one exponential, and nominals with inverses and counting break the tree shape of models.",
            ),
            (true, false) => {
                ("NExpTime-complete", "Nominals, inverses and counting together break the tree shape of models.")
            }
            (false, true) => {
                ("in 2ExpTime", "Models are still trees, but the automata of role chains can be exponentially large.")
            }
            (false, false) if logic.is_within_el() => {
                ("in ExpTime", "Datatypes outside OWL 2 EL can hide a disjunction.")
            }
            (false, false) => (
                "ExpTime-complete",
                "Models are trees, but general axioms can force paths of exponential length in them.",
            ),
        };
        let hides_tbox =
            logic.has(&[F::Transitivity, F::Reflexivity, F::RoleDisjointness, F::Data]) || nominals && inverses;
        let is_pspace = class == "ExpTime-complete" && logic.has(&[F::Boolean]) && !hides_tbox;
        Self { class, why, without_tbox: is_pspace.then_some("PSpace-complete") }
    }
}
