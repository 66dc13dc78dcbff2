//! One thread's share of the work: which context comes next, and a turn on it.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicUsize, Ordering};

use fixedbitset::FixedBitSet;

use super::cores::Cores;
use super::edges::Linker;
use super::ports::Outbox;
use super::{ContextId, Edge, Fact, Graph, Kinds, Label, Merge, Observer, Rules};
use crate::budget::Budget;
use crate::calculus::fuel::{Fuel, Halt};
use crate::normalize::Name;

/// How many goals a thread takes at a time.
const BATCH: usize = 256;

/// The context whose turn it is, copied into arrays where every test is one look.
#[derive(Default)]
pub(super) struct Turn {
    pub names: Vec<Name>,
    pub members: FixedBitSet,
    pub edges: Vec<Edge>,
    pub kinds: Kinds,
    pub nominal: Option<Name>,
    /// The names before this position have had their rules applied.
    pub closed: usize,
    /// The names before this position have had their existentials and universals applied too.
    pub linked: usize,
    pub edges_changed: bool,
}

impl Turn {
    #[inline]
    pub fn has(&self, name: Name) -> bool {
        self.members.contains(name.index())
    }

    #[inline]
    pub fn add(&mut self, name: Name) -> bool {
        let is_new = !self.members.put(name.index());
        if is_new {
            self.names.push(name);
        }
        is_new
    }
}

pub struct Worker<'a, O = ()> {
    pub(super) graph: &'a Graph<'a>,
    pub(super) rules: &'a Rules<'a>,
    pub(super) id: ContextId,
    pub(super) turn: Turn,
    pub(super) linker: Linker,
    pub(super) cores: Cores,
    pub(super) outbox: Outbox,
    /// A set of names for anyone's use, empty in between.
    pub(super) marks: FixedBitSet,
    /// The contexts that the present one has just come to wait for.
    pub(super) awaited: Vec<ContextId>,
    /// Successors lie above their predecessors, so that these hear all replies at once and make few contexts in vain.
    stack: Vec<ContextId>,
    /// Contexts that got mail after their turn. They wait as long as possible, for more of it.
    pub(super) woken: VecDeque<ContextId>,
    /// A measure of the work that has not been paid for in fuel yet.
    pub(super) steps: usize,
    pub observer: O,
}

impl<'a> Graph<'a> {
    /// Saturates the contexts of the goals, and all that they need. Returns the number of steps.
    pub fn saturate(&'a self, goals: &[Name], budget: &Budget) -> Result<u64, Halt> {
        let next = AtomicUsize::new(0);
        let work = || {
            let (mut worker, mut fuel) = (Worker::new(self), Fuel::unlimited(budget));
            loop {
                let start = next.fetch_add(BATCH, Ordering::Relaxed);
                let Some(rest) = goals.get(start..) else { return Ok(fuel.used()) };
                budget.report("Saturating", start, goals.len())?;
                for &goal in rest.iter().take(BATCH) {
                    worker.context_of(goal);
                    worker.run(&mut fuel)?;
                }
            }
        };
        #[cfg(feature = "threads")]
        if goals.len() > 4 * BATCH && rayon::current_num_threads() > 1 {
            use rayon::prelude::*;
            return (0..rayon::current_num_threads()).into_par_iter().map(|_| work()).sum();
        }
        work()
    }
}

impl<'a> Worker<'a> {
    pub fn new(graph: &'a Graph<'a>) -> Self {
        Self::watched(graph, ())
    }
}

impl<'a, O: Observer> Worker<'a, O> {
    pub fn watched(graph: &'a Graph<'a>, observer: O) -> Self {
        let (rules, names) = (graph.rules, graph.rules.normal.name_count());
        Self {
            graph,
            rules,
            id: ContextId::NONE,
            turn: Turn { members: FixedBitSet::with_capacity(names), ..Turn::default() },
            linker: Linker::new(rules),
            cores: Cores::default(),
            outbox: Outbox::default(),
            marks: FixedBitSet::with_capacity(names),
            awaited: Vec::new(),
            stack: Vec::new(),
            woken: VecDeque::new(),
            steps: 0,
            observer,
        }
    }

    /// The context of one name.
    #[inline]
    pub fn context_of(&mut self, name: Name) -> ContextId {
        self.graph.find(name).unwrap_or_else(|| self.context(&[name]))
    }

    pub(super) fn context(&mut self, core: &[Name]) -> ContextId {
        let (id, is_new) = self.graph.context(core);
        self.awaited.extend(is_new.then_some(id));
        id
    }

    /// Mails names and merges to a context.
    pub fn send(&mut self, to: ContextId, names: &[Name], merge: Option<Merge>) {
        let mut state = self.graph.write(to);
        if !state.is_unsatisfiable {
            state.inbox.extend_from_slice(names);
            state.merges.extend(merge);
            self.woken.extend((!std::mem::replace(&mut state.is_scheduled, true)).then_some(to));
        }
    }

    /// Works until nothing that this worker has scheduled is left.
    pub fn run(&mut self, fuel: &mut Fuel) -> Result<(), Halt> {
        while !self.observer.is_satisfied() {
            self.stack.append(&mut self.awaited);
            let Some(id) = self.stack.pop().or_else(|| self.woken.pop_front()) else { break };
            let known = self.begin_turn(id, false);
            if known.is_some() {
                self.saturate_turn();
            }
            self.end_turn(known);
            fuel.burn(std::mem::take(&mut self.steps))?;
        }
        Ok(())
    }

    pub(super) fn saturate_turn(&mut self) {
        loop {
            self.close();
            if self.turn.has(Name::BOTTOM) {
                return;
            }
            self.strengthen_edges();
            for at_last in [false, true] {
                if self.turn.closed == self.turn.names.len() && self.linker.is_ready() {
                    self.link(at_last);
                }
            }
            if self.turn.closed == self.turn.names.len() && self.linker.is_ready() {
                return;
            }
        }
    }

    /// Writes what is new after the `known` names back into the context, and replies.
    pub(super) fn end_turn(&mut self, known: Option<usize>) {
        self.linker.clear();
        self.steps += 16 + self.turn.names.len() / 2 + self.turn.edges.len();
        let (graph, turn) = (self.graph, &mut self.turn);
        let mut state = graph.write(self.id);
        if let Some(known) = known {
            (state.kinds, state.nominal, state.is_unsatisfiable) = (turn.kinds, turn.nominal, turn.has(Name::BOTTOM));
            state.names.reserve_exact(turn.names.len() - known);
            state.names.extend_from_slice(&turn.names[known..]);
            turn.names.drain(..).for_each(|name| turn.members.remove(name.index()));
            if turn.edges_changed || state.is_unsatisfiable {
                turn.edges.retain(|edge| edge.label != Label::NONE && !state.is_unsatisfiable);
                state.edges = turn.edges.clone();
            }
        }
        self.reply(&mut state);
        let has_mail = !state.inbox.is_empty() || !state.merges.is_empty();
        state.is_scheduled = !state.is_unsatisfiable && (has_mail || !self.awaited.is_empty());
        self.stack.extend(state.is_scheduled.then_some(self.id));
        drop(state);
        self.deliver();
    }

    /// Copies the context and its mail into [`Turn`]. Returns how many names it had, or `None` if nothing is new.
    pub(super) fn begin_turn(&mut self, id: ContextId, even_without_mail: bool) -> Option<usize> {
        self.stack.append(&mut self.awaited);
        self.id = id;
        let (graph, turn) = (self.graph, &mut self.turn);
        let mut state = graph.write(self.id);
        let (inbox, merges) = (std::mem::take(&mut state.inbox), std::mem::take(&mut state.merges));
        let known = state.names.len();
        turn.edges_changed = false;
        if state.is_unsatisfiable || (known > 0 && inbox.is_empty() && merges.is_empty() && !even_without_mail) {
            return None;
        }
        turn.names.extend_from_slice(&state.names);
        turn.edges.clone_from(&state.edges);
        (turn.kinds, turn.nominal, turn.closed, turn.linked) = (state.kinds, state.nominal, known, known);
        drop(state);
        turn.names.iter().for_each(|name| turn.members.insert(name.index()));
        if known == 0 {
            for &name in [Name::TOP].iter().chain(graph.core(id)) {
                turn.add(name);
                self.observer.infer(Fact::Subsumer(id, name), None, []);
            }
        }
        inbox.into_iter().for_each(|name| _ = turn.add(name));
        merges.into_iter().for_each(|merge| self.merge(merge));
        Some(known)
    }
}
