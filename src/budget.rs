//! How long work may run, who hears of its progress, and how it is stopped.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use web_time::Instant;

/// Why work ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Stopped {
    /// The deadline passed.
    #[error("time ran out")]
    Timeout,
    /// [`Budget::cancel`] was called.
    #[error("stopped on request")]
    Cancelled,
    /// An engine reached a limit of its own, which the text names.
    #[error("a limit was reached: {0}")]
    Limit(&'static str),
}

/// How far a stage of the work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// What is being done, for people: `"Reading"`, `"Saturating"`.
    pub stage: &'static str,
    /// Units of work done.
    pub done: u64,
    /// Units of work in all, or 0 if that is not known.
    pub total: u64,
}

/// A deadline, a stop switch and a progress listener. Clones share all three. The default has no limit.
#[derive(Clone, Default)]
pub struct Budget {
    deadline: Option<Instant>,
    cancelled: Arc<AtomicBool>,
    /// The switches of the budgets that this one was made from.
    outer: Vec<Arc<AtomicBool>>,
    listener: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Budget {
    /// A budget that ends with this one and can also be cancelled on its own.
    pub fn child(&self) -> Self {
        let outer = self.outer.iter().chain([&self.cancelled]).cloned().collect();
        Self { outer, cancelled: Arc::default(), ..self.clone() }
    }

    /// A child that ends `time` from now at the latest.
    pub fn within(&self, time: Duration) -> Self {
        let deadline = self.deadline.into_iter().chain(Instant::now().checked_add(time)).min();
        Self { deadline, ..self.child() }
    }

    /// The same budget, reporting its progress to `listener`.
    pub fn with_progress(self, listener: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// The same budget, reporting to nobody: for one of many small steps whose caller does the counting.
    pub fn quiet(&self) -> Self {
        Self { listener: None, ..self.clone() }
    }

    /// Makes every later [`Budget::check`] fail, on any thread.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Fails once work must end. It may read the clock, so inner loops call it once in some thousand steps.
    pub fn check(&self) -> Result<(), Stopped> {
        if self.outer.iter().chain([&self.cancelled]).any(|switch| switch.load(Ordering::Relaxed)) {
            return Err(Stopped::Cancelled);
        }
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Stopped::Timeout),
            _ => Ok(()),
        }
    }

    /// Tells the listener, then checks.
    pub fn report(&self, stage: &'static str, done: usize, total: usize) -> Result<(), Stopped> {
        if let Some(listener) = &self.listener {
            listener(Progress { stage, done: done as u64, total: total as u64 });
        }
        self.check()
    }
}
