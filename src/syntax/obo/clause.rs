//! Cuts an OBO file into stanzas, and their lines into tag, value and qualifiers.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::notation::{excerpt, quotation_length};
use crate::syntax::Error;

/// `tag: value {name="text", …} ! comment`
#[derive(Clone, Copy)]
pub struct Clause<'a> {
    pub tag: &'a str,
    /// Still escaped.
    pub value: &'a str,
    qualifiers: &'a str,
    pub line: u32,
}

/// The header, whose kind is empty, or a frame such as `[Term]`.
pub struct Stanza<'a> {
    pub kind: &'a str,
    pub line: u32,
    pub clauses: Vec<Clause<'a>>,
}

impl<'a> Stanza<'a> {
    pub fn all(&self, tag: &str) -> impl Iterator<Item = &Clause<'a>> {
        self.clauses.iter().filter(move |clause| clause.tag == tag)
    }

    pub fn first(&self, tag: &str) -> Option<Cow<'a, str>> {
        self.all(tag).next().map(|clause| unescape(clause.value))
    }

    pub fn is(&self, tag: &str) -> bool {
        self.all(tag).any(|clause| clause.value == "true")
    }
}

/// The header and then the frames.
pub fn stanzas(text: &str) -> Result<Vec<Stanza<'_>>, Error> {
    let mut stanzas = Vec::new();
    let mut open = Stanza { kind: "", line: 1, clauses: Vec::new() };
    for (line, content) in
        (1..).zip(text.lines().map(str::trim)).filter(|(_, it)| !it.is_empty() && !it.starts_with('!'))
    {
        if let Some((kind, _)) = content.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            stanzas.push(std::mem::replace(&mut open, Stanza { kind, line, clauses: Vec::new() }));
            continue;
        }
        let Some((tag, rest)) =
            content.split_once(':').filter(|(tag, _)| !tag.trim_end().contains(char::is_whitespace))
        else {
            return Err(Error::on_line(line, format!("expected `tag: value`, found `{}`", excerpt(content))));
        };
        open.clauses.push(Clause::new(tag.trim_end(), rest.trim_start(), line)?);
    }
    stanzas.push(open);
    Ok(merged(stanzas))
}

/// Frames of one kind with one `id` are one frame, so that their `intersection_of` clauses make one definition.
fn merged(stanzas: Vec<Stanza<'_>>) -> Vec<Stanza<'_>> {
    let mut places = FxHashMap::default();
    let mut frames: Vec<Stanza<'_>> = Vec::with_capacity(stanzas.len());
    for mut stanza in stanzas {
        if let Some(id) = stanza.clauses.iter().position(|clause| clause.tag == "id") {
            let place = *places.entry((stanza.kind, stanza.clauses[id].value)).or_insert(frames.len());
            if let Some(first) = frames.get_mut(place) {
                stanza.clauses.remove(id);
                first.clauses.append(&mut stanza.clauses);
                continue;
            }
        }
        frames.push(stanza);
    }
    frames
}

impl<'a> Clause<'a> {
    fn new(tag: &'a str, rest: &'a str, line: u32) -> Result<Self, Error> {
        // In these a quote is a character like any other.
        let is_prose = matches!(tag, "name" | "comment" | "remark" | "created_by" | "saved-by" | "owl-axioms");
        let (mut at, mut brace, mut brackets) = (0, None, 0_u32);
        while let Some(&byte) = rest.as_bytes().get(at).filter(|_| tag != "owl-axioms") {
            match byte {
                b'\\' => at += 1,
                b'"' if !is_prose || brace.is_some() => match quotation_length(&rest[at..]) {
                    Some(length) => at += length - 1,
                    None if at == 0 => return Err(Error::on_line(line, "this \" is never closed")),
                    None => {}
                },
                b'[' if !is_prose => brackets += 1,
                b']' => brackets = brackets.saturating_sub(1),
                b'{' if brackets == 0 => brace = Some(at),
                b'!' if brackets == 0 && (!is_prose || rest[..at].ends_with(' ')) => break,
                _ => {}
            }
            at += 1;
        }
        let content = if tag == "owl-axioms" { rest } else { rest[..at.min(rest.len())].trim_end() };
        Ok(match brace.filter(|&at| content.ends_with('}') && content[at..].contains('=')) {
            Some(at) => {
                Self { tag, value: content[..at].trim_end(), qualifiers: &content[at + 1..content.len() - 1], line }
            }
            None => Self { tag, value: content, qualifiers: "", line },
        })
    }

    pub fn renamed(self, tag: &'a str) -> Self {
        Self { tag, ..self }
    }

    /// The error for a value of the wrong shape.
    pub fn needs(&self, what: &str) -> Error {
        Error::on_line(self.line, format!("`{}` needs {what}", excerpt(self.tag)))
    }

    pub fn words(&self) -> Words<'a> {
        Words(self.value)
    }

    /// Each name and its text.
    pub fn qualifiers(&self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> + use<'a> {
        items(self.qualifiers).filter_map(|item| {
            let (name, text) = item.split_once('=')?;
            Some((name.trim(), Words(text).quoted().unwrap_or_else(|| unescape(text.trim()))))
        })
    }

    pub fn qualifier(&self, name: &str) -> Option<Cow<'a, str>> {
        self.qualifiers().find(|(it, _)| *it == name).map(|(_, text)| text)
    }
}

/// The parts of a list, cut at the commas that are outside quotes and braces.
fn items(mut list: &str) -> impl Iterator<Item = &str> {
    let next = move || {
        let (mut at, mut in_braces) = (0, false);
        while let Some(&byte) = list.as_bytes().get(at).filter(|&&byte| byte != b',' || in_braces) {
            in_braces = byte == b'{' || in_braces && byte != b'}';
            at += match byte {
                b'\\' => 2,
                b'"' => quotation_length(&list[at..]).unwrap_or(1),
                _ => 1,
            };
        }
        let item = (!list.is_empty()).then(|| list[..at.min(list.len())].trim());
        list = list.get(at + 1..).unwrap_or_default();
        item
    };
    std::iter::from_fn(next).filter(|item| !item.is_empty())
}

/// What is left of a value. As an iterator it gives bare words, up to a quotation or a list.
pub struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    pub fn quoted(&mut self) -> Option<Cow<'a, str>> {
        let rest = Some(self.0.trim_start()).filter(|rest| rest.starts_with('"'))?;
        let (quotation, after) = rest.split_at(quotation_length(rest)?);
        self.0 = after;
        Some(unescape(&quotation[1..quotation.len() - 1]))
    }

    /// A cross-reference, which real files let hold spaces, and its description.
    pub fn reference(mut self) -> (Cow<'a, str>, Option<Cow<'a, str>>) {
        let end = [" \"", " {"].iter().filter_map(|mark| self.0.find(mark)).min().unwrap_or(self.0.len());
        let id = unescape(self.0[..end].trim());
        self.0 = &self.0[end..];
        (id, self.quoted())
    }

    /// The cross-references in `[…]`.
    pub fn references(self) -> impl Iterator<Item = Words<'a>> {
        let list = self.0.trim().strip_prefix('[').and_then(|rest| rest.rsplit_once(']'));
        items(list.map_or("", |(list, _)| list)).map(Words)
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Cow<'a, str>;

    fn next(&mut self) -> Option<Cow<'a, str>> {
        let rest = Some(self.0.trim_start()).filter(|rest| !rest.is_empty() && !rest.starts_with(['"', '[']))?;
        let ends = |&(at, c): &(usize, char)| c.is_whitespace() && !rest[..at].ends_with('\\');
        let (word, after) = rest.split_at(rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at));
        self.0 = after;
        Some(unescape(word))
    }
}

pub fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut characters = text.chars();
    let next = || match characters.next()? {
        '\\' => Some(match characters.next().unwrap_or('\\') {
            'n' => '\n',
            't' => '\t',
            'W' => ' ',
            other => other,
        }),
        other => Some(other),
    };
    std::iter::from_fn(next).collect::<String>().into()
}
