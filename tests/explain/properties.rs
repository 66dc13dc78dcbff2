//! What must hold of every explanation, on seeded random ontologies.

use std::collections::BTreeSet;

use alcove::budget::Budget;
use alcove::explain::{self, INCONSISTENCY, Premise, Search};
use alcove::model::Evaluator;
use alcove::ontology::{Axiom, AxiomId, Concept, Ontology};
use alcove::reasoner::{Engine, Reasoner};

use crate::support::random::{self, Logic};
use crate::support::seeds;

/// Each ontology with its subsumptions and types between names, and whether each follows.
fn cases(count: u64) -> impl Iterator<Item = (u64, Reasoner, Vec<(Axiom, bool)>)> {
    seeds(count).map(|seed| {
        let logic = [Logic::EL, Logic::SHI, Logic::SHOQ, Logic::SROIQ_D][seed as usize % 4];
        let reasoner = Reasoner::new(random::ontology(seed, Logic { axioms: 10, depth: 1, classes: 5, ..logic }));
        let terms = &reasoner.ontology().terms;
        let names = || terms.classes().skip(1).map(|class| terms.named(class));
        let subsumptions = names().skip(1).flat_map(|sub| names().map(move |sup| Axiom::SubClassOf(sub, sup)));
        let types = terms.individuals().flat_map(|it| names().map(move |class| Axiom::ClassAssertion(class, it)));
        let mut goals: Vec<_> = subsumptions.chain(types).collect();
        fastrand::Rng::with_seed(seed).shuffle(&mut goals);
        reasoner.classify(&Budget::default());
        let verdict = |goal: Axiom| (goal.clone(), reasoner.entails(&goal, &Budget::default()).unwrap());
        let goals = [INCONSISTENCY].into_iter().chain(goals).take(14).map(verdict).collect();
        (seed, reasoner, goals)
    })
}

/// By the tableau alone, where explanations go by the calculus first.
fn follows<'a>(ontology: &Ontology, axioms: impl IntoIterator<Item = &'a Axiom>, goal: &Axiom) -> bool {
    let mut part = Ontology::default();
    part.terms = ontology.terms.clone();
    for axiom in axioms {
        part.add(axiom.clone());
    }
    Reasoner::with_engine(part, Engine::Tableau).entails(goal, &Budget::default()).unwrap()
}

fn follows_from(ontology: &Ontology, axioms: &[AxiomId], goal: &Axiom) -> bool {
    follows(ontology, axioms.iter().map(|&id| &ontology[id]), goal)
}

fn less(axioms: &[AxiomId], removed: &[AxiomId]) -> Vec<AxiomId> {
    axioms.iter().copied().filter(|axiom| !removed.contains(axiom)).collect()
}

fn exhaust(reasoner: &Reasoner, goal: &Axiom) -> Search {
    let mut search = Search::new(reasoner, goal.clone());
    search.find_justifications(reasoner.ontology(), usize::MAX, &Budget::default()).unwrap();
    search
}

#[test]
fn a_justification_entails_its_goal_and_needs_each_axiom() {
    for (seed, reasoner, goals) in cases(40) {
        for (goal, is_entailed) in goals {
            let search = exhaust(&reasoner, &goal);
            assert_eq!(!search.justifications().is_empty(), is_entailed, "seed {seed}");
            for axioms in search.justifications() {
                assert!(follows_from(reasoner.ontology(), axioms, &goal), "seed {seed}");
                for &axiom in axioms {
                    assert!(!follows_from(reasoner.ontology(), &less(axioms, &[axiom]), &goal), "seed {seed}");
                }
                let order = explain::reading_order(reasoner.ontology(), axioms, &goal);
                assert!(BTreeSet::from_iter(order.iter().map(|it| &it.0)).into_iter().eq(axioms), "seed {seed}");
            }
        }
    }
}

#[test]
fn a_repair_ends_the_inference_and_needs_each_axiom() {
    for (seed, reasoner, goals) in cases(40) {
        let (ontology, all) = (reasoner.ontology(), reasoner.ontology().axiom_ids());
        for (goal, _) in goals.iter().filter(|goal| goal.1).take(3) {
            let search = exhaust(&reasoner, goal);
            assert!(search.repairs().is_sorted_by_key(Vec::len), "seed {seed}");
            assert_eq!(search.repairs().is_empty(), search.justifications()[0].is_empty(), "seed {seed}");
            for repair in search.repairs() {
                assert!(!follows_from(ontology, &less(&all, repair), goal), "seed {seed}");
                for &axiom in repair {
                    assert!(follows_from(ontology, &less(&all, &less(repair, &[axiom])), goal), "seed {seed}");
                }
            }
        }
    }
}

#[test]
fn each_step_of_a_proof_follows_from_its_premises() {
    let mut with_lemmas = 0;
    for (seed, mut reasoner, goals) in cases(120) {
        for (goal, _) in goals.iter().filter(|goal| goal.1).take(4) {
            let search = exhaust(&reasoner, goal);
            let axioms = search.justifications().iter().max_by_key(|axioms| axioms.len()).unwrap();
            let proof = explain::prove(reasoner.ontology_mut(), axioms, goal, &Budget::default()).unwrap();
            assert_eq!(&proof.steps.last().unwrap().conclusion, goal);
            with_lemmas += usize::from(proof.steps.len() > 1);
            for (position, step) in proof.steps.iter().enumerate() {
                let premises = step.premises.iter().map(|&premise| proof.statement(reasoner.ontology(), premise));
                assert!(follows(reasoner.ontology(), premises, &step.conclusion), "seed {seed}");
                assert!(step.premises.iter().all(|premise| match premise {
                    Premise::Axiom(id) => axioms.contains(id),
                    Premise::Step(earlier) => *earlier < position,
                }));
            }
        }
    }
    assert!(with_lemmas > 0);
}

#[test]
fn a_counter_model_passes_the_evaluator() {
    let (mut asked, mut found) = (0, 0);
    for (seed, reasoner, goals) in cases(80).filter(|(_, _, goals)| !goals.contains(&(INCONSISTENCY, true))) {
        let ontology = reasoner.ontology();
        for (goal, is_entailed) in goals.into_iter().take(6) {
            asked += usize::from(!is_entailed);
            let Some(model) = explain::counter_model(ontology, &goal, &Budget::default()).unwrap() else { continue };
            found += 1;
            let mut evaluator = Evaluator::new(ontology, &model.interpretation);
            let is_excused = |id: &AxiomId| !model.has_assertions && ontology[*id].is_assertion();
            assert!(evaluator.violated().iter().all(is_excused), "seed {seed}");
            assert!(!is_entailed && !evaluator.satisfies(&goal), "seed {seed}");
            assert!(model.findings.iter().all(|it| evaluator.holds(it.concept, it.element) == it.holds), "seed {seed}");
        }
    }
    assert!(found * 10 >= asked * 9, "{found} of {asked}");
}

#[test]
fn a_remedy_gives_the_inference() {
    let mut count = 0;
    for (seed, mut reasoner, goals) in cases(40) {
        for (goal, _) in goals.iter().filter(|goal| !goal.1).take(5) {
            for remedy in explain::remedies(&mut reasoner, goal, &Budget::default()).unwrap() {
                let ontology = reasoner.ontology();
                let all = || ontology.axioms().map(|(_, axiom)| axiom).chain(remedy.iter().map(|(_, axiom)| axiom));
                assert!(follows(ontology, all(), goal) && !follows(ontology, all(), &INCONSISTENCY), "seed {seed}");
                count += 1;
            }
        }
    }
    assert!(count > 0);
}

#[test]
fn every_unsatisfiable_class_is_a_root_or_follows_from_one() {
    for (seed, reasoner, _) in cases(120) {
        let (ontology, classification) = (reasoner.ontology(), reasoner.classify(&Budget::default()));
        let taxonomy = &classification.taxonomy;
        let roots = explain::roots(&reasoner, &Budget::default()).unwrap();
        let covered =
            BTreeSet::from_iter(roots.iter().flat_map(|root| root.derived.iter().copied().chain([root.class])));
        assert!(
            covered.into_iter().eq(taxonomy.unsatisfiable().filter(|_| !taxonomy.is_inconsistent())),
            "seed {seed}"
        );
        let is_empty = |axioms: &[AxiomId], class| {
            follows_from(ontology, axioms, &Axiom::SubClassOf(ontology.terms.named(class), Concept::BOTTOM))
        };
        for root in &roots {
            assert!(is_empty(&root.justification, root.class), "seed {seed}");
            for &axiom in &root.justification {
                let rest = less(&root.justification, &[axiom]);
                assert!(!taxonomy.unsatisfiable().any(|class| is_empty(&rest, class)), "seed {seed}");
            }
        }
    }
}
