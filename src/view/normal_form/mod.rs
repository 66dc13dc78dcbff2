//! The normal form view.
