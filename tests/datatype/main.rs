//! The datatype map against its specifications, and the checker against brute force.
#![cfg(not(target_arch = "wasm32"))]

#[path = "../support/mod.rs"]
mod support;

mod checker;
mod map;
