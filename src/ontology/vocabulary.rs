//! The namespaces that OWL reserves.
#![allow(missing_docs)]

pub const OWL: &str = "http://www.w3.org/2002/07/owl#";
pub const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
pub const RDFS: &str = "http://www.w3.org/2000/01/rdf-schema#";
pub const XSD: &str = "http://www.w3.org/2001/XMLSchema#";

/// The namespace of names that were typed without a prefix.
pub const TYPED: &str = "urn:alcove:name#";

/// The namespace of the names that the reasoner makes for its own questions.
pub const FRESH: &str = "urn:alcove:fresh#";

/// The prefixes that every syntax knows without a declaration.
pub const STANDARD_PREFIXES: [(&str, &str); 4] = [("owl", OWL), ("rdf", RDF), ("rdfs", RDFS), ("xsd", XSD)];

/// Whether the IRI lies in one of the four reserved namespaces.
pub fn is_reserved(iri: &str) -> bool {
    STANDARD_PREFIXES.iter().any(|(_, namespace)| iri.starts_with(namespace))
}
