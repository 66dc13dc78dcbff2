//! Nominals and assertions: contexts that are an individual, and the roles between two individuals.

use super::{Audit, Change};
use crate::calculus::horn::{ContextId, Edge, Kinds, State};
use crate::normalize::{Feature, Name};

impl Audit<'_> {
    /// The context of the individual that stands in for a context, if there is one.
    pub(super) fn individual(&self, context: ContextId) -> Option<ContextId> {
        self.rules.all_kinds.has(Kinds::NOMINAL).then(|| self.graph.find(self.graph.read(context).nominal?))?
    }

    /// `K ⊑ {a}`, `K ⊑ B` and `K` has an instance  ⟹  `{a} ⊑ B`
    pub(super) fn inspect_copy(&mut self, context: ContextId, state: &State, individual: ContextId, is_alive: bool) {
        let original = self.graph.read(individual);
        // The copy has all the names of the original.
        if original.is_unsatisfiable || original.names.len() == state.names.len() {
            return;
        }
        if !is_alive {
            return self.doubt(context, Feature::Nominal, None, None);
        }
        original.names.iter().for_each(|name| self.members.insert(name.index()));
        let news = state.names.iter().filter(|name| !self.members.contains(name.index()));
        self.changes.extend(news.map(|&name| (individual, Change::Name(name))));
        original.names.iter().for_each(|name| self.members.remove(name.index()));
    }

    /// `{a} ⊑ {b}`  ⟹  `{b} ⊑ {a}`
    pub(super) fn inspect_aliases(&mut self, state: &State) {
        let Some(nominal) = state.nominal else { return };
        let aliases = state.names.iter().filter(|&&name| name != nominal && self.rules.kinds(name).has(Kinds::NOMINAL));
        for alias in aliases.filter_map(|&name| self.graph.find(name)) {
            let is_news = self.graph.read(alias).nominal != Some(nominal);
            self.changes.extend(is_news.then_some((alias, Change::Name(nominal))));
        }
    }

    /// Collects the roles between each two individuals, if any clause looks at them together.
    pub(super) fn find_neighbours(&mut self) {
        let (graph, rules, labels) = (self.graph, self.rules, &self.rules.labels);
        self.neighbours.clear();
        if !rules.looks_at_neighbours {
            return;
        }
        let mut pairs = Vec::new();
        let of = |nominal: Name| self.individual(graph.find(nominal)?);
        let mut add = |from: ContextId, label, to: ContextId| {
            pairs.extend([(from, to, label), (to, from, labels.inverse(label))]);
        };
        for &(subject, label, object, _) in &rules.assertions {
            of(subject).zip(of(object)).into_iter().for_each(|(from, to)| add(from, label, to));
        }
        for context in rules.normal.individuals().filter_map(|it| graph.find(rules.normal.nominal(it))) {
            if self.individual(context) == Some(context) {
                let state = graph.read(context);
                for edge in state.edges.iter().copied().chain(self.self_loop(context, &state)) {
                    self.individual(edge.target).into_iter().for_each(|to| add(context, edge.label, to));
                }
            }
        }
        pairs.sort_unstable();
        for group in pairs.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (from, target, first) = group[0];
            let label = group.iter().fold(first, |all, pair| labels.union(all, pair.2));
            self.neighbours.entry(from).or_default().push(Edge { label, target });
        }
    }

    /// All the roles by which a context is its own neighbour.
    pub(super) fn self_loop(&self, context: ContextId, state: &State) -> Option<Edge> {
        let names = if state.kinds.has(Kinds::LOOP) { &state.names[..] } else { &[] };
        let loops = names.iter().flat_map(|name| self.rules.loops.get(name.0)).map(|&(label, _)| label);
        Some(Edge { label: loops.reduce(|all, label| self.rules.labels.union(all, label))?, target: context })
    }

    /// What follows from several roles between the same two elements: `⊥` if two are disjoint, and `A` from a loop
    /// by `R` and `∃R.Self ⊑ A`.
    pub(super) fn inspect_neighbour(&mut self, context: ContextId, state: &State, neighbour: Edge) {
        let roles = &self.rules.labels[neighbour.label];
        if roles.domain.contains(&Name::BOTTOM) {
            self.derive(context, Name::BOTTOM);
        } else if neighbour.target == context {
            for &(name, _) in roles.roles.iter().flat_map(|role| self.rules.if_self.get(role.0)) {
                if !state.names.contains(&name) {
                    self.derive(context, name);
                }
            }
        }
    }

    /// An edge from an anonymous element to an individual gives that one more neighbours than it knows of.
    pub(super) fn inspect_pointer(&mut self, context: ContextId, state: &State, edge: Edge) {
        let (labels, roles) = (&self.rules.labels, &self.rules.labels[edge.label]);
        let counts = |it: &&super::counting::Bound| roles.has(it.role.inverse()) && state.names.contains(&it.filler);
        if let Some(bound) = self.bounds_of(edge.target).iter().find(counts) {
            self.doubt(context, Feature::Counting, bound.clause, None);
        } else if !roles.inverse_functional.is_empty() {
            self.doubt(context, Feature::Counting, None, None);
        } else if roles.roles.iter().any(|&role| labels.is_disjoint_from_any(role)) {
            self.doubt(context, Feature::DisjointRoles, None, None);
        }
    }

    /// A key says nothing until two individuals fall under it.
    pub(super) fn inspect_keys(&mut self) {
        for (clause, contexts) in std::mem::take(&mut self.keyed) {
            if contexts.len() > 1 {
                contexts.into_iter().for_each(|context| self.doubt(context, Feature::Key, Some(clause), None));
            }
        }
    }
}
