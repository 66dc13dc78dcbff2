//! The hierarchy view, for JavaScript.
