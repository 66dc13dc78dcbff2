//! The tableau view.
