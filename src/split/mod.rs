//! Reasoning over an overlap split.
