//! The Normal form view, for JavaScript.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer};
use crate::view::normal_form::{self, NormalFormAxiom, NormalFormQuery, NormalFormRows};

#[wasm_bindgen]
impl Session {
    /// At most `count` pairs of an axiom and one of its clauses, from `offset` on.
    #[wasm_bindgen(js_name = normalFormRows)]
    pub fn normal_form_rows(
        &mut self,
        query: Ts<NormalFormQuery>,
        offset: usize,
        count: usize,
    ) -> Answer<NormalFormRows> {
        answer(normal_form::rows(&mut self.view, query.to_rust()?, offset, count)?)
    }

    /// One axiom with all its clauses, if there is one at this position.
    #[wasm_bindgen(js_name = normalFormAxiom)]
    pub fn normal_form_axiom(&mut self, axiom: u32, pure: bool) -> Result<Option<Ts<NormalFormAxiom>>, JsError> {
        normal_form::detail(&mut self.view, axiom, pure).map(answer).transpose()
    }
}
