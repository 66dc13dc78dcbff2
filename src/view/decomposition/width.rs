//! The figures of one decomposition.

use serde::Serialize;

use crate::budget::{Budget, Stopped};
use crate::decompose::elimination::Heuristic;
use crate::decompose::{Alci, Construction, Method, Survey};
use crate::normalize::Name;

/// How large a decomposition is, and whether the calculus is complete on it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DecompositionWidth {
    /// The size of the largest bag.
    pub width: usize,
    /// The number of bags.
    pub vertices: usize,
    /// The number of role edges and ε-edges.
    pub edges: usize,
    /// The checker's verdict.
    pub admissible: bool,
    /// The number of trees.
    pub contexts: usize,
}

impl DecompositionWidth {
    /// The figures of a surveyed construction.
    pub fn new(construction: &Construction, survey: Survey) -> Self {
        let Survey { width, vertices, edges, violation, .. } = survey;
        let contexts = construction.outline().signatures.len();
        Self { width, vertices, edges, admissible: violation.is_none(), contexts }
    }

    pub(super) fn of(alci: &Alci, cores: &[Name], method: Method, budget: &Budget) -> Result<Self, Stopped> {
        let construction = Construction::new(alci, cores, method, budget)?;
        Ok(Self::new(&construction, construction.survey(alci, Heuristic::Best, budget)?))
    }
}
