//! The files view, for JavaScript.
