//! A spanning forest of the told hierarchy. Down each branch, a class's module contains that of its parent.

use super::abstraction::cycle;
use crate::ontology::{Axiom, AxiomId, Class, ClassExpression, Concept, Ontology};

/// A step of a depth-first walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    Enter(Class),
    Leave,
}

/// Holds every class but `⊤` and `⊥` once.
#[derive(Debug)]
pub struct ToldForest(Vec<Visit>);

impl ToldForest {
    pub fn new(ontology: &Ontology, axioms: &[AxiomId]) -> Self {
        let terms = &ontology.terms;
        let named = |concept: &Concept| terms.as_class(*concept).filter(|&class| class > Class::NOTHING);
        let mut edges: Vec<(Class, Class)> = Vec::new();
        let mut tell = |(sub, sup): (Concept, Concept)| {
            let Some(child) = named(&sub) else { return };
            let conjuncts = if let ClassExpression::And(conjuncts) = &terms[sup] { &conjuncts[..] } else { &[sup] };
            edges.extend(conjuncts.iter().filter_map(named).map(|parent| (parent, child)));
        };
        for &id in axioms {
            match &ontology[id] {
                &Axiom::SubClassOf(sub, sup) => tell((sub, sup)),
                Axiom::EquivalentClasses(concepts) => cycle(concepts).for_each(&mut tell),
                _ => {}
            }
        }
        edges.sort_unstable();
        let mut has_parent = vec![false; terms.classes().len()];
        edges.iter().for_each(|(_, child)| has_parent[child.index()] = true);

        // Classes on a told cycle all have parents, so a second round takes whatever the roots did not reach.
        let classes = terms.classes().skip(2);
        let starts = classes.clone().filter(|class| !has_parent[class.index()]).chain(classes);
        let (mut walk, mut todo, mut is_seen) = (Vec::new(), Vec::new(), vec![false; has_parent.len()]);
        for start in starts {
            todo.push(Visit::Enter(start));
            while let Some(visit) = todo.pop() {
                if let Visit::Enter(class) = visit {
                    if std::mem::replace(&mut is_seen[class.index()], true) {
                        continue;
                    }
                    let first = edges.partition_point(|&(parent, _)| parent < class);
                    todo.push(Visit::Leave);
                    todo.extend(edges[first..].iter().take_while(|edge| edge.0 == class).map(|it| Visit::Enter(it.1)));
                }
                walk.push(visit);
            }
        }
        Self(walk)
    }

    pub fn walk(&self) -> impl Iterator<Item = Visit> {
        self.0.iter().copied()
    }

    pub fn leaf_count(&self) -> usize {
        self.0.windows(2).filter(|pair| matches!(pair, [Visit::Enter(_), Visit::Leave])).count()
    }
}
