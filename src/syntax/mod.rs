//! Reads and writes OWL in every syntax.
