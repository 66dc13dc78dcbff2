//! The tableau view, for JavaScript.
