//! Why a rule does not apply at a node.

use super::words::Words;
use crate::tableau::{Lit, Node, Rule, Shape, Status};

type Test = fn(&Shape) -> bool;

/// What a rule looks for in a label, in words, and whether a concept is that.
fn trigger(rule: Rule) -> Option<(&'static str, Test)> {
    Some(match rule {
        Rule::And => ("⊓", |it| matches!(it, Shape::And(_))),
        Rule::Or => ("⊔", |it| matches!(it, Shape::Or(_))),
        Rule::Exists => ("∃", |it| matches!(it, Shape::AtLeast(1, ..))),
        Rule::AtLeast => ("≥", |it| matches!(it, Shape::AtLeast(2.., ..))),
        Rule::Forall | Rule::ForallPlus => ("∀", |it| matches!(it, Shape::Forall(..) | Shape::Path(..))),
        Rule::AtMost | Rule::Choose => ("≤", |it| matches!(it, Shape::AtMost(..))),
        _ => return None,
    })
}

impl Words<'_> {
    /// Whether a student may think of the rule: those of ALC always, and those for counting once a label counts.
    pub fn is_in_play(&self, rule: Rule) -> bool {
        let mut entries = self.graph.nodes().flat_map(|x| self.graph.label(x));
        match (rule, trigger(rule)) {
            (Rule::And | Rule::Or | Rule::Exists | Rule::Forall, _) => true,
            (Rule::Tbox, _) => self.problem.part.axioms().any(|(_, axiom)| !axiom.is_assertion()),
            (Rule::ForallPlus, _) | (_, None) => false,
            (_, Some((_, fits))) => entries.any(|entry| fits(self.tableau.shape(entry.lit))),
        }
    }

    /// The engine has found that it does not. This names the condition that fails.
    pub fn why_not(&self, rule: Rule, node: Node) -> String {
        let x = self.node(node);
        if self.graph.status(node) == Status::Indirect {
            return format!("{x} lies below a blocked node, where no rule applies.");
        }
        let Some((symbol, fits)) = trigger(rule) else {
            return format!("{x} has all that this rule could give it.");
        };
        let mut lits = self.graph.label(node).iter().map(|entry| entry.lit);
        let Some(lit) = lits.rfind(|&lit| fits(self.tableau.shape(lit))) else {
            return format!("No concept in L({x}) has {symbol} as its outermost symbol.");
        };
        let has = |part: &&Lit| self.graph.label(node).iter().any(|entry| entry.lit == **part);
        let concept = self.concept(lit);
        match (self.tableau.shape(lit), self.graph.status(node)) {
            (Shape::AtLeast(..) | Shape::AtMost(..), Status::Blocked(y)) => {
                format!("{x} is blocked by {}, whose successors stand in for its own.", self.node(y))
            }
            (Shape::And(_), _) => format!("Each part of {concept} is in L({x}) already."),
            (Shape::Or(disjuncts), _) => {
                let disjunct = disjuncts.iter().find(has).map_or_else(|| "A disjunct".into(), |&it| self.concept(it));
                format!("{disjunct} is in L({x}) already, so {concept} needs no choice.")
            }
            (Shape::AtLeast(..), _) => format!("{x} already has the neighbours that {concept} asks for."),
            (Shape::AtMost(..), _) if rule == Rule::Choose => {
                format!("Of no neighbour is it open whether {concept} counts it.")
            }
            (Shape::AtMost(..), _) => format!("{x} is not known to have more neighbours than {concept} allows."),
            _ if self.graph.edges(node).next().is_none() => {
                format!("{x} has no neighbour for {concept} to speak of, and this rule never makes one.")
            }
            _ => format!("Every neighbour that {concept} speaks of, if there is one, has what it asks for."),
        }
    }
}
