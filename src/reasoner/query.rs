//! Where a class expression would stand in the hierarchy, and what is in it.

use super::excerpt::fresh_concept;
use super::{Gap, Reasoner};
use crate::budget::Budget;
use crate::ontology::{Axiom, Class, Concept, Entity, EntityKind, Individual};

/// The place of a class expression among the named classes and individuals. Every list is in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// Whether it can have no instance.
    pub unsatisfiable: bool,
    /// The classes that it is equivalent to.
    pub equivalents: Vec<Class>,
    /// The most specific classes strictly above it.
    pub parents: Vec<Class>,
    /// The most general satisfiable classes strictly below it.
    pub children: Vec<Class>,
    /// All satisfiable classes strictly below it.
    pub descendants: Vec<Class>,
    /// The named individuals in it.
    pub instances: Vec<Individual>,
    /// Why the lists may be only lower bounds.
    pub gaps: Vec<Gap>,
}

impl Reasoner {
    /// Classifies a class expression, as if a class were defined by it.
    pub fn position(&self, concept: Concept, budget: &Budget) -> Position {
        // Listing the names first lets them keep their numbers in the copy.
        let kinds = [EntityKind::Class, EntityKind::Individual];
        let names: Vec<Entity> = kinds.into_iter().flat_map(|kind| self.ontology.terms.entities(kind)).collect();
        let mut excerpt = self.excerpt(self.axioms.clone(), &names);
        let concept = excerpt.import(&concept);
        let name = fresh_concept(&mut excerpt.part.terms);
        let class = excerpt.part.terms.as_class(name).expect("a fresh concept is a class");
        let realization = excerpt.with([Axiom::EquivalentClasses([name, concept].into())]).realize(budget);

        let taxonomy = &realization.classes.taxonomy;
        let classes = |nodes: &[Class]| {
            let members = nodes.iter().flat_map(|&node| taxonomy.equivalents(node));
            let mut members: Vec<Class> =
                members.copied().filter(|it| it.index() < self.count(EntityKind::Class)).collect();
            members.sort_unstable();
            members
        };
        let mut instances = realization.instances(class);
        instances.retain(|it| it.index() < self.count(EntityKind::Individual));
        Position {
            unsatisfiable: taxonomy.is_unsatisfiable(class),
            equivalents: classes(&[class]),
            parents: classes(taxonomy.parents(class)),
            children: classes(taxonomy.children(class)),
            descendants: classes(&taxonomy.descendants(class)),
            instances,
            gaps: excerpt.gaps_in_whole(&realization.gaps),
        }
    }
}
