//! What the top of the page says: the size of an ontology, what was irregular in it, and how classifying it went.

use serde::Serialize;

use super::Session;
use crate::ontology::EntityKind;
use crate::profile::Expressivity;
use crate::reasoner::Classification;
use crate::syntax::WarningKind;

/// An ontology in a few figures. Built-in names and anonymous individuals are not counted.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Summary {
    pub iri: Option<String>,
    /// Each file's name and syntax.
    pub files: Vec<(String, String)>,
    /// The name of its description logic, such as `SHOIN(D)`.
    pub logic: String,
    pub classes: usize,
    pub object_properties: usize,
    pub data_properties: usize,
    pub individuals: usize,
    /// The logical axioms.
    pub axioms: usize,
    pub remarks: Vec<Remark>,
}

/// Something that the user should know about the ontology.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Remark {
    /// A sentence, after its place if it has one.
    pub text: String,
    /// Whether something was left out, so that more may be entailed than is found.
    pub is_partial: bool,
    /// The IRI of the import that is missing, if that is what it says.
    pub missing_import: Option<String>,
}

/// How a classification ended.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Outcome {
    /// Whether the ontology was shown to have no model.
    pub is_inconsistent: bool,
    /// How many classes are unsatisfiable.
    pub unsatisfiable: usize,
    /// Why the hierarchy may be only a lower bound.
    pub gaps: Vec<String>,
}

impl Outcome {
    pub(super) fn of(session: &Session, Classification { taxonomy, gaps, .. }: &Classification) -> Self {
        let is_inconsistent = taxonomy.is_inconsistent();
        // Nothing that was left out could restore a model.
        let gaps = if is_inconsistent { Vec::new() } else { session.describe(gaps) };
        Self { is_inconsistent, unsatisfiable: taxonomy.unsatisfiable().count(), gaps }
    }
}

impl Session {
    /// The figures and the remarks.
    pub fn summary(&self) -> Summary {
        let ontology = self.ontology();
        let without_built_in = |kind| self.count(kind) - 2;
        let individuals = ontology.terms.individuals().take(self.count(EntityKind::Individual));
        let warnings = self.warnings.iter().map(|warning| Remark {
            text: warning.to_string(),
            is_partial: warning.is_partial(),
            missing_import: match &warning.kind {
                WarningKind::MissingImport { iri, .. } => Some(iri.clone()),
                _ => None,
            },
        });
        let notices = self.reasoner.notices().into_iter();
        let notices = notices.map(|it| Remark { text: it.text, is_partial: it.is_partial, missing_import: None });
        let files = ontology.documents.iter().zip(&self.syntaxes);
        Summary {
            iri: ontology.documents.first().and_then(|document| document.header.iri.clone()),
            files: files.map(|(document, syntax)| (document.name.clone(), syntax.to_string())).collect(),
            logic: Expressivity::of(ontology).name(),
            classes: without_built_in(EntityKind::Class),
            object_properties: without_built_in(EntityKind::ObjectProperty),
            data_properties: without_built_in(EntityKind::DataProperty),
            individuals: individuals.filter(|&it| !ontology.terms.is_anonymous(it)).count(),
            axioms: ontology.statements().len(),
            remarks: warnings.chain(notices).collect(),
        }
    }
}
