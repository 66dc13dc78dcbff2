//! Tree decompositions, the three constructions, the admissibility checker and the literal calculus.
#![cfg(not(target_arch = "wasm32"))]

mod elimination;
