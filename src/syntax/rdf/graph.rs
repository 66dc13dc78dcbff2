//! The triples of one document, in the order of its text, indexed by subject.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::word::Word;
use crate::ontology::vocabulary::STANDARD_PREFIXES;
use crate::ontology::{Iri, Terms};

const END: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Word(Word),
    Iri(Iri),
    /// Even: twice the position in `labels`. Odd: a node that has no label.
    Blank(u32),
    /// A position in `literals`.
    Literal(u32),
}

impl Node {
    pub fn is_blank(self) -> bool {
        matches!(self, Self::Blank(_))
    }

    pub fn is_literal(self) -> bool {
        matches!(self, Self::Literal(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triple {
    pub subject: Node,
    pub predicate: Node,
    pub object: Node,
}

/// A literal. It joins the ontology's terms only if an axiom that is kept needs it.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Text {
    pub lexical: Box<str>,
    pub language: Box<str>,
    pub datatype: Option<Iri>,
}

#[derive(Default)]
pub struct Graph {
    pub triples: Vec<Triple>,
    pub lines: Vec<u32>,
    pub literals: IndexSet<Text, FxBuildHasher>,
    pub labels: IndexSet<Box<str>, FxBuildHasher>,
    /// The subject of the ontology's header.
    pub ontology: Option<Node>,
    /// For each blank node and IRI, the first triple about it, and for each triple the next one.
    first: Vec<u32>,
    next: Vec<u32>,
}

fn slot(node: Node) -> Option<usize> {
    match node {
        Node::Iri(iri) => Some(iri.index() * 2),
        Node::Blank(number) => Some(number as usize * 2 + 1),
        Node::Word(_) | Node::Literal(_) => None,
    }
}

impl Graph {
    /// Drops repeated triples and links the rest by subject. Call it once all are there.
    pub fn index(&mut self) {
        self.link();
        let mut is_repeated = vec![false; self.triples.len()];
        let mut group = Vec::new();
        for &first in &self.first {
            group.clear();
            group.extend(self.chain(first).map(|at| (key(self.triples[at]), at)));
            group.sort_unstable();
            group.windows(2).filter(|pair| pair[0].0 == pair[1].0).for_each(|pair| is_repeated[pair[1].1] = true);
        }
        if is_repeated.contains(&true) {
            let (mut triples, mut lines) = (is_repeated.iter(), is_repeated.iter());
            self.triples.retain(|_| triples.next() == Some(&false));
            self.lines.retain(|_| lines.next() == Some(&false));
            self.link();
        }
    }

    fn link(&mut self) {
        let slots = self.triples.iter().filter_map(|triple| slot(triple.subject)).max().map_or(0, |last| last + 1);
        self.first = vec![END; slots];
        self.next = vec![END; self.triples.len()];
        for (at, triple) in self.triples.iter().enumerate().rev() {
            if let Some(slot) = slot(triple.subject) {
                self.next[at] = std::mem::replace(&mut self.first[slot], at as u32);
            }
        }
    }

    fn chain(&self, first: u32) -> impl Iterator<Item = usize> {
        let some = |at: u32| (at != END).then_some(at as usize);
        std::iter::successors(some(first), move |&at| some(self.next[at]))
    }

    /// The triples with this subject, each with its position.
    pub fn about(&self, subject: Node) -> impl Iterator<Item = (usize, Triple)> {
        let first = slot(subject).and_then(|slot| self.first.get(slot)).copied().unwrap_or(END);
        self.chain(first).map(|at| (at, self.triples[at]))
    }

    /// The position and object of the first triple with this subject and predicate.
    pub fn find(&self, subject: Node, predicate: Word) -> Option<(usize, Node)> {
        self.about(subject).find(|it| it.1.predicate == Node::Word(predicate)).map(|(at, triple)| (at, triple.object))
    }

    pub fn object(&self, subject: Node, predicate: Word) -> Option<Node> {
        Some(self.find(subject, predicate)?.1)
    }

    /// The types of a node that are words.
    pub fn types(&self, subject: Node) -> impl Iterator<Item = Word> {
        self.about(subject).filter_map(|(_, triple)| match (triple.predicate, triple.object) {
            (Node::Word(Word::Type), Node::Word(word)) => Some(word),
            _ => None,
        })
    }

    /// The members of a list, as far as it is well formed. A cyclic one is cut off.
    pub fn members(&self, list: Node) -> impl Iterator<Item = Node> {
        let cells = std::iter::successors(Some(list), |&cell| self.object(cell, Word::Rest));
        cells.take(self.triples.len()).map_while(|cell| self.object(cell, Word::First))
    }

    /// A triple as in Turtle, for a message.
    pub fn show(&self, triple: Triple, terms: &Terms) -> String {
        let show = |node| match node {
            Node::Word(word) => show_iri(&word.iri()),
            Node::Iri(iri) => show_iri(&terms[iri]),
            Node::Blank(_) => "[…]".to_owned(),
            Node::Literal(at) => {
                format!("{:?}", self.literals[at as usize].lexical.chars().take(40).collect::<String>())
            }
        };
        [triple.subject, triple.predicate, triple.object].map(show).join(" ")
    }
}

/// A number that tells apart the triples about one subject.
fn key(triple: Triple) -> [u64; 2] {
    [triple.predicate, triple.object].map(|node| match node {
        Node::Word(word) => word as u64,
        Node::Iri(iri) => 1 << 32 | u64::from(iri.0),
        Node::Blank(number) => 2 << 32 | u64::from(number),
        Node::Literal(number) => 3 << 32 | u64::from(number),
    })
}

fn show_iri(iri: &str) -> String {
    let short = |(name, namespace)| Some(format!("{name}:{}", iri.strip_prefix(namespace)?));
    STANDARD_PREFIXES.into_iter().find_map(short).unwrap_or_else(|| format!("<{iri}>"))
}
