//! The hierarchy view.
