//! Whether the ontology has a model.

use std::sync::Arc;

use super::race::race;
use super::{Engine, Gap, Reasoner, Undecided};
use crate::budget::Budget;
use crate::calculus::{self, Goals, Saturation};
use crate::normalize::{Feature, NormalForm, normalize};

/// The fuel of the calculus when it races the tableau. It bounds the memory too.
const RACING_FUEL: u64 = 300_000_000;

/// What the calculus found.
pub(super) struct FirstPass {
    pub normal_form: NormalForm,
    pub saturation: Arc<Saturation>,
}

impl Reasoner {
    /// Whether the ontology has a model.
    pub fn is_consistent(&self, budget: &Budget) -> Result<bool, Undecided> {
        if let Some(&known) = self.consistent.get() {
            return Ok(known);
        }
        let first = self.first_pass(Goals::Consistency, budget);
        let by_tableau = |budget: &Budget| self.consistency_after(first.as_ref(), budget);
        let consistent = match first.as_ref().filter(|first| first.lacked_only_fuel()) {
            Some(first) => {
                race(budget, by_tableau, |it| first.again(Goals::Consistency, it).decided_consistency().map(Ok))
            }
            None => by_tableau(budget),
        }?;
        Ok(*self.consistent.get_or_init(|| consistent))
    }

    /// Runs the calculus, if the engine includes it.
    pub(super) fn first_pass(&self, goals: Goals<'_>, budget: &Budget) -> Option<FirstPass> {
        let options = match self.engine {
            Engine::Auto => calculus::Options::default(),
            Engine::Calculus => calculus::Options::UNLIMITED,
            Engine::Tableau | Engine::Algebraic => return None,
        };
        // A stop shows in the saturation, which checks the budget first.
        let _ = budget.report("Normalizing", 0, 0);
        let normal_form = normalize(&self.ontology, &self.axioms);
        let _ = budget.report("Saturating", 0, 0);
        Some(FirstPass { saturation: calculus::saturate(&normal_form, goals, options, budget).into(), normal_form })
    }

    pub(super) fn known_consistency(&self, first: Option<&FirstPass>) -> Option<bool> {
        self.consistent.get().copied().or_else(|| first?.saturation.decided_consistency())
    }

    pub(super) fn consistency_after(&self, first: Option<&FirstPass>, budget: &Budget) -> Result<bool, Undecided> {
        let consistent = match (self.known_consistency(first), first) {
            (Some(known), _) => known,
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
    /// Whether reasoning by cases is all that is left, so that the calculus could still finish.
    pub fn lacked_only_fuel(&self) -> bool {
        let doubts = self.saturation.doubts();
        self.saturation.stopped().is_none()
            && !doubts.is_empty()
            && doubts.iter().all(|it| it.0 == Feature::Disjunction)
    }

    /// The same run with much more fuel.
    pub fn again(&self, goals: Goals<'_>, budget: &Budget) -> Saturation {
        calculus::saturate(&self.normal_form, goals, calculus::Options { fuel: RACING_FUEL }, budget)
    }

    /// Why the calculus left a goal open.
    pub fn gaps(&self) -> Vec<Gap> {
        if let Some(stopped) = self.saturation.stopped() {
            return vec![Gap::Stopped(stopped)];
        }
        let doubts = self.saturation.doubts().iter().filter(|doubt| doubt.0 != Feature::Disjunction);
        let mut blamed: Vec<_> = doubts.filter_map(|&(feature, axiom)| Some((axiom?, feature))).collect();
        if blamed.is_empty() {
            blamed = self.normal_form.weakened();
        }
        blamed.sort_unstable();
        let gaps = blamed.iter().map(|&(axiom, feature)| Gap::Weakened(axiom, feature));
        gaps.chain(blamed.is_empty().then_some(Gap::Question("the axioms together lie outside the calculus"))).collect()
    }
}
