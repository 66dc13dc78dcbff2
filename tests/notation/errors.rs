//! A mistake is underlined and explained.

use alcove::notation;
use alcove::ontology::MAX_DEPTH;

#[track_caller]
fn fails(text: &str, underlined: &str, cause: &str) {
    let error = notation::ontology(text).expect_err(text);
    assert_eq!((&text[error.span], error.cause.as_str()), (underlined, cause));
}

#[test]
fn mistakes_of_form() {
    fails("A ⊑", "⊑", "expected a class or a property after `⊑`");
    fails("A ⊑ (B ⊓ C\nD ⊑ E", "(", "this `(` is never closed");
    fails("A ⊑ B)", ")", "expected the end of the axiom, found a `)` that closes nothing");
    fails("A ⊑ ∀r", "r", "expected `.` and a class after `r`");
    fails("A ⊑ 'B", "'", "this ' is never closed");
    fails("A SubClasOf B", "SubClasOf", "`SubClasOf` is not a keyword; did you mean `SubClassOf`?");
    fails("A ⊑ ≥9999999999 r", "9999999999", "`9999999999` is not a whole number from 0 to 2000000000");
    fails("ex:A ⊑ B", "ex:A", "the prefix `ex:` is not declared");
    fails("Trans(r, s)", "Trans(r, s)", "this axiom takes exactly one property");
}

#[test]
fn mistakes_of_kind() {
    fails("A ⊑ ∃r.B\nr ⊑ ∃s.B", "r", "`r` is an object property on line 1, but a class is needed here");
    fails("u(a, 5); u(a, b)", "b", "`b` is a name, but a literal is needed here");
    fails("A ⊑ xsd:int", "xsd:int", "`xsd:int` is a datatype, but a class is needed here");
}

#[test]
fn columns_count_characters() {
    let error = notation::ontology("A ⊑ B\nÄ ⊑ ∃r.]").unwrap_err();
    assert_eq!((error.line, error.column), (2, 8));
}

#[test]
fn nesting_is_limited_before_the_stack_is() {
    let nested = |depth: usize| format!("A ⊑ {}B{}", "r some (".repeat(depth), ")".repeat(depth));
    let check = move || {
        assert!(notation::ontology(&nested(MAX_DEPTH as usize)).is_ok());
        for text in
            [nested(MAX_DEPTH as usize + 1), "(".repeat(100_000), "¬".repeat(100_000), "inverse ".repeat(100_000)]
        {
            assert!(notation::ontology(&text).unwrap_err().cause.contains("nested more than 1000 deep"));
        }
    };
    std::thread::Builder::new().stack_size(8 << 20).spawn(check).unwrap().join().unwrap();
}
