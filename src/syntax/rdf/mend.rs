//! Rewrites what real files contain and the RDF parsers refuse or misread into a form that they read rightly.
//!
//! Lines keep their numbers, so that errors and axioms still point into the user's file.

use std::borrow::Cow;
use std::fmt::Write;

use memchr::{memchr, memchr2_iter};
use rustc_hash::FxHashSet;

use crate::ontology::vocabulary::RDF;
use crate::syntax::xml::{Edits, Escaped, Tag, end_of};
use crate::syntax::{Base, Error, iri, limits};

/// Stands for `xml:lang=""`, which switches an outer language off.
pub const NO_LANGUAGE: &str = "x-none";

/// Comes before two hexadecimal digits that stand for a byte. No real IRI holds a NUL.
const MARK: &str = "%00";

/// The Turtle parser refuses more than 128 open brackets.
const TURTLE_DEPTH: usize = 100;

/// A legal IRI in place of one with spaces or other characters that the OWL API lets through.
pub fn disguise(iri: &str) -> Cow<'_, str> {
    if oxiri::IriRef::parse(iri).is_ok() {
        return iri.into();
    }
    let scheme_end = iri.find(':').filter(|_| iri::is_absolute(iri));
    let fragment = iri.find('#');
    let mut legal = String::new();
    for (at, byte) in iri.bytes().enumerate() {
        if byte.is_ascii_alphanumeric() || b"/?.-_+".contains(&byte) || [scheme_end, fragment].contains(&Some(at)) {
            legal.push(byte.into());
        } else {
            let _ = write!(legal, "{MARK}{byte:02X}");
        }
    }
    legal.into()
}

/// Undoes [`disguise`].
pub fn reveal(iri: &str) -> Cow<'_, str> {
    iri::unescape_bytes(iri, MARK)
}

/// Makes each literal one run of text: the parser drops CDATA sections, and whatever comes before a comment.
pub fn xml_text(text: &str) -> Cow<'_, str> {
    let mut edits = Edits::new(text);
    let mut end = 0;
    for mark in memchr2_iter(b'!', b'?', text.as_bytes()) {
        if mark <= end || text.as_bytes()[mark - 1] != b'<' {
            continue;
        }
        let (start, rest) = (mark - 1, &text[mark..]);
        if rest.starts_with("![CDATA[") {
            let Some(after) = end_of(text, mark, "]]>") else { break };
            end = after;
            for (number, line) in text[mark + 8..end - 3].split('\n').enumerate() {
                let out = edits.replace(if number == 0 { start } else { end }..end);
                let _ = write!(out, "{}{}", if number == 0 { "" } else { "\n" }, Escaped(line));
            }
        } else {
            let Some(after) = end_of(text, mark, if rest.starts_with("!--") { "-->" } else { ">" }) else { break };
            end = after;
            let (before, after) = (text[..start].trim_ascii_end(), text[end..].trim_ascii_start());
            let follows_text = !before.is_empty() && (!before.ends_with('>') || before.ends_with("]]>"));
            if follows_text && !after.is_empty() {
                edits.replace(start..end);
            }
        }
    }
    edits.finish()
}

/// Mends IRIs, identifiers and languages in attributes.
pub fn xml_attributes<'a>(text: &'a str, base: &Base) -> Cow<'a, str> {
    let mut edits = Edits::new(text);
    let mut ids = FxHashSet::default();
    let mut rdf = "rdf";
    let mut at = 0;
    while let Some(tag) = Tag::next(text, at) {
        at = tag.end;
        let declares_rdf = |(name, value, _): (&'a str, &str, _)| name.strip_prefix("xmlns:").filter(|_| value == RDF);
        rdf = tag.attributes().find_map(declares_rdf).unwrap_or(rdf);
        for (name, raw, span) in tag.attributes() {
            let Ok(value) = quick_xml::escape::unescape(raw) else { continue };
            // The first RDF specification let these attributes go without a prefix.
            let local = name.strip_prefix(rdf).and_then(|rest| rest.strip_prefix(':')).unwrap_or(name);
            let in_rdf = |local: &str| format!("{rdf}:{local}");
            let (name, value) = match local {
                "xml:base" => (name.to_owned(), disguise(&base.resolve(&value)).into_owned()),
                "xml:lang" => (name.to_owned(), language(&value)),
                "about" | "resource" | "datatype" => (in_rdf(local), disguise(&value).into_owned()),
                "ID" if is_name(raw) && ids.insert(raw) => (in_rdf(local), raw.to_owned()),
                "ID" => (in_rdf("about"), disguise(&format!("#{value}")).into_owned()),
                "nodeID" => (in_rdf(local), value.bytes().fold("n".to_owned(), |id, byte| id + &format!("{byte:02x}"))),
                "parseType" if raw == "Literal" && (tag.is_empty() || text[at..].starts_with("</")) => {
                    (in_rdf("datatype"), format!("{RDF}XMLLiteral"))
                }
                "parseType" => (in_rdf(local), raw.to_owned()),
                _ => continue,
            };
            let line_ends = "\n".repeat(text[span.clone()].matches('\n').count());
            let _ = write!(edits.replace(span), "{name}=\"{}\"{line_ends}", Escaped(&value));
        }
    }
    edits.finish()
}

fn is_name(id: &str) -> bool {
    id.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && id.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c))
}

fn language(tag: &str) -> String {
    if tag.trim().is_empty() { NO_LANGUAGE.to_owned() } else { tag.trim().replace('_', "-") }
}

/// Disguises illegal IRIs, and moves each `[ … ]` that lies too deep into a statement of its own.
pub fn turtle(text: &str) -> Result<String, Error> {
    /// A statement that is being written, and how many brackets are open in it.
    struct Statement(String, usize);
    let mut current = Statement(String::new(), 0);
    let (mut outer, mut moved) = (Vec::new(), String::new());
    let mut at = 0;
    while at < text.len() {
        let rest = &text[at..];
        let token = &rest[..token_length(rest)];
        match token.as_bytes() {
            [b'<', .., b'>'] => current.0.extend(["<", &disguise(&unescape(&token[1..token.len() - 1])), ">"]),
            b"[" if current.1 >= TURTLE_DEPTH && !rest[1..].trim_start().starts_with(']') => {
                if outer.len() * TURTLE_DEPTH > 3 * limits::MAX_DEPTH as usize {
                    return Err(limits::too_deep().placed(text, at));
                }
                let label = format!(" _:nested-at-{at} ");
                current.0 += &label;
                outer.push(std::mem::replace(&mut current, Statement(label, 0)));
            }
            b"]" if current.1 == 0 && !outer.is_empty() => {
                moved.extend([&current.0, " . "]);
                current = outer.pop().unwrap_or(current);
            }
            b"." if current.1 == 0 && outer.is_empty() && rest[1..].chars().next().is_none_or(char::is_whitespace) => {
                current.0.extend([".", &std::mem::take(&mut moved)]);
            }
            bytes => {
                current.1 = (current.1 + usize::from(matches!(bytes, b"[" | b"(")))
                    .saturating_sub(usize::from(matches!(bytes, b"]" | b")")));
                current.0 += token;
            }
        }
        at += token.len();
    }
    if !outer.is_empty() || !moved.is_empty() {
        return Err(Error::at(text, text.len(), "the file ends inside a statement"));
    }
    Ok(current.0)
}

/// The length of the IRI, string, comment or escape that the text starts with, or else of its first character.
fn token_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let characters = |count| text.char_indices().nth(count).map_or(text.len(), |it| it.0);
    match bytes[0] {
        b'#' => memchr(b'\n', bytes).unwrap_or(text.len()),
        b'<' => memchr::memchr2(b'>', b'\n', bytes).map_or(text.len(), |end| end + 1),
        b'\\' => characters(2),
        quote @ (b'"' | b'\'') => {
            let close = &bytes[..if bytes.starts_with(&[quote; 3]) { 3 } else { 1 }];
            let mut at = close.len();
            while at < bytes.len() && !bytes[at..].starts_with(close) {
                at += if bytes[at] == b'\\' { 2 } else { 1 };
            }
            text.len().min(at + close.len())
        }
        _ => characters(1),
    }
}

/// Replaces each `\uXXXX` and `\UXXXXXXXX`.
fn unescape(iri: &str) -> String {
    let mut pieces = iri.split('\\');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = if piece.starts_with('u') { 5 } else { 9 };
        let digits = piece.get(1..end).filter(|_| piece.starts_with(['u', 'U']));
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(character) => plain.extend([character].into_iter().chain(piece[end..].chars())),
            None => plain.extend(["\\", piece]),
        }
    }
    plain
}
