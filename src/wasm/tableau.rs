//! Stepping through the tableau.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::tableau::{
    self, TableauFigures, TableauRequest, TableauSettings, TableauSolution, TableauSwitches, TableauView,
};

#[wasm_bindgen]
impl Session {
    /// One step of a run.
    #[wasm_bindgen(js_name = tableauStep)]
    pub fn tableau_step(&mut self, request: Ts<TableauRequest>) -> Answer<TableauView> {
        answer(tableau::show(&mut self.view, &request.to_rust()?, &budget())?)
    }

    /// The state after some moves by hand.
    #[wasm_bindgen(js_name = tableauPractice)]
    pub fn tableau_practice(&mut self, request: Ts<TableauRequest>, moves: &[u32]) -> Answer<TableauView> {
        answer(tableau::practise(&mut self.view, &request.to_rust()?, moves, &budget())?)
    }

    /// How much work a run takes.
    #[wasm_bindgen(js_name = tableauFigures)]
    pub fn tableau_figures(&mut self, request: Ts<TableauRequest>) -> Answer<TableauFigures> {
        answer(tableau::measure(&mut self.view, &request.to_rust()?, &budget())?)
    }

    /// A whole run, for a handout.
    #[wasm_bindgen(js_name = tableauSolution)]
    pub fn tableau_solution(&mut self, request: Ts<TableauRequest>) -> Answer<TableauSolution> {
        answer(tableau::solve(&mut self.view, &request.to_rust()?, &budget())?)
    }

    /// Every switch as the settings leave it.
    #[wasm_bindgen(js_name = tableauSwitches)]
    pub fn tableau_switches(&self, settings: Ts<TableauSettings>) -> Answer<TableauSwitches> {
        answer(tableau::switches(&self.view, &settings.to_rust()?))
    }
}
