//! Checks that a decomposition is admissible, which is what makes the calculus complete on it.
//!
//! It shares no logic with the constructions and trusts nothing in an [`Outline`]: the signatures are compared with
//! the bags, and the links with the axioms. Each tree is checked on its own, so all need never be in memory at once.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::alci::Restriction;
use super::graph::holds;
use super::{Alci, Attachment, Decomposition, Outline, Tree};
use crate::normalize::Name;
use crate::ontology::Role;

/// A condition of admissibility that a context fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Violation {
    /// The bags together are not the context's signature, or one is not sorted.
    #[error("the bags do not hold exactly the names of their context")]
    Signature,
    /// Condition 1.
    #[error("the ε-edges do not form a tree")]
    NotATree,
    /// Condition 2, for this name.
    #[error("the bags that hold some name are not connected")]
    Disconnected(Name),
    /// Condition 3, for the clause at this position.
    #[error("a clause fits in no bag")]
    Clause(u32),
    /// Condition 4, for the existential at this position.
    #[error("an existential has no role edge whose ends hold the names it needs")]
    Existential(u32),
    /// The goals with this left side.
    #[error("a goal fits in no bag")]
    Goal(Name),
}

/// Checks the trees of one outline.
pub struct Checker<'a> {
    alci: &'a Alci,
    outline: &'a Outline,
    /// For each context, the links of which it is the successor, and its goals.
    arriving: Vec<Vec<u32>>,
    goals: Vec<Vec<u32>>,
    /// For each name, the clauses in which it is the greatest on the left; last, those with nothing on the left.
    clauses: Vec<Vec<u32>>,
    /// For a context and a role of one of its links, the universals over that role whose left side it holds.
    universals: FxHashMap<(u32, Role), Vec<u32>>,
}

impl Decomposition {
    /// The first violation of admissibility, if there is one.
    pub fn check(&self, alci: &Alci) -> Result<(), Violation> {
        let checker = Checker::new(alci, &self.outline);
        let mut contexts = 0..self.outline.signatures.len();
        contexts.try_for_each(|at| checker.check(at as u32, self.trees.get(at).ok_or(Violation::Signature)?))
    }
}

impl<'a> Checker<'a> {
    /// Prepares to check the trees of `outline`.
    pub fn new(alci: &'a Alci, outline: &'a Outline) -> Self {
        let mut arriving = vec![Vec::new(); outline.signatures.len()];
        let mut goals = arriving.clone();
        let mut universals: FxHashMap<_, Vec<u32>> = FxHashMap::default();
        for (link, number) in outline.links.iter().zip(0..) {
            let role = alci.existentials[link.existential as usize].role;
            arriving[link.successor as usize].push(number);
            universals.entry((link.predecessor, role)).or_default();
            universals.entry((link.successor, role.inverse())).or_default();
        }
        for (signature, context) in outline.signatures.iter().zip(0..) {
            for number in signature.iter().flat_map(|&name| alci.universals_of(name)) {
                if let Some(list) = universals.get_mut(&(context, alci.universals[number as usize].role)) {
                    list.push(number);
                }
            }
        }
        outline.goals.iter().zip(0..).for_each(|(goal, number)| goals[goal.context as usize].push(number));
        let mut clauses = vec![Vec::new(); alci.normal.name_count() + 1];
        for (given, number) in alci.clauses.iter().zip(0..) {
            clauses[given.clause.left.iter().max().map_or(alci.normal.name_count(), |name| name.index())].push(number);
        }
        Self { alci, outline, arriving, goals, clauses, universals }
    }

    /// Checks every condition that concerns one context. The decomposition is admissible if all contexts pass.
    pub fn check(&self, context: u32, tree: &Tree) -> Result<(), Violation> {
        let signature = &self.outline.signatures[context as usize];
        let places = Places::new(tree, signature)?;
        check_shape(tree, &places)?;

        let lists = signature.iter().map(|name| &self.clauses[name.index()]).chain(self.clauses.last());
        for &number in lists.flatten() {
            let clause = &self.alci.clauses[number as usize].clause;
            if clause.left.iter().all(|&name| places.has(name)) && !places.share_a_bag(clause.names()) {
                return Err(Violation::Clause(number));
            }
        }
        self.check_links(context, tree)?;

        for goal in self.goals[context as usize].iter().map(|&goal| &self.outline.goals[goal as usize]) {
            let candidates = goal.candidates.as_ref().unwrap_or(signature).iter().copied();
            let asked = candidates.filter(|&name| self.alci.is_class(name) && places.has(name));
            if !asked.chain([goal.core]).all(|name| places.share_a_bag([goal.core, name].into_iter())) {
                return Err(Violation::Goal(goal.core));
            }
        }
        Ok(())
    }

    /// Condition 4. The predecessor's tree answers for one end of each link, and the successor's for the other.
    fn check_links(&self, context: u32, tree: &Tree) -> Result<(), Violation> {
        let mut served = Vec::new();
        for &Attachment { link, bag } in &tree.to_successors {
            let Some(link) = self.outline.links.get(link as usize) else { continue };
            let Restriction { name, role, .. } = self.alci.existentials[link.existential as usize];
            if link.predecessor == context && self.is_an_end(tree, bag, name, role, [context, link.successor]) {
                served.push(link.existential);
            }
        }
        served.sort_unstable();
        let signature = &self.outline.signatures[context as usize];
        let mut needed = signature.iter().flat_map(|&name| self.alci.existentials_of(name));
        if let Some(existential) = needed.find(|existential| served.binary_search(existential).is_err()) {
            return Err(Violation::Existential(existential));
        }

        for &number in &self.arriving[context as usize] {
            let link = self.outline.links[number as usize];
            let Restriction { filler, role, .. } = self.alci.existentials[link.existential as usize];
            let at = tree.to_predecessors.binary_search_by_key(&number, |attachment| attachment.link);
            let is_an_end = |bag| self.is_an_end(tree, bag, filler, role.inverse(), [context, link.predecessor]);
            if !at.is_ok_and(|at| is_an_end(tree.to_predecessors[at].bag)) {
                return Err(Violation::Existential(link.existential));
            }
        }
        Ok(())
    }

    /// Whether a bag holds `name`, the left side of each universal that leaves over `role`, and the right side of
    /// each that arrives.
    fn is_an_end(&self, tree: &Tree, bag: u32, name: Name, role: Role, [near, far]: [u32; 2]) -> bool {
        let over = |key| self.universals[&key].iter().map(|&number| &self.alci.universals[number as usize]);
        let leaving = over((near, role)).map(|universal| universal.name);
        let arriving = over((far, role.inverse())).map(|universal| universal.filler);
        tree.bags.get(bag as usize).is_some_and(|bag| holds(bag, leaving.chain(arriving).chain([name])))
    }
}

/// Conditions 1 and 2. In a tree, `n` bags are connected exactly if `n - 1` edges run between them.
fn check_shape(tree: &Tree, places: &Places<'_>) -> Result<(), Violation> {
    let count = tree.bags.len();
    let mut joined = UnionFind::new(count);
    if tree.edges.len() + 1 != count || !tree.edges.iter().all(|&[a, b]| joined.try_union(a, b) == Ok(true)) {
        return Err(Violation::NotATree);
    }
    let mut pieces: FxHashMap<Name, usize> = places.bags_of.iter().map(|(&name, bags)| (name, bags.len())).collect();
    for edge in &tree.edges {
        let [first, second] = edge.map(|bag| &tree.bags[bag as usize]);
        let (small, large) = if first.len() < second.len() { (first, second) } else { (second, first) };
        for &name in small.iter().filter(|&&name| holds(large, [name])) {
            pieces.entry(name).and_modify(|pieces| *pieces -= 1);
        }
    }
    pieces.into_iter().find(|&(_, pieces)| pieces > 1).map_or(Ok(()), |(name, _)| Err(Violation::Disconnected(name)))
}

/// The bags that hold each name.
struct Places<'a> {
    tree: &'a Tree,
    bags_of: FxHashMap<Name, smallvec::SmallVec<[u32; 4]>>,
}

impl<'a> Places<'a> {
    fn new(tree: &'a Tree, signature: &[Name]) -> Result<Self, Violation> {
        let mut bags_of: FxHashMap<_, _> = signature.iter().map(|&name| (name, smallvec::SmallVec::new())).collect();
        for (bag, number) in tree.bags.iter().zip(0..) {
            for name in bag {
                bags_of.get_mut(name).ok_or(Violation::Signature)?.push(number);
            }
        }
        let is_sorted = tree.bags.iter().all(|bag| bag.is_sorted_by(|a, b| a < b));
        let is_covered = bags_of.values().all(|bags| !bags.is_empty());
        if is_sorted && is_covered { Ok(Self { tree, bags_of }) } else { Err(Violation::Signature) }
    }

    fn has(&self, name: Name) -> bool {
        self.bags_of.contains_key(&name)
    }

    fn share_a_bag(&self, names: impl Iterator<Item = Name> + Clone) -> bool {
        let lists = names.clone().map(|name| self.bags_of.get(&name).map_or(&[][..], |bags| bags));
        let rarest = lists.min_by_key(|bags| bags.len());
        rarest.is_none_or(|bags| bags.iter().any(|&bag| holds(&self.tree.bags[bag as usize], names.clone())))
    }
}
