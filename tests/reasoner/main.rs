//! The reasoner as a whole, and the parts that only it uses.
#![cfg(not(target_arch = "wasm32"))]

#[path = "../support/mod.rs"]
mod support;

mod check;
mod entailment;
mod hierarchy;
mod oracles;
mod services;
mod taxonomy;
