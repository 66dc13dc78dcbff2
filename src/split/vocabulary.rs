//! What the parts' tableaux read. A successor belongs to both parts, so neither tableau may expand one alone: each
//! restriction is given a name, and a tableau sees only the Boolean structure around those names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Side;
use crate::ontology::{Axiom, Class, ClassExpression, Concept, EntityKind, Role, Terms};

pub(super) struct Vocabulary {
    pub terms: Terms,
    /// The expression that each fresh name stands for.
    meanings: FxHashMap<Class, Concept>,
    /// For each part, its expressions with names in place of the restrictions.
    flat: [FxHashMap<Concept, Concept>; 2],
    /// The names that each part knows.
    known: [FxHashSet<Class>; 2],
    /// For each role with a domain, a name for `∃R.⊤`. Both parts may know it, so that a domain waits for it to be
    /// told and is not a choice at every individual.
    edges: FxHashMap<Role, Class>,
}

impl Vocabulary {
    /// The vocabulary of two lists of laws and of what each part starts from, and the axioms for the two tableaux.
    pub fn new(terms: Terms, laws: &[Vec<Concept>; 2], start: &[Vec<Concept>; 2]) -> (Self, [Vec<Axiom>; 2]) {
        let (meanings, flat, known, edges) = Default::default();
        let mut this = Self { terms, meanings, flat, known, edges };
        for &law in laws.iter().flatten() {
            if let Some((role, _)) = this.as_domain(law).filter(|(role, _)| !this.edges.contains_key(role)) {
                let has_edge = this.terms.concept(ClassExpression::Exists(role, Concept::TOP));
                let name = this.name_for(has_edge);
                this.edges.insert(role, name);
            }
        }
        let axioms = Side::BOTH.map(|side| {
            let mut axioms = Vec::new();
            for &law in &laws[side as usize] {
                // As a general axiom, no pair of laws is taken for a definition. A name that is missing from an open
                // branch is then false, which is what lets a part tell only the names that hold.
                let (sub, sup) = match this.as_domain(law) {
                    Some((role, domain)) => (this.terms.named(this.edges[&role]), domain),
                    None => (Concept::TOP, law),
                };
                let [sub, sup] = [sub, sup].map(|concept| this.flatten(side, concept, &mut axioms));
                axioms.push(Axiom::SubClassOf(sub, sup));
            }
            for &concept in &start[side as usize] {
                this.flatten(side, concept, &mut axioms);
            }
            axioms
        });
        (this, axioms)
    }

    /// `R` and `C`, if the law is `∀R.⊥ ⊔ C`.
    fn as_domain(&self, law: Concept) -> Option<(Role, Concept)> {
        let ClassExpression::Or(disjuncts) = &self.terms[law] else { return None };
        let [first, domain] = **disjuncts else { return None };
        let ClassExpression::Forall(role, Concept::BOTTOM) = self.terms[first] else { return None };
        Some((role, domain))
    }

    fn name_for(&mut self, meaning: Concept) -> Class {
        let name = Class(self.terms.fresh(EntityKind::Class).number());
        self.meanings.insert(name, meaning);
        name
    }

    fn flatten(&mut self, side: Side, concept: Concept, axioms: &mut Vec<Axiom>) -> Concept {
        if let Some(&flat) = self.flat[side as usize].get(&concept) {
            return flat;
        }
        let expression = self.terms[concept].clone();
        let is_existential = matches!(expression, ClassExpression::Exists(..));
        let mut inner = |concept| self.flatten(side, concept, axioms);
        let flat = match expression {
            ClassExpression::And(parts) => ClassExpression::And(parts.into_iter().map(inner).collect()),
            ClassExpression::Or(parts) => ClassExpression::Or(parts.into_iter().map(inner).collect()),
            ClassExpression::Not(name) => ClassExpression::Not(inner(name)),
            ClassExpression::Exists(role, filler) | ClassExpression::Forall(role, filler) => {
                inner(filler);
                let name = self.name_for(concept);
                if let Some(&has_edge) = self.edges.get(&role).filter(|_| is_existential) {
                    self.known[side as usize].insert(has_edge);
                    axioms.push(Axiom::SubClassOf(self.terms.named(name), self.terms.named(has_edge)));
                }
                ClassExpression::Class(name)
            }
            name => name,
        };
        if let ClassExpression::Class(name) = flat {
            self.known[side as usize].insert(name);
        }
        let flat = self.terms.concept(flat);
        self.flat[side as usize].insert(concept, flat);
        flat
    }

    /// One of a part's expressions as its tableau reads it.
    pub fn flat(&self, side: Side, concept: Concept) -> Concept {
        self.flat[side as usize][&concept]
    }

    pub fn knows(&self, side: Side, name: Class) -> bool {
        self.known[side as usize].contains(&name)
    }

    pub fn is_shared(&self, name: Class) -> bool {
        Side::BOTH.into_iter().all(|side| self.knows(side, name))
    }

    /// A name as an expression in the user's terms.
    pub fn meaning(&self, name: Class) -> Concept {
        self.meanings.get(&name).copied().unwrap_or_else(|| self.terms.named(name))
    }

    /// The role and the filler, if the name is for an existential that needs a successor.
    pub fn as_existential(&self, name: Class) -> Option<(Role, Concept)> {
        let ClassExpression::Exists(role, filler) = self.terms[*self.meanings.get(&name)?] else { return None };
        (self.edges.get(&role) != Some(&name)).then_some((role, filler))
    }

    /// The filler, if the name is for a universal over `role`.
    pub fn as_universal(&self, name: Class, role: Role) -> Option<Concept> {
        let ClassExpression::Forall(own, filler) = self.terms[*self.meanings.get(&name)?] else { return None };
        (own == role).then_some(filler)
    }
}
