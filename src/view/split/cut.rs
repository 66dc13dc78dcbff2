//! The cut that the user has chosen: its scores, and the axioms of each part.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::budget::{Budget, Stopped};
use crate::ontology::{AxiomId, Entity, Ontology};
use crate::split::{Cut, DEFAULT_BALANCE, Side, is_alc};
use crate::view::session::Session;

/// The most shared names that are listed.
const LISTED: usize = 200;

/// Where a cut starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum SplitStart {
    /// The best that bisection finds.
    Found,
    /// The first document against the others.
    Files,
    /// Halves by chance.
    Random,
}

/// A cut, by how it was made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SplitChoice {
    /// The cut before any move.
    pub start: SplitStart,
    /// The axioms that were moved across. Numbers that are no axiom's are ignored.
    pub moved: Vec<u32>,
}

/// How good a cut is.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SplitScores {
    /// The number of axioms in each part.
    pub sizes: [usize; 2],
    /// The share of the larger part.
    pub balance: f64,
    /// The first of the shared names.
    pub shared: Vec<String>,
    /// How many there are in all.
    pub shared_count: usize,
    /// How many axioms are not ALC class axioms.
    pub left_out: usize,
    /// Whether the axioms come from more than one document.
    pub has_files: bool,
}

/// An axiom of a part.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct SplitRow {
    pub id: u32,
    pub text: String,
    /// By how many the shared names would grow if it were moved.
    pub cost: i32,
    pub has_shared_name: bool,
    pub is_left_out: bool,
}

/// A cut with all that is shown of it.
pub(super) struct Scored {
    choice: SplitChoice,
    pub cut: Cut,
    pub shared: Vec<Entity>,
    costs: Vec<i32>,
    /// The axioms of each part, those with a shared name first.
    parts: [Vec<(bool, AxiomId)>; 2],
}

#[derive(Default)]
struct Kept {
    found: Option<Cut>,
    scored: Option<Scored>,
}

impl Kept {
    fn cut(&mut self, ontology: &Ontology, choice: &SplitChoice, budget: &Budget) -> Result<Cut, Stopped> {
        let mut cut = match (choice.start, &self.found) {
            (SplitStart::Found, Some(found)) => found.clone(),
            (SplitStart::Found, None) => self.found.insert(Cut::find(ontology, DEFAULT_BALANCE, budget)?).clone(),
            (SplitStart::Files, _) => Cut::by_document(ontology),
            (SplitStart::Random, _) => Cut::random(ontology, 0),
        };
        let moved = choice.moved.iter().map(|&id| AxiomId(id)).filter(|id| id.index() < ontology.axioms().len());
        moved.for_each(|id| cut.move_across(id));
        Ok(cut)
    }
}

impl Scored {
    fn new(ontology: &Ontology, choice: &SplitChoice, cut: Cut) -> Self {
        let shared = cut.shared(ontology);
        let names: FxHashSet<Entity> = shared.iter().copied().collect();
        let marked = |id: AxiomId| {
            let mut has_shared_name = false;
            ontology.terms.for_each_entity(&ontology[id], |name| has_shared_name |= names.contains(&name));
            (has_shared_name, id)
        };
        let mut parts = Side::BOTH.map(|side| cut.part(side).into_iter().map(marked).collect::<Vec<_>>());
        for part in &mut parts {
            part.sort_by_key(|&(has_shared_name, id)| (!choice.moved.contains(&id.0), !has_shared_name));
        }
        Self { choice: choice.clone(), costs: cut.move_costs(ontology), cut, shared, parts }
    }
}

pub(super) fn with_cut<T>(
    session: &mut Session,
    choice: &SplitChoice,
    budget: &Budget,
    work: impl FnOnce(&Session, &Scored) -> T,
) -> Result<T, Stopped> {
    session.with_state(|session, kept: &mut Kept| {
        let scored = match kept.scored.take().filter(|scored| scored.choice == *choice) {
            Some(scored) => scored,
            None => Scored::new(session.ontology(), choice, kept.cut(session.ontology(), choice, budget)?),
        };
        Ok(work(session, kept.scored.insert(scored)))
    })
}

/// The scores of a cut.
pub fn scores(session: &mut Session, choice: &SplitChoice, budget: &Budget) -> Result<SplitScores, Stopped> {
    with_cut(session, choice, budget, |session, Scored { cut, shared, parts, .. }| {
        let ontology = session.ontology();
        SplitScores {
            sizes: parts.each_ref().map(Vec::len),
            balance: cut.balance(),
            shared: shared.iter().take(LISTED).map(|&name| session.renderer().entity(name)).collect(),
            shared_count: shared.len(),
            left_out: ontology.axioms().filter(|(_, axiom)| !is_alc(&ontology.terms, axiom)).count(),
            has_files: Cut::by_document(ontology).balance() < 1.0,
        }
    })
}

/// Some axioms of one part: first those that were moved there, then those with a shared name.
pub fn rows(
    session: &mut Session,
    choice: &SplitChoice,
    side: Side,
    [offset, count]: [usize; 2],
    budget: &Budget,
) -> Result<Vec<SplitRow>, Stopped> {
    with_cut(session, choice, budget, |session, scored| {
        let ontology = session.ontology();
        let row = |&(has_shared_name, id): &(bool, AxiomId)| SplitRow {
            id: id.0,
            text: session.renderer().axiom(&ontology[id]),
            cost: scored.costs[id.index()],
            has_shared_name,
            is_left_out: !is_alc(&ontology.terms, &ontology[id]),
        };
        scored.parts[side as usize].iter().skip(offset).take(count).map(row).collect()
    })
}
