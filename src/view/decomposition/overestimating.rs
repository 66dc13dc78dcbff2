//! Stepping through E1–E5. Each context is one bag, which grows.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::picture::Staging;
use super::study::{KEPT_REASONS, Study};
use super::words::Words;
use super::{
    BagPlace, DecompositionGoal, DecompositionRequest, DecompositionRun, DecompositionStep, Scene, StepPremise,
};
use crate::decompose::{Alci, Attachment, Link, Reason, Tree, holds};
use crate::normalize::Name;

pub(super) fn scene(study: &Study, words: &Words<'_>, request: &DecompositionRequest) -> Scene {
    let alci = words.alci;
    let is_goal = |&(context, name, _): &(u32, Name, Reason)| context == 0 && name != study.core && alci.is_class(name);
    let goals: Vec<usize> = (0..study.reasons.len()).filter(|&at| is_goal(&study.reasons[at])).collect();
    let name_of = |step: usize| study.reasons[step].1;
    let asked = goals.iter().find(|&&step| Some(name_of(step).0) == request.goal);
    let goal = asked.or(goals.last()).copied().filter(|_| !request.all_steps);
    let steps = goal.map_or_else(|| (0..study.reasons.len()).collect(), |goal| leading_to(study, alci, goal));

    let (mut run, current) = DecompositionRun::through(&steps, request.step);
    let text = |step| format!("{} ⇝ {}", words.name(study.core), words.name(name_of(step)));
    run.goals = goals.iter().map(|&step| DecompositionGoal { id: name_of(step).0, text: text(step) }).collect();
    run.goal = goal.map(|step| name_of(step).0);
    run.is_partial = study.reasons.len() == KEPT_REASONS;
    run.current = current.map(|step| describe(study, words, step));

    let done = &steps[..run.step as usize];
    let mut staging =
        Staging { growth: Some(growth(study, alci, done)), is_spare: goal.is_some(), ..Staging::default() };
    let in_sight = if goal.is_some() { done } else { current.as_slice() };
    for &(context, name, reason) in in_sight.iter().map(|&step| &study.reasons[step]) {
        let facts = premises(alci, context, reason).into_iter().chain([(context, name)]);
        staging.bags.extend(facts.clone().map(|(context, _)| BagPlace { context, bag: 0 }));
        staging.names.extend(facts.map(|(_, name)| name));
        if let Some(link) = link_of(reason) {
            staging.links.extend(study.construction.links_from(link.predecessor).find(|&it| study.link(it) == link));
        }
    }
    Scene { staging, run: Some(run), derived: None }
}

fn link_of(reason: Reason) -> Option<Link> {
    match reason {
        Reason::Goal | Reason::Clause(_) => None,
        Reason::Filler(link) | Reason::Forward(link, _) | Reason::Backward(link, _) => Some(link),
    }
}

/// The facts `K ⇝ A` that a step starts from, each as a context and a name.
fn premises(alci: &Alci, context: u32, reason: Reason) -> Vec<(u32, Name)> {
    let needs = |link: Link| (link.predecessor, alci.existentials[link.existential as usize].name);
    let left = |universal: u32| alci.universals[universal as usize].name;
    match reason {
        Reason::Goal => Vec::new(),
        Reason::Clause(number) => alci.clauses[number as usize].clause.left.iter().map(|&it| (context, it)).collect(),
        Reason::Filler(link) => vec![needs(link)],
        Reason::Forward(link, universal) => vec![needs(link), (link.predecessor, left(universal))],
        Reason::Backward(link, universal) => vec![needs(link), (link.successor, left(universal))],
    }
}

/// The steps behind one, with those that made their contexts.
fn leading_to(study: &Study, alci: &Alci, goal: usize) -> Vec<usize> {
    let facts = study.reasons[..=goal].iter().map(|&(context, name, _)| (context, name));
    let steps: FxHashMap<(u32, Name), usize> = facts.zip(0..).collect();
    let (mut found, mut waiting) = (BTreeSet::new(), vec![goal]);
    while let Some(step) = waiting.pop() {
        if found.insert(step) {
            let (context, _, reason) = study.reasons[step];
            let facts =
                premises(alci, context, reason).into_iter().chain([(context, study.construction.core(context))]);
            waiting.extend(facts.map(|fact| steps[&fact]));
        }
    }
    found.into_iter().collect()
}

/// The contexts after some steps, with the links between them that E3 has seen.
fn growth(study: &Study, alci: &Alci, steps: &[usize]) -> BTreeMap<u32, Rc<Tree>> {
    let mut names = BTreeMap::from([(0, Vec::new())]);
    for &(context, name, _) in steps.iter().map(|&step| &study.reasons[step]) {
        names.entry(context).or_default().push(name);
    }
    let tree = |(context, mut names): (u32, Vec<Name>)| {
        names.sort_unstable();
        (context, Tree { bags: vec![names.into()], ..Tree::default() })
    };
    let mut trees: BTreeMap<u32, Tree> = names.into_iter().map(tree).collect();
    let mut links: Vec<u32> = trees.keys().flat_map(|&context| study.construction.links_from(context)).collect();
    links.sort_unstable();
    for number in links {
        let link = study.link(number);
        let existential = alci.existentials[link.existential as usize];
        let has = |context, name| trees.get(&context).is_some_and(|tree| holds(&tree.bags[0], [name]));
        if has(link.predecessor, existential.name) && has(link.successor, existential.filler) {
            let attachment = Attachment { link: number, bag: 0 };
            trees.entry(link.predecessor).and_modify(|tree| tree.to_successors.push(attachment));
            trees.entry(link.successor).and_modify(|tree| tree.to_predecessors.push(attachment));
        }
    }
    trees.into_iter().map(|(context, tree)| (context, tree.into())).collect()
}

fn describe(study: &Study, words: &Words<'_>, step: usize) -> DecompositionStep {
    let (context, name, reason) = study.reasons[step];
    let place = |context| BagPlace { context, bag: 0 };
    let fact = |context, name| format!("{} ⇝ {}", study.title(words, context), words.name(name));
    let (core, added) = (study.title(words, context), words.name(name));
    let over = |link: Link, universal| vec![words.existential(link.existential), words.universal(universal)];
    let (rule, sentence, axioms, from) = match reason {
        Reason::Goal => {
            ("E1", format!("The question is about {added}, so its context starts with that name."), vec![], None)
        }
        Reason::Clause(number) => (
            "E2",
            format!(
                "The context of {core} has the whole left side of a clause, so it may need {added} from the right."
            ),
            vec![words.clause(&words.alci.clauses[number as usize].clause)],
            None,
        ),
        Reason::Filler(link) => (
            "E3",
            format!("A successor that is {added} may be needed, so a context starts with that name."),
            vec![words.existential(link.existential)],
            Some(link.predecessor),
        ),
        Reason::Forward(link, universal) => (
            "E4",
            format!("A universal of the predecessor may make this successor {added}."),
            over(link, universal),
            Some(link.predecessor),
        ),
        Reason::Backward(link, universal) => (
            "E5",
            format!("A universal of the successor points back along the edge, and may make its predecessor {added}."),
            over(link, universal),
            Some(link.successor),
        ),
    };
    let mut facts = premises(words.alci, context, reason);
    facts.dedup();
    let known =
        facts.iter().map(|&(context, name)| StepPremise { text: fact(context, name), at: Some(place(context)) });
    DecompositionStep {
        rule: rule.into(),
        sentence,
        premises: known.chain(axioms.into_iter().map(|text| StepPremise { text, at: None })).collect(),
        conclusion: fact(context, name),
        at: place(context),
        from: from.map(place),
        new_names: vec![name.0],
        used_names: facts.iter().map(|(_, name)| name.0).collect(),
    }
}
