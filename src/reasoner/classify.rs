//! The class hierarchy.

use std::sync::Arc;

use super::twigs::twigs;
use super::{Gap, Reasoner, remembered};
use crate::budget::Budget;
use crate::ontology::{Class, EntityKind};
use crate::taxonomy::{Taxonomy, direct_subsumers};

/// A hierarchy of classes or of properties.
#[derive(Clone, Debug)]
pub struct Classification<T = Class> {
    /// Every subsumption in it is entailed.
    pub taxonomy: Taxonomy<T>,
    /// Why it may be only a lower bound.
    pub gaps: Vec<Gap>,
    /// Which engine did how much.
    pub statistics: Effort,
}

impl<T> Classification<T> {
    /// Whether every entailed subsumption is there.
    pub fn is_complete(&self) -> bool {
        self.gaps.is_empty()
    }
}

/// How a hierarchy was found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Effort {
    /// The classes that the calculus did not answer completely.
    pub open_classes: usize,
    /// The axioms in the module that those depend on.
    pub module_axioms: usize,
    /// The satisfiability and subsumption tests that the tableau ran.
    pub tests: usize,
}

impl Reasoner {
    /// The class hierarchy. If the budget ends, it is what was known by then.
    pub fn classify(&self, budget: &Budget) -> Arc<Classification> {
        remembered(&self.classes, |it| &it.gaps, || self.classify_anew(budget))
    }

    fn classify_anew(&self, budget: &Budget) -> Classification {
        let count = self.count(EntityKind::Class);
        let twigs = twigs(&self.ontology, &self.axioms, count);
        let goals: Vec<Class> =
            self.named_classes().filter(|&it| it != Class::NOTHING && twigs[it.index()].is_none()).collect();
        let found = self.subsumers(&goals, budget);
        // What was found is ordered even if time has run out.
        let _ = budget.report("Reducing", 0, 0);
        let (unsatisfiable, satisfiable): (Vec<Class>, Vec<Class>) =
            goals.iter().partition(|&&it| found.is_unsatisfiable(it));
        let mut subsumptions = if found.gaps.is_empty() {
            direct_subsumers(count, &satisfiable, |class| found.of(class))
        } else {
            // A lower bound need not be transitively closed.
            found.pairs(&satisfiable).collect()
        };
        subsumptions.extend(unsatisfiable.into_iter().map(|class| (class, Class::NOTHING)));
        subsumptions.extend(self.named_classes().filter_map(|class| Some((class, twigs[class.index()]?))));
        let taxonomy = Taxonomy::from_subsumptions(count, &subsumptions);
        Classification { taxonomy, gaps: found.gaps, statistics: found.statistics }
    }
}
