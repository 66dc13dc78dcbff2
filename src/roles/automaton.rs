//! The automaton of a role accepts the paths that imply it (Horrocks and Sattler).

use super::{Chain, RoleBox, minimize};
use crate::ontology::Role;

/// A step along an edge whose role is `role` or one of its sub-roles.
///
/// Chains need no second look: an automaton already holds the automata of the roles that it mentions. A step by the
/// top property leads to every element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Transition {
    pub role: Role,
    pub to: u32,
}

/// A finite automaton without ε-moves. It starts in state 0, which does not accept.
#[derive(Clone, Debug, Default)]
pub struct Automaton {
    /// The transitions out of each state. An edge takes every one that fits it.
    pub transitions: Vec<Vec<Transition>>,
    /// For each state, whether it accepts.
    pub accepting: Vec<bool>,
}

/// An automaton under construction, from state 0 to state 1.
struct Draft {
    transitions: Vec<Vec<Transition>>,
    epsilon: Vec<Vec<u32>>,
}

const START: u32 = 0;
const END: u32 = 1;

impl RoleBox {
    /// The automaton of a role that is not simple, built on first use from the regular chains.
    pub fn automaton(&self, role: Role) -> Option<&Automaton> {
        let role = self.representative(role);
        (!self.is_simple(role)).then(|| self.automata[role.index()].get_or_init(|| self.build(role)))
    }

    /// The roles of a chain between the ends where it may repeat its right side, and the states that they join.
    pub(super) fn middle<'a>(&self, chain: &'a Chain) -> (u32, &'a [Role], u32) {
        let repeats = |role: &Role| self.is_equivalent(*role, chain.sup);
        match &*chain.roles {
            [first, second] if repeats(first) && repeats(second) => (END, &[], START),
            [first, rest @ ..] if repeats(first) => (END, rest, END),
            [rest @ .., last] if repeats(last) => (START, rest, START),
            all => (START, all, END),
        }
    }

    fn build(&self, role: Role) -> Automaton {
        let mut draft = Draft { transitions: vec![Vec::new(); 2], epsilon: vec![Vec::new(); 2] };
        draft.transitions[START as usize].push(Transition { role, to: END });
        for sub in self.sub_roles(role) {
            if !self.is_simple(sub) && sub != role && sub == self.representative(sub) {
                draft.connect(self, START, sub, END);
            }
        }
        for chain in self.chains_into(role).filter(|chain| chain.regular) {
            let (mut from, middle, to) = self.middle(chain);
            for &step in middle {
                let next = draft.add_state();
                draft.connect(self, from, step, next);
                from = next;
            }
            draft.epsilon[from as usize].push(to);
        }
        minimize::minimize(self, draft.without_epsilon())
    }
}

impl Draft {
    fn add_state(&mut self) -> u32 {
        self.transitions.push(Vec::new());
        self.epsilon.push(Vec::new());
        self.epsilon.len() as u32 - 1
    }

    /// Lets every path that implies `role` lead from `from` to `to`.
    fn connect(&mut self, rbox: &RoleBox, from: u32, role: Role, to: u32) {
        let Some(inner) = rbox.automaton(role) else {
            return self.transitions[from as usize].push(Transition { role: rbox.representative(role), to });
        };
        let offset = self.transitions.len() as u32;
        self.epsilon[from as usize].push(offset);
        for (transitions, &accepting) in inner.transitions.iter().zip(&inner.accepting) {
            self.transitions.push(transitions.iter().map(|it| Transition { to: it.to + offset, ..*it }).collect());
            self.epsilon.push(if accepting { vec![to] } else { Vec::new() });
        }
    }

    fn without_epsilon(self) -> Automaton {
        let mut automaton = Automaton::default();
        for state in 0..self.epsilon.len() as u32 {
            let mut closure = vec![state];
            let mut next = 0;
            while let Some(&current) = closure.get(next) {
                next += 1;
                for &to in &self.epsilon[current as usize] {
                    if !closure.contains(&to) {
                        closure.push(to);
                    }
                }
            }
            automaton.accepting.push(closure.contains(&END));
            automaton
                .transitions
                .push(closure.iter().flat_map(|&it| &self.transitions[it as usize]).copied().collect());
        }
        automaton
    }
}
