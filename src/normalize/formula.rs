//! Class expressions with a sign, read one level at a time in negation normal form.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use crate::ontology::{ClassExpression, Concept, DataProperty, DataRange, Individual, Literal, Range, Role, Terms};

/// An expression or its complement. Unlike a [`Concept`], it need not occur in the ontology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Formula {
    pub(super) term: Term,
    pub(super) positive: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Concept(Concept),
    Nominal(Individual),
    AtLeast(u32, Role, Concept),
    HasValue(Role, Individual),
    HasSelf(Role),
    DataAtLeast(u32, DataProperty, Range),
    DataHasValue(DataProperty, Literal),
}

/// A set of data values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Values {
    In(Range),
    NotIn(Range),
    Only(Literal),
}

pub(super) type Formulas = SmallVec<[Formula; 4]>;

/// The top of a formula. `⊤` is an empty `And`, `⊥` an empty `Or`, and `∀R.C` is `≤0 R.¬C`.
pub(super) enum Shape {
    /// A class other than `⊤` and `⊥`, or a nominal, or the complement of one.
    Atom(Formula),
    And(Formulas),
    Or(Formulas),
    AtLeast(u32, Role, Formula),
    AtMost(u32, Role, Formula),
    HasSelf(Role),
    NoSelf(Role),
    DataAtLeast(u32, DataProperty, Values),
    DataAtMost(u32, DataProperty, Values),
}

/// A value for each formula. Nearly all formulas are expressions of the ontology, and need no hashing.
pub(super) struct FormulaMap<T> {
    concepts: Vec<[T; 2]>,
    others: FxHashMap<Formula, T>,
}

impl<T: Copy + Default> FormulaMap<T> {
    pub fn new(terms: &Terms) -> Self {
        Self { concepts: vec![[T::default(); 2]; terms.concept_count()], others: FxHashMap::default() }
    }

    pub fn slot(&mut self, formula: Formula) -> &mut T {
        match formula.term {
            Term::Concept(concept) => &mut self.concepts[concept.index()][usize::from(formula.positive)],
            _ => self.others.entry(formula).or_default(),
        }
    }
}

impl From<Term> for Formula {
    fn from(term: Term) -> Self {
        Self { term, positive: true }
    }
}

impl From<Concept> for Formula {
    fn from(concept: Concept) -> Self {
        Term::Concept(concept).into()
    }
}

impl From<Individual> for Formula {
    fn from(individual: Individual) -> Self {
        Term::Nominal(individual).into()
    }
}

impl std::ops::Not for Formula {
    type Output = Self;

    fn not(self) -> Self {
        Self { positive: !self.positive, ..self }
    }
}

impl Formula {
    /// The same formula without the complements at its top.
    pub(super) fn stripped(mut self, terms: &Terms) -> Self {
        while let Term::Concept(concept) = self.term
            && let ClassExpression::Not(inner) = terms[concept]
        {
            self = Self { term: Term::Concept(inner), positive: !self.positive };
        }
        self
    }

    pub(super) fn shape(self, terms: &Terms) -> Shape {
        let Self { term, positive } = self.stripped(terms);
        let shape = match term {
            Term::Concept(concept) => Shape::of(terms, concept),
            Term::Nominal(individual) => Shape::Atom(individual.into()),
            Term::AtLeast(n, role, filler) => Shape::at_least(n, role, filler.into()),
            Term::HasValue(role, value) => Shape::AtLeast(1, role, value.into()),
            Term::HasSelf(role) => Shape::HasSelf(role),
            Term::DataAtLeast(n, property, range) => Shape::data_at_least(n, property, range),
            Term::DataHasValue(property, value) => Shape::DataAtLeast(1, property, Values::Only(value)),
        };
        if positive { shape } else { shape.negated() }
    }

    pub(super) fn is_existential(self, terms: &Terms) -> bool {
        matches!(self.shape(terms), Shape::AtLeast(1, ..))
    }

    /// The formula as an expression.
    pub fn concept(self, terms: &mut Terms) -> Concept {
        let expression = match (self.term, self.positive) {
            (Term::Concept(concept), true) => return concept,
            (Term::AtLeast(n @ 2.., role, filler), false) => ClassExpression::AtMost(n - 1, role, filler),
            (Term::DataAtLeast(n @ 2.., property, range), false) => ClassExpression::DataAtMost(n - 1, property, range),
            (_, false) => ClassExpression::Not((!self).concept(terms)),
            (Term::Nominal(individual), _) => ClassExpression::OneOf([individual].into()),
            (Term::AtLeast(1, role, filler), _) => ClassExpression::Exists(role, filler),
            (Term::AtLeast(n, role, filler), _) => ClassExpression::AtLeast(n, role, filler),
            (Term::HasValue(role, value), _) => ClassExpression::HasValue(role, value),
            (Term::HasSelf(role), _) => ClassExpression::HasSelf(role),
            (Term::DataAtLeast(1, property, range), _) => ClassExpression::DataExists(property, range),
            (Term::DataAtLeast(n, property, range), _) => ClassExpression::DataAtLeast(n, property, range),
            (Term::DataHasValue(property, value), _) => ClassExpression::DataHasValue(property, value),
        };
        terms.concept(expression)
    }
}

impl Values {
    /// The values as a data range.
    pub fn range(self, terms: &mut Terms) -> Range {
        match self {
            Self::In(range) => range,
            Self::NotIn(range) => terms.range(DataRange::Not(range)),
            Self::Only(value) => terms.range(DataRange::OneOf([value].into())),
        }
    }
}

impl Shape {
    fn of(terms: &Terms, concept: Concept) -> Self {
        let exactly = |at_least: Term, too_many: Term| Self::And(smallvec![at_least.into(), !Formula::from(too_many)]);
        match terms[concept] {
            _ if concept == Concept::TOP => Self::And(Formulas::new()),
            _ if concept == Concept::BOTTOM => Self::Or(Formulas::new()),
            ClassExpression::Class(_) => Self::Atom(concept.into()),
            ClassExpression::And(ref parts) => Self::And(parts.iter().map(|&part| part.into()).collect()),
            ClassExpression::Or(ref parts) => Self::Or(parts.iter().map(|&part| part.into()).collect()),
            ClassExpression::Not(inner) => Self::of(terms, inner).negated(),
            ClassExpression::OneOf(ref members) => match **members {
                [only] => Self::Atom(only.into()),
                _ => Self::Or(members.iter().map(|&member| member.into()).collect()),
            },
            ClassExpression::Exists(role, filler) => Self::AtLeast(1, role, filler.into()),
            ClassExpression::Forall(role, filler) => Self::AtMost(0, role, !Formula::from(filler)),
            ClassExpression::HasValue(role, value) => Self::AtLeast(1, role, value.into()),
            ClassExpression::HasSelf(role) => Self::HasSelf(role),
            ClassExpression::AtLeast(n, role, filler) => Self::at_least(n, role, filler.into()),
            ClassExpression::AtMost(n, role, filler) | ClassExpression::Exactly(n @ 0, role, filler) => {
                Self::AtMost(n, role, filler.into())
            }
            ClassExpression::Exactly(n, role, filler) => {
                exactly(Term::AtLeast(n, role, filler), Term::AtLeast(n + 1, role, filler))
            }
            ClassExpression::DataExists(property, range) => Self::DataAtLeast(1, property, Values::In(range)),
            ClassExpression::DataForall(property, range) => Self::DataAtMost(0, property, Values::NotIn(range)),
            ClassExpression::DataHasValue(property, value) => Self::DataAtLeast(1, property, Values::Only(value)),
            ClassExpression::DataAtLeast(n, property, range) => Self::data_at_least(n, property, range),
            ClassExpression::DataAtMost(n, property, range) => Self::DataAtMost(n, property, Values::In(range)),
            ClassExpression::DataExactly(n, property, range) => {
                exactly(Term::DataAtLeast(n, property, range), Term::DataAtLeast(n + 1, property, range))
            }
        }
    }

    fn at_least(n: u32, role: Role, filler: Formula) -> Self {
        if n == 0 { Self::And(Formulas::new()) } else { Self::AtLeast(n, role, filler) }
    }

    fn data_at_least(n: u32, property: DataProperty, range: Range) -> Self {
        if n == 0 { Self::And(Formulas::new()) } else { Self::DataAtLeast(n, property, Values::In(range)) }
    }

    fn negated(self) -> Self {
        let negate = |parts: Formulas| parts.into_iter().map(|part| !part).collect();
        match self {
            Self::Atom(atom) => Self::Atom(!atom),
            Self::And(parts) => Self::Or(negate(parts)),
            Self::Or(parts) => Self::And(negate(parts)),
            Self::AtLeast(n, role, filler) => Self::AtMost(n - 1, role, filler),
            Self::AtMost(n, role, filler) => Self::AtLeast(n + 1, role, filler),
            Self::HasSelf(role) => Self::NoSelf(role),
            Self::NoSelf(role) => Self::HasSelf(role),
            Self::DataAtLeast(n, property, values) => Self::DataAtMost(n - 1, property, values),
            Self::DataAtMost(n, property, values) => Self::DataAtLeast(n + 1, property, values),
        }
    }
}
