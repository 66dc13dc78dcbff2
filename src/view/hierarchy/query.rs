//! What lies above, below and in a class expression.

use super::outline::sorted;
use super::{Finding, FindingList, Findings, HierarchyKind};
use crate::budget::Budget;
use crate::notation;
use crate::ontology::{Axiom, Class, Concept, EntityKind, Individual};
use crate::view::session::Session;

/// Places a typed class expression in the inferred hierarchy.
pub fn query(session: &mut Session, text: &str, budget: &Budget) -> Result<Findings, notation::Error> {
    let concept = session.concept(text)?;
    let session = &*session;
    let position = session.reasoner().position(concept, budget);
    let gaps = session.describe(&position.gaps);
    if position.unsatisfiable {
        let unsatisfiable = Some(session.renderer().axiom(&Axiom::SubClassOf(concept, Concept::BOTTOM)));
        return Ok(Findings { unsatisfiable, lists: Vec::new(), gaps });
    }
    // No finding is marked as inferred, since all are.
    let classes = |title, classes: &[Class], axiom: &dyn Fn(Concept) -> Axiom| {
        let classes = sorted(session, EntityKind::Class, classes.iter().map(|it| it.0).collect());
        let finding = |class| Finding::new(session, class, &axiom(session.ontology().terms.named(class)), false);
        FindingList::new(title, HierarchyKind::Classes, classes.into_iter().map(Class).map(finding))
    };
    let mut deeper = position.descendants;
    deeper.retain(|class| position.children.binary_search(class).is_err());
    let instances = sorted(session, EntityKind::Individual, position.instances.iter().map(|it| it.0).collect());
    let instance = |it| Finding::new(session, it, &Axiom::ClassAssertion(concept, it), false);
    let lists = [
        classes("Equivalent to", &position.equivalents, &|it| Axiom::EquivalentClasses([it, concept].into())),
        classes("Direct superclasses", &position.parents, &|it| Axiom::SubClassOf(concept, it)),
        classes("Direct subclasses", &position.children, &|it| Axiom::SubClassOf(it, concept)),
        classes("Further subclasses", &deeper, &|it| Axiom::SubClassOf(it, concept)),
        FindingList::new("Instances", HierarchyKind::Individuals, instances.into_iter().map(Individual).map(instance)),
    ];
    Ok(Findings::new(lists, gaps))
}
