//! From the tableau's concepts back to class expressions, for people to read.

use rustc_hash::FxHashMap;

use super::{Knowledge, Lit, Name, Shape, Written};
use crate::datatype::SetId;
use crate::ontology::vocabulary::FRESH;
use crate::ontology::{ClassExpression as Expression, Concept, DataRange, Range, Terms};

impl Knowledge {
    /// The class expression of a concept. A fresh name is shown as what it stands for, or else as a class `Xn`. A
    /// universal part of the way along a chain is shown over a property `R_n`, for the state `n` of the automaton.
    pub fn concept(&self, lit: Lit, terms: &mut Terms) -> Concept {
        let mut done: FxHashMap<Lit, Concept> = FxHashMap::default();
        let mut todo = vec![lit];
        while let Some(&next) = todo.last() {
            let waiting = todo.len();
            todo.extend(self.parts(next).into_iter().filter(|part| !done.contains_key(part)));
            if todo.len() == waiting {
                let concept = self.level(next, &done, terms);
                done.insert(next, concept);
                todo.pop();
            }
        }
        done[&lit]
    }

    fn parts(&self, lit: Lit) -> Vec<Lit> {
        match self.concepts[lit] {
            Shape::Name(_) => self.meanings.get(&lit).copied().into_iter().collect(),
            Shape::NotName(_) | Shape::NotPath(..) | Shape::NoLoop(_) => vec![!lit],
            Shape::AtLeast(_, _, filler)
            | Shape::AtMost(_, _, filler)
            | Shape::Forall(_, filler)
            | Shape::Path(_, _, filler) => vec![filler],
            ref shape => shape.operands().to_vec(),
        }
    }

    fn level(&self, lit: Lit, done: &FxHashMap<Lit, Concept>, terms: &mut Terms) -> Concept {
        let all = |lits: &[Lit]| lits.iter().map(|lit| done[lit]).collect();
        let expression = match self.concepts[lit] {
            Shape::Top => return Concept::TOP,
            Shape::Bottom => return Concept::BOTTOM,
            Shape::Name(Name::Class(class)) => Expression::Class(class),
            Shape::Name(Name::Nominal(individual)) => Expression::OneOf([individual].into()),
            Shape::Name(Name::Fresh(number)) => {
                if let Some(meaning) = self.meanings.get(&lit) {
                    return done[meaning];
                }
                let iri = terms.iri(&format!("{FRESH}tableau#X{}", number / 2));
                Expression::Class(terms.class(iri))
            }
            Shape::NotName(_) | Shape::NotPath(..) | Shape::NoLoop(_) => Expression::Not(done[&!lit]),
            Shape::And(ref conjuncts) => Expression::And(all(conjuncts)),
            Shape::Or(ref disjuncts) => Expression::Or(all(disjuncts)),
            Shape::AtLeast(1, role, filler) => Expression::Exists(role, done[&filler]),
            Shape::AtLeast(n, role, filler) => Expression::AtLeast(n, role, done[&filler]),
            Shape::AtMost(n, role, filler) => Expression::AtMost(n, role, done[&filler]),
            Shape::Forall(role, filler) => Expression::Forall(role, done[&filler]),
            Shape::Path(role, state, filler) => {
                let iri = terms.iri(&format!("{}_{state}", terms.text_of(role.property())));
                let rest = terms.object_property(iri).role();
                Expression::Forall(if role.is_inverse() { rest.inverse() } else { rest }, done[&filler])
            }
            Shape::Loop(role) => Expression::HasSelf(role),
            Shape::DataAtLeast(1, property, set) => match self.written.get(&set) {
                Some(&Written::Literal(value)) => Expression::DataHasValue(property, value),
                _ => Expression::DataExists(property, self.data_range(set, terms)),
            },
            Shape::DataAtLeast(n, property, set) => Expression::DataAtLeast(n, property, self.data_range(set, terms)),
            Shape::DataAtMost(0, property, set) => {
                Expression::DataForall(property, self.data_range(set.complement(), terms))
            }
            Shape::DataAtMost(n, property, set) => Expression::DataAtMost(n, property, self.data_range(set, terms)),
        };
        terms.concept(expression)
    }

    fn data_range(&self, set: SetId, terms: &mut Terms) -> Range {
        let mut range_of = |written: &Written| match *written {
            Written::Range(range) => range,
            Written::Literal(value) => terms.range(DataRange::OneOf([value].into())),
        };
        if let Some(written) = self.written.get(&set) {
            return range_of(written);
        }
        if let Some(outside) = self.written.get(&set.complement()).map(range_of) {
            return terms.range(DataRange::Not(outside));
        }
        // Only a key makes up a set: one value, or all the others.
        let is_single = self.datatypes.count(set, 2) == 1;
        let values = self.datatypes.sample(if is_single { set } else { set.complement() }, 1);
        let values = values.iter().map(|value| terms.plain_literal(&value.to_string(), "")).collect();
        let single = terms.range(DataRange::OneOf(values));
        if is_single { single } else { terms.range(DataRange::Not(single)) }
    }
}
