//! The rules that stay inside one context.

use super::{Edge, Fact, Kinds, Label, Observer, Worker};
use crate::normalize::Name;

impl<O: Observer> Worker<'_, O> {
    /// Applies the clauses of each new name, until no name is new. Edges come later.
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
    pub(super) fn apply_told(&mut self, name: Name) {
        for &(head, clause) in self.rules.told.get(name.0) {
            self.turn.add(head);
            self.observer.infer(Fact::Subsumer(self.id, head), Some(clause), [Fact::Subsumer(self.id, name)]);
        }
    }

    /// `K ⊑ A₁`, …, `K ⊑ Aₙ` and `A₁ ⊓ … ⊓ Aₙ ⊑ B`  ⟹  `K ⊑ B`
    ///
    /// Only the rarest name of a body knows of the clause. A general class can be part of thousands of definitions,
    /// and looking at the few clauses of the other names again costs far less than looking at those once.
    pub(super) fn apply_conjunctions(&mut self, from: usize) {
        let (rules, id, turn) = (self.rules, self.id, &mut self.turn);
        self.steps += (turn.closed - from) / 4;
        for position in from..turn.closed {
            let name = turn.names[position];
            if rules.kinds(name).has(Kinds::WATCHED) {
                for conjunction in rules.conjunctions.get(name.0) {
                    if turn.has(conjunction.other)
                        && !turn.has(conjunction.head)
                        && (!conjunction.is_long
                            || rules.sides(conjunction.clause).0.iter().all(|&name| turn.has(name)))
                    {
                        turn.add(conjunction.head);
                        let premises = rules.sides(conjunction.clause).0.iter().map(|&it| Fact::Subsumer(id, it));
                        self.observer.infer(Fact::Subsumer(id, conjunction.head), Some(conjunction.clause), premises);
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
            let edge = Edge { label: Label::NONE, target };
            self.observer.infer(Fact::Link(self.id, edge), None, [Fact::Subsumer(self.id, nominal)]);
            self.listen(edge, true);
        }
    }

    /// `K ⊑ A` and `A ⊑ ∃R.Self`  ⟹  `K` is its own neighbour by `R` and by `R⁻`
    fn apply_loops(&mut self, name: Name) {
        let rules = self.rules;
        for &(label, clause) in rules.loops.get(name.0) {
            let (id, edge) = (self.id, Edge { label, target: self.id });
            self.observer.infer(Fact::Link(id, edge), Some(clause), [Fact::Subsumer(id, name)]);
            self.listen(edge, true);
            for &(head, clause) in rules.labels[label].roles.iter().flat_map(|role| rules.if_self.get(role.0)) {
                self.turn.add(head);
                self.observer.infer(Fact::Subsumer(id, head), Some(clause), [Fact::Link(id, edge)]);
            }
        }
    }
}
