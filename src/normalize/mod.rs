//! Clauses from axioms.
