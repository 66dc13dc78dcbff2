//! The lesson view, for JavaScript.
