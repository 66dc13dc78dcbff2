//! SWRL rules, in the RDF form of the SWRL submission.

use super::{Fault, Mapped, Mapper};
use crate::ontology::{Argument, Atom, Rule};
use crate::syntax::rdf::graph::Node;
use crate::syntax::rdf::word::Word;

impl Mapper<'_, '_> {
    pub(super) fn rule(&mut self, node: Node) -> Mapped<Rule> {
        let [body, head] = [Word::Body, Word::Head].map(|side| self.take(node, side).unwrap_or(Node::Word(Word::Nil)));
        Ok(Rule { body: self.list(body, Self::atom)?, head: self.list(head, Self::atom)? })
    }

    /// What is read from the object of a triple.
    fn part<T>(&mut self, atom: Node, predicate: Word, read: fn(&mut Self, Node) -> Mapped<T>) -> Mapped<T> {
        let object = self.take(atom, predicate)?;
        read(self, object)
    }

    fn atom(&mut self, node: Node) -> Mapped<Atom> {
        let kind = self.graph.types(node).next().ok_or(Fault::Unmapped)?;
        self.take_types(node, &[kind]);
        let [first, second] = [Word::Argument1, Word::Argument2].map(|word| self.part(node, word, Self::argument));
        Ok(match kind {
            Word::ClassAtom => Atom::Class(self.part(node, Word::ClassPredicate, Self::concept)?, first?),
            Word::DataRangeAtom => Atom::DataRange(self.part(node, Word::RangePredicate, Self::range)?, first?),
            Word::IndividualPropertyAtom => {
                Atom::ObjectProperty(self.part(node, Word::PropertyPredicate, Self::role)?, first?, second?)
            }
            Word::DatavaluedPropertyAtom => {
                Atom::DataProperty(self.part(node, Word::PropertyPredicate, Self::data_property)?, first?, second?)
            }
            Word::BuiltinAtom => {
                let arguments = self.part(node, Word::Arguments, |mapper, list| mapper.list(list, Self::argument))?;
                Atom::BuiltIn(self.part(node, Word::BuiltinPredicate, Self::iri)?, arguments)
            }
            Word::SameIndividualAtom => Atom::Same(first?, second?),
            Word::DifferentIndividualsAtom => Atom::Different(first?, second?),
            _ => return Err(Fault::Unmapped),
        })
    }

    fn argument(&mut self, node: Node) -> Mapped<Argument> {
        if node.is_literal() {
            self.literal(node).map(Argument::Literal)
        } else if self.graph.types(node).any(|word| word == Word::Variable) {
            self.resource(node).map(Argument::Variable)
        } else {
            self.individual(node).map(Argument::Individual)
        }
    }
}
