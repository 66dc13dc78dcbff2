//! The work that is kept for one class and one method.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::saturating::Saturated;
use super::words::Words;
use crate::budget::{Budget, Stopped};
use crate::decompose::elimination::Heuristic;
use crate::decompose::{Alci, Construction, Link, Method, Reason, Tree};
use crate::normalize::Name;

/// The most steps of the overestimation that are kept for stepping.
pub(super) const KEPT_REASONS: usize = 200_000;

pub(super) struct Study {
    pub core: Name,
    pub method: Method,
    pub construction: Construction,
    pub reasons: Vec<(u32, Name, Reason)>,
    /// For each context, its distance from the first, and the last link of a shortest way there.
    pub ways: Vec<(u32, Option<u32>)>,
    pub trees: FxHashMap<u32, Rc<Tree>>,
    pub saturated: Option<Saturated>,
}

impl Study {
    pub fn new(alci: &Alci, core: Name, method: Method, budget: &Budget) -> Result<Self, Stopped> {
        let mut reasons = Vec::new();
        let keep = |context, name, reason| {
            if reasons.len() < KEPT_REASONS {
                reasons.push((context, name, reason));
            }
        };
        let construction = Construction::observed(alci, &[core], method, keep, budget)?;
        let outline = construction.outline();
        let mut ways = vec![(0, None); outline.signatures.len()];
        let mut queue = VecDeque::from([0]);
        while let Some(context) = queue.pop_front() {
            for link in construction.links_from(context) {
                let successor = outline.links[link as usize].successor;
                if successor != 0 && ways[successor as usize].1.is_none() {
                    ways[successor as usize] = (ways[context as usize].0 + 1, Some(link));
                    queue.push_back(successor);
                }
            }
        }
        Ok(Self { core, method, construction, reasons, ways, trees: FxHashMap::default(), saturated: None })
    }

    pub fn context_count(&self) -> usize {
        self.ways.len()
    }

    pub fn link(&self, number: u32) -> Link {
        self.construction.outline().links[number as usize]
    }

    pub fn signature(&self, context: u32) -> &[Name] {
        &self.construction.outline().signatures[context as usize]
    }

    pub fn title(&self, words: &Words<'_>, context: u32) -> String {
        words.name(self.construction.core(context))
    }

    /// The tree of a context, built if this is the first time.
    pub fn tree(&mut self, alci: &Alci, context: u32, budget: &Budget) -> Result<Rc<Tree>, Stopped> {
        if !self.trees.contains_key(&context) {
            self.trees.insert(context, self.construction.tree(alci, context, Heuristic::Best, budget)?.into());
        }
        Ok(self.trees[&context].clone())
    }
}
