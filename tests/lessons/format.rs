//! Reading a lesson file: every slip is found at its line.

use alcove::budget::Budget;
use alcove::view::lesson::{Lesson, LessonPart};

use super::read;

#[test]
fn a_slip_names_its_line() {
    for (body, line, cause) in [
        ("```axioms\nA ⊑ B\nA ⊑ ⊑\n```", 8, "expected"),
        ("```axioms\nA ⊑ B\n```\n## Next\n```axioms more\nB ⊑ ⊑\n```", 11, "expected"),
        ("text\n```axioms\nA ⊑ B\n\n```view tableau\n```", 7, "not closed"),
        ("```excercise concept\n```", 6, "Did you mean \"exercise\""),
        ("```view tablau\n```", 6, "expected one of"),
        ("```exercise concept\nask: What?\n```", 6, "answer"),
        ("```exercise concept\nask: What?\nanswer: A ⊓\n```", 8, "expected"),
        ("```exercise concept\nask: What?\nanswer: A\nhnit: no\n```", 9, "\"hnit\" is not expected"),
        ("```exercise choice\nask: Which?\nfollows: A ⊑ A\nanswer: 2\n```", 9, "from 1 to 1"),
        ("```exercise model\nask: Draw.\nanswer: a : A\n```", 6, "view interpretation"),
        ("```claims\nfollows: A ⊑ A\n  A ⊑ ⊑\n```", 8, "expected"),
        ("```claims\nproves: A ⊑ A\n```", 7, "A claim is one of"),
        ("```picture\na : ∃r.A\n```", 7, "class names"),
        ("# Another title", 6, "one title"),
    ] {
        let error = read(body).unwrap_err();
        assert!(error.line == line && error.cause.contains(cause), "{body}\n{error}");
    }
}

#[test]
fn only_this_version_of_the_format_is_read() {
    let error = |text| Lesson::read(text).unwrap_err().to_string();
    assert!(error("---\nalcove-lesson: 2\n---\n# T\n## S").starts_with("line 2: this lesson has format 2"));
    assert!(error("# A plain README").starts_with("line 1: a lesson starts with"));
    assert!(error("").starts_with("line 1"));
    assert!(Lesson::read("\u{feff}---\r\nauthor: me\r\nalcove-lesson: 1\r\n---\r\n# T\r\n## S\r\n").is_ok());
}

#[test]
fn a_screen_keeps_the_axioms_of_the_one_before() {
    let body = "```axioms\nA ⊑ B\n```\n## Same\n## More\n```axioms more\nB ⊑ C\n```\n## New\n```axioms\nC ⊑ D\n```";
    let axioms = Vec::from_iter(read(body).unwrap().screens.into_iter().map(|screen| screen.axioms));
    assert_eq!(axioms, ["A ⊑ B\n", "A ⊑ B\n", "A ⊑ B\nB ⊑ C\n", "C ⊑ D\n"]);
}

#[test]
fn other_code_stays_text() {
    let lesson = read("```turtle\n## a comment\n```").unwrap();
    assert!(matches!(&lesson.screens[..], [it] if matches!(&it.parts[..], [LessonPart::Text(_)])));
}

#[test]
fn checking_finds_what_is_untrue() {
    let body = "```axioms\nA ⊑ ∃r.B\n```
```claims
follows: A ⊑ ∃r.⊤
follows: A ⊑ B
unsatisfiable: A
given: B ⊑ ⊥
unsatisfiable: A
```
```view tableau
query: A
expect: answer = unsatisfiable
```
```exercise choice
ask: Which?
follows: A ⊑ B
answer: 1
```
```exercise concept
ask: What?
answer: A
wrong: A ⊓ ∃r.B
```";
    let errors = read(body).unwrap().check(&Budget::default());
    assert_eq!(Vec::from_iter(errors.iter().map(|error| error.line)), [11, 12, 18, 20, 25], "{errors:?}");
}

#[test]
fn the_example_in_the_manual_is_a_lesson() {
    let manual = include_str!("../../docs/teaching.md");
    let example = manual.split("````markdown\n").nth(1).and_then(|rest| rest.split("````").next()).unwrap();
    assert_eq!(Lesson::read(example).unwrap().check(&Budget::default()), []);
}
