//! OWL functional syntax.

mod namespaces;
mod read;
pub(super) mod structure;
mod write;

pub(super) use namespaces::Namespaces;
pub(super) use read::read;
pub(super) use write::{blank_label, bracketed, write};
