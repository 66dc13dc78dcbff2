//! Axioms in modal logic: a role is a modality, a class a proposition, and an individual a nominal.

use super::formula::Formula;
use super::{Renderer, Style};
use crate::ontology::{Axiom, ClassExpression, Concept, Individual, Role};

impl Renderer<'_> {
    /// An axiom as a formula that holds in every world. A role axiom is a schema, which holds for every `φ`.
    ///
    /// Data, keys, `Self`, and irreflexive, asymmetric or disjoint roles have no such form.
    pub fn modal(&self, axiom: &Axiom) -> Option<String> {
        self.modal_axiom(axiom).map(|formula| formula.text)
    }

    /// A class expression as a modal formula, if it is one.
    pub fn modal_concept(&self, concept: Concept) -> Option<String> {
        self.proposition(concept).map(|formula| formula.text)
    }

    fn modality(&self, role: Role) -> String {
        Self { style: if self.style == Style::Latex { Style::Latex } else { Style::Dl }, ..*self }.role(role)
    }

    fn necessarily(&self, role: Role, body: Formula) -> Formula {
        Formula::prefixed(&format!("[{}]", self.modality(role)), body)
    }

    /// A diamond, which is graded unless `grade` is empty.
    fn possibly(&self, role: Role, grade: &str, body: Formula) -> Formula {
        let (open, close) = (self.pick("⟨", "⟨", r"\langle "), self.pick("⟩", "⟩", r"\rangle "));
        let grade = match self.style {
            _ if grade.is_empty() => String::new(),
            Style::Latex => format!("_{{{grade}}}"),
            _ => format!("{grade} "),
        };
        Formula::prefixed(&format!("{open}{}{close}{grade}", self.modality(role)), body)
    }

    fn nominal(&self, individual: Individual) -> Formula {
        Formula::atom(self.entity(individual))
    }

    fn at(&self, world: Individual, body: Formula) -> Formula {
        Formula::prefixed(&[self.pick("@", "@", "@_{"), &self.entity(world), self.pick(" ", " ", "}")].concat(), body)
    }

    fn propositions(&self, concepts: &[Concept]) -> Option<Vec<Formula>> {
        concepts.iter().map(|&it| self.proposition(it)).collect()
    }

    fn proposition(&self, concept: Concept) -> Option<Formula> {
        use ClassExpression as E;
        let graded = |relation: &str, n: u32, role, it| {
            Some(self.possibly(role, &format!("{relation}{n}"), self.proposition(it)?))
        };
        Some(match self.terms[concept] {
            E::Class(_) if concept == Concept::TOP => self.conjunction([]),
            E::Class(_) if concept == Concept::BOTTOM => self.disjunction([]),
            E::Class(class) => Formula::atom(self.entity(class)),
            E::And(ref all) => self.conjunction(self.propositions(all)?),
            E::Or(ref all) => self.disjunction(self.propositions(all)?),
            E::Not(inner) => self.negation(self.proposition(inner)?),
            E::OneOf(ref all) => self.disjunction(all.iter().map(|&it| self.nominal(it))),
            E::Exists(role, it) => self.possibly(role, "", self.proposition(it)?),
            E::Forall(role, it) => self.necessarily(role, self.proposition(it)?),
            E::HasValue(role, value) => self.possibly(role, "", self.nominal(value)),
            E::AtLeast(n, role, it) => graded(self.pick("≥", "≥", r"\geq "), n, role, it)?,
            E::AtMost(n, role, it) => graded(self.pick("≤", "≤", r"\leq "), n, role, it)?,
            E::Exactly(n, role, it) => graded("=", n, role, it)?,
            _ => return None,
        })
    }

    fn modal_axiom(&self, axiom: &Axiom) -> Option<Formula> {
        use Axiom as A;
        let any = || Formula::atom(self.pick("φ", "φ", r"\varphi").into());
        let boxes = |roles: &[Role]| roles.iter().rfold(any(), |body, &role| self.necessarily(role, body));
        let includes = |chain: &[Role], sup| self.implication(boxes(&[sup]), boxes(chain));
        let functional = |role| self.implication(self.possibly(role, "", any()), boxes(&[role]));
        let returns = |r, s| self.implication(any(), self.necessarily(r, self.possibly(s, "", any())));
        let edge = |role, b| self.possibly(role, "", self.nominal(b));
        Some(match *axiom {
            A::SubClassOf(Concept::TOP, sup) => self.proposition(sup)?,
            A::SubClassOf(sub, sup) => self.implication(self.proposition(sub)?, self.proposition(sup)?),
            A::EquivalentClasses(ref all) => self.equivalence(self.propositions(all)?),
            A::DisjointClasses(ref all) => self.exclusive(self.propositions(all)?),
            A::DisjointUnion(class, ref all) => {
                let sides = vec![self.proposition(self.terms.named(class))?, self.disjunction(self.propositions(all)?)];
                self.conjunction([self.equivalence(sides), self.exclusive(self.propositions(all)?)])
            }
            A::ObjectPropertyDomain(role, it) => {
                self.implication(self.possibly(role, "", self.conjunction([])), self.proposition(it)?)
            }
            A::ObjectPropertyRange(role, it) => self.necessarily(role, self.proposition(it)?),
            A::SubObjectPropertyOf(sub, sup) => includes(&[sub], sup),
            A::SubPropertyChainOf(ref chain, sup) => includes(chain, sup),
            A::TransitiveObjectProperty(role) => includes(&[role, role], role),
            A::ReflexiveObjectProperty(role) => includes(&[], role),
            A::EquivalentObjectProperties(ref all) => self.equivalence(all.iter().map(|&it| boxes(&[it])).collect()),
            A::InverseObjectProperties(r, s) => self.conjunction([returns(r, s), returns(s, r)]),
            A::SymmetricObjectProperty(role) => returns(role, role),
            A::FunctionalObjectProperty(role) => functional(role),
            A::InverseFunctionalObjectProperty(role) => functional(role.inverse()),
            A::ClassAssertion(concept, a) => self.at(a, self.proposition(concept)?),
            A::ObjectPropertyAssertion(role, a, b) => self.at(a, edge(role, b)),
            A::NegativeObjectPropertyAssertion(role, a, b) => self.at(a, self.negation(edge(role, b))),
            A::SameIndividual(ref all) => {
                self.conjunction(all.windows(2).map(|it| self.at(it[0], self.nominal(it[1]))))
            }
            A::DifferentIndividuals(ref all) => self.exclusive(all.iter().map(|&it| self.nominal(it)).collect()),
            _ => return None,
        })
    }
}
