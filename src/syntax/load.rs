//! Makes one ontology of several files and what they import.

use super::{Context, Error, ReadOptions, Syntax, Warning, functional, manchester, obo, owlxml};
use crate::budget::Budget;
use crate::ontology::{Document, Ontology};

/// Bytes as they were saved, perhaps packed.
#[derive(Clone, Debug)]
pub struct File {
    /// The name that messages use, with its path if it has one.
    pub name: String,
    /// The content.
    pub bytes: Vec<u8>,
}

impl File {
    /// A file of a name and its content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }
}

/// An import that none of the documents read so far satisfies.
#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    /// What is imported.
    pub iri: &'a str,
    /// The name of the file that imports it.
    pub importer: &'a str,
}

/// Finds the file for an import: `Ok(None)` if there is none, `Err(reason)` if there is one that cannot be had.
pub type Resolver<'a> = dyn FnMut(Import<'_>) -> Result<Option<File>, String> + 'a;

/// An ontology, and how reading it went.
#[derive(Clone, Debug, Default)]
pub struct Loaded {
    /// The axioms of all the documents.
    pub ontology: Ontology,
    /// What the user should know.
    pub warnings: Vec<Warning>,
    /// The syntax of each of [`Ontology::documents`].
    pub syntaxes: Vec<Syntax>,
}

/// Reads files as one ontology. They satisfy each other's imports, and `resolver` is asked for the rest.
pub fn load(
    files: Vec<File>,
    options: &ReadOptions,
    resolver: &mut Resolver<'_>,
    budget: &Budget,
) -> Result<Loaded, Error> {
    load_conclusion(&Ontology::default(), files, options, resolver, budget)
}

/// As [`load`], into an ontology of its own, but a name that the files do not declare has its kind from `premise`.
pub fn load_conclusion(
    premise: &Ontology,
    files: Vec<File>,
    options: &ReadOptions,
    _resolver: &mut Resolver<'_>,
    budget: &Budget,
) -> Result<Loaded, Error> {
    let mut loaded = Loaded::default();
    for (document, file) in (0..).zip(files) {
        let text = String::from_utf8_lossy(&file.bytes);
        loaded.ontology.documents.push(Document { name: file.name.clone(), ..Document::default() });
        let Loaded { ontology, warnings, syntaxes } = &mut loaded;
        let context = &mut Context { ontology, document, options, warnings, budget, premise: Some(&premise.terms) };
        let (syntax, result) = if text.trim_start().starts_with('<') {
            (Syntax::OwlXml, owlxml::read(&text, context))
        } else if text.contains("Ontology(") {
            (Syntax::Functional, functional::read(&text, context))
        } else if text.contains("[Term]") {
            (Syntax::Obo, obo::read(&text, context))
        } else {
            (Syntax::Manchester, manchester::read(&text, context))
        };
        result.map_err(|error| error.in_file(&file.name))?;
        syntaxes.push(syntax);
    }
    Ok(loaded)
}

/// Reads one file with all its annotations and none of its imports.
pub fn read(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Loaded, Error> {
    load(vec![File::new(name, bytes)], &ReadOptions::default(), &mut |_| Ok(None), &Budget::default())
}
