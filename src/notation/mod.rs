//! Axioms and expressions as people type and read them: DL notation and Manchester syntax.
