//! Explanations worked out by hand, as the page gets them.

use alcove::budget::{Budget, Stopped};
use alcove::explain::Search;
use alcove::view::explanation::{CitedAxiom, ProofPremise, panel};
use alcove::view::session::Session;

const MENU: &str = "
    Salad ⊑ Dish ⊓ ∃has.Kale ⊓ ∃has.Pear
    Kale ⊑ Plant
    Pear ⊑ Plant
    Vegan ≡ Dish ⊓ ∀has.Plant";

fn open(text: &str) -> Session {
    Session::from_axioms(text).unwrap()
}

fn texts(axioms: &[CitedAxiom]) -> Vec<&str> {
    axioms.iter().map(|axiom| axiom.text.as_str()).collect()
}

fn first_ids(session: &mut Session, goal: &str) -> Vec<u32> {
    let why = panel::why(session, goal, 1, &Budget::default()).unwrap();
    why.justifications[0].axioms.iter().map(|axiom| axiom.id).collect()
}

fn suggested(text: &str, goal: &str) -> Vec<Vec<String>> {
    panel::suggestions(&mut open(text), goal, &Budget::default()).unwrap().into_iter().map(|it| it.axioms).collect()
}

#[test]
fn a_justification_is_read_from_its_subject_on() {
    let why = panel::why(&mut open("∃r.C ⊑ D\nE ⊑ F\nB ⊑ C\nA ⊑ ∃r.B"), "A ⊑ D", 5, &Budget::default()).unwrap();
    let axioms = &why.justifications[0].axioms;
    assert_eq!(texts(axioms), ["A ⊑ ∃r.B", "B ⊑ C", "∃r.C ⊑ D"]);
    assert_eq!(axioms[0].place.as_deref(), Some("typed axioms:4"));
    assert!(why.has_all && why.justifications.len() == 1);
}

#[test]
fn a_short_justification_is_found_in_a_large_module() {
    let padding: String = (0..60).map(|number| format!("A ⊑ ∃r.P{number}\nP{number} ⊑ B\n")).collect();
    // The calculus traces the first goal. The second needs a case distinction.
    let mut session = open(&format!("{padding}∃r.B ⊑ C\nC ⊑ D ⊔ E\nD ⊑ F\nE ⊑ F"));
    assert_eq!((first_ids(&mut session, "A ⊑ C").len(), first_ids(&mut session, "A ⊑ F").len()), (3, 6));
}

#[test]
fn a_stopped_search_goes_on_where_it_was() {
    let mut session = open("A ⊑ B;  B ⊑ D;  A ⊑ C;  C ⊑ D");
    let goal = session.axioms("A ⊑ D").unwrap().remove(0);
    let (mut search, stopped) = (Search::new(session.reasoner(), goal), Budget::default());
    stopped.cancel();
    search.find_justifications(session.ontology(), 1, &Budget::default()).unwrap();
    assert_eq!(search.find_justifications(session.ontology(), 9, &stopped), Err(Stopped::Cancelled));
    search.find_justifications(session.ontology(), 9, &Budget::default()).unwrap();
    assert_eq!((search.justifications().len(), search.repairs().len()), (2, 4));
}

#[test]
fn contradictory_assertions_explain_any_subsumption() {
    let why = panel::why(&mut open("a : C;  C ⊑ ⊥;  A ⊑ ∃r.B"), "A ⊑ B", 1, &Budget::default()).unwrap();
    assert_eq!(texts(&why.justifications[0].axioms), ["a : C", "C ⊑ ⊥"]);
}

#[test]
fn a_proof_goes_through_lemmas_in_the_users_words() {
    let mut session = open(&format!("{MENU}\nSalad ⊑ ∀has.(Kale ⊔ Pear)"));
    let ids = first_ids(&mut session, "Salad ⊑ Vegan");
    let proof = panel::proof(&mut session, "Salad ⊑ Vegan", &ids, &Budget::default()).unwrap();
    let conclusions: Vec<_> = proof.iter().map(|line| line.conclusion.as_str()).collect();
    assert_eq!(
        conclusions,
        ["Kale ⊔ Pear ⊑ Plant", "Salad ⊑ ∀has.Plant", "Salad ⊑ Dish ⊓ ∀has.Plant", "Salad ⊑ Vegan"]
    );
    assert_eq!(proof[0].rule, "in each case");
    assert!(matches!(proof[3].premises[..], [ProofPremise::Line(2), ProofPremise::Axiom(_)]));
}

#[test]
fn a_refutation_is_inconsistent() {
    let mut session = open("x ⊑ ∃r.B;  ∃r.B ⊑ C");
    let ids = first_ids(&mut session, "x ⊑ C");
    let typed = panel::refutation(&mut session, "x ⊑ C", &ids, &Budget::default()).unwrap().unwrap();
    assert_eq!(open(&typed).reasoner().is_consistent(&Budget::default()), Ok(false));
}

#[test]
fn roots_come_before_what_follows_from_them() {
    // `Hidden` reaches the root only through a universal restriction, so no told edge shows it.
    let text = "Hidden ⊑ ∃r.⊤ ⊓ ∀r.Bad;  Worse ⊑ Bad;  Owner ⊑ ∃r.Worse;  Bad ⊑ P ⊓ ¬P;  Alone ⊑ ≥2 r ⊓ ≤1 r";
    let roots = panel::roots(&mut open(text), &Budget::default()).unwrap();
    let counts: Vec<_> = roots.iter().map(|root| (root.class.name.as_str(), root.derived_count)).collect();
    assert_eq!(counts, [("Bad", 3), ("Alone", 0)]);
}

#[test]
fn switching_off_tells_what_is_gained_and_lost() {
    let mut session = open("A ⊑ B;  B ⊑ C;  A ⊑ D;  C ⊑ D;  E ⊑ B ⊓ ¬C");
    let change = panel::switch_off(&mut session, Some("A ⊑ D"), &[1], &Budget::default()).unwrap();
    assert_eq!(change.goal_follows, Some(true));
    assert_eq!((change.satisfiable.items, change.lost.items), (vec!["E".to_owned()], vec!["B ⊑ C".to_owned()]));
    assert_eq!(change.gained.items, ["A ⊑ D", "B ⊑ ⊤", "E ⊑ B"]);
    let saved = panel::repaired_file(&session, &[1], "ttl").unwrap();
    assert_eq!(alcove::syntax::read("saved.ttl", saved).unwrap().ontology.statements().len(), 4);
}

#[test]
fn a_counter_model_marks_the_part_that_fails() {
    let model = panel::counter_model(&mut open(MENU), "Salad ⊑ Vegan", &Budget::default()).unwrap().unwrap();
    let parts: Vec<_> = model.definition.iter().map(|part| (part.text.as_str(), part.holds)).collect();
    assert_eq!(parts, [("Dish", true), ("∀has.Plant", false)]);
    let last = model.findings.last().unwrap();
    assert!(last.class == "Plant" && !last.holds && model.edges.iter().any(|edge| edge.to == last.element));
}

#[test]
fn each_usual_cause_is_recognised() {
    assert_eq!(suggested(MENU, "Salad ⊑ Vegan"), [["Salad ⊑ ∀has.(Kale ⊔ Pear)"]]);
    assert_eq!(suggested("Mum ⊑ Woman ⊓ ∃kid.⊤;  ann : Woman;  kid(ann, bo)", "ann : Mum"), [["Mum ≡ Woman ⊓ ∃kid.⊤"]]);
    let twins = "kid(ann, bo);  kid(ann, cy);  Busy ≡ ≥2 kid";
    assert_eq!(suggested(twins, "ann : Busy"), [["bo ≠ cy"]]);
    let meat = "Kale ⊑ Plant;  Plant ⊑ Food;  Meat ⊑ Food;  Soup ⊑ ∀has.Kale;  Light ≡ ∀has.¬Meat";
    assert_eq!(suggested(meat, "Soup ⊑ Light"), [["Disjoint(Plant, Meat)"]]);
    assert_eq!(suggested("Odd ⊑ Plant ⊓ Meat", "Odd ⊑ ⊥"), [["Disjoint(Plant, Meat)"]]);
}

#[test]
fn causes_are_combined_only_where_that_works() {
    let both = suggested("Soup ⊑ ∃has.Kale;  Light ≡ ¬∃has.Meat", "Soup ⊑ Light");
    assert_eq!(both, [["Soup ⊑ ∀has.Kale", "Disjoint(Kale, Meat)"]]);
    assert!(suggested(&format!("{MENU}\nSalad ⊑ ∃has.Ham"), "Salad ⊑ Vegan").is_empty());
}

#[test]
fn labels_stay_text_in_markdown_and_latex() {
    let mut session = open(r"'<b>*$x_1$*\\end' ⊑ B;  B ⊑ C");
    let goal = r"'<b>*$x_1$*\\end' ⊑ C";
    let ids = first_ids(&mut session, goal);
    let mut file =
        |extension| panel::justification_file(&mut session, goal, &ids, extension, &Budget::default()).unwrap();
    assert!(file("md").contains(r"\<b\>\*\$x\_1\$\*"));
    assert!(file("tex").contains(r"\textless{}b\textgreater{}*\$x\_1\$*\textbackslash{}"));
}
