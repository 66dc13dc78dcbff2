//! The shape of the normal form.

use alcove::normalize::{Clause, Feature, NormalForm, Provenance, normalize};
use alcove::notation;
use alcove::ontology::{Axiom, AxiomId, ClassExpression, Concept, MAX_DEPTH};

use crate::support::random::{self, Logic};
use crate::support::seeds;

fn normal(text: &str) -> NormalForm {
    let ontology = notation::ontology(text).unwrap();
    normalize(&ontology, &ontology.axiom_ids())
}

fn has_disjunction(normal: &NormalForm) -> bool {
    normal.clauses().any(|(_, clause)| matches!(clause, Clause::Implies(_, head) if normal[head].len() > 1))
}

#[test]
fn horn_axioms_get_no_disjunction() {
    assert!(!has_disjunction(&normal("A ⊑ ∀r.(¬B ⊔ C);  ∃r.(A ⊔ B) ⊓ C ⊑ ¬D;  A ⊑ ¬∃r.B ⊔ ∃s.C;  ≥2 r.A ⊑ ⊥")));
    for seed in seeds(200) {
        let ontology = random::ontology(seed, Logic { boolean: false, counting: 0, ..Logic::SROIQ });
        assert!(!has_disjunction(&normalize(&ontology, &ontology.axiom_ids())), "seed {seed}");
    }
}

#[test]
fn many_disjoint_classes_get_linearly_many_clauses() {
    let classes: Vec<String> = (0..2000).map(|number| format!("A{number}")).collect();
    assert!(normal(&format!("Disjoint({})", classes.join(", "))).clauses().len() < 6 * classes.len());
}

#[test]
fn a_shared_definition_belongs_to_every_axiom_that_uses_it() {
    let normal = normal("A ⊑ ∃r.(≥2 s);  B ⊑ C;  B ⊑ ∃t.(≥2 s)");
    assert_eq!(normal.clauses().len(), 4);
    assert_eq!(Provenance::new(&normal).clauses_of(&normal, AxiomId(2)).len(), 2);
    assert_eq!(normal.weakened(), [(AxiomId(0), Feature::Counting), (AxiomId(2), Feature::Counting)]);
}

#[test]
fn the_pure_form_has_three_kinds_of_clause() {
    for seed in seeds(200) {
        let ontology = random::ontology(seed, Logic::SROIQ_D);
        let pure = normalize(&ontology, &ontology.axiom_ids()).pure();
        assert!(pure.clauses().all(|it| matches!(it.1, Clause::Implies(..) | Clause::Exists(..) | Clause::Forall(..))));
    }
}

#[test]
fn deep_and_shared_expressions_stay_small() {
    let mut ontology = notation::ontology("A ⊑ B").unwrap();
    let a = ontology.terms.named(alcove::ontology::Class(2));
    let doubled = |inner: Concept, level: u32| {
        let twice = [inner, inner].into();
        ontology.terms.concept(if level % 8 < 4 { ClassExpression::And(twice) } else { ClassExpression::Or(twice) })
    };
    let deep = (1..MAX_DEPTH).fold(a, doubled);
    let axiom = ontology.add(Axiom::EquivalentClasses([a, deep].into()));
    assert!(normalize(&ontology, &[axiom]).clauses().len() < 20 * MAX_DEPTH as usize);
}
