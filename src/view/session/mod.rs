//! The session view.
