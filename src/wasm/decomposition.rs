//! Decompositions, their widths, and the steps of the calculus.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::decomposition::{
    self, DecompositionMethod, DecompositionRequest, DecompositionView, DecompositionWidth,
};

#[wasm_bindgen]
impl Session {
    /// The part of a class's decomposition that is in sight.
    pub fn decomposition(
        &mut self,
        iri: Option<String>,
        request: Ts<DecompositionRequest>,
    ) -> Answer<DecompositionView> {
        let class = iri.map(|iri| self.view.class(&iri)).transpose()?;
        answer(decomposition::show(&mut self.view, class, &request.to_rust()?, &budget())?)
    }

    /// The width of a class's decomposition, unless that takes long to find.
    #[wasm_bindgen(js_name = decompositionWidth)]
    pub fn decomposition_width(
        &mut self,
        iri: Option<String>,
        method: Ts<DecompositionMethod>,
    ) -> Result<Option<Ts<DecompositionWidth>>, JsError> {
        let class = iri.map(|iri| self.view.class(&iri)).transpose()?;
        decomposition::class_width(&mut self.view, class, method.to_rust()?, &budget())?.map(answer).transpose()
    }

    /// The width of a decomposition for all classes.
    #[wasm_bindgen(js_name = wholeDecompositionWidth)]
    pub fn whole_decomposition_width(&mut self, method: Ts<DecompositionMethod>) -> Answer<DecompositionWidth> {
        answer(decomposition::whole_width(&mut self.view, method.to_rust()?, &budget())?)
    }
}
