//! The consequence-based calculus.

pub mod literal;
