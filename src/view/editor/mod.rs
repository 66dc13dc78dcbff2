//! The editor view.
