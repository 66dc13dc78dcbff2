//! The SROIQ(D) tableau.
