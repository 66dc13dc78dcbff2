//! The module of one class: its axioms in the order in which they were reached, and the steps that reached them.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::ModuleMethod;
use crate::budget::Budget;
use crate::module::{Step, Symbol};
use crate::notation::Renderer;
use crate::ontology::{AxiomId, Class, Entity};
use crate::reasoner::Reasoner;
use crate::taxonomy::Taxonomy;

/// The most steps drawn on the way to an axiom, and from the start, where they fan out.
const MOST_STEPS: usize = 7;
const MOST_FIRST_STEPS: usize = 4;

/// The most candidates that are listed.
const MOST_CANDIDATES: usize = 60;

/// The size of a class's module by each method, and its candidate subsumers.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct ModuleSummary {
    pub total: usize,
    pub sizes: Vec<(ModuleMethod, usize)>,
    /// The first of the other classes reached, true subsumers first.
    pub candidates: Vec<ModuleCandidate>,
    pub candidate_count: usize,
    /// How many of them are subsumers, if the hierarchy is known.
    pub subsumer_count: Option<usize>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ModuleCandidate {
    pub name: String,
    /// The name as it is typed.
    pub typed: String,
    pub is_subsumer: bool,
}

/// An axiom of a module.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct ModuleRow {
    pub id: u32,
    pub text: String,
    pub place: Option<String>,
    /// Whether the module by resolution has it.
    pub is_reached: bool,
}

/// A part of the unit resolution graph.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ModuleGraph {
    /// The first is the class that resolution started from.
    pub symbols: Vec<ModuleSymbol>,
    /// In the order in which they fired.
    pub steps: Vec<ModuleStep>,
    /// How many steps were left out for want of room.
    pub hidden: usize,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ModuleSymbol {
    pub name: String,
    pub kind: ModuleSymbolKind,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum ModuleSymbolKind {
    Class,
    Property,
    Equality,
    Individuals,
    Contradiction,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ModuleStep {
    pub axiom: u32,
    pub text: String,
    /// Positions among the symbols.
    pub premises: Vec<usize>,
    pub conclusions: Vec<usize>,
}

/// The modules of one class, kept while the view asks for their rows.
pub struct ClassModule {
    class: Class,
    steps: Vec<Step>,
    /// By each method, with resolution first. The axioms are in the order in which resolution reaches them.
    modules: Vec<(ModuleMethod, Vec<AxiomId>)>,
    reached: FxHashSet<AxiomId>,
}

impl ClassModule {
    /// Extracts the class's module by every method.
    pub fn new(reasoner: &Reasoner, class: Class, budget: &Budget) -> Self {
        let steps = reasoner.modules().extractor().derivation(&[class]);
        let rank: FxHashMap<_, _> = steps.iter().enumerate().rev().map(|(rank, step)| (step.axiom, rank)).collect();
        let methods = [ModuleMethod::Resolution, ModuleMethod::Bot, ModuleMethod::Top, ModuleMethod::Star];
        let modules = methods.map(|method| {
            let mut axioms = method.extract(reasoner, &[class.into()], budget);
            axioms.sort_by_key(|axiom| rank.get(axiom).copied().unwrap_or(usize::MAX));
            (method, axioms)
        });
        Self { class, steps, reached: modules[0].1.iter().copied().collect(), modules: modules.into() }
    }

    /// The class that it is of.
    pub fn class(&self) -> Class {
        self.class
    }

    /// The axioms of the module by one method.
    pub fn axioms(&self, method: ModuleMethod) -> &[AxiomId] {
        self.modules.iter().find(|module| module.0 == method).map_or(&[], |module| &module.1)
    }

    /// The figures, with the candidates compared against a hierarchy if there is one.
    pub fn summary(&self, reasoner: &Reasoner, taxonomy: Option<&Taxonomy>, renderer: Renderer<'_>) -> ModuleSummary {
        let mut classes = reasoner.modules().extractor().subsumers(&[self.class]).candidates;
        classes.retain(|&class| class != self.class);
        let taxonomy = taxonomy.filter(|taxonomy| taxonomy.contains(self.class));
        let above: FxHashSet<Class> = match taxonomy {
            Some(taxonomy) if taxonomy.is_unsatisfiable(self.class) => classes.iter().copied().collect(),
            _ => taxonomy.into_iter().flat_map(|taxonomy| taxonomy.subsumers(self.class)).collect(),
        };
        classes.sort_by_key(|class| !above.contains(class));
        let candidates = classes.iter().take(MOST_CANDIDATES).map(|&class| ModuleCandidate {
            typed: renderer.entity(class),
            name: renderer.names.display(renderer.terms, class).into_owned(),
            is_subsumer: above.contains(&class),
        });
        ModuleSummary {
            total: reasoner.ontology().statements().len(),
            sizes: self.modules.iter().map(|(method, axioms)| (*method, axioms.len())).collect(),
            candidates: candidates.collect(),
            candidate_count: classes.len(),
            subsumer_count: taxonomy.map(|_| classes.iter().filter(|class| above.contains(class)).count()),
        }
    }

    /// One axiom of one of the modules.
    pub fn row(&self, reasoner: &Reasoner, id: AxiomId, renderer: Renderer<'_>) -> ModuleRow {
        let statement = &reasoner.ontology().statements()[id.index()];
        let (text, place) = (renderer.axiom(&statement.axiom), reasoner.ontology().place(statement.source));
        ModuleRow { id: id.0, text, place, is_reached: self.reached.contains(&id) }
    }

    /// The steps that pulled an axiom in, or with no axiom the first steps from the class.
    pub fn graph(&self, reasoner: &Reasoner, axiom: Option<AxiomId>, renderer: Renderer<'_>) -> ModuleGraph {
        let start = Symbol::Name(self.class.into());
        let mut shown = match axiom {
            Some(axiom) => self.behind(axiom, start),
            None => {
                let first = self.steps.iter().position(|step| step.premises.contains(&start)).unwrap_or(0);
                (first..self.steps.len()).chain(0..first).collect()
            }
        };
        let most = if axiom.is_some() || shown.len() <= MOST_STEPS { MOST_STEPS } else { MOST_FIRST_STEPS };
        let hidden = shown.len().saturating_sub(most);
        shown.truncate(most);
        shown.sort_unstable();
        let used: FxHashSet<_> = shown.iter().flat_map(|&step| &self.steps[step].premises).collect();
        let mut symbols = indexmap::IndexSet::<_, rustc_hash::FxBuildHasher>::from_iter([start]);
        let steps = shown.iter().map(|&position| {
            let Step { axiom: id, premises, conclusions } = &self.steps[position];
            // On the way to one axiom, only what leads there is of interest.
            let matters =
                |it: &&Symbol| !premises.contains(it) && (axiom.is_none_or(|it| it == *id) || used.contains(it));
            ModuleStep {
                axiom: id.0,
                text: renderer.axiom(&reasoner.ontology()[*id]),
                premises: premises.iter().map(|&it| symbols.insert_full(it).0).collect(),
                conclusions: conclusions.iter().filter(matters).map(|&it| symbols.insert_full(it).0).collect(),
            }
        });
        let steps = steps.collect();
        ModuleGraph { symbols: symbols.into_iter().map(|it| describe(it, renderer)).collect(), steps, hidden }
    }

    /// The first step that uses the axiom, and the first derivation of each premise back to the start, nearest first.
    fn behind(&self, axiom: AxiomId, start: Symbol) -> Vec<usize> {
        let mut source = FxHashMap::default();
        for (position, step) in self.steps.iter().enumerate().rev() {
            let new = step.conclusions.iter().filter(|it| **it != start && !step.premises.contains(it));
            source.extend(new.map(|&symbol| (symbol, position)));
        }
        let mut found = indexmap::IndexSet::<_, rustc_hash::FxBuildHasher>::default();
        found.extend(self.steps.iter().position(|step| step.axiom == axiom));
        let mut next = 0;
        while let Some(&position) = found.get_index(next) {
            next += 1;
            found.extend(self.steps[position].premises.iter().filter_map(|premise| source.get(premise).copied()));
        }
        found.into_iter().collect()
    }
}

fn describe(symbol: Symbol, renderer: Renderer<'_>) -> ModuleSymbol {
    let name = |entity| renderer.names.display(renderer.terms, entity).into_owned();
    let (name, kind) = match symbol {
        Symbol::Name(class @ Entity::Class(_)) => (name(class), ModuleSymbolKind::Class),
        Symbol::Name(property) => (name(property), ModuleSymbolKind::Property),
        Symbol::Equality => ("equality".into(), ModuleSymbolKind::Equality),
        Symbol::Individuals => ("individuals".into(), ModuleSymbolKind::Individuals),
        Symbol::Contradiction => (name(Class::NOTHING.into()), ModuleSymbolKind::Contradiction),
    };
    ModuleSymbol { name, kind }
}
