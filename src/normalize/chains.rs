//! Transitivity and regular chains become clauses: a universal gets one name for each state of its role's automaton.

use rustc_hash::{FxHashMap, FxHashSet};

use super::clausify::Normalizer;
use super::{Clause, Feature, Meaning, Name, NormalForm, Origin};
use crate::ontology::{ObjectProperty, Role};
use crate::roles::Automaton;

const TOP: Role = ObjectProperty::TOP.role();

/// `source ⊑ ∀role.filler`
pub(super) struct Universal {
    source: Name,
    role: Role,
    filler: Name,
    origin: Origin,
}

impl Universal {
    pub fn is(&self, source: Name, role: Role, filler: Name) -> bool {
        (self.source, self.role, self.filler) == (source, role, filler)
    }
}

impl NormalForm {
    /// For each role, whether an edge that some clause makes belongs to it, read in one direction or the other.
    fn inhabited_roles(&self) -> Vec<bool> {
        let made = self.clauses.iter().filter_map(|clause| match *clause {
            Clause::Exists(_, role, _) | Clause::AtLeast(_, _, role, _) | Clause::HasSelf(_, role) => Some(role),
            _ => None,
        });
        let composed = self.roles.chains().iter().filter(|chain| !chain.regular).map(|chain| chain.sup);
        let mut inhabited = vec![false; self.roles.roles().len()];
        for role in made.chain(composed).chain([TOP]) {
            if !inhabited[role.index()] {
                for sup in self.roles.super_roles(role) {
                    (inhabited[sup.index()], inhabited[sup.inverse().index()]) = (true, true);
                }
            }
        }
        inhabited
    }
}

/// The automaton without the transitions that no accepted path over inhabited roles takes.
fn trimmed(automaton: &Automaton, inhabited: &[bool]) -> Automaton {
    let mut automaton = automaton.clone();
    automaton.transitions.iter_mut().for_each(|steps| steps.retain(|step| inhabited[step.role.index()]));
    let (mut useful, mut reached) = (automaton.accepting.clone(), vec![false; automaton.accepting.len()]);
    reached[0] = true;
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (from, steps) in automaton.transitions.iter().enumerate() {
            for to in steps.iter().map(|step| step.to as usize) {
                changed |= reached[from] && !std::mem::replace(&mut reached[to], true);
                changed |= useful[to] && !std::mem::replace(&mut useful[from], true);
            }
        }
    }
    for (from, steps) in automaton.transitions.iter_mut().enumerate() {
        steps.retain(|step| reached[from] && useful[step.to as usize]);
    }
    automaton
}

impl Normalizer<'_> {
    /// `source ⊑ ∀role.filler`
    pub fn universal(&mut self, source: Name, role: Role, filler: Name) {
        if self.normal.roles.is_simple(role) {
            self.step(source, role, filler);
        } else {
            self.along_chains.push(Universal { source, role, filler, origin: self.origin });
        }
    }

    /// `source ⊑ ∀role.filler`, along single edges.
    fn step(&mut self, source: Name, role: Role, filler: Name) {
        if filler == Name::TOP || source == Name::BOTTOM {
            return;
        }
        if self.normal.roles.is_sub_role(TOP, role) {
            self.implication(&[source], &[filler]);
            if source == Name::TOP {
                return;
            }
            self.emit(Clause::Beyond(source, Feature::UniversalRole));
        }
        self.emit(Clause::Forall(source, role, filler));
    }

    pub fn unfold_chains(&mut self) {
        let universals = std::mem::take(&mut self.along_chains);
        if universals.is_empty() {
            return;
        }
        let inhabited = self.normal.inhabited_roles();
        let mut ranges: FxHashSet<(Role, Name)> =
            universals.iter().filter(|it| it.source == Name::TOP).map(|it| (it.role, it.filler)).collect();
        ranges.extend(self.normal.clauses.iter().filter_map(|clause| match *clause {
            Clause::Forall(Name::TOP, role, filler) => Some((role, filler)),
            _ => None,
        }));
        let (mut automata, mut states) = (FxHashMap::default(), FxHashMap::default());
        for universal in universals {
            let Universal { source, role, filler, origin } = universal;
            let roles = &self.normal.roles;
            let automaton: &Automaton = automata
                .entry(role)
                .or_insert_with(|| trimmed(roles.automaton(role).expect("the role is not simple"), &inhabited));
            // A range needs no automaton if the last edge of every path brings it along.
            let brings = |last: Role| roles.super_roles(last).any(|sup| ranges.contains(&(sup, filler)));
            let mut steps = automaton.transitions.iter().flatten();
            let is_plain = automaton.transitions[0].is_empty()
                || steps.all(|step| !automaton.accepting[step.to as usize] || (step.role != TOP && brings(step.role)));
            self.origin = origin;
            if is_plain {
                self.step(source, role, filler);
            } else {
                self.unfold(&universal, automaton, &mut states);
            }
        }
    }

    /// `p ⊑ ∀S.q` for each transition from `p` to `q` by `S`, and `q ⊑ B` for each accepting `q`.
    fn unfold(&mut self, universal: &Universal, automaton: &Automaton, states: &mut FxHashMap<Meaning, Name>) {
        let &Universal { source, role, filler, origin } = universal;
        // The name of `∃R⁻.A` holds at the end of every accepted path and nowhere else, like a lone accepting state.
        let filler_is_state = origin.defines == Some(filler)
            && matches!(self.normal.meaning(filler), Meaning::Tested(it) if it.is_existential(self.terms))
            && automaton.accepting.iter().filter(|&&accepts| accepts).count() == 1;
        let mut todo = vec![(source, 0, origin)];
        while let Some((from, state, origin)) = todo.pop() {
            for step in &automaton.transitions[state as usize] {
                let accepts = automaton.accepting[step.to as usize];
                let meaning = Meaning::State { role, state: step.to, filler };
                let to = if automaton.transitions[step.to as usize].is_empty() {
                    filler
                } else {
                    *states.entry(meaning).or_insert_with(|| {
                        let name = if accepts && filler_is_state { filler } else { self.normal.add_name(meaning) };
                        self.origin = Origin { defines: Some(name), ..origin };
                        todo.push((name, step.to, self.origin));
                        if accepts {
                            self.implication(&[name], &[filler]);
                        }
                        name
                    })
                };
                self.origin = origin;
                self.step(from, step.role, to);
            }
        }
    }
}
