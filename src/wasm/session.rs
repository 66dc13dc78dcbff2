//! The session view, for JavaScript.
