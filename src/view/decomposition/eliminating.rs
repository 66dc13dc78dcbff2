//! Stepping through the elimination that makes the bags of one context: that of the opened bag, or the first.

use super::picture::Staging;
use super::study::Study;
use super::words::Words;
use super::{BagPlace, DecompositionRequest, DecompositionRun, DecompositionStep, Scene};
use crate::budget::{Budget, Stopped};
use crate::decompose::Tree;
use crate::normalize::Name;

/// The most neighbours that a step names.
const NAMED: usize = 12;

pub(super) fn scene(
    study: &mut Study,
    words: &Words<'_>,
    request: &DecompositionRequest,
    budget: &Budget,
) -> Result<Scene, Stopped> {
    let context = request.bag.map(|place| place.context).filter(|&it| (it as usize) < study.context_count());
    let context = context.unwrap_or(0);
    let tree = study.tree(words.alci, context, budget)?;
    let (mut run, current) = DecompositionRun::through(&tree.eliminations, request.step);
    let place = |&(_, bag): &(Name, u32)| BagPlace { context, bag };
    let (done, ahead) = tree.eliminations.split_at(run.step as usize);
    let mut staging = Staging { pending: ahead.iter().map(place).collect(), ..Staging::default() };
    for step in done {
        staging.pending.remove(&place(step));
    }
    staging.bags.extend(current.iter().map(place));
    staging.names.extend(current.map(|(name, _)| name));
    run.current = done.split_last().map(|(step, before)| describe(words, &tree, place(step), step.0, before));
    Ok(Scene { staging, run: Some(run), derived: None })
}

fn describe(words: &Words<'_>, tree: &Tree, at: BagPlace, name: Name, before: &[(Name, u32)]) -> DecompositionStep {
    let gone: Vec<Name> = before.iter().filter(|(_, bag)| *bag == at.bag).map(|&(name, _)| name).collect();
    let others = tree.bags[at.bag as usize].iter().copied().filter(|other| *other != name && !gone.contains(other));
    let neighbours: Vec<Name> = others.collect();
    let text = words.name(name);
    let sentence = match (neighbours.len(), gone.is_empty()) {
        (0, _) => format!("{text} has no neighbour left, so it simply leaves the graph."),
        (_, false) => format!("{text} and its neighbours already share a bag, so it leaves without making a new one."),
        (1, true) => format!("{text} has one neighbour left. The two make a bag, and {text} leaves the graph."),
        (count, true) => format!(
            "{text} makes a bag with its {count} neighbours and leaves the graph. They become neighbours of each other."
        ),
    };
    let mut listed: Vec<String> = neighbours.iter().take(NAMED).map(|&name| words.name(name)).collect();
    listed.extend((neighbours.len() > NAMED).then(|| "…".into()));
    DecompositionStep {
        rule: "Eliminate".into(),
        sentence,
        premises: Vec::new(),
        conclusion: format!("{text}, with neighbours {{{}}}", listed.join(", ")),
        at,
        from: None,
        new_names: vec![name.0],
        used_names: neighbours.iter().map(|name| name.0).collect(),
    }
}
