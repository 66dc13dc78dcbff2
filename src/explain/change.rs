//! Switching axioms off, and what that does to the hierarchy.

use rustc_hash::FxHashSet;

use crate::ontology::{Axiom, AxiomId, Class, Ontology};
use crate::taxonomy::Taxonomy;

/// Where the ontology states an axiom, perhaps more than once, whatever the order of its outermost operands.
pub fn occurrences(ontology: &Ontology, axiom: &Axiom) -> Vec<AxiomId> {
    fn sorted(axiom: &Axiom) -> Axiom {
        let mut axiom = axiom.clone();
        match &mut axiom {
            Axiom::EquivalentClasses(all) | Axiom::DisjointClasses(all) => all.sort_unstable(),
            Axiom::SameIndividual(all) | Axiom::DifferentIndividuals(all) => all.sort_unstable(),
            _ => {}
        }
        axiom
    }
    let wanted = sorted(axiom);
    ontology.axioms().filter(|(_, stated)| sorted(stated) == wanted).map(|(id, _)| id).collect()
}

/// The ontology without some of its axioms. Names and expressions keep their ids, and all else is kept too.
pub fn without(ontology: &Ontology, removed: &[AxiomId]) -> Ontology {
    let removed: FxHashSet<_> = removed.iter().map(|axiom| axiom.index()).collect();
    let mut rest = Ontology::default();
    rest.terms = ontology.terms.clone();
    rest.documents = ontology.documents.clone();
    rest.annotation_axioms = ontology.annotation_axioms.clone();
    rest.rules = ontology.rules.clone();
    for (_, statement) in ontology.statements().iter().enumerate().filter(|(number, _)| !removed.contains(number)) {
        rest.add_statement(statement.clone());
    }
    rest
}

/// How a hierarchy differs once axioms are gone. Subsumptions are pairs `(sub, sup)`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Change {
    /// The classes that are no longer unsatisfiable.
    pub satisfiable: Vec<Class>,
    /// The direct subsumptions and equivalences of satisfiable classes that no longer hold.
    pub lost: Vec<(Class, Class)>,
    /// The direct subsumptions that are new: where classes hang now.
    pub gained: Vec<(Class, Class)>,
}

impl Change {
    /// Compares the hierarchy of an ontology with that of [`without`].
    pub fn between(before: &Taxonomy, after: &Taxonomy) -> Self {
        let mut change = Self::default();
        for class in before.items().filter(|&class| after.contains(class) && !after.is_unsatisfiable(class)) {
            let was_unsatisfiable = before.is_unsatisfiable(class);
            let old = if was_unsatisfiable { Vec::new() } else { neighbours(before, class) };
            let new = neighbours(after, class);
            change.satisfiable.extend((was_unsatisfiable && class != Class::THING).then_some(class));
            let lost = old.iter().filter(|&&sup| !new.contains(&sup) && !after.is_below(class, sup));
            change.lost.extend(lost.map(|&sup| (class, sup)));
            change.gained.extend(new.iter().filter(|sup| !old.contains(sup)).map(|&sup| (class, sup)));
        }
        change
    }
}

/// The other classes that are equivalent to `class` or directly above it.
fn neighbours(taxonomy: &Taxonomy, class: Class) -> Vec<Class> {
    let nodes = taxonomy.parents(class).iter().copied().chain([class]);
    nodes.flat_map(|node| taxonomy.equivalents(node)).copied().filter(|&other| other != class).collect()
}
