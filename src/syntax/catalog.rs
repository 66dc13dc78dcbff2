//! The XML catalogs in which Protégé notes where imports lie.

use super::decode::decode;
use super::xml::Tag;
use super::{File, iri};

/// The usual name of a catalog.
pub const CATALOG_NAME: &str = "catalog-v001.xml";

/// Says which file stands for an IRI.
#[derive(Clone, Debug, Default)]
pub struct Catalog {
    /// An IRI, a path, and whether both are only the start of one.
    entries: Vec<(String, String, bool)>,
}

impl Catalog {
    /// Reads the `uri` and `rewriteURI` entries. Their paths are taken to start from the folder of the catalog.
    pub fn read(file: File) -> Self {
        Self::parse(&file.name, &decode(file.bytes).text)
    }

    pub(super) fn parse(name: &str, text: &str) -> Self {
        let mut entries = Vec::new();
        let mut base = String::new();
        for tag in std::iter::successors(Tag::next(text, 0), |tag| Tag::next(text, tag.end)) {
            let (iri, target, is_start) = match tag.local_name() {
                "uri" => (tag.attribute("name"), tag.attribute("uri"), false),
                "rewriteURI" => (tag.attribute("uriStartString"), tag.attribute("rewritePrefix"), true),
                _ => {
                    base = tag.attribute("xml:base").unwrap_or_default().into_owned();
                    continue;
                }
            };
            if let Some((iri, target)) = iri.zip(target) {
                let target = if iri::is_absolute(&target) { target.into_owned() } else { format!("{base}{target}") };
                entries.extend(local_path(name, &target).map(|path| (iri.into_owned(), path, is_start)));
            }
        }
        Self { entries }
    }

    /// The path of the file that stands for an IRI.
    pub fn find(&self, iri: &str) -> Option<String> {
        self.entries.iter().find_map(|(name, path, is_start)| match is_start {
            true => iri.strip_prefix(name).map(|rest| format!("{path}/{rest}").replace("//", "/")),
            false => iri::same_document(name, iri).then(|| path.clone()),
        })
    }
}

/// The path that a relative reference or a `file:` IRI in the file `from` means. An address on the web has none.
pub fn local_path(from: &str, reference: &str) -> Option<String> {
    let path = match reference.strip_prefix("file:") {
        Some(path) => path.strip_prefix("//").unwrap_or(path),
        None if iri::is_absolute(reference) => return None,
        None => reference,
    };
    let path = iri::unescape_bytes(path, "%");
    let folder = if path.starts_with('/') { "" } else { &from[..from.rfind(['/', '\\']).map_or(0, |end| end + 1)] };
    let mut segments = Vec::new();
    for segment in folder.split(['/', '\\']).chain(path.split(['/', '\\'])) {
        match segment {
            "" | "." => {}
            ".." if segments.last().is_some_and(|&last| last != "..") => drop(segments.pop()),
            _ => segments.push(segment),
        }
    }
    let root = if folder.starts_with('/') || path.starts_with('/') { "/" } else { "" };
    Some(root.to_owned() + &segments.join("/"))
}
