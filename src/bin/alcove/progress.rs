//! A progress bar on a terminal, and the time that each stage took.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use alcove::budget::Progress;
use indicatif::{ProgressBar, ProgressStyle};

/// Quick runs show no bar at all.
const PATIENCE: Duration = Duration::from_millis(300);

struct State {
    bar: Option<ProgressBar>,
    /// Each stage with its start.
    stages: Vec<(&'static str, Instant)>,
}

static STATE: Mutex<State> = Mutex::new(State { bar: None, stages: Vec::new() });

fn with_state<T>(act: impl FnOnce(&mut State) -> T) -> T {
    act(&mut STATE.lock().unwrap_or_else(std::sync::PoisonError::into_inner))
}

/// Notes that a stage has begun, unless it is the current one.
pub fn begin(stage: &'static str) {
    with_state(|state| {
        if state.stages.last().is_none_or(|last| last.0 != stage) {
            state.stages.push((stage, Instant::now()));
        }
    });
}

/// The bar draws itself only where standard error is a terminal.
pub fn show(Progress { stage, done, total }: Progress) {
    begin(stage);
    with_state(|state| {
        if state.stages[0].1.elapsed() < PATIENCE {
            return;
        }
        let bar = state.bar.get_or_insert_with(ProgressBar::no_length);
        if bar.message() != stage || (bar.length() == Some(0)) != (total == 0) {
            let template = if total == 0 { "{msg} {spinner} {elapsed}" } else { "{msg} {bar:30} {percent}% {elapsed}" };
            bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
            bar.set_message(stage);
        }
        bar.set_length(total);
        bar.set_position(done);
    });
}

/// Takes the bar away, before anything is printed.
pub fn clear() {
    with_state(|state| state.bar.take().iter().for_each(ProgressBar::finish_and_clear));
}

/// The time spent in each stage so far, in the order of their first start.
pub fn timings() -> Vec<(&'static str, Duration)> {
    with_state(|state| {
        let ends = state.stages.iter().skip(1).map(|stage| stage.1).chain([Instant::now()]);
        let mut totals: Vec<(&'static str, Duration)> = Vec::new();
        for (&(stage, start), end) in state.stages.iter().zip(ends) {
            match totals.iter_mut().find(|total| total.0 == stage) {
                Some(total) => total.1 += end - start,
                None => totals.push((stage, end - start)),
            }
        }
        totals
    })
}
