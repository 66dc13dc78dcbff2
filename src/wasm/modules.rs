//! The modules view, for JavaScript.
