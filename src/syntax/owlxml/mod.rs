//! OWL/XML. A scanner turns XML into steps, which are then interned in order, so that the two can run side by side.

#[cfg(feature = "threads")]
mod parallel;
mod read;
mod scan;
mod write;

pub(super) use read::read;
pub(super) use write::write;
