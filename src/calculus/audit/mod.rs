//! Asks whether the saturated contexts are a model, by holding them against the clauses that the Horn rules pass over.
//!
//! Unravel the edges from a context into a tree, let each individual stand in for the contexts that have its nominal,
//! and give each element just the names of its context. If that breaks no clause, nothing more follows from the core.
//! Where it breaks one, either the clause has a certain consequence, a [`Change`], or there is a [`Doubt`].

mod chains;
mod counting;
mod data;
mod individuals;
mod tally;

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fuel::{Fuel, Halt};
use super::horn::{ContextId, Edge, Graph, Kinds, Merge, Rules, State, Worker};
use crate::budget::{Budget, Stopped};
use crate::normalize::{Clause, ClauseId, Feature, Name};

/// Something to tell a context.
#[derive(Clone, Copy, Debug)]
pub enum Change {
    Name(Name),
    Merge(Merge),
    /// A link that a role chain implies.
    Link(Edge),
}

/// A reason why a context may have more consequences than were derived.
#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    pub context: ContextId,
    pub feature: Feature,
    pub clause: Option<ClauseId>,
    /// A change that need not hold, but would end the doubt.
    pub guess: Option<Change>,
}

pub struct Audit<'a> {
    graph: &'a Graph<'a>,
    rules: &'a Rules<'a>,
    budget: &'a Budget,
    pub doubts: Vec<Doubt>,
    /// Disjunctions never lead to a change, so they can be passed over where the doubts are of no interest.
    pub minds_disjunctions: bool,
    changes: Vec<(ContextId, Change)>,
    /// The names of the context under inspection.
    members: FixedBitSet,
    /// For each individual, its neighbours among the individuals.
    neighbours: FxHashMap<ContextId, Vec<Edge>>,
    bounds: FxHashMap<ContextId, Vec<counting::Bound>>,
    keyed: FxHashMap<ClauseId, Vec<ContextId>>,
    composed: FxHashSet<(ContextId, Edge)>,
    data: data::Verdicts,
    steps: usize,
}

impl<'a> Audit<'a> {
    pub fn new(graph: &'a Graph<'a>, budget: &'a Budget) -> Self {
        Self {
            graph,
            rules: graph.rules,
            budget,
            doubts: Vec::new(),
            minds_disjunctions: true,
            changes: Vec::new(),
            members: FixedBitSet::with_capacity(graph.rules.normal.name_count()),
            neighbours: FxHashMap::default(),
            bounds: FxHashMap::default(),
            keyed: FxHashMap::default(),
            composed: FxHashSet::default(),
            data: data::Verdicts::default(),
            steps: 0,
        }
    }

    /// Makes the certain changes until only doubts are left. `inhabited` are the contexts that have an instance in
    /// every model.
    pub fn settle(
        &mut self,
        worker: &mut Worker,
        inhabited: &[ContextId],
        goals: &[ContextId],
        fuel: &mut Fuel,
    ) -> Result<(), Halt> {
        loop {
            worker.run(fuel)?;
            self.inspect_all(inhabited, goals, fuel)?;
            if self.changes.is_empty() {
                return Ok(());
            }
            self.changes.drain(..).for_each(|(context, change)| change.apply(worker, context));
        }
    }

    fn inspect_all(&mut self, inhabited: &[ContextId], goals: &[ContextId], fuel: &mut Fuel) -> Result<(), Halt> {
        self.doubts.clear();
        self.bounds.clear();
        let audited = [Kinds::NOMINAL, Kinds::LOOP, Kinds::DISJUNCTION, Kinds::BOUND, Kinds::DATA, Kinds::BEYOND];
        if !audited.into_iter().any(|kinds| self.rules.all_kinds.has(kinds)) {
            return Ok(());
        }
        let mut seen = FixedBitSet::with_capacity(self.graph.len());
        let mut contexts = self.graph.reach(inhabited, &mut seen);
        let alive = contexts.len();
        contexts.extend(self.graph.reach(goals, &mut seen));
        self.find_neighbours();
        for (position, &context) in contexts.iter().enumerate() {
            self.inspect(context, position < alive)?;
            fuel.burn(std::mem::take(&mut self.steps))?;
        }
        self.inspect_keys();
        Ok(self.compose_chains(&contexts)?)
    }

    fn inspect(&mut self, context: ContextId, is_alive: bool) -> Result<(), Stopped> {
        let state = self.graph.read(context);
        self.steps += 4 + state.names.len() / 8 + state.edges.len();
        if state.is_unsatisfiable {
            return Ok(());
        }
        if let Some(individual) = state.nominal.and_then(|nominal| self.graph.find(nominal))
            && individual != context
        {
            self.inspect_copy(context, &state, individual, is_alive);
            return Ok(());
        }
        self.inspect_aliases(&state);
        self.inspect_edges(context, &state);
        if ![Kinds::DISJUNCTION, Kinds::DATA, Kinds::BEYOND].into_iter().any(|kinds| state.kinds.has(kinds)) {
            return Ok(());
        }
        state.names.iter().for_each(|name| self.members.insert(name.index()));
        for &name in &state.names {
            let kinds = self.rules.kinds(name);
            if kinds.has(Kinds::DISJUNCTION) && self.minds_disjunctions {
                self.inspect_disjunctions(context, name);
            }
            if kinds.has(Kinds::BEYOND) {
                self.inspect_beyond(context, &state, name);
            }
        }
        let outcome = if state.kinds.has(Kinds::DATA) { self.inspect_data(context, &state) } else { Ok(()) };
        state.names.iter().for_each(|name| self.members.remove(name.index()));
        outcome
    }

    fn inspect_disjunctions(&mut self, context: ContextId, name: Name) {
        for &clause in self.rules.disjunctions.get(name.0) {
            self.steps += 1;
            let ((body, head), has) = (self.rules.sides(clause), |name: &Name| self.members.contains(name.index()));
            if body.iter().all(has) && !head.iter().any(has) {
                self.doubt(context, Feature::Disjunction, Some(clause), None);
            }
        }
    }

    fn inspect_beyond(&mut self, context: ContextId, state: &State, name: Name) {
        for &clause in self.rules.audited.get(name.0) {
            match self.rules.normal[clause] {
                Clause::Beyond(_, Feature::IrregularChain) => {}
                Clause::Beyond(_, Feature::Key) if state.nominal.is_none() => {}
                Clause::Beyond(_, Feature::Key) => self.keyed.entry(clause).or_default().push(context),
                Clause::Beyond(_, feature) => self.doubt(context, feature, Some(clause), None),
                _ => {}
            }
        }
    }

    fn doubt(&mut self, context: ContextId, feature: Feature, clause: Option<ClauseId>, guess: Option<Change>) {
        self.steps += 2;
        self.doubts.push(Doubt { context, feature, clause, guess });
    }

    fn derive(&mut self, context: ContextId, name: Name) {
        self.changes.push((context, Change::Name(name)));
    }

    /// For each context, whether its model holds one in doubt.
    pub fn open_contexts(&self) -> FixedBitSet {
        let mut open = FixedBitSet::with_capacity(self.graph.len());
        let mut todo: Vec<ContextId> =
            self.doubts.iter().map(|it| it.context).filter(|it| !open.put(it.index())).collect();
        self.graph.reach_back(&mut todo, &mut open);
        // A choice made for one individual can reach any other through a nominal.
        let individuals =
            || self.rules.normal.individuals().filter_map(|it| self.graph.find(self.rules.normal.nominal(it)));
        let is_open = |it: ContextId| open.contains(it.index()) || self.graph.read(it).is_unsatisfiable;
        if self.rules.couples_individuals && individuals().any(is_open) {
            todo.extend(individuals().filter(|individual| !open.put(individual.index())));
            self.graph.reach_back(&mut todo, &mut open);
        }
        open
    }
}

impl Change {
    pub fn apply(self, worker: &mut Worker, context: ContextId) {
        match self {
            Self::Name(name) => worker.send(context, &[name], None),
            Self::Merge(merge) => worker.send(context, &[], Some(merge)),
            Self::Link(edge) => worker.connect(context, edge),
        }
    }
}
