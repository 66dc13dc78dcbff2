//! The terms that a module is extracted for, as users write them.

use crate::notation::{LookupError, Names};
use crate::ontology::{Entity, EntityKind, Terms};

const OBO: &str = "http://purl.obolibrary.org/obo/";

/// The entity that a label, short name, prefixed name, OBO identifier or IRI means. A class comes before other kinds.
pub fn find_term(terms: &Terms, names: &Names, text: &str) -> Result<Entity, LookupError> {
    let mut text = text.trim().to_owned();
    let mut matches = names.lookup(terms, &text);
    let as_obo = format!("{OBO}{}", text.replacen(':', "_", 1));
    if matches.is_empty() && terms.find_iri(&as_obo).is_some() {
        (matches, text) = (names.lookup(terms, &as_obo), as_obo);
    }
    names.find(terms, &text, matches.iter().map(|entity| entity.kind()).min().unwrap_or(EntityKind::Class))
}

/// Reads a term file as ROBOT takes it: one term a line, and comments from a `#` that starts a word. An error comes
/// with its line.
pub fn read_terms(terms: &Terms, names: &Names, text: &str) -> Result<Vec<Entity>, (usize, LookupError)> {
    let lines = text.trim_start_matches('\u{feff}').lines().zip(1..).map(|(line, number)| {
        let starts_word = |&at: &usize| at == 0 || line[..at].ends_with(char::is_whitespace);
        let end = line.match_indices('#').map(|(at, _)| at).find(starts_word).unwrap_or(line.len());
        (line[..end].trim(), number)
    });
    let listed = lines.filter(|(term, _)| !term.is_empty());
    listed.map(|(term, number)| find_term(terms, names, term).map_err(|error| (number, error))).collect()
}
