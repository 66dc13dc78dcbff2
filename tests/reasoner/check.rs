//! One helper, so that a test reads like an exercise. Every question goes to every complete engine.

use alcove::budget::Budget;
use alcove::notation::{self, Names, Unknown};
use alcove::ontology::Axiom;
use alcove::reasoner::{Engine, Reasoner, Undecided};

pub const ENGINES: [Engine; 3] = [Engine::Auto, Engine::Tableau, Engine::Algebraic];

pub struct Check(Vec<Reasoner>);

pub fn check(text: &str) -> Check {
    let ontology = notation::ontology(text).unwrap();
    Check(ENGINES.map(|engine| Reasoner::with_engine(ontology.clone(), engine)).into())
}

pub fn axioms(reasoner: &mut Reasoner, text: &str) -> Vec<Axiom> {
    let names = Names::new(reasoner.ontology());
    notation::parse_axioms(text, &mut reasoner.ontology_mut().terms, &names, Unknown::Add).unwrap()
}

impl Check {
    #[track_caller]
    fn answers(mut self, text: &str, is_right: impl Fn(&Result<bool, Undecided>) -> bool) -> Self {
        for reasoner in &mut self.0 {
            let axioms = axioms(reasoner, text);
            let verdict = reasoner.entails_all(&axioms, &Budget::default());
            assert!(is_right(&verdict), "{text}: {verdict:?} with {:?}", reasoner.engine());
        }
        self
    }

    #[track_caller]
    pub fn entails(self, text: &str) -> Self {
        self.answers(text, |verdict| *verdict == Ok(true))
    }

    #[track_caller]
    pub fn does_not_entail(self, text: &str) -> Self {
        self.answers(text, |verdict| *verdict == Ok(false))
    }

    #[track_caller]
    pub fn leaves_open(self, text: &str) -> Self {
        self.answers(text, Result::is_err)
    }

    pub fn reasoners(self) -> Vec<Reasoner> {
        self.0
    }
}
