//! The order in which the engines run.
