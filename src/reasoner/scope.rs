//! Gives the tableau only the axioms that a question depends on.

use std::sync::OnceLock;

use super::{Engine, Gap, Reasoner};
use crate::module::{Extractor, ModuleIndex};
use crate::ontology::{Axiom, AxiomId, Composite, Entity, EntityKind, ObjectProperty, Terms};
use crate::roles::RoleBox;
use crate::tableau::{Counting, Options, Tableau};

/// Below this many axioms, finding a module costs more than it saves.
const SMALL: usize = 32;

pub(super) type Modules = OnceLock<ModuleIndex>;

impl Reasoner {
    /// The index for modules by approximate resolution, built on first use.
    pub fn modules(&self) -> &ModuleIndex {
        self.modules.get_or_init(|| ModuleIndex::new(&self.ontology, &self.axioms))
    }

    pub(super) fn module(&self, extract: impl FnOnce(&mut Extractor) -> Vec<AxiomId>) -> Vec<AxiomId> {
        if self.axioms.len() < SMALL { self.axioms.clone() } else { extract(&mut self.modules().extractor()) }
    }

    /// Drops the assertions of a consistent ontology if no other axiom can tie them to a class expression.
    pub(super) fn drop_idle_assertions(&self, axioms: &mut Vec<AxiomId>) {
        let terms = &self.ontology.terms;
        let ties = |axiom: &Axiom| match *axiom {
            // An assertion can speak of every element only through the top property.
            Axiom::ClassAssertion(concept, _) => mentions(terms, &concept, |it| it == ObjectProperty::TOP.into()),
            _ => !axiom.is_assertion() && reaches_individuals(terms, axiom),
        };
        if !axioms.iter().any(|&id| ties(&self.ontology[id])) {
            axioms.retain(|&id| !self.ontology[id].is_assertion());
        }
    }

    /// A tableau over those of `axioms` that it can decide, and a gap for each of the others.
    pub(super) fn tableau(&self, terms: &Terms, axioms: &[AxiomId]) -> (Tableau, Vec<Gap>) {
        let numbered = || axioms.iter().map(|&id| (id, &self.ontology[id]));
        // A role that is not simple in the whole may be simple in the module.
        let breaches = RoleBox::new(terms, numbered()).breaches(terms, numbered());
        let counting = match self.engine {
            Engine::Auto | Engine::Calculus => Counting::Auto,
            Engine::Tableau => Counting::Merging,
            Engine::Algebraic => Counting::Algebraic,
        };
        let decidable = numbered().filter(|(id, _)| breaches.binary_search_by_key(id, |breach| breach.0).is_err());
        let tableau = Tableau::new(terms, decidable, Options { counting, ..Options::default() });
        (tableau, breaches.iter().map(|&(id, breach)| Gap::OutsideDl(id, breach)).collect())
    }
}

/// Whether there is a nominal or the top property, through which one element can depend on any other.
pub(super) fn reaches_individuals(terms: &Terms, root: &impl Composite) -> bool {
    mentions(terms, root, |entity| entity.kind() == EntityKind::Individual || entity == ObjectProperty::TOP.into())
}

pub(super) fn mentions(terms: &Terms, root: &impl Composite, is_it: impl Fn(Entity) -> bool) -> bool {
    let mut found = false;
    terms.for_each_entity(root, |entity| found |= is_it(entity));
    found
}
