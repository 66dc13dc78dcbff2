//! Modules worked out by hand. Axioms are numbered from 1.

use alcove::budget::Budget;
use alcove::module::{Locality, Merging, ModuleIndex, Symbol, locality_module};
use alcove::notation::{self, Names, short_name};
use alcove::ontology::{AxiomId, Class, Entity, Ontology};

const PAPER: &str = "A ⊑ B ⊓ ∀R.C ⊓ D;  E ⊔ F ⊑ B;  F ⊑ A ⊔ G;  D ⊑ ≥2 S;  ∃R.C ⊓ B ⊑ G;  S ⊑ R";

struct Case(Ontology, ModuleIndex);

fn case(text: &str) -> Case {
    let ontology = notation::ontology(text).unwrap();
    let index = ModuleIndex::new(&ontology, &ontology.axiom_ids());
    Case(ontology, index)
}

fn numbers(axioms: &[AxiomId]) -> Vec<u32> {
    axioms.iter().map(|axiom| axiom.0 + 1).collect()
}

impl Case {
    fn entity(&self, name: &str) -> Entity {
        Names::new(&self.0).lookup(&self.0.terms, name)[0]
    }

    fn class(&self, name: &str) -> Class {
        Class(self.entity(name).number())
    }

    fn module(&self, name: &str) -> Vec<u32> {
        numbers(&self.1.extractor().subsumers(&[self.class(name)]).axioms)
    }

    fn local(&self, names: &[&str], kind: Locality) -> Vec<u32> {
        let signature: Vec<_> = names.iter().map(|name| self.entity(name)).collect();
        numbers(&locality_module(&self.0, &self.0.axiom_ids(), &signature, kind))
    }
}

#[test]
fn the_papers_example() {
    let paper = case(PAPER);
    assert_eq!(paper.module("A"), [1, 4, 5, 6]);
    let candidates = paper.1.extractor().subsumers(&[paper.class("A")]).candidates;
    let names: Vec<_> = candidates.iter().map(|&class| short_name(paper.0.terms.text_of(class))).collect();
    assert_eq!(names, ["A", "B", "C", "D", "G"]);
    assert!(paper.1.extractor().inconsistency().is_empty());
}

#[test]
fn a_derivation_names_what_set_each_axiom_off() {
    let paper = case(PAPER);
    let steps = paper.1.extractor().derivation(&[paper.class("A")]);
    assert_eq!(steps.iter().map(|step| step.axiom.0 + 1).collect::<Vec<_>>(), [1, 4, 6, 5]);
    let symbols = |names: &[&str]| names.iter().map(|name| Symbol::Name(paper.entity(name))).collect::<Vec<_>>();
    assert_eq!((&steps[3].premises, &steps[3].conclusions), (&symbols(&["B", "C", "R"]), &symbols(&["G"])));
}

#[test]
fn a_functional_role_is_behind_every_conclusion() {
    assert_eq!(case("A ⊑ ∃r.B ⊓ ∃r.C;  ⊤ ⊑ ≤1 r;  ∃r.(B ⊓ C) ⊑ D;  ⊤ ⊑ ≤1 s").module("A"), [1, 2, 3]);
}

#[test]
fn a_role_that_leads_to_no_class_is_left_out() {
    let chain = case("A ⊑ ∃r.B;  r ⊑ s;  s ∘ s ⊑ s");
    assert_eq!(chain.module("A"), [1]);
    assert_eq!(chain.local(&["A"], Locality::Bottom), [1, 2, 3]);
}

#[test]
fn an_axiom_with_no_negative_literal_is_in_every_module() {
    assert_eq!(case("A ⊑ B;  ∀r.C ⊑ D;  E ⊑ F").module("A"), [1, 2]);
}

#[test]
fn assertions_count_only_behind_a_nominal_or_the_top_role() {
    let nominal = case("A ⊑ ∃r.{a};  B ⊑ ∃r.E;  a : C;  ∃r.C ⊑ D");
    assert_eq!((nominal.module("A"), nominal.module("B")), (vec![1, 3, 4], vec![2]));
    assert_eq!(case("B ⊑ ∀owl:topObjectProperty.¬A;  b : B").module("A"), [1, 2]);
}

#[test]
fn different_individuals_matter_only_once_an_equality_is_derived() {
    assert!(case("r(a, b);  r(a, c);  b ≠ c").1.extractor().inconsistency().is_empty());
    assert_eq!(
        numbers(&case("r(a, b);  r(a, c);  b ≠ c;  ⊤ ⊑ ≤1 r;  a : A").1.extractor().inconsistency()),
        [1, 2, 3, 4]
    );
}

#[test]
fn a_datatype_comes_with_its_definition() {
    let text = "Prefix(:=<urn:t#>) Ontology(SubClassOf(:A DataSomeValuesFrom(:u :Small))
        DatatypeDefinition(:Small :Whole) DatatypeDefinition(:Whole xsd:integer) DatatypeDefinition(:Other xsd:string))";
    let ontology = alcove::syntax::read("t.ofn", text).unwrap().ontology;
    let index = ModuleIndex::new(&ontology, &ontology.axiom_ids());
    assert_eq!(Case(ontology, index).module("A"), [1, 2, 3]);
}

#[test]
fn locality_looks_up_down_and_between() {
    let ladder = case("A ⊑ B;  B ⊑ C;  C ⊑ D;  D ⊑ E");
    assert_eq!(ladder.local(&["B", "D"], Locality::Bottom), [2, 3, 4]);
    assert_eq!(ladder.local(&["B", "D"], Locality::Top), [1, 2, 3]);
    assert_eq!(ladder.local(&["B", "D"], Locality::Star), [2, 3]);
}

#[test]
fn merging_by_overlap_keeps_like_modules_together() {
    // The leaves alternate between two long chains, which the depth-first order puts into both components.
    let leaves = (0..8).map(|leaf| format!("L{leaf} ⊑ Top ⊓ ∃r.{}0", ["X", "Y"][leaf % 2]));
    let chains = (0..20).flat_map(|step| ["X", "Y"].map(|name| format!("{name}{step} ⊑ {name}{}", step + 1)));
    let Case(ontology, index) = case(&leaves.chain(chains).collect::<Vec<_>>().join("\n"));
    let by = |merging| index.components_by(&ontology, 2, merging, &Budget::default()).unwrap();
    let (plain, better) = (by(Some(Merging::DepthFirst)), by(None));
    assert_eq!((better.merging, better.alpha), (Merging::Overlap, 0.5));
    assert!(better.alpha < plain.alpha && better.beta < plain.beta);
}

#[test]
fn a_large_shared_core_does_not_prevent_a_cut() {
    let leaves = (0..8).map(|leaf| format!("L{leaf} ⊑ X0"));
    let core = (0..20).map(|step| format!("X{step} ⊑ X{}", step + 1));
    let Case(ontology, index) = case(&leaves.chain(core).collect::<Vec<_>>().join("\n"));
    assert_eq!(index.components(&ontology, 2, &Budget::default()).unwrap().components.len(), 2);
}

#[test]
fn an_empty_ontology_is_one_component() {
    let Case(ontology, index) = case("");
    assert_eq!(index.components(&ontology, 0, &Budget::default()).unwrap().components.len(), 1);
}
