//! The counting view.
