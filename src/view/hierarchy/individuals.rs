//! The instances of a class, and the types and values of an individual.

use rustc_hash::FxHashSet;

use super::outline::sorted;
use super::{Compared, Finding, FindingList, Findings, Hierarchy, HierarchyKind, told};
use crate::budget::Budget;
use crate::notation::LookupError;
use crate::ontology::{Axiom, Class, EntityKind, Individual, Ontology};
use crate::view::session::Session;

/// Each named individual with each class that it is asserted to be in.
fn told_types(ontology: &Ontology) -> Vec<(Individual, Class)> {
    let mut types = Vec::new();
    for (_, axiom) in ontology.axioms() {
        if let &Axiom::ClassAssertion(concept, individual) = axiom
            && !ontology.terms.is_anonymous(individual)
        {
            told::conjuncts(&ontology.terms, concept, &mut |class| types.push((individual, class)));
        }
    }
    types
}

/// The named individuals in a class, directly or through a subclass.
pub fn instances(session: &mut Session, name: &str, inferred: bool, budget: &Budget) -> Result<Findings, LookupError> {
    let class = session.class(name)?;
    let told = Compared::new(session, Hierarchy::classes(false), budget).told;
    let types = told_types(session.ontology()).into_iter();
    let asserted: FxHashSet<Individual> = types.filter(|(_, it)| told.is_below(it.0, class.0)).map(|it| it.0).collect();
    let (all, gaps) = if inferred {
        let realization = session.reasoner().realize(budget);
        (realization.instances(class), session.describe(&realization.gaps))
    } else {
        (asserted.iter().copied().collect(), Vec::new())
    };
    let all = sorted(session, EntityKind::Individual, all.into_iter().map(|it| it.0).collect());
    let concept = session.ontology().terms.named(class);
    let finding = |it: Individual| {
        Finding::new(session, it, &Axiom::ClassAssertion(concept, it), class != Class::THING && !asserted.contains(&it))
    };
    let list = FindingList::new("Instances", HierarchyKind::Individuals, all.into_iter().map(Individual).map(finding));
    Ok(Findings::new([list], gaps))
}

/// The assertions about an individual in the forms that the reasoner gives them.
fn told_facts(ontology: &Ontology, subject: Individual) -> Vec<Axiom> {
    let mut facts = Vec::new();
    for (_, axiom) in ontology.axioms() {
        match *axiom {
            Axiom::ObjectPropertyAssertion(role, a, b) => {
                let (a, b) = if role.is_inverse() { (b, a) } else { (a, b) };
                facts.extend((a == subject).then(|| Axiom::ObjectPropertyAssertion(role.property().role(), a, b)));
            }
            Axiom::DataPropertyAssertion(_, a, _) if a == subject => facts.push(axiom.clone()),
            Axiom::SameIndividual(ref all) if all.contains(&subject) => {
                let others = all.iter().filter(|&&other| other != subject);
                facts.extend(others.map(|&other| Axiom::SameIndividual([subject, other].into())));
            }
            _ => {}
        }
    }
    facts
}

/// The most specific classes of an individual, what it is equal to, and its property values.
pub fn facts(session: &Session, name: &str, inferred: bool, budget: &Budget) -> Result<Findings, LookupError> {
    let subject = Individual(session.entity(EntityKind::Individual, name)?.number());
    let (ontology, renderer) = (session.ontology(), session.renderer());
    let told_types: Vec<Class> = told_types(ontology).into_iter().filter(|it| it.0 == subject).map(|it| it.1).collect();
    let told_facts = told_facts(ontology, subject);
    let (mut types, mut facts, mut gaps) = (told_types.clone(), told_facts.clone(), Vec::new());
    if inferred {
        let (realization, found) = (session.reasoner().realize(budget), session.reasoner().facts(&[subject], budget));
        let members = |&class: &Class| realization.classes.taxonomy.equivalents(class);
        types = realization.direct_types(subject).iter().flat_map(members).copied().collect();
        facts.extend(found.assertions.into_iter().flatten());
        gaps = session.describe(&realization.gaps);
        gaps.extend(session.describe(&found.gaps).into_iter().filter(|gap| !gaps.contains(gap)).collect::<Vec<_>>());
    }
    types.sort_unstable();
    types.dedup();
    facts.sort_unstable();
    facts.dedup();

    let as_type = |&class: &Class| {
        let axiom = Axiom::ClassAssertion(ontology.terms.named(class), subject);
        Finding::new(session, class, &axiom, class != Class::THING && !told_types.contains(&class))
    };
    let told_facts: FxHashSet<Axiom> = told_facts.into_iter().collect();
    let (mut same, mut values) = (Vec::new(), Vec::new());
    for fact in &facts {
        let about = |other: Individual| Finding::new(session, other, fact, !told_facts.contains(fact));
        match *fact {
            Axiom::SameIndividual(ref pair) => same.extend(pair.last().copied().map(about)),
            Axiom::ObjectPropertyAssertion(role, _, object) => {
                values.push(Finding { text: Some(renderer.role(role)), ..about(object) });
            }
            Axiom::DataPropertyAssertion(property, _, value) => {
                let text = Some(format!("{} {}", renderer.entity(property), renderer.literal(value)));
                values.push(Finding { text, entity: None, ..about(subject) });
            }
            _ => {}
        }
    }
    let lists = [
        FindingList::new("Types", HierarchyKind::Classes, types.iter().map(as_type)),
        FindingList::new("Same as", HierarchyKind::Individuals, same.into_iter()),
        FindingList::new("Property values", HierarchyKind::Individuals, values.into_iter()),
    ];
    Ok(Findings::new(lists, gaps))
}
