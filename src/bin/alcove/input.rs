//! Reads the files that a command names.

use std::path::{Path, PathBuf};

use alcove::budget::Budget;
use alcove::ontology::Ontology;
use alcove::syntax::{self, Cause, Error, File, Loaded, ReadOptions};

fn read(path: &Path) -> Result<File, Error> {
    let name = path.display().to_string();
    let bytes =
        std::fs::read(path).map_err(|error| Error::from(Cause::Unreadable(error.to_string())).in_file(&name))?;
    Ok(File::new(name, bytes))
}

pub fn load(paths: &[PathBuf], options: &ReadOptions, _fetch: bool, budget: &Budget) -> Result<Loaded, Error> {
    syntax::load(paths.iter().map(|it| read(it)).collect::<Result<_, _>>()?, options, &mut |_| Ok(None), budget)
}

pub fn load_conclusion(premise: &Ontology, path: &Path, budget: &Budget) -> Result<Loaded, Error> {
    syntax::load_conclusion(premise, vec![read(path)?], &ReadOptions::default(), &mut |_| Ok(None), budget)
}
