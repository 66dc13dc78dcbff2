//! The split view.
