//! What a step lights up in the graph.

use rustc_hash::FxHashMap;

use super::TableauMark as Mark;
use super::record::{Act, Step};
use super::words::claim;
use crate::tableau::{Claim, FactId, Graph, Node, Status};

#[derive(Default)]
pub struct Marks {
    pub facts: FxHashMap<FactId, Mark>,
    pub nodes: FxHashMap<Node, Mark>,
    /// The nodes that the step is about, the most important first.
    pub subjects: Vec<Node>,
}

impl Marks {
    /// A later step paints over an earlier one.
    pub fn of(steps: &[Step], graph: &Graph) -> Self {
        let mut marks = Self::default();
        for step in steps {
            let is_clash = matches!(step.act, Act::Clash(_));
            let premise = if is_clash { Mark::Clash } else { Mark::Premise };
            let earlier = std::mem::take(&mut marks.subjects);
            match step.act {
                Act::Start => marks.subjects.extend(graph.root()),
                Act::Merge { node, into, .. } => {
                    marks.light(into, Mark::New);
                    marks.light(node, Mark::Idle);
                }
                Act::Block(x, status) => {
                    marks.light(x, Mark::Blocked);
                    if let Status::Blocked(blocker) = status {
                        marks.light(blocker, Mark::Premise);
                    }
                }
                Act::Unblock(x) | Act::Promote(x) => marks.light(x, Mark::New),
                _ => {}
            }
            step.facts.iter().for_each(|&fact| marks.paint(fact, Mark::New, graph));
            step.premises.iter().for_each(|&fact| marks.paint(fact, premise, graph));
            step.nodes.iter().for_each(|&x| marks.light(x, Mark::New));
            if is_clash {
                marks.nodes.extend(marks.subjects.first().map(|&x| (x, Mark::Clash)));
            }
            marks.subjects.extend(earlier);
        }
        marks
    }

    fn light(&mut self, x: Node, mark: Mark) {
        self.nodes.insert(x, mark);
        self.subjects.push(x);
    }

    fn paint(&mut self, fact: FactId, mark: Mark, graph: &Graph) {
        self.facts.insert(if let Claim::Needed(known) = graph.claim(fact) { known } else { fact }, mark);
        match claim(graph, fact) {
            Claim::Holds(x, _) | Claim::Apart(x, _) | Claim::Note(x, _) => self.subjects.push(x),
            Claim::Edge(x, _, y) | Claim::Same(x, y) => self.subjects.extend([y, x]),
            Claim::Failed(disjunction, _) => self.paint(disjunction, Mark::Premise, graph),
            Claim::Given | Claim::Needed(_) => {}
        }
    }

    pub fn fact(&self, fact: FactId) -> Mark {
        self.facts.get(&fact).copied().unwrap_or_default()
    }
}
