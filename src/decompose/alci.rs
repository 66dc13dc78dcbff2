//! The three kinds of axiom that decompositions are defined for, indexed by name.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Clause, holds};
use crate::normalize::{self, ClauseId, Name, NormalForm};
use crate::ontology::Role;

/// A clause `K ⊑ M` of the ontology.
#[derive(Clone, Debug)]
pub struct Given {
    /// The clause.
    pub clause: Clause,
    /// Its place in [`Alci::normal`].
    pub source: ClauseId,
}

/// `name ⊑ ∃role.filler` or `name ⊑ ∀role.filler`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Restriction {
    pub name: Name,
    pub role: Role,
    pub filler: Name,
    /// Its place in [`Alci::normal`].
    pub source: ClauseId,
}

/// An ontology in the [pure](NormalForm::pure) normal form, which is ALCI.
#[derive(Clone, Debug)]
pub struct Alci {
    /// Where the axioms come from, and what the names mean.
    pub normal: NormalForm,
    /// Each `K ⊑ M`.
    pub clauses: Vec<Given>,
    /// Each `A ⊑ ∃R.B`, sorted.
    pub existentials: Vec<Restriction>,
    /// Each `A ⊑ ∀R.B`, sorted.
    pub universals: Vec<Restriction>,
    /// How many axioms lie beyond SHI, and are here in a weaker form.
    pub weakened: usize,
    /// For each name, where its existentials and its universals start.
    starts: Vec<[u32; 2]>,
    /// Each clause is filed under one name of its left side, the one that is on the fewest left sides.
    keyed: Vec<Vec<u32>>,
    facts: Vec<u32>,
}

impl Alci {
    /// The pure form of `normal`.
    pub fn new(normal: &NormalForm) -> Self {
        let weakened = normal.weakened().into_iter().map(|(axiom, _)| axiom).collect::<FxHashSet<_>>().len();
        let normal = normal.pure();
        let (mut clauses, mut existentials, mut universals) = (Vec::new(), Vec::new(), Vec::new());
        for (source, clause) in normal.clauses() {
            let restriction = |name, role, filler| Restriction { name, role, filler, source };
            match clause {
                normalize::Clause::Implies(left, right) => {
                    let clause = Clause::new(normal[left].iter().copied(), normal[right].iter().copied());
                    clauses.push(Given { clause, source });
                }
                normalize::Clause::Exists(a, role, b) => existentials.push(restriction(a, role, b)),
                normalize::Clause::Forall(a, role, b) => universals.push(restriction(a, role, b)),
                _ => unreachable!("the pure form has three kinds of clause"),
            }
        }
        for list in [&mut existentials, &mut universals] {
            list.sort_unstable();
            list.dedup_by_key(|it| (it.name, it.role, it.filler));
        }
        let count = normal.name_count();
        let start = |list: &[Restriction], name| list.partition_point(|it| it.name.index() < name) as u32;
        let starts = (0..=count).map(|name| [start(&existentials, name), start(&universals, name)]).collect();

        let mut uses = vec![0u32; count];
        clauses.iter().flat_map(|given| &given.clause.left).for_each(|name| uses[name.index()] += 1);
        let (mut keyed, mut facts) = (vec![Vec::new(); count], Vec::new());
        for (given, number) in clauses.iter().zip(0..) {
            let key = given.clause.left.iter().min_by_key(|name| uses[name.index()]);
            key.map_or(&mut facts, |name| &mut keyed[name.index()]).push(number);
        }
        Self { normal, clauses, existentials, universals, weakened, starts, keyed, facts }
    }

    /// The left sides of the goals of classification: `⊤` and every class.
    pub fn all_cores(&self) -> Vec<Name> {
        (0..self.normal.class_count() as u32).map(Name).filter(|&name| name != Name::BOTTOM).collect()
    }

    /// Whether the name is a class other than `⊤` and `⊥`.
    pub fn is_class(&self, name: Name) -> bool {
        self.normal.as_class(name).is_some() && name != Name::TOP && name != Name::BOTTOM
    }

    /// The positions of the existentials whose left side is `name`.
    #[inline]
    pub fn existentials_of(&self, name: Name) -> Range<u32> {
        self.starts[name.index()][0]..self.starts[name.index() + 1][0]
    }

    /// The positions of the universals whose left side is `name`.
    #[inline]
    pub fn universals_of(&self, name: Name) -> Range<u32> {
        self.starts[name.index()][1]..self.starts[name.index() + 1][1]
    }

    /// The positions of the clauses that use only some sorted names.
    pub fn clauses_within(&self, names: &[Name]) -> impl Iterator<Item = u32> {
        let keyed = names.iter().flat_map(|&name| self.clauses_keyed_by(name));
        self.facts.iter().chain(keyed).copied().filter(|&at| holds(names, self.clauses[at as usize].clause.names()))
    }

    pub(super) fn clauses_keyed_by(&self, name: Name) -> &[u32] {
        &self.keyed[name.index()]
    }

    /// The clauses with nothing on the left.
    pub(super) fn facts(&self) -> &[u32] {
        &self.facts
    }
}
