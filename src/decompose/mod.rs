//! Decompositions of an ontology: graphs of small sets of names, within which the calculus may stay.
//!
//! After Simančík, Motik and Krötzsch, *Fixed Parameter Tractable Reasoning in DLs via Decomposition*.

mod admissible;
mod alci;
mod clause;
mod construct;
pub mod elimination;
mod graph;
mod marks;
mod overestimation;
mod survey;

pub use admissible::{Checker, Violation};
pub use alci::{Alci, Given, Restriction};
pub use clause::Clause;
pub use construct::{Construction, Method};
pub(crate) use graph::holds;
pub use graph::{Attachment, Decomposition, Goal, Link, Outline, Tree, Vertex};
use marks::Marks;
pub use overestimation::Reason;
pub use survey::Survey;
