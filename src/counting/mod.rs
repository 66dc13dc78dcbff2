//! Algebraic counting: how many elements each combination of features must have for some bounds to hold.
//!
//! Every combination of features is a partition of the elements and has an integer variable for its size. There are
//! exponentially many, so a variable is made only when the simplex method asks for it (column generation), inside a
//! branch and bound. All arithmetic is exact.

mod branch;
mod exact;
mod groups;
mod pricing;
mod simplex;
mod symmetry;
mod system;

pub use system::{Combination, Feature, Outcome, Partition, Premise, System};
