//! The order of work in the directed strategy: the Horn rules for every goal, then dearer means for those still open.

use fixedbitset::FixedBitSet;

use super::audit::{Audit, Doubt};
use super::fuel::{Fuel, Halt};
use super::horn::{ContextId, Graph, Rules, Worker};
use super::resolution::Resolver;
use super::{Options, Saturation};
use crate::budget::{Budget, Stopped};
use crate::normalize::Name;

pub(super) struct Run<'a> {
    pub graph: &'a Graph<'a>,
    pub budget: &'a Budget,
    pub saturation: &'a mut Saturation,
    /// The individuals, or `⊤` if there is none.
    pub inhabited: Vec<Name>,
    pub classes: &'a [Name],
    pub wants_types: bool,
}

impl<'a> Run<'a> {
    pub fn run(&mut self, options: Options) -> Result<(), Stopped> {
        let (mut worker, mut audit) = (Worker::new(self.graph), Audit::new(self.graph, self.budget));
        let outcome = self.saturate(&mut worker, &mut audit);
        self.record(outcome.is_ok().then_some(&audit));
        let outcome = outcome.and_then(|()| {
            if options.fuel > 0 && !self.is_done() {
                Halt::excuse(self.resolve(self.graph.rules, Fuel::new(options.fuel, self.budget)))?;
            }
            Ok(())
        });
        self.blame(&audit.doubts);
        self.saturation.contexts = self.graph.len();
        outcome
    }

    fn saturate(&self, worker: &mut Worker, audit: &mut Audit) -> Result<(), Stopped> {
        self.budget.check()?;
        self.inhabited.iter().for_each(|&name| _ = worker.context_of(name));
        worker.assert_roles();
        worker.run(self.budget)?;
        self.graph.saturate(self.classes, self.budget)?;
        audit.settle(worker, &self.contexts(&self.inhabited), &self.contexts(self.classes))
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
        if self.wants_types || self.saturation.consistency.is_none() { self.open(&self.inhabited) } else { Vec::new() }
    }

    pub fn is_done(&self) -> bool {
        self.saturation.is_inconsistent() || (self.open_inhabited().is_empty() && self.open(self.classes).is_empty())
    }

    /// Reads the answers off the graph. Those that a finished audit does not doubt are complete.
    pub fn record(&mut self, audit: Option<&Audit>) {
        let (graph, open) = (self.graph, audit.map(Audit::open_contexts));
        let is_closed =
            |goal: Name| open.as_ref().zip(graph.find(goal)).is_some_and(|(open, it)| !open.contains(it.index()));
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
        if self.contexts(&self.inhabited).into_iter().any(|context| graph.read(context).is_unsatisfiable) {
            self.saturation.consistency = Some(false);
        } else if has_model {
            self.saturation.consistency = Some(true);
        }
    }

    fn resolve(&mut self, rules: &'a Rules<'a>, fuel: Fuel<'a>) -> Result<(), Halt> {
        let mut resolver = Resolver::new(rules, fuel)?;
        if self.saturation.consistency.is_none() {
            self.saturation.consistency = resolver.decide(&self.inhabited, false, self.saturation)?;
        }
        if self.saturation.is_inconsistent() {
            return Ok(());
        }
        for goal in self.open(self.classes) {
            resolver.decide(&[goal], true, self.saturation)?;
        }
        if self.wants_types && !self.open(&self.inhabited).is_empty() {
            resolver.decide(&self.inhabited, true, self.saturation)?;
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
        let doubts = doubts.iter().filter(|doubt| reached.contains(doubt.context.index()));
        self.saturation.doubts = doubts.map(|it| (it.feature, it.clause.map(|id| normal.origin(id).axiom))).collect();
        self.saturation.doubts.sort_unstable();
        self.saturation.doubts.dedup();
    }
}
