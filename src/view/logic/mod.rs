//! The logic view.
