//! Shares independent tests out among copies of one tableau.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::budget::{Budget, Stopped};

/// One worker for each thread that has had work. Workers keep what they learn from one round to the next.
pub(super) struct Pool<W>(Vec<W>);

impl<W: Clone + Send> Pool<W> {
    pub fn new(worker: W) -> Self {
        Self(vec![worker])
    }

    /// Runs `job` on every item, in roughly their order. After a stop, the rest stay as they are.
    pub fn run<T: Send>(
        &mut self,
        stage: &'static str,
        items: &mut [T],
        budget: &Budget,
        job: impl Fn(&mut W, &mut T, &Budget) -> Result<(), Stopped> + Sync,
    ) -> Result<(), Stopped> {
        let (total, done, quiet) = (items.len(), AtomicUsize::new(0), budget.quiet());
        let queue = std::sync::Mutex::new(items.iter_mut());
        let next = || queue.lock().expect("taking an item cannot panic").next();
        let work = |worker: &mut W| {
            // A limit concerns one test, so the others still get their turn.
            let mut limit = Ok(());
            while let Some(item) = next() {
                budget.report(stage, done.fetch_add(1, Ordering::Relaxed), total)?;
                limit = limit.and(job(worker, item, &quiet));
            }
            limit
        };
        #[cfg(feature = "threads")]
        if total > 1 && rayon::current_num_threads() > 1 {
            use rayon::prelude::*;
            while self.0.len() < total.min(rayon::current_num_threads()) {
                self.0.push(self.0[0].clone());
            }
            return self.0.par_iter_mut().map(work).reduce(|| Ok(()), Result::and);
        }
        work(&mut self.0[0])
    }
}
