//! The search for models, in copies of the part of the graph that open goals reach.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Cases, Experience, intersect};
use crate::calculus::audit::{Audit, Doubt};
use crate::calculus::fuel::Halt;
use crate::calculus::horn::{ContextId, Graph, Kinds, Prospect, Rules, Worker};
use crate::normalize::{Feature, Name};

/// The most times that one search guesses anew, for the contexts that its earlier guesses made.
const WAVES: usize = 64;

impl Experience {
    /// Avoid a clash above all, then do without what the other models had, then change little.
    fn cost(&self, rules: &Rules, Prospect { disjunct, names, edges, .. }: Prospect) -> [usize; 5] {
        let is_class = |name: &&Name| rules.normal.as_class(**name).is_some();
        let is_felt = |name: &&Name| is_class(name) || rules.kinds(**name).has(Kinds::UP.with(Kinds::EXISTS));
        let stubborn = self.stubborn.as_deref().unwrap_or_default();
        let stubborn = names.iter().filter(|name| stubborn.binary_search(name).is_ok());
        [
            self.refuted.contains(&disjunct).into(),
            self.suspect.iter().filter(|&&name| name == disjunct).count(),
            stubborn.clone().filter(is_class).count(),
            stubborn.filter(is_felt).count(),
            2 * names.iter().filter(is_class).count() + edges,
        ]
    }
}

impl<'a> Cases<'a, '_> {
    /// A copy of the contexts of some classes, with those of the individuals unless they have no bearing.
    fn copy(&mut self, classes: &[Name]) -> Result<(Graph<'a>, Vec<ContextId>), Halt> {
        let (run, rules) = (&self.run, self.run.graph.rules);
        let matter = rules.couples_individuals || rules.has_universal_role || !run.open_inhabited().is_empty();
        let goals = [if matter { &run.inhabited[..] } else { &[] }, classes].concat();
        let graph = run.graph.part(&run.contexts(&goals));
        self.fuel.burn(16 * graph.len() + rules.normal.name_count() / 16)?;
        let roots = goals.iter().filter_map(|&goal| graph.find(goal)).collect();
        Ok((graph, roots))
    }

    pub(super) fn guess(&mut self) -> Result<(), Halt> {
        let (graph, roots) = &self.copy(&self.run.open(self.run.classes))?;
        let (mut worker, mut audit) = (Worker::new(graph), Audit::new(graph, self.run.budget));
        let mut choices = FxHashMap::<ContextId, Vec<Name>>::default();
        for wave in 0.. {
            audit.settle(&mut worker, roots, &[], &mut self.fuel)?;
            let is_guessable = |doubt: &Doubt| doubt.feature == Feature::Disjunction || doubt.guess.is_some();
            if wave == WAVES || !audit.doubts.iter().any(is_guessable) {
                break;
            }
            for doubts in audit.doubts.chunk_by(|a, b| a.context == b.context).rev() {
                let context = doubts[0].context;
                if doubts.iter().any(|doubt| doubt.feature == Feature::Disjunction) {
                    let experience = self.experiences.entry(graph.core(context).into()).or_default();
                    let is_refuted = |prospect: &Prospect| self.refuted.contains(&(prospect.clause, prospect.disjunct));
                    let cost = |prospect: Prospect| (is_refuted(&prospect), experience.cost(graph.rules, prospect));
                    choices.entry(context).or_default().extend(worker.choose(context, cost, &mut self.fuel)?);
                } else {
                    doubts.iter().filter_map(|doubt| doubt.guess).for_each(|guess| guess.apply(&mut worker, context));
                }
            }
        }
        self.record_models(graph, &audit.open_contexts());
        for (&context, chosen) in &choices {
            let (experience, state) =
                (self.experiences.entry(graph.core(context).into()).or_default(), graph.read(context));
            if state.is_unsatisfiable {
                experience.suspect.extend(chosen.last());
            } else {
                intersect(&mut experience.stubborn, &state.names);
            }
        }
        Ok(())
    }

    /// `A ⊑ B` holds if it does in the models where `A` has an instance, and there all that `A` reaches has one too.
    /// That settles the classes that say something new about a nominal.
    pub(super) fn assume_instances(&mut self) -> Result<(), Halt> {
        let features = || self.audit.doubts.iter().map(|doubt| doubt.feature);
        if !features().any(|it| it == Feature::Nominal) || !self.run.open(&self.run.inhabited).is_empty() {
            return Ok(());
        }
        for goal in self.run.open(self.run.classes) {
            let (graph, roots) = &self.copy(&[goal])?;
            let (mut worker, mut audit) = (Worker::new(graph), Audit::new(graph, self.run.budget));
            audit.settle(&mut worker, roots, &[], &mut self.fuel)?;
            if roots.iter().any(|&root| graph.read(root).is_unsatisfiable) {
                self.run.saturation.set_known(goal, &[Name::BOTTOM]);
            } else if let Some(context) = graph.find(goal) {
                self.run.saturation.set_known(goal, &graph.read(context).names);
                self.record_models(graph, &audit.open_contexts());
            }
        }
        Ok(())
    }

    fn record_models(&mut self, graph: &Graph, open: &FixedBitSet) {
        let closed = |goal: Name| graph.find(goal).filter(|it| !open.contains(it.index())).map(|it| graph.read(it));
        let model = |goal: Name| closed(goal).filter(|state| !state.is_unsatisfiable);
        let run = &mut self.run;
        if run.inhabited.iter().all(|&goal| model(goal).is_some()) {
            run.saturation.consistency = Some(true);
        } else if graph.rules.has_universal_role {
            return;
        }
        for goal in [run.open(&run.inhabited), run.open(run.classes)].concat() {
            model(goal).into_iter().for_each(|state| run.saturation.add_model(goal, &state.names));
        }
    }
}
