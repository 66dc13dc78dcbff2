//! The rules that stay inside one context.

use super::{Edge, Kinds, Label, Worker};
use crate::normalize::Name;

impl Worker<'_> {
    /// Applies the clauses of each new name, until no name is new. Existentials wait for [`Worker::link`].
    pub(super) fn close(&mut self) {
        while self.turn.closed < self.turn.names.len() && !self.turn.has(Name::BOTTOM) {
            let (start, mut new_kinds) = (self.turn.closed, Kinds::default());
            while let Some(&name) = self.turn.names.get(self.turn.closed) {
                self.turn.closed += 1;
                let kinds = self.rules.kinds(name);
                new_kinds = new_kinds.with(kinds);
                if kinds.has(Kinds::TOLD) {
                    self.apply_told(name);
                }
                if kinds.has(Kinds::EXISTS) {
                    self.apply_existentials(name);
                }
                if kinds.has(Kinds::NOMINAL) {
                    self.apply_nominal(name);
                }
                if kinds.has(Kinds::LOOP) {
                    self.apply_loops(name);
                }
            }
            self.turn.kinds = self.turn.kinds.with(new_kinds);
            self.apply_conjunctions(if new_kinds.has(Kinds::AWAITED) { 0 } else { start });
        }
    }

    /// `K ⊑ A` and `A ⊑ B`  ⟹  `K ⊑ B`
    #[inline]
    fn apply_told(&mut self, name: Name) {
        for &(head, _) in self.rules.told.get(name.0) {
            self.turn.add(head);
        }
    }

    /// `K ⊑ A₁`, …, `K ⊑ Aₙ` and `A₁ ⊓ … ⊓ Aₙ ⊑ B`  ⟹  `K ⊑ B`
    ///
    /// Only the rarest name of a body knows of the clause. A general class can be part of thousands of definitions,
    /// and looking at the few clauses of the other names again costs far less than looking at those once.
    fn apply_conjunctions(&mut self, from: usize) {
        let (rules, turn) = (self.rules, &mut self.turn);
        for position in from..turn.closed {
            let name = turn.names[position];
            if rules.kinds(name).has(Kinds::WATCHED) {
                for conjunction in rules.conjunctions.get(name.0) {
                    if turn.has(conjunction.other)
                        && !turn.has(conjunction.head)
                        && rules.sides(conjunction.clause).0.iter().all(|&name| turn.has(name))
                    {
                        turn.add(conjunction.head);
                    }
                }
            }
        }
    }

    /// `K ⊑ {a}` and `{a} ⊑ B`  ⟹  `K ⊑ B`
    fn apply_nominal(&mut self, nominal: Name) {
        self.turn.nominal = Some(self.turn.nominal.map_or(nominal, |other| other.min(nominal)));
        let target = self.context_of(nominal);
        if target != self.id {
            self.listen(Edge { label: Label::NONE, target }, true);
        }
    }

    /// `K ⊑ A` and `A ⊑ ∃R.Self`  ⟹  `K` is its own neighbour by `R` and by `R⁻`
    fn apply_loops(&mut self, name: Name) {
        let rules = self.rules;
        for &(label, _) in rules.loops.get(name.0) {
            self.listen(Edge { label, target: self.id }, true);
            for &(head, _) in rules.labels[label].roles.iter().flat_map(|role| rules.if_self.get(role.0)) {
                self.turn.add(head);
            }
        }
    }
}
