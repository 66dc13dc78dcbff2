//! On random ontologies, every service says what single entailment tests by the tableau alone say.

use std::time::Duration;

use alcove::budget::Budget;
use alcove::ontology::{Axiom, Ontology};
use alcove::reasoner::{Classification, Engine, Reasoner};
use alcove::syntax::{self, Syntax};
use alcove::taxonomy::Item;

use crate::support::random::{self, Generator, Logic};
use crate::support::seeds;

const HORN: Logic = Logic { boolean: false, counting: 0, axioms: 12, ..Logic::SROIQ_D };
/// Enough axioms over enough names for modules to be used, and to leave some out.
const SPARSE: Logic = Logic { classes: 30, roles: 8, axioms: 64, depth: 1, assertions: false, ..Logic::SROIQ_D };

struct Case {
    auto: Reasoner,
    plain: Reasoner,
    budget: Budget,
    context: String,
}

/// A hard case is passed over when its time ends, so that the time decides nothing.
fn for_each_case(usual: u64, logics: &[Logic], test: impl Fn(&mut Case) -> Option<()>) {
    let (mut all, mut finished) = (0, 0);
    for seed in seeds(usual) {
        let ontology: Ontology = random::ontology(seed, logics[seed as usize % logics.len()]);
        let mut text = Vec::new();
        syntax::write(&ontology, Syntax::Functional, &mut text).unwrap();
        let mut case = Case {
            auto: Reasoner::new(ontology.clone()),
            plain: Reasoner::with_engine(ontology, Engine::Tableau),
            budget: Budget::default().within(Duration::from_secs(5)),
            context: format!("seed {seed}\n{}", String::from_utf8(text).unwrap()),
        };
        all += 1;
        finished += u32::from(test(&mut case).is_some());
    }
    assert!(finished * 2 > all, "only {finished} of {all} cases were decided");
}

impl Case {
    #[track_caller]
    fn agrees(&self, axiom: Axiom, found: bool) -> Option<()> {
        assert_eq!(found, self.plain.entails(&axiom, &self.budget).ok()?, "{axiom:?}, {}", self.context);
        Some(())
    }

    #[track_caller]
    fn agrees_on_order<T: Item>(&self, classification: &Classification<T>) -> Option<()> {
        let taxonomy = classification.is_complete().then_some(&classification.taxonomy)?;
        for (sub, sup) in taxonomy.items().flat_map(|sub| taxonomy.items().map(move |sup| (sub, sup))) {
            self.agrees(sub.inclusion(&self.plain.ontology().terms, sup), taxonomy.is_below(sub, sup))?;
        }
        Some(())
    }
}

#[test]
fn the_class_hierarchy_is_what_tests_give() {
    for_each_case(120, &[Logic::SROIQ_D, Logic::SHIQ, HORN], |it| it.agrees_on_order(&it.auto.classify(&it.budget)));
}

#[test]
fn engines_and_components_give_one_hierarchy() {
    for_each_case(90, &[SPARSE, Logic { boolean: false, ..SPARSE }, Logic::SROIQ_D], |it| {
        let whole = it.plain.classify(&it.budget);
        let algebraic = Reasoner::with_engine(it.plain.ontology().clone(), Engine::Algebraic).classify(&it.budget);
        for other in [&it.auto.classify(&it.budget), &algebraic, &it.auto.classify_by_components(3, &it.budget)] {
            (whole.is_complete() && other.is_complete()).then_some(())?;
            assert_eq!(other.taxonomy, whole.taxonomy, "{}", it.context);
        }
        let bound = Reasoner::with_engine(it.plain.ontology().clone(), Engine::Calculus).classify(&it.budget);
        assert!(bound.taxonomy.subsumptions().all(|(sub, sup)| whole.taxonomy.is_below(sub, sup)), "{}", it.context);
        assert!(!bound.is_complete() || bound.taxonomy == whole.taxonomy, "{}", it.context);
        Some(())
    });
}

#[test]
fn the_property_hierarchies_are_what_tests_give() {
    for_each_case(60, &[Logic::SROIQ_D, HORN], |it| {
        it.agrees_on_order(&it.auto.classify_object_properties(&it.budget))?;
        it.agrees_on_order(&it.auto.classify_data_properties(&it.budget))
    });
}

#[test]
fn types_and_values_are_what_tests_give() {
    for_each_case(80, &[Logic::SROIQ_D, HORN], |it| {
        let terms = &it.plain.ontology().terms;
        let individuals: Vec<_> = terms.individuals().collect();
        let (realization, facts) = (it.auto.realize(&it.budget), it.auto.facts(&individuals, &it.budget));
        (realization.gaps.is_empty() && facts.gaps.is_empty()).then_some(())?;
        if realization.classes.taxonomy.is_inconsistent() {
            return Some(());
        }
        for (&a, facts) in individuals.iter().zip(&facts.assertions) {
            for class in terms.classes() {
                it.agrees(Axiom::ClassAssertion(terms.named(class), a), realization.instances(class).contains(&a))?;
            }
            for &b in &individuals {
                let edges = terms.object_properties().skip(2).map(|it| Axiom::ObjectPropertyAssertion(it.role(), a, b));
                for fact in edges.chain((a != b).then(|| Axiom::SameIndividual([a, b].into()))) {
                    it.agrees(fact.clone(), facts.contains(&fact))?;
                }
            }
            facts.iter().try_for_each(|fact| it.agrees(fact.clone(), true))?;
        }
        Some(())
    });
}

#[test]
fn every_engine_answers_a_random_question_alike() {
    for_each_case(150, &[Logic::SROIQ_D, HORN], |it| {
        let seed = it.context.len() as u64;
        let ask =
            |reasoner: &mut Reasoner| Generator::new(seed, Logic::SROIQ_D, &mut reasoner.ontology_mut().terms).axiom();
        let (question, _) = (ask(&mut it.auto), ask(&mut it.plain));
        for (_, stated) in it.auto.ontology().axioms() {
            assert!(it.auto.entails(stated, &it.budget).ok()?, "{stated:?}, {}", it.context);
        }
        it.agrees(question.clone(), it.auto.entails(&question, &it.budget).ok()?)
    });
}
