//! The counting view, for JavaScript.
