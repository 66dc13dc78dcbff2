//! Decompositions and their width.
