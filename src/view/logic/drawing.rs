//! A finite interpretation as it is drawn: by names, so that it outlives a change of the ontology.

use serde::{Deserialize, Serialize};

use crate::model::{Element, Interpretation};
use crate::notation::{self, Names, Unknown};
use crate::ontology::{Axiom, Class, Entity, Individual, ObjectProperty, Terms};

/// Elements with their classes, and the arrows between them. What is not drawn is false.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Drawing {
    pub elements: Vec<DrawnElement>,
    pub edges: Vec<DrawnEdge>,
}

/// An element of a drawing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DrawnElement {
    /// The individual of this name stands for it.
    pub name: String,
    /// Other individuals that stand for it.
    pub aliases: Vec<String>,
    /// The class names that it belongs to.
    pub classes: Vec<String>,
}

/// A pair in a role, by the positions of its elements.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct DrawnEdge {
    pub from: usize,
    pub role: String,
    pub to: usize,
}

/// Why a drawing is no interpretation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct NoInterpretation(pub String);

impl Drawing {
    /// Draws a model without its data values. Elements that no individual stands for are `d1`, `d2`, ….
    pub fn of(model: &Interpretation, terms: &Terms, names: &Names) -> Self {
        let show = |entity: Entity| names.display(terms, entity).into_owned();
        let mut unused = (1..).map(|number| format!("d{number}")).filter(|name| names.lookup(terms, name).is_empty());
        let elements = (0..model.size).map(|x| {
            let named = model.individuals.iter().filter(|&(&it, &at)| at == x && !terms.is_anonymous(it));
            let mut named = named.map(|(&it, _)| show(it.into()));
            let classes = model.classes.iter().filter(|&(&class, all)| class != Class::THING && all.contains(&x));
            DrawnElement {
                name: named.next().or_else(|| unused.next()).unwrap_or_default(),
                aliases: named.collect(),
                classes: classes.map(|(&class, _)| show(class.into())).collect(),
            }
        });
        let edges = model.roles.iter().flat_map(|(&role, pairs)| {
            pairs.iter().map(move |&(x, y)| DrawnEdge { from: x as usize, role: show(role.into()), to: y as usize })
        });
        Self { elements: elements.collect(), edges: edges.collect() }
    }

    /// The interpretation that is drawn, with its elements in the same order. New names join `terms`.
    pub fn interpret(&self, terms: &mut Terms, names: &Names) -> Result<Interpretation, NoInterpretation> {
        let text = self.assertions().ok_or_else(|| NoInterpretation("an arrow ends at no element".into()))?;
        let axioms = notation::parse_axioms(&text, terms, names, Unknown::Add);
        let model = least_model(&axioms.map_err(|error| NoInterpretation(error.cause))?, terms)?;
        if model.size as usize != self.elements.len() {
            return Err(NoInterpretation("two elements have the same name".into()));
        }
        Ok(model)
    }

    fn assertions(&self) -> Option<String> {
        let quoted = |name: &str| {
            let mut text = String::new();
            notation::quote(name, '\'', &mut text);
            text
        };
        let mut lines = Vec::new();
        for element in &self.elements {
            let name = quoted(&element.name);
            lines.push(format!("{name} : ⊤"));
            lines.extend(element.aliases.iter().map(|alias| format!("{name} SameAs {}", quoted(alias))));
            lines.extend(element.classes.iter().map(|class| format!("{name} : {}", quoted(class))));
        }
        for edge in &self.edges {
            let (from, to) = (&self.elements.get(edge.from)?.name, &self.elements.get(edge.to)?.name);
            lines.push(format!("{}({}, {})", quoted(&edge.role), quoted(from), quoted(to)));
        }
        Some(lines.join("\n"))
    }
}

/// The interpretation in which just these assertions are true, with its elements in the order of their first mention.
pub fn least_model(assertions: &[Axiom], terms: &Terms) -> Result<Interpretation, NoInterpretation> {
    fn element(model: &mut Interpretation, individual: Individual) -> Element {
        let x = model.individuals.get(&individual).copied().unwrap_or_else(|| model.add_element());
        model.individuals.insert(individual, x);
        x
    }
    let refuse = |cause: &str| Err(NoInterpretation(cause.into()));
    let mut model = Interpretation::default();
    for axiom in assertions {
        match *axiom {
            Axiom::ClassAssertion(concept, a) => {
                let x = element(&mut model, a);
                match terms.as_class(concept) {
                    Some(Class::THING) => {}
                    Some(Class::NOTHING) => return refuse("nothing belongs to ⊥"),
                    Some(class) => model.add_class(class, x),
                    None => return refuse("a picture puts elements in class names, not in larger expressions"),
                }
            }
            Axiom::ObjectPropertyAssertion(role, a, b) if role.property() != ObjectProperty::BOTTOM => {
                let (x, y) = (element(&mut model, a), element(&mut model, b));
                model.add_edge(role, x, y);
            }
            Axiom::SameIndividual(ref all) => {
                let known = all.iter().find_map(|it| model.individuals.get(it).copied());
                let x = known.unwrap_or_else(|| model.add_element());
                if all.iter().any(|&it| model.individuals.insert(it, x).is_some_and(|y| y != x)) {
                    return refuse("one name stands for two elements");
                }
            }
            _ => return refuse("a picture has only lines such as a : A, r(a, b) and a = b"),
        }
    }
    Ok(model)
}
