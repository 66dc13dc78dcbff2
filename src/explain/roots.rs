//! Root causes (Kalyanpur, Parsia, Sirin, Hendler): the unsatisfiable classes that are so in their own right.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, Walker};
use rustc_hash::{FxHashMap, FxHashSet};

use super::oracle::unless_stopped;
use super::search::Search;
use super::told::Told;
use crate::budget::{Budget, Stopped};
use crate::ontology::{Axiom, AxiomId, Class, ClassExpression, Concept, Ontology, Terms};
use crate::reasoner::Reasoner;

/// An unsatisfiable class with a justification that holds no smaller one for another class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    /// The class.
    pub class: Class,
    /// That justification.
    pub justification: Vec<AxiomId>,
    /// The classes that are unsatisfiable because this one is, in ascending order. One may follow several roots.
    pub derived: Vec<Class>,
}

impl Root {
    /// A search that has this justification as its first.
    pub fn search(&self, reasoner: &Reasoner) -> Search {
        let goal = unsatisfiable(&reasoner.ontology().terms, self.class);
        Search::new(reasoner, goal).knowing(self.justification.clone())
    }
}

/// The roots, those with the most derived classes first. Each unsatisfiable class is a root or derived from one.
/// An inconsistent ontology has none: explain [`INCONSISTENCY`](super::INCONSISTENCY) instead.
pub fn roots(reasoner: &Reasoner, budget: &Budget) -> Result<Vec<Root>, Stopped> {
    let (ontology, classification) = (reasoner.ontology(), reasoner.classify(budget));
    let taxonomy = &classification.taxonomy;
    unless_stopped(&classification.gaps)?;
    if taxonomy.is_inconsistent() {
        return Ok(Vec::new());
    }
    // An edge runs from a class to one that cannot be satisfiable without it.
    let mut spoils = DiGraph::<Class, ()>::new();
    let nodes: FxHashMap<Class, NodeIndex> = taxonomy.unsatisfiable().map(|it| (it, spoils.add_node(it))).collect();
    let link = |spoils: &mut DiGraph<_, _>, cause, class| {
        if let (Some(&cause), Some(&class)) = (nodes.get(&cause), nodes.get(&class)) {
            spoils.add_edge(cause, class, ());
        }
    };
    let reach = |spoils: &DiGraph<Class, ()>, class| -> Vec<Class> {
        nodes
            .get(&class)
            .into_iter()
            .flat_map(|&node| Bfs::new(spoils, node).iter(spoils))
            .map(|it| spoils[it])
            .collect()
    };
    let told = Told::new(ontology);
    for class in taxonomy.unsatisfiable() {
        let mut needs = Vec::new();
        told.necessary(class).iter().for_each(|&condition| required(&ontology.terms, condition, &mut needs));
        needs.into_iter().for_each(|need| link(&mut spoils, need, class));
    }
    let (mut roots, mut explained) = (Vec::<Root>::new(), FxHashSet::default());
    for node in kosaraju_scc(&spoils).into_iter().rev().flatten() {
        let class = spoils[node];
        if explained.contains(&class) {
            continue;
        }
        budget.report("Finding root causes", explained.len(), spoils.node_count())?;
        let search = Search::new(reasoner, unsatisfiable(&ontology.terms, class));
        let Some(justification) = first(search, ontology, budget)? else { continue };
        let root = descend(ontology, Root { class, justification, derived: Vec::new() }, budget)?;
        root.derived.iter().for_each(|&derived| link(&mut spoils, root.class, derived));
        explained.extend(reach(&spoils, root.class));
        if roots.iter().all(|known| known.class != root.class) {
            roots.push(root);
        }
    }
    let is_root: FxHashSet<Class> = roots.iter().map(|root| root.class).collect();
    for root in &mut roots {
        root.derived = reach(&spoils, root.class).into_iter().filter(|it| !is_root.contains(it)).collect();
        root.derived.sort_unstable();
    }
    roots.sort_by_key(|root| (std::cmp::Reverse(root.derived.len()), root.class));
    Ok(roots)
}

/// Moves on to any class that a part of the justification already makes unsatisfiable.
fn descend(ontology: &Ontology, mut root: Root, budget: &Budget) -> Result<Root, Stopped> {
    'smaller: loop {
        let part = Reasoner::new(ontology.extract(&root.justification, &[]));
        let classification = part.classify(&budget.quiet());
        unless_stopped(&classification.gaps)?;
        let in_whole = |class| ontology.counterpart(part.ontology(), class).map(|it| Class(it.number()));
        let others: Vec<_> = classification.taxonomy.unsatisfiable().filter_map(in_whole).collect();
        for &class in others.iter().filter(|&&class| class != root.class) {
            let search = Search::within(vec![root.justification.clone()], unsatisfiable(&ontology.terms, class));
            if let Some(smaller) = first(search, ontology, budget)?.filter(|it| it.len() < root.justification.len()) {
                root.derived.push(root.class);
                (root.class, root.justification) = (class, smaller);
                continue 'smaller;
            }
        }
        root.derived.extend(others);
        return Ok(root);
    }
}

fn unsatisfiable(terms: &Terms, class: Class) -> Axiom {
    Axiom::SubClassOf(terms.named(class), Concept::BOTTOM)
}

fn first(mut search: Search, ontology: &Ontology, budget: &Budget) -> Result<Option<Vec<AxiomId>>, Stopped> {
    search.find_justifications(ontology, 1, &budget.quiet())?;
    Ok(search.justifications().first().cloned())
}

/// The classes that plainly have an instance if the concept has one.
fn required(terms: &Terms, concept: Concept, classes: &mut Vec<Class>) {
    match terms[concept] {
        ClassExpression::Class(class) => classes.push(class),
        ClassExpression::And(ref all) => all.iter().for_each(|&conjunct| required(terms, conjunct, classes)),
        ClassExpression::Exists(_, filler)
        | ClassExpression::AtLeast(1.., _, filler)
        | ClassExpression::Exactly(1.., _, filler) => required(terms, filler, classes),
        _ => {}
    }
}
