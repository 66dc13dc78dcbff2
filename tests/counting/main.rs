//! Algebraic counting: the solver against brute force, and the tableau that uses it against the one that merges.
#![cfg(not(target_arch = "wasm32"))]

#[path = "../support/mod.rs"]
mod support;

mod cases;
mod random;
mod solver;
mod view;
