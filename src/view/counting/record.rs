//! Listens to a run, and keeps each system of inequations with what became of it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::ontology::Individual;
use crate::tableau::{Claim, ClashKind, Event, FactId, Graph, Kind, Lit, Node, Note, Observer, Plan};

/// The most rounds that are kept, and the most restrictions in all but the last of them.
const MAX_ROUNDS: usize = 40;
const MAX_RESTRICTIONS: usize = 2_000;

/// Who the nodes were at one time. Backtracking gives their numbers to others.
#[derive(Clone, Default)]
pub(super) struct Cast {
    pub root: Option<Node>,
    pub individuals: FxHashMap<Node, Individual>,
}

impl Cast {
    fn of(graph: &Graph, nodes: impl Iterator<Item = Node>) -> Self {
        Self { root: graph.root(), individuals: nodes.filter_map(|x| Some((x, graph.individual(x)?))).collect() }
    }
}

#[derive(Clone)]
pub(super) struct Clash {
    pub kind: ClashKind,
    pub claims: Vec<Claim>,
    pub cast: Cast,
}

pub(super) enum Ending {
    Unsolvable(Vec<Claim>),
    Clashed(Clash, Arc<[Kind]>),
    Withdrawn,
    /// An earlier choice was taken back.
    Undone(Clash),
}

pub(super) struct Round {
    pub node: Node,
    fact: FactId,
    pub plan: Arc<Plan>,
    pub cast: Cast,
    pub known: Vec<Arc<[Kind]>>,
    pub ending: Option<Ending>,
}

#[derive(Default)]
pub(super) struct Recorder {
    pub rounds: Vec<Round>,
    pub omitted: usize,
    clash: Option<Clash>,
    /// The round whose solution the last backtracking blamed.
    blamed: Option<usize>,
}

impl Recorder {
    fn note(&mut self, node: Node, fact: FactId, note: &Note, graph: &Graph) {
        match note {
            Note::Plan(plan) | Note::Unsolvable(plan) => {
                let size: usize = self.rounds.iter().map(|round| round.plan.restrictions.len()).sum();
                if self.rounds.len() == MAX_ROUNDS || size > MAX_RESTRICTIONS {
                    return self.omitted += 1;
                }
                let learnt = graph
                    .notes_at(node)
                    .filter_map(|it| if let Note::Empty(kinds) = it.1 { Some(kinds.clone()) } else { None });
                let claims = || graph.premises(fact).iter().map(|&it| graph.claim(it)).collect();
                self.rounds.push(Round {
                    node,
                    fact,
                    plan: plan.clone(),
                    cast: Cast::of(graph, plan.members.iter().copied().chain([node])),
                    known: learnt.collect(),
                    ending: matches!(note, Note::Unsolvable(_)).then(|| Ending::Unsolvable(claims())),
                });
            }
            Note::Empty(kinds) => {
                if let Some((round, clash)) = self.blamed.take().zip(self.clash.clone()) {
                    self.rounds[round].ending = Some(Ending::Clashed(clash, kinds.clone()));
                }
            }
            Note::Withdrawn => {
                let round = self.rounds.iter_mut().rfind(|round| round.node == node && round.ending.is_none());
                round.into_iter().for_each(|round| round.ending = Some(Ending::Withdrawn));
            }
            Note::NoOtherRole(_) => {}
        }
    }
}

impl Observer for Recorder {
    fn observe(&mut self, event: Event<'_>, graph: &Graph) {
        match event {
            Event::Derived { fact, .. } => {
                if let Claim::Note(node, number) = graph.claim(fact) {
                    self.note(node, fact, graph.note(number), graph);
                }
            }
            Event::Clashed { kind, facts, .. } => {
                let claims: Vec<_> = facts.iter().map(|&fact| graph.claim(fact)).collect();
                let nodes = claims.iter().filter_map(|it| if let Claim::Holds(x, _) = *it { Some(x) } else { None });
                self.clash = Some(Clash { kind, cast: Cast::of(graph, nodes), claims });
            }
            Event::Backtracked { .. } => {
                self.blamed = None;
                for (at, round) in self.rounds.iter_mut().enumerate().filter(|it| it.1.ending.is_none()) {
                    if round.fact.index() >= graph.fact_count() {
                        round.ending = self.clash.clone().map(Ending::Undone);
                        self.blamed = self.blamed.or((round.fact.index() == graph.fact_count()).then_some(at));
                    }
                }
            }
            _ => {}
        }
    }
}

/// An observer that lists the concepts that are added to labels.
pub(super) fn additions(added: &mut Vec<Lit>) -> impl Observer {
    |event: Event<'_>, graph: &Graph| {
        if let Event::Derived { fact, .. } = event
            && let Claim::Holds(_, lit) = graph.claim(fact)
            && graph.is_in_label(fact)
        {
            added.push(lit);
        }
    }
}
