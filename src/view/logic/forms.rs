//! One axiom or class expression in every notation.

use serde::Serialize;

use crate::notation::{self, Names, Renderer, Style, Unknown};
use crate::ontology::{Axiom, Concept, Terms};

/// The same thing, five ways.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AxiomForms {
    /// `A ⊑ ∃r.B`
    pub dl: String,
    /// `A SubClassOf r some B`
    pub manchester: String,
    /// DL notation for LaTeX's math mode.
    pub latex: String,
    /// `∀x (A(x) → ∃y (r(x, y) ∧ B(y)))`
    pub first_order: String,
    /// `A → ⟨r⟩B`, if there is a modal form.
    pub modal: Option<String>,
}

impl AxiomForms {
    /// The forms of an axiom.
    pub fn of(axiom: &Axiom, terms: &Terms, names: &Names) -> Self {
        let [dl, manchester, latex] = renderers(terms, names);
        let (first_order, modal) = (dl.first_order(axiom), dl.modal(axiom));
        Self { dl: dl.axiom(axiom), manchester: manchester.axiom(axiom), latex: latex.axiom(axiom), first_order, modal }
    }

    fn of_concept(it: Concept, terms: &Terms, names: &Names) -> Self {
        let [dl, manchester, latex] = renderers(terms, names);
        let (first_order, modal) = (dl.first_order_concept(it), dl.modal_concept(it));
        Self { dl: dl.concept(it), manchester: manchester.concept(it), latex: latex.concept(it), first_order, modal }
    }

    /// The forms of each axiom in a text, or of the one class expression that it is. New names are welcome.
    pub fn of_text(text: &str, terms: &Terms, names: &Names) -> Result<Vec<Self>, notation::Error> {
        let mut terms = terms.clone();
        if let Ok(concept) = notation::parse_concept(text, &mut terms, names, Unknown::Add) {
            return Ok(vec![Self::of_concept(concept, &terms, names)]);
        }
        let axioms = notation::parse_axioms(text, &mut terms, names, Unknown::Add)?;
        Ok(axioms.iter().map(|axiom| Self::of(axiom, &terms, names)).collect())
    }
}

fn renderers<'a>(terms: &'a Terms, names: &'a Names) -> [Renderer<'a>; 3] {
    [Style::Dl, Style::Manchester, Style::Latex].map(|style| Renderer::new(terms, names, style))
}
