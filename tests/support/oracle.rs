//! Slow and simple ways to the right answer.
#![allow(unused_imports, reason = "each test binary uses its own part")]

pub use super::small_model::has_small_model;
pub use super::type_elimination::TypeElimination;
