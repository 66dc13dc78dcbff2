//! The two tableaux after some events. They have the same individuals, and each its own labels.

use std::collections::BTreeMap;

use serde::Serialize;

use super::steps::{fact, individual_name};
use crate::notation::Renderer;
use crate::ontology::{Concept, Role};
use crate::split::{Event, Fact, Side};

/// The most individuals that are drawn, and the most lines in a label.
const INDIVIDUALS: usize = 6;
const LINES: usize = 12;

/// How far an individual has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum SplitStatus {
    #[default]
    Open,
    Clash,
    Blocked,
    Complete,
}

/// An expression in a label.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct SplitLine {
    pub text: String,
    /// Whether the last step added it, or blamed it for a clash.
    pub is_marked: bool,
}

/// An individual as one part knows it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct SplitIndividual {
    pub name: String,
    /// Its predecessor, if that is drawn, and the role from there.
    pub parent: Option<(String, String)>,
    pub status: SplitStatus,
    /// Whether the last step is about it.
    pub is_current: bool,
    pub lines: Vec<SplitLine>,
    /// How many lines are left out.
    pub folded: usize,
}

#[derive(Default)]
struct Node {
    parent: Option<(u32, Role)>,
    status: [SplitStatus; 2],
    seeds: [Vec<Concept>; 2],
    labels: [Vec<Fact>; 2],
}

#[derive(Default)]
struct Replay {
    nodes: BTreeMap<u32, Node>,
    /// What the last event added to each part's label, or blamed.
    marked: [Vec<Fact>; 2],
}

impl Replay {
    fn apply(&mut self, event: &Event) {
        let individual = event.individual();
        self.marked = Default::default();
        if let Event::Denied { .. } = event {
            // The search is depth first, so all later individuals lie below this one.
            self.nodes.split_off(&(individual + 1));
        }
        let node = self.nodes.entry(individual).or_default();
        let holding = |concepts: &[Concept]| concepts.iter().map(|&concept| (concept, true)).collect::<Vec<Fact>>();
        let mut added: [Vec<Fact>; 2] = Default::default();
        match *event {
            Event::Made { parent, ref seeds, .. } => {
                (node.parent, node.seeds) = (parent.map(|(parent, role, _)| (parent, role)), seeds.clone());
                added = seeds.each_ref().map(|seeds| holding(seeds));
            }
            Event::Opened { side, ref label, .. } => {
                let is_kept =
                    |&(it, holds): &Fact| holds == (label.contains(&it) || node.seeds[side as usize].contains(&it));
                node.labels[side as usize].retain(is_kept);
                added[side as usize] = holding(label);
            }
            Event::Told { from, ref names, .. } => added[from.other() as usize] = holding(names),
            Event::Closed { side, ref facts, .. } => {
                node.status[side as usize] = SplitStatus::Clash;
                added[side as usize].clone_from(facts);
            }
            Event::Denied { concept, side, .. } => {
                node.status = Default::default();
                node.labels = node.seeds.each_ref().map(|seeds| holding(seeds));
                side.map_or(Side::BOTH.to_vec(), |it| vec![it])
                    .iter()
                    .for_each(|&it| added[it as usize] = vec![(concept, false)]);
            }
            Event::Agreed { .. } => {}
            Event::Blocked { .. } => node.status = [SplitStatus::Blocked; 2],
            Event::Completed { .. } => node.status = [SplitStatus::Complete; 2],
            Event::Refuted { .. } => node.status = [SplitStatus::Clash; 2],
        }
        for ((label, marked), added) in node.labels.iter_mut().zip(&mut self.marked).zip(added) {
            for fact in added {
                let is_new = !label.contains(&fact);
                label.extend(is_new.then_some(fact));
                marked.extend((is_new || matches!(event, Event::Closed { .. })).then_some(fact));
            }
        }
    }
}

/// Each part's picture of the individual of the last event, with its nearest ancestors and relatives.
pub(super) fn after(events: &[Event], renderer: Renderer<'_>) -> [Vec<SplitIndividual>; 2] {
    let Some(current) = events.last().map(Event::individual) else { return Default::default() };
    let mut replay = Replay::default();
    events.iter().for_each(|event| replay.apply(event));
    let parent = |individual: &u32| replay.nodes[individual].parent.map(|(parent, _)| parent);
    let mut drawn: Vec<u32> = std::iter::successors(Some(current), parent).take(INDIVIDUALS - 2).collect();
    let is_relative = |it: &&u32| !drawn.contains(it) && parent(it).is_some_and(|parent| drawn.contains(&parent));
    let relatives: Vec<u32> =
        replay.nodes.keys().rev().filter(is_relative).take(INDIVIDUALS - drawn.len()).copied().collect();
    drawn.extend(relatives);
    drawn.sort_unstable();

    let draw = |individual: u32, side: usize| {
        let node = &replay.nodes[&individual];
        let is_marked = |fact: &Fact| individual == current && replay.marked[side].contains(fact);
        let mut label = node.labels[side].clone();
        if label.len() > LINES {
            label.sort_by_key(|fact| !is_marked(fact));
        }
        label.truncate(if individual == current { LINES } else { LINES / 2 });
        let edge = node.parent.filter(|(parent, _)| drawn.contains(parent));
        SplitIndividual {
            name: individual_name(individual),
            parent: edge.map(|(parent, role)| (individual_name(parent), renderer.role(role))),
            status: node.status[side],
            is_current: individual == current,
            folded: node.labels[side].len() - label.len(),
            lines: label.iter().map(|it| SplitLine { text: fact(renderer, *it), is_marked: is_marked(it) }).collect(),
        }
    };
    [0, 1].map(|side| drawn.iter().map(|&individual| draw(individual, side)).collect())
}
