//! The name of the description logic, such as SHOIN(D), and the axioms behind each of its letters.

use Feature as F;

use crate::ontology::{
    Axiom, AxiomId, Class, ClassExpression, Composite, Concept, Entity, ObjectProperty, Ontology, Part,
};

/// Something that a logic may allow beyond `⊓`, `∃` and `⊤`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Feature {
    /// `¬`, `⊔` or `∀`, also where another construct hides them.
    Boolean,
    /// `⊥`, disjoint classes, ranges and keys, which EL++ adds.
    Constraint,
    /// `Trans(r)`
    Transitivity,
    /// `r ⊑ s`
    Hierarchy,
    /// `r ∘ s ⊑ t`
    Chain,
    /// Reflexive roles, `Self`, and the top and bottom roles.
    Reflexivity,
    /// Disjoint, irreflexive and asymmetric roles.
    RoleDisjointness,
    /// `{a}`
    Nominal,
    /// `r⁻`
    Inverse,
    /// `≤1 r`
    Functionality,
    /// `≤n r`
    Number,
    /// `≤n r.C`
    QualifiedNumber,
    /// Data properties and datatypes.
    Data,
}

fn bits(features: &[Feature]) -> u16 {
    features.iter().fold(0, |bits, &feature| bits | 1 << feature as u16)
}

/// A part of a logic's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letter {
    /// `"H"`, `"ALC"` or `"(D)"`
    pub text: &'static str,
    /// What it stands for.
    pub meaning: &'static str,
    /// The features that call for it. EL has none.
    pub features: &'static [Feature],
}

const fn letter(text: &'static str, meaning: &'static str, features: &'static [Feature]) -> Letter {
    Letter { text, meaning, features }
}

const EL: Letter = letter("EL", "conjunction and existential restriction", &[]);
const ALC: Letter = letter("ALC", "negation, disjunction and universal restriction", &[F::Boolean]);
const S: Letter = letter("S", "ALC with transitive roles", &[F::Transitivity, F::Boolean]);
const H: Letter = letter("H", "role hierarchies", &[F::Hierarchy]);
const R: Letter = letter(
    "R",
    "role chains, and reflexive, disjoint or universal roles",
    &[F::Chain, F::Reflexivity, F::RoleDisjointness],
);
const O: Letter = letter("O", "nominals", &[F::Nominal]);
const I: Letter = letter("I", "inverse roles", &[F::Inverse]);
const FUNCTIONAL: Letter = letter("F", "functional roles", &[F::Functionality]);
const N: Letter = letter("N", "number restrictions", &[F::Number]);
const Q: Letter = letter("Q", "qualified number restrictions", &[F::QualifiedNumber]);
const D: Letter = letter("(D)", "data properties and datatypes", &[F::Data]);
const TRANSITIVE: Letter = letter("+", "transitive roles", &[F::Transitivity]);
const PLUS: Letter = letter("+", "role chains and transitive roles", &[F::Chain, F::Transitivity]);
const PLUS_PLUS: Letter = letter(
    "++",
    "disjointness, ranges, nominals, reflexive roles and data, besides role chains",
    &[F::Constraint, F::Reflexivity, F::Nominal, F::Data],
);

/// The features of each axiom of an ontology.
#[derive(Clone, Debug)]
pub struct Expressivity {
    by_axiom: Vec<u16>,
    all: u16,
}

impl Expressivity {
    /// One pass over the expressions, and one over the axioms.
    pub fn of(ontology: &Ontology) -> Self {
        let mut by_concept = Vec::with_capacity(ontology.terms.concept_count());
        for expression in (0..ontology.terms.concept_count() as u32).map(|it| &ontology.terms[Concept(it)]) {
            by_concept.push(bits(of_expression(expression)) | of_parts(expression, &by_concept));
        }
        let of = |axiom: &Axiom| match *axiom {
            // These two only spell out a range and a functional role.
            Axiom::SubClassOf(Concept::TOP, sup) => match ontology.terms[sup] {
                ClassExpression::Forall(role, range) => bits(&[F::Constraint]) | of_parts(&(role, range), &by_concept),
                ClassExpression::AtMost(1, role, Concept::TOP) => {
                    bits(&[F::Functionality]) | of_parts(&role, &by_concept)
                }
                _ => by_concept[sup.index()],
            },
            _ => bits(of_axiom(axiom)) | of_parts(axiom, &by_concept),
        };
        let by_axiom: Vec<u16> = ontology.axioms().map(|(_, axiom)| of(axiom)).collect();
        Self { all: by_axiom.iter().fold(0, |all, one| all | one), by_axiom }
    }

    /// Whether some axiom uses one of the features.
    pub fn has(&self, features: &[Feature]) -> bool {
        self.all & bits(features) != 0
    }

    /// The axioms that use one of the features.
    pub fn axioms(&self, features: &[Feature]) -> impl Iterator<Item = AxiomId> + use<'_> {
        let wanted = bits(features);
        (0..).zip(&self.by_axiom).filter(move |&(_, used)| used & wanted != 0).map(|(id, _)| AxiomId(id))
    }

    /// Whether the logic is EL++ or a part of it.
    pub fn is_within_el(&self) -> bool {
        !self.has(&[F::Boolean, F::Inverse, F::Functionality, F::RoleDisjointness])
    }

    /// The parts of the name, in order.
    pub fn letters(&self) -> Vec<Letter> {
        let first = |letters: &[Letter]| letters.iter().copied().find(|letter| self.has(letter.features));
        if self.is_within_el() {
            return [EL].into_iter().chain(first(&[PLUS_PLUS, PLUS, H])).collect();
        }
        let (base, transitive) = match (self.has(&[F::Boolean]), self.has(&[F::Transitivity]) || self.has(R.features)) {
            (true, true) => (S, None),
            (true, false) => (ALC, None),
            (false, _) => (EL, first(&[TRANSITIVE]).filter(|_| !self.has(R.features))),
        };
        let rest = [first(&[R, H]), first(&[O]), first(&[I]), first(&[Q, N, FUNCTIONAL]), transitive, first(&[D])];
        [base].into_iter().chain(rest.into_iter().flatten()).collect()
    }

    /// `"SHOIN(D)"`
    pub fn name(&self) -> String {
        self.letters().iter().map(|letter| letter.text).collect()
    }
}

fn of_parts(whole: &impl Composite, by_concept: &[u16]) -> u16 {
    let mut found = 0;
    whole.for_each_part(&mut |part| {
        found |= match part {
            Part::Concept(concept) => by_concept[concept.index()],
            Part::Role(role) if matches!(role.property(), ObjectProperty::TOP | ObjectProperty::BOTTOM) => {
                bits(&[F::Reflexivity])
            }
            Part::Role(role) if role.is_inverse() => bits(&[F::Inverse]),
            Part::Entity(Entity::DataProperty(_)) | Part::Range(_) => bits(&[F::Data]),
            _ => 0,
        }
    });
    found
}

fn of_expression(expression: &ClassExpression) -> &'static [Feature] {
    use ClassExpression as E;
    match *expression {
        E::Class(Class::NOTHING) => &[F::Constraint],
        E::OneOf(ref members) if members.len() > 1 => &[F::Nominal, F::Boolean],
        E::OneOf(_) | E::HasValue(..) => &[F::Nominal],
        E::HasSelf(_) => &[F::Reflexivity],
        E::Class(_) | E::And(_) | E::Exists(..) | E::AtLeast(0 | 1, ..) | E::DataExists(..) | E::DataHasValue(..) => {
            &[]
        }
        E::AtMost(0, ..) | E::Exactly(0, ..) => &[F::Boolean],
        E::AtMost(1, _, Concept::TOP) | E::Exactly(1, _, Concept::TOP) | E::AtLeast(2, _, Concept::TOP) => {
            &[F::Functionality, F::Boolean]
        }
        E::AtLeast(_, _, Concept::TOP) | E::AtMost(_, _, Concept::TOP) | E::Exactly(_, _, Concept::TOP) => {
            &[F::Number, F::Boolean]
        }
        E::AtLeast(..) | E::AtMost(..) | E::Exactly(..) => &[F::QualifiedNumber, F::Boolean],
        _ => &[F::Boolean],
    }
}

fn of_axiom(axiom: &Axiom) -> &'static [Feature] {
    use Axiom as A;
    match axiom {
        A::DisjointClasses(_) | A::ObjectPropertyRange(..) | A::HasKey(..) => &[F::Constraint],
        A::DifferentIndividuals(_) | A::NegativeObjectPropertyAssertion(..) => &[F::Constraint],
        A::DisjointUnion(..) => &[F::Boolean],
        A::SubObjectPropertyOf(..) | A::EquivalentObjectProperties(_) => &[F::Hierarchy],
        A::SubPropertyChainOf(chain, sup) if **chain == [*sup, *sup] => &[F::Transitivity],
        A::SubPropertyChainOf(..) => &[F::Chain],
        A::TransitiveObjectProperty(_) => &[F::Transitivity],
        A::InverseObjectProperties(..) | A::SymmetricObjectProperty(_) => &[F::Inverse],
        A::FunctionalObjectProperty(_) => &[F::Functionality],
        A::InverseFunctionalObjectProperty(_) => &[F::Functionality, F::Inverse],
        A::ReflexiveObjectProperty(_) => &[F::Reflexivity],
        A::DisjointObjectProperties(_) | A::IrreflexiveObjectProperty(_) | A::AsymmetricObjectProperty(_) => {
            &[F::RoleDisjointness]
        }
        _ => &[],
    }
}
