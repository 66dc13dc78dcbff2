//! An ontology as a file for the page to save, and what can go wrong on the way to an answer.

use std::io;

use crate::budget::Stopped;
use crate::notation;
use crate::ontology::Ontology;
use crate::reasoner::Undecided;
use crate::syntax;

/// Why the page gets no answer. The message is for the user.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs)]
pub enum ViewError {
    #[error(transparent)]
    Notation(#[from] notation::Error),
    #[error(transparent)]
    Lookup(#[from] notation::LookupError),
    #[error(transparent)]
    Stopped(#[from] Stopped),
    #[error(transparent)]
    Undecided(#[from] Undecided),
    #[error(transparent)]
    Writing(#[from] io::Error),
    #[error("{0}")]
    Refused(&'static str),
}

/// The ontology in the syntax with this extension.
pub fn write_as(ontology: &Ontology, extension: &str) -> Result<String, ViewError> {
    let mut bytes = Vec::new();
    syntax::write(ontology, extension.parse().map_err(io::Error::other::<String>)?, &mut bytes)?;
    Ok(String::from_utf8(bytes).map_err(io::Error::other)?)
}
