//! The lesson view.
