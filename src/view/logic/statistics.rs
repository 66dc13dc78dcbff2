//! How many names and axioms of each kind an ontology has.

use std::mem::discriminant;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use crate::ontology::{Axiom, EntityKind, Ontology};

/// How many axioms of one kind there are.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct AxiomCount {
    /// Its name in the structural specification.
    pub kind: String,
    /// How many.
    pub count: usize,
}

/// The size of an ontology. The built-in top and bottom entities are not counted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct OntologyStatistics {
    pub iri: Option<String>,
    pub classes: usize,
    pub object_properties: usize,
    pub data_properties: usize,
    /// Named individuals only.
    pub individuals: usize,
    /// Logical axioms. Those that differ only in their annotations or the order of their operands count once.
    pub axioms: usize,
    /// The same by kind, the commonest first.
    pub axiom_kinds: Vec<AxiomCount>,
}

impl OntologyStatistics {
    /// Counts in one pass.
    pub fn of(ontology: &Ontology) -> Self {
        let terms = &ontology.terms;
        let distinct: FxHashSet<_> = ontology.axioms().map(|(_, axiom)| sorted(axiom)).collect();
        let mut counts = FxHashMap::default();
        for axiom in &distinct {
            counts.entry(discriminant(axiom)).or_insert_with(|| AxiomCount { kind: variant(axiom), count: 0 }).count +=
                1;
        }
        let mut axiom_kinds: Vec<_> = counts.into_values().collect();
        axiom_kinds.sort_by(|a, b| (b.count, &a.kind).cmp(&(a.count, &b.kind)));
        Self {
            iri: ontology.documents.first().and_then(|document| document.header.iri.clone()),
            classes: terms.count(EntityKind::Class) - 2,
            object_properties: terms.count(EntityKind::ObjectProperty) - 2,
            data_properties: terms.count(EntityKind::DataProperty) - 2,
            individuals: terms.individuals().filter(|&it| !terms.is_anonymous(it)).count(),
            axioms: distinct.len(),
            axiom_kinds,
        }
    }
}

fn variant(axiom: &Axiom) -> String {
    format!("{axiom:?}").chars().take_while(char::is_ascii_alphabetic).collect()
}

fn sorted(axiom: &Axiom) -> Axiom {
    use Axiom as A;
    let mut axiom = axiom.clone();
    match &mut axiom {
        A::EquivalentClasses(all) | A::DisjointClasses(all) | A::DisjointUnion(_, all) => all.sort_unstable(),
        A::EquivalentObjectProperties(all) | A::DisjointObjectProperties(all) => all.sort_unstable(),
        A::EquivalentDataProperties(all) | A::DisjointDataProperties(all) => all.sort_unstable(),
        A::SameIndividual(all) | A::DifferentIndividuals(all) => all.sort_unstable(),
        A::InverseObjectProperties(r, s) => (*r, *s) = ((*r).min(*s), (*r).max(*s)),
        _ => {}
    }
    axiom
}
