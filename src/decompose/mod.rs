//! Decompositions of an ontology: graphs of small sets of names, within which the calculus may stay.

pub mod elimination;
