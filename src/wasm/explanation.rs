//! The explanation view, for JavaScript.
