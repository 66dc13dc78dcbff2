//! Classification by components: each is classified on its own, and the hierarchies are joined.

use super::gap::add_gaps;
use super::pool::Pool;
use super::{Classification, Effort, Gap, Reasoner, Undecided};
use crate::budget::Budget;
use crate::module::Component;
use crate::ontology::{Class, Entity, EntityKind};
use crate::taxonomy::Taxonomy;

impl Reasoner {
    /// The same hierarchy as [`Reasoner::classify`], found in at most `count` components that threads share out.
    pub fn classify_by_components(&self, count: usize, budget: &Budget) -> Classification {
        let (mut subsumptions, mut gaps) = (Vec::new(), Vec::new());
        let components = match self.is_consistent(budget) {
            Ok(false) => {
                subsumptions.push((Class::THING, Class::NOTHING));
                Ok(Vec::new())
            }
            consistent => {
                gaps = consistent.err().map_or_else(Vec::new, |Undecided(gaps)| gaps);
                self.modules().components(&self.ontology, count, budget).map(|it| it.components)
            }
        };
        let finished = components.and_then(|components| {
            let mut jobs: Vec<_> = components.iter().map(|component| (component, Default::default())).collect();
            let finished = Pool::new(()).run("Classifying components", &mut jobs, budget, |(), job, budget| {
                job.1 = self.classify_component(job.0, budget);
                Ok(())
            });
            for (_, (found, reasons)) in jobs {
                subsumptions.extend(found);
                add_gaps(&mut gaps, reasons);
            }
            finished
        });
        add_gaps(&mut gaps, finished.err().map(Gap::Stopped));
        let taxonomy = Taxonomy::from_subsumptions(self.count(EntityKind::Class), &subsumptions);
        Classification { taxonomy, gaps, statistics: Effort::default() }
    }

    /// The subsumptions `(sub, sup)` that one component entails, and why there may be more. Those of all components
    /// of a consistent ontology give its hierarchy, through [`Taxonomy::from_subsumptions`].
    pub fn classify_component(&self, component: &Component, budget: &Budget) -> (Vec<(Class, Class)>, Vec<Gap>) {
        let classes: Vec<Entity> = component.classes.iter().map(|&class| class.into()).collect();
        let excerpt = self.excerpt(component.axioms.clone(), &classes);
        let classification = excerpt.with([]).classify(budget);
        let original = |class| self.ontology.counterpart(&excerpt.part, class).map(|it| Class(it.number()));
        let subsumptions = classification.taxonomy.subsumptions();
        let subsumptions = subsumptions.filter_map(|(sub, sup)| original(sub).zip(original(sup))).collect();
        (subsumptions, excerpt.gaps_in_whole(&classification.gaps))
    }
}
