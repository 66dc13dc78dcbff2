//! Orders axioms by following them from the subject of a question: each comes once what it speaks of has come up.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::oracle::signature;
use crate::ontology::{Axiom, AxiomId, Entity, EntityKind, Ontology, Terms};

/// A justification in an order fit to be read, each axiom with its depth of indentation.
pub fn reading_order(ontology: &Ontology, justification: &[AxiomId], goal: &Axiom) -> Vec<(AxiomId, usize)> {
    follow(ontology, justification, goal, VecDeque::pop_back)
}

/// The axioms nearest to the question first, since a justification tends to lie among those.
pub(super) fn nearest_first(ontology: &Ontology, axioms: &[AxiomId], goal: &Axiom) -> Vec<AxiomId> {
    follow(ontology, axioms, goal, VecDeque::pop_front).into_iter().map(|(axiom, _)| axiom).collect()
}

/// The sets of names, any one of which makes the axiom apply.
fn subjects(terms: &Terms, axiom: &Axiom) -> Vec<Vec<Entity>> {
    let each = |kind| signature(terms, axiom).into_iter().filter(move |it| it.kind() == kind).map(|it| vec![it]);
    let mut subjects = match axiom {
        Axiom::SubClassOf(sub, _) => vec![signature(terms, sub)],
        Axiom::EquivalentClasses(all) | Axiom::DisjointClasses(all) => {
            all.iter().map(|side| signature(terms, side)).collect()
        }
        Axiom::SubPropertyChainOf(chain, _) => vec![signature(terms, chain)],
        Axiom::DisjointUnion(..) => each(EntityKind::Class).collect(),
        Axiom::InverseObjectProperties(..) | Axiom::EquivalentObjectProperties(_) => {
            each(EntityKind::ObjectProperty).collect()
        }
        Axiom::ClassAssertion(_, individual) => vec![vec![(*individual).into()]],
        _ if axiom.is_assertion() => each(EntityKind::Individual).collect(),
        _ => vec![signature(terms, axiom).into_iter().take(1).collect()],
    };
    let is_built_in = |name: &Entity| match name.kind() {
        EntityKind::Individual => false,
        EntityKind::Datatype => true,
        _ => name.number() < 2,
    };
    subjects.iter_mut().for_each(|names| names.retain(|name| !is_built_in(name)));
    subjects
}

type Agenda = VecDeque<(usize, usize)>;

fn follow(
    ontology: &Ontology,
    axioms: &[AxiomId],
    goal: &Axiom,
    take: fn(&mut Agenda) -> Option<(usize, usize)>,
) -> Vec<(AxiomId, usize)> {
    let terms = &ontology.terms;
    // For each subject of each axiom: the axiom's position, and how many of the names have not come up.
    let mut missing: Vec<(usize, usize)> = Vec::new();
    let mut waiting = FxHashMap::<Entity, Vec<usize>>::default();
    for (position, &id) in axioms.iter().enumerate() {
        for names in subjects(terms, &ontology[id]) {
            names.iter().for_each(|&name| waiting.entry(name).or_default().push(missing.len()));
            missing.push((position, names.len()));
        }
    }
    let mut bring_up = |names: Vec<Entity>, depth: usize, agenda: &mut Agenda| {
        for subject in names.iter().rev().filter_map(|name| waiting.remove(name)).flat_map(|it| it.into_iter().rev()) {
            let (position, count) = &mut missing[subject];
            *count -= 1;
            agenda.extend((*count == 0).then_some((*position, depth)));
        }
    };
    let mut agenda = Agenda::new();
    bring_up(subjects(terms, goal).into_iter().next().unwrap_or_default(), 0, &mut agenda);
    // Where the trail ends, it starts again from an assertion, or else from any axiom that is left.
    let is_assertion = |position: &usize| ontology[axioms[*position]].is_assertion();
    let mut restarts = (0..axioms.len()).filter(is_assertion).chain(0..axioms.len()).map(|position| (position, 0));
    let (mut order, mut done) = (Vec::new(), FxHashSet::default());
    while let Some((position, depth)) = take(&mut agenda).or_else(|| restarts.next()) {
        if done.insert(position) {
            order.push((axioms[position], depth));
            bring_up(signature(terms, &ontology[axioms[position]]), depth + 1, &mut agenda);
        }
    }
    order
}
