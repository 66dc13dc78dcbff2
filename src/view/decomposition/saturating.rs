//! Stepping through R1–R5.

use std::collections::BTreeMap;

use super::picture::Staging;
use super::study::Study;
use super::words::Words;
use super::{
    BagClause, BagPlace, DecompositionGoal, DecompositionRequest, DecompositionRun, DecompositionStep, PATIENCE, Scene,
    StepPremise, bag,
};
use crate::budget::{Budget, Stopped};
use crate::calculus::literal::{ClauseId, Inference, Saturation, Trace};
use crate::decompose::{Alci, Attachment, Clause, Decomposition, Tree};
use crate::normalize::Name;

/// The run covers the contexts nearest to the class, until their bags hold this many names.
const NAMES: usize = 40_000;
const CONCLUSIONS: usize = 300_000;
/// A derivation up to this length is shown whole from its first step, and may be the one chosen for the user.
const SHORT: usize = 40;

/// A run of the literal calculus.
pub(super) struct Saturated {
    trace: Trace,
    /// The step that first says of the class that it is below each name.
    goals: BTreeMap<Name, ClauseId>,
    instructive: Option<Name>,
    is_partial: bool,
}

impl Saturated {
    fn new(study: &mut Study, alci: &Alci, budget: &Budget) -> Result<Self, Stopped> {
        let (mut trees, mut size) = (vec![Tree::default(); study.context_count()], 0);
        let mut nearest: Vec<u32> = (0..trees.len() as u32).collect();
        nearest.sort_by_key(|&context| study.ways[context as usize].0);
        let mut is_partial = false;
        for context in nearest {
            is_partial = size > NAMES;
            if is_partial {
                break;
            }
            trees[context as usize] = Tree::clone(&*study.tree(alci, context, budget)?);
            size += trees[context as usize].bags.iter().map(|bag| bag.len()).sum::<usize>();
        }
        let decomposition = Decomposition { outline: study.construction.outline().clone(), trees };
        let mut trace = Trace::default();
        is_partial |=
            Saturation::new(alci, &decomposition, CONCLUSIONS, &budget.within(PATIENCE)).run(&mut trace).is_err();
        budget.check()?;

        let mut goals = BTreeMap::new();
        for (step, id) in
            trace.0.iter().zip(0..).filter(|(step, _)| step.clause.left.iter().all(|&it| it == study.core))
        {
            match *step.clause.right {
                [] => drop(goals.entry(Name::BOTTOM).or_insert(id)),
                [name] if name != study.core && alci.is_class(name) => drop(goals.entry(name).or_insert(id)),
                _ => {}
            }
        }
        let merit = |id: ClauseId| {
            let steps = trace.leading_to(id);
            let crosses = steps.iter().any(|&id| matches!(trace.0[id as usize].inference, Inference::Role { .. }));
            (
                trace.0[id as usize].clause.right.is_empty(),
                steps.len() <= SHORT,
                crosses,
                std::cmp::Reverse(steps.len().abs_diff(12)),
            )
        };
        let instructive = goals.iter().max_by_key(|(_, id)| merit(**id)).map(|(&name, _)| name);
        Ok(Self { trace, goals, instructive, is_partial })
    }
}

pub(super) fn scene(
    study: &mut Study,
    words: &Words<'_>,
    request: &DecompositionRequest,
    budget: &Budget,
) -> Result<Scene, Stopped> {
    let saturated = study.saturated.take().map_or_else(|| Saturated::new(study, words.alci, budget), Ok)?;
    let Saturated { trace, goals, instructive, is_partial } = &saturated;
    let asked = request.goal.map(Name).filter(|name| goals.contains_key(name));
    let goal = asked.or(*instructive).filter(|_| !request.all_steps);
    let steps = goal.map_or_else(|| (0..trace.0.len() as ClauseId).collect(), |goal| trace.leading_to(goals[&goal]));

    let (mut run, current) = DecompositionRun::through(&steps, request.step);
    let text = |name| words.clause(&Clause::new([study.core], [name]));
    run.goals = goals.keys().map(|&name| DecompositionGoal { id: name.0, text: text(name) }).collect();
    (run.goal, run.is_partial) = (goal.map(|name| name.0), *is_partial);
    run.current = current.map(|id| describe(words, trace, id));

    let mut staging = Staging { is_spare: goal.is_some(), ..Staging::default() };
    let in_sight = if goal.is_some() && steps.len() <= 2 * SHORT { &steps } else { current.as_slice() };
    for step in in_sight.iter().map(|&id| &trace.0[id as usize]) {
        let premises = step.inference.premises().iter().map(|&id| &trace.0[id as usize]);
        staging.bags.extend(premises.clone().chain([step]).map(|step| BagPlace::from(step.vertex)));
        staging.names.extend(premises.chain([step]).flat_map(|step| step.clause.names()));
        if let Inference::Role { premise, existential, .. } = step.inference {
            staging.links.extend(link_between(
                study,
                words.alci,
                existential,
                step.vertex.into(),
                trace.0[premise as usize].vertex.into(),
            ));
        }
    }
    let done = &steps[..run.step as usize];
    let derived = bag::shown(request, Some(&run)).map(|place| clause_set(words, trace, place, done, goal.is_none()));
    study.saturated = Some(saturated);
    Ok(Scene { staging, run: Some(run), derived })
}

/// The link along which R4 took a clause from one bag to another.
fn link_between(study: &Study, alci: &Alci, existential: u32, near: BagPlace, far: BagPlace) -> Option<u32> {
    let role = |existential: u32| alci.existentials[existential as usize].role;
    let arriving = &study.trees[&far.context].to_predecessors;
    let joins = |&&Attachment { link, bag }: &&Attachment| {
        let is_over_role = role(study.link(link).existential) == role(existential);
        bag == near.bag && is_over_role && arriving.binary_search(&Attachment { link, bag: far.bag }).is_ok()
    };
    study.trees[&near.context].to_successors.iter().find(joins).map(|attachment| attachment.link)
}

/// `S(v)` after some steps, latest first. Subsumed clauses are dropped only if the steps are all there are.
fn clause_set(words: &Words<'_>, trace: &Trace, place: BagPlace, done: &[ClauseId], drops: bool) -> Vec<BagClause> {
    let Some(&now) = done.last() else { return Vec::new() };
    let premises = trace.0[now as usize].inference.premises();
    let steps = done.iter().rev().map(|&id| (id, &trace.0[id as usize]));
    let held = steps
        .filter(|(_, step)| place == step.vertex.into() && !(drops && step.dropped_for.is_some_and(|by| by < now)));
    held.map(|(id, step)| BagClause {
        text: words.clause(&step.clause),
        rule: Some(rule(&step.inference).into()),
        is_new: id == now,
        is_premise: premises.contains(&id),
    })
    .collect()
}

fn rule(inference: &Inference) -> &'static str {
    match inference {
        Inference::Tautology => "R1",
        Inference::Resolution { .. } => "R2",
        Inference::Given(_) => "R3",
        Inference::Role { .. } => "R4",
        Inference::Epsilon(_) => "R5",
    }
}

fn describe(words: &Words<'_>, trace: &Trace, id: ClauseId) -> DecompositionStep {
    let step = &trace.0[id as usize];
    let earlier = step.inference.premises().iter().map(|&id| &trace.0[id as usize]);
    let mut premises: Vec<_> =
        earlier.clone().map(|it| StepPremise { text: words.clause(&it.clause), at: Some(it.vertex.into()) }).collect();
    let sentence = match &step.inference {
        Inference::Tautology => "Each name of a bag implies itself, which gives R4 something to start from.".into(),
        Inference::Given(_) => "This clause of the ontology uses only names of the bag, so the bag takes it.".into(),
        Inference::Epsilon(_) => "The next bag in the tree has all the names of this clause, so it gets a copy.".into(),
        Inference::Resolution { pivot, .. } => {
            format!("One clause yields {} and the other needs it, so they combine without it.", words.name(*pivot))
        }
        Inference::Role { existential, universals, .. } => {
            let axioms =
                [words.existential(*existential)].into_iter().chain(universals.iter().map(|&it| words.universal(it)));
            premises.extend(axioms.map(|text| StepPremise { text, at: None }));
            let role = words.role(words.alci.existentials[*existential as usize].role);
            format!("What is known of the successor over {role} travels back, as a clause about its predecessor.")
        }
    };
    let travels = matches!(step.inference, Inference::Role { .. } | Inference::Epsilon(_));
    DecompositionStep {
        rule: rule(&step.inference).into(),
        sentence,
        premises,
        conclusion: words.clause(&step.clause),
        at: step.vertex.into(),
        from: earlier.clone().next().filter(|_| travels).map(|premise| premise.vertex.into()),
        new_names: step.clause.names().map(|name| name.0).collect(),
        used_names: earlier.flat_map(|premise| premise.clause.names()).map(|name| name.0).collect(),
    }
}
