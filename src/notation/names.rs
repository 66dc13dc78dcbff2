//! The names that people use for entities: which one to show, and which entities one may mean.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

use super::keywords;
use super::spelling::{is_word, short_name};
use super::token::number_length;
use crate::ontology::vocabulary::{STANDARD_PREFIXES, is_reserved};
use crate::ontology::{
    AnnotationAxiom, AnnotationProperty, AnnotationValue, Entity, EntityKind, Iri, Literal, Ontology, Terms,
};

/// The labels and prefixes of an ontology. Methods take its terms, which may have grown since.
#[derive(Clone, Debug)]
pub struct Names {
    /// The label to show, by IRI.
    shown: Vec<Option<Literal>>,
    /// Every label, sorted by IRI.
    labels: Vec<(Iri, Literal)>,
    prefixes: Vec<(String, String)>,
    index: OnceLock<Index>,
}

#[derive(Clone, Debug)]
struct Index {
    /// The hash of each label and short name, sorted.
    entries: Vec<(u32, Iri)>,
    /// How many entities of each kind there were. Later ones are few, and are searched one by one.
    counts: [usize; 6],
}

/// An entity that a name may mean. A lower rank is a better match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Match {
    pub rank: u8,
    pub entity: Entity,
}

impl Match {
    /// Every entity with an IRI.
    pub fn all(terms: &Terms, iri: Option<Iri>, rank: u8) -> impl Iterator<Item = Self> {
        EntityKind::ALL.into_iter().filter_map(move |kind| Some(Self { rank, entity: terms.find_entity(kind, iri?)? }))
    }
}

/// A name that means one entity only.
pub(super) enum Spelling<'a> {
    /// A label or short name, which may need quotes.
    Free(Cow<'a, str>),
    /// A prefixed name or `<IRI>`.
    Formal(String),
}

impl<'a> Spelling<'a> {
    fn into_text(self) -> Cow<'a, str> {
        match self {
            Self::Free(text) => text,
            Self::Formal(text) => text.into(),
        }
    }
}

fn hash(text: &str) -> u32 {
    FxBuildHasher.hash_one(text) as u32
}

/// Built-in names and blank nodes are known by their prefix only.
fn is_formal(iri: &str) -> bool {
    iri.starts_with("_:") || iri.starts_with("http://www.w3.org/") && is_reserved(iri)
}

/// How much a label is preferred, lower being better. A foreign label beats only a short name that is a mere number.
fn preference(terms: &Terms, iri: Iri, label: Literal) -> Option<u8> {
    match terms.literal(label).language {
        Some("en") => Some(0),
        None => Some(1),
        Some(language) if language.starts_with("en-") => Some(2),
        Some(_) => (short_name(&terms[iri]).bytes().filter(u8::is_ascii_digit).count() >= 3).then_some(3),
    }
}

impl Default for Names {
    /// No labels, and only the standard prefixes.
    fn default() -> Self {
        let prefixes = STANDARD_PREFIXES.map(|(prefix, namespace)| (prefix.into(), namespace.into())).into();
        Self { shown: Vec::new(), labels: Vec::new(), prefixes, index: OnceLock::new() }
    }
}

impl Names {
    /// Collects labels and prefixes in one pass. The index for looking names up is built on first use.
    pub fn new(ontology: &Ontology) -> Self {
        let terms = &ontology.terms;
        let mut names = Self::default();
        for (prefix, namespace) in ontology.documents.iter().flat_map(|document| &document.header.prefixes) {
            if names.prefixes.iter().all(|(known, _)| known != prefix) {
                names.prefixes.push((prefix.clone(), namespace.clone()));
            }
        }
        for statement in &ontology.annotation_axioms {
            if let AnnotationAxiom::AnnotationAssertion(AnnotationProperty::LABEL, iri, AnnotationValue::Literal(label)) =
                statement.axiom
                && !terms.literal(label).lexical.trim().is_empty()
                && !is_formal(&terms[iri])
            {
                names.labels.push((iri, label));
            }
        }
        names.labels.sort_by_key(|&(iri, _)| iri);
        names.shown.resize(names.labels.last().map_or(0, |(iri, _)| iri.index() + 1), None);
        for labels in names.labels.chunk_by(|a, b| a.0 == b.0) {
            let ranked = labels.iter().filter_map(|&(iri, label)| Some((preference(terms, iri, label)?, label)));
            names.shown[labels[0].0.index()] = ranked.min_by_key(|&(rank, _)| rank).map(|(_, label)| label);
        }
        names
    }

    /// The preferred `rdfs:label` of an entity.
    pub fn label<'a>(&self, terms: &'a Terms, entity: impl Into<Entity>) -> Option<&'a str> {
        self.shown_label(terms, terms.iri_of(entity))
    }

    /// The name to show, without quotes: the label, else the short name. No two IRIs get the same.
    pub fn display<'a>(&self, terms: &'a Terms, entity: impl Into<Entity>) -> Cow<'a, str> {
        self.spelling(terms, terms.iri_of(entity)).into_text()
    }

    /// An IRI as `prefix:name` if a prefix fits, else as `<IRI>`.
    pub fn abbreviate(&self, iri: &str) -> String {
        if iri.strip_prefix("_:").is_some_and(is_word) {
            return iri.to_owned();
        }
        let usable = |prefix: &str| is_word(prefix) && number_length(prefix) == 0 && !keywords::is_heading(prefix);
        let fitting = self.prefixes.iter().filter(|(prefix, _)| usable(prefix)).filter_map(|(prefix, namespace)| {
            iri.strip_prefix(namespace.as_str()).filter(|local| is_word(local)).map(|local| (prefix, local))
        });
        fitting
            .min_by_key(|(_, local)| local.len())
            .map_or_else(|| format!("<{iri}>"), |(p, local)| format!("{p}:{local}"))
    }

    /// The IRI of a prefixed name, or of an OBO identifier such as `GO:0008150`.
    pub(super) fn expand(&self, terms: &Terms, name: &str) -> Option<String> {
        let (prefix, local) = name.split_once(':')?;
        if prefix == "_" {
            return Some(name.to_owned());
        }
        let declared = self.prefixes.iter().find(|(known, _)| known == prefix);
        declared.map(|(_, namespace)| format!("{namespace}{local}")).or_else(|| {
            Some(format!("http://purl.obolibrary.org/obo/{prefix}_{local}")).filter(|iri| terms.find_iri(iri).is_some())
        })
    }

    fn shown_label<'a>(&self, terms: &'a Terms, iri: Iri) -> Option<&'a str> {
        Some(terms.literal((*self.shown.get(iri.index())?)?).lexical.trim())
    }

    fn all_labels<'a>(&self, terms: &'a Terms, iri: Iri) -> impl Iterator<Item = &'a str> {
        let from = &self.labels[self.labels.partition_point(|&(it, _)| it < iri)..];
        from.iter().take_while(move |&&(it, _)| it == iri).map(|&(_, label)| terms.literal(label).lexical.trim())
    }

    pub(super) fn spelling<'a>(&self, terms: &'a Terms, iri: Iri) -> Spelling<'a> {
        let text = &terms[iri];
        if is_formal(text) {
            return Spelling::Formal(self.abbreviate(text));
        }
        let is_unique = |name: &str, rank: u8| {
            let rivals = self.indexed(terms, name).chain(self.later(terms).take(LATER_RIVALS));
            !name.is_empty()
                && rivals.filter(|&it| it != iri).all(|it| self.rank(terms, it, name).is_none_or(|r| r > rank))
        };
        let label = self.shown_label(terms, iri);
        if let Some(label) = label.filter(|label| is_unique(label, 0)) {
            return Spelling::Free(label.into());
        }
        let short = Some(short_name(text)).filter(|short| is_unique(short, 1));
        let unlabelled = short.map_or_else(|| Spelling::Formal(self.abbreviate(text)), Spelling::Free);
        match label {
            Some(label) => Spelling::Free(format!("{label} ({})", unlabelled.into_text()).into()),
            None => unlabelled,
        }
    }

    /// How well a name fits an IRI: as its shown label, as its short name, or as another label.
    fn rank(&self, terms: &Terms, iri: Iri, name: &str) -> Option<u8> {
        if self.shown_label(terms, iri) == Some(name) {
            Some(0)
        } else if short_name(&terms[iri]) == name && !is_formal(&terms[iri]) {
            Some(1)
        } else {
            self.all_labels(terms, iri).any(|label| label == name).then_some(2)
        }
    }

    fn index(&self, terms: &Terms) -> &Index {
        self.index.get_or_init(|| {
            let mut entries = Vec::new();
            for iri in EntityKind::ALL.into_iter().flat_map(|kind| terms.entities(kind)).map(|it| terms.iri_of(it)) {
                entries.push((hash(&short_name(&terms[iri])), iri));
                entries.extend(self.all_labels(terms, iri).map(|label| (hash(label), iri)));
            }
            entries.sort_unstable();
            entries.dedup();
            Index { entries, counts: EntityKind::ALL.map(|kind| terms.count(kind)) }
        })
    }

    fn indexed(&self, terms: &Terms, name: &str) -> impl Iterator<Item = Iri> {
        let (entries, hash, count) = (&self.index(terms).entries, hash(name), terms.iri_count());
        let from = &entries[entries.partition_point(|&(it, _)| it < hash)..];
        // The index may have been built over a copy of the terms that had grown further.
        from.iter().take_while(move |&&(it, _)| it == hash).map(|&(_, iri)| iri).filter(move |iri| iri.index() < count)
    }

    fn later(&self, terms: &Terms) -> impl Iterator<Item = Iri> {
        let counts = self.index(terms).counts;
        let of_kind = move |kind| (counts[kind as usize]..terms.count(kind)).map(move |n| Entity::new(kind, n as u32));
        EntityKind::ALL.into_iter().flat_map(of_kind).map(|entity| terms.iri_of(entity))
    }

    /// The entities that a label or short name may mean, the best first.
    pub(super) fn matches(&self, terms: &Terms, name: &str) -> Vec<Match> {
        let mut matches = self.direct_matches(terms, name);
        if matches.is_empty()
            && let Some(open) = name.strip_suffix(')')
        {
            // `label (short name)`, as shown when two labels collide.
            for (label, inner) in open.match_indices(" (").map(|(at, _)| (&open[..at], &open[at + 2..])) {
                let formal = inner.strip_prefix('<').and_then(|it| it.strip_suffix('>')).map(str::to_owned);
                let formal = formal.or_else(|| self.expand(terms, inner)).and_then(|iri| terms.find_iri(&iri));
                let candidates = self.direct_matches(terms, inner).into_iter().chain(Match::all(terms, formal, 0));
                matches.extend(candidates.filter(|it| self.label(terms, it.entity) == Some(label)));
            }
        }
        matches.sort_unstable();
        matches.dedup();
        matches
    }

    fn direct_matches(&self, terms: &Terms, name: &str) -> Vec<Match> {
        let iris = self.indexed(terms, name).chain(self.later(terms));
        let ranked = iris.filter_map(|iri| Some((iri, self.rank(terms, iri, name)?)));
        ranked.flat_map(|(iri, rank)| Match::all(terms, Some(iri), rank)).collect()
    }
}

/// How many entities newer than the index are checked for a clash of names, so that showing a name stays cheap.
const LATER_RIVALS: usize = 64;
