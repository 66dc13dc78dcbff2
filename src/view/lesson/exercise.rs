//! The kinds of exercise, and how each is written in a lesson file.

use super::blocks::{Block, Fields, Located};
use super::world::World;
use super::{Attempt, Claim, LessonError, LessonExercise, LessonInput, LessonPart, LessonScreen, LessonView};

const KINDS: &str = "concept, axioms, choice, model, justification, repair, figure";

/// What makes an answer right.
#[derive(Clone, Debug)]
pub enum Task {
    /// It is equivalent to this class expression under the screen's axioms.
    Concept { answer: Located, is_nnf: bool, avoided: Vec<String> },
    /// Added to the screen's axioms, it has the same models as these do.
    Axioms(Located),
    /// It ticks just the true claims.
    Choice(Vec<Claim>),
    /// It is a model of the screen's axioms in which the claims are true.
    Model(Vec<Claim>),
    /// It ticks a minimal set of the screen's axioms from which the goal follows.
    Justification(Located),
    /// It ticks a minimal set without which the goal does not follow.
    Repair(Located),
    /// It is this figure of a view.
    Figure(LessonView, Located),
}

impl LessonExercise {
    /// `screen` has the parts that come before the block.
    pub(super) fn read(block: &Block<'_>, screen: &LessonScreen, world: &mut World) -> Result<Self, LessonError> {
        let mut fields = Fields::of(block)?;
        let (ask, answer, wrong) = (fields.require("ask")?.text, fields.require("answer")?, fields.take("wrong"));
        let [hint, because] = ["hint", "because"].map(|key| fields.take(key).map(|it| it.text));
        let task = read_task(block, &mut fields, &answer, screen, world)?;
        fields.finish()?;
        let (input, options) = match &task {
            Task::Concept { .. } => (LessonInput::Concept, Vec::new()),
            Task::Axioms(_) => (LessonInput::Axioms, Vec::new()),
            Task::Figure(..) => (LessonInput::Figure, Vec::new()),
            Task::Model(_) => (LessonInput::Drawing, Vec::new()),
            Task::Choice(claims) => (LessonInput::Ticks, claims.iter().map(|it| it.subject.text.clone()).collect()),
            Task::Justification(_) | Task::Repair(_) => {
                (LessonInput::Ticks, world.told().iter().map(|axiom| world.renderer().axiom(axiom)).collect())
            }
        };
        let mut attempt = |field: &Located| read_attempt(field, input, options.len(), world);
        let (answer, wrong) = (attempt(&answer)?, wrong.as_ref().map(attempt).transpose()?);
        Ok(Self { line: block.line, ask, input, options, hint, because, answer, wrong, task })
    }
}

fn read_task(
    block: &Block<'_>,
    fields: &mut Fields,
    answer: &Located,
    screen: &LessonScreen,
    world: &mut World,
) -> Result<Task, LessonError> {
    let refuse = |cause: &str| LessonError::at(block.line, cause);
    Ok(match block.variant {
        "concept" => {
            let form = fields.take("form");
            if let Some(form) = form.as_ref().filter(|it| it.text != "nnf") {
                return Err(form.error("the only form is nnf"));
            }
            let avoid = fields.take("avoid").unwrap_or_default().text;
            let avoided = avoid.split(',').map(|name| name.trim().to_owned()).collect();
            Task::Concept { answer: answer.clone(), is_nnf: form.is_some(), avoided }
        }
        "axioms" => Task::Axioms(answer.clone()),
        "choice" => Task::Choice(Claim::read_all(fields, world)?),
        "model" => {
            let has_editor = |part: &LessonPart| matches!(part, LessonPart::View(it) if it.name == "interpretation");
            if !screen.parts.iter().any(has_editor) {
                return Err(refuse("this exercise needs a \"view interpretation\" before it, to draw in"));
            }
            Task::Model(Claim::read_all(fields, world)?)
        }
        "justification" | "repair" => {
            let goal = fields.require("goal")?;
            world.axioms(&goal)?;
            if block.variant == "repair" { Task::Repair(goal) } else { Task::Justification(goal) }
        }
        "figure" => {
            let view = screen.parts.iter().rev().find_map(|part| match part {
                LessonPart::View(view) => Some(view.clone()),
                _ => None,
            });
            Task::Figure(view.ok_or_else(|| refuse("this exercise needs a view before it"))?, fields.require("figure")?)
        }
        _ => return Err(refuse(&format!("after \"exercise\", expected one of {KINDS}"))),
    })
}

fn read_attempt(
    field: &Located,
    input: LessonInput,
    options: usize,
    world: &mut World,
) -> Result<Attempt, LessonError> {
    let typed = Attempt::Typed(field.text.clone());
    match input {
        LessonInput::Concept => world.concept(field).map(|_| typed),
        LessonInput::Axioms => world.axioms(field).map(|_| typed),
        LessonInput::Figure => Ok(typed),
        LessonInput::Drawing => world.picture(field).map(Attempt::Drawn),
        LessonInput::Ticks => {
            let position = |word: &str| word.parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < options);
            let ticks: Option<_> = field.text.split([',', ' ']).filter(|it| !it.is_empty()).map(position).collect();
            ticks.map(Attempt::Ticked).ok_or_else(|| field.error(format!("expected numbers from 1 to {options}")))
        }
    }
}
