//! The hierarchies, the individuals, and queries by class expression.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::hierarchy::{
    self, Additions, EntityDetails, Findings, Hierarchy, HierarchyGraph, HierarchyKind, TreeRequest, TreeReveal,
    TreeRows,
};

#[wasm_bindgen]
impl Session {
    /// Some rows of a tree.
    #[wasm_bindgen(js_name = hierarchyRows)]
    pub fn hierarchy_rows(&mut self, request: Ts<TreeRequest>, offset: usize, count: usize) -> Answer<TreeRows> {
        answer(hierarchy::rows(&mut self.view, &request.to_rust()?, offset, count, &budget()))
    }

    /// Where an entity is in a tree.
    #[wasm_bindgen(js_name = hierarchyReveal)]
    pub fn hierarchy_reveal(
        &mut self,
        request: Ts<TreeRequest>,
        name: &str,
    ) -> Result<Option<Ts<TreeReveal>>, JsError> {
        hierarchy::reveal(&mut self.view, &request.to_rust()?, name, &budget()).map(answer).transpose()
    }

    /// The surroundings of an entity, for a picture.
    #[wasm_bindgen(js_name = hierarchyGraph)]
    pub fn hierarchy_graph(&mut self, of: Ts<Hierarchy>, name: &str, widenings: usize) -> Answer<HierarchyGraph> {
        answer(hierarchy::graph(&mut self.view, of.to_rust()?, name, widenings, &budget()))
    }

    /// Some of what reasoning added to a hierarchy.
    #[wasm_bindgen(js_name = hierarchyAdditions)]
    pub fn hierarchy_additions(&mut self, kind: Ts<HierarchyKind>, offset: usize, count: usize) -> Answer<Additions> {
        answer(hierarchy::additions(&mut self.view, kind.to_rust()?, offset, count, &budget()))
    }

    /// The annotations, axioms and neighbours of an entity, if there is one of that name.
    #[wasm_bindgen(js_name = hierarchyDetails)]
    pub fn hierarchy_details(&mut self, of: Ts<Hierarchy>, name: &str) -> Result<Option<Ts<EntityDetails>>, JsError> {
        hierarchy::details(&mut self.view, of.to_rust()?, name, &budget()).map(answer).transpose()
    }

    /// The instances of a class.
    #[wasm_bindgen(js_name = hierarchyInstances)]
    pub fn hierarchy_instances(&mut self, class_name: &str, inferred: bool) -> Answer<Findings> {
        answer(hierarchy::instances(&mut self.view, class_name, inferred, &budget())?)
    }

    /// The types, equals and property values of an individual.
    #[wasm_bindgen(js_name = hierarchyFacts)]
    pub fn hierarchy_facts(&self, individual: &str, inferred: bool) -> Answer<Findings> {
        answer(hierarchy::facts(&self.view, individual, inferred, &budget())?)
    }

    /// What lies above, below and in a class expression.
    #[wasm_bindgen(js_name = hierarchyQuery)]
    pub fn hierarchy_query(&mut self, expression: &str) -> Answer<Findings> {
        answer(hierarchy::query(&mut self.view, expression, &budget())?)
    }
}
