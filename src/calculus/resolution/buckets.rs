//! Ordered resolution on the clauses of one context.
//!
//! Variables are eliminated in the order of a tree decomposition of the clauses, so every resolvent fits in one bag.
//! The variables of the *interface* are never eliminated: what is derived about them alone is the context's result.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use crate::calculus::fuel::{Fuel, Halt};
use crate::decompose::elimination::{Heuristic, Hypergraph};
use crate::ontology::id;

id! {
    /// A propositional variable of one context.
    Variable
}

/// A variable or its negation. The lowest bit tells which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Literal(u32);

/// A disjunction of literals.
pub type Literals = SmallVec<[Literal; 4]>;

impl Literal {
    pub fn new(variable: Variable, is_positive: bool) -> Self {
        Self(variable.0 << 1 | u32::from(is_positive))
    }

    pub fn variable(self) -> Variable {
        Variable(self.0 >> 1)
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 1
    }
}

const INTERFACE: u32 = 0;
const UNRANKED: u32 = u32::MAX;

#[derive(Default)]
struct Bucket {
    /// The highest rank is eliminated first.
    rank: u32,
    value: Option<bool>,
    /// The clauses in which the variable has the highest rank, by its sign, each with a hash of its literals.
    clauses: [Vec<(u64, Literals)>; 2],
}

#[derive(Default)]
pub struct Buckets {
    buckets: Vec<Bucket>,
    ranked: u32,
    /// Clauses that may have a variable without a rank.
    unranked: Vec<Literals>,
    queue: BinaryHeap<(u32, Reverse<usize>, Literals)>,
    /// Clauses to look at again, since a variable of theirs got a value.
    freed: Vec<Literals>,
    /// Whether a clause is of use only if it has at most one variable of the interface.
    pub wants_units: bool,
    /// The variables that were found true, in that order.
    pub truths: Vec<Variable>,
    /// The clauses over the interface that were derived.
    pub results: Vec<Literals>,
    pub is_unsatisfiable: bool,
}

fn signature(clause: &[Literal]) -> u64 {
    clause.iter().fold(0, |bits, literal| bits | 1 << (literal.0 % 64))
}

impl Buckets {
    pub fn add_variable(&mut self, is_interface: bool) -> Variable {
        self.buckets.push(Bucket { rank: if is_interface { INTERFACE } else { UNRANKED }, ..Bucket::default() });
        Variable(self.buckets.len() as u32 - 1)
    }

    pub fn value(&self, variable: Variable) -> Option<bool> {
        self.buckets[variable.index()].value
    }

    fn rank(&self, literal: Literal) -> u32 {
        self.buckets[literal.variable().index()].rank
    }

    /// The clause without its false literals, if it is not true already. A unit or the empty clause takes effect now.
    pub fn simplify(&mut self, clause: Literals) -> Option<Literals> {
        let clause = self.simplify_one(clause);
        while let Some(freed) = self.freed.pop() {
            self.simplify_one(freed).into_iter().for_each(|freed| self.enqueue(freed));
        }
        clause
    }

    fn simplify_one(&mut self, mut clause: Literals) -> Option<Literals> {
        if self.is_unsatisfiable || clause.iter().any(|it| self.value(it.variable()) == Some(it.is_positive())) {
            return None;
        }
        clause.retain(|literal| self.value(literal.variable()).is_none());
        clause.sort_unstable();
        clause.dedup();
        if clause.windows(2).any(|pair| pair[0].variable() == pair[1].variable())
            || (self.wants_units && clause.iter().filter(|&&literal| self.rank(literal) == INTERFACE).count() > 1)
        {
            return None;
        }
        match *clause {
            [] => self.is_unsatisfiable = true,
            [unit] => {
                let bucket = &mut self.buckets[unit.variable().index()];
                bucket.value = Some(unit.is_positive());
                self.freed.extend(std::mem::take(&mut bucket.clauses).into_iter().flatten().map(|entry| entry.1));
                self.truths.extend(unit.is_positive().then_some(unit.variable()));
                if bucket.rank != INTERFACE {
                    return None;
                }
            }
            _ => return Some(clause),
        }
        self.results.push(clause);
        None
    }

    /// Adds a simplified clause.
    pub fn enqueue(&mut self, clause: Literals) {
        match clause.iter().map(|&literal| self.rank(literal)).max() {
            Some(rank) if rank != UNRANKED => self.queue.push((rank, Reverse(clause.len()), clause)),
            _ => self.unranked.push(clause),
        }
    }

    /// Ranks the new variables above the old ones, whose order must stay.
    fn rank_variables(&mut self, fuel: &mut Fuel) -> Result<(), Halt> {
        let (clauses, mut graph) = (std::mem::take(&mut self.unranked), Hypergraph::default());
        if clauses.is_empty() {
            return Ok(());
        }
        fuel.burn(clauses.iter().map(|clause| 4 * clause.len()).sum())?;
        for clause in &clauses {
            graph.add(clause.iter().filter(|&&it| self.rank(it) == UNRANKED).map(|it| it.variable().0));
        }
        for variable in graph.decompose(Heuristic::MinDegree).order.into_iter().rev() {
            self.ranked += 1;
            self.buckets[variable as usize].rank = self.ranked;
        }
        clauses.into_iter().for_each(|clause| self.enqueue(clause));
        Ok(())
    }

    /// R2: `K₁ ⊑ M₁ ⊔ A` and `A ⊓ K₂ ⊑ M₂`, with `A` highest in both  ⟹  `K₁ ⊓ K₂ ⊑ M₁ ⊔ M₂`
    pub fn resolve(&mut self, fuel: &mut Fuel) -> Result<(), Halt> {
        self.rank_variables(fuel)?;
        while let Some((rank, _, clause)) = self.queue.pop() {
            let Some(clause) = self.simplify(clause) else { continue };
            let highest = clause.iter().copied().max_by_key(|&literal| self.rank(literal)).expect("it is not empty");
            if self.rank(highest) < rank {
                self.enqueue(clause);
                continue;
            }
            if self.is_subsumed(&clause, fuel)? {
                continue;
            }
            let (pivot, sign) = (highest.variable(), usize::from(highest.is_positive()));
            let resolvent = |(_, other): &(u64, Literals)| -> Literals {
                clause.iter().chain(other).copied().filter(|literal| literal.variable() != pivot).collect()
            };
            let resolvents: Vec<Literals> =
                self.buckets[pivot.index()].clauses[1 - sign].iter().map(resolvent).collect();
            self.results.extend((rank == INTERFACE).then(|| clause.clone()));
            self.buckets[pivot.index()].clauses[sign].push((signature(&clause), clause));
            for resolvent in resolvents {
                fuel.burn(resolvent.len())?;
                self.simplify(resolvent).into_iter().for_each(|resolvent| self.enqueue(resolvent));
            }
        }
        Ok(())
    }

    fn is_subsumed(&self, clause: &[Literal], fuel: &mut Fuel) -> Result<bool, Halt> {
        let bits = signature(clause);
        let is_part = |other: &Literals| other.iter().all(|literal| clause.binary_search(literal).is_ok());
        for literal in clause {
            let others = &self.buckets[literal.variable().index()].clauses[usize::from(literal.is_positive())];
            fuel.burn(1 + others.len() / 16)?;
            if others.iter().any(|(other_bits, other)| other_bits & !bits == 0 && is_part(other)) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
