//! Checking and completing typed logic.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Session, answer, answers};
use crate::view::editor::{self, Grammar, Mistake, NameSuggestion};

#[wasm_bindgen]
impl Session {
    /// The first mistake in a text, if it has one.
    #[wasm_bindgen(js_name = checkText)]
    pub fn check_text(&self, text: &str, grammar: Ts<Grammar>) -> Result<Option<Ts<Mistake>>, JsError> {
        editor::check(&self.view, text, grammar.to_rust()?).map(answer).transpose()
    }

    /// The names that hold the start of a word.
    #[wasm_bindgen(js_name = completeName)]
    pub fn complete_name(&self, start: &str) -> Result<Vec<Ts<NameSuggestion>>, JsError> {
        answers(editor::complete(&self.view, start))
    }
}
