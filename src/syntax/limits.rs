//! How much a file may ask for. Each limit lies well above the largest ontologies in use.

use super::{Cause, Error};
pub use crate::ontology::{MAX_CARDINALITY, MAX_DEPTH};

/// The most bytes in a file, as given and once unpacked. A browser's memory holds less than a native program's.
pub const MAX_BYTES: usize = if usize::BITS > 32 { 2_000_000_000 } else { 1_000_000_000 };

/// The most files in a zip archive, and the most documents in one ontology.
pub const MAX_FILES: usize = 10_000;

/// The most archives around one file.
pub const MAX_WRAPPINGS: usize = 3;

/// The most bytes in all the XML entities of a file together, once each is expanded.
pub const MAX_ENTITY_BYTES: usize = 1_000_000;

/// XML entities may make a file this many times as long, beyond [`MAX_ENTITY_BYTES`].
pub const MAX_ENTITY_GROWTH: usize = 20;

/// The most subexpressions in an axiom of an RDF graph, counting a shared blank node at each use.
pub const MAX_PARTS: u64 = 10_000_000;

/// The refusal of an expression that nests deeper than [`MAX_DEPTH`].
pub fn too_deep() -> Error {
    Cause::Limit(format!("expressions are nested more than {MAX_DEPTH} deep")).into()
}

/// The refusal of a file that is longer than [`MAX_BYTES`].
pub fn too_large() -> Error {
    Cause::Limit(format!("the file holds more than the limit of {} MB", MAX_BYTES / 1_000_000)).into()
}
