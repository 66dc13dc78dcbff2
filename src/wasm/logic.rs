//! The logic view, for JavaScript.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, answers};
use crate::view::logic::{AxiomForms, Drawing, DrawingReport, LogicOverview};

#[wasm_bindgen]
impl Session {
    /// The DL name, the profiles and the complexity, with at most `limit` axioms for each letter and profile.
    #[wasm_bindgen(js_name = logicOverview)]
    pub fn logic_overview(&self, limit: usize) -> Answer<LogicOverview> {
        answer(LogicOverview::of(self.view.ontology(), self.view.renderer(), limit))
    }

    /// An axiom of the ontology in every notation.
    #[wasm_bindgen(js_name = axiomForms)]
    pub fn axiom_forms(&self, id: usize) -> Answer<AxiomForms> {
        let ontology = self.view.ontology();
        let statement = ontology.statements().get(id).ok_or_else(|| JsError::new("there is no such axiom"))?;
        answer(AxiomForms::of(&statement.axiom, &ontology.terms, self.view.names()))
    }

    /// Typed axioms, or one typed class expression, in every notation.
    #[wasm_bindgen(js_name = typedForms)]
    pub fn typed_forms(&self, text: &str) -> Result<Vec<Ts<AxiomForms>>, JsError> {
        answers(AxiomForms::of_text(text, &self.view.ontology().terms, self.view.names())?)
    }

    /// Which axioms hold in a drawing, and which of its elements are in a class expression.
    #[wasm_bindgen(js_name = drawingReport)]
    pub fn drawing_report(&self, drawing: Ts<Drawing>, expression: &str) -> Answer<DrawingReport> {
        answer(DrawingReport::of(self.view.ontology(), &drawing.to_rust()?, expression, self.view.style)?)
    }
}
