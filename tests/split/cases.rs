//! The paper's examples, and a case for each repair of its method.

use alcove::budget::Budget;
use alcove::split::Mode;
use alcove::view::session::Session;
use alcove::view::split::{self, SplitChoice, SplitError, SplitRun, SplitStart};

/// Runs a question over two parts that are given as lists of axioms.
fn run(parts: [&[&str]; 2], question: &str, mode: Mode, step: usize) -> Result<SplitRun, SplitError> {
    let mut session = Session::from_axioms(&parts.concat().join("\n")).unwrap();
    // Typed axioms are one document, so all start in one part.
    let moved = (parts[0].len()..parts.concat().len()).map(|id| id as u32).collect();
    split::run(&mut session, &SplitChoice { start: SplitStart::Files, moved }, question, mode, step, &Budget::default())
}

#[track_caller]
fn check(first: &[&str], second: &[&str], question: &str, verdict: &str) {
    for parts in [[first, second], [second, first]] {
        for mode in [Mode::Parallel, Mode::Distributed] {
            let whole = run(parts, question, mode, usize::MAX).unwrap();
            assert_eq!((whole.verdict.as_str(), whole.is_certain), (verdict, true), "{mode:?}");
            for step in 0..whole.last {
                assert_eq!(run(parts, question, mode, step).unwrap().log[..], whole.log[..=step]);
            }
        }
    }
}

#[test]
fn example_6_is_entailed() {
    check(&["C ⊓ ∃R.D ⊑ E"], &["A ⊑ B", "∀R.B ⊑ C"], "∀R.A ⊓ D ⊑ C", "entailed");
}

#[test]
fn example_7_is_not_entailed() {
    check(&["Aquatic ⊑ ¬Terrestrial", "Terrestrial ⊑ Animal"], &["Fish ⊑ Aquatic"], "Fish ⊑ Animal", "not entailed");
}

#[test]
fn existentials_of_the_two_parts_stay_apart() {
    check(&["A ⊑ ∃r.B"], &["A ⊑ ∃r.¬B"], "A", "satisfiable");
}

#[test]
fn names_cross_the_bridge_more_than_once() {
    check(&["A ⊑ B", "C ⊑ D"], &["B ⊑ C", "D ⊑ E"], "A ⊑ E", "entailed");
}

#[test]
fn a_successor_gets_the_universals_of_both_parts() {
    check(&["A ⊑ ∃r.B"], &["A ⊑ ∀r.¬B"], "A", "unsatisfiable");
}

#[test]
fn a_successor_over_a_private_role_goes_to_both_parts() {
    check(&["A ⊑ ∃r.B"], &["B ⊑ ∃s.⊥"], "A", "unsatisfiable");
}

#[test]
fn a_domain_hears_of_the_other_parts_edge() {
    check(&["A ⊑ ∃r.B"], &["∃r.⊤ ⊑ C"], "A ⊑ C", "entailed");
}

#[test]
fn a_definition_holds_in_both_directions() {
    check(&["A ≡ ¬B"], &["A ⊑ C", "B ⊑ C"], "⊤ ⊑ C", "entailed");
}

#[test]
fn a_cycle_through_both_parts_is_blocked() {
    check(&["A ⊑ ∃r.B"], &["B ⊑ ∃r.A"], "A", "satisfiable");
}

#[test]
fn axioms_beyond_alc_leave_only_a_model_in_doubt() {
    let parts: [&[&str]; 2] = [&["A ⊑ ∃r.B", "r ⊑ s"], &["A ⊑ C", "∃s.B ⊑ D"]];
    let answer = |question| run(parts, question, Mode::Parallel, 0).map(|run| (run.verdict, run.is_certain));
    assert_eq!(answer("A ⊑ C").unwrap(), ("entailed".into(), true));
    assert_eq!(answer("A ⊑ D").unwrap(), ("not entailed".into(), false));
    assert!(matches!(answer("A ⊑ ≥2 r.B"), Err(SplitError::NotAlc(_))));
}
