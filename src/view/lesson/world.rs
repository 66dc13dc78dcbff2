//! The axioms of one screen with their reasoner, and the few questions that claims and exercises come down to.

use super::blocks::Located;
use super::{LessonError, LessonExample};
use crate::budget::Budget;
use crate::explain;
use crate::model::Interpretation;
use crate::notation::{self, Names, Renderer, Style, Unknown};
use crate::ontology::{Axiom, Concept, Ontology, Terms};
use crate::reasoner::{Reasoner, Undecided};
use crate::view::logic::{self, AxiomCheck, Drawing, NoInterpretation, least_model};

/// A larger counter-model explains nothing.
const MOST_ELEMENTS: u32 = 24;

pub struct World {
    reasoner: Reasoner,
    names: Names,
    style: Style,
}

/// That something does not follow, with a model that shows it if a small one was found.
pub struct Refutation(pub Option<LessonExample>);

impl World {
    pub fn new(axioms: &str, style: Style) -> Result<Self, notation::Error> {
        Ok(Self::of(notation::ontology(axioms)?, style))
    }

    fn of(ontology: Ontology, style: Style) -> Self {
        Self { names: Names::new(&ontology), reasoner: Reasoner::new(ontology), style }
    }

    /// The same terms with other axioms.
    pub fn with(&self, axioms: impl IntoIterator<Item = Axiom>) -> Self {
        let mut ontology = Ontology::default();
        ontology.terms = self.terms().clone();
        for axiom in axioms {
            ontology.add(axiom);
        }
        Self::of(ontology, self.style)
    }

    /// The same with more axioms.
    pub fn plus(&self, more: &[Axiom]) -> Self {
        let mut ontology = self.reasoner.ontology().clone();
        for axiom in more {
            ontology.add(axiom.clone());
        }
        Self::of(ontology, self.style)
    }

    pub fn told(&self) -> Vec<Axiom> {
        self.reasoner.ontology().axioms().map(|(_, axiom)| axiom.clone()).collect()
    }

    pub fn terms(&self) -> &Terms {
        &self.reasoner.ontology().terms
    }

    pub fn renderer(&self) -> Renderer<'_> {
        Renderer::new(self.terms(), &self.names, self.style)
    }

    /// Lets `read` add names, which can be looked up from then on.
    fn learn<T>(&mut self, read: impl FnOnce(&mut Terms, &Names) -> T) -> T {
        let result = read(&mut self.reasoner.ontology_mut().terms, &self.names);
        self.names = Names::new(self.reasoner.ontology());
        result
    }

    pub fn parse_concept(&mut self, text: &str, unknown: Unknown) -> Result<Concept, notation::Error> {
        self.learn(|terms, names| notation::parse_concept(text, terms, names, unknown))
    }

    pub fn parse_axioms(&mut self, text: &str, unknown: Unknown) -> Result<Vec<Axiom>, notation::Error> {
        self.learn(|terms, names| notation::parse_axioms(text, terms, names, unknown))
    }

    /// A class expression of the lesson's author.
    pub fn concept(&mut self, field: &Located) -> Result<Concept, LessonError> {
        self.parse_concept(&field.text, Unknown::Add).map_err(|error| field.mistake(error))
    }

    /// Axioms of the lesson's author.
    pub fn axioms(&mut self, field: &Located) -> Result<Vec<Axiom>, LessonError> {
        self.parse_axioms(&field.text, Unknown::Add).map_err(|error| field.mistake(error))
    }

    /// A drawing that the author has given as assertions.
    pub fn picture(&mut self, field: &Located) -> Result<Drawing, LessonError> {
        let assertions = self.axioms(field)?;
        let model = least_model(&assertions, self.terms()).map_err(|error| field.error(error))?;
        Ok(Drawing::of(&model, self.terms(), &self.names))
    }

    pub fn interpret(&mut self, drawing: &Drawing) -> Result<Interpretation, NoInterpretation> {
        self.learn(|terms, names| drawing.interpret(terms, names))
    }

    pub fn evaluate(&mut self, model: &Interpretation, axioms: &[Axiom]) -> Vec<AxiomCheck> {
        logic::check(self.reasoner.ontology_mut(), &self.names, model, axioms, self.style)
    }

    /// Nothing, if all the axioms follow.
    pub fn refute(&mut self, axioms: &[Axiom], budget: &Budget) -> Result<Option<Refutation>, Undecided> {
        for axiom in axioms {
            if !self.reasoner.entails(axiom, budget)? {
                return Ok(Some(Refutation(self.counter_model(axiom, budget)?)));
            }
        }
        Ok(None)
    }

    fn counter_model(&mut self, axiom: &Axiom, budget: &Budget) -> Result<Option<LessonExample>, Undecided> {
        let inclusions = logic::inclusions(axiom, &mut self.reasoner.ontology_mut().terms);
        for (sub, sup) in inclusions {
            let found = explain::counter_model(self.reasoner.ontology(), &Axiom::SubClassOf(sub, sup), budget)?;
            if let Some(found) = found.filter(|it| it.interpretation.size <= MOST_ELEMENTS) {
                let drawing = Drawing::of(&found.interpretation, self.terms(), &self.names);
                return Ok(Some(LessonExample { drawing, witness: found.witness as usize }));
            }
        }
        Ok(None)
    }
}

impl Refutation {
    /// What to call the element that shows it.
    pub fn witness(&self) -> Option<&str> {
        self.0.as_ref().map(|it| it.drawing.elements[it.witness].name.as_str())
    }
}
