//! Names the kind of a step from its shape. The step is valid whatever it is called.

use super::lemmas::subject;
use crate::explain::told::conjuncts;
use crate::ontology::{Axiom, ClassExpression as Is, Concept, Part, Terms};

/// Beyond this many premises, a step of no simple kind is not one that a reader can check at a glance.
const GLANCE: usize = 4;

/// The kind of reasoning in a step. Where several fit, the first is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The conclusion is the premise, or holds in any ontology.
    Stated,
    /// `C ⊑ D`, `D ⊑ E`  ⟹  `C ⊑ E`, at any length
    Chain,
    /// `C ⊑ D₁`, …, `C ⊑ Dₙ`  ⟹  `C ⊑ D₁ ⊓ … ⊓ Dₙ`
    Conjunction,
    /// `C₁ ⊑ D`, …, `Cₙ ⊑ D`  ⟹  `C₁ ⊔ … ⊔ Cₙ ⊑ D`
    Cases,
    /// It uses a bound on the number of successors, or a key.
    Counting,
    /// It uses a transitive role or a role chain.
    Composition,
    /// It uses the domain or the range of a property.
    DomainOrRange,
    /// It uses that every successor is of some kind.
    Universal,
    /// It uses that two classes share no instance.
    Disjointness,
    /// It uses an inclusion between properties, or an inverse.
    SubRole,
    /// It uses that there is a successor of some kind.
    Existential,
    /// A few premises of none of those shapes.
    Other,
    /// Many premises that no lemma breaks up: the tableau shows how they combine.
    Tableau,
}

impl Rule {
    pub(super) fn of(terms: &Terms, premises: &[&Axiom], conclusion: &Axiom) -> Self {
        if premises.iter().all(|&premise| premise == conclusion) {
            return Self::Stated;
        }
        if chain(terms, premises, conclusion).is_some() {
            return Self::Chain;
        }
        if let Some(rule) = by_operands(terms, premises, conclusion) {
            return rule;
        }
        if premises.len() > GLANCE {
            return Self::Tableau;
        }
        premises
            .iter()
            .map(|premise| suggested_by(terms, premise))
            .min_by_key(|&rule| rule as u8)
            .unwrap_or(Self::Other)
    }

    /// A few words to put beside the step.
    pub fn phrase(self) -> &'static str {
        match self {
            Self::Stated => "as stated",
            Self::Chain => "by following subclasses",
            Self::Conjunction => "each part holds",
            Self::Cases => "in each case",
            Self::Counting => "by counting",
            Self::Composition => "by joining links",
            Self::DomainOrRange => "by domain or range",
            Self::Disjointness => "by disjointness",
            Self::SubRole => "by the property hierarchy",
            Self::Universal => "by what holds of every successor",
            Self::Existential => "by what holds of a successor",
            Self::Other => "together",
            Self::Tableau => "by the tableau",
        }
    }
}

/// The classes that a statement directly puts above `from`.
fn above(terms: &Terms, statement: &Axiom, from: Part) -> Vec<Concept> {
    let sups = match *statement {
        Axiom::SubClassOf(_, sup) | Axiom::ClassAssertion(sup, _) if subject(statement) == Some(from) => vec![sup],
        Axiom::EquivalentClasses(ref all) if all.iter().any(|&it| Part::Concept(it) == from) => all.to_vec(),
        _ => Vec::new(),
    };
    let with_conjuncts = sups.into_iter().flat_map(|sup| conjuncts(terms, sup).into_iter().chain([sup]));
    with_conjuncts.filter(|&sup| Part::Concept(sup) != from).collect()
}

fn sides(conclusion: &Axiom) -> Option<(Part, Concept)> {
    let (Axiom::SubClassOf(_, sup) | Axiom::ClassAssertion(sup, _)) = *conclusion else { return None };
    Some((subject(conclusion)?, sup))
}

/// The positions of the premises in the order in which they lead from one side of the conclusion to the other.
pub(super) fn chain(terms: &Terms, premises: &[&Axiom], conclusion: &Axiom) -> Option<Vec<usize>> {
    let (start, end) = sides(conclusion)?;
    let (mut order, mut reached) = (Vec::new(), vec![start]);
    while order.len() < premises.len() {
        let (position, next) =
            (0..premises.len()).filter(|position| !order.contains(position)).find_map(|position| {
                let next: Vec<_> = reached.iter().flat_map(|&from| above(terms, premises[position], from)).collect();
                (!next.is_empty()).then_some((position, next))
            })?;
        order.push(position);
        reached = next.into_iter().map(Part::Concept).collect();
    }
    reached.contains(&Part::Concept(end)).then_some(order)
}

fn by_operands(terms: &Terms, premises: &[&Axiom], conclusion: &Axiom) -> Option<Rule> {
    let (sub, sup) = sides(conclusion)?;
    let is_told =
        |from, to| from == Part::Concept(to) || premises.iter().any(|it| above(terms, it, from).contains(&to));
    if matches!(&terms[sup], Is::And(all) if all.iter().all(|&conjunct| is_told(sub, conjunct))) {
        return Some(Rule::Conjunction);
    }
    let Part::Concept(sub) = sub else { return None };
    matches!(&terms[sub], Is::Or(any) if any.iter().all(|&case| is_told(Part::Concept(case), sup)))
        .then_some(Rule::Cases)
}

/// Every premise is needed, so one that says a single thing shows what kind of reasoning the step takes.
fn suggested_by(terms: &Terms, premise: &Axiom) -> Rule {
    match *premise {
        Axiom::FunctionalObjectProperty(_)
        | Axiom::InverseFunctionalObjectProperty(_)
        | Axiom::FunctionalDataProperty(_)
        | Axiom::HasKey(..) => Rule::Counting,
        Axiom::TransitiveObjectProperty(_) | Axiom::SubPropertyChainOf(..) => Rule::Composition,
        Axiom::ObjectPropertyDomain(..)
        | Axiom::ObjectPropertyRange(..)
        | Axiom::DataPropertyDomain(..)
        | Axiom::DataPropertyRange(..) => Rule::DomainOrRange,
        Axiom::DisjointClasses(_) => Rule::Disjointness,
        Axiom::SubObjectPropertyOf(..)
        | Axiom::SubDataPropertyOf(..)
        | Axiom::EquivalentObjectProperties(_)
        | Axiom::InverseObjectProperties(..)
        | Axiom::SymmetricObjectProperty(_) => Rule::SubRole,
        Axiom::SubClassOf(_, sup) | Axiom::ClassAssertion(sup, _) => match terms[sup] {
            Is::AtMost(..) | Is::Exactly(..) | Is::DataAtMost(..) | Is::DataExactly(..) => Rule::Counting,
            Is::Not(inner) if terms.as_class(inner).is_some() => Rule::Disjointness,
            Is::Forall(..) | Is::DataForall(..) => Rule::Universal,
            Is::Exists(..) | Is::HasValue(..) | Is::AtLeast(..) => Rule::Existential,
            _ => Rule::Other,
        },
        _ => Rule::Other,
    }
}
