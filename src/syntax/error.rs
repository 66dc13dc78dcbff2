//! Why a file could not be read.

use std::fmt;

use super::Lines;
use crate::budget::Stopped;

/// A refusal, with its place. It prints as `file:line:column: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// The name of the file. Readers leave it empty, and the loader fills it in.
    pub file: String,
    /// The line, from 1, or 0 if the whole file is meant.
    pub line: u32,
    /// The column in characters, from 1, or 0 if the whole line is meant.
    pub column: u32,
    /// What is wrong.
    pub cause: Cause,
}

/// What is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Cause {
    /// It breaks the rules of its syntax.
    #[error("{0}")]
    Malformed(String),
    /// It is something else than an ontology in a known syntax: the text says what, and what to do.
    #[error("{0}")]
    NotAnOntology(String),
    /// It is past one of the [`limits`](super::limits).
    #[error("{0}")]
    Limit(String),
    /// Its bytes could not be had.
    #[error("{0}")]
    Unreadable(String),
    /// Nothing: the budget ended.
    #[error(transparent)]
    Stopped(Stopped),
}

impl Error {
    /// Malformed text at a byte offset.
    pub fn at(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::from(Cause::Malformed(message.into())).placed(text, offset)
    }

    /// Malformed text somewhere on a line.
    pub fn on_line(line: u32, message: impl Into<String>) -> Self {
        Self { line, ..Cause::Malformed(message.into()).into() }
    }

    /// The same error, at a byte offset.
    pub fn placed(self, text: &str, offset: usize) -> Self {
        let (line, column) = Lines::new(text).position(offset);
        Self { line, column, ..self }
    }

    /// The same error, in a file.
    pub fn in_file(self, file: &str) -> Self {
        Self { file: file.to_owned(), ..self }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { file: String::new(), line: 0, column: 0, cause }
    }
}

impl From<Stopped> for Error {
    fn from(stopped: Stopped) -> Self {
        Cause::Stopped(stopped).into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.file)?;
        for number in [self.line, self.column].into_iter().take_while(|&number| number > 0) {
            write!(out, ":{number}")?;
        }
        write!(out, ": {}", self.cause)
    }
}

impl std::error::Error for Error {}
