//! From axioms to Horn clauses: take the first-order clauses, drop their arguments, and split their heads.
//!
//! Multiplying an axiom out into clauses can take exponential space. So each subexpression is summed up by a
//! [`Formula`] of three atoms, with which unit resolution derives the same names.

use smallvec::SmallVec;

use super::horn::{Atom, Atoms, Builder, Origin, Program};
use super::symbol::{Numbering, constant};
use crate::ontology::{
    Axiom, AxiomId, ClassExpression, Concept, DataProperty, Datatype, Entity, Individual, Literal, ObjectProperty,
    Ontology, Range, Terms, vocabulary,
};

/// Stands for the set of clauses of a formula in negation normal form.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Formula {
    /// Derived when the body of one of the clauses is.
    fires: Atom,
    /// Derived when the body of a clause without a head is.
    fails: Atom,
    /// Once derived, derives the heads of the clauses that fire.
    yields: Option<Atom>,
}

type Formulas = SmallVec<[Formula; 4]>;

impl Formula {
    const TRUE: Self = Self::negative(Atom::NEVER);
    const FALSE: Self = Self::negative(Atom::ALWAYS);
    /// A test on data values. Datatypes are not looked into, so it may fail.
    const DATA_TEST: Self = Self::FALSE;
    const EQUAL: Self = Self::positive(Atom::EQUALITY);
    /// Can only fail where an equality is derived: elsewhere a model's elements can be copied at will.
    const DISTINCT: Self = Self { fires: Atom::ALWAYS, fails: Atom::EQUALITY, yields: None };
    const NAMED: Self = Self::positive(Atom::INDIVIDUALS);
    /// Holds of every element that is not connected to a named individual.
    const UNNAMED: Self = Self::negative(Atom::INDIVIDUALS);

    const fn positive(atom: Atom) -> Self {
        Self { fires: Atom::ALWAYS, fails: Atom::NEVER, yields: Some(atom) }
    }

    const fn negative(atom: Atom) -> Self {
        Self { fires: atom, fails: atom, yields: None }
    }
}

/// The Horn clauses of some axioms.
pub fn abstract_axioms(ontology: &Ontology, axioms: &[AxiomId], numbering: Numbering) -> Program {
    let terms = &ontology.terms;
    let mut abstraction = Abstraction {
        terms,
        numbering,
        builder: Builder::new(numbering.end()),
        known: vec![[None; 2]; terms.concept_count()],
        defined: vec![false; terms.datatypes().len()],
        sees_everything: false,
    };
    for &id in axioms {
        abstraction.axiom(&ontology[id], Origin::Axiom(id));
    }
    if abstraction.sees_everything {
        abstraction.builder.clause(&[], Atom::INDIVIDUALS, Origin::Gate);
    }
    abstraction.builder.finish()
}

struct Abstraction<'a> {
    terms: &'a Terms,
    numbering: Numbering,
    builder: Builder,
    /// The formula of each expression, negated and plain.
    known: Vec<[Option<Formula>; 2]>,
    defined: Vec<bool>,
    /// Whether a body has the top role, which connects every element to the named individuals.
    sees_everything: bool,
}

impl Abstraction<'_> {
    fn axiom(&mut self, axiom: &Axiom, origin: Origin) {
        match *axiom {
            Axiom::SubClassOf(sub, sup) => self.subclass(sub, sup, origin),
            Axiom::EquivalentClasses(ref concepts) => {
                cycle(concepts).for_each(|(sub, sup)| self.subclass(sub, sup, origin));
            }
            Axiom::DisjointClasses(ref concepts) => self.disjoint(concepts, |it, c| it.concept(c, false), origin),
            Axiom::DisjointUnion(class, ref concepts) => {
                let mut cover: Formulas = concepts.iter().map(|&concept| self.concept(concept, true)).collect();
                cover.push(self.name(class, false));
                let cover = self.or(&cover);
                self.assert(&[cover], origin);
                concepts.iter().for_each(|&concept| self.subclass(concept, self.terms.named(class), origin));
                self.disjoint(concepts, |it, concept| it.concept(concept, false), origin);
            }

            Axiom::SubObjectPropertyOf(sub, sup) => self.inclusion([sub.property()], sup.property(), origin),
            Axiom::SubPropertyChainOf(ref chain, sup) => {
                self.inclusion(chain.iter().map(|role| role.property()), sup.property(), origin);
            }
            Axiom::EquivalentObjectProperties(ref roles) => {
                cycle(roles).for_each(|(sub, sup)| self.inclusion([sub.property()], sup.property(), origin));
            }
            Axiom::InverseObjectProperties(first, second) => {
                cycle(&[first, second]).for_each(|(sub, sup)| self.inclusion([sub.property()], sup.property(), origin));
            }
            Axiom::DisjointObjectProperties(ref roles) => {
                self.disjoint(roles, |it, role| it.name(role.property(), false), origin);
            }
            Axiom::ObjectPropertyDomain(role, concept) | Axiom::ObjectPropertyRange(role, concept) => {
                let concept = self.concept(concept, true);
                self.assert_of(role.property(), concept, origin);
            }
            Axiom::FunctionalObjectProperty(role) | Axiom::InverseFunctionalObjectProperty(role) => {
                self.assert_of(role.property(), Formula::EQUAL, origin);
            }
            Axiom::ReflexiveObjectProperty(role) => self.inclusion([], role.property(), origin),
            Axiom::IrreflexiveObjectProperty(role) | Axiom::AsymmetricObjectProperty(role) => {
                self.assert_of(role.property(), Formula::FALSE, origin);
            }
            Axiom::SymmetricObjectProperty(role) | Axiom::TransitiveObjectProperty(role) => {
                self.inclusion([role.property()], role.property(), origin);
            }

            Axiom::SubDataPropertyOf(sub, sup) => self.inclusion([sub], sup, origin),
            Axiom::EquivalentDataProperties(ref properties) => {
                cycle(properties).for_each(|(sub, sup)| self.inclusion([sub], sup, origin));
            }
            Axiom::DisjointDataProperties(ref properties) => {
                self.disjoint(properties, |it, property| it.name(property, false), origin);
            }
            Axiom::DataPropertyDomain(property, concept) => {
                let concept = self.concept(concept, true);
                self.assert_of(property, concept, origin);
            }
            Axiom::DataPropertyRange(property, range) => self.assert_of(property, in_range(range), origin),
            Axiom::FunctionalDataProperty(property) => self.assert_of(property, Formula::DATA_TEST, origin),
            Axiom::DatatypeDefinition(datatype, _) => {
                // A first definition of a new name says nothing. It joins a module when the name is used there.
                let is_second = std::mem::replace(&mut self.defined[datatype.index()], true);
                if is_second || vocabulary::is_reserved(self.terms.text_of(datatype)) {
                    self.assert(&[Formula::DATA_TEST], origin);
                }
            }
            Axiom::HasKey(concept, ref roles, ref properties) => {
                let mut parts = Formulas::from_slice(&[Formula::UNNAMED, Formula::EQUAL, self.concept(concept, false)]);
                parts.extend(roles.iter().map(|role| self.name(role.property(), false)));
                parts.extend(properties.iter().map(|&property| self.name(property, false)));
                self.assert(&parts, origin);
            }

            _ => {
                let fact = self.assertion(axiom);
                self.assert(&[Formula::UNNAMED, fact], origin);
            }
        }
    }

    fn assertion(&mut self, axiom: &Axiom) -> Formula {
        match *axiom {
            Axiom::SameIndividual(_) => Formula::EQUAL,
            Axiom::DifferentIndividuals(ref individuals) if has_repeats(individuals) => Formula::FALSE,
            Axiom::DifferentIndividuals(_) => Formula::DISTINCT,
            Axiom::ClassAssertion(concept, _) => self.concept(concept, true),
            Axiom::ObjectPropertyAssertion(role, ..) => self.name(role.property(), true),
            Axiom::NegativeObjectPropertyAssertion(role, ..) => self.name(role.property(), false),
            Axiom::DataPropertyAssertion(property, _, value) => self.has_value(property, value),
            Axiom::NegativeDataPropertyAssertion(property, ..) => self.name(property, false),
            _ => unreachable!("every other axiom is terminological"),
        }
    }

    fn subclass(&mut self, sub: Concept, sup: Concept, origin: Origin) {
        let parts = [self.concept(sub, false), self.concept(sup, true)];
        self.assert(&parts, origin);
    }

    fn inclusion<P: Into<Entity>>(&mut self, chain: impl IntoIterator<Item = P>, sup: P, origin: Origin) {
        let sup = self.name(sup, true);
        if sup != Formula::TRUE {
            let parts: Formulas = chain.into_iter().map(|link| self.name(link, false)).chain([sup]).collect();
            self.assert(&parts, origin);
        }
    }

    /// `¬Xᵢ ∨ ¬Xⱼ` for every two members.
    fn disjoint<T: Copy>(&mut self, members: &[T], negate: impl Fn(&mut Self, T) -> Formula, origin: Origin) {
        let parts: Formulas = members.iter().map(|&member| negate(self, member)).collect();
        let formula = self.combine(&parts, Builder::two_of, false);
        self.assert(&[formula], origin);
    }

    /// `property → consequence`
    fn assert_of(&mut self, property: impl Into<Entity>, consequence: Formula, origin: Origin) {
        let parts = [self.name(property, false), consequence];
        self.assert(&parts, origin);
    }

    /// Says that one of the parts holds.
    fn assert(&mut self, parts: &[Formula], origin: Origin) {
        let body: Atoms = parts.iter().map(|part| part.fires).collect();
        for head in parts.iter().filter_map(|part| part.yields) {
            self.builder.clause(&body, head, origin);
        }
        let body: Atoms = parts.iter().map(|part| part.fails).collect();
        self.builder.clause(&body, Atom::CONTRADICTION, origin);
    }

    fn name(&mut self, name: impl Into<Entity>, positive: bool) -> Formula {
        let name = name.into();
        self.sees_everything |= !positive && name == ObjectProperty::TOP.into();
        match (constant(name), self.numbering.atom(name)) {
            (None, Some(atom)) if positive => Formula::positive(atom),
            (None, Some(atom)) => Formula::negative(atom),
            (is_top, _) if is_top == Some(positive) => Formula::TRUE,
            _ => Formula::FALSE,
        }
    }

    /// The formula of a concept, or of its complement.
    fn concept(&mut self, concept: Concept, positive: bool) -> Formula {
        if let Some(formula) = self.known[concept.index()][usize::from(positive)] {
            return formula;
        }
        let formula = match self.terms[concept] {
            ClassExpression::Class(class) => self.name(class, positive),
            ClassExpression::Not(inner) => self.concept(inner, !positive),
            ref junction @ (ClassExpression::And(ref operands) | ClassExpression::Or(ref operands)) => {
                let parts: Formulas = operands.iter().map(|&operand| self.concept(operand, positive)).collect();
                self.junction(&parts, matches!(junction, ClassExpression::And(_)) == positive)
            }
            ClassExpression::Exists(role, filler) => self.at_least(1, role.property(), (filler, true), positive),
            ClassExpression::Forall(role, filler) => self.at_least(1, role.property(), (filler, false), !positive),
            ClassExpression::AtLeast(n, role, filler) => self.at_least(n, role.property(), (filler, true), positive),
            ClassExpression::AtMost(n, role, filler) => {
                self.at_least(n + 1, role.property(), (filler, true), !positive)
            }
            ClassExpression::Exactly(n, role, filler) => {
                let lower = self.at_least(n, role.property(), (filler, true), positive);
                let upper = self.at_least(n + 1, role.property(), (filler, true), !positive);
                self.junction(&[lower, upper], positive)
            }
            ref other => self.flat_concept(other, positive),
        };
        self.known[concept.index()][usize::from(positive)] = Some(formula);
        formula
    }

    /// The expressions that contain no other class expression.
    fn flat_concept(&mut self, expression: &ClassExpression, positive: bool) -> Formula {
        match *expression {
            ClassExpression::OneOf(ref members) if members.is_empty() => self.junction(&[], !positive),
            ClassExpression::OneOf(_) if positive => self.and(&[Formula::EQUAL, Formula::NAMED]),
            ClassExpression::OneOf(_) => Formula::UNNAMED,
            ClassExpression::HasValue(role, _) => {
                let value = if positive { Formula::NAMED } else { Formula::UNNAMED };
                let parts = [self.name(role.property(), positive), value];
                self.junction(&parts, positive)
            }
            ClassExpression::HasSelf(role) => self.name(role.property(), positive),
            ClassExpression::DataExists(property, range) => self.data_at_least(1, property, in_range(range), positive),
            ClassExpression::DataForall(property, _) => self.data_at_least(1, property, Formula::DATA_TEST, !positive),
            ClassExpression::DataHasValue(property, value) if positive => self.has_value(property, value),
            ClassExpression::DataHasValue(property, _) => self.name(property, false),
            ClassExpression::DataAtLeast(n, property, range) => {
                self.data_at_least(n, property, in_range(range), positive)
            }
            ClassExpression::DataAtMost(n, property, range) => {
                self.data_at_least(n + 1, property, in_range(range), !positive)
            }
            ClassExpression::DataExactly(n, property, range) => {
                let lower = self.data_at_least(n, property, in_range(range), positive);
                let upper = self.data_at_least(n + 1, property, in_range(range), !positive);
                self.junction(&[lower, upper], positive)
            }
            _ => unreachable!("the caller takes nested expressions apart"),
        }
    }

    /// `≥n R.C` is `R ∧ C ∧ distinct`, and its complement `¬R ∨ ¬C ∨ equal`. The filler comes with its sign.
    fn at_least(&mut self, n: u32, role: ObjectProperty, filler: (Concept, bool), positive: bool) -> Formula {
        if n == 0 {
            return self.junction(&[], positive);
        }
        let count = if positive { Formula::DISTINCT } else { Formula::EQUAL };
        let parts = [self.name(role, positive), self.concept(filler.0, filler.1 == positive), count];
        self.junction(&parts[..if n == 1 { 2 } else { 3 }], positive)
    }

    fn data_at_least(&mut self, n: u32, property: DataProperty, test: Formula, positive: bool) -> Formula {
        if n == 0 {
            return self.junction(&[], positive);
        }
        let property = self.name(property, positive);
        if positive { self.and(&[property, test]) } else { property }
    }

    /// Any text is a string, but a literal of another datatype may be ill-typed.
    fn has_value(&mut self, property: DataProperty, value: Literal) -> Formula {
        let is_text = matches!(self.terms.literal(value).datatype, Datatype::STRING | Datatype::PLAIN_LITERAL);
        self.data_at_least(1, property, if is_text { Formula::TRUE } else { Formula::DATA_TEST }, true)
    }

    fn junction(&mut self, parts: &[Formula], is_conjunction: bool) -> Formula {
        if is_conjunction { self.and(parts) } else { self.or(parts) }
    }

    /// The clauses of a conjunction are those of its parts.
    fn and(&mut self, parts: &[Formula]) -> Formula {
        self.combine(parts, Builder::any, false)
    }

    /// A clause of a disjunction joins one clause of each part.
    fn or(&mut self, parts: &[Formula]) -> Formula {
        self.combine(parts, Builder::all, true)
    }

    fn combine(&mut self, parts: &[Formula], gate: fn(&mut Builder, &[Atom]) -> Atom, is_guarded: bool) -> Formula {
        let (all_fire, all_fail): (Atoms, Atoms) = parts.iter().map(|part| (part.fires, part.fails)).unzip();
        let fires = gate(&mut self.builder, &all_fire);
        let fails = if all_fire == all_fail { fires } else { gate(&mut self.builder, &all_fail) };
        let guard = if is_guarded { fires } else { Atom::ALWAYS };
        let heads: Atoms = parts.iter().filter_map(|part| part.yields).collect();
        let yields = match heads[..] {
            [] => None,
            [only] if guard == Atom::ALWAYS => Some(only),
            _ => {
                let whole = self.builder.fresh();
                heads.iter().for_each(|&head| self.builder.clause(&[whole, guard], head, Origin::Unfolding));
                Some(whole)
            }
        };
        Formula { fires, fails, yields }
    }
}

fn in_range(range: Range) -> Formula {
    if range == Range::TOP { Formula::TRUE } else { Formula::DATA_TEST }
}

/// Each item with the next, and the last with the first: the inclusions that make up an equivalence.
pub fn cycle<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T)> {
    let count = if items.len() > 1 { items.len() } else { 0 };
    (0..count).map(move |position| (items[position], items[(position + 1) % count]))
}

fn has_repeats(individuals: &[Individual]) -> bool {
    let mut sorted = individuals.to_vec();
    sorted.sort_unstable();
    sorted.windows(2).any(|pair| pair[0] == pair[1])
}
