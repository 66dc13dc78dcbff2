//! Prints triples one to a line.

use std::collections::VecDeque;
use std::io::{self, Write};

use super::turtle::Printer;
use super::{Forest, Name, Tree};
use crate::syntax::Prefixes;
use crate::syntax::rdf::word::Word;

/// What is still to be said about a blank node that has been mentioned.
enum Pending<'t, 'a> {
    Properties(&'t [(Name<'a>, Tree<'a>)]),
    Cell(&'t Tree<'a>, &'t [Tree<'a>]),
}

struct Flattener<'p, 'a, W> {
    printer: Printer<'p, 'a, W>,
    labels: u32,
    queue: VecDeque<(Name<'a>, Pending<'p, 'a>)>,
}

pub(super) fn write(forest: &Forest<'_>, out: &mut impl Write) -> io::Result<()> {
    let printer = Printer { forest, prefixes: &Prefixes::default(), out };
    let mut flattener = Flattener { printer, labels: forest.shared, queue: VecDeque::new() };
    for (subject, properties) in forest.subjects() {
        match subject {
            Some(name) => flattener.queue.push_back((name, Pending::Properties(properties))),
            None => drop(flattener.label(Pending::Properties(properties))),
        }
        flattener.flush()?;
    }
    Ok(())
}

impl<'p, 'a, W: Write> Flattener<'p, 'a, W> {
    fn label(&mut self, pending: Pending<'p, 'a>) -> Name<'a> {
        self.labels += 1;
        self.queue.push_back((Name::Shared(self.labels), pending));
        Name::Shared(self.labels)
    }

    fn list(&mut self, members: &'p [Tree<'a>]) -> Name<'a> {
        members.split_first().map_or(Name::Word(Word::Nil), |(first, rest)| self.label(Pending::Cell(first, rest)))
    }

    fn flush(&mut self) -> io::Result<()> {
        while let Some((subject, pending)) = self.queue.pop_front() {
            match pending {
                Pending::Properties(all) => all.iter().try_for_each(|it| self.triple(subject, it.0, &it.1))?,
                Pending::Cell(first, rest) => {
                    self.triple(subject, Name::Word(Word::First), first)?;
                    let rest = Tree::Name(self.list(rest));
                    self.line(subject, Name::Word(Word::Rest), &rest)?;
                }
            }
        }
        Ok(())
    }

    fn triple(&mut self, subject: Name<'a>, predicate: Name<'a>, object: &'p Tree<'a>) -> io::Result<()> {
        let label = match object {
            Tree::Blank(properties) => self.label(Pending::Properties(properties)),
            Tree::List(members) => self.list(members),
            Tree::Name(_) | Tree::Literal(_) => return self.line(subject, predicate, object),
        };
        self.line(subject, predicate, &Tree::Name(label))
    }

    fn line(&mut self, subject: Name<'a>, predicate: Name<'a>, object: &Tree<'a>) -> io::Result<()> {
        for name in [subject, predicate] {
            self.printer.name(name)?;
            self.printer.put(" ")?;
        }
        self.printer.tree(object)?;
        self.printer.put(" .\n")
    }
}
