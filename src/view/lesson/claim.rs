//! A statement about a screen's axioms or its picture, which the reasoner or the evaluator decides.

use super::blocks::{Fields, Located};
use super::world::{Refutation, World};
use super::{LessonError, LessonExample, LessonScreen, PATIENCE};
use crate::budget::Budget;
use crate::explain::INCONSISTENCY;
use crate::notation::Style;
use crate::ontology::{Axiom, Concept};
use crate::view::logic::{AxiomCheck, Drawing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Question {
    Follows,
    Satisfiable,
    Consistent,
    /// In the picture.
    Holds,
    /// In the picture.
    HasInstance,
}

/// Each key, with its question and the answer that it claims.
const KEYS: [(&str, Question, bool); 9] = [
    ("follows", Question::Follows, true),
    ("does not follow", Question::Follows, false),
    ("satisfiable", Question::Satisfiable, true),
    ("unsatisfiable", Question::Satisfiable, false),
    ("consistent", Question::Consistent, true),
    ("inconsistent", Question::Consistent, false),
    ("holds", Question::Holds, true),
    ("fails", Question::Holds, false),
    ("instance", Question::HasInstance, true),
];

#[derive(Clone, Debug)]
pub struct Claim {
    question: Question,
    answer: bool,
    pub subject: Located,
    /// Axioms that are added for this claim.
    given: Located,
}

/// Whether a claim is true, and what is the case, in a sentence.
pub struct Verdict {
    pub is_true: bool,
    pub sentence: String,
    pub example: Option<LessonExample>,
}

impl Claim {
    /// Takes all remaining fields as claims. A `given` applies to those after it, up to the next.
    pub fn read_all(fields: &mut Fields, world: &mut World) -> Result<Vec<Self>, LessonError> {
        let (mut claims, mut given) = (Vec::new(), Located::default());
        for (key, subject) in fields.rest.drain(..) {
            if key == "given" {
                world.axioms(&subject)?;
                given = subject;
                continue;
            }
            let Some(&(_, question, answer)) = KEYS.iter().find(|it| it.0 == key) else {
                let keys = KEYS.map(|it| it.0).join(", ");
                return Err(subject.error(format!("\"{key}\" is not expected here. A claim is one of: {keys}")));
            };
            let claim = Self { question, answer, subject, given: given.clone() };
            if claim.axioms(world)?.is_empty() && question == Question::Follows {
                return Err(claim.subject.error("expected an axiom"));
            }
            claims.push(claim);
        }
        Ok(claims)
    }

    /// The subject as axioms: for a class expression, the axiom that it is empty.
    fn axioms(&self, world: &mut World) -> Result<Vec<Axiom>, LessonError> {
        match self.question {
            Question::Satisfiable | Question::HasInstance => {
                Ok(vec![Axiom::SubClassOf(world.concept(&self.subject)?, Concept::BOTTOM)])
            }
            Question::Holds if self.subject.text.is_empty() => Ok(world.told()),
            _ => world.axioms(&self.subject),
        }
    }

    pub fn check(&self, screen: &LessonScreen, budget: &Budget) -> Result<(), LessonError> {
        let world = World::new(&screen.axioms, Style::Dl).map_err(|error| self.subject.error(error.cause))?;
        let verdict = self.decide(&world, &screen.picture, &budget.within(PATIENCE))?;
        if verdict.is_true { Ok(()) } else { Err(self.subject.error(format!("this is false. {}", verdict.sentence))) }
    }

    pub fn decide(&self, world: &World, picture: &Drawing, budget: &Budget) -> Result<Verdict, LessonError> {
        let mut world = world.plus(&[]);
        let given = world.axioms(&self.given)?;
        let mut world = world.plus(&given);
        let axioms = self.axioms(&mut world)?;
        let text = self.subject.text.replace('\n', "; ");
        let refute =
            |mut world: World, axioms: &[Axiom]| world.refute(axioms, budget).map_err(|it| self.subject.error(it));
        let verdict = |answer, sentence, refutation: Option<Refutation>| Verdict {
            is_true: answer == self.answer,
            sentence,
            example: refutation.and_then(|it| it.0),
        };
        let shown = |refutation: &Refutation, words: &str| {
            refutation.witness().map(|name| format!(" In this model, {words} `{name}`.")).unwrap_or_default()
        };
        Ok(match self.question {
            Question::Follows => match refute(world, &axioms)? {
                None => verdict(true, format!("`{text}` follows."), None),
                Some(it) => verdict(false, format!("`{text}` does not follow.{}", shown(&it, "it fails at")), Some(it)),
            },
            Question::Satisfiable => match refute(world, &axioms)? {
                None => verdict(false, format!("`{text}` is unsatisfiable."), None),
                Some(it) => verdict(true, format!("`{text}` is satisfiable.{}", shown(&it, "it holds of")), Some(it)),
            },
            Question::Consistent => {
                let with = if axioms.is_empty() { String::new() } else { format!(" together with `{text}`") };
                // Asking about an assertion brings its individuals into the model that is shown.
                let about = axioms.iter().find_map(|axiom| match *axiom {
                    Axiom::ClassAssertion(_, a) | Axiom::ObjectPropertyAssertion(_, a, _) => Some(a),
                    _ => None,
                });
                let goal = about.map_or(INCONSISTENCY, |it| Axiom::ClassAssertion(Concept::BOTTOM, it));
                match refute(world.plus(&axioms), &[goal])? {
                    None => verdict(false, format!("The axioms{with} have no model."), None),
                    Some(it) => verdict(true, format!("The axioms{with} have a model."), Some(it)),
                }
            }
            Question::Holds | Question::HasInstance => {
                let model = world.interpret(picture).map_err(|error| self.subject.error(error))?;
                let failure = world.evaluate(&model, &axioms).into_iter().find(|it| !it.holds);
                match (self.question, failure) {
                    (_, Some(it)) if !it.missing.is_empty() => {
                        Verdict { is_true: false, sentence: describe_failure(&it, picture), example: None }
                    }
                    (Question::Holds, Some(it)) => verdict(false, describe_failure(&it, picture), None),
                    (Question::Holds, None) if text.is_empty() => verdict(true, "The picture is a model.".into(), None),
                    (Question::Holds, None) => verdict(true, format!("`{text}` is true in the picture."), None),
                    (_, Some(_)) => verdict(true, format!("Some element belongs to `{text}`."), None),
                    (_, None) => verdict(false, format!("No element belongs to `{text}`."), None),
                }
            }
        })
    }
}

/// Why an axiom does not hold in a picture.
pub fn describe_failure(check: &AxiomCheck, picture: &Drawing) -> String {
    match (check.missing.first(), check.culprits.first()) {
        (Some(name), _) => format!("No element is called `{name}`, which `{}` speaks of.", check.text),
        (None, Some(&x)) => format!("`{}` fails in the picture, at `{}`.", check.text, picture.elements[x].name),
        (None, None) => format!("`{}` fails in the picture.", check.text),
    }
}
