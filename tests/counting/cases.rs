//! Exercises whose numbers are too large for merging.

use alcove::budget::Budget;
use alcove::model::Evaluator;
use alcove::notation;
use alcove::tableau::{Counting, Options, Statistics, Tableau};

/// Whether the axioms are consistent, and the work it took. A model that is small enough is evaluated.
#[track_caller]
fn run(axioms: &str) -> (bool, Statistics) {
    let ontology = notation::ontology(axioms).unwrap();
    let mut tableau = Tableau::new(&ontology.terms, ontology.axioms(), Options::default());
    let is_consistent = tableau.is_consistent(&Budget::default()).unwrap();
    let graph = tableau.graph();
    if is_consistent && graph.nodes().all(|x| graph.multiplicity(x) <= 2000) {
        let model = tableau.interpretation(&ontology, &Budget::default()).unwrap().expect("a finite model");
        assert!(Evaluator::new(&ontology, &model).is_model());
    }
    (is_consistent, tableau.statistics())
}

/// The axioms are consistent with `limit` in place of `#`, and not with one more.
#[track_caller]
fn holds_up_to(limit: u32, axioms: &str) {
    assert!(run(&axioms.replace('#', &limit.to_string())).0);
    assert!(!run(&axioms.replace('#', &(limit + 1).to_string())).0);
}

fn list(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

#[test]
fn the_work_does_not_grow_with_the_numbers() {
    for less in [0, 1] {
        let family = |n: u32| run(&format!("x : ≥{} r.(A ⊔ B) ⊓ ≤{n} r.A ⊓ ≤{} r.B", 2 * n, n - less));
        assert_eq!(family(10).0, less == 0);
        assert_eq!(family(10), family(1_000_000_000));
    }
}

#[test]
fn a_skeleton_is_one_node() {
    assert_eq!(run("x : ≥306 hasBone.Bone").1.nodes, 2);
}

#[test]
fn every_filler_is_in_a_class_or_its_complement() {
    holds_up_to(200, "x : ≥# r.C ⊓ ≤100 r.D ⊓ ≤100 r.¬D");
}

#[test]
fn a_clash_below_a_proxy_empties_its_partition() {
    holds_up_to(40, "A ⊑ ∃s.E; B ⊑ ∀s.¬E; x : ≥# r.A ⊓ ≥60 r.B ⊓ ≤100 r");
}

#[test]
fn a_name_that_turns_up_at_a_proxy_is_counted() {
    holds_up_to(50, "A ⊑ ∃s.E; ∃s.E ⊑ B; x : ≥# r.A ⊓ ≤50 r.B");
}

#[test]
fn sub_roles_share_the_bound_above_them() {
    holds_up_to(70, "son ⊑ child; daughter ⊑ child; x : ≥# son.M ⊓ ≥30 daughter.¬M ⊓ ≤100 child");
}

#[test]
fn a_transitive_role_reaches_through_proxies() {
    holds_up_to(20, "r ⊑ t; t ∘ t ⊑ t; x : ∀t.A ⊓ ∃r.(≥# r.B ⊓ ≤20 r.A)");
}

#[test]
fn asserted_neighbours_count() {
    holds_up_to(48, "r(x, a); r(x, b); a : A; b : ¬A; a : ¬C; b : ¬C; x : ≥# r.C ⊓ ≤50 r");
}

#[test]
fn the_parent_counts_through_an_inverse() {
    holds_up_to(29, "x : A ⊓ ≥40 r.(≥# r⁻.¬A ⊓ ≤30 r⁻)");
}

#[test]
fn a_nominal_bounds_the_proxies_that_point_at_it() {
    holds_up_to(12, "C ⊑ ∃s.{o}; o : ≤12 s⁻; x : ≥# r.C");
}

#[test]
fn eight_blood_types_are_not_nine() {
    holds_up_to(8, &format!("Type ≡ {{{}}}; x : ≥# r.Type", list(8, ", ", |n| format!("t{n}"))));
}

#[test]
fn an_enumeration_of_two_hundred_is_counted() {
    let seats = format!("Seat ≡ {{{}}}", list(200, ", ", |n| format!("s{n}")));
    let broken = list(60, "; ", |n| format!("s{n} : Broken"));
    holds_up_to(140, &format!("{seats}; {broken}; x : ≥# r.(Seat ⊓ ¬Broken)"));
    holds_up_to(80, &format!("{seats}; x : ≥# r.(Seat ⊓ A) ⊓ ≥120 r.(Seat ⊓ ¬A)"));
}

#[test]
fn thirty_restrictions_on_one_role_are_counted() {
    let lower = list(29, " ⊓ ", |n| format!("≥100 r.C{n}"));
    let path = list(28, "; ", |n| format!("C{n} ⊓ C{} ⊑ ⊥", n + 1));
    // Around a ring of 29, an element is in at most 14 of the classes: 2,900 memberships need 208 elements.
    for (total, expected) in [(208, true), (207, false)] {
        assert_eq!(run(&format!("{path}; C28 ⊓ C0 ⊑ ⊥; x : {lower} ⊓ ≤{total} r")).0, expected);
    }
}

#[test]
fn what_rules_out_one_nominal_is_not_learnt_of_every_node() {
    let ontology = notation::ontology(
        "C ≡ ∀t.≤0 r.C; B ⊑ ∀s.∀t.¬B; a : ¬∀t.{a}; C ≡ B; =3 s.(B ⊔ ∃s.{a}) ⊑ A;
         C ⊑ ∀t.C ⊓ ≥2 r.≤2 s.C ⊓ ≤2 r ⊓ ≤2 s.(∃t.D ⊓ ∃t.{a, b, c} ⊓ ≤2 s) ⊓ ≥3 t.D ⊓ ∀t.(∃t.D ⊓ ≤1 t.¬B ⊓ ≥3 t.{a, b, c})",
    );
    let (ontology, options) = (ontology.unwrap(), Options { counting: Counting::Algebraic, ..Options::default() });
    assert_eq!(Tableau::new(&ontology.terms, ontology.axioms(), options).is_consistent(&Budget::default()), Ok(true));
}

#[test]
fn bijections_cannot_double_an_enumeration() {
    let roles = list(4, "; ", |n| format!("⊤ ⊑ ≤1 r{n} ⊓ ≤1 r{n}⁻"));
    let text = "A ⊑ {i, j, k} ⊓ ∃r0.T ⊓ ∃r1.B; T ⊑ ∃r0⁻.A ⊓ ∃r2.(B ⊔ C); B ⊑ ∃r1⁻.A ⊓ ∃r3.C; C ⊑ ∃r3⁻.B;
                B ⊔ C ⊑ ∃r2⁻.T; Disjoint(A, B, C, T); i : A";
    let ontology = notation::ontology(&format!("{roles}; {text}")).unwrap();
    let options = Options { counting: Counting::Algebraic, ..Options::default() };
    assert_eq!(Tableau::new(&ontology.terms, ontology.axioms(), options).is_consistent(&Budget::default()), Ok(false));
}
