//! The decomposition view, for JavaScript.
