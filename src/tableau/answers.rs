//! What a complete graph tells beyond yes or no: bounds on types, property values and equalities.

use super::graph::{Graph, Node, Status};
use super::knowledge::Knowledge;
use super::paths::Paths;
use super::{Lit, Name, Shape, Tableau};
use crate::ontology::{Class, Individual, ObjectProperty, Role};

/// How many levels of a definition are evaluated on the graph.
const DEPTH: u32 = 12;

/// A lower and an upper bound on what is entailed. Both lists are sorted, and they share nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds<T> {
    /// Entailed.
    pub certain: Vec<T>,
    /// Perhaps entailed. What is in neither list is not.
    pub possible: Vec<T>,
}

/// The named classes of something, without `owl:Thing`.
pub type Types = Bounds<Class>;

impl<T: Ord> Bounds<T> {
    fn new(certain: impl IntoIterator<Item = T>, possible: impl IntoIterator<Item = T>) -> Self {
        let sorted = |mut items: Vec<T>| {
            items.sort_unstable();
            items.dedup();
            items
        };
        let certain = sorted(certain.into_iter().collect());
        let possible = sorted(possible.into_iter().filter(|item| certain.binary_search(item).is_err()).collect());
        Self { certain, possible }
    }
}

/// These answer about the last query, and only if its answer was yes. Those about individuals need a query that is not
/// [`Tableau::is_satisfiable`]. An individual that neither the axioms nor the query mention gets empty bounds.
impl Tableau {
    /// The subsumers of the concept that was found satisfiable.
    pub fn root_types(&self) -> Types {
        self.reader().types(self.graph().root)
    }

    /// The types of an individual.
    pub fn types(&self, individual: Individual) -> Types {
        self.reader().types(self.graph().node_of(individual))
    }

    /// The other individuals that are the same as this one.
    pub fn equals(&self, individual: Individual) -> Bounds<Individual> {
        let (reader, x) = (self.reader(), self.graph().node_of(individual));
        let is_other = |other: &Individual| *other != individual;
        let certain = x.into_iter().flat_map(|x| reader.individuals(reader.surely(x), true));
        let possible = x.into_iter().flat_map(|x| reader.individuals(reader.graph.representative(x), false));
        Bounds::new(certain.filter(is_other), possible.filter(is_other))
    }

    /// The individuals that this one is related to by a role, simple or not.
    pub fn successors(&self, individual: Individual, role: Role) -> Bounds<Individual> {
        let (reader, x) = (self.reader(), self.graph().node_of(individual));
        let paths = Paths::new(reader.knowledge, reader.graph);
        let certain = x.into_iter().flat_map(|x| paths.certain(reader.surely(x), role));
        let possible = x.into_iter().flat_map(|x| paths.possible(reader.graph.representative(x), role));
        Bounds::new(
            certain.flat_map(|y| reader.individuals(y, true)),
            possible.flat_map(|y| reader.individuals(y, false)),
        )
    }

    fn reader(&self) -> Reader<'_> {
        Reader { knowledge: &self.knowledge, graph: self.graph() }
    }
}

struct Reader<'a> {
    knowledge: &'a Knowledge,
    graph: &'a Graph,
}

impl Reader<'_> {
    /// The node that `x` has become through the merges that depend on no choice.
    fn surely(&self, mut x: Node) -> Node {
        while let Status::Merged(into, fact) = self.graph.status(x)
            && self.graph.level(fact) == 0
        {
            x = into;
        }
        x
    }

    fn names(&self, x: Node, is_certain: bool) -> impl Iterator<Item = Name> {
        let entries = self.graph.label(x).iter().filter(move |it| !is_certain || self.graph.level(it.fact) == 0);
        entries.filter_map(|entry| match self.knowledge.concepts[entry.lit] {
            Shape::Name(name) => Some(name),
            _ => None,
        })
    }

    fn individuals(&self, x: Node, is_certain: bool) -> impl Iterator<Item = Individual> {
        self.names(x, is_certain).filter_map(|name| if let Name::Nominal(it) = name { Some(it) } else { None })
    }

    fn classes(&self, x: Node, is_certain: bool) -> impl Iterator<Item = Class> {
        self.names(x, is_certain).filter_map(|name| if let Name::Class(it) = name { Some(it) } else { None })
    }

    fn types(&self, x: Option<Node>) -> Types {
        let Some(x) = x else { return Bounds::new([], []) };
        let (sure, actual) = (self.surely(x), self.graph.representative(x));
        let mut certain: Vec<Class> = self.classes(sure, true).collect();
        let mut possible: Vec<Class> = self.classes(actual, false).collect();
        for definition in &self.knowledge.definitions {
            if self.holds_in_model(actual, !definition.name, DEPTH) {
                continue;
            }
            let is_certain = self.is_entailed(sure, definition.name, DEPTH);
            if is_certain { &mut certain } else { &mut possible }.push(definition.class);
        }
        Bounds::new(certain, possible)
    }

    /// Whether facts that depend on no choice show that `x` is an instance.
    fn is_entailed(&self, x: Node, lit: Lit, depth: u32) -> bool {
        if self.graph[x].find(lit).is_some_and(|fact| self.graph.level(fact) == 0) {
            return true;
        }
        let Some(depth) = depth.checked_sub(1) else { return false };
        match self.knowledge.concepts[lit] {
            Shape::And(ref parts) => parts.iter().all(|&part| self.is_entailed(x, part, depth)),
            Shape::Or(ref cases) => cases.iter().any(|&case| self.is_entailed(x, case, depth)),
            Shape::Name(_) => self.knowledge.definition(lit).is_some_and(|it| self.is_entailed(x, it, depth)),
            Shape::AtLeast(1, role, filler) => self.graph[x].edges.iter().any(|edge| {
                self.graph.level(edge.fact) == 0
                    && self.knowledge.is_sub_role(edge.role, role)
                    && self.is_entailed(edge.target, filler, depth / 2)
            }),
            _ => false,
        }
    }

    /// Whether the model surely makes `x` an instance. Of a blocked node only the label is known.
    fn holds_in_model(&self, x: Node, lit: Lit, depth: u32) -> bool {
        let (knowledge, graph) = (self.knowledge, self.graph);
        if graph.holds(x, lit).is_some() {
            return true;
        }
        let Some(depth) = depth.checked_sub(1).filter(|_| graph.holds(x, !lit).is_none()) else { return false };
        let is_open = graph[x].is_open();
        let neighbours = |role: Role| {
            let edges = graph.edges(x).filter(move |edge| knowledge.is_sub_role(edge.role, role));
            edges.map(|edge| edge.target)
        };
        let is_once = |y: Node| graph.is_safe(x, y);
        let count = |role: Role, keep: &dyn Fn(Node) -> bool| {
            let mut nodes: Vec<Node> = neighbours(role).filter(|&y| is_once(y) && keep(y)).collect();
            nodes.sort_unstable();
            nodes.dedup();
            nodes.into_iter().map(|y| u64::from(graph.copies(x, y))).sum::<u64>()
        };
        let inner = |y: Node, lit: Lit| self.holds_in_model(y, lit, depth / 2);
        match knowledge.concepts[lit] {
            Shape::And(ref parts) => parts.iter().all(|&part| self.holds_in_model(x, part, depth)),
            Shape::Or(ref cases) => cases.iter().any(|&case| self.holds_in_model(x, case, depth)),
            Shape::Name(_) => knowledge.definition(lit).is_some_and(|it| self.holds_in_model(x, it, depth)),
            Shape::NotName(name) => match knowledge.definition(!lit) {
                Some(definition) => self.holds_in_model(x, !definition, depth),
                None => is_open || matches!(name, Name::Nominal(_)),
            },
            _ if !is_open => false,
            Shape::AtLeast(n, role, filler) => count(role, &|y| inner(y, filler)) >= u64::from(n),
            Shape::Forall(role, filler) if knowledge.roles.is_simple(role) => {
                neighbours(role).all(|y| is_once(y) && inner(y, filler))
            }
            Shape::Forall(role, _) => {
                let firsts = knowledge.roles.automaton(role).into_iter().flat_map(|it| &it.transitions[0]);
                firsts.into_iter().all(|first| {
                    first.role.property() != ObjectProperty::TOP && neighbours(first.role).next().is_none()
                })
            }
            Shape::AtMost(n, role, filler) => {
                neighbours(role).all(is_once) && count(role, &|y| !inner(y, !filler)) <= u64::from(n)
            }
            Shape::DataAtMost(_, property, _) => {
                let fills = |entry: &super::Entry| match knowledge.concepts[entry.lit] {
                    Shape::DataAtLeast(_, sub, _) => knowledge.datatypes.super_properties(sub).any(|it| it == property),
                    _ => false,
                };
                !knowledge.datatypes.is_universal(property) && !graph.label(x).iter().any(fills)
            }
            _ => false,
        }
    }
}
