//! Picks a disjunct for each disjunction of a context. This is no rule: it is for a copy of the graph, in search of a
//! model.

use super::{ContextId, Existential, Kinds, Worker};
use crate::calculus::fuel::{Fuel, Halt};
use crate::normalize::{Clause, ClauseId, Name};

/// What choosing a disjunct would bring into a context, as far as can be seen without its successors.
pub struct Prospect<'a> {
    pub clause: ClauseId,
    pub disjunct: Name,
    pub names: &'a [Name],
    /// How many edges it would add or change.
    pub edges: usize,
    /// Whether it has a bound that only merging successors can meet.
    pub must_merge: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Crowding {
    #[default]
    None,
    Mergeable,
    /// Only merging individuals could help, and no guess does that.
    Hopeless,
}

impl Worker<'_> {
    /// Satisfies the disjunctions of a context one by one, each by the disjunct of least cost. Returns those.
    pub fn choose<C: Ord>(
        &mut self,
        context: ContextId,
        mut cost: impl FnMut(Prospect) -> C,
        fuel: &mut Fuel,
    ) -> Result<Vec<Name>, Halt> {
        let (rules, mut chosen, mut position) = (self.rules, Vec::new(), 0);
        let known = self.begin_turn(context, true);
        if known.is_some() {
            self.saturate_turn();
        }
        while let Some(&name) = self.turn.names.get(position) {
            position += 1;
            for &clause in rules.disjunctions.get(name.0) {
                if let Some(disjunct) = self.cheapest(clause, &mut cost) {
                    chosen.push(disjunct);
                    self.turn.add(disjunct);
                    self.saturate_turn();
                    fuel.burn(std::mem::take(&mut self.steps))?;
                }
            }
        }
        self.end_turn(known);
        Ok(chosen)
    }

    /// The disjunct to choose, if the clause is violated.
    fn cheapest<C: Ord>(&mut self, clause: ClauseId, cost: &mut impl FnMut(Prospect) -> C) -> Option<Name> {
        let ((body, head), has) = (self.rules.sides(clause), |&name: &Name| self.turn.has(name));
        if has(&Name::BOTTOM) || !body.iter().all(has) || head.iter().any(has) {
            return None;
        }
        head.iter().copied().min_by_key(|&disjunct| {
            let known = self.turn.names.len();
            self.turn.add(disjunct);
            let edges = self.look_ahead(known);
            let crowding =
                (known..self.turn.names.len()).map(|position| self.crowding(position)).max().unwrap_or_default();
            let (names, must_merge) = (&self.turn.names[known..], crowding == Crowding::Mergeable);
            let price = cost(Prospect { clause, disjunct, names, edges, must_merge });
            let price = (self.turn.has(Name::BOTTOM), crowding == Crowding::Hopeless, price);
            self.steps += 2 + names.len();
            self.turn.names.drain(known..).for_each(|name| self.turn.members.remove(name.index()));
            self.turn.closed = known;
            price
        })
    }

    /// How the neighbours so far stand to the upper bounds of the name at a position.
    fn crowding(&mut self, position: usize) -> Crowding {
        let (graph, rules, mut worst) = (self.graph, self.rules, Crowding::None);
        for &clause in rules.audited.get(self.turn.names[position].0) {
            let Clause::AtMost(_, most, role, filler) = rules.normal[clause] else { continue };
            let counts = |context: ContextId| graph.read(context).names.contains(&filler);
            let mut named: Vec<ContextId> = Vec::new();
            for port in graph.read(self.id).ports.iter().filter(|port| port.is_fixed) {
                named.extend(port.predecessors.iter().filter(|_| rules.labels[port.label].has(role.inverse())));
            }
            self.steps += named.len() + self.turn.edges.len();
            named.sort_unstable();
            named.dedup();
            let named = named.into_iter().filter(|&neighbour| counts(neighbour)).count() as u64;
            let edges = self.turn.edges.iter().filter(|edge| rules.labels[edge.label].has(role) && counts(edge.target));
            let sizes = edges.map(|edge| u64::from(rules.labels[edge.label].count));
            let (largest, total) =
                sizes.fold((named, named), |(largest, total), size| (largest.max(size), total + size));
            worst = worst.max(match u64::from(most) {
                most if largest > most => Crowding::Hopeless,
                most if total > most => Crowding::Mergeable,
                _ => Crowding::None,
            });
        }
        worst
    }

    /// Closes the names from `known` on without touching an edge, and counts the edges that would be touched.
    fn look_ahead(&mut self, known: usize) -> usize {
        let (rules, mut edges) = (self.rules, 0);
        while self.turn.closed < self.turn.names.len() && !self.turn.has(Name::BOTTOM) {
            let mut is_awaited = false;
            while let Some(&name) = self.turn.names.get(self.turn.closed) {
                self.turn.closed += 1;
                self.apply_told(name);
                is_awaited |= rules.kinds(name).has(Kinds::AWAITED);
                for &Existential { label, .. } in rules.existentials.get(name.0) {
                    rules.labels[label].domain.iter().for_each(|&name| _ = self.turn.add(name));
                    edges += 1;
                }
                for &(role, ..) in rules.down.get(name.0) {
                    edges += self.turn.edges.iter().filter(|edge| rules.labels[edge.label].has(role)).count();
                }
                edges += usize::from(rules.kinds(name).has(Kinds::BOUND.with(Kinds::NOMINAL).with(Kinds::DATA_BOUND)));
            }
            self.apply_conjunctions(if is_awaited { 0 } else { known });
        }
        edges
    }
}
