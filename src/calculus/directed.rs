//! The order of work in the directed strategy: the Horn rules for every goal, then dearer means for those still open.

use fixedbitset::FixedBitSet;

use super::audit::{Audit, Doubt};
use super::cases::Cases;
use super::fuel::{Fuel, Halt};
use super::horn::{ContextId, Graph, Worker};
use super::resolution::Resolver;
use super::{Options, Saturation};
use crate::budget::{Budget, Stopped};
use crate::normalize::{Feature, Name};

/// Guessing and splitting may take so many times the steps of the Horn rules, on top of their fuel.
const CASES_PER_HORN_STEP: u64 = 8;

/// They are not complete, so more fuel than this would only keep resolution waiting.
const MOST_FOR_CASES: u64 = 1_000_000;

/// Resolution seldom finishes what guessing and splitting have not, so it gets only this part of the fuel.
const RESOLUTION_SHARE: u64 = 32;

pub(super) struct Run<'a> {
    pub graph: &'a Graph<'a>,
    pub budget: &'a Budget,
    pub saturation: Saturation,
    /// The individuals, or `⊤` if there is none.
    pub inhabited: Vec<Name>,
    pub classes: &'a [Name],
    pub wants_types: bool,
}

impl<'a> Run<'a> {
    pub fn run(&mut self, Options { fuel }: Options) -> Result<(), Stopped> {
        let (mut worker, mut audit) = (Worker::new(self.graph), Audit::new(self.graph, self.budget));
        let mut horn_steps = 0;
        let outcome = Halt::excuse(self.saturate(&mut worker, &mut audit).map(|steps| horn_steps = steps));
        self.record(outcome.is_ok().then_some(&audit));
        outcome?;
        let (budget, doubts) = (self.budget, audit.doubts.clone());
        let for_cases = CASES_PER_HORN_STEP * horn_steps;
        if fuel > 0 && !self.is_done() {
            let fuel = Fuel::new(fuel.min(MOST_FOR_CASES) + for_cases, budget);
            Halt::excuse(Cases::new(self, &mut worker, &mut audit, fuel).reason())?;
        }
        if fuel > 0 && !self.is_done() {
            self.report()?;
            Halt::excuse(if doubts.iter().all(|doubt| doubt.feature == Feature::Nominal) {
                self.assume_instances(Fuel::new(fuel.saturating_add(for_cases), budget))
            } else {
                self.resolve(Fuel::new(fuel / RESOLUTION_SHARE, budget))
            })?;
        }
        self.blame(&doubts);
        Ok(())
    }

    /// Applies the Horn rules and the audit. Returns the steps of the former.
    fn saturate(&self, worker: &mut Worker, audit: &mut Audit) -> Result<u64, Halt> {
        self.budget.check()?;
        let fuel = &mut Fuel::unlimited(self.budget);
        self.inhabited.iter().for_each(|&name| _ = worker.context_of(name));
        worker.assert_roles();
        worker.run(fuel)?;
        let steps = fuel.used() + if self.has_clash() { 0 } else { self.graph.saturate(self.classes, self.budget)? };
        audit.settle(worker, &self.contexts(&self.inhabited), &self.contexts(self.classes), fuel)?;
        Ok(steps)
    }

    pub fn contexts(&self, goals: &[Name]) -> Vec<ContextId> {
        goals.iter().filter_map(|&goal| self.graph.find(goal)).collect()
    }

    /// The goals among these that are not answered in full.
    pub fn open(&self, goals: &[Name]) -> Vec<Name> {
        goals.iter().copied().filter(|&goal| !self.saturation.is_settled(goal)).collect()
    }

    /// The individuals that are still of interest.
    pub fn open_inhabited(&self) -> Vec<Name> {
        match self.saturation.consistency {
            None => self.inhabited.clone(),
            Some(_) if self.wants_types => self.open(&self.inhabited),
            Some(_) => Vec::new(),
        }
    }

    pub fn open_goals(&self) -> Vec<Name> {
        [self.open_inhabited(), self.open(self.classes)].concat()
    }

    pub fn is_done(&self) -> bool {
        self.saturation.is_inconsistent() || self.open_goals().is_empty()
    }

    pub fn report(&self) -> Result<(), Stopped> {
        let total = self.inhabited.len() + self.classes.len();
        self.budget.report("Reasoning by cases", total - self.open_goals().len(), total)
    }

    fn has_clash(&self) -> bool {
        self.contexts(&self.inhabited).into_iter().any(|context| self.graph.read(context).is_unsatisfiable)
    }

    /// Reads the answers off the graph. Those that a finished audit does not doubt are complete.
    pub fn record(&mut self, audit: Option<&Audit>) {
        let (graph, open) = (self.graph, audit.map(Audit::open_contexts));
        let is_closed = |goal: Name| open.as_ref().zip(graph.find(goal)).is_some_and(|(open, it)| !open[it.index()]);
        let has_model = self.inhabited.iter().all(|&goal| is_closed(goal));
        for &goal in self.inhabited.iter().chain(self.classes) {
            if let Some(context) = graph.find(goal).filter(|_| !self.saturation.is_settled(goal)) {
                let state = graph.read(context);
                self.saturation.set_known(goal, &state.names);
                if is_closed(goal) && !state.is_unsatisfiable && (has_model || !graph.rules.has_universal_role) {
                    self.saturation.add_model(goal, &[]);
                }
            }
        }
        if self.has_clash() {
            self.saturation.consistency = Some(false);
        } else if has_model {
            self.saturation.consistency = Some(true);
        }
        self.saturation.contexts = graph.len();
    }

    fn resolve(&mut self, fuel: Fuel<'a>) -> Result<(), Halt> {
        let mut resolver = Resolver::new(self.graph.rules, fuel)?;
        if self.saturation.consistency.is_none() {
            self.saturation.consistency = resolver.decide(&self.inhabited, false, &mut self.saturation)?;
        }
        if self.saturation.is_inconsistent() {
            return Ok(());
        }
        for goal in self.open(self.classes) {
            resolver.decide(&[goal], true, &mut self.saturation)?;
        }
        if self.wants_types && !self.open(&self.inhabited).is_empty() {
            resolver.decide(&self.inhabited, true, &mut self.saturation)?;
        }
        Ok(())
    }

    /// Lists the doubts that the open goals reach.
    fn blame(&mut self, doubts: &[Doubt]) {
        if self.is_done() {
            return;
        }
        let (normal, mut reached) = (self.graph.rules.normal, FixedBitSet::with_capacity(self.graph.len()));
        self.graph.reach(&self.contexts(&[&self.inhabited[..], &self.open(self.classes)].concat()), &mut reached);
        let (near, far): (Vec<&Doubt>, _) = doubts.iter().partition(|doubt| reached[doubt.context.index()]);
        // Splitting may have moved the edges that led to a doubt.
        let doubts = if near.is_empty() { far } else { near };
        self.saturation.doubts =
            doubts.iter().map(|it| (it.feature, it.clause.map(|id| normal.origin(id).axiom))).collect();
        self.saturation.doubts.sort_unstable();
        self.saturation.doubts.dedup();
    }
}
