//! Reads a finite model off a complete graph.
//!
//! The unravelling of the graph is always a model. A finite one needs the blocked nodes tied back into the graph, which
//! can break a number restriction or make a loop, so each way of doing that is checked against the labels.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::engine::Ending;
use super::graph::{Graph, Node, Status};
use super::knowledge::Knowledge;
use super::{Lit, Name, Shape, Tableau};
use crate::budget::{Budget, Stopped};
use crate::model::{Element, Evaluator, Interpretation};
use crate::ontology::{ObjectProperty, Ontology, Role};

/// The most elements that proxies are expanded to.
const MAX_ELEMENTS: usize = 1_000_000;

/// What becomes of a blocked node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tie {
    /// Its parent's edges go to the blocker.
    Fold,
    /// It gets the blocker's label and successors.
    Share,
    /// It gets the blocker's parent as a neighbour too.
    ShareAll,
}

impl Tableau {
    /// A finite model for the last query, if its answer was yes. None if only the graph's unravelling is a model.
    ///
    /// The root of a satisfiability test is element 0. `ontology` holds the terms of the axioms and of the query.
    pub fn interpretation(&self, ontology: &Ontology, budget: &Budget) -> Result<Option<Interpretation>, Stopped> {
        Ok(self.model(ontology, budget)?.map(|(interpretation, _)| interpretation))
    }

    /// As [`Tableau::interpretation`], with the node of each element. If the graph rests on the cache or leaves the
    /// individuals out, the nodes are those of another graph that does not.
    pub fn model(&self, ontology: &Ontology, budget: &Budget) -> Result<Option<(Interpretation, Vec<Node>)>, Stopped> {
        let graph = self.graph();
        if graph.has_abox && !graph.nodes().any(|x| matches!(graph.status(x), Status::Cached(_))) {
            return self.read_model(ontology, budget);
        }
        let mut whole = self.clone();
        whole.memory.cache.is_off = true;
        let lacks_abox = !graph.has_abox;
        whole.scratch.has_abox = true;
        let ending = whole.decide(budget, |engine| {
            if lacks_abox { engine.assert_ontology(false).and_then(|()| engine.assert(&self.left_out)) } else { Ok(()) }
        })?;
        if ending == Ending::Complete { whole.read_model(ontology, budget) } else { Ok(None) }
    }

    fn read_model(&self, ontology: &Ontology, budget: &Budget) -> Result<Option<(Interpretation, Vec<Node>)>, Stopped> {
        for tie in [Tie::Fold, Tie::Share, Tie::ShareAll] {
            let structure = Structure::new(&self.knowledge, self.graph(), tie)?;
            if !structure.has_ties || structure.fits_labels() {
                return Ok(Some((structure.interpretation(ontology, budget)?, structure.nodes)));
            }
        }
        Ok(None)
    }
}

/// Elements and edges.
struct Structure<'a> {
    knowledge: &'a Knowledge,
    graph: &'a Graph,
    nodes: Vec<Node>,
    /// The first element of each node.
    elements: FxHashMap<Node, Element>,
    /// The edges of each element, in both directions.
    edges: Vec<BTreeSet<(Role, Element)>>,
    has_ties: bool,
}

impl<'a> Structure<'a> {
    fn new(knowledge: &'a Knowledge, graph: &'a Graph, tie: Tie) -> Result<Self, Stopped> {
        let (nodes, elements, edges) = Default::default();
        let mut this = Self { knowledge, graph, nodes, elements, edges, has_ties: false };
        let tops = graph.nodes().filter(|&x| graph[x].is_open() && graph[x].tree_parent().is_none());
        for x in graph.root().map(|root| graph.representative(root)).into_iter().chain(tops) {
            if !this.elements.contains_key(&x) {
                this.add_element(x)?;
            }
        }
        let (mut next, mut folded) = (0, Vec::new());
        while let Some(&x) = this.nodes.get(next) {
            let element = next as Element;
            next += 1;
            if !graph[x].is_open() {
                continue;
            }
            for y in graph.edges(x).map(|edge| edge.target).collect::<BTreeSet<Node>>() {
                let is_child = graph[y].tree_parent() == Some(x);
                match graph.status(y) {
                    Status::Blocked(blocker) if is_child && tie == Tie::Fold => folded.push((element, y, blocker)),
                    _ if is_child => {
                        for _ in 0..graph.multiplicity(y) {
                            let copy = this.add_element(y)?;
                            this.connect(element, y, copy);
                        }
                    }
                    _ if y == x => this.connect(element, y, element),
                    _ if graph[y].is_root() && graph[x].tree_parent() != Some(y) => {
                        this.connect(element, y, this.elements[&y])
                    }
                    _ => {}
                }
            }
        }
        this.has_ties = graph.nodes().any(|x| matches!(graph.status(x), Status::Blocked(_)));
        folded.into_iter().for_each(|(element, y, blocker)| this.connect(element, y, this.elements[&blocker]));
        this.share_successors(tie);
        Ok(this)
    }

    fn add_element(&mut self, x: Node) -> Result<Element, Stopped> {
        if self.nodes.len() >= MAX_ELEMENTS {
            return Err(Stopped::Limit("the model has too many elements to list"));
        }
        let element = self.nodes.len() as Element;
        self.nodes.push(x);
        self.edges.push(BTreeSet::new());
        self.elements.entry(x).or_insert(element);
        Ok(element)
    }

    /// Gives `from` the edges that its node has to `y`, as edges to `to`.
    fn connect(&mut self, from: Element, y: Node, to: Element) {
        for edge in self.graph.edges_between(self.nodes[from as usize], y) {
            self.add_edge(from, edge.role, to);
        }
    }

    fn add_edge(&mut self, from: Element, role: Role, to: Element) {
        self.edges[from as usize].insert((role, to));
        self.edges[to as usize].insert((role.inverse(), from));
    }

    fn share_successors(&mut self, tie: Tie) {
        let before = self.edges.clone();
        for element in 0..self.nodes.len() as Element {
            let Status::Blocked(blocker) = self.graph.status(self.nodes[element as usize]) else { continue };
            let original = self.elements[&blocker];
            for &(role, to) in &before[original as usize] {
                if tie == Tie::ShareAll || Some(self.nodes[to as usize]) != self.graph.parent(blocker) {
                    self.add_edge(element, role, if to == original { element } else { to });
                }
            }
        }
    }

    /// The node whose label an element has.
    fn labelled(&self, element: Element) -> Node {
        match self.graph.status(self.nodes[element as usize]) {
            Status::Blocked(blocker) => blocker,
            _ => self.nodes[element as usize],
        }
    }

    fn has(&self, element: Element, lit: Lit) -> bool {
        self.graph.holds(self.labelled(element), lit).is_some()
    }

    fn neighbours(&self, element: Element, role: Role) -> BTreeSet<Element> {
        let edges = self.edges[element as usize].iter();
        edges.filter(|&&(own, _)| self.knowledge.is_sub_role(own, role)).map(|&(_, to)| to).collect()
    }

    /// Whether no rule would apply, and nothing clash, if the structure were a graph.
    fn fits_labels(&self) -> bool {
        let knowledge = self.knowledge;
        (0..self.nodes.len() as Element).all(|x| {
            let is_shared = |first, second| !self.neighbours(x, first).is_disjoint(&self.neighbours(x, second));
            let mut domains = self.edges[x as usize].iter().flat_map(|&(role, _)| knowledge.domains(role));
            self.graph.label(self.labelled(x)).iter().all(|entry| self.fits(x, entry.lit))
                && domains.all(|domain| self.has(x, domain.lit))
                && knowledge.loops.iter().all(|&lit| self.has(x, lit) || self.fits(x, !lit))
                && !knowledge.disjoint_roles.iter().any(|&(first, second, _)| is_shared(first, second))
        })
    }

    fn fits(&self, x: Element, lit: Lit) -> bool {
        let count = |role: Role, keep: &dyn Fn(Element) -> bool| {
            self.neighbours(x, role).into_iter().filter(|&y| keep(y)).count()
        };
        match self.knowledge.concepts[lit] {
            Shape::AtLeast(n, role, filler) => count(role, &|y| self.has(y, filler)) >= n as usize,
            Shape::AtMost(n, role, filler) => {
                let needs_denial = !self.knowledge.rules(filler).false_if_absent;
                count(role, &|y| self.has(y, filler) || needs_denial && !self.has(y, !filler)) <= n as usize
            }
            Shape::NoLoop(role) => !self.neighbours(x, role).contains(&x),
            _ => self.knowledge.rules(lit).steps.iter().all(|step| count(step.role, &|y| !self.has(y, step.lit)) == 0),
        }
    }

    fn interpretation(&self, ontology: &Ontology, budget: &Budget) -> Result<Interpretation, Stopped> {
        let (knowledge, graph) = (self.knowledge, self.graph);
        let mut model = Interpretation { size: self.nodes.len() as Element, ..Interpretation::default() };
        for x in 0..model.size {
            for entry in graph.label(self.labelled(x)) {
                match knowledge.concepts[entry.lit] {
                    Shape::Name(Name::Class(class)) => model.add_class(class, x),
                    Shape::Name(Name::Nominal(individual)) => drop(model.individuals.insert(individual, x)),
                    _ => {}
                }
            }
            for &(role, y) in self.edges[x as usize].iter().filter(|(role, _)| role.property() != ObjectProperty::TOP) {
                model.add_edge(role, x, y);
            }
        }
        // Named individuals get their values first and in order, as they did when the keys were checked.
        let named = graph.nodes().filter(|&x| graph.individual(x).is_some_and(|it| knowledge.named.contains(&it)));
        let (mut done, mut taken) = (FxHashSet::default(), FxHashSet::default());
        for x in named.map(|x| self.elements[&graph.representative(x)]).chain(0..model.size).filter(|&x| done.insert(x))
        {
            for (property, value) in knowledge.data_values(graph.label(self.labelled(x)), &taken, budget)? {
                taken.insert(value.clone());
                model.add_value(property, x, value);
            }
        }
        model.close_roles(&knowledge.roles);
        for definition in &knowledge.definitions {
            budget.check()?;
            let extension = Evaluator::new(ontology, &model).extension(definition.concept);
            model.classes.insert(definition.class, extension.ones().map(|x| x as Element).collect());
        }
        model.classes.retain(|_, extension| !extension.is_empty());
        Ok(model)
    }
}
