//! Measures and checks a decomposition one context at a time, without keeping its trees.

use std::sync::atomic::{AtomicUsize, Ordering};

#[cfg(feature = "threads")]
use rayon::prelude::*;

use super::elimination::Heuristic;
use super::{Alci, Checker, Construction, Violation};
use crate::budget::{Budget, Stopped};

/// The size of a decomposition, and the checker's verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Survey {
    /// The size of the largest bag.
    pub width: usize,
    /// The first context with a bag of that size.
    pub widest: u32,
    /// The number of bags.
    pub vertices: usize,
    /// The number of ε-edges, each counted once, and role edges.
    pub edges: usize,
    /// Why the decomposition is not admissible, if it is not.
    pub violation: Option<Violation>,
}

impl Construction {
    /// Builds each tree, measures it and has it checked.
    pub fn survey(&self, alci: &Alci, heuristic: Heuristic, budget: &Budget) -> Result<Survey, Stopped> {
        let outline = self.outline();
        let (count, done) = (outline.signatures.len(), AtomicUsize::new(0));
        let checker = Checker::new(alci, outline);
        let measure = |context: u32| {
            let done = done.fetch_add(1, Ordering::Relaxed);
            if done % 256 == 0 {
                budget.report("Decomposing", done, count)?;
            }
            let tree = self.tree(alci, context, heuristic, budget)?;
            let (vertices, edges) = (tree.bags.len(), tree.edges.len() + tree.to_successors.len());
            let violation = checker.check(context, &tree).err();
            Ok(Survey { width: tree.width(), widest: context, vertices, edges, violation })
        };
        let contexts = 0..count as u32;
        #[cfg(feature = "threads")]
        let contexts = contexts.into_par_iter();
        let surveys = contexts.map(measure).collect::<Result<Vec<_>, Stopped>>()?;
        let nothing = Survey { width: 0, widest: 0, vertices: 0, edges: 0, violation: None };
        Ok(surveys.into_iter().fold(nothing, |sum, next| Survey {
            vertices: sum.vertices + next.vertices,
            edges: sum.edges + next.edges,
            violation: sum.violation.or(next.violation),
            ..if next.width > sum.width { next } else { sum }
        }))
    }
}
