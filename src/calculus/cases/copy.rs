//! Work on copies of the graph, under assumptions that the original must not see.

use fixedbitset::FixedBitSet;

use crate::calculus::audit::Audit;
use crate::calculus::directed::Run;
use crate::calculus::fuel::{Fuel, Halt};
use crate::calculus::horn::{ContextId, Graph, Worker};
use crate::normalize::Name;

impl<'a> Run<'a> {
    /// A copy of the contexts of some classes, with those of the individuals unless they have no bearing.
    pub(super) fn copy(&self, classes: &[Name], fuel: &mut Fuel) -> Result<(Graph<'a>, Vec<ContextId>), Halt> {
        let rules = self.graph.rules;
        let matter = rules.couples_individuals || rules.has_universal_role || !self.open_inhabited().is_empty();
        let goals = [if matter { &self.inhabited[..] } else { &[] }, classes].concat();
        let graph = self.graph.part(&self.contexts(&goals));
        fuel.burn(16 * graph.len() + (self.graph.len() + rules.normal.name_count()) / 16)?;
        let roots = goals.iter().filter_map(|&goal| graph.find(goal)).collect();
        Ok((graph, roots))
    }

    /// Bounds the open goals by those contexts of a copy that are not `open` and have no clash.
    pub(super) fn record_models(&mut self, graph: &Graph, open: &FixedBitSet) {
        let closed = |goal: Name| graph.find(goal).filter(|it| !open.contains(it.index())).map(|it| graph.read(it));
        let model = |goal: Name| closed(goal).filter(|state| !state.is_unsatisfiable);
        if self.inhabited.iter().all(|&goal| model(goal).is_some()) {
            self.saturation.consistency = Some(true);
        } else if graph.rules.has_universal_role {
            return;
        }
        for &goal in self.inhabited.iter().chain(self.classes) {
            if let Some(state) = model(goal).filter(|_| !self.saturation.is_settled(goal)) {
                self.saturation.add_model(goal, &state.names);
            }
        }
    }

    /// `A ⊑ B` holds if it does in the models where `A` has an instance, and there all that `A` reaches has one too.
    /// That settles the classes that say something new about a nominal.
    pub fn assume_instances(&mut self, mut fuel: Fuel) -> Result<(), Halt> {
        for goal in self.open(self.classes) {
            fuel.burn(self.classes.len() / 16)?;
            let (graph, roots) = &self.copy(&[goal], &mut fuel)?;
            let (mut worker, mut audit) = (Worker::new(graph), Audit::new(graph, self.budget));
            audit.settle(&mut worker, roots, &[], &mut fuel)?;
            if roots.iter().any(|&root| graph.read(root).is_unsatisfiable) {
                self.saturation.set_known(goal, &[Name::BOTTOM]);
            } else if let Some(context) = graph.find(goal) {
                self.saturation.set_known(goal, &graph.read(context).names);
                self.record_models(graph, &audit.open_contexts());
            }
        }
        Ok(())
    }
}
