//! The tableau, one step at a time: watched, applied by hand, compared under two settings, or written out.
//!
//! The engine is the one that answers questions. `record` cuts its events into steps, `run` replays them from
//! checkpoints, and the other files put one step into words and pictures.

mod caption;
mod data;
mod ending;
mod marks;
mod model;
mod picture;
mod practice;
mod problem;
mod reasons;
mod record;
mod reduction;
mod rules;
mod run;
mod search;
mod settings;
mod trace;
mod tree;
mod watch;
mod words;

pub use data::*;
pub use problem::{Problem, Question, Refusal};
pub use settings::{TableauPreset, TableauSettings};
pub use trace::Trace;

use super::editor::{self, Grammar};
use super::session::Session;
use crate::budget::Budget;
use crate::notation::{self, Style, Unknown};
use crate::tableau::Options;
use run::Run;

/// How many runs are kept: the two of a comparison.
const KEPT_RUNS: usize = 2;

/// The runs that were shown last, each under what it was made from.
#[derive(Default)]
struct Kept(Vec<((String, Options, Style), Run)>);

/// One step of a run.
pub fn show(session: &mut Session, request: &TableauRequest, budget: &Budget) -> Result<TableauView, Refusal> {
    with_run(session, request, options(session, request), budget, |run| watch::view(run, request, budget))
}

/// The state after some rules were applied by hand, and what can be done next.
pub fn practise(
    session: &mut Session,
    request: &TableauRequest,
    moves: &[u32],
    budget: &Budget,
) -> Result<TableauView, Refusal> {
    let options = settings::by_hand(options(session, request));
    with_run(session, request, options, budget, |run| practice::view(&run.problem, moves, request.node, budget))
}

/// How much work a run takes.
pub fn measure(session: &mut Session, request: &TableauRequest, budget: &Budget) -> Result<TableauFigures, Refusal> {
    with_run(session, request, options(session, request), budget, |run| watch::figures(run, request, budget))
}

/// A run from the reduction to the ending, for a handout.
pub fn solve(session: &mut Session, request: &TableauRequest, budget: &Budget) -> Result<TableauSolution, Refusal> {
    with_run(session, request, options(session, request), budget, |run| watch::solution(run, request, budget))
}

/// Every switch as these settings leave it.
pub fn switches(session: &Session, settings: &TableauSettings) -> TableauSwitches {
    settings.describe(is_typed(session))
}

fn is_typed(session: &Session) -> bool {
    session.unknown() == Unknown::Add
}

fn options(session: &Session, request: &TableauRequest) -> Options {
    request.settings.options(is_typed(session))
}

/// A run that fails may be half-way through a rule, so it is not kept.
fn with_run<T>(
    session: &mut Session,
    request: &TableauRequest,
    options: Options,
    budget: &Budget,
    work: impl FnOnce(&mut Run) -> Result<T, crate::budget::Stopped>,
) -> Result<T, Refusal> {
    session.with_state(|session, Kept(runs)| {
        let key = (request.query.clone(), options, session.style);
        let mut run = match runs.iter().position(|(other, _)| *other == key) {
            Some(position) => runs.remove(position).1,
            None => {
                let question = read_question(session, &request.query)?;
                Run::new(Problem::new(session.reasoner(), question, options, session.style, budget)?)
            }
        };
        let result = work(&mut run)?;
        runs.insert(0, (key, run));
        runs.truncate(KEPT_RUNS);
        Ok(result)
    })
}

/// A class expression asks for its satisfiability, an axiom whether it follows, and nothing for consistency.
fn read_question(session: &mut Session, text: &str) -> Result<Question, Refusal> {
    if text.trim().is_empty() {
        return Ok(Question::Consistent);
    }
    if let Some(mistake) = editor::check(session, text, Grammar::Either) {
        return Err(Refusal::Text(mistake.message));
    }
    let refuse = |error: notation::Error| Refusal::Text(error.cause);
    if notation::check_concept(text, &session.ontology().terms, session.names(), session.unknown()).is_ok() {
        return session.concept(text).map(Question::Satisfiable).map_err(refuse);
    }
    match <[_; 1]>::try_from(session.axioms(text).map_err(refuse)?) {
        Ok([axiom]) => Ok(Question::Follows(axiom)),
        Err(_) => Err(Refusal::Unsupported),
    }
}
