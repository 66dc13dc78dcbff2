//! Counting by inequations, and by merging.

use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::counting::{self, CountingEffort, CountingRun};

#[wasm_bindgen]
impl Session {
    /// Tests a class expression by inequations.
    #[wasm_bindgen(js_name = countByInequations)]
    pub fn count_by_inequations(&mut self, text: &str) -> Answer<CountingRun> {
        answer(counting::by_inequations(&mut self.view, text, &budget())?)
    }

    /// Tests a class expression by merging.
    #[wasm_bindgen(js_name = countByMerging)]
    pub fn count_by_merging(&mut self, text: &str) -> Answer<CountingEffort> {
        answer(counting::by_merging(&mut self.view, text, &budget())?)
    }
}
