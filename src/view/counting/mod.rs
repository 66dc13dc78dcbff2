//! The Counting view: how the tableau decides an expression by inequations, and what merging makes of the same.

mod data;
mod record;
mod words;

use std::time::Duration;

pub use data::*;

use super::session::Session;
use crate::budget::{Budget, Stopped};
use crate::notation;
use crate::ontology::{Axiom, AxiomId, Concept};
use crate::roles::RoleBox;
use crate::tableau::{Counting, Options, Query, Shape, Tableau};
use record::{Recorder, additions};
use words::Words;

/// How long each way of counting may take.
const PATIENCE: Duration = Duration::from_secs(10);
const MERGING_PATIENCE: Duration = Duration::from_secs(2);
/// Merging is given up if one restriction asks for more nodes than this.
const MAX_SUCCESSORS: u32 = 20_000;

/// Why there is nothing to show.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs)]
pub enum Error {
    #[error(transparent)]
    Text(#[from] notation::Error),
    #[error("this counts along a property that is transitive or made of a chain, which OWL 2 DL does not allow")]
    NotSimple,
}

/// A tableau over the axioms that bear on a concept, and how many of them lie outside OWL 2 DL and are left out.
fn prepare(session: &Session, concept: Concept, counting: Counting) -> Result<(Tableau, usize), Error> {
    let ontology = session.ontology();
    let mut signature = Vec::new();
    ontology.terms.for_each_entity(&concept, |entity| signature.push(entity));
    let module = session.reasoner().modules().extractor().entailments(&signature);
    let axioms = || module.iter().map(|&id| (id, &ontology[id]));
    let roles = RoleBox::new(&ontology.terms, axioms());
    if !roles.breaches(&ontology.terms, [(AxiomId(0), &Axiom::SubClassOf(Concept::TOP, concept))]).is_empty() {
        return Err(Error::NotSimple);
    }
    let breaches = roles.breaches(&ontology.terms, axioms());
    let decidable = axioms().filter(|(id, _)| breaches.iter().all(|breach| breach.0 != *id));
    Ok((Tableau::new(&ontology.terms, decidable, Options { counting, ..Options::default() }), breaches.len()))
}

fn effort(tableau: &Tableau, answer: Result<bool, String>) -> CountingEffort {
    let work = tableau.statistics();
    let [nodes, choices, clashes, merges] = [work.nodes, work.branches, work.clashes, work.merges].map(|n| n as f64);
    CountingEffort { is_satisfiable: answer.clone().ok(), stopped: answer.err(), nodes, choices, clashes, merges }
}

fn in_words(stopped: Stopped, patience: Duration) -> String {
    if stopped == Stopped::Timeout {
        format!("given up after {} seconds", patience.as_secs())
    } else {
        stopped.to_string()
    }
}

/// Decides whether an expression is satisfiable by inequations, with every system that was solved on the way.
pub fn by_inequations(session: &mut Session, text: &str, budget: &Budget) -> Result<CountingRun, Error> {
    let concept = session.concept(text)?;
    let (mut tableau, left_out) = prepare(session, concept, Counting::Algebraic)?;
    let (budget, mut recorder) = (budget.within(PATIENCE), Recorder::default());
    let query = Query::Satisfiability { positive: &[concept], negative: &[] };
    let answer = tableau.start(&session.ontology().terms, query, &budget, &mut recorder).and_then(|()| {
        loop {
            if let Some(answer) = tableau.step(&budget, &mut recorder)? {
                break Ok(answer);
            }
        }
    });
    let expression = session.renderer().concept(concept);
    let mut words = Words { session, tableau: &tableau };
    Ok(CountingRun {
        expression,
        rounds: recorder.rounds.iter().map(|round| words.round(round)).collect(),
        omitted: recorder.omitted,
        left_out,
        effort: effort(&tableau, answer.map_err(|stopped| in_words(stopped, PATIENCE))),
    })
}

/// Decides the same with a node for each filler, by the ≥, choose and ≤ rules.
pub fn by_merging(session: &mut Session, text: &str, budget: &Budget) -> Result<CountingEffort, Error> {
    let concept = session.concept(text)?;
    let (mut tableau, _) = prepare(session, concept, Counting::Merging)?;
    let budget = budget.within(MERGING_PATIENCE);
    let query = Query::Satisfiability { positive: &[concept], negative: &[] };
    let mut added = Vec::new();
    let mut progress =
        tableau.start(&session.ontology().terms, query, &budget, &mut additions(&mut added)).map(|()| None);
    let answer = loop {
        let too_large = |lit| match *tableau.shape(lit) {
            Shape::AtLeast(n, ..) if n > MAX_SUCCESSORS => Some(n),
            _ => None,
        };
        match (progress, added.drain(..).find_map(too_large)) {
            (Ok(Some(answer)), _) => break Ok(answer),
            (Err(stopped), _) => break Err(in_words(stopped, MERGING_PATIENCE)),
            (_, Some(n)) => break Err(format!("given up, as one restriction alone takes {n} nodes")),
            _ => {}
        }
        progress = tableau.step(&budget, &mut additions(&mut added));
    };
    Ok(effort(&tableau, answer))
}
