//! Subsumers reduced to direct parents.
