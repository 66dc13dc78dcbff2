//! Whether the ontology has a model.

use super::pending::calculus::{self, Goals, Saturation};
use super::pending::normalize::normalize;
use super::{Engine, Gap, Reasoner, Undecided};
use crate::budget::Budget;

/// What the calculus found, and why that may not be all.
pub(super) struct FirstPass {
    pub saturation: Saturation,
    pub weakened: Vec<Gap>,
}

impl Reasoner {
    /// Whether the ontology has a model.
    pub fn is_consistent(&self, budget: &Budget) -> Result<bool, Undecided> {
        match self.consistent.get() {
            Some(&known) => Ok(known),
            None => self.consistency_after(self.first_pass(Goals::Consistency, budget).as_ref(), budget),
        }
    }

    /// Runs the calculus, if the engine includes it.
    pub(super) fn first_pass(&self, goals: Goals<'_>, budget: &Budget) -> Option<FirstPass> {
        let options = match self.engine {
            Engine::Auto => calculus::Options::default(),
            Engine::Calculus => calculus::Options::unlimited(),
            Engine::Tableau | Engine::Algebraic => return None,
        };
        let normal_form = normalize(&self.ontology, &self.axioms);
        let weakened = normal_form.weakened().iter().map(|&(id, feature)| Gap::Weakened(id, feature)).collect();
        Some(FirstPass { saturation: calculus::saturate(&normal_form, goals, options, budget), weakened })
    }

    pub(super) fn consistency_after(&self, first: Option<&FirstPass>, budget: &Budget) -> Result<bool, Undecided> {
        let consistent = match (self.consistent.get(), first) {
            (Some(&known), _) => known,
            (_, Some(first)) if first.saturation.is_inconsistent() => false,
            (_, Some(first)) if first.saturation.decided_consistency() => true,
            (_, Some(first)) if self.engine == Engine::Calculus => return Err(Undecided(first.gaps())),
            _ => self.consistency_by_tableau(budget)?,
        };
        Ok(*self.consistent.get_or_init(|| consistent))
    }

    fn consistency_by_tableau(&self, budget: &Budget) -> Result<bool, Undecided> {
        budget.report("Checking consistency", 0, 0)?;
        let (mut tableau, gaps) = self.tableau(&self.ontology.terms, &self.module(|modules| modules.inconsistency()));
        match tableau.is_consistent(budget)? {
            true if !gaps.is_empty() => Err(Undecided(gaps)),
            consistent => Ok(consistent),
        }
    }
}

impl FirstPass {
    /// Why the calculus left a goal open.
    pub fn gaps(&self) -> Vec<Gap> {
        match self.saturation.stopped() {
            Some(stopped) => vec![Gap::Stopped(stopped)],
            None if self.weakened.is_empty() => vec![Gap::Question("the axioms together lie outside the calculus")],
            None => self.weakened.clone(),
        }
    }
}
