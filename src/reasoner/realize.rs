//! The classes of each individual.

use std::sync::Arc;

use super::excerpt::not;
use super::facts::model_with;
use super::gap::add_gaps;
use super::pool::Pool;
use super::refine::Bounds;
use super::{Classification, Engine, Gap, Reasoner, remembered};
use crate::budget::{Budget, Stopped};
use crate::calculus::Goals;
use crate::ontology::{Axiom, Class, Concept, EntityKind, Individual, Terms};
use crate::tableau::Tableau;
use crate::taxonomy::Taxonomy;

const OTHER_MODELS: usize = 3;
const MANY_INDIVIDUALS: usize = 50;

/// The most specific classes of the named individuals.
#[derive(Clone, Debug)]
pub struct Realization {
    /// The hierarchy that the types refer to. If it is inconsistent, every individual is in `⊥`.
    pub classes: Arc<Classification>,
    /// Why the types may be only a lower bound.
    pub gaps: Vec<Gap>,
    types: Vec<Vec<Class>>,
}

impl Realization {
    /// The named individuals, in order.
    pub fn individuals(&self) -> impl Iterator<Item = Individual> {
        (0..self.types.len() as u32).map(Individual).filter(|&it| !self.direct_types(it).is_empty())
    }

    /// The representatives of the most specific classes of a named individual, in order: at least `⊤`.
    pub fn direct_types(&self, individual: Individual) -> &[Class] {
        self.types.get(individual.index()).map_or(&[], Vec::as_slice)
    }

    /// The individuals in a class, directly or through a subclass.
    pub fn instances(&self, class: Class) -> Vec<Individual> {
        let taxonomy = &self.classes.taxonomy;
        let mut below = taxonomy.descendants(class);
        below.push(taxonomy.representative(class));
        below.sort_unstable();
        self.individuals()
            .filter(|&it| self.direct_types(it).iter().any(|it| below.binary_search(it).is_ok()))
            .collect()
    }
}

impl Reasoner {
    /// The classes of each individual. If the budget ends, they are those known by then.
    pub fn realize(&self, budget: &Budget) -> Arc<Realization> {
        remembered(&self.realization, |it| &it.gaps, || self.realize_anew(budget))
    }

    fn realize_anew(&self, budget: &Budget) -> Realization {
        let classes = self.classify(budget);
        let taxonomy = &classes.taxonomy;
        let mut gaps = classes.gaps.clone();
        let mut found: Vec<(Individual, Bounds)> = self.named_individuals().map(|it| (it, Bounds::default())).collect();
        if !found.is_empty() && !taxonomy.is_inconsistent() {
            let first = self.first_pass(Goals::All, budget);
            let mut open = Vec::new();
            for entry in &mut found {
                let saturation = first.as_ref().map(|first| &first.saturation);
                entry.1.learn(saturation.into_iter().flat_map(|it| it.types(entry.0)).copied());
                if !saturation.is_some_and(|it| it.is_complete_for(entry.0)) {
                    open.push(entry);
                }
            }
            match &first {
                _ if open.is_empty() => {}
                Some(first) if self.engine == Engine::Calculus => add_gaps(&mut gaps, first.gaps()),
                _ => {
                    let mut terms = self.ontology.terms.clone();
                    let (tableau, left_out) = self.tableau(&terms, &self.module(|modules| modules.types()));
                    let stopped = test_types(tableau, &mut terms, taxonomy, &mut open, budget).err();
                    add_gaps(&mut gaps, left_out.into_iter().chain(stopped.map(Gap::Stopped)));
                }
            }
        }
        let mut types = vec![Vec::new(); self.count(EntityKind::Individual)];
        for (individual, bounds) in found {
            types[individual.index()] = taxonomy.most_specific(bounds.known);
        }
        Realization { classes, gaps, types }
    }
}

fn test_types(
    mut tableau: Tableau,
    terms: &mut Terms,
    taxonomy: &Taxonomy,
    open: &mut Vec<&mut (Individual, Bounds)>,
    budget: &Budget,
) -> Result<(), Stopped> {
    budget.report("Finding types", 0, open.len())?;
    if !model_with(&mut tableau, terms, open.iter().map(|entry| entry.0), budget)? {
        return Ok(());
    }
    for (individual, bounds) in open.iter_mut().map(|entry| &mut **entry) {
        *bounds = Bounds::new(tableau.types(*individual), &bounds.known);
        bounds.possible.retain(|&class| !taxonomy.is_unsatisfiable(class));
    }
    open.retain(|(_, bounds)| !bounds.possible.is_empty());
    // One model with other choices clears candidates for everyone, where a test clears them for one individual.
    for _ in 0..OTHER_MODELS {
        if open.len() < MANY_INDIVIDUALS || !tableau.vary(budget)? {
            break;
        }
        open.retain_mut(|(individual, bounds)| {
            bounds.narrow(&Bounds::new(tableau.types(*individual), []));
            !bounds.possible.is_empty()
        });
    }

    let mut candidates: Vec<Option<(Concept, Vec<Class>)>> = vec![None; taxonomy.items().len()];
    for &class in open.iter().flat_map(|(_, bounds)| &bounds.possible) {
        candidates[class.index()].get_or_insert_with(|| (not(terms, terms.named(class)), taxonomy.subsumers(class)));
    }
    let candidate = |class: Class| candidates[class.index()].as_ref().expect("every candidate was prepared");
    Pool::new(tableau).run("Finding types", open, budget, |tableau, (individual, bounds), budget| {
        bounds.close(
            |class| &candidate(class).1,
            |_| true,
            |classes| {
                let denials: Vec<_> =
                    classes.iter().map(|&it| Axiom::ClassAssertion(candidate(it).0, *individual)).collect();
                Ok(tableau.is_consistent_with(terms, &denials, budget)?.then(|| tableau.types(*individual)))
            },
        )
    })
}
