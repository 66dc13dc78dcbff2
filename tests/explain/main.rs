//! Justifications, proofs, roots, repairs and counter-models.
#![cfg(not(target_arch = "wasm32"))]

mod examples;
mod properties;
#[path = "../support/mod.rs"]
mod support;
