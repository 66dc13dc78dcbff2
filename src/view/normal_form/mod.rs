//! The Normal form view: each axiom beside its clauses.

mod clause;
mod rows;

use serde::Serialize;

pub use clause::{ClausePiece, clause_text};
pub use rows::{NormalFormOrder, NormalFormQuery, NormalFormRow, NormalFormRows, detail, rows};

use crate::normalize::{ClauseId, Feature, NormalForm, Provenance, normalize};
use crate::notation::{Names, Renderer, Style};
use crate::ontology::{Axiom, AxiomId, Ontology, Terms};

/// A clause in the user's words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalFormClause {
    /// Its position in the normal form.
    pub id: u32,
    /// Its text, cut at the fresh names.
    pub pieces: Vec<ClausePiece>,
    /// Whether it only says what a fresh name means.
    pub is_definition: bool,
}

/// An axiom with its clauses.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalFormAxiom {
    /// Its position in the ontology.
    pub id: u32,
    /// The axiom in the chosen style.
    pub text: String,
    /// `file:line`
    pub place: Option<String>,
    /// Its own clauses, then the definitions of their fresh names.
    pub clauses: Vec<NormalFormClause>,
    /// What has become of an axiom without a clause.
    pub note: Option<String>,
    /// What it uses beyond the three kinds of clause of the calculus.
    pub features: Vec<String>,
}

/// The normal form of a whole ontology, ready to be written.
pub struct Listing {
    normal: NormalForm,
    provenance: Provenance,
    terms: Terms,
    weakened: Vec<(AxiomId, Feature)>,
}

impl Listing {
    /// Normalizes the ontology. The pure form is that of [`NormalForm::pure`].
    pub fn new(ontology: &Ontology, is_pure: bool) -> Self {
        let normal = normalize(ontology, &ontology.axiom_ids());
        let weakened = normal.weakened();
        let normal = if is_pure { normal.pure() } else { normal };
        Self { provenance: Provenance::new(&normal), terms: ontology.terms.clone(), normal, weakened }
    }

    fn features(&self, axiom: AxiomId) -> impl Iterator<Item = Feature> {
        let rest = &self.weakened[self.weakened.partition_point(|entry| entry.0 < axiom)..];
        rest.iter().take_while(move |entry| entry.0 == axiom).map(|entry| entry.1)
    }

    /// Why an axiom has no clause.
    fn note(&self, ontology: &Ontology, id: AxiomId) -> String {
        if self.features(id).next().is_some() { "left out of the pure form" } else { note(&ontology[id]) }.to_owned()
    }

    /// An axiom of the ontology, with its clauses.
    pub fn axiom(&mut self, ontology: &Ontology, names: &Names, style: Style, id: AxiomId) -> NormalFormAxiom {
        let clauses = self.provenance.clauses_of(&self.normal, id);
        NormalFormAxiom {
            id: id.0,
            text: Renderer::new(&ontology.terms, names, style).axiom(&ontology[id]),
            place: ontology.place(ontology.statements()[id.index()].source),
            note: clauses.is_empty().then(|| self.note(ontology, id)),
            features: self.features(id).map(|feature| feature.to_string()).collect(),
            clauses: clauses.into_iter().map(|clause| self.clause(names, style, clause)).collect(),
        }
    }

    fn clause(&mut self, names: &Names, style: Style, id: ClauseId) -> NormalFormClause {
        let writer =
            clause::ClauseWriter { normal: &self.normal, terms: &mut self.terms, names, style, pieces: Vec::new() };
        let is_definition = self.normal.origin(id).defines.is_some();
        NormalFormClause { id: id.0, pieces: writer.write(self.normal[id]), is_definition }
    }
}

fn note(axiom: &Axiom) -> &'static str {
    match axiom {
        Axiom::SubObjectPropertyOf(..)
        | Axiom::EquivalentObjectProperties(_)
        | Axiom::InverseObjectProperties(..)
        | Axiom::SymmetricObjectProperty(_) => "part of the property hierarchy",
        Axiom::SubPropertyChainOf(..) | Axiom::TransitiveObjectProperty(_) => {
            "built into the universals over its property"
        }
        Axiom::SubDataPropertyOf(..)
        | Axiom::EquivalentDataProperties(_)
        | Axiom::DisjointDataProperties(_)
        | Axiom::DatatypeDefinition(..) => "left to the datatype checker",
        _ => "always true",
    }
}
