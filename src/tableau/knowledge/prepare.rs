//! Works out the rules of the concepts that can reach a label, and with them the logic in use.

use super::{Assertion, Assertions, Implied, Knowledge, Lit, Name, Shape, Step};
use crate::ontology::{ObjectProperty, Role};

impl Knowledge {
    pub(super) fn prepare_axioms(&mut self) {
        self.grow();
        self.rules.iter_mut().for_each(|rules| rules.pairs.sort_by_key(|&(other, _)| other));
        let domains = self.domains.iter().flatten().map(|implied| implied.lit);
        let loops = self.loops.iter().copied();
        let keys = self.keys.iter().flat_map(|key| [key.class, !key.class]);
        self.prepare([Lit::TOP].into_iter().chain(domains).chain(loops).chain(keys).collect());
    }

    pub fn prepare_assertions(&mut self, assertions: &Assertions) {
        let mut todo = Vec::new();
        for (assertion, _) in assertions {
            match *assertion {
                Assertion::Root(ref lits) => todo.extend_from_slice(lits),
                Assertion::Member(_, lit) => todo.push(lit),
                // An individual's own nominal does not bring nominals into the logic.
                Assertion::Exists(individual) => {
                    let nominal = self.concepts.name(Name::Nominal(individual));
                    self.prepare_one(nominal, &mut todo);
                }
                Assertion::Related(..) | Assertion::Different(_) => {}
            }
        }
        self.prepare(todo);
    }

    /// Makes the concepts, and all that they lead to, fit to be put in a label.
    pub fn prepare(&mut self, mut todo: Vec<Lit>) {
        while let Some(lit) = todo.pop() {
            self.features.nominals |= matches!(self.concepts[lit], Shape::Name(Name::Nominal(_)));
            self.prepare_one(lit, &mut todo);
        }
        self.grow();
    }

    fn prepare_one(&mut self, lit: Lit, todo: &mut Vec<Lit>) {
        if std::mem::replace(&mut self.rules_mut(lit).prepared, true) {
            return;
        }
        match self.concepts[lit] {
            Shape::And(ref conjuncts) => todo.extend_from_slice(conjuncts),
            Shape::Or(ref disjuncts) => {
                for &disjunct in disjuncts {
                    todo.push(disjunct);
                    if self.options.semantic_branching && !self.options.learning {
                        todo.push(!disjunct);
                    }
                    if self.options.unit_propagation {
                        self.rules[(!disjunct).index()].falsifies.push(lit);
                    }
                }
            }
            Shape::AtLeast(n, role, filler) => {
                self.features.inverses |= role.is_inverse();
                self.features.counting |= n > 1;
                todo.push(filler);
            }
            Shape::AtMost(_, role, filler) => {
                self.features.inverses |= role.is_inverse();
                self.features.counting = true;
                self.rules[filler.index()].counted = filler != Lit::TOP;
                todo.extend([filler, !filler]);
            }
            Shape::Forall(role, filler) => self.rules_mut(lit).steps = self.steps(role, 0, filler),
            Shape::Path(role, state, filler) => {
                self.rules_mut(lit).steps = self.steps(role, state, filler);
                if self.roles.automaton(role).is_some_and(|automaton| automaton.accepting[state as usize]) {
                    self.rules_mut(lit).implied.push(Implied { lit: filler, axiom: None });
                }
            }
            Shape::DataAtLeast(_, property, _) => {
                let domains = self.datatypes.super_properties(property).filter_map(|sup| self.data_domains.get(&sup));
                self.rules[lit.index()].implied.extend(domains.flatten());
            }
            _ => {}
        }
        let rules = &self.rules[lit.index()];
        todo.extend(rules.implied.iter().chain(rules.pairs.iter().map(|(_, it)| it)).map(|implied| implied.lit));
        for step in &rules.steps {
            self.features.inverses |= step.role.is_inverse();
            self.features.top_role |= step.role.property() == ObjectProperty::TOP;
            todo.push(step.lit);
        }
    }

    /// Whether more than transitivity makes the role complex, so that its universals need the automaton.
    pub(super) fn has_chains(&self, role: Role) -> bool {
        let roles = &self.roles;
        let is_composed = |sub: Role| {
            sub.property() == ObjectProperty::TOP || roles.chains_into(sub).any(|chain| !roles.is_transitivity(chain))
        };
        !roles.is_simple(role) && role.property() != ObjectProperty::TOP && roles.sub_roles(role).any(is_composed)
    }

    /// The moves of `∀R.C` from a state of the automaton of `R`. Without chains the first is that of the ∀-rule, and
    /// the others are those of the ∀₊-rule.
    pub(super) fn steps(&mut self, role: Role, state: u32, filler: Lit) -> Vec<Step> {
        let automaton = self.has_chains(role).then(|| self.roles.automaton(role)).flatten();
        let Some(automaton) = automaton else {
            let transitive = self.roles.sub_roles(role).filter(|&sub| {
                !self.roles.is_simple(sub)
                    && self.roles.is_transitive(sub)
                    && if self.roles.is_equivalent(sub, role) {
                        sub == role
                    } else {
                        sub == self.roles.representative(sub)
                    }
            });
            let onward = transitive.map(|sub| Step { role: sub, lit: self.concepts.forall(sub, filler) });
            return [Step { role, lit: filler }].into_iter().chain(onward).collect();
        };
        let moves = automaton.transitions[state as usize].iter().map(|transition| {
            let lit = match transition.to {
                0 => self.concepts.forall(role, filler),
                to if automaton.transitions[to as usize].is_empty() && automaton.accepting[to as usize] => filler,
                to => self.concepts.path(role, to, filler),
            };
            Step { role: transition.role, lit }
        });
        moves.collect()
    }
}
