//! A run is made once to learn its length, and replayed from checkpoints to show a step. It keeps three bytes a step.

use std::time::Duration;

use rustc_hash::FxHashSet;

use super::problem::Problem;
use super::record::{Act, Recorder, Step};
use super::search::Search;
use super::{TableauStepKind, words};
use crate::budget::{Budget, Stopped};
use crate::tableau::{Blocking, Claim, Event, FactId, Graph, Lit, Node, Observer, Tableau};

/// A run pauses after this many steps or this long, until the user lets it go on.
const STRETCH: (usize, Duration) = (1_000_000, Duration::from_secs(4));
/// Up to this step the clock is not asked, so that an exercise looks the same on every machine.
const UNTIMED: usize = 50_000;
const FIRST_SPACING: usize = 256;
/// When there are more checkpoints, or more facts in them all, every other one is dropped.
const MOST_CHECKPOINTS: (usize, usize) = (64, 1_000_000);
/// How many nodes the rules may make: without blocking, and with it.
const MOST_NODES: (usize, usize) = (60, 20_000);

/// The engine between two turns.
#[derive(Clone)]
pub struct Cursor {
    pub tableau: Tableau,
    pub search: Search,
    /// How many steps lie behind it.
    pub taken: usize,
    /// Whether there is a model, once that is known.
    pub has_model: Option<bool>,
}

impl Cursor {
    pub fn new(problem: &Problem) -> Self {
        Self { tableau: problem.tableau(problem.options), search: Search::default(), taken: 0, has_model: None }
    }

    fn play(&mut self, problem: &Problem, budget: &Budget, observer: &mut impl Observer) -> Result<(), Stopped> {
        if self.taken == 0 {
            return problem.start(&mut self.tableau, budget, observer);
        }
        self.has_model = self.tableau.step(budget, observer)?;
        let most = if problem.options.blocking == Blocking::None { MOST_NODES.0 } else { MOST_NODES.1 };
        if self.tableau.graph().nodes().len() > most + problem.part.terms.individuals().len() {
            return Err(Stopped::Limit("the graph has grown too large to follow"));
        }
        Ok(())
    }

    /// Lets the engine take a turn. Each of its steps must then be [passed](Self::pass).
    pub fn turn(&mut self, problem: &Problem, budget: &Budget) -> Result<Vec<Step>, Stopped> {
        let mut recorder = if self.taken == 0 { Recorder::starting() } else { Recorder::default() };
        self.play(problem, budget, &mut recorder)?;
        Ok(recorder.steps)
    }

    pub fn pass(&mut self, step: &Step) {
        self.search.follow(step, self.tableau.graph());
        self.taken += 1;
    }
}

/// What is remembered of every step.
#[derive(Clone, Copy)]
pub struct Outline {
    pub kind: TableauStepKind,
    /// Whether it is a clash or a way back, or something that a clash rests on.
    pub is_needed: bool,
    begins_turn: bool,
}

/// A step with the state right after it.
pub struct Frame {
    pub step: Step,
    pub graph: Graph,
    pub cursor: Cursor,
}

/// The concepts that some clash rests on. The `⊤` of a node stands for the node.
pub type Needed = FxHashSet<(Node, Lit)>;

pub struct Run {
    pub problem: Problem,
    pub steps: Vec<Outline>,
    /// The engine after the last of the steps.
    pub head: Cursor,
    pub needed: Needed,
    /// The limit that has ended the run.
    pub limit: Option<Stopped>,
    /// The step of each fact in the head's graph, until a clash has been traced to it.
    births: Vec<Option<u32>>,
    checkpoints: Vec<Cursor>,
    spacing: usize,
    /// Where the last replay got to, so that stepping forwards starts from there.
    latest: Option<Cursor>,
    stretches: u32,
}

impl Run {
    pub fn new(problem: Problem) -> Self {
        let head = Cursor::new(&problem);
        let (steps, needed, limit, births, latest, stretches) = Default::default();
        let (checkpoints, spacing) = (vec![head.clone()], FIRST_SPACING);
        Self { problem, steps, head, needed, limit, births, checkpoints, spacing, latest, stretches }
    }

    /// Runs for one stretch and the extensions. Time does not stop it before the `wanted` step, if that is in reach.
    pub fn survey(&mut self, extensions: u32, wanted: usize, budget: &Budget) -> Result<(), Stopped> {
        let stretches = extensions.saturating_add(1);
        let horizon = STRETCH.0.saturating_mul(stretches as usize);
        let wanted = if wanted < horizon && wanted > self.steps.len() + 1 { wanted.max(UNTIMED) } else { UNTIMED };
        let patience = budget.within(STRETCH.1 * stretches.saturating_sub(self.stretches));
        self.stretches = self.stretches.max(stretches);
        while self.head.has_model.is_none() && self.limit.is_none() && self.steps.len() < horizon {
            if self.steps.len() >= wanted && patience.check().is_err() {
                break;
            }
            match self.head.turn(&self.problem, budget) {
                Ok(steps) => steps.iter().enumerate().for_each(|(position, step)| self.note(step, position == 0)),
                Err(limit @ Stopped::Limit(_)) if !self.steps.is_empty() => self.limit = Some(limit),
                Err(stopped) => return Err(stopped),
            }
            self.checkpoint(budget)?;
        }
        Ok(())
    }

    fn note(&mut self, step: &Step, begins_turn: bool) {
        self.head.pass(step);
        if let Act::Backtrack { kept, .. } = step.act {
            self.births.truncate(kept);
        }
        self.births.resize(self.births.len().max(step.fact_count), Some(self.steps.len() as u32));
        let is_needed = matches!(step.act, Act::Start | Act::Clash(_) | Act::Backtrack { .. } | Act::Merge { .. });
        self.steps.push(Outline { kind: step.act.kind(), is_needed, begins_turn });
        if let Act::Clash(_) = step.act {
            self.trace_back(step.premises.clone());
        }
    }

    /// Marks what the facts rest on. No fact is visited twice, so all clashes together take linear time.
    fn trace_back(&mut self, mut todo: Vec<FactId>) {
        let graph = self.head.tableau.graph();
        while let Some(fact) = todo.pop() {
            let Some(step) = self.births.get_mut(fact.index()).and_then(Option::take) else { continue };
            self.steps[step as usize].is_needed = true;
            match words::claim(graph, fact) {
                Claim::Holds(x, lit) => self.needed.extend([(x, lit), (x, Lit::TOP)]),
                Claim::Edge(x, _, y) | Claim::Same(x, y) => self.needed.extend([(x, Lit::TOP), (y, Lit::TOP)]),
                _ => {}
            }
            match (graph.premises(fact), graph.level(fact) as usize) {
                ([], level @ 1..) => todo.push(graph.choices()[level - 1].cause),
                (premises, _) => todo.extend(premises),
            }
        }
    }

    fn checkpoint(&mut self, budget: &Budget) -> Result<(), Stopped> {
        if self.checkpoints.last().is_some_and(|last| self.head.taken < last.taken + self.spacing) {
            return Ok(());
        }
        self.checkpoints.push(self.head.clone());
        let facts: usize = self.checkpoints.iter().map(|it| it.tableau.graph().fact_count()).sum();
        if self.checkpoints.len() > MOST_CHECKPOINTS.0 || facts > MOST_CHECKPOINTS.1 && self.checkpoints.len() > 4 {
            self.checkpoints = std::mem::take(&mut self.checkpoints).into_iter().step_by(2).collect();
            self.spacing = self.spacing.saturating_mul(2);
        }
        budget.report("Running the tableau", self.steps.len(), 0)
    }

    /// Replays the step at a position in [`Run::steps`].
    pub fn frame(&mut self, position: usize, budget: &Budget) -> Result<Frame, Stopped> {
        let turn = self.steps[..=position].iter().rposition(|step| step.begins_turn).unwrap_or(0);
        let earlier = self.checkpoints.iter().chain(&self.latest).filter(|cursor| cursor.taken <= turn);
        let mut before = earlier.max_by_key(|cursor| cursor.taken).unwrap_or(&self.checkpoints[0]).clone();
        while before.taken < turn {
            before.turn(&self.problem, budget)?.iter().for_each(|step| before.pass(step));
        }
        let mut cursor = before.clone();
        let mut steps = cursor.turn(&self.problem, budget)?;
        steps[..=position - turn].iter().for_each(|step| cursor.pass(step));
        let step = steps.swap_remove(position - turn);
        // Where a step ends is known only afterwards, so the turn is played again to copy the graph there.
        let (mut events, mut graph) = (0, None);
        before.clone().play(&self.problem, budget, &mut |_: Event<'_>, now: &Graph| {
            events += 1;
            if events == step.events {
                graph = Some(now.clone());
            }
        })?;
        self.latest = Some(before);
        Ok(Frame { step, graph: graph.unwrap_or_else(|| cursor.tableau.graph().clone()), cursor })
    }

    /// Like [`Run::frame`], for a look ahead: the next replay starts where it would have.
    pub fn peek(&mut self, position: usize, budget: &Budget) -> Result<Frame, Stopped> {
        let latest = self.latest.clone();
        let frame = self.frame(position, budget);
        self.latest = latest;
        frame
    }
}
