//! The Split view: a cut with its scores, and a run of the two parts as a sequence of messages.

mod cut;
mod run;
mod steps;
mod tableaux;

pub use cut::{SplitChoice, SplitRow, SplitScores, SplitStart, rows, scores};
pub use run::{SplitError, SplitRun, run};
pub use steps::SplitStep;
pub use tableaux::{SplitIndividual, SplitLine, SplitStatus};
