//! The Modules view, for JavaScript. A class is given by its IRI, and a syntax by its extension.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::modules::panel::{self, ComponentsChoice, JoinedHierarchy, ModuleRows};
use crate::view::modules::{ComponentsView, ModuleGraph, ModuleMethod, ModuleSummary};

#[wasm_bindgen]
impl Session {
    /// The sizes of a class's modules, and its candidate subsumers.
    #[wasm_bindgen(js_name = moduleSummary)]
    pub fn module_summary(&mut self, iri: &str, is_classified: bool) -> Answer<ModuleSummary> {
        answer(panel::summary(&mut self.view, iri, is_classified, &budget())?)
    }

    /// Some axioms of a class's module.
    #[wasm_bindgen(js_name = moduleRows)]
    pub fn module_rows(
        &mut self,
        iri: &str,
        method: Ts<ModuleMethod>,
        offset: usize,
        count: usize,
    ) -> Answer<ModuleRows> {
        answer(panel::rows(&mut self.view, iri, method.to_rust()?, offset, count, &budget())?)
    }

    /// How unit resolution gets from a class to an axiom, or how it starts.
    #[wasm_bindgen(js_name = moduleGraph)]
    pub fn module_graph(&mut self, iri: &str, axiom: Option<u32>) -> Answer<ModuleGraph> {
        answer(panel::graph(&mut self.view, iri, axiom, &budget())?)
    }

    /// A class's module as a file.
    #[wasm_bindgen(js_name = moduleFile)]
    pub fn module_file(&mut self, iri: &str, method: Ts<ModuleMethod>, extension: &str) -> Result<String, JsError> {
        Ok(panel::module_file(&mut self.view, iri, method.to_rust()?, extension, &budget())?)
    }

    /// The components by size.
    #[wasm_bindgen(js_name = moduleComponents)]
    pub fn module_components(&mut self, choice: Ts<ComponentsChoice>) -> Answer<ComponentsView> {
        answer(panel::components(&mut self.view, choice.to_rust()?, &budget())?)
    }

    /// One component as a file.
    #[wasm_bindgen(js_name = moduleComponentFile)]
    pub fn module_component_file(
        &mut self,
        choice: Ts<ComponentsChoice>,
        position: usize,
        extension: &str,
    ) -> Result<String, JsError> {
        Ok(panel::component_file(&mut self.view, choice.to_rust()?, position, extension, &budget())?)
    }

    /// In a worker that holds one component: its hierarchy, as the IRIs of subclass and superclass in turn.
    #[wasm_bindgen(js_name = moduleSubsumptions)]
    pub fn module_subsumptions(&self) -> Result<Vec<String>, JsError> {
        Ok(panel::subsumptions(&self.view, &budget())?)
    }

    /// Joins the hierarchies of the components.
    #[wasm_bindgen(js_name = moduleJoin)]
    pub fn module_join(&self, iris: Vec<String>, is_classified: bool) -> Answer<JoinedHierarchy> {
        answer(panel::join(&self.view, &iris, is_classified, &budget())?)
    }
}
