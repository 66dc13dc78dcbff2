//! Cuts the engine's events into steps, each of which one sentence can tell.

use crate::ontology::AxiomId;
use crate::tableau::{Choice, ClashKind, Event, FactId, Graph, Lit, Node, Observer, Rule, Status};

/// What a step does.
#[derive(Clone, Debug)]
pub enum Act {
    Start,
    Apply(Rule),
    /// The choice at this level is made.
    Choose(Choice, u32),
    Merge {
        node: Node,
        into: Node,
        pruned: usize,
    },
    Clash(ClashKind),
    /// Of `from` choices `to` are left, and `kept` facts.
    Backtrack {
        from: u32,
        to: u32,
        blamed: u32,
        kept: usize,
    },
    Learn(Vec<Lit>),
    Block(Node, Status),
    Unblock(Node),
    Promote(Node),
}

/// One step. Its facts and nodes are those of the graph right after it.
#[derive(Clone, Debug)]
pub struct Step {
    pub act: Act,
    pub premises: Vec<FactId>,
    /// Each with the fact that it has brought, if any.
    pub axioms: Vec<(Option<FactId>, AxiomId)>,
    pub facts: Vec<FactId>,
    pub nodes: Vec<Node>,
    /// How many events of its turn there have been when it ends.
    pub events: usize,
    /// How many facts the graph has then.
    pub fact_count: usize,
}

impl Step {
    fn new(act: Act, premises: &[FactId]) -> Self {
        let (axioms, facts, nodes) = Default::default();
        Self { act, premises: premises.to_vec(), axioms, facts, nodes, events: 0, fact_count: 0 }
    }

    /// Whether a fact with this reason belongs to the step.
    fn covers(&self, rule: Rule, premises: &[FactId]) -> bool {
        match self.act {
            Act::Start => true,
            Act::Merge { .. } => rule == Rule::Merge,
            Act::Backtrack { .. } => matches!(rule, Rule::Refuted | Rule::Algebraic),
            Act::Choose(choice, _) => self.facts.is_empty() || choice.rule == Rule::Algebraic,
            Act::Apply(own) => own == rule && (rule == Rule::Algebraic || self.premises == premises),
            _ => false,
        }
    }
}

/// The steps of one turn of the engine.
#[derive(Default)]
pub struct Recorder {
    pub steps: Vec<Step>,
    events: usize,
}

impl Recorder {
    /// For the turn that sets up the graph, which is a step even if it has no event.
    pub fn starting() -> Self {
        Self { steps: vec![Step::new(Act::Start, &[])], events: 0 }
    }

    fn begin(&mut self, act: Act, premises: &[FactId]) -> &mut Step {
        self.steps.push(Step::new(act, premises));
        self.last()
    }

    fn last(&mut self) -> &mut Step {
        self.steps.last_mut().expect("an event that goes on with a step comes after one that begins it")
    }

    fn step_for(&mut self, rule: Rule, premises: &[FactId]) -> &mut Step {
        if self.steps.last().is_some_and(|step| step.covers(rule, premises)) {
            return self.last();
        }
        self.begin(Act::Apply(rule), premises)
    }
}

impl Observer for Recorder {
    fn observe(&mut self, event: Event<'_>, graph: &Graph) {
        match event {
            Event::Created { node, rule } => {
                self.step_for(rule, graph.premises(graph.label(node)[0].fact)).nodes.push(node);
            }
            Event::Derived { fact, rule, axiom } => {
                let step = self.step_for(rule, graph.premises(fact));
                step.facts.push(fact);
                step.axioms.extend(axiom.map(|it| (Some(fact), it)));
            }
            Event::Branched => {
                let level = graph.choices().len();
                let choice = graph.choices()[level - 1];
                self.begin(Act::Choose(choice, level as u32), &[choice.cause]);
            }
            Event::Clashed { kind, facts, axiom } => {
                self.begin(Act::Clash(kind), facts).axioms.extend(axiom.map(|it| (None, it)));
            }
            Event::Backtracked { from, to, blamed } => {
                self.begin(Act::Backtrack { from, to, blamed, kept: graph.fact_count() }, &[]);
            }
            Event::Learnt { nogood } => _ = self.begin(Act::Learn(nogood.to_vec()), &[]),
            Event::Merged { node, into } => _ = self.begin(Act::Merge { node, into, pruned: 0 }, &[]),
            Event::Pruned { .. } => match self.steps.last_mut() {
                Some(Step { act: Act::Merge { pruned, .. }, .. }) => *pruned += 1,
                _ => _ = self.step_for(Rule::Algebraic, &[]),
            },
            Event::Promoted { node, cause } => _ = self.begin(Act::Promote(node), &[cause]),
            Event::Blocked { node } => {
                let status = graph.status(node);
                let follows_block = matches!(self.steps.last(), Some(Step { act: Act::Block(..), .. }));
                if !(follows_block && status == Status::Indirect) {
                    self.begin(Act::Block(node, status), &[]);
                }
            }
            Event::Unblocked { node } => _ = self.begin(Act::Unblock(node), &[]),
        }
        self.events += 1;
        (self.last().events, self.last().fact_count) = (self.events, graph.fact_count());
    }
}
