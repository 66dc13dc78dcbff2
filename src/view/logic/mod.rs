//! The logic at a glance: the DL name, the profiles and the complexity, each with the axioms responsible.
//! Also an axiom in other logics, and in an interpretation that the user draws.

mod drawing;
mod evaluation;
mod forms;
mod reasons;
mod statistics;

use serde::Serialize;

pub use drawing::{Drawing, DrawnEdge, DrawnElement, NoInterpretation, least_model};
pub use evaluation::{AxiomCheck, DrawingReport, check, inclusions};
pub use forms::AxiomForms;
pub use reasons::{describe_reason, describe_slip};
pub use statistics::{AxiomCount, OntologyStatistics};

use crate::notation::Renderer;
use crate::ontology::{AxiomId, Ontology};
use crate::profile::{self, Complexity, Expressivity, Profile, Profiles};

/// An axiom that calls for a letter or breaks a profile.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LogicAxiom {
    /// Its position in the ontology.
    pub id: u32,
    /// The axiom in the chosen style.
    pub text: String,
    /// `file:line`
    pub place: Option<String>,
    /// Why it breaks the profile.
    pub reason: Option<String>,
}

/// A part of the logic's name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LogicLetter {
    /// `"H"`, `"ALC"` or `"(D)"`
    pub letter: String,
    /// What it stands for.
    pub meaning: String,
    /// How many axioms call for it.
    pub count: usize,
    /// The first of them.
    pub axioms: Vec<LogicAxiom>,
}

/// Whether the ontology is in one OWL 2 profile.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LogicProfile {
    /// `"EL"`, `"QL"`, `"RL"` or `"DL"`
    pub name: String,
    /// False if an axiom breaks it, or if there is a SWRL rule.
    pub holds: bool,
    /// How many axioms break it.
    pub count: usize,
    /// The first of them.
    pub axioms: Vec<LogicAxiom>,
}

/// Which logic an ontology is in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LogicOverview {
    /// `"SHOIN(D)"`
    pub name: String,
    /// The parts of the name, in order.
    pub letters: Vec<LogicLetter>,
    /// EL, QL, RL and DL.
    pub profiles: Vec<LogicProfile>,
    /// How many SWRL rules there are. They lie outside every profile.
    pub rules: usize,
    /// How hard it is to decide consistency: `"ExpTime-complete"`.
    pub complexity: String,
    /// Why, in a sentence.
    pub complexity_reason: String,
    /// How hard satisfiability of one concept is with no class axioms, where that is lower.
    pub complexity_without_tbox: Option<String>,
    /// How many harmless breaches of OWL 2 DL there are, such as missing declarations.
    pub slip_count: usize,
    /// The first of them, in words.
    pub slips: Vec<String>,
}

impl LogicOverview {
    /// Lists at most `limit` axioms for each letter and each profile.
    pub fn of(ontology: &Ontology, renderer: Renderer<'_>, limit: usize) -> Self {
        let (logic, profiles) = (Expressivity::of(ontology), Profiles::of(ontology));
        let row = |id: AxiomId, reason| {
            let place = ontology.place(ontology.statements()[id.index()].source);
            LogicAxiom { id: id.0, text: renderer.axiom(&ontology[id]), place, reason }
        };
        let letters = logic.letters().into_iter().map(|letter| {
            // The first feature is the most telling one.
            let axioms: indexmap::IndexSet<_, rustc_hash::FxBuildHasher> =
                letter.features.iter().flat_map(|&it| logic.axioms(&[it]).take(limit)).collect();
            LogicLetter {
                letter: letter.text.into(),
                meaning: letter.meaning.into(),
                count: logic.axioms(letter.features).count(),
                axioms: axioms.into_iter().take(limit).map(|id| row(id, None)).collect(),
            }
        });
        let profile = |profile: Profile| {
            let violations = profiles.violations(profile);
            let explained = |&(id, reason)| row(id, Some(describe_reason(reason, profile, renderer)));
            let axioms = violations.iter().take(limit).map(explained).collect();
            LogicProfile {
                name: profile.name().into(),
                holds: profiles.holds(profile),
                count: violations.len(),
                axioms,
            }
        };
        let complexity = Complexity::of(&logic, &profiles);
        let mut slips = profile::slips(ontology);
        slips.sort_by_key(|slip| matches!(slip, profile::Slip::Undeclared(_)));
        Self {
            name: logic.name(),
            letters: letters.collect(),
            profiles: Profile::ALL.map(profile).into(),
            rules: ontology.rules.len(),
            complexity: complexity.class.into(),
            complexity_reason: complexity.why.into(),
            complexity_without_tbox: complexity.without_tbox.map(Into::into),
            slip_count: slips.len(),
            slips: slips.iter().take(limit).map(|&slip| describe_slip(slip, renderer)).collect(),
        }
    }
}
