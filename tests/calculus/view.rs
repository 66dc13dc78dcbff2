//! The normal form as users see it.

use alcove::notation::Style;
use alcove::view::normal_form::{NormalFormOrder, NormalFormQuery, clause_text, detail, rows};
use alcove::view::session::Session;

fn clauses(session: &mut Session, axiom: u32, pure: bool) -> Vec<String> {
    detail(session, axiom, pure).unwrap().clauses.iter().map(|clause| clause_text(&clause.pieces)).collect()
}

#[test]
fn fresh_names_show_as_their_expressions() {
    let mut session = Session::from_axioms("A ≡ B ⊓ ∃r.C").unwrap();
    assert_eq!(clauses(&mut session, 0, false), ["A ⊑ B", "A ⊑ ∃r.C", "B ⊓ [∃r.C] ⊑ A", "C ⊑ ∀r⁻.[∃r.C]"]);
    session.style = Style::Manchester;
    assert_eq!(clauses(&mut session, 0, false)[2], "B and [r some C] SubClassOf A");
    assert_eq!(detail(&mut session, 1, false), None);
}

#[test]
fn the_pure_form_weakens_and_says_so() {
    let mut session = Session::from_axioms("A ⊑ ≥2 s.B;  A ⊑ ∀r.C;  s ⊑ r").unwrap();
    assert_eq!(clauses(&mut session, 0, true), ["A ⊑ ∃s.B"]);
    assert_eq!(detail(&mut session, 0, true).unwrap().features, ["a number restriction"]);
    assert_eq!(clauses(&mut session, 1, true).len(), 2);
}

#[test]
fn rows_go_either_way_and_are_filtered() {
    let mut session = Session::from_axioms("A ⊑ ∃r.(B ⊓ C);  Dog ⊑ ∃s.(B ⊓ C);  Trans(r)").unwrap();
    let mut axioms =
        |query| -> Vec<u32> { rows(&mut session, query, 0, 99).unwrap().rows.iter().map(|it| it.axiom).collect() };
    assert_eq!(axioms(NormalFormQuery::default()), [0, 0, 0, 1, 1, 1, 2]);
    assert_eq!(axioms(NormalFormQuery { order: NormalFormOrder::Clauses, ..Default::default() }), [0, 0, 1, 0, 1, 1]);
    assert_eq!(axioms(NormalFormQuery { search: "dog".into(), ..Default::default() }), [1, 1, 1]);
    assert_eq!(axioms(NormalFormQuery { class: Some("A".into()), ..Default::default() }), [0, 0, 0]);
}
