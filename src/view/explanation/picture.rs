//! Chooses what to show of a counter-model: the elements near the witness, with only what the rest follows from.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{DefinitionPart, ModelEdge, ModelElement, ModelFinding, ModelPicture};
use crate::explain::CounterModel;
use crate::model::{Element, Interpretation};
use crate::notation::Renderer;
use crate::ontology::{Class, Ontology, Role};
use crate::roles::RoleBox;
use crate::taxonomy::Taxonomy;

/// Elements beyond those that a finding names are shown up to this number.
const MOST_ELEMENTS: usize = 8;

/// `x`, `y`, `z`, `x1`, …, without those that mean something in the ontology.
pub fn unused_names(renderer: Renderer<'_>) -> impl Iterator<Item = String> {
    let names = ["x", "y", "z"].map(str::to_owned).into_iter().chain((1..).map(|number| format!("x{number}")));
    names.filter(move |name| renderer.names.lookup(renderer.terms, name).is_empty())
}

pub fn draw(ontology: &Ontology, taxonomy: &Taxonomy, counter: &CounterModel, renderer: Renderer<'_>) -> ModelPicture {
    let model = &counter.interpretation;
    let shown = neighbourhood(counter);
    let mut unused = unused_names(renderer);
    let elements = shown.iter().map(|&element| {
        let named = model.individuals.iter().filter(|&(&it, &at)| at == element && !ontology.terms.is_anonymous(it));
        let names: Vec<_> = named.map(|(&individual, _)| renderer.names.display(renderer.terms, individual)).collect();
        let name = if names.is_empty() { unused.next().unwrap_or_default() } else { names.join(" = ") };
        ModelElement { name, labels: labels(model, taxonomy, element, renderer) }
    });
    let findings = counter.findings.iter().map(|finding| ModelFinding {
        element: shown.get_index_of(&finding.element).unwrap_or(0),
        class: renderer.concept(finding.concept),
        holds: finding.holds,
        depth: finding.depth,
    });
    let definition = counter.definition.iter().map(|&(it, holds)| DefinitionPart { text: renderer.operand(it), holds });
    ModelPicture {
        elements: elements.collect(),
        edges: edges(model, &RoleBox::new(&ontology.terms, ontology.axioms()), &shown, renderer),
        hidden: model.size as usize - shown.len(),
        definition: definition.collect(),
        findings: findings.collect(),
    }
}

type Shown = IndexSet<Element, FxBuildHasher>;

/// Breadth first from the witness. It does not go on through another named individual, into the rest of the ABox.
fn neighbourhood(counter: &CounterModel) -> Shown {
    let model = &counter.interpretation;
    let mut shown = Shown::from_iter([counter.witness].into_iter().chain(counter.findings.iter().map(|it| it.element)));
    let most = shown.len().max(MOST_ELEMENTS);
    let mut next = 0;
    while let Some(&x) = shown.get_index(next).filter(|_| shown.len() < most) {
        if next == 0 || !model.individuals.values().any(|&named| named == x) {
            let pairs = || model.roles.values().flatten();
            shown.extend(pairs().filter(|pair| pair.0 == x).map(|pair| pair.1));
            shown.extend(pairs().filter(|pair| pair.1 == x).map(|pair| pair.0));
        }
        next += 1;
    }
    shown.truncate(most);
    shown
}

fn labels(model: &Interpretation, taxonomy: &Taxonomy, element: Element, renderer: Renderer<'_>) -> Vec<String> {
    let classes = model.classes.iter().filter(|(_, members)| members.contains(&element)).map(|(&class, _)| class);
    let (known, new): (Vec<Class>, Vec<Class>) = classes.partition(|&class| taxonomy.contains(class));
    let classes = taxonomy.most_specific(known).into_iter().filter(|&class| class != Class::THING).chain(new);
    let values = model.data.iter().flat_map(|(&property, pairs)| {
        let own = pairs.iter().filter(move |pair| pair.0 == element);
        own.map(move |(_, value)| format!("{} = {value}", renderer.entity(property)))
    });
    classes.map(|class| renderer.names.display(renderer.terms, class).into_owned()).chain(values).collect()
}

/// Of the roles between two elements, those that no other implies, read away from the witness where there is a choice.
fn edges(model: &Interpretation, hierarchy: &RoleBox, shown: &Shown, renderer: Renderer<'_>) -> Vec<ModelEdge> {
    let mut between = BTreeMap::<(usize, usize), BTreeSet<Role>>::new();
    for (property, pairs) in &model.roles {
        for (from, to) in pairs.iter().filter_map(|(x, y)| shown.get_index_of(x).zip(shown.get_index_of(y))) {
            let role = if from <= to { property.role() } else { property.role().inverse() };
            between.entry((from.min(to), from.max(to))).or_default().insert(role);
        }
    }
    let mut labels = BTreeMap::<(usize, usize), Vec<String>>::new();
    for (&(near, far), roles) in &between {
        let is_better = |other: Role, role: Role| {
            hierarchy.is_sub_role(other, role)
                && (!hierarchy.is_sub_role(role, other) || (other.is_inverse(), other) < (role.is_inverse(), role))
        };
        for &role in roles.iter().filter(|&&role| !roles.iter().any(|&other| is_better(other, role))) {
            let ends = if role.is_inverse() { (far, near) } else { (near, far) };
            labels.entry(ends).or_default().push(renderer.names.display(renderer.terms, role.property()).into_owned());
        }
    }
    labels.into_iter().map(|((from, to), names)| ModelEdge { from, to, label: names.join(", ") }).collect()
}
