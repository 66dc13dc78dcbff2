//! The explanation view.
