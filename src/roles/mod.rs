//! The role hierarchy, simple roles, and automata for role chains.
