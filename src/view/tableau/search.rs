//! The tree of choices in bounded memory: the path to the present branch, and of each closed one a summary.

use super::record::{Act, Step};
use crate::tableau::{Choice, Claim, Graph, Lit, Node, Rule};

/// A closed branch with more branches than this below it keeps only their count of clashes.
const LARGEST_KEPT: u32 = 14;

/// What a branch assumes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Holds(Node, Lit),
    Same(Node, Node),
    Apart(Node, Node),
    /// A solution of the node's inequations.
    Plan(Node),
    /// That the branches before have failed, and no more.
    Otherwise,
}

/// A rule with several ways to go.
#[derive(Clone, Debug)]
pub struct Fork {
    pub choice: Choice,
    /// The concept that calls for it.
    pub concept: Option<Lit>,
    pub tried: Vec<Tried>,
    /// The last way that was taken.
    pub pick: Pick,
    /// Its level, if it was a choice and not the only way left.
    pub level: Option<u32>,
}

/// A branch that the search has left.
#[derive(Clone, Debug)]
pub struct Tried {
    pub pick: Pick,
    pub clashes: u32,
    /// Whether learning took it back, without its having failed.
    pub is_blameless: bool,
    pub below: Option<Box<Fork>>,
    size: u32,
}

/// The forks from the root to the present branch.
#[derive(Clone, Debug, Default)]
pub struct Search {
    pub path: Vec<Fork>,
}

impl Fork {
    /// Closes the present branch, which holds `below` or else ends in one clash.
    fn leave(&mut self, below: Option<Self>, is_blameless: bool) {
        let sum = |fork: &Self, of: fn(&Tried) -> u32| fork.tried.iter().map(of).fold(0, u32::saturating_add);
        let clashes = below.as_ref().map_or(1, |fork| sum(fork, |it| it.clashes));
        let size = below.as_ref().map_or(0, |fork| sum(fork, |it| it.size));
        let below = below.filter(|_| size <= LARGEST_KEPT).map(Box::new);
        self.tried.push(Tried { pick: self.pick, clashes, is_blameless, below, size: size.saturating_add(1) });
    }
}

impl Search {
    /// Takes note of a step. `graph` is that after the step or after its turn.
    pub fn follow(&mut self, step: &Step, graph: &Graph) {
        let claim = || step.facts.first().map(|&fact| super::words::claim(graph, fact));
        let pick = |x: Node| match claim() {
            Some(Claim::Holds(y, lit)) => Pick::Holds(y, lit),
            Some(Claim::Same(y, z)) => Pick::Same(y, z),
            _ => Pick::Plan(x),
        };
        match step.act {
            Act::Choose(choice, level) => match self.path.last_mut() {
                Some(fork)
                    if fork.level.is_none() && fork.choice.cause == choice.cause && choice.rule != Rule::Choose =>
                {
                    (fork.choice, fork.pick, fork.level) = (choice, pick(choice.node), Some(level));
                }
                _ => {
                    let concept = if let Claim::Holds(_, lit) = graph.claim(choice.cause) { Some(lit) } else { None };
                    let (pick, level) = (pick(choice.node), Some(level));
                    self.path.push(Fork { choice, concept, tried: Vec::new(), pick, level });
                }
            },
            Act::Apply(Rule::Or) => {
                let is_resumed =
                    |fork: &&mut Fork| fork.level.is_none() && step.premises.first() == Some(&fork.choice.cause);
                if let Some(fork) = self.path.last_mut().filter(is_resumed) {
                    fork.pick = pick(fork.choice.node);
                }
            }
            Act::Backtrack { to, blamed, .. } => {
                let Some(position) = self.path.iter().rposition(|fork| fork.level == Some(to + 1)) else { return };
                let below = self.close(position + 1);
                let fork = &mut self.path[position];
                fork.leave(below, blamed > to + 1);
                fork.level = None;
                fork.pick = match (claim(), fork.pick) {
                    (Some(Claim::Holds(x, lit)), _) => Pick::Holds(x, lit),
                    (Some(Claim::Apart(..)), Pick::Same(x, y)) => Pick::Apart(x, y),
                    _ => Pick::Otherwise,
                };
            }
            _ => {}
        }
    }

    /// Closes all forks but the first `kept`, and returns the topmost of them. Those with a level were jumped over.
    pub fn close(&mut self, kept: usize) -> Option<Fork> {
        self.path.drain(kept..).rev().fold(None, |below, mut fork| {
            fork.leave(below, false);
            Some(fork)
        })
    }
}
