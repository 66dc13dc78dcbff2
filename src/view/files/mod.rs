//! Files in and out: reading what was dropped, and writing the ontology with or without what follows from it.

use crate::budget::Budget;
use crate::syntax::{self, File, Import, Keep, Loaded, ReadOptions};

/// The files that a user has handed over.
#[derive(Clone, Debug, Default)]
pub struct Files {
    main: Vec<File>,
    /// Those that were supplied for an import, by its IRI.
    imports: Vec<(String, File)>,
}

/// Above this many bytes, reading keeps no annotations but labels. They are most of a large file.
const FULLY_KEPT: usize = 8 << 20;

impl Files {
    /// Adds a file, perhaps as the answer to an import, whatever the file calls itself.
    pub fn add(&mut self, file: File, satisfies: Option<String>) {
        match satisfies {
            Some(iri) => self.imports.push((iri, file)),
            None => self.main.push(file),
        }
    }

    /// Reads them as one ontology, to be shown.
    pub fn read(self, budget: &Budget) -> Result<Loaded, syntax::Error> {
        let files = self.main.iter().chain(self.imports.iter().map(|(_, file)| file));
        let size: usize = files.map(|file| file.bytes.len()).sum();
        self.read_keeping(if size > FULLY_KEPT { Keep::Labels } else { Keep::All }, budget)
    }

    fn read_keeping(self, annotations: Keep, budget: &Budget) -> Result<Loaded, syntax::Error> {
        let Self { main, mut imports } = self;
        if main.is_empty() {
            return Ok(Loaded::default());
        }
        let mut resolve = |import: Import<'_>| {
            Ok(imports.iter().position(|(iri, _)| iri == import.iri).map(|at| imports.swap_remove(at).1))
        };
        syntax::load(main, &ReadOptions { annotations, ..ReadOptions::default() }, &mut resolve, budget)
    }
}
