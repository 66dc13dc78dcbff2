//! From class expressions and assertions to negation normal form.

use smallvec::{SmallVec, smallvec};

use super::{Assertion, Assertions, Knowledge, Lit, Name, Written};
use crate::datatype::SetId;
use crate::ontology::{
    Axiom, AxiomId, ClassExpression as Expression, Composite, Concept, DataProperty, Entity, Individual, Literal, Part,
    Range, Role, Terms,
};

impl Knowledge {
    pub fn translate(&mut self, terms: &Terms, concept: Concept) -> Lit {
        let mut todo: SmallVec<[Concept; 16]> = smallvec![concept];
        while let Some(&next) = todo.last() {
            let waiting = todo.len();
            if self.translated.contains_key(&next) {
                todo.pop();
                continue;
            }
            terms[next].for_each_part(&mut |part| match part {
                Part::Concept(inner) if !self.translated.contains_key(&inner) => todo.push(inner),
                _ => {}
            });
            todo[waiting..].reverse();
            if todo.len() == waiting {
                let lit = self.translate_level(terms, &terms[next]);
                self.translated.insert(next, lit);
            }
        }
        self.translated[&concept]
    }

    fn translate_level(&mut self, terms: &Terms, expression: &Expression) -> Lit {
        let of = |concept: &Concept| self.translated[concept];
        match *expression {
            Expression::Class(class) => self.concepts.name(Name::Class(class)),
            Expression::And(ref conjuncts) => self.concepts.and(conjuncts.iter().map(of)),
            Expression::Or(ref disjuncts) => self.concepts.or(disjuncts.iter().map(of)),
            Expression::Not(concept) => !of(&concept),
            Expression::OneOf(ref members) => {
                let nominals: Vec<Lit> = members.iter().map(|&member| self.individual(terms, member)).collect();
                self.concepts.or(nominals)
            }
            Expression::Exists(role, filler) => self.concepts.at_least(1, role, of(&filler)),
            Expression::Forall(role, filler) => self.concepts.forall(role, of(&filler)),
            Expression::HasValue(role, value) => self.has_value(terms, role, value),
            Expression::HasSelf(role) => self.concepts.self_loop(role),
            Expression::AtLeast(n, role, filler) => self.concepts.at_least(n, role, of(&filler)),
            Expression::AtMost(n, role, filler) => self.concepts.at_most(n, role, of(&filler)),
            Expression::Exactly(n, role, filler) => {
                let bounds = [n, n + 1].map(|n| self.concepts.at_least(n, role, of(&filler)));
                self.between(bounds)
            }
            Expression::DataExists(property, range) => self.data_at_least(terms, 1, property, range),
            Expression::DataForall(property, range) => {
                let outside = self.range(terms, range).complement();
                !self.concepts.data_at_least(1, property, outside)
            }
            Expression::DataHasValue(property, value) => self.has_literal(terms, property, value),
            Expression::DataAtLeast(n, property, range) => self.data_at_least(terms, n, property, range),
            Expression::DataAtMost(n, property, range) => !self.data_at_least(terms, n + 1, property, range),
            Expression::DataExactly(n, property, range) => {
                let bounds = [n, n + 1].map(|n| self.data_at_least(terms, n, property, range));
                self.between(bounds)
            }
        }
    }

    fn between(&mut self, [enough, too_many]: [Lit; 2]) -> Lit {
        if enough == Lit::TOP { !too_many } else { self.concepts.and([enough, !too_many]) }
    }

    fn individual(&mut self, terms: &Terms, individual: Individual) -> Lit {
        if !self.keys.is_empty() && !terms.is_anonymous(individual) {
            self.named.insert(individual);
        }
        self.concepts.name(Name::Nominal(individual))
    }

    fn has_value(&mut self, terms: &Terms, role: Role, value: Individual) -> Lit {
        let nominal = self.individual(terms, value);
        self.concepts.at_least(1, role, nominal)
    }

    fn range(&mut self, terms: &Terms, range: Range) -> SetId {
        let set = self.datatypes.range(terms, range);
        self.written.entry(set).or_insert(Written::Range(range));
        set
    }

    fn data_at_least(&mut self, terms: &Terms, n: u32, property: DataProperty, range: Range) -> Lit {
        let set = self.range(terms, range);
        self.concepts.data_at_least(n, property, set)
    }

    fn has_literal(&mut self, terms: &Terms, property: DataProperty, value: Literal) -> Lit {
        let set = self.datatypes.literal(terms, value);
        self.written.entry(set).or_insert(Written::Literal(value));
        self.concepts.data_at_least(1, property, set)
    }

    /// Adds what an ABox axiom says to `into`. Other axioms say nothing.
    pub fn translate_assertion(&mut self, terms: &Terms, axiom: &Axiom, id: Option<AxiomId>, into: &mut Assertions) {
        let assertion = match *axiom {
            Axiom::ClassAssertion(concept, member) => Assertion::Member(member, self.translate(terms, concept)),
            Axiom::ObjectPropertyAssertion(role, subject, object) => Assertion::Related(subject, role, object),
            Axiom::NegativeObjectPropertyAssertion(role, subject, object) => {
                Assertion::Member(subject, !self.has_value(terms, role, object))
            }
            Axiom::DataPropertyAssertion(property, subject, value) => {
                Assertion::Member(subject, self.has_literal(terms, property, value))
            }
            Axiom::NegativeDataPropertyAssertion(property, subject, value) => {
                Assertion::Member(subject, !self.has_literal(terms, property, value))
            }
            Axiom::DifferentIndividuals(ref individuals) => Assertion::Different(individuals.clone()),
            Axiom::SameIndividual(ref individuals) => {
                for pair in individuals.windows(2) {
                    into.push((Assertion::Member(pair[1], self.individual(terms, pair[0])), id));
                }
                return;
            }
            _ => return,
        };
        into.push((assertion, id));
    }

    /// Asks for a node for each individual that `whole` mentions.
    pub fn mention(&mut self, terms: &Terms, whole: &impl Composite, into: &mut Assertions) {
        terms.walk(whole, |part| {
            if let Part::Entity(Entity::Individual(individual)) = part {
                self.individual(terms, individual);
                into.push((Assertion::Exists(individual), None));
            }
        });
    }

    /// Asks for a node for each individual that has been translated so far.
    pub(super) fn mention_all(&mut self, terms: &Terms, assertions: &Assertions) -> Assertions {
        for (assertion, _) in assertions {
            let individuals: &[Individual] = match *assertion {
                Assertion::Member(member, _) => &[member],
                Assertion::Related(subject, _, object) => &[subject, object],
                Assertion::Different(ref individuals) => individuals,
                Assertion::Root(_) | Assertion::Exists(_) => &[],
            };
            for &individual in individuals {
                self.individual(terms, individual);
            }
        }
        let mut individuals: Vec<Individual> = (0..self.concepts.count() as u32)
            .filter_map(|lit| match self.concepts[Lit(lit)] {
                super::Shape::Name(Name::Nominal(individual)) => Some(individual),
                _ => None,
            })
            .collect();
        individuals.sort_unstable();
        individuals.into_iter().map(|individual| (Assertion::Exists(individual), None)).collect()
    }
}
