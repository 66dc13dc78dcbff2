//! A system of bounds on counts, and what is known about the combinations of features.

use smallvec::SmallVec;

use crate::budget::{Budget, Stopped};

/// A conflict is made minimal if it has at most this many premises, since each costs one more run.
const MAX_MINIMISED: usize = 40;

/// Something that an element has or lacks: a role that leads to it, a class, being a certain individual.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Feature(pub u32);

impl Feature {
    /// Its position among the features of its system.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// The caller's number for a constraint, by which a conflict names it. `None` for one that always holds.
pub type Premise = Option<usize>;

/// Features in ascending order.
pub(super) type Features = SmallVec<[Feature; 4]>;
pub(super) type Premises = SmallVec<[usize; 2]>;

pub(super) fn sorted(features: impl IntoIterator<Item = Feature>) -> Features {
    let mut features: Features = features.into_iter().collect();
    features.sort_unstable();
    features.dedup();
    features
}

pub(super) fn includes(all: &[Feature], some: &[Feature]) -> bool {
    some.iter().all(|feature| all.binary_search(feature).is_ok())
}

/// The elements that have some features and lack others.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Combination {
    pub with: Vec<Feature>,
    pub without: Vec<Feature>,
}

impl Combination {
    pub(super) fn covers(&self, features: &[Feature]) -> bool {
        includes(features, &self.with) && self.without.iter().all(|feature| features.binary_search(feature).is_err())
    }
}

/// The elements that have exactly these features.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Partition {
    /// In ascending order.
    pub features: Vec<Feature>,
    /// How many there are.
    pub size: u64,
}

impl Partition {
    /// Whether its elements have the feature.
    pub fn has(&self, feature: Feature) -> bool {
        self.features.binary_search(&feature).is_ok()
    }
}

/// What solving gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The partitions that are not empty.
    Solved(Vec<Partition>),
    /// Premises that have no solution together, in ascending order. If they are few, none can be left out.
    Infeasible(Vec<usize>),
}

/// A bound on the number of elements that have all of some features.
#[derive(Clone, Debug)]
pub(super) struct Bound {
    pub n: u64,
    pub features: Features,
    pub premises: Premises,
}

/// Some features, or combinations, and the premises that a constraint on them rests on.
#[derive(Clone, Debug)]
pub(super) struct Constraint<T> {
    pub on: T,
    pub premises: Premises,
}

/// Bounds and constraints over features. The elements are all that the lower bounds call for, and no others.
#[derive(Clone, Debug, Default)]
pub struct System {
    pub(super) features: u32,
    pub(super) individuals: Vec<Feature>,
    pub(super) lower: Vec<Bound>,
    pub(super) upper: Vec<Bound>,
    /// Combinations that are empty, which is to say clauses.
    pub(super) empty: Vec<Constraint<Combination>>,
    pub(super) disjoint: Vec<Constraint<Features>>,
    /// Lists of combinations of which at least one is empty.
    pub(super) no_goods: Vec<Constraint<Vec<Combination>>>,
}

impl System {
    /// A new feature.
    pub fn feature(&mut self) -> Feature {
        self.features += 1;
        Feature(self.features - 1)
    }

    /// A new feature that at most one element has. One element may be several individuals.
    pub fn individual(&mut self) -> Feature {
        let feature = self.feature();
        self.individuals.push(feature);
        feature
    }

    /// At least `n` elements have all these features.
    pub fn at_least(&mut self, n: u64, features: &[Feature], premise: Premise) {
        if n > 0 {
            self.lower.push(Bound {
                n,
                features: sorted(features.iter().copied()),
                premises: premise.into_iter().collect(),
            });
        }
    }

    /// At most `n` elements have all these features.
    pub fn at_most(&mut self, n: u64, features: &[Feature], premise: Premise) {
        if n == 0 {
            return self.implies(features, &[], premise);
        }
        self.upper.push(Bound {
            n,
            features: sorted(features.iter().copied()),
            premises: premise.into_iter().collect(),
        });
    }

    /// An element that has all of `body` has one of `head`. Of two heads that cost the same, the earlier is tried first.
    pub fn implies(&mut self, body: &[Feature], head: &[Feature], premise: Premise) {
        self.not_all(vec![Combination { with: body.to_vec(), without: head.to_vec() }], premise);
    }

    /// No element has two of these features.
    pub fn disjoint(&mut self, features: &[Feature], premise: Premise) {
        self.disjoint
            .push(Constraint { on: sorted(features.iter().copied()), premises: premise.into_iter().collect() });
    }

    /// At least one of these combinations has no element.
    pub fn not_all(&mut self, mut combinations: Vec<Combination>, premise: Premise) {
        let premises = premise.into_iter().collect();
        match combinations.len() {
            1 => self.empty.push(Constraint { on: combinations.remove(0), premises }),
            _ => self.no_goods.push(Constraint { on: combinations, premises }),
        }
    }

    /// Finds sizes for the partitions, or proves that there are none.
    pub fn solve(&self, budget: &Budget) -> Result<Outcome, Stopped> {
        let mut conflict = match self.solve_up_to_symmetry(budget)? {
            Outcome::Infeasible(conflict) if (2..=MAX_MINIMISED).contains(&conflict.len()) => conflict,
            outcome => return Ok(outcome),
        };
        let core = self.restricted_to(&conflict);
        // Late premises go first, so that a search that depends on them jumps back as far as it can.
        for premise in conflict.clone().into_iter().rev() {
            let others: Vec<_> = conflict.iter().copied().filter(|&other| other != premise).collect();
            if others.len() < conflict.len()
                && let Outcome::Infeasible(smaller) = core.restricted_to(&others).solve_up_to_symmetry(budget)?
            {
                conflict = smaller;
            }
        }
        Ok(Outcome::Infeasible(conflict))
    }

    /// The most elements that can have all of `inside` and none of the lists in `outside`, whatever the bounds are.
    /// `None` if there is no limit, since they need not be individuals.
    pub fn room(&self, inside: &[Feature], outside: &[&[Feature]], budget: &Budget) -> Result<Option<u64>, Stopped> {
        let mut region = Self { lower: Vec::new(), upper: Vec::new(), no_goods: Vec::new(), ..self.clone() };
        outside.iter().for_each(|features| region.implies(features, &[], None));
        let unlimited = self.individuals.len() as u64 + 1;
        let (mut fits, mut fails) = (0, unlimited + 1);
        while fits + 1 < fails {
            let n = (fits + fails) / 2;
            region.lower.clear();
            region.at_least(n, inside, None);
            if let Outcome::Solved(_) = region.solve_up_to_symmetry(budget)? { fits = n } else { fails = n }
        }
        Ok((fits < unlimited).then_some(fits))
    }

    fn restricted_to(&self, premises: &[usize]) -> Self {
        let holds = |needed: &Premises| needed.iter().all(|premise| premises.binary_search(premise).is_ok());
        Self {
            features: self.features,
            individuals: self.individuals.clone(),
            lower: self.lower.iter().filter(|it| holds(&it.premises)).cloned().collect(),
            upper: self.upper.iter().filter(|it| holds(&it.premises)).cloned().collect(),
            empty: self.empty.iter().filter(|it| holds(&it.premises)).cloned().collect(),
            disjoint: self.disjoint.iter().filter(|it| holds(&it.premises)).cloned().collect(),
            no_goods: self.no_goods.iter().filter(|it| holds(&it.premises)).cloned().collect(),
        }
    }
}
