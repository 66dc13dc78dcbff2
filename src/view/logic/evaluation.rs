//! What is true in a drawing: the extension of a class expression, and which axioms hold.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::Serialize;

use super::{Drawing, NoInterpretation};
use crate::model::{Evaluator, Interpretation};
use crate::notation::{self, Names, Renderer, Style, Unknown};
use crate::ontology::{Axiom, ClassExpression as Is, Composite, Concept, Entity, EntityKind, Ontology, Terms};

/// The most axioms, and the most names of each kind, that are listed.
const MOST_LISTED: usize = 60;

/// Whether one axiom holds in a drawing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AxiomCheck {
    /// The axiom in the chosen style.
    pub text: String,
    /// False also if it cannot be judged.
    pub holds: bool,
    /// The elements at which it fails, where it is about classes.
    pub culprits: Vec<usize>,
    /// Its individuals that stand for no element. With any, it cannot be judged.
    pub missing: Vec<String>,
}

/// A drawing, judged against an ontology.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DrawingReport {
    /// Class names to draw with: those of the expression and the drawing, and then the ontology's.
    pub classes: Vec<String>,
    /// Likewise, object properties.
    pub roles: Vec<String>,
    /// The individuals of the ontology.
    pub individuals: Vec<String>,
    /// The elements in the expression, if there is one that can be read and judged.
    pub extension: Option<Vec<usize>>,
    /// The individuals in the expression that stand for no element.
    pub missing: Vec<String>,
    /// All axioms, or of a large ontology the first that fail.
    pub axioms: Vec<AxiomCheck>,
    /// How many axioms there are.
    pub axiom_count: usize,
    /// How many do not hold.
    pub failing: usize,
}

impl DrawingReport {
    /// Judges every axiom, and `expression` unless it is empty or has a mistake.
    pub fn of(
        ontology: &Ontology,
        drawing: &Drawing,
        expression: &str,
        style: Style,
    ) -> Result<Self, NoInterpretation> {
        let mut scratch = ontology.clone();
        let model = drawing.interpret(&mut scratch.terms, &Names::new(ontology))?;
        let names = Names::new(&scratch);
        let concept = notation::parse_concept(expression, &mut scratch.terms, &names, Unknown::Add).ok();
        let missing = concept.map(|it| unplaced(&scratch.terms, &names, &model, &it)).unwrap_or_default();

        let mut evaluator = Evaluator::new(&scratch, &model);
        let extension = concept.filter(|_| missing.is_empty()).map(|it| evaluator.extension(it).ones().collect());
        let all = || ontology.axioms().map(|(_, axiom)| axiom);
        let failing: Vec<_> = all()
            .filter(|&it| !evaluator.satisfies(it) || !unplaced(&scratch.terms, &names, &model, it).is_empty())
            .collect();
        let listed: Vec<_> = match all().len() {
            0..=MOST_LISTED => all().cloned().collect(),
            _ => failing.iter().take(MOST_LISTED).map(|&it| it.clone()).collect(),
        };

        let mut first = Vec::new();
        concept.inspect(|it| scratch.terms.for_each_entity(it, |entity| first.push(entity)));
        first.extend(model.classes.keys().map(|&it| Entity::from(it)));
        first.extend(model.roles.keys().map(|&it| Entity::from(it)));
        let list = |entities: &mut dyn Iterator<Item = Entity>| {
            let distinct: IndexSet<_, FxBuildHasher> = entities.take(first.len() + MOST_LISTED).collect();
            let mut all: Vec<_> = distinct.iter().map(|&it| names.display(&scratch.terms, it).into_owned()).collect();
            all.sort();
            all
        };
        // The first two classes and properties are the built-in top and bottom.
        let vocabulary = |kind| {
            let all = first.iter().copied().chain(ontology.terms.entities(kind));
            list(&mut all.filter(|it| it.kind() == kind && it.number() >= 2))
        };
        let (classes, roles) = (vocabulary(EntityKind::Class), vocabulary(EntityKind::ObjectProperty));
        let individuals = list(&mut ontology.terms.entities(EntityKind::Individual));
        let axioms = check(&mut scratch, &names, &model, &listed, style);
        let (axiom_count, failing) = (all().len(), failing.len());
        Ok(Self { classes, roles, individuals, extension, missing, axioms, axiom_count, failing })
    }
}

/// Judges some axioms over the terms of `ontology`.
pub fn check(
    ontology: &mut Ontology,
    names: &Names,
    model: &Interpretation,
    axioms: &[Axiom],
    style: Style,
) -> Vec<AxiomCheck> {
    let split = |axiom| {
        let missing = unplaced(&ontology.terms, names, model, axiom);
        let parts = if missing.is_empty() { inclusions(axiom, &mut ontology.terms) } else { Vec::new() };
        (axiom, missing, parts)
    };
    let all: Vec<_> = axioms.iter().map(split).collect();
    let (mut evaluator, renderer) = (Evaluator::new(ontology, model), Renderer::new(&ontology.terms, names, style));
    let judge = |(axiom, missing, parts): (&Axiom, Vec<String>, Vec<(Concept, Concept)>)| {
        let holds = missing.is_empty() && evaluator.satisfies(axiom);
        let mut fails_at = |x| parts.iter().any(|&(sub, sup)| evaluator.holds(sub, x) && !evaluator.holds(sup, x));
        let culprits = (0..model.size).filter(|&x| fails_at(x)).map(|x| x as usize).collect();
        AxiomCheck { text: renderer.axiom(axiom), holds, culprits, missing }
    };
    all.into_iter().map(judge).collect()
}

fn unplaced(terms: &Terms, names: &Names, model: &Interpretation, root: &impl Composite) -> Vec<String> {
    let mut missing = IndexSet::<_, FxBuildHasher>::default();
    terms.for_each_entity(root, |entity| {
        if matches!(entity, Entity::Individual(it) if !model.individuals.contains_key(&it)) {
            missing.insert(entity);
        }
    });
    missing.into_iter().map(|it| names.display(terms, it).into_owned()).collect()
}

/// Inclusions `C ⊑ D` that together say the same as an axiom. There are none for axioms between roles, and for data.
pub fn inclusions(axiom: &Axiom, terms: &mut Terms) -> Vec<(Concept, Concept)> {
    let pairs = |all: &[Concept]| -> Vec<(Concept, Concept)> {
        let positions = (0..all.len()).flat_map(|i| (0..all.len()).map(move |j| (i, j)));
        positions.filter(|(i, j)| i != j).map(|(i, j)| (all[i], all[j])).collect()
    };
    let mut just = |individual| terms.concept(Is::OneOf([individual].into()));
    match *axiom {
        Axiom::SubClassOf(sub, sup) => vec![(sub, sup)],
        Axiom::EquivalentClasses(ref all) => pairs(all),
        Axiom::ClassAssertion(concept, a) => vec![(just(a), concept)],
        Axiom::ObjectPropertyAssertion(role, a, b) => vec![(just(a), terms.concept(Is::HasValue(role, b)))],
        Axiom::SameIndividual(ref all) => pairs(&Vec::from_iter(all.iter().map(|&it| just(it)))),
        Axiom::DifferentIndividuals(ref all) => {
            let nominals = all.iter().map(|&it| just(it)).collect();
            inclusions(&Axiom::DisjointClasses(nominals), terms)
        }
        Axiom::DisjointClasses(ref all) => {
            pairs(all).into_iter().map(|(c, d)| (c, terms.concept(Is::Not(d)))).collect()
        }
        Axiom::ObjectPropertyDomain(role, domain) => vec![(terms.concept(Is::Exists(role, Concept::TOP)), domain)],
        Axiom::ObjectPropertyRange(role, range) => {
            inclusions(&Axiom::ObjectPropertyDomain(role.inverse(), range), terms)
        }
        Axiom::FunctionalObjectProperty(role) => vec![(Concept::TOP, terms.concept(Is::AtMost(1, role, Concept::TOP)))],
        Axiom::InverseFunctionalObjectProperty(role) => {
            inclusions(&Axiom::FunctionalObjectProperty(role.inverse()), terms)
        }
        _ => Vec::new(),
    }
}
