//! The Decomposition view: the contexts that one class leads to, their trees of bags, and the steps that make them.

mod bag;
mod data;
mod eliminating;
mod fold;
mod overestimating;
mod picture;
mod saturating;
mod study;
mod width;
mod words;

use std::cell::RefCell;
use std::time::Duration;

pub use data::*;
pub use width::DecompositionWidth;

use crate::budget::{Budget, Stopped};
use crate::decompose::Alci;
use crate::normalize::{Name, normalize};
use crate::notation::{Names, Style};
use crate::ontology::{Class, Ontology, Terms};
use crate::view::session::Session;
use picture::Staging;
use study::Study;
use words::Words;

/// How long the view waits for something that it can do without.
const PATIENCE: Duration = Duration::from_secs(3);

/// Answers the view's questions about one ontology, keeping the work for the last class asked about.
struct Explorer {
    alci: Alci,
    /// A copy, since the expressions that fresh names stand for need not be in the ontology.
    terms: RefCell<Terms>,
    suggestion: Class,
    study: Option<Study>,
}

/// What a phase of stepping adds to the view.
#[derive(Default)]
struct Scene {
    staging: Staging,
    run: Option<DecompositionRun>,
    /// The derived clauses of the bag whose details are shown.
    derived: Option<Vec<BagClause>>,
}

/// The decomposition for a class, as far as `request` opens it. Without a class, an instructive one is chosen.
pub fn show(
    session: &mut Session,
    class: Option<Class>,
    request: &DecompositionRequest,
    budget: &Budget,
) -> Result<DecompositionView, Stopped> {
    explore(session, |session, explorer| {
        explorer.view(class.unwrap_or(explorer.suggestion), request, session.names(), session.style, budget)
    })
}

/// The width of the decomposition that [`show`] shows. `None` if it takes too long to wait for.
pub fn class_width(
    session: &mut Session,
    class: Option<Class>,
    method: DecompositionMethod,
    budget: &Budget,
) -> Result<Option<DecompositionWidth>, Stopped> {
    explore(session, |_, explorer| {
        let core = class.unwrap_or(explorer.suggestion).into();
        let measured = DecompositionWidth::of(&explorer.alci, &[core], method.into(), &budget.within(PATIENCE));
        budget.check().map(|()| measured.ok())
    })
}

/// The width of a decomposition for classifying the whole ontology.
pub fn whole_width(
    session: &mut Session,
    method: DecompositionMethod,
    budget: &Budget,
) -> Result<DecompositionWidth, Stopped> {
    explore(session, |_, Explorer { alci, .. }| DecompositionWidth::of(alci, &alci.all_cores(), method.into(), budget))
}

fn explore<T>(session: &mut Session, work: impl FnOnce(&Session, &mut Explorer) -> T) -> T {
    session.with_state(|session, kept: &mut Option<Explorer>| {
        work(session, kept.get_or_insert_with(|| Explorer::new(session.ontology())))
    })
}

impl Explorer {
    /// Normalizes the ontology. Everything else is built when it is first asked for.
    fn new(ontology: &Ontology) -> Self {
        let alci = Alci::new(&normalize(ontology, &ontology.axiom_ids()));
        Self { suggestion: suggestion(&alci), alci, terms: RefCell::new(ontology.terms.clone()), study: None }
    }

    fn view(
        &mut self,
        class: Class,
        request: &DecompositionRequest,
        names: &Names,
        style: Style,
        budget: &Budget,
    ) -> Result<DecompositionView, Stopped> {
        let (alci, core, method) = (&self.alci, class.into(), request.method.into());
        let study = match self.study.take().filter(|study| (study.core, study.method) == (core, method)) {
            Some(kept) => self.study.insert(kept),
            None => self.study.insert(Study::new(alci, core, method, budget)?),
        };
        let words = Words { alci, terms: &self.terms, names, style };
        let Scene { staging, run, derived } = match request.phase {
            None => Scene::default(),
            Some(DecompositionPhase::Overestimate) => overestimating::scene(study, &words, request),
            Some(DecompositionPhase::Eliminate) => eliminating::scene(study, &words, request, budget)?,
            Some(DecompositionPhase::Saturate) => saturating::scene(study, &words, request, budget)?,
        };
        let (contexts, links) = picture::draw(study, &words, request, &staging, budget)?;
        let shown = bag::shown(request, run.as_ref()).filter(|_| staging.growth.is_none());
        Ok(DecompositionView {
            class: words.label(core),
            is_top: core == Name::TOP,
            context_count: study.context_count(),
            contexts,
            links,
            bag: shown.and_then(|place| bag::details(study, &words, place, derived)),
            run,
            weakened: alci.weakened,
        })
    }
}

/// A class to show when none is selected: the first of those about which the axioms say most.
fn suggestion(alci: &Alci) -> Class {
    let mut scores = vec![0; alci.normal.name_count()];
    let needs = |name: &Name| alci.existentials_of(*name).len();
    for clause in alci.clauses.iter().map(|given| &given.clause) {
        if let [name] = *clause.left {
            scores[name.index()] += clause.right.iter().map(|name| 1 + 2 * needs(name)).sum::<usize>();
        }
    }
    let classes = alci.all_cores().into_iter().filter(|&name| alci.is_class(name));
    let best = classes.rev().max_by_key(|name| (scores[name.index()] + 2 * needs(name)).min(12));
    best.and_then(|name| alci.normal.as_class(name)).unwrap_or(Class::THING)
}
