//! Abbreviates IRIs for the writers.

use rustc_hash::FxHashMap;

use crate::ontology::Ontology;
use crate::ontology::vocabulary::STANDARD_PREFIXES;

/// Prefix names that are legal in every syntax, each with one namespace.
#[derive(Clone, Debug, Default)]
pub struct Prefixes {
    pairs: Vec<(String, String)>,
    by_namespace: FxHashMap<String, usize>,
}

impl Prefixes {
    /// The standard prefixes and those of the documents. Where two want one name, the earlier has it.
    pub fn of(ontology: &Ontology) -> Self {
        let mut prefixes = Self::default();
        let declared = ontology.documents.iter().flat_map(|document| &document.header.prefixes);
        for (name, namespace) in STANDARD_PREFIXES.into_iter().chain(declared.map(|it| (&*it.0, &*it.1))) {
            prefixes.add(name, namespace);
        }
        prefixes
    }

    /// Adds a prefix, and says so, unless its name is taken or would not be legal.
    pub fn add(&mut self, name: &str, namespace: &str) -> bool {
        let is_legal = name.is_empty() || (name.starts_with(|c: char| c.is_ascii_alphabetic()) && is_plain(name));
        let is_reserved = name == "xml" || name == "xmlns" || namespace == "http://www.w3.org/XML/1998/namespace";
        if !is_legal || is_reserved || !super::iri::is_absolute(namespace) || self.iter().any(|it| it.0 == name) {
            return false;
        }
        self.by_namespace.entry(namespace.to_owned()).or_insert(self.pairs.len());
        self.pairs.push((name.to_owned(), namespace.to_owned()));
        true
    }

    /// Each name, without its colon, and its namespace.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(name, namespace)| (name.as_str(), namespace.as_str()))
    }

    /// The name that stands for exactly this namespace.
    pub fn name_of(&self, namespace: &str) -> Option<&str> {
        self.by_namespace.get(namespace).map(|&at| self.pairs[at].0.as_str())
    }

    /// A prefix name and a local name that needs no escape in Turtle, functional or Manchester syntax.
    pub fn abbreviate<'a>(&self, iri: &'a str) -> Option<(&str, &'a str)> {
        iri.rmatch_indices(['#', '/', ':', '_']).find_map(|(at, _)| {
            let (namespace, local) = iri.split_at(at + 1);
            Some((self.name_of(namespace)?, local)).filter(|_| is_plain(local))
        })
    }
}

fn is_plain(name: &str) -> bool {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    name.starts_with(is_word) && !name.ends_with('.') && name.chars().all(|c| is_word(c) || c == '-' || c == '.')
}
