//! The engines' interfaces, until the engines are there. Every call reports that it did nothing.
#![allow(unused, clippy::all)]
use crate::budget::{Budget, Stopped};
use crate::ontology::*;
const NO: Stopped = Stopped::Limit("this engine is not built yet");
pub mod tableau {
    use super::*;
    #[derive(Default)]
    pub enum Counting {
        #[default]
        Auto,
        Merging,
        Algebraic,
    }
    #[derive(Default)]
    pub struct Options {
        pub counting: Counting,
        pub other: bool,
    }
    #[derive(Default)]
    pub struct Types {
        pub certain: Vec<Class>,
        pub possible: Vec<Class>,
    }
    #[derive(Clone)]
    pub struct Tableau;
    impl Tableau {
        pub fn new<'a>(_: &Terms, _: impl IntoIterator<Item = (AxiomId, &'a Axiom)>, _: Options) -> Self {
            Self
        }
        pub fn is_consistent(&mut self, _: &Budget) -> Result<bool, Stopped> {
            Err(NO)
        }
        pub fn is_satisfiable(&mut self, _: &Terms, _: &[Concept], _: &[Concept], _: &Budget) -> Result<bool, Stopped> {
            Err(NO)
        }
        pub fn is_consistent_with(&mut self, _: &Terms, _: &[Axiom], _: &Budget) -> Result<bool, Stopped> {
            Err(NO)
        }
        pub fn root_types(&mut self) -> Types {
            Types::default()
        }
        pub fn types_of(&mut self, _: Individual) -> Types {
            Types::default()
        }
    }
}
