//! Makes a lesson of the pieces of a file, and reads all the logic in it once, so that a slip is found at its line.

use super::blocks::{Block, Fields, Located, Piece, pieces};
use super::world::World;
use super::{Claim, Expectation, Lesson, LessonError, LessonExercise, LessonPart, LessonScreen, LessonView};
use crate::notation::{self, Style};
use crate::view::logic::Drawing;

const VIEWS: [&str; 9] =
    ["interpretation", "hierarchy", "normal-form", "modules", "decomposition", "tableau", "counting", "split", "logic"];

impl Lesson {
    /// Reads a lesson file. It does no reasoning: see [`Lesson::check`].
    pub fn read(text: &str) -> Result<Self, LessonError> {
        let (mut title, mut summary) = (None, String::new());
        let mut sections: Vec<(&str, Vec<Piece<'_>>)> = Vec::new();
        for (line, piece) in pieces(text)? {
            match (piece, sections.last_mut()) {
                (Piece::Title(words), None) if title.is_none() => title = Some(words.to_owned()),
                (Piece::Title(_), _) => {
                    return Err(LessonError::at(line, "a lesson has one title; screens start with ##"));
                }
                _ if title.is_none() => return Err(LessonError::at(line, "expected the title, after #")),
                (Piece::Heading(words), _) => sections.push((words, Vec::new())),
                (piece, Some((_, section))) => section.push(piece),
                (Piece::Prose(words), None) => words.trim().clone_into(&mut summary),
                (Piece::Block(_), None) => return Err(LessonError::at(line, "a block belongs in a screen, after ##")),
            }
        }
        let mut screens: Vec<LessonScreen> = Vec::new();
        for (heading, section) in &sections {
            screens.push(screen(heading, section, screens.last())?);
        }
        match title {
            Some(title) if !screens.is_empty() => Ok(Self { title, summary, screens }),
            _ => Err(LessonError::at(text.lines().count(), "a lesson needs a title after # and a screen after ##")),
        }
    }
}

/// A screen keeps the axioms and the picture of the one before, unless it has its own.
fn screen(title: &str, section: &[Piece<'_>], before: Option<&LessonScreen>) -> Result<LessonScreen, LessonError> {
    let (axioms, picture) = before.map(|it| (it.axioms.clone(), it.picture.clone())).unwrap_or_default();
    let mut screen = LessonScreen { title: title.into(), axioms, picture, parts: Vec::new(), claims: Vec::new() };
    if let Some(block) = only(section, "axioms")? {
        screen.axioms = read_axioms(block, &screen.axioms)?;
        screen.picture = Drawing::default();
    }
    let world = World::new(&screen.axioms, Style::Dl).map_err(|error| LessonError::at(1, error.cause))?;
    if let Some(block) = only(section, "picture")? {
        screen.picture = world.plus(&[]).picture(&block.body)?;
    }
    for piece in section {
        let part = match piece {
            Piece::Prose(text) => LessonPart::Text(text.clone()),
            Piece::Block(block) => match block.kind {
                "axioms" if block.variant != "hidden" => LessonPart::Axioms(block.body.text.trim_end().into()),
                "view" => LessonPart::View(read_view(block)?),
                "exercise" => LessonPart::Exercise(LessonExercise::read(block, &screen, &mut world.plus(&[]))?.into()),
                "claims" => {
                    screen.claims.extend(Claim::read_all(&mut Fields::of(block)?, &mut world.plus(&[]))?);
                    continue;
                }
                _ => continue,
            },
            Piece::Title(_) | Piece::Heading(_) => continue,
        };
        screen.parts.push(part);
    }
    Ok(screen)
}

fn only<'a>(section: &'a [Piece<'a>], kind: &str) -> Result<Option<&'a Block<'a>>, LessonError> {
    let mut blocks = section.iter().filter_map(|piece| match piece {
        Piece::Block(block) if block.kind == kind => Some(block),
        _ => None,
    });
    match (blocks.next(), blocks.next()) {
        (_, Some(second)) => Err(LessonError::at(second.line, format!("a screen has at most one block of {kind}"))),
        (first, None) => Ok(first),
    }
}

fn read_axioms(block: &Block<'_>, before: &str) -> Result<String, LessonError> {
    let kept = match block.variant {
        "" | "hidden" => "",
        "more" => before,
        other => {
            return Err(LessonError::at(block.line, format!("axioms can be \"more\" or \"hidden\", not \"{other}\"")));
        }
    };
    let axioms = format!("{kept}{}", block.body.text);
    notation::ontology(&axioms).map_err(|error| {
        LessonError::at(block.line + (error.line as usize).saturating_sub(kept.lines().count()), error.cause)
    })?;
    Ok(axioms)
}

fn read_view(block: &Block<'_>) -> Result<LessonView, LessonError> {
    if !VIEWS.contains(&block.variant) {
        return Err(LessonError::at(block.line, format!("after \"view\", expected one of {}", VIEWS.join(", "))));
    }
    let mut fields = Fields::of(block)?;
    let label = fields.take("label").map(|it| it.text);
    let expectations = std::iter::from_fn(|| fields.take("expect")).map(Expectation::read).collect::<Result<_, _>>()?;
    let params = fields.rest.into_iter().map(|(key, Located { text, .. })| (key, text)).collect();
    Ok(LessonView { line: block.line, name: block.variant.into(), label, params, expectations })
}
