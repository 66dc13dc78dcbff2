//! The switches, by the names that links and the command line give them.

use serde::{Deserialize, Serialize};

use super::{TableauSwitch, TableauSwitches};
use crate::tableau::{Blocking, Counting, Options};

/// A set of switches to start from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum TableauPreset {
    /// No optimisation.
    Textbook,
    /// Those that a real ontology needs, and that still leave every step easy to follow.
    Unfolding,
    /// All, as when the reasoner answers a question.
    Optimised,
}

/// A preset, and where the user departs from it.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct TableauSettings {
    /// The default is the textbook's for typed axioms, and unfolding for a file.
    pub preset: Option<TableauPreset>,
    /// Names from [`TableauSettings::switch_names`]. Others are ignored.
    pub on: Vec<String>,
    pub off: Vec<String>,
    pub blocking: Option<Blocking>,
    pub counting: Option<Counting>,
}

type Field = fn(&mut Options) -> &mut bool;

const SWITCHES: [(&str, &str, Field); 16] = [
    ("simplification", "Simplification", |it| &mut it.simplification),
    ("lazyUnfolding", "Lazy unfolding", |it| &mut it.lazy_unfolding),
    ("absorption", "Absorption", |it| &mut it.absorption),
    ("binaryAbsorption", "Binary absorption", |it| &mut it.binary_absorption),
    ("roleAbsorption", "Role absorption", |it| &mut it.role_absorption),
    ("nominalAbsorption", "Nominal absorption", |it| &mut it.nominal_absorption),
    ("semanticBranching", "Semantic branching", |it| &mut it.semantic_branching),
    ("unitPropagation", "Unit propagation", |it| &mut it.unit_propagation),
    ("backjumping", "Backjumping", |it| &mut it.backjumping),
    ("learning", "No-good learning", |it| &mut it.learning),
    ("caching", "Caching", |it| &mut it.caching),
    ("modelMerging", "Model merging", |it| &mut it.model_merging),
    ("heuristics", "Branching heuristics", |it| &mut it.heuristics),
    ("depthFirst", "Depth first", |it| &mut it.depth_first),
    ("anywhereBlocking", "Anywhere blocking", |it| &mut it.anywhere_blocking),
    ("earlyBlocking", "Early blocking", |it| &mut it.early_blocking),
];

impl TableauPreset {
    fn options(self) -> Options {
        match self {
            Self::Textbook => Options::textbook(),
            Self::Unfolding => Options {
                lazy_unfolding: true,
                absorption: true,
                role_absorption: true,
                nominal_absorption: true,
                unit_propagation: true,
                backjumping: true,
                anywhere_blocking: true,
                ..Options::textbook()
            },
            Self::Optimised => Options::default(),
        }
    }
}

impl TableauSettings {
    /// What can be switched on and off.
    pub fn switch_names() -> [&'static str; 16] {
        SWITCHES.map(|(name, ..)| name)
    }

    fn preset(&self, is_typed: bool) -> TableauPreset {
        self.preset.unwrap_or(if is_typed { TableauPreset::Textbook } else { TableauPreset::Unfolding })
    }

    /// The switches of the engine, for typed axioms or for a file.
    pub fn options(&self, is_typed: bool) -> Options {
        let mut options = self.preset(is_typed).options();
        for (name, _, field) in SWITCHES {
            let is_in = |names: &[String]| names.iter().any(|it| it == name);
            let switch = field(&mut options);
            *switch = (*switch || is_in(&self.on)) && !is_in(&self.off);
        }
        let (blocking, counting) = (self.blocking.unwrap_or_default(), self.counting.unwrap_or(options.counting));
        Options { blocking, counting, ..options }
    }

    pub(super) fn describe(&self, is_typed: bool) -> TableauSwitches {
        let preset = self.preset(is_typed);
        let (mut options, mut usual) = (self.options(is_typed), preset.options());
        let switches = SWITCHES.map(|(name, title, field)| {
            let is_on = *field(&mut options);
            TableauSwitch { name: name.into(), title: title.into(), is_on, is_changed: is_on != *field(&mut usual) }
        });
        TableauSwitches { preset, switches: switches.into(), blocking: options.blocking, counting: options.counting }
    }
}

/// Drops the switches that would take the choice of the next rule away from a student.
pub(super) fn by_hand(options: Options) -> Options {
    Options {
        lazy_unfolding: options.lazy_unfolding,
        absorption: options.absorption,
        binary_absorption: options.binary_absorption,
        role_absorption: options.role_absorption,
        nominal_absorption: options.nominal_absorption,
        backjumping: options.backjumping,
        anywhere_blocking: options.anywhere_blocking,
        blocking: options.blocking,
        ..Options::textbook()
    }
}
