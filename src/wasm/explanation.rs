//! The explanation panel, for JavaScript. A goal is an axiom as text, and `ids` are those of cited axioms.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, answers, budget};
use crate::view::explanation::{
    Explanation, HierarchyChange, ModelPicture, ProofLine, Repairs, RootCause, Suggestion, panel,
};

#[wasm_bindgen]
impl Session {
    /// Whether the goal follows, with up to `count` justifications.
    #[wasm_bindgen(js_name = explanationWhy)]
    pub fn explanation_why(&mut self, goal: &str, count: usize) -> Answer<Explanation> {
        answer(panel::why(&mut self.view, goal, count, &budget())?)
    }

    /// Up to `count` of the smallest sets of axioms without which the goal does not follow.
    #[wasm_bindgen(js_name = explanationRepairs)]
    pub fn explanation_repairs(&mut self, goal: &str, count: usize) -> Answer<Repairs> {
        answer(panel::repairs(&mut self.view, goal, count, &budget())?)
    }

    /// A proof from a justification.
    #[wasm_bindgen(js_name = explanationProof)]
    pub fn explanation_proof(&mut self, goal: &str, ids: &[u32]) -> Result<Vec<Ts<ProofLine>>, JsError> {
        answers(panel::proof(&mut self.view, goal, ids, &budget())?)
    }

    /// A justification and the denial of its goal, as typed axioms.
    #[wasm_bindgen(js_name = explanationRefutation)]
    pub fn explanation_refutation(&mut self, goal: &str, ids: &[u32]) -> Result<Option<String>, JsError> {
        Ok(panel::refutation(&mut self.view, goal, ids, &budget())?)
    }

    /// A justification as a file: `md`, `tex`, or the extension of a syntax.
    #[wasm_bindgen(js_name = explanationFile)]
    pub fn explanation_file(&mut self, goal: &str, ids: &[u32], extension: &str) -> Result<String, JsError> {
        Ok(panel::justification_file(&mut self.view, goal, ids, extension, &budget())?)
    }

    /// The root causes of the unsatisfiable classes.
    #[wasm_bindgen(js_name = explanationRoots)]
    pub fn explanation_roots(&mut self) -> Result<Vec<Ts<RootCause>>, JsError> {
        answers(panel::roots(&mut self.view, &budget())?)
    }

    /// For `A ⊑ ⊥`, the roots that `A` is or follows from.
    #[wasm_bindgen(js_name = explanationRootsBehind)]
    pub fn explanation_roots_behind(&mut self, goal: &str) -> Result<Vec<Ts<RootCause>>, JsError> {
        answers(panel::roots_behind(&mut self.view, goal, &budget())?)
    }

    /// What switching axioms off does.
    #[wasm_bindgen(js_name = explanationSwitchOff)]
    pub fn explanation_switch_off(&mut self, goal: Option<String>, ids: &[u32]) -> Answer<HierarchyChange> {
        answer(panel::switch_off(&mut self.view, goal.as_deref(), ids, &budget())?)
    }

    /// The ontology without some axioms, as a file.
    #[wasm_bindgen(js_name = explanationRepairedFile)]
    pub fn explanation_repaired_file(&self, ids: &[u32], extension: &str) -> Result<String, JsError> {
        Ok(panel::repaired_file(&self.view, ids, extension)?)
    }

    /// A small model in which the goal fails.
    #[wasm_bindgen(js_name = explanationCounterModel)]
    pub fn explanation_counter_model(&mut self, goal: &str) -> Result<Option<Ts<ModelPicture>>, JsError> {
        panel::counter_model(&mut self.view, goal, &budget())?.map(answer).transpose()
    }

    /// The usual causes that keep the goal from following.
    #[wasm_bindgen(js_name = explanationSuggestions)]
    pub fn explanation_suggestions(&mut self, goal: &str) -> Result<Vec<Ts<Suggestion>>, JsError> {
        answers(panel::suggestions(&mut self.view, goal, &budget())?)
    }
}
