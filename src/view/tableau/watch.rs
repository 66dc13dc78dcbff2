//! A run as the page shows it: one step, its figures, or all of it.

use super::ending::ending;
use super::marks::Marks;
use super::picture::{MOST_NODES, Painter};
use super::record::{Act, Step};
use super::run::{Frame, Needed, Run};
use super::words::{Words, claim};
use super::{
    TableauCaption, TableauFigures, TableauGraph, TableauRequest, TableauSolution, TableauSolutionStep,
    TableauStepKind as Kind, TableauView,
};
use crate::budget::{Budget, Stopped};
use crate::tableau::{Claim, Lit, Node};

/// How many lines of each list a caption has: beside a picture, and on paper.
pub const CAPTION_LINES: usize = 4;
const SOLUTION_LINES: usize = 12;
const SOLUTION_STEPS: usize = 200;
const SOLUTION_PICTURES: usize = 8;
/// How many steps ahead the graph is looked at, to leave room for it.
const LOOK_AHEAD: usize = 300;

/// The steps of a run that are on show.
struct Showing<'a> {
    run: &'a mut Run,
    is_brief: Option<bool>,
}

impl<'a> Showing<'a> {
    fn new(run: &'a mut Run, request: &TableauRequest, budget: &Budget) -> Result<Self, Stopped> {
        run.survey(request.extensions, request.step as usize, budget)?;
        let is_module = run.problem.is_module();
        let can_be_brief = run.head.has_model == Some(false) && (is_module || run.steps.iter().any(|it| !it.is_needed));
        let is_brief = can_be_brief.then(|| request.is_brief.unwrap_or(is_module));
        Ok(Self { run, is_brief })
    }

    /// The position of each in the run, and its kind.
    fn steps(&self) -> impl DoubleEndedIterator<Item = (usize, Kind)> {
        let steps = self.run.steps.iter().enumerate();
        steps.filter(|(_, step)| step.is_needed || self.is_brief != Some(true)).map(|(at, step)| (at, step.kind))
    }

    fn needed(&self) -> Option<&Needed> {
        (self.is_brief == Some(true)).then_some(&self.run.needed)
    }

    /// A step without its idle conclusions, if those are left out.
    fn frame(&mut self, position: usize, budget: &Budget) -> Result<Frame, Stopped> {
        let mut frame = self.run.frame(position, budget)?;
        let Frame { step: Step { facts, .. }, graph, .. } = &mut frame;
        let is_idle = |&fact: &_| match (self.needed(), claim(graph, fact)) {
            (Some(needed), Claim::Holds(x, lit)) => !needed.contains(&(x, lit)),
            (Some(needed), Claim::Apart(x, _) | Claim::Edge(x, ..)) => !needed.contains(&(x, Lit::TOP)),
            _ => false,
        };
        if !facts.iter().all(is_idle) {
            facts.retain(|fact| !is_idle(fact));
        }
        let facts = &frame.step.facts;
        frame.step.axioms.retain(|(fact, _)| fact.is_none_or(|it| facts.binary_search(&it).is_ok()));
        Ok(frame)
    }

    fn words<'b>(&'b self, frame: &'b Frame) -> Words<'b> {
        Words::new(&self.run.problem, &frame.cursor.tableau, &frame.graph)
    }

    fn caption(&self, frame: &Frame, lines: usize) -> TableauCaption {
        self.words(frame).caption(&frame.step, &frame.cursor.search, lines)
    }

    fn picture(&self, frame: &Frame, selected: Option<Node>) -> TableauGraph {
        let marks = Marks::of(std::slice::from_ref(&frame.step), &frame.graph);
        Painter { words: self.words(frame), marks: &marks, needed: self.needed(), selected }.picture()
    }

    /// The graph where the branch of a step ends.
    fn reserve(&mut self, position: usize, budget: &Budget) -> Result<Option<TableauGraph>, Stopped> {
        let ends = |&(at, kind): &(usize, Kind)| at >= position && kind == Kind::Clash;
        let end = self.steps().find(ends).map_or(self.run.steps.len() - 1, |(at, _)| at);
        if end > position + LOOK_AHEAD {
            return Ok(None);
        }
        let frame = self.run.peek(end, budget)?;
        Ok(Some(self.picture(&frame, None)).filter(|it| it.nodes.len() <= MOST_NODES / 2))
    }
}

pub fn view(run: &mut Run, request: &TableauRequest, budget: &Budget) -> Result<TableauView, Stopped> {
    let mut showing = Showing::new(run, request, budget)?;
    let last = showing.steps().count() + 1;
    let number = (request.step as usize).min(last);
    let next =
        |wanted| showing.steps().skip(number).position(|(_, kind)| kind == wanted).map(|it| (number + it + 1) as u32);
    let mut view = TableauView {
        question: showing.run.problem.asked(),
        warnings: showing.run.problem.warnings(&showing.run.head.tableau),
        step: number as u32,
        last: last as u32,
        next_choice: next(Kind::Choice),
        next_clash: next(Kind::Clash),
        is_brief: showing.is_brief,
        ..TableauView::default()
    };
    if number == 0 {
        return Ok(TableauView { reduction: Some(showing.run.problem.reduction(budget)?), ..view });
    }

    let position = showing.steps().nth(number.min(last - 1) - 1).map_or(0, |(at, _)| at);
    let frame = showing.frame(position, budget)?;
    view.reserve = showing.reserve(position, budget)?;
    let (words, run) = (showing.words(&frame), &*showing.run);
    let selected = request.node.map(Node).filter(|&x| words.is_alive(x));
    let is_clash = matches!(frame.step.act, Act::Clash(_));
    let blamed = if is_clash { frame.graph.dependencies(&frame.step.premises) } else { Vec::new() };
    view.graph = showing.picture(&frame, selected);
    view.node = selected.map(|x| words.label(x));
    view.choices = match run.head.has_model {
        Some(false) if number == last => words.closed_choices(&run.head.search),
        _ => words.choices(&frame.cursor.search, &blamed),
    };
    if number == last {
        view.ending = Some(ending(&run.problem, &run.head, run.limit, budget)?);
    }
    if number < last || is_clash {
        view.captions.push(showing.caption(&frame, CAPTION_LINES));
    }
    Ok(view)
}

pub fn figures(run: &mut Run, request: &TableauRequest, budget: &Budget) -> Result<TableauFigures, Stopped> {
    run.survey(request.extensions, 0, budget)?;
    let statistics = run.head.tableau.statistics();
    Ok(TableauFigures {
        question: run.problem.asked(),
        warnings: run.problem.warnings(&run.head.tableau),
        answer: run.head.has_model.map(|it| run.problem.answer(it).into()),
        steps: run.steps.len(),
        steps_after_clash: run.steps.iter().skip_while(|step| step.kind != Kind::Clash).skip(1).count(),
        branches: statistics.branches as usize,
        clashes: statistics.clashes as usize,
        nodes: statistics.nodes as usize,
    })
}

pub fn solution(run: &mut Run, request: &TableauRequest, budget: &Budget) -> Result<TableauSolution, Stopped> {
    let mut showing = Showing::new(run, request, budget)?;
    let (total, listed) = (showing.steps().count(), showing.steps().take(SOLUTION_STEPS).collect::<Vec<_>>());
    let (mut steps, mut pictures) = (Vec::new(), 0);
    for (position, kind) in listed {
        let frame = showing.frame(position, budget)?;
        let is_drawn = steps.len() + 1 == total || kind == Kind::Clash && pictures < SOLUTION_PICTURES;
        pictures += usize::from(is_drawn);
        let graph = is_drawn.then(|| showing.picture(&frame, None));
        steps.push(TableauSolutionStep { caption: showing.caption(&frame, SOLUTION_LINES), graph });
    }
    let Run { problem, head, limit, .. } = &*showing.run;
    let words = Words::new(problem, &head.tableau, head.tableau.graph());
    Ok(TableauSolution {
        question: problem.asked(),
        warnings: problem.warnings(&head.tableau),
        reduction: problem.reduction(budget)?,
        more_steps: total - steps.len(),
        steps,
        choices: match head.has_model {
            Some(false) => words.closed_choices(&head.search),
            _ => words.choices(&head.search, &[]),
        },
        ending: ending(problem, head, *limit, budget)?,
    })
}
