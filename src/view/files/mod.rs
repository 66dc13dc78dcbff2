//! The files view.
