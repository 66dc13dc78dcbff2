//! The reasoning services, and the one place that knows in which order the engines run.
//!
//! The calculus goes first and answers what it can. Modules cut out what the open questions depend on, and the tableau
//! decides those.

mod classify;
mod components;
mod consistency;
mod entail;
mod excerpt;
mod facts;
mod gap;
mod keys;
mod notices;
mod pool;
mod properties;
mod query;
mod race;
mod realize;
mod refine;
mod refute;
mod roll_up;
mod scope;
mod subsumers;
mod twigs;

use std::sync::{Arc, OnceLock};

pub use classify::{Classification, Effort};
pub use facts::Facts;
pub use gap::{Gap, Undecided};
pub use notices::Notice;
pub use query::Position;
pub use realize::Realization;

pub use crate::normalize::Feature;
pub use crate::roles::Breach;

use crate::ontology::{AxiomId, Class, DataProperty, EntityKind, Individual, ObjectProperty, Ontology};
use crate::roles::RoleBox;

/// Which engines may run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// The calculus, then the tableau for what is left, counting in whichever way suits each node.
    #[default]
    Auto,
    /// The calculus alone. Outside its logic it gives a lower bound.
    Calculus,
    /// The tableau alone, counting by merging nodes.
    Tableau,
    /// The tableau alone, counting by inequations wherever that is possible.
    Algebraic,
}

/// Answers questions about one ontology, and remembers the complete answers.
///
/// No answer is wrong or silently partial. A yes-or-no question that cannot be settled gives [`Undecided`]; any other
/// result holds only what is entailed, and names its [`Gap`]s if more may be.
pub struct Reasoner {
    ontology: Ontology,
    engine: Engine,
    /// What there was at the start. Questions may intern more.
    axioms: Vec<AxiomId>,
    counts: [usize; 6],
    breaches: OnceLock<Vec<(AxiomId, Breach)>>,
    modules: scope::Modules,
    consistent: OnceLock<bool>,
    classes: OnceLock<Arc<Classification>>,
    object_properties: OnceLock<Arc<Classification<ObjectProperty>>>,
    data_properties: OnceLock<Arc<Classification<DataProperty>>>,
    realization: OnceLock<Arc<Realization>>,
}

impl Reasoner {
    /// Does no work until it is asked something.
    pub fn new(ontology: Ontology) -> Self {
        Self::with_engine(ontology, Engine::Auto)
    }

    /// A reasoner that keeps to one engine.
    pub fn with_engine(ontology: Ontology, engine: Engine) -> Self {
        Self {
            engine,
            axioms: ontology.axiom_ids(),
            counts: EntityKind::ALL.map(|kind| ontology.terms.count(kind)),
            ontology,
            breaches: OnceLock::new(),
            modules: scope::Modules::default(),
            consistent: OnceLock::new(),
            classes: OnceLock::new(),
            object_properties: OnceLock::new(),
            data_properties: OnceLock::new(),
            realization: OnceLock::new(),
        }
    }

    /// The ontology that is reasoned about.
    pub fn ontology(&self) -> &Ontology {
        &self.ontology
    }

    /// For interning the names and expressions of a question. Axioms added here are not reasoned with, and new names
    /// join no hierarchy.
    pub fn ontology_mut(&mut self) -> &mut Ontology {
        &mut self.ontology
    }

    /// Gives the ontology back, to be changed.
    pub fn into_ontology(self) -> Ontology {
        self.ontology
    }

    /// Which engines may run.
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The axioms that make reasoning undecidable. The tableau leaves them out.
    pub fn breaches(&self) -> &[(AxiomId, Breach)] {
        self.breaches.get_or_init(|| {
            let axioms = self.ontology.axioms().take(self.axioms.len());
            RoleBox::new(&self.ontology.terms, axioms.clone()).breaches(&self.ontology.terms, axioms)
        })
    }

    fn count(&self, kind: EntityKind) -> usize {
        self.counts[kind as usize]
    }

    fn named_classes(&self) -> impl Iterator<Item = Class> + use<> {
        self.ontology.terms.classes().take(self.count(EntityKind::Class))
    }

    fn named_individuals(&self) -> impl Iterator<Item = Individual> {
        let terms = &self.ontology.terms;
        terms.individuals().take(self.count(EntityKind::Individual)).filter(|&it| !terms.is_anonymous(it))
    }
}

/// Computes a result once, unless it was cut short: then the next call tries again.
fn remembered<T>(cell: &OnceLock<Arc<T>>, gaps: fn(&T) -> &[Gap], compute: impl FnOnce() -> T) -> Arc<T> {
    cell.get().cloned().unwrap_or_else(|| {
        let result = Arc::new(compute());
        if gaps(&result).iter().any(|gap| matches!(gap, Gap::Stopped(_))) {
            return result;
        }
        cell.get_or_init(|| result).clone()
    })
}
