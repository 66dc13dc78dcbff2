//! The decomposition view.
