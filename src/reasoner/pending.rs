//! The engines' interfaces, until the engines are there. Every call reports that it did nothing.
#![allow(unused, clippy::all)]
use crate::budget::{Budget, Stopped};
use crate::ontology::*;
const NO: Stopped = Stopped::Limit("this engine is not built yet");
pub mod normalize {
    use super::*;
    pub type Feature = &'static str;
    pub struct NormalForm;
    impl NormalForm {
        pub fn weakened(&self) -> &[(AxiomId, Feature)] {
            &[]
        }
    }
    pub fn normalize(_: &Ontology, _: &[AxiomId]) -> NormalForm {
        NormalForm
    }
}
pub mod calculus {
    use super::*;
    pub enum Goals<'a> {
        Consistency,
        Individuals,
        Classes(&'a [Class]),
    }
    #[derive(Default)]
    pub struct Options;
    impl Options {
        pub fn unlimited() -> Self {
            Self
        }
    }
    pub struct Saturation;
    impl Saturation {
        pub fn is_inconsistent(&self) -> bool {
            false
        }
        pub fn decided_consistency(&self) -> bool {
            false
        }
        pub fn is_exhaustive(&self) -> bool {
            false
        }
        pub fn stopped(&self) -> Option<Stopped> {
            Some(NO)
        }
        pub fn is_complete(&self, _: Class) -> bool {
            false
        }
        pub fn is_complete_for(&self, _: Individual) -> bool {
            false
        }
        pub fn is_unsatisfiable(&self, _: Class) -> bool {
            false
        }
        pub fn subsumers(&self, _: Class) -> &[Class] {
            &[]
        }
        pub fn types(&self, _: Individual) -> &[Class] {
            &[]
        }
    }
    pub fn saturate(_: &normalize::NormalForm, _: Goals<'_>, _: Options, _: &Budget) -> Saturation {
        Saturation
    }
}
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
