//! The rules R1–R5, applied as they are written, on a given decomposition.
