//! Expands the entities of an XML document and removes its DOCTYPE, so that no XML parser has to know of either.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::limits::{MAX_BYTES, MAX_ENTITY_BYTES, MAX_ENTITY_GROWTH};
use super::xml::{Edits, end_of, end_of_markup};
use super::{Cause, Error};

/// Entities may be made of entities this many times over.
const MAX_ENTITY_DEPTH: usize = 40;

const BUILT_IN: [&str; 5] = ["lt", "gt", "amp", "quot", "apos"];

#[derive(Default)]
struct Entities<'a> {
    /// Each value as written. An external entity has none.
    declared: FxHashMap<&'a str, Option<&'a str>>,
    expanded: FxHashMap<&'a str, String>,
    bytes: usize,
}

/// The document with every reference to a declared entity replaced. Lines keep their numbers.
pub(super) fn expand_entities(text: &str) -> Result<Cow<'_, str>, Error> {
    let Some(start) = find_doctype(text) else { return Ok(text.into()) };
    let mut entities = Entities::default();
    let end = entities.declare(text, start).ok_or_else(|| Error::at(text, start, "the DOCTYPE is malformed"))?;
    if entities.declared.is_empty() && !text[start..end].contains('[') {
        return Ok(text.into());
    }
    let mut edits = Edits::new(text);
    edits.replace(start..end).extend(text[start..end].matches('\n'));
    let most = MAX_BYTES.min(text.len().saturating_mul(MAX_ENTITY_GROWTH).saturating_add(MAX_ENTITY_BYTES));
    let mut done = end;
    for at in memchr::memchr2_iter(b'&', b'!', text.as_bytes()) {
        let rest = &text[at..];
        if at < done {
            continue;
        } else if let Some(name) = reference(rest).filter(|name| entities.declared.contains_key(name)) {
            done = at + name.len() + 2;
            let out = edits.replace(at..done);
            out.push_str(entities.expand(name, 0).map_err(|error| error.placed(text, at))?);
            if out.len() > most {
                let message = format!("entities make the file more than {MAX_ENTITY_GROWTH} times as long");
                return Err(Error::from(Cause::Limit(message)).placed(text, at));
            }
        } else if rest.starts_with('!') && text[..at].ends_with('<') {
            done = end_of(text, at, if rest.starts_with("![") { "]]>" } else { "-->" }).unwrap_or(text.len());
        }
    }
    Ok(edits.finish())
}

fn find_doctype(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at = end_of(text, at, "<")?;
        at = match &text[at..] {
            rest if rest.starts_with("!DOCTYPE") => return Some(at - 1),
            rest if rest.starts_with("!--") => end_of(text, at, "-->")?,
            rest if rest.starts_with('?') => end_of(text, at, "?>")?,
            _ => return None,
        };
    }
}

/// The name in the `&name;` that the text starts with.
fn reference(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('&')?;
    let end = rest.find(|c: char| matches!(c, ';' | '&' | '<' | '"') || c.is_whitespace())?;
    rest[end..].starts_with(';').then(|| &rest[..end])
}

impl<'a> Entities<'a> {
    /// Reads the DOCTYPE that starts at an offset, and gives the offset after it.
    fn declare(&mut self, text: &'a str, start: usize) -> Option<usize> {
        let mut at = end_of_markup(text, start, b"[>")?;
        if text[..at].ends_with('>') {
            return Some(at);
        }
        loop {
            at += text[at..].find(['<', ']'])?;
            let rest = &text[at..];
            if rest.starts_with(']') {
                return end_of(text, at, ">");
            }
            let end = if rest.starts_with("<!--") { end_of(text, at, "-->") } else { end_of_markup(text, at, b">") }?;
            if let Some(declaration) = text[at..end].strip_prefix("<!ENTITY") {
                let (name, rest) = declaration.trim_start().split_once(char::is_whitespace)?;
                let rest = rest.trim_start();
                let quote = rest.chars().next().filter(|&c| c == '"' || c == '\'');
                if name != "%" && !BUILT_IN.contains(&name) {
                    self.declared.entry(name).or_insert(quote.and_then(|quote| rest[1..].split(quote).next()));
                }
            }
            at = end;
        }
    }

    /// The text of a declared entity, on one line and fit to stand inside either kind of quotes.
    fn expand(&mut self, name: &'a str, depth: usize) -> Result<&str, Error> {
        if !self.expanded.contains_key(name) {
            let value = self.declared[name].ok_or_else(|| {
                Error::on_line(0, format!("&{name}; is an external entity, and those are never read"))
            })?;
            if depth > MAX_ENTITY_DEPTH {
                return Err(Error::on_line(0, format!("the entity &{name}; is made of itself, or nested too deep")));
            }
            let text = self.expand_value(value, depth)?;
            self.bytes += text.len();
            self.expanded.insert(name, text);
        }
        Ok(&self.expanded[name])
    }

    fn expand_value(&mut self, mut value: &'a str, depth: usize) -> Result<String, Error> {
        let is_markup = value.contains('<');
        let mut text = String::new();
        while let Some(next) = value.chars().next() {
            let mut length = next.len_utf8();
            match (next, reference(value)) {
                (_, Some(name)) if self.declared.contains_key(name) => {
                    text.push_str(self.expand(name, depth + 1)?);
                    length = name.len() + 2;
                }
                // A character reference is replaced when the entity is declared, so `&#38;amp;` means `&amp;`.
                (_, Some(name @ ("#38" | "#x26"))) => {
                    text.push('&');
                    length = name.len() + 2;
                }
                ('\n', _) => text.push(' '),
                ('"', _) if !is_markup => text.push_str("&quot;"),
                ('\'', _) if !is_markup => text.push_str("&apos;"),
                _ => text.push(next),
            }
            if self.bytes + text.len() > MAX_ENTITY_BYTES {
                return Err(Cause::Limit(format!("entities expand to more than {MAX_ENTITY_BYTES} bytes")).into());
            }
            value = &value[length..];
        }
        Ok(text)
    }
}
