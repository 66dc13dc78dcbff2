//! Cuts, and runs over them.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, answers, budget};
use crate::split::{Mode, Side};
use crate::view::split::{self, SplitChoice, SplitRow, SplitRun, SplitScores};

#[wasm_bindgen]
impl Session {
    /// The sizes and the shared names of a cut.
    #[wasm_bindgen(js_name = splitScores)]
    pub fn split_scores(&mut self, choice: Ts<SplitChoice>) -> Answer<SplitScores> {
        answer(split::scores(&mut self.view, &choice.to_rust()?, &budget())?)
    }

    /// Some axioms of part 1 or 2.
    #[wasm_bindgen(js_name = splitRows)]
    pub fn split_rows(
        &mut self,
        choice: Ts<SplitChoice>,
        part: u8,
        offset: usize,
        count: usize,
    ) -> Result<Vec<Ts<SplitRow>>, JsError> {
        let side = if part == 1 { Side::First } else { Side::Second };
        answers(split::rows(&mut self.view, &choice.to_rust()?, side, [offset, count], &budget())?)
    }

    /// One step of deciding an axiom or a class expression.
    #[wasm_bindgen(js_name = splitRun)]
    pub fn split_run(
        &mut self,
        choice: Ts<SplitChoice>,
        question: &str,
        mode: Ts<Mode>,
        step: usize,
    ) -> Answer<SplitRun> {
        answer(split::run(&mut self.view, &choice.to_rust()?, question, mode.to_rust()?, step, &budget())?)
    }
}
