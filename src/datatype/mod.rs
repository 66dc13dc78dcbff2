//! The OWL 2 datatype map.
