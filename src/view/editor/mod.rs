//! What an editor asks while someone types: what is wrong with the text, and which names fit.

use serde::{Deserialize, Serialize};

use super::session::{Named, Session};
use crate::notation::{self, Unknown, kind_name};
use crate::ontology::Entity;

const MOST_COMPLETIONS: usize = 40;

/// What a text is meant to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Grammar {
    /// The typed axioms of the ontology, which may bring new names.
    Ontology,
    /// Axioms that are asked about.
    Axioms,
    /// A class expression.
    Concept,
    /// A class expression or axioms.
    Either,
}

/// What is wrong with a text. Its ends count UTF-16 units, as JavaScript does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Mistake {
    pub from: usize,
    pub to: usize,
    pub message: String,
}

/// A name that could be meant.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct NameSuggestion {
    pub entity: Named,
    /// In words: `object property`.
    pub kind: String,
}

/// The first mistake in a text. The session learns no name from it.
pub fn check(session: &Session, text: &str, grammar: Grammar) -> Option<Mistake> {
    let (terms, names) = (&session.ontology().terms, session.names());
    let as_axioms = |unknown| notation::parse_document(text, terms, names, unknown).err();
    let as_concept = |unknown| notation::check_concept(text, terms, names, unknown).err();
    let error = match grammar {
        _ if text.trim().is_empty() => None,
        Grammar::Ontology => session.check_axioms(text).err(),
        Grammar::Axioms => as_axioms(session.unknown()),
        Grammar::Concept => as_concept(session.unknown()),
        // The reading that gets further, unknown names aside, is more likely the one that was meant.
        Grammar::Either => as_axioms(session.unknown()).zip(as_concept(session.unknown())).map(|(axioms, concept)| {
            let reach = |error: Option<notation::Error>| error.map_or(usize::MAX, |error| error.span.start);
            if reach(as_axioms(Unknown::Add)) > reach(as_concept(Unknown::Add)) { axioms } else { concept }
        }),
    }?;
    let units = |bytes: usize| text[..bytes].encode_utf16().count();
    Some(Mistake { from: units(error.span.start), to: units(error.span.end), message: error.cause })
}

/// The ontology's names that hold the start of a word, the likeliest first.
pub fn complete(session: &Session, start: &str) -> Vec<NameSuggestion> {
    let found = session.names().complete(&session.ontology().terms, start, MOST_COMPLETIONS).into_iter();
    let suggest =
        |entity: Entity| NameSuggestion { entity: session.named(entity), kind: kind_name(entity.kind()).to_owned() };
    found.filter(|&entity| session.has(entity)).map(suggest).collect()
}
