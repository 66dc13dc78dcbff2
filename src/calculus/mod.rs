//! The consequence-based calculus, in two strategies: [`literal`] follows the paper, and [`saturate`] is directed.

mod audit;
mod directed;
mod fuel;
mod horn;
pub mod literal;
mod resolution;
mod saturation;
mod table;

pub use saturation::Saturation;

use crate::budget::Budget;
use crate::normalize::{Name, NormalForm};
use crate::ontology::Class;

/// What to find out. Consistency, and with it the types of the individuals, is always part of it.
#[derive(Clone, Copy, Debug)]
pub enum Goals<'a> {
    /// The subsumers of every class and the types of every individual.
    All,
    /// The subsumers of some classes.
    Classes(&'a [Class]),
    /// Only whether there is a model.
    Consistency,
}

/// How hard to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    /// How many steps reasoning by cases may take, at some tens of millions a second. The Horn rules use none.
    pub fuel: u64,
}

impl Options {
    /// Only the Horn rules.
    pub const HORN: Self = Self { fuel: 0 };
    /// No limit but the budget. This is complete for SHI.
    pub const UNLIMITED: Self = Self { fuel: u64::MAX };
}

impl Default for Options {
    fn default() -> Self {
        Self { fuel: 200_000 }
    }
}

/// Runs the directed strategy. If the budget ends it, the result holds what was known by then.
pub fn saturate(normal: &NormalForm, goals: Goals<'_>, options: Options, budget: &Budget) -> Saturation {
    let mut saturation = Saturation::new(normal.class_count(), normal.individuals().len());
    let classes: Vec<Name> = match goals {
        Goals::All => (0..normal.class_count() as u32).map(Name).collect(),
        Goals::Classes(classes) => classes.iter().map(|&class| class.into()).collect(),
        Goals::Consistency => Vec::new(),
    };
    let mut inhabited: Vec<Name> = normal.individuals().map(|individual| normal.nominal(individual)).collect();
    if inhabited.is_empty() {
        inhabited.push(Name::TOP);
    }
    let rules = horn::Rules::new(normal);
    let (graph, wants_types) = (&horn::Graph::new(&rules), matches!(goals, Goals::All));
    let mut run = directed::Run { graph, budget, saturation: &mut saturation, inhabited, classes: &classes, wants_types };
    saturation.stopped = run.run(options).err();
    saturation
}
