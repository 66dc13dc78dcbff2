//! Alcove is an OWL 2 DL reasoner that shows its work.

pub mod budget;
pub mod calculus;
pub mod counting;
pub mod datatype;
pub mod decompose;
pub mod explain;
pub mod model;
pub mod module;
pub mod normalize;
pub mod notation;
pub mod ontology;
pub mod profile;
pub mod reasoner;
pub mod roles;
pub mod split;
pub mod syntax;
pub mod tableau;
pub mod taxonomy;
pub mod view;
#[cfg(target_arch = "wasm32")]
pub mod wasm;
