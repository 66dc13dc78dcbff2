//! Seeded random ontologies that are full of small numbers: inequations agree with merging, and their models hold.

use std::time::Duration;

use alcove::budget::Budget;
use alcove::model::Evaluator;
use alcove::notation::{Names, Renderer, Style};
use alcove::ontology::{Axiom, AxiomId, ClassExpression, Concept, Individual, Ontology};
use alcove::roles::RoleBox;
use alcove::tableau::{Counting, Options, Tableau};

use crate::support::random::{self, Generator, Logic};
use crate::support::seeds;

/// A conjunction of number restrictions, some of them on nominals or nested.
fn crowd(seed: u64, logic: Logic, ontology: &mut Ontology, depth: u32) -> Concept {
    let mut rng = fastrand::Rng::with_seed(seed);
    let restriction = |_| {
        let mut generator = Generator::new(rng.u64(..), logic, &mut ontology.terms);
        let (role, plain) = (generator.role(), generator.concept(rng.u32(..2)));
        let filler = match rng.u8(..8) {
            0 => Concept::TOP,
            1 if depth > 0 => crowd(rng.u64(..), logic, ontology, depth - 1),
            2 if logic.nominals => {
                let members = ontology.terms.individuals().filter(|_| rng.u8(..4) > 0).collect();
                ontology.terms.concept(ClassExpression::OneOf(members))
            }
            _ => plain,
        };
        ontology.terms.concept(match rng.u8(..7) {
            0..=2 => ClassExpression::AtLeast(rng.u32(1..4), role, filler),
            3..=5 => ClassExpression::AtMost(rng.u32(1..4), role, filler),
            _ => ClassExpression::Forall(role, filler),
        })
    };
    let restrictions = (0..2 + seed % (2 + 3 * u64::from(depth))).map(restriction).collect();
    ontology.terms.concept(ClassExpression::And(restrictions))
}

fn case(seed: u64, logic: Logic) -> (Ontology, Vec<Concept>) {
    let logic = Logic { roles: 1 + (seed % 3) as u32, axioms: 2 + (seed % 7) as u32, ..logic };
    let mut rng = fastrand::Rng::with_seed(!seed);
    let mut ontology = random::ontology(seed, logic);
    let roles = RoleBox::new(&ontology.terms, ontology.axioms());
    let mut crowds: Vec<_> = (0..5).map(|_| crowd(rng.u64(..), logic, &mut ontology, 1)).collect();
    crowds
        .retain(|&it| roles.breaches(&ontology.terms, [(AxiomId(0), &Axiom::SubClassOf(Concept::TOP, it))]).is_empty());
    if let Some(sup) = crowds.pop().filter(|_| rng.bool()) {
        let class = Generator::new(seed, logic, &mut ontology.terms).class();
        ontology.add(Axiom::SubClassOf(ontology.terms.named(class), sup));
    }
    if let Some(concept) = crowds.pop().filter(|_| logic.assertions && rng.bool()) {
        ontology.add(Axiom::ClassAssertion(concept, Individual(0)));
    }
    (ontology, crowds)
}

fn agrees_with_merging(logic: Logic) {
    let (mut compared, mut models) = (0, 0);
    for seed in seeds(120) {
        let (ontology, queries) = case(seed, logic);
        let tableau = |options| Tableau::new(&ontology.terms, ontology.axioms(), options);
        let is_plain = seed % 5 == 0;
        let switches = if is_plain { Options { backjumping: true, ..Options::textbook() } } else { Options::default() };
        let counting = if seed % 7 == 0 { Counting::Auto } else { Counting::Algebraic };
        let mut algebraic = tableau(Options { counting, ..switches });
        let mut merging = tableau(Options { counting: Counting::Merging, ..Options::default() });
        for query in queries {
            let describe = || {
                let names = Names::new(&ontology);
                let renderer = Renderer::new(&ontology.terms, &names, Style::Dl);
                let axioms: Vec<_> = ontology.axioms().map(|(_, axiom)| renderer.axiom(axiom)).collect();
                format!("seed {seed}: {}\nasking {}", axioms.join(";\n"), renderer.concept(query))
            };
            // Merging can take exponentially long on a few axioms, and so can either without its optimisations.
            let patience = |seconds| Budget::default().within(Duration::from_secs_f32(seconds));
            let Ok(expected) = merging.is_satisfiable(&ontology.terms, &[query], &[], &patience(0.2)) else { break };
            let answer =
                algebraic.is_satisfiable(&ontology.terms, &[query], &[], &patience(if is_plain { 0.2 } else { 20.0 }));
            if is_plain && answer.is_err() {
                break;
            }
            assert_eq!(answer, Ok(expected), "{}", describe());
            compared += 1;
            if expected && let Ok(Some(mut model)) = algebraic.interpretation(&ontology, &patience(0.2)) {
                ontology
                    .terms
                    .individuals()
                    .for_each(|individual| _ = model.individuals.entry(individual).or_insert(0));
                let mut evaluator = Evaluator::new(&ontology, &model);
                assert!(evaluator.holds(query, 0) && evaluator.is_model(), "{}\n{model:?}", describe());
                models += 1;
            }
        }
    }
    println!("{compared} answers compared, {models} models evaluated");
    assert!(models > 0 && compared > models);
}

#[test]
fn on_alcoq() {
    agrees_with_merging(Logic::ALCOQ);
}

#[test]
fn on_shoq() {
    agrees_with_merging(Logic::SHOQ);
}

#[test]
fn on_shiq() {
    agrees_with_merging(Logic::SHIQ);
}

#[test]
fn on_sroiq() {
    agrees_with_merging(Logic::SROIQ);
}
