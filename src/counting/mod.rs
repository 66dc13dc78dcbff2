//! Number restrictions as inequations.
