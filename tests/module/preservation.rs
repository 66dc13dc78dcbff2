//! On seeded random ontologies, a module answers as the whole does.

use alcove::budget::Budget;
use alcove::explain::without;
use alcove::module::{Locality, ModuleIndex, locality_module};
use alcove::ontology::{AxiomId, Class, Ontology};
use alcove::reasoner::{Engine, Reasoner};
use alcove::taxonomy::Taxonomy;

use crate::support::oracle::TypeElimination;
use crate::support::random::{self, Generator, Logic};
use crate::support::seeds;

/// Many names and shallow axioms, so that modules are smaller than the whole. There are too few axioms for the
/// reasoner to use modules itself.
const SPARSE: Logic = Logic { classes: 10, roles: 4, axioms: 12, depth: 1, ..Logic::SROIQ_D };

fn cases(count: u64) -> impl Iterator<Item = (u64, Logic, Ontology, ModuleIndex)> {
    seeds(count).map(|seed| {
        let logic = [SPARSE, Logic { depth: 2, axioms: 8, ..SPARSE }, Logic::SROIQ_D][seed as usize % 3];
        let ontology = random::ontology(seed, logic);
        let index = ModuleIndex::new(&ontology, &ontology.axiom_ids());
        (seed, logic, ontology, index)
    })
}

fn only(ontology: &Ontology, axioms: &[AxiomId]) -> Ontology {
    without(ontology, &ontology.axiom_ids().into_iter().filter(|id| !axioms.contains(id)).collect::<Vec<_>>())
}

fn reasoner(ontology: &Ontology, axioms: &[AxiomId]) -> Reasoner {
    Reasoner::with_engine(only(ontology, axioms), Engine::Tableau)
}

fn hierarchy(ontology: &Ontology, axioms: &[AxiomId]) -> Taxonomy {
    let classification = reasoner(ontology, axioms).classify(&Budget::default());
    assert!(classification.is_complete());
    classification.taxonomy.clone()
}

fn above(taxonomy: &Taxonomy, class: Class) -> Vec<Class> {
    taxonomy.items().filter(|&sup| taxonomy.is_below(class, sup)).collect()
}

#[test]
fn type_elimination_finds_the_same_subsumers_in_a_module() {
    let mut smaller = 0;
    for seed in seeds(150) {
        let ontology = random::ontology(seed, Logic { classes: 5, depth: 1, ..Logic::SHI });
        let Some(whole) = TypeElimination::new(&ontology) else { continue };
        let mut extractor = ModuleIndex::new(&ontology, &ontology.axiom_ids()).extractor();
        for class in ontology.terms.classes() {
            let module = only(&ontology, &extractor.subsumers(&[class]).axioms);
            smaller += usize::from(module.statements().len() < ontology.statements().len());
            let module = TypeElimination::new(&module).unwrap();
            assert!(
                ontology.terms.classes().all(|it| module.is_below(class, it) == whole.is_below(class, it)),
                "{seed}"
            );
        }
    }
    assert!(smaller > 0);
}

#[test]
fn a_class_has_the_same_subsumers_in_its_module() {
    for (seed, _, ontology, index) in cases(240) {
        let (whole, mut extractor) = (hierarchy(&ontology, &ontology.axiom_ids()), index.extractor());
        let inconsistency = hierarchy(&ontology, &extractor.inconsistency());
        assert_eq!(inconsistency.is_inconsistent(), whole.is_inconsistent(), "seed {seed}");
        for class in whole.items().filter(|_| !whole.is_inconsistent()) {
            let module = extractor.subsumers(&[class]);
            assert_eq!(above(&hierarchy(&ontology, &module.axioms), class), above(&whole, class), "seed {seed}");
            if whole.is_unsatisfiable(class) {
                assert!(module.may_be_unsatisfiable, "seed {seed}");
            } else {
                assert!(above(&whole, class)[1..].iter().all(|it| module.candidates.contains(it)), "seed {seed}");
            }
            for sup in above(&whole, class).into_iter().filter(|&sup| sup != class).skip(1).take(2) {
                assert!(hierarchy(&ontology, &extractor.subsumption(class, sup)).is_below(class, sup), "seed {seed}");
            }
        }
    }
}

#[test]
fn every_kind_of_module_keeps_the_entailments_over_its_signature() {
    let budget = Budget::default();
    for (seed, logic, mut ontology, _) in cases(240) {
        let mut generator = Generator::new(seed + 1, Logic { depth: 1, ..logic }, &mut ontology.terms);
        let mut goals: Vec<_> = (0..12).map(|_| generator.axiom()).collect();
        goals.extend(ontology.axioms().map(|(_, axiom)| axiom.clone()).take(2));
        let (all, whole) = (ontology.axiom_ids(), reasoner(&ontology, &ontology.axiom_ids()));
        for goal in goals.iter().filter(|goal| whole.entails(goal, &budget) == Ok(true)) {
            let mut signature = Vec::new();
            ontology.terms.for_each_entity(goal, |entity| signature.push(entity));
            let local = [Locality::Bottom, Locality::Top, Locality::Star];
            let modules = local.map(|kind| locality_module(&ontology, &all, &signature, kind));
            for module in modules.into_iter().chain([whole.modules().extractor().entailments(&signature)]) {
                assert_eq!(reasoner(&ontology, &module).entails(goal, &budget), Ok(true), "seed {seed}: {goal:?}");
            }
        }
    }
}

#[test]
fn individuals_keep_their_types() {
    for (seed, _, ontology, index) in cases(150) {
        let types = |axioms: &[AxiomId]| {
            let realization = reasoner(&ontology, axioms).realize(&Budget::default());
            ontology.terms.classes().map(|class| realization.instances(class)).collect::<Vec<_>>()
        };
        assert_eq!(types(&index.extractor().types()), types(&ontology.axiom_ids()), "seed {seed}");
    }
}

#[test]
fn components_hold_the_module_of_each_of_their_classes() {
    for (seed, _, ontology, index) in cases(300) {
        let count = 1 + seed as usize % 5;
        let components = index.components(&ontology, count, &Budget::default()).unwrap().components;
        let mut classes: Vec<_> = components.iter().flat_map(|component| component.classes.clone()).collect();
        classes.sort();
        assert!(components.len() <= count && classes.into_iter().eq(ontology.terms.classes().skip(2)), "seed {seed}");
        for component in &components {
            for &class in &component.classes {
                let module = index.extractor().subsumers(&[class]).axioms;
                assert!(module.iter().all(|axiom| component.axioms.contains(axiom)), "seed {seed}");
            }
        }
    }
}

#[test]
fn a_class_depends_on_each_axiom_of_its_module() {
    for (seed, _, ontology, index) in cases(150) {
        for axiom in ontology.axiom_ids() {
            let depends = index.classes_depending_on(&[axiom], &Budget::default()).unwrap();
            for class in ontology.terms.classes().filter(|&it| it != Class::NOTHING && !depends[it.index()]) {
                assert!(!index.extractor().subsumers(&[class]).axioms.contains(&axiom), "seed {seed}");
            }
        }
    }
}
