//! The parts of an ontology that matter to a question.
