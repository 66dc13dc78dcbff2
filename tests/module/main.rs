//! Modules and components give the same answers as the whole.
#![cfg(not(target_arch = "wasm32"))]

mod examples;
mod preservation;
#[path = "../support/mod.rs"]
mod support;
