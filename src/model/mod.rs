//! Finite interpretations and their evaluation.
