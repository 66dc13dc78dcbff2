//! Cuts a lesson file into headings, prose and fenced blocks, and a block into its `key: value` fields.

use super::LessonError;
use crate::notation;

/// The version of the format that is read.
const FORMAT: &str = "1";

/// The fenced blocks that mean something. Any other is shown as code.
const KINDS: [&str; 5] = ["axioms", "picture", "view", "exercise", "claims"];

/// Some text, and the line that it starts at.
#[derive(Clone, Debug, Default)]
pub struct Located {
    pub line: usize,
    pub text: String,
}

impl Located {
    pub fn error(&self, cause: impl std::fmt::Display) -> LessonError {
        LessonError::at(self.line, cause)
    }

    /// A mistake in this text, at its line in the file.
    pub fn mistake(&self, error: notation::Error) -> LessonError {
        LessonError::at(self.line + error.line as usize - 1, error.cause)
    }
}

pub enum Piece<'a> {
    Title(&'a str),
    Heading(&'a str),
    Prose(String),
    Block(Block<'a>),
}

/// A fenced block that opens with `kind variant`.
pub struct Block<'a> {
    pub line: usize,
    pub kind: &'a str,
    pub variant: &'a str,
    pub body: Located,
}

/// The pieces after the header, each with its line.
pub fn pieces(text: &str) -> Result<Vec<(usize, Piece<'_>)>, LessonError> {
    let mut lines = (1..).zip(text.trim_start_matches('\u{feff}').lines());
    read_header(&mut lines)?;
    let mut pieces = Vec::new();
    while let Some((number, line)) = lines.next() {
        let piece = if let Some(title) = line.strip_prefix("# ") {
            Piece::Title(title.trim())
        } else if let Some(heading) = line.strip_prefix("## ") {
            Piece::Heading(heading.trim())
        } else if line.starts_with("```") || line.starts_with("~~~") {
            read_fence(number, line, &mut lines)?
        } else {
            Piece::Prose(format!("{line}\n"))
        };
        match (pieces.last_mut(), piece) {
            (Some((_, Piece::Prose(prose))), Piece::Prose(more)) => prose.push_str(&more),
            (_, Piece::Prose(blank)) if blank.trim().is_empty() => {}
            (_, piece) => pieces.push((number, piece)),
        }
    }
    Ok(pieces)
}

fn read_header<'a>(lines: &mut impl Iterator<Item = (usize, &'a str)>) -> Result<(), LessonError> {
    let is_opened = lines.next().is_some_and(|(_, line)| line.trim() == "---");
    let header: Vec<_> = lines.take_while(|(_, line)| is_opened && line.trim() != "---").collect();
    match header.iter().find_map(|&(number, line)| Some((number, line.strip_prefix("alcove-lesson:")?.trim()))) {
        Some((_, FORMAT)) => Ok(()),
        Some((number, other)) => Err(LessonError::at(
            number,
            format!("this lesson has format {other}, and this Alcove reads format {FORMAT}"),
        )),
        None => Err(LessonError::at(1, format!("a lesson starts with the lines ---, alcove-lesson: {FORMAT} and ---"))),
    }
}

fn read_fence<'a>(
    line: usize,
    opening: &'a str,
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
) -> Result<Piece<'a>, LessonError> {
    let (fence, info) = opening.split_at(opening.len() - opening.trim_start_matches(['`', '~']).len());
    let mut text = String::new();
    loop {
        match lines.next() {
            Some((_, next)) if next.trim_end() == fence => break,
            Some((_, next)) if !next.starts_with(fence) => text.extend([next, "\n"]),
            _ => return Err(LessonError::at(line, format!("this block is not closed by a line {fence}"))),
        }
    }
    let (kind, variant) = info.trim().split_once(' ').unwrap_or((info.trim(), ""));
    if KINDS.contains(&kind) {
        return Ok(Piece::Block(Block { line, kind, variant: variant.trim(), body: Located { line: line + 1, text } }));
    }
    match KINDS.iter().find(|known| strsim::osa_distance(known, kind) == 1) {
        Some(known) => Err(LessonError::at(line, format!("there is no block \"{kind}\". Did you mean \"{known}\"?"))),
        None => Ok(Piece::Prose(format!("{opening}\n{text}{fence}\n"))),
    }
}

/// The fields of a block that have not been taken yet, in order.
pub struct Fields {
    line: usize,
    pub rest: Vec<(String, Located)>,
}

impl Fields {
    /// An indented line goes on with the value before it.
    pub fn of(block: &Block<'_>) -> Result<Self, LessonError> {
        let mut rest: Vec<(String, Located)> = Vec::new();
        for (line, text) in (block.body.line..).zip(block.body.text.lines()).filter(|it| !it.1.trim().is_empty()) {
            match (rest.last_mut(), text.split_once(':')) {
                (Some((_, value)), _) if text.starts_with([' ', '\t']) => value.text.extend(["\n", text.trim()]),
                (_, Some((key, value))) => rest.push((key.trim().into(), Located { line, text: value.trim().into() })),
                _ => {
                    return Err(LessonError::at(
                        line,
                        "expected key: value, or an indented line that goes on with one",
                    ));
                }
            }
        }
        Ok(Self { line: block.line, rest })
    }

    pub fn take(&mut self, key: &str) -> Option<Located> {
        let position = self.rest.iter().position(|(other, _)| other == key)?;
        Some(self.rest.remove(position).1)
    }

    pub fn require(&mut self, key: &str) -> Result<Located, LessonError> {
        self.take(key).ok_or_else(|| LessonError::at(self.line, format!("this block needs a line \"{key}: …\"")))
    }

    /// Refuses whatever is left.
    pub fn finish(self) -> Result<(), LessonError> {
        self.rest.first().map_or(Ok(()), |(key, value)| Err(value.error(format!("\"{key}\" is not expected here"))))
    }
}
