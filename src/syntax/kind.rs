//! The syntaxes, and what they are called.

use std::fmt;
use std::str::FromStr;

/// A way to write an ontology down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Syntax {
    RdfXml,
    Turtle,
    NTriples,
    OwlXml,
    Functional,
    Manchester,
    /// OBO 1.4, by its mapping to OWL.
    Obo,
    /// Description logic notation, such as `A ⊑ ∃r.B`.
    Notation,
}

impl Syntax {
    /// Every syntax that can be read.
    pub const ALL: [Self; 8] = [
        Self::RdfXml,
        Self::Turtle,
        Self::NTriples,
        Self::OwlXml,
        Self::Functional,
        Self::Manchester,
        Self::Obo,
        Self::Notation,
    ];

    /// Those that can be written too.
    pub const WRITABLE: [Self; 6] =
        [Self::RdfXml, Self::Turtle, Self::NTriples, Self::OwlXml, Self::Functional, Self::Manchester];

    /// The name for people, the usual extension, and other words for it.
    const fn words(self) -> (&'static str, &'static str, &'static [&'static str]) {
        match self {
            Self::RdfXml => ("RDF/XML", "rdf", &["rdfxml", "owl"]),
            Self::Turtle => ("Turtle", "ttl", &["turtle"]),
            Self::NTriples => ("N-Triples", "nt", &["ntriples"]),
            Self::OwlXml => ("OWL/XML", "owx", &["owlxml"]),
            Self::Functional => ("OWL functional syntax", "ofn", &["functional"]),
            Self::Manchester => ("Manchester syntax", "omn", &["manchester"]),
            Self::Obo => ("OBO", "obo", &[]),
            Self::Notation => ("DL notation", "dl", &["notation"]),
        }
    }

    /// The name for people: `RDF/XML`.
    pub const fn name(self) -> &'static str {
        self.words().0
    }

    /// The usual file extension, without the dot: `rdf`.
    pub const fn extension(self) -> &'static str {
        self.words().1
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

impl FromStr for Syntax {
    type Err = String;

    /// Takes an extension or a name, whatever its case and punctuation.
    fn from_str(text: &str) -> Result<Self, String> {
        let word = text.to_ascii_lowercase().replace(['/', '-', '_', '.'], "");
        let is_it = |syntax: &Self| syntax.extension() == word || syntax.words().2.contains(&word.as_str());
        Self::ALL.into_iter().find(is_it).ok_or_else(|| {
            format!("no syntax is called `{text}`; try one of {}", Self::WRITABLE.map(Self::extension).join(", "))
        })
    }
}
