//! Class expressions, data ranges and atoms as trees of triples.

use super::{Forest, Name, Text, Tree, blank};
use crate::ontology::{Argument, Atom, ClassExpression, Concept, DataRange, Range, Role};
use crate::syntax::rdf::word::Word;

const BOOLEAN: &str = "http://www.w3.org/2001/XMLSchema#boolean";
const NON_NEGATIVE_INTEGER: &str = "http://www.w3.org/2001/XMLSchema#nonNegativeInteger";

fn typed(lexical: String, datatype: &str) -> Tree<'_> {
    Tree::Literal(Text { lexical: lexical.into(), language: None, datatype: Some(datatype) })
}

fn described(kind: Word, constructor: Word, object: Tree<'_>) -> Tree<'_> {
    blank([(Word::Type, kind.into()), (constructor, object)])
}

impl<'a> Forest<'a> {
    pub(super) fn list<T: Copy>(&self, members: &[T], tree: impl Fn(&Self, T) -> Tree<'a>) -> Tree<'a> {
        Tree::List(members.iter().map(|&member| tree(self, member)).collect())
    }

    pub(super) fn role(&self, role: Role) -> Tree<'a> {
        let property = self.entity(role.property());
        if role.is_inverse() { blank([(Word::InverseOf, property)]) } else { property }
    }

    pub(super) fn concept(&self, concept: Concept) -> Tree<'a> {
        use ClassExpression as E;
        let expression = &self.terms[concept];
        let (constructor, object) = match *expression {
            E::Class(class) => return self.entity(class),
            E::And(ref operands) => (Word::IntersectionOf, self.list(operands, Self::concept)),
            E::Or(ref operands) => (Word::UnionOf, self.list(operands, Self::concept)),
            E::Not(operand) => (Word::ComplementOf, self.concept(operand)),
            E::OneOf(ref members) => (Word::OneOf, self.list(members, Self::entity)),
            E::Exists(_, filler) | E::Forall(_, filler) => {
                return self.restriction(expression, Some(self.concept(filler)));
            }
            E::AtLeast(.., filler) | E::AtMost(.., filler) | E::Exactly(.., filler) if filler != Concept::TOP => {
                return self.restriction(expression, Some(self.concept(filler)));
            }
            _ => return self.restriction(expression, None),
        };
        described(Word::Class, constructor, object)
    }

    /// `class` is the filler, if that is a class. It is made by the caller, so that this frame is not in the recursion.
    fn restriction(&self, expression: &ClassExpression, class: Option<Tree<'a>>) -> Tree<'a> {
        use ClassExpression as E;
        let qualifier = |range| (range != Range::TOP).then(|| self.range(range));
        let (property, on, filler) = match *expression {
            E::HasValue(role, value) => (self.role(role), Word::HasValue, Some(self.entity(value))),
            E::HasSelf(role) => (self.role(role), Word::HasSelf, Some(typed("true".to_owned(), BOOLEAN))),
            E::Exists(role, _) => (self.role(role), Word::SomeValuesFrom, class),
            E::Forall(role, _) => (self.role(role), Word::AllValuesFrom, class),
            E::AtLeast(_, role, _) | E::AtMost(_, role, _) | E::Exactly(_, role, _) => {
                (self.role(role), Word::OnClass, class)
            }
            E::DataExists(property, range) => (self.entity(property), Word::SomeValuesFrom, Some(self.range(range))),
            E::DataForall(property, range) => (self.entity(property), Word::AllValuesFrom, Some(self.range(range))),
            E::DataHasValue(property, value) => (self.entity(property), Word::HasValue, Some(self.literal(value))),
            E::DataAtLeast(_, property, range)
            | E::DataAtMost(_, property, range)
            | E::DataExactly(_, property, range) => (self.entity(property), Word::OnDataRange, qualifier(range)),
            E::Class(_) | E::And(_) | E::Or(_) | E::Not(_) | E::OneOf(_) => unreachable!("not a restriction"),
        };
        let bound = match *expression {
            E::AtLeast(n, ..) | E::DataAtLeast(n, ..) => Some((n, [Word::Min, Word::MinQualified])),
            E::AtMost(n, ..) | E::DataAtMost(n, ..) => Some((n, [Word::Max, Word::MaxQualified])),
            E::Exactly(n, ..) | E::DataExactly(n, ..) => Some((n, [Word::Exact, Word::ExactQualified])),
            _ => None,
        };
        let bound =
            bound.map(|(n, words)| (words[usize::from(filler.is_some())], typed(n.to_string(), NON_NEGATIVE_INTEGER)));
        let start = [(Word::Type, Word::Restriction.into()), (Word::OnProperty, property)];
        blank(start.into_iter().chain(bound).chain(filler.map(|filler| (on, filler))))
    }

    pub(super) fn range(&self, range: Range) -> Tree<'a> {
        let (constructor, object) = match self.terms[range] {
            DataRange::Datatype(datatype) => return self.entity(datatype),
            DataRange::And(ref operands) => (Word::IntersectionOf, self.list(operands, Self::range)),
            DataRange::Or(ref operands) => (Word::UnionOf, self.list(operands, Self::range)),
            DataRange::Not(operand) => (Word::DatatypeComplementOf, self.range(operand)),
            DataRange::OneOf(ref members) => (Word::OneOf, self.list(members, Self::literal)),
            DataRange::Restriction(datatype, ref facets) => {
                let facets =
                    self.list(facets, |it, (facet, value)| Tree::Blank(vec![(it.name(facet), it.literal(value))]));
                let kind = (Word::Type, Word::Datatype.into());
                return blank([kind, (Word::OnDatatype, self.entity(datatype)), (Word::WithRestrictions, facets)]);
            }
        };
        described(Word::Datatype, constructor, object)
    }

    /// An atom of a rule. Its variables are declared on the way.
    pub(super) fn atom(&mut self, atom: &Atom) -> Tree<'a> {
        let (kind, predicate, arguments) = match *atom {
            Atom::Class(concept, x) => (Word::ClassAtom, Some((Word::ClassPredicate, self.concept(concept))), vec![x]),
            Atom::DataRange(range, x) => {
                (Word::DataRangeAtom, Some((Word::RangePredicate, self.range(range))), vec![x])
            }
            Atom::ObjectProperty(role, x, y) => {
                (Word::IndividualPropertyAtom, Some((Word::PropertyPredicate, self.role(role))), vec![x, y])
            }
            Atom::DataProperty(property, x, y) => {
                (Word::DatavaluedPropertyAtom, Some((Word::PropertyPredicate, self.entity(property))), vec![x, y])
            }
            Atom::BuiltIn(iri, ref arguments) => {
                (Word::BuiltinAtom, Some((Word::BuiltinPredicate, Tree::Name(self.name(iri)))), arguments.to_vec())
            }
            Atom::Same(x, y) => (Word::SameIndividualAtom, None, vec![x, y]),
            Atom::Different(x, y) => (Word::DifferentIndividualsAtom, None, vec![x, y]),
        };
        let arguments: Vec<Tree<'a>> = arguments.into_iter().map(|argument| self.argument(argument)).collect();
        let arguments = match kind {
            Word::BuiltinAtom => vec![(Word::Arguments, Tree::List(arguments))],
            _ => [Word::Argument1, Word::Argument2].into_iter().zip(arguments).collect(),
        };
        blank([(Word::Type, kind.into())].into_iter().chain(predicate).chain(arguments))
    }

    fn argument(&mut self, argument: Argument) -> Tree<'a> {
        match argument {
            Argument::Individual(individual) => self.entity(individual),
            Argument::Literal(literal) => self.literal(literal),
            Argument::Variable(iri) => {
                let name = self.name(iri);
                let properties = self.named.entry(name).or_default();
                if !properties.iter().any(|it| matches!(it.1, Tree::Name(Name::Word(Word::Variable)))) {
                    properties.push((Name::Word(Word::Type), Word::Variable.into()));
                }
                Tree::Name(name)
            }
        }
    }
}
