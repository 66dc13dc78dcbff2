//! The normal form view, for JavaScript.
