//! Breaches of OWL 2 DL that concern names only, and change no answer.

use rustc_hash::FxHashSet;

use crate::ontology::vocabulary::{FRESH, OWL, RDFS, TYPED, is_reserved};
use crate::ontology::{AnnotationAxiom, Entity, EntityKind, Ontology};

/// Something irregular about a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// One IRI names two kinds of property, or a class and a datatype. They are read as unrelated.
    Pun(Entity, Entity),
    /// A name from the vocabulary of OWL, RDF, RDFS or XML Schema is used as an ordinary one.
    Reserved(Entity),
    /// The entity has no declaration. Individuals and typed names need none.
    Undeclared(Entity),
}

/// Every slip, by kind of entity.
pub fn slips(ontology: &Ontology) -> Vec<Slip> {
    use EntityKind::{AnnotationProperty, Class, DataProperty, Datatype, Individual, ObjectProperty};
    let terms = &ontology.terms;
    let declaration = |axiom| if let AnnotationAxiom::Declaration(entity) = axiom { Some(entity) } else { None };
    let declared: FxHashSet<Entity> =
        ontology.annotation_axioms.iter().filter_map(|it| declaration(it.axiom)).collect();
    let mut slips = Vec::new();
    for entity in EntityKind::ALL.into_iter().flat_map(|kind| terms.entities(kind)) {
        let rivals: &[_] = match entity.kind() {
            Class => &[Datatype],
            ObjectProperty => &[DataProperty, AnnotationProperty],
            DataProperty => &[AnnotationProperty],
            _ => &[],
        };
        let twins = rivals.iter().filter_map(|&kind| terms.find_entity(kind, terms.iri_of(entity)));
        slips.extend(twins.map(|twin| Slip::Pun(entity, twin)));
        let iri = terms.text_of(entity);
        let needs_none = entity.kind() == Individual || iri.starts_with(TYPED) || iri.starts_with(FRESH);
        if is_reserved(iri) {
            slips.extend((!is_built_in(entity, iri)).then_some(Slip::Reserved(entity)));
        } else if !needs_none && !declared.contains(&entity) {
            slips.push(Slip::Undeclared(entity));
        }
    }
    slips
}

fn is_built_in(entity: Entity, iri: &str) -> bool {
    match entity.kind() {
        EntityKind::Individual => false,
        // An unknown datatype is a fault of the axioms that use it.
        EntityKind::Datatype => true,
        EntityKind::AnnotationProperty => {
            matches!(iri.strip_prefix(RDFS), Some("label" | "comment" | "seeAlso" | "isDefinedBy"))
                || matches!(
                    iri.strip_prefix(OWL),
                    Some("deprecated" | "versionInfo" | "priorVersion" | "backwardCompatibleWith" | "incompatibleWith")
                )
        }
        _ => entity.number() < 2,
    }
}
