//! One context of the resolution: it takes in the ontology's clauses as their bodies become possible.

use rustc_hash::FxHashMap;

use super::Index;
use super::buckets::{Buckets, Literal, Literals, Variable};
use crate::calculus::fuel::{Fuel, Halt};
use crate::calculus::horn::{Existential, Kinds, Label};
use crate::normalize::Name;

/// An element that a context speaks of. The context of the ABox has one for each individual, the others only one.
pub type Node = u32;

/// What a variable means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    /// The node has the name.
    Has(Node, Name),
    /// The node gives the name to its successors with the label.
    Sends(Node, Label, Name),
    /// In the interface: the predecessor gives this name.
    Given(Name),
    /// In the interface: the predecessor gets this name. At a root: the name is an answer for the node.
    Returns(Node, Name),
}

/// The successors of a node by one label.
#[derive(Default)]
pub struct Fan {
    /// The names that they may be given.
    pub sent: Vec<Name>,
    /// Positions in [`super::Resolver::links`].
    pub links: Vec<usize>,
}

#[derive(Default)]
pub struct Context {
    /// The label of the edges that lead here. A root has none.
    pub label: Option<Label>,
    pub clauses: Buckets,
    pub atoms: Vec<Atom>,
    variables: FxHashMap<Atom, Variable>,
    /// The overestimation: whether a variable is in the head of a clause here. All others can be false.
    possible: Vec<bool>,
    unexpanded: Vec<Variable>,
    /// Clauses whose heads are not yet counted as possible, in case a unit makes them needless.
    held_back: Vec<Literals>,
    seen_truths: usize,
    /// For each node, the nominal that it is and the asserted edges to it from other nodes.
    pub individuals: Vec<(Name, Vec<(Node, Label)>)>,
    /// At a root, the classes to ask about. `None` asks about all.
    pub questions: Option<Vec<(Node, Name)>>,
    /// For each node, its possible names that have universals.
    universal_names: FxHashMap<Node, Vec<Name>>,
    pub fans: FxHashMap<(Node, Label), Fan>,
    labels: FxHashMap<Node, Vec<Label>>,
    /// The existentials that have no successor yet: the variable that triggers one, and its node, label and filler.
    pub unlinked: Vec<(Variable, Node, Label, Name)>,
    /// The `Sends` atoms that successors have not heard of.
    pub unsent: Vec<(Node, Label, Name)>,
    /// The links that lead here.
    pub incoming: Vec<usize>,
    /// How many results the predecessors have got.
    pub published: usize,
    /// Whether something outside SHI may apply here or further down.
    pub is_weakened: bool,
    pub is_scheduled: bool,
}

impl Context {
    pub fn find(&self, atom: Atom) -> Option<Variable> {
        self.variables.get(&atom).copied()
    }

    pub fn literal(&mut self, atom: Atom, is_positive: bool) -> Literal {
        let variable = *self.variables.entry(atom).or_insert_with(|| {
            self.atoms.push(atom);
            self.possible.push(false);
            self.clauses.add_variable(matches!(atom, Atom::Given(_) | Atom::Returns(..)))
        });
        Literal::new(variable, is_positive)
    }

    pub fn is_true(&self, atom: Atom) -> bool {
        self.find(atom).is_some_and(|variable| self.clauses.value(variable) == Some(true))
    }

    pub fn add_clause(&mut self, clause: Literals) {
        let clause = self.clauses.simplify(clause);
        self.held_back.extend(clause);
    }

    /// `body → head`
    pub fn add(&mut self, body: impl IntoIterator<Item = Atom>, head: impl IntoIterator<Item = Atom>) {
        let signed = body.into_iter().map(|atom| (atom, false)).chain(head.into_iter().map(|atom| (atom, true)));
        let clause = signed.map(|(atom, is_positive)| self.literal(atom, is_positive)).collect();
        self.add_clause(clause);
    }

    fn make_possible(&mut self, variable: Variable) {
        if !std::mem::replace(&mut self.possible[variable.index()], true) {
            self.unexpanded.push(variable);
        }
    }

    /// Whether there are units or clauses that [`Context::expand`] has not seen.
    pub fn has_news(&self) -> bool {
        self.seen_truths < self.clauses.truths.len() || !self.held_back.is_empty()
    }

    /// R3: takes in the clauses whose bodies are possible, those whose bodies are certain first.
    pub fn expand(&mut self, index: &Index, fuel: &mut Fuel) -> Result<(), Halt> {
        while !self.clauses.is_unsatisfiable {
            if let Some(&truth) = self.clauses.truths.get(self.seen_truths) {
                self.seen_truths += 1;
                self.make_possible(truth);
            } else if let Some(variable) = self.unexpanded.pop() {
                if let Atom::Has(node, name) = self.atoms[variable.index()] {
                    self.expand_name(index, variable, node, name, fuel)?;
                }
            } else if let Some(clause) = self.held_back.pop() {
                if let Some(clause) = self.clauses.simplify(clause) {
                    clause.iter().filter(|it| it.is_positive()).for_each(|it| self.make_possible(it.variable()));
                    self.clauses.enqueue(clause);
                }
            } else {
                return Ok(());
            }
        }
        self.held_back.clear();
        self.unlinked.clear();
        self.seen_truths = self.clauses.truths.len();
        Ok(())
    }

    fn expand_name(
        &mut self,
        index: &Index,
        variable: Variable,
        node: Node,
        name: Name,
        fuel: &mut Fuel,
    ) -> Result<(), Halt> {
        let (rules, has) = (index.rules, |name: &Name| Atom::Has(node, *name));
        if name == Name::BOTTOM {
            self.add([has(&name)], []);
        }
        fuel.burn(8 + 2 * index.by_body.get(name.0).len() + rules.up.get(name.0).len())?;
        for &clause in index.by_body.get(name.0) {
            let (body, head) = rules.sides(clause);
            if body.iter().all(|name| self.find(has(name)).is_some_and(|it| self.possible[it.index()])) {
                self.add(body.iter().map(has), head.iter().map(has));
            }
        }
        for &(role, filler, _) in rules.up.get(name.0) {
            if self.label.is_some_and(|label| rules.labels[label].has(role)) {
                self.add([has(&name)], [Atom::Returns(node, filler)]);
            }
            let edges = self.individuals.get(node as usize).map_or(&[][..], |individual| &individual.1);
            fuel.burn(edges.len())?;
            let neighbours: Vec<Node> = edges.iter().filter(|it| rules.labels[it.1].has(role)).map(|it| it.0).collect();
            neighbours.into_iter().for_each(|neighbour| self.add([has(&name)], [Atom::Has(neighbour, filler)]));
        }
        if rules.kinds(name).has(Kinds::DOWN) {
            self.universal_names.entry(node).or_default().push(name);
            for label in self.labels.get(&node).cloned().unwrap_or_default() {
                self.send(index, node, label, name, fuel)?;
            }
        }
        for &Existential { label, filler, .. } in rules.existentials.get(name.0) {
            self.add_existential(index, node, name, label, fuel)?;
            self.unlinked.push((variable, node, label, filler));
        }
        let is_asked = self.questions.as_ref().is_none_or(|questions| questions.binary_search(&(node, name)).is_ok());
        if self.label.is_none() && is_asked && rules.normal.as_class(name).is_some() {
            self.add([has(&name)], [Atom::Returns(node, name)]);
        }
        let is_itself = self.individuals.get(node as usize).is_some_and(|individual| individual.0 == name);
        self.is_weakened |= rules.kinds(name).has(Kinds::BOUND.with(Kinds::DATA).with(Kinds::LOOP).with(Kinds::BEYOND))
            || (rules.kinds(name).has(Kinds::NOMINAL) && !is_itself);
        Ok(())
    }

    fn add_existential(
        &mut self,
        index: &Index,
        node: Node,
        name: Name,
        label: Label,
        fuel: &mut Fuel,
    ) -> Result<(), Halt> {
        let roles = &index.rules.labels[label];
        self.is_weakened |= !roles.functional.is_empty() || !roles.inverse_functional.is_empty();
        roles.domain.iter().for_each(|&domain| self.add([Atom::Has(node, name)], [Atom::Has(node, domain)]));
        let labels = self.labels.entry(node).or_default();
        if !labels.contains(&label) {
            labels.push(label);
            self.fans.insert((node, label), Fan::default());
            for name in self.universal_names.get(&node).cloned().unwrap_or_default() {
                self.send(index, node, label, name, fuel)?;
            }
        }
        Ok(())
    }

    /// Notes what the universals of a name give to the successors with a label.
    fn send(&mut self, index: &Index, node: Node, label: Label, name: Name, fuel: &mut Fuel) -> Result<(), Halt> {
        let (roles, universals) = (&index.rules.labels[label], index.rules.down.get(name.0));
        fuel.burn(universals.len())?;
        for &(_, filler, _) in universals.iter().filter(|universal| roles.has(universal.0)) {
            if self.find(Atom::Sends(node, label, filler)).is_none() {
                self.fans.entry((node, label)).or_default().sent.push(filler);
                self.unsent.push((node, label, filler));
            }
            self.add([Atom::Has(node, name)], [Atom::Sends(node, label, filler)]);
        }
        Ok(())
    }
}
