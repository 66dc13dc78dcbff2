//! Short forms of IRIs, and when a name needs quotes.

use std::borrow::Cow;
use std::fmt::Write;

use super::keywords;
use super::token::{Dialect, is_name_character, number_length, word_length};
use crate::ontology::vocabulary::{FRESH, TYPED};

/// The last part of an IRI, with percent escapes undone.
pub fn short_name(iri: &str) -> Cow<'_, str> {
    if let Some(number) = iri.strip_prefix(FRESH) {
        return format!("_{number}").into();
    }
    let trimmed = iri.trim_end_matches(['#', '/']);
    let start = trimmed.rfind('#').or_else(|| trimmed.rfind('/')).or_else(|| trimmed.rfind(':'));
    decode(iri.strip_prefix(TYPED).unwrap_or(&trimmed[start.map_or(0, |at| at + 1)..]))
}

fn decode(name: &str) -> Cow<'_, str> {
    if !name.contains('%') {
        return name.into();
    }
    let mut bytes = Vec::with_capacity(name.len());
    let mut at = 0;
    while let Some(&byte) = name.as_bytes().get(at) {
        let digits = name.get(at + 1..at + 3).filter(|it| byte == b'%' && !it.starts_with('+'));
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(escaped.unwrap_or(byte));
        at += if escaped.is_some() { 3 } else { 1 };
    }
    String::from_utf8(bytes).map_or(name.into(), Cow::Owned)
}

/// A typed name as the last part of an IRI.
pub(super) fn encode(name: &str) -> String {
    let mut encoded = String::with_capacity(name.len());
    for c in name.chars() {
        if is_name_character(c) || matches!(c, '-' | '.') {
            encoded.push(c);
        } else {
            for byte in c.encode_utf8(&mut [0; 4]).bytes() {
                let _ = write!(encoded, "%{byte:02X}");
            }
        }
    }
    encoded
}

/// Whether the text is read as one word.
pub(super) fn is_word(text: &str) -> bool {
    !text.is_empty() && word_length(text, Dialect::Typed) == text.len()
}

/// Whether a label or short name can be written without quotes.
pub(super) fn is_plain(name: &str) -> bool {
    is_word(name) && number_length(name) == 0 && !keywords::is_reserved(name)
}
