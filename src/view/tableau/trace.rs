//! A run read once from start to end, for the command line. It keeps nothing of the steps behind it.

use super::run::Cursor;
use super::words::Words;
use super::{Problem, TableauCaption, TableauEnding, TableauReduction};
use crate::budget::{Budget, Stopped};

/// The steps of a run, in words.
pub struct Trace<'a> {
    problem: &'a Problem,
    budget: &'a Budget,
    cursor: Cursor,
    /// The rest of the engine's last turn.
    waiting: std::vec::IntoIter<TableauCaption>,
    stopped: Option<Stopped>,
}

impl<'a> Trace<'a> {
    /// Sets up the graph.
    pub fn new(problem: &'a Problem, budget: &'a Budget) -> Result<Self, Stopped> {
        let mut trace =
            Self { problem, budget, cursor: Cursor::new(problem), waiting: Default::default(), stopped: None };
        trace.turn()?;
        Ok(trace)
    }

    fn turn(&mut self) -> Result<(), Stopped> {
        let captions = self.cursor.turn(self.problem, self.budget)?.into_iter().map(|step| {
            self.cursor.pass(&step);
            let Cursor { tableau, search, .. } = &self.cursor;
            Words::new(self.problem, tableau, tableau.graph()).caption(&step, search, usize::MAX)
        });
        self.waiting = captions.collect::<Vec<_>>().into_iter();
        Ok(())
    }

    /// What comes before the first step.
    pub fn reduction(&self) -> Result<TableauReduction, Stopped> {
        self.problem.reduction(self.budget)
    }

    /// What may make the run misleading.
    pub fn warnings(&self) -> Vec<String> {
        self.problem.warnings(&self.cursor.tableau)
    }

    /// How the run has ended, or that it has not.
    pub fn ending(&self) -> Result<TableauEnding, Stopped> {
        super::ending::ending(self.problem, &self.cursor, self.stopped, self.budget)
    }
}

impl Iterator for Trace<'_> {
    type Item = TableauCaption;

    fn next(&mut self) -> Option<TableauCaption> {
        while self.waiting.len() == 0 && self.cursor.has_model.is_none() && self.stopped.is_none() {
            self.stopped = self.turn().err();
        }
        self.waiting.next()
    }
}
