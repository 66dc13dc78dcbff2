//! All about one entity: its annotations, the axioms that mention it, and its neighbours in the hierarchy.

use serde::Serialize;

use super::outline::{BOTTOM, sorted};
use super::{Compared, Finding, FindingList, Findings, Hierarchy, HierarchyKind};
use crate::budget::Budget;
use crate::ontology::{AnnotationAxiom, AnnotationValue, Axiom, AxiomId, Composite, Entity, Part};
use crate::view::session::{Named, Session};

const MOST_AXIOMS: usize = 200;
const MOST_ANNOTATIONS: usize = 40;

/// An axiom as it was written, and where.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct StatedAxiom {
    pub text: String,
    pub place: Option<String>,
}

/// What the page says about the selected entity.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct EntityDetails {
    /// The entity.
    pub entity: Named,
    /// Properties and values, without the label that is its name.
    pub annotations: Vec<(String, String)>,
    /// The first axioms that mention it, starting with those that are about it.
    pub axioms: Vec<StatedAxiom>,
    /// How many axioms mention it.
    pub axiom_count: usize,
    /// Its equivalents, parents and children. An individual has none.
    pub neighbours: Findings,
}

/// For each entity of each kind, the axioms that mention it.
#[derive(Default)]
struct Usage(Option<[Vec<Vec<AxiomId>>; 6]>);

fn usage(session: &mut Session, entity: Entity) -> Vec<AxiomId> {
    session.with_state(|session, Usage(usage): &mut Usage| {
        let index = usage.get_or_insert_with(|| {
            let ontology = session.ontology();
            let mut index = crate::ontology::EntityKind::ALL.map(|kind| vec![Vec::new(); ontology.terms.count(kind)]);
            for (id, axiom) in ontology.axioms() {
                ontology.terms.for_each_entity(axiom, |entity| {
                    let axioms: &mut Vec<AxiomId> = &mut index[entity.kind() as usize][entity.number() as usize];
                    axioms.extend(Some(id).filter(|id| axioms.last() != Some(id)));
                });
            }
            index
        });
        index[entity.kind() as usize][entity.number() as usize].clone()
    })
}

/// Definitions come first, then the axioms with the entity as their subject, then the rest.
fn prominence(session: &Session, axiom: &Axiom, entity: Entity) -> u8 {
    let is_it = |part| match part {
        Part::Concept(concept) => session.ontology().terms.as_class(concept).map(Entity::from) == Some(entity),
        Part::Role(role) => Entity::from(role.property()) == entity,
        part => part == Part::Entity(entity),
    };
    let (mut position, mut parts) = (None, 0);
    axiom.for_each_part(&mut |part| {
        position = position.or(is_it(part).then_some(parts));
        parts += 1;
    });
    match (axiom, position) {
        (Axiom::EquivalentClasses(_), Some(_)) => 0,
        (Axiom::DisjointClasses(_) | Axiom::DifferentIndividuals(_), _) => 2,
        (_, Some(at)) if at == usize::from(axiom.is_assertion()) => 1,
        _ => 3,
    }
}

fn annotations(session: &Session, entity: Entity) -> Vec<(String, String)> {
    let (ontology, names) = (session.ontology(), session.names());
    let (terms, label) = (&ontology.terms, names.label(&ontology.terms, entity));
    let about = ontology.annotation_axioms.iter().filter_map(|statement| match statement.axiom {
        AnnotationAxiom::AnnotationAssertion(property, subject, value) if subject == terms.iri_of(entity) => {
            let text = match value {
                AnnotationValue::Iri(iri) => &terms[iri],
                AnnotationValue::Literal(literal) => terms.literal(literal).lexical.trim(),
            };
            (Some(text) != label).then(|| (names.display(terms, property).into_owned(), text.to_owned()))
        }
        _ => None,
    });
    let mut about: Vec<_> = about.take(MOST_ANNOTATIONS).collect();
    about.sort_by_key(|(property, _)| !["definition", "comment"].iter().any(|word| property.ends_with(word)));
    about
}

fn neighbours(session: &Session, compared: &Compared, item: u32) -> Findings {
    let (shown, terms) = (&compared.shown, &session.ontology().terms);
    let gaps = session.describe(&shown.gaps);
    if item != BOTTOM && shown.is_unsatisfiable(item) {
        let unsatisfiable = Some(session.renderer().axiom(&shown.inclusion(terms, item, BOTTOM)));
        return Findings { unsatisfiable, lists: Vec::new(), gaps };
    }
    let members = |nodes: &[u32]| nodes.iter().flat_map(|&node| shown.members(node)).collect::<Vec<_>>();
    let inclusion = |other, sub, sup| {
        Finding::new(session, shown.entity(other), &shown.inclusion(terms, sub, sup), compared.is_inferred(sub, sup))
    };
    let equivalence = |&other: &u32| {
        let is_inferred = compared.is_inferred_equivalence(item, other);
        Finding::new(session, shown.entity(other), &shown.equivalence(terms, item, other), is_inferred)
    };
    let equivalents: Vec<u32> = shown.members(item).into_iter().filter(|&other| other != item).collect();
    let parents = sorted(session, shown.kind.into(), members(&shown.parents(item)));
    let children = members(shown.children(session, shown.node(item)));
    let [above, below] = match shown.kind {
        HierarchyKind::Classes => ["Direct superclasses", "Direct subclasses"],
        _ => ["Direct superproperties", "Direct subproperties"],
    };
    let lists = [
        FindingList::new("Equivalent to", shown.kind, equivalents.iter().map(equivalence)),
        FindingList::new(above, shown.kind, parents.iter().map(|&sup| inclusion(sup, item, sup))),
        FindingList::new(below, shown.kind, children.iter().map(|&sub| inclusion(sub, sub, item))),
    ];
    Findings::new(lists, gaps)
}

/// The details of the entity with an IRI or another name, if there is one.
pub fn details(session: &mut Session, hierarchy: Hierarchy, name: &str, budget: &Budget) -> Option<EntityDetails> {
    let entity = session.entity(hierarchy.kind.into(), name).ok()?;
    let compared = (hierarchy.kind != HierarchyKind::Individuals).then(|| Compared::new(session, hierarchy, budget));
    let mut axioms = usage(session, entity);
    let ontology = session.ontology();
    axioms.sort_by_cached_key(|&id| prominence(session, &ontology[id], entity));
    let stated = |&id: &AxiomId| StatedAxiom {
        text: session.renderer().axiom(&ontology[id]),
        place: ontology.place(ontology.statements()[id.index()].source),
    };
    Some(EntityDetails {
        entity: session.named(entity),
        annotations: annotations(session, entity),
        axioms: axioms.iter().take(MOST_AXIOMS).map(stated).collect(),
        axiom_count: axioms.len(),
        neighbours: compared.map(|it| neighbours(session, &it, entity.number())).unwrap_or_default(),
    })
}
