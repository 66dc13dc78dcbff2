//! The editor view, for JavaScript.
