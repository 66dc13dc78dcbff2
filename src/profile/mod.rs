//! An ontology's description logic and OWL profiles.
