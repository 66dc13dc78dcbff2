//! A question, decided once and then replayed to any step.

use std::time::Duration;

use serde::Serialize;

use super::cut::with_cut;
use super::{SplitChoice, SplitIndividual, SplitStep, tableaux};
use crate::budget::{Budget, Stopped};
use crate::notation::{self, Renderer};
use crate::split::{Event, Mode, NotAlc, Question, Split};
use crate::view::session::Session;

/// The most events that are kept. A longer run still gives its answer.
const KEPT: usize = 20_000;
/// How many steps the log looks back.
const LOGGED: usize = 60;
/// How long the view waits for an answer before it shows the steps without one.
const PATIENCE: Duration = Duration::from_secs(5);

/// Why there is no run.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs)]
pub enum SplitError {
    #[error(transparent)]
    Text(#[from] notation::Error),
    #[error(transparent)]
    NotAlc(#[from] NotAlc),
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// A run, at one of its steps.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SplitRun {
    /// The answer in words, such as `not entailed`, or `undecided` if it took too long.
    pub verdict: String,
    /// Whether there is an answer, and the axioms that were left out cannot change it.
    pub is_certain: bool,
    /// The number of messages in the whole run.
    pub messages: usize,
    /// The step shown, from 0.
    pub step: usize,
    /// The last step that can be shown.
    pub last: usize,
    /// Whether the run went on after that.
    pub is_longer: bool,
    /// The latest steps, up to the one shown.
    pub log: Vec<SplitStep>,
    /// What each part knows at that step.
    pub tableaux: [Vec<SplitIndividual>; 2],
}

struct Recording {
    key: (SplitChoice, String, Mode),
    split: Split,
    events: Vec<Event>,
    messages: usize,
    verdict: &'static str,
    is_certain: bool,
}

impl Recording {
    fn new(session: &mut Session, key: (SplitChoice, String, Mode), budget: &Budget) -> Result<Self, SplitError> {
        let (choice, text, mode) = &key;
        let axioms = session.axioms(text);
        let question = match &axioms {
            Ok(axioms) if !axioms.is_empty() => Question::Entails(axioms),
            // Of two readings that fail, the one that came further was meant.
            Err(first) => Question::Satisfiable(
                session
                    .concept(text)
                    .map_err(|second| std::cmp::max_by_key(first.clone(), second, |error| error.span.start))?,
            ),
            Ok(_) => Question::Satisfiable(session.concept(text)?),
        };
        let mut split = with_cut(session, choice, budget, |session, scored| {
            Split::new(session.ontology(), &scored.cut, question, *mode)
        })??;
        let (mut events, mut messages) = (Vec::new(), 0);
        let record = |event: Event| {
            messages += usize::from(event.sender().is_some());
            events.extend((events.len() <= KEPT).then_some(event));
        };
        let answer = split.decide(record, &budget.within(PATIENCE));
        budget.check()?;
        let (verdict, is_certain) =
            answer.map_or(("undecided", false), |it| (question.verdict(it.holds), it.is_certain));
        Ok(Self { key, split, events, messages, verdict, is_certain })
    }
}

/// Decides an axiom or a class expression over a cut, and shows one step of that.
pub fn run(
    session: &mut Session,
    choice: &SplitChoice,
    question: &str,
    mode: Mode,
    step: usize,
    budget: &Budget,
) -> Result<SplitRun, SplitError> {
    let key = (choice.clone(), question.to_owned(), mode);
    session.with_state(|session, kept: &mut Option<Recording>| {
        let recording =
            kept.take().filter(|it| it.key == key).map_or_else(|| Recording::new(session, key, budget), Ok)?;
        let Recording { split, events, messages, verdict, is_certain, .. } = kept.insert(recording);
        let renderer = Renderer::new(split.terms(), session.names(), session.style);
        let last = events.len().min(KEPT) - 1;
        let done = &events[..=step.min(last)];
        Ok(SplitRun {
            verdict: (*verdict).into(),
            is_certain: *is_certain,
            messages: *messages,
            step: done.len() - 1,
            last,
            is_longer: events.len() > KEPT,
            log: done[done.len().saturating_sub(LOGGED)..].iter().map(|it| SplitStep::new(it, renderer)).collect(),
            tableaux: tableaux::after(done, renderer),
        })
    })
}
