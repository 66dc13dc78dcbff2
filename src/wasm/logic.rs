//! The logic view, for JavaScript.
