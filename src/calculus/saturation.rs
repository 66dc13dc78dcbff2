//! What a run of the calculus found out.

use crate::budget::Stopped;
use crate::normalize::{Feature, Name};
use crate::ontology::{AxiomId, Class, Individual};

/// A stretch of [`Saturation::classes`].
#[derive(Clone, Copy, Debug, Default)]
struct Span(u32, u32);

#[derive(Clone, Copy, Debug, Default)]
struct Answer {
    known: Span,
    /// The further classes that no model has ruled out, once a model has been found.
    possible: Option<Span>,
}

/// The subsumers of classes and the types of individuals, each marked as the whole answer or as a lower bound.
///
/// All that it lists is entailed. What it calls complete is so if the ontology is consistent: see
/// [`Saturation::decided_consistency`]. Of a class that was not among the goals it knows nothing.
#[derive(Clone, Debug)]
pub struct Saturation {
    answers: Vec<Answer>,
    classes: Vec<Class>,
    class_count: u32,
    pub(super) consistency: Option<bool>,
    pub(super) stopped: Option<Stopped>,
    pub(super) doubts: Vec<(Feature, Option<AxiomId>)>,
    pub(super) contexts: usize,
}

impl Saturation {
    pub(super) fn new(class_count: usize, individual_count: usize) -> Self {
        Self {
            answers: vec![Answer::default(); class_count + individual_count],
            classes: Vec::new(),
            class_count: class_count as u32,
            consistency: None,
            stopped: None,
            doubts: Vec::new(),
            contexts: 0,
        }
    }

    /// Whether the ontology was found to have no model. Then nothing else here is of use.
    pub fn is_inconsistent(&self) -> bool {
        self.consistency == Some(false)
    }

    /// Whether the ontology is consistent, if that was decided.
    pub fn decided_consistency(&self) -> Option<bool> {
        self.consistency
    }

    /// Why the work ended early, if it did.
    pub fn stopped(&self) -> Option<Stopped> {
        self.stopped
    }

    /// Whether the class was found to have no instance in any model.
    pub fn is_unsatisfiable(&self, class: Class) -> bool {
        self.is_inconsistent() || class == Class::NOTHING || self.subsumers(class) == [Class::NOTHING]
    }

    /// The known subsumers in no order, without `⊤` and the class itself. Of an unsatisfiable class, only `⊥`.
    pub fn subsumers(&self, class: Class) -> &[Class] {
        self.known(class.into())
    }

    /// The known types in no order, without `⊤`.
    pub fn types(&self, individual: Individual) -> &[Class] {
        self.known(Name(self.class_count + individual.0))
    }

    /// If the class is known to be satisfiable, the only classes that might subsume it besides the known ones.
    pub fn possible_subsumers(&self, class: Class) -> Option<&[Class]> {
        self.possible(class.into())
    }

    /// If a model is known, the only classes that might be types besides the known ones.
    pub fn possible_types(&self, individual: Individual) -> Option<&[Class]> {
        self.possible(Name(self.class_count + individual.0))
    }

    /// Whether [`Saturation::subsumers`] is the whole answer.
    pub fn is_complete(&self, class: Class) -> bool {
        self.is_unsatisfiable(class) || self.is_settled(class.into())
    }

    /// Whether [`Saturation::types`] is the whole answer.
    pub fn is_complete_for(&self, individual: Individual) -> bool {
        self.is_inconsistent() || self.is_settled(Name(self.class_count + individual.0))
    }

    /// What stands between the goals that are not complete and their answers, with the axiom where there is one.
    pub fn doubts(&self) -> &[(Feature, Option<AxiomId>)] {
        &self.doubts
    }

    /// How many contexts the Horn rules made.
    pub fn context_count(&self) -> usize {
        self.contexts
    }

    fn slice(&self, span: Span) -> &[Class] {
        &self.classes[span.0 as usize..span.1 as usize]
    }

    pub(super) fn known(&self, goal: Name) -> &[Class] {
        self.answers.get(goal.index()).map_or(&[], |answer| self.slice(answer.known))
    }

    pub(super) fn possible(&self, goal: Name) -> Option<&[Class]> {
        Some(self.slice(self.answers.get(goal.index())?.possible?))
    }

    pub(super) fn is_settled(&self, goal: Name) -> bool {
        goal == Name::BOTTOM
            || self.known(goal) == [Class::NOTHING]
            || self.possible(goal).is_some_and(<[Class]>::is_empty)
    }

    /// Stores the classes among `names` that say something about the goal.
    fn store(&mut self, goal: Name, names: impl Iterator<Item = Name>) -> Span {
        let start = self.classes.len() as u32;
        let is_news = |name: &Name| name.0 < self.class_count && *name != Name::TOP && *name != goal;
        self.classes.extend(names.filter(is_news).map(|name| Class(name.0)));
        Span(start, self.classes.len() as u32)
    }

    /// Records all that is known to follow from a goal.
    pub(super) fn set_known(&mut self, goal: Name, names: &[Name]) {
        let names = if names.contains(&Name::BOTTOM) { &[Name::BOTTOM] } else { names };
        self.answers[goal.index()].known = self.store(goal, names.iter().copied());
        if let Some(possible) = self.possible(goal).map(<[Class]>::to_vec) {
            let rest = possible.into_iter().map(Name::from).filter(|name| !names.contains(name));
            self.answers[goal.index()].possible = Some(self.store(goal, rest));
        }
    }

    /// Records that the goal has an instance that has no names but these and the known ones.
    pub(super) fn add_model(&mut self, goal: Name, names: &[Name]) {
        let is_possible = |&name: &Name| match self.possible(goal) {
            Some(possible) => possible.contains(&Class(name.0)),
            None => name.0 < self.class_count && !self.known(goal).contains(&Class(name.0)),
        };
        let rest: Vec<Name> = names.iter().copied().filter(is_possible).collect();
        self.answers[goal.index()].possible = Some(self.store(goal, rest.into_iter()));
    }
}
