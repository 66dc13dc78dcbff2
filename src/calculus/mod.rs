//! The consequence-based calculus.
