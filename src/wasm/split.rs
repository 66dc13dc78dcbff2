//! The split view, for JavaScript.
