//! Components by size, and each as an ontology.

use serde::Serialize;

use crate::module::{Component, Components, Merging};
use crate::notation::Renderer;
use crate::ontology::{Entity, Ontology};

/// How many classes stand for a component.
const TOPICS: usize = 3;

/// An ontology's components, with the two measures of their quality.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ComponentsView {
    /// Axioms in the largest component, as a share of all axioms.
    pub alpha: f64,
    /// Classes summed over the components, as a multiple of all classes.
    pub beta: f64,
    /// `"depth-first"` or `"overlap"`.
    pub merging: String,
    /// The axioms of the whole.
    pub axioms: usize,
    /// The classes of the whole.
    pub classes: usize,
    /// The largest first.
    pub components: Vec<ComponentRow>,
}

/// One component.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ComponentRow {
    /// How many axioms it has.
    pub axioms: usize,
    /// How many classes it answers for or mentions.
    pub classes: usize,
    /// How many of them it answers for.
    pub own_classes: usize,
    /// The names of those among them that its axioms mention most.
    pub topics: Vec<String>,
}

impl ComponentsView {
    /// Counts and names the components.
    pub fn new(ontology: &Ontology, components: &Components, renderer: Renderer<'_>) -> Self {
        let mut mentions = vec![0u32; ontology.terms.classes().len()];
        let rows = components.components.iter().map(|component| {
            component.classes.iter().for_each(|class| mentions[class.index()] = 0);
            for &axiom in &component.axioms {
                ontology.terms.for_each_entity(&ontology[axiom], |entity| {
                    if let Entity::Class(class) = entity {
                        mentions[class.index()] += 1;
                    }
                });
            }
            let mut topics = component.classes.clone();
            topics.sort_by_key(|class| std::cmp::Reverse(mentions[class.index()]));
            let topics = topics.into_iter().take(TOPICS).map(|it| renderer.names.display(renderer.terms, it).into());
            ComponentRow {
                axioms: component.axioms.len(),
                classes: component.class_count,
                own_classes: component.classes.len(),
                topics: topics.collect(),
            }
        });
        Self {
            alpha: components.alpha,
            beta: components.beta,
            merging: if components.merging == Merging::Overlap { "overlap" } else { "depth-first" }.into(),
            axioms: ontology.statements().len(),
            classes: ontology.terms.classes().len() - 2,
            components: rows.collect(),
        }
    }
}

/// A component as an ontology to be written, which declares every class that it answers for.
pub fn component_ontology(ontology: &Ontology, component: &Component) -> Ontology {
    ontology.extract_annotated(&component.axioms, &component.classes.iter().map(|&it| it.into()).collect::<Vec<_>>())
}
