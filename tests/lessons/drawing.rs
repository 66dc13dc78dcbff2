//! What the interpretation editor reports.

use alcove::notation::{self, Style};
use alcove::view::logic::{Drawing, DrawingReport, DrawnEdge, DrawnElement, NoInterpretation};

fn drawing(elements: &[(&str, &[&str])], edges: &[(usize, &str, usize)]) -> Drawing {
    let element = |&(name, classes): &(&str, &[&str])| DrawnElement {
        name: name.into(),
        aliases: Vec::new(),
        classes: classes.iter().map(|&it| it.into()).collect(),
    };
    let edges = edges.iter().map(|&(from, role, to)| DrawnEdge { from, role: role.into(), to });
    Drawing { elements: elements.iter().map(element).collect(), edges: edges.collect() }
}

fn report(axioms: &str, drawing: &Drawing, concept: &str) -> Result<DrawingReport, NoInterpretation> {
    DrawingReport::of(&notation::ontology(axioms).unwrap(), drawing, concept, Style::Dl)
}

#[test]
fn an_axiom_fails_at_certain_elements() {
    let drawn = drawing(&[("y", &["A"]), ("x", &["A", "B"])], &[(0, "r", 1)]);
    let report = report("A ⊑ ∃r.B;  B ⊑ A;  Sym(r)", &drawn, "∀r.⊥").unwrap();
    assert_eq!(report.extension, Some(vec![1]));
    let verdicts = Vec::from_iter(report.axioms.iter().map(|it| (it.holds, &it.culprits[..])));
    assert_eq!(verdicts, [(false, &[1][..]), (true, &[]), (false, &[])]);
}

#[test]
fn an_individual_must_stand_for_an_element() {
    let mut drawn = drawing(&[("a", &["A"])], &[]);
    let before = report("{b} ⊑ A", &drawn, "¬{b}").unwrap();
    assert_eq!((before.failing, before.extension, &before.axioms[0].missing), (1, None, &vec!["b".to_owned()]));
    drawn.elements[0].aliases.push("b".into());
    assert_eq!(report("{b} ⊑ A;  a = b", &drawn, "").unwrap().failing, 0);
}

#[test]
fn names_need_not_be_plain_words() {
    let drawn = drawing(&[("it's ; mine", &["green tea", "not"])], &[(0, "part of", 0)]);
    let report = report("'green tea' ⊑ ∃'part of'.'not'", &drawn, "'green tea'").unwrap();
    assert_eq!((report.failing, report.extension), (0, Some(vec![0])));
    assert_eq!(report.classes, ["green tea", "not"]);
}

#[test]
fn a_damaged_drawing_is_refused() {
    assert!(report("", &drawing(&[("a", &[]), ("a", &[])], &[]), "").is_err());
    assert!(report("", &drawing(&[("a", &[])], &[(0, "r", 1)]), "").is_err());
}
