//! The search for models, in copies of the part of the graph that open goals reach.

use rustc_hash::FxHashMap;

use super::{Cases, Experience, intersect};
use crate::calculus::audit::{Audit, Doubt};
use crate::calculus::fuel::Halt;
use crate::calculus::horn::{ContextId, Kinds, Prospect, Rules, Worker};
use crate::normalize::{Feature, Name};

/// The most times that one search guesses anew, for the contexts that its earlier guesses made.
const WAVES: usize = 64;

impl Experience {
    /// Avoid a clash above all, then do without what the other models had, then change little.
    fn cost(&self, rules: &Rules, Prospect { disjunct, names, edges, must_merge, .. }: Prospect) -> [usize; 6] {
        let is_class = |name: &&Name| rules.normal.as_class(**name).is_some();
        let is_felt = |name: &&Name| is_class(name) || rules.kinds(**name).has(Kinds::UP.with(Kinds::EXISTS));
        let stubborn = self.stubborn.as_deref().unwrap_or_default();
        let stubborn = names.iter().filter(|name| stubborn.binary_search(name).is_ok());
        [
            self.refuted.contains(&disjunct).into(),
            self.suspect.iter().filter(|&&name| name == disjunct).count(),
            stubborn.clone().filter(is_class).count(),
            stubborn.filter(is_felt).count(),
            must_merge.into(),
            2 * names.iter().filter(is_class).count() + edges,
        ]
    }
}

impl Cases<'_, '_> {
    pub(super) fn guess(&mut self) -> Result<(), Halt> {
        let (graph, roots) = &self.run.copy(&self.run.open(self.run.classes), &mut self.fuel)?;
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
        self.run.record_models(graph, &audit.open_contexts());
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
}
