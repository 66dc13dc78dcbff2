//! Prints triples as RDF/XML.

use std::io::{self, Write};

use super::{Forest, Name, Text, Tree};
use crate::syntax::rdf::word::Word;
use crate::syntax::{Escaped, Prefixes};

/// Deeper elements are indented no further, so that the size of the file stays linear.
const MAX_INDENT: usize = 20;

pub(super) fn write(forest: &Forest<'_>, prefixes: &Prefixes, out: &mut impl Write) -> io::Result<()> {
    write!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF")?;
    for (name, namespace) in prefixes.iter() {
        write!(out, "\n    xmlns{}{name}=\"{}\"", if name.is_empty() { "" } else { ":" }, Escaped(namespace))?;
    }
    writeln!(out, ">")?;
    let mut printer = Printer { forest, prefixes, out };
    for (subject, properties) in forest.subjects() {
        printer.node(subject, properties, 1)?;
        writeln!(printer.out)?;
    }
    writeln!(out, "</rdf:RDF>")
}

struct Printer<'p, 'a, W> {
    forest: &'p Forest<'a>,
    prefixes: &'p Prefixes,
    out: &'p mut W,
}

impl<'a, W: Write> Printer<'_, 'a, W> {
    fn new_line(&mut self, depth: usize) -> io::Result<()> {
        write!(self.out, "\n{:1$}", "", depth.min(MAX_INDENT) * 2)
    }

    /// Starts a start tag, and gives the element's name.
    fn open(&mut self, name: Name<'a>, depth: usize) -> io::Result<String> {
        let iri = self.forest.spell(name).unwrap_or_default();
        let is_start = |c: char| c.is_alphabetic() && c > 'º' || c.is_ascii_alphabetic() || c == '_';
        let tail = iri.trim_end_matches(|c: char| is_start(c) || c.is_ascii_digit() || c == '-' || c == '.').len();
        let Some(start) = iri[tail..].find(is_start) else {
            let message = format!("RDF/XML cannot write the property <{iri}>, which ends in no XML name; use Turtle");
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        };
        let (namespace, local) = iri.split_at(tail + start);
        self.new_line(depth)?;
        let prefix = self.prefixes.name_of(namespace).filter(|it| !it.is_empty());
        let element = prefix.map_or(local.to_owned(), |prefix| format!("{prefix}:{local}"));
        write!(self.out, "<{element}")?;
        if prefix.is_none() {
            write!(self.out, " xmlns=\"{}\"", Escaped(namespace))?;
        }
        Ok(element)
    }

    fn close(&mut self, element: &str, depth: usize) -> io::Result<()> {
        self.new_line(depth)?;
        write!(self.out, "</{element}>")
    }

    fn reference(&mut self, attribute: &str, name: Name<'a>) -> io::Result<()> {
        match self.forest.spell(name) {
            Ok(iri) => write!(self.out, " rdf:{attribute}=\"{}\"", Escaped(&iri)),
            Err(label) => write!(self.out, " rdf:nodeID=\"{label}\""),
        }
    }

    fn node(&mut self, subject: Option<Name<'a>>, all: &[(Name<'a>, Tree<'a>)], depth: usize) -> io::Result<()> {
        let (kind, properties) = match all {
            [(Name::Word(Word::Type), Tree::Name(kind @ Name::Word(_))), rest @ ..] => (*kind, rest),
            _ => (Name::Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#Description"), all),
        };
        let element = self.open(kind, depth)?;
        subject.into_iter().try_for_each(|name| self.reference("about", name))?;
        if properties.is_empty() {
            return self.out.write_all(b"/>");
        }
        self.out.write_all(b">")?;
        for (predicate, object) in properties {
            self.property(*predicate, object, depth + 1)?;
        }
        self.close(&element, depth)
    }

    fn property(&mut self, predicate: Name<'a>, object: &Tree<'a>, depth: usize) -> io::Result<()> {
        let element = self.open(predicate, depth)?;
        match object {
            Tree::Name(name) => return self.resource(*name),
            Tree::Literal(text) => return self.literal(text, &element),
            Tree::List(members) if members.is_empty() => return self.resource(Name::Word(Word::Nil)),
            Tree::List(members) if members.iter().any(|it| matches!(it, Tree::Literal(_))) => {
                self.cells(members, depth)
            }
            Tree::List(members) => self.collection(members, depth),
            Tree::Blank(properties) => self.out.write_all(b">").and_then(|()| self.node(None, properties, depth + 1)),
        }?;
        self.close(&element, depth)
    }

    fn resource(&mut self, name: Name<'a>) -> io::Result<()> {
        self.reference("resource", name)?;
        self.out.write_all(b"/>")
    }

    fn literal(&mut self, text: &Text<'a>, element: &str) -> io::Result<()> {
        for (attribute, value) in [("xml:lang", text.language), ("rdf:datatype", text.datatype)] {
            value.into_iter().try_for_each(|value| write!(self.out, " {attribute}=\"{}\"", Escaped(value)))?;
        }
        write!(self.out, ">{}</{element}>", Escaped(&text.lexical))
    }

    fn collection(&mut self, members: &[Tree<'a>], depth: usize) -> io::Result<()> {
        self.out.write_all(b" rdf:parseType=\"Collection\">")?;
        for member in members {
            match member {
                Tree::Name(name) => self.node(Some(*name), &[], depth + 1)?,
                Tree::Blank(properties) => self.node(None, properties, depth + 1)?,
                Tree::Literal(_) | Tree::List(_) => unreachable!("no list holds a list, and literals go in cells"),
            }
        }
        Ok(())
    }

    /// A collection cannot hold literals, so their list is spelt out.
    fn cells(&mut self, members: &[Tree<'a>], depth: usize) -> io::Result<()> {
        for member in members {
            self.out.write_all(b" rdf:parseType=\"Resource\">")?;
            self.property(Name::Word(Word::First), member, depth + 1)?;
            self.open(Name::Word(Word::Rest), depth + 1)?;
        }
        self.resource(Name::Word(Word::Nil))?;
        (1..members.len()).try_for_each(|_| self.close("rdf:rest", depth + 1))
    }
}
