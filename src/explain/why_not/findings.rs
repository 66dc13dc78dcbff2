//! Traces, in a model, why an element is not in a class: down its definition to the parts that fail.

use rustc_hash::FxHashSet;

use crate::explain::told::{Told, conjuncts};
use crate::model::{Element, Evaluator, Interpretation};
use crate::ontology::{ClassExpression as Is, Concept, Ontology, Role, Terms};

/// The most findings in one explanation, and the most successors looked at for one restriction.
const MAX_FINDINGS: usize = 24;
const MAX_SUCCESSORS: usize = 4;

/// That an element is, or is not, in a class. It is a reason for the nearest earlier finding of less depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Finding {
    pub element: Element,
    pub concept: Concept,
    pub holds: bool,
    pub depth: usize,
}

/// The findings for `element` and `concept`, and the parts of the concept's definition with whether each holds.
pub fn trace(
    ontology: &Ontology,
    model: &Interpretation,
    element: Element,
    concept: Concept,
) -> (Vec<Finding>, Vec<(Concept, bool)>) {
    let (terms, told, evaluator) = (&ontology.terms, Told::new(ontology), Evaluator::new(ontology, model));
    let mut tracer = Tracer { terms, told, model, evaluator, seen: FxHashSet::default(), findings: Vec::new() };
    tracer.visit(element, concept, 0);
    let definition = match terms.as_class(concept) {
        Some(class) => tracer.told.sufficient(class).first().copied(),
        None => Some(concept),
    };
    let parts = definition.into_iter().flat_map(|definition| conjuncts(terms, definition));
    let parts = parts.map(|part| (part, tracer.evaluator.holds(part, element))).collect();
    (tracer.findings, parts)
}

struct Tracer<'a> {
    terms: &'a Terms,
    told: Told,
    model: &'a Interpretation,
    evaluator: Evaluator<'a>,
    seen: FxHashSet<(Element, Concept)>,
    findings: Vec<Finding>,
}

impl Tracer<'_> {
    fn visit(&mut self, element: Element, concept: Concept, depth: usize) {
        if self.findings.len() == MAX_FINDINGS || !self.seen.insert((element, concept)) {
            return;
        }
        let holds = self.evaluator.holds(concept, element);
        // A failing conjunction or a complement says no more than its parts do.
        let is_shown = depth == 0
            || !matches!(self.terms[concept], Is::And(_) if !holds) && !matches!(self.terms[concept], Is::Not(_));
        if is_shown {
            self.findings.push(Finding { element, concept, holds, depth });
        }
        for (element, reason) in self.reasons(element, concept, holds) {
            self.visit(element, reason, depth + usize::from(is_shown));
        }
    }

    fn reasons(&mut self, x: Element, concept: Concept, holds: bool) -> Vec<(Element, Concept)> {
        let here = |concepts: &[Concept]| concepts.iter().map(|&concept| (x, concept)).collect::<Vec<_>>();
        // The candidates, whether those that matter hold or fail, and how many of them it takes.
        let (mut reasons, wanted, enough) = match self.terms[concept] {
            Is::Class(class) if !holds => (here(self.told.sufficient(class)), false, 2),
            Is::Not(inner) => (here(&[inner]), !holds, 1),
            Is::And(ref all) if !holds => (here(all), false, usize::MAX),
            Is::Or(ref any) => (here(any), holds, if holds { 1 } else { usize::MAX }),
            Is::Forall(role, filler) if !holds => (self.successors(x, role, filler), false, 1),
            Is::Exists(role, filler) if holds => (self.successors(x, role, filler), true, 1),
            Is::Exists(role, filler) => (self.successors(x, role, filler), false, MAX_SUCCESSORS),
            Is::AtLeast(_, role, filler) | Is::AtMost(_, role, filler) | Is::Exactly(_, role, filler) => {
                (self.successors(x, role, filler), true, MAX_SUCCESSORS)
            }
            _ => return Vec::new(),
        };
        reasons.retain(|&(element, concept)| self.evaluator.holds(concept, element) == wanted);
        reasons.truncate(enough);
        reasons
    }

    fn successors(&self, x: Element, role: Role, filler: Concept) -> Vec<(Element, Concept)> {
        self.model.pairs(role).into_iter().filter(|&(from, _)| from == x).map(|(_, to)| (to, filler)).collect()
    }
}
