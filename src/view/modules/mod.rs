//! The modules view.
