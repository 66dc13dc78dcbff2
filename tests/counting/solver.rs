//! The integer solver on its own.

use alcove::budget::Budget;
use alcove::counting::{Combination, Feature, Outcome, Partition, System};
use fastrand::Rng;

use crate::support::seeds;

/// A constraint over features given as bits.
#[derive(Clone, Debug)]
enum Constraint {
    AtLeast(u64, u32),
    AtMost(u64, u32),
    NotAll(Vec<(u32, u32)>),
    Disjoint(u32),
}
use Constraint::*;

/// The first `individuals` features are individuals.
#[derive(Clone, Debug)]
struct Problem {
    features: u32,
    individuals: u32,
    constraints: Vec<Constraint>,
}

fn features(bits: u32) -> Vec<Feature> {
    (0..32).filter(|bit| bits >> bit & 1 == 1).map(Feature).collect()
}

impl Problem {
    fn solve(&self) -> Outcome {
        let mut system = System::default();
        for feature in 0..self.features {
            _ = if feature < self.individuals { system.individual() } else { system.feature() };
        }
        for (premise, constraint) in self.constraints.iter().enumerate() {
            let combination =
                |&(with, without): &(u32, u32)| Combination { with: features(with), without: features(without) };
            match constraint {
                AtLeast(n, bits) => system.at_least(*n, &features(*bits), Some(premise)),
                AtMost(n, bits) => system.at_most(*n, &features(*bits), Some(premise)),
                NotAll(all) => system.not_all(all.iter().map(combination).collect(), Some(premise)),
                Disjoint(bits) => system.disjoint(&features(*bits), Some(premise)),
            }
        }
        system.solve(&Budget::default()).unwrap()
    }

    /// Whether everything but the lower bounds holds, and the first lower bound that does not.
    fn judge(&self, sizes: &[(u32, u64)]) -> (bool, Option<u32>) {
        let count = |with: u32, without: u32| {
            sizes.iter().filter(|it| it.0 & (with | without) == with && with & without == 0).map(|it| it.1).sum::<u64>()
        };
        let holds = self.constraints.iter().all(|constraint| match constraint {
            AtLeast(..) => true,
            AtMost(n, bits) => count(*bits, 0) <= *n,
            NotAll(all) => all.iter().any(|&(with, without)| count(with, without) == 0),
            Disjoint(bits) => sizes.iter().all(|it| (it.0 & bits).count_ones() <= 1),
        });
        let lacking = self.constraints.iter().find_map(|constraint| match *constraint {
            AtLeast(n, bits) if count(bits, 0) < n => Some(bits),
            _ => None,
        });
        (holds && (0..self.individuals).all(|individual| count(1 << individual, 0) <= 1), lacking)
    }

    fn brute_force(&self, sizes: &mut Vec<(u32, u64)>, seen: &mut std::collections::HashSet<Vec<(u32, u64)>>) -> bool {
        let mut key = sizes.clone();
        key.sort_unstable();
        match self.judge(sizes) {
            (true, None) => true,
            (true, Some(bits)) if seen.insert(key) => {
                (0..1 << self.features).filter(|it| it & bits == bits).any(|element| {
                    sizes.push((element, 1));
                    let solved = self.brute_force(sizes, seen);
                    sizes.pop();
                    solved
                })
            }
            _ => false,
        }
    }

    fn is_solved_by(&self, partitions: &[Partition]) -> bool {
        let bits = |partition: &Partition| partition.features.iter().map(|feature| 1 << feature.0).sum();
        self.judge(&partitions.iter().map(|it| (bits(it), it.size)).collect::<Vec<_>>()) == (true, None)
    }

    fn only(&self, premises: impl Iterator<Item = usize>) -> Self {
        Self { constraints: premises.map(|at| self.constraints[at].clone()).collect(), ..*self }
    }

    fn random(rng: &mut Rng) -> Self {
        let (features, individuals) = (5, [0, 0, 2, 3][rng.usize(..4)]);
        let all = (1 << individuals) - 1;
        let some = |rng: &mut Rng, n| (0..rng.usize(n)).fold(0, |bits, _| bits | 1 << rng.u32(individuals..features));
        let mut constraints = Vec::new();
        for _ in 0..rng.usize(3..10) {
            let one = if rng.u8(..8) == 0 { 1 << rng.u32(..features) } else { 0 };
            let (bits, head) = (some(rng, 1..3) | one, some(rng, 0..3));
            match rng.u8(..if individuals > 0 { 13 } else { 9 }) {
                0..=2 => constraints.push(AtLeast(rng.u64(1..3), bits)),
                3..=5 => constraints.push(AtMost(rng.u64(1..4), some(rng, 0..3) | one)),
                6 => constraints.push(NotAll(vec![(bits, head)])),
                7 => constraints.push(NotAll(vec![(bits, some(rng, 0..2)), (head, some(rng, 0..2))])),
                8 => constraints.push(Disjoint(bits | head)),
                9 => constraints.push(NotAll(vec![(bits, all | some(rng, 0..2))])),
                10 => constraints.push(Disjoint(all)),
                11 => constraints.extend((0..individuals).map(|one| AtLeast(1, 1 << one))),
                _ => constraints.extend((0..individuals).map(|one| NotAll(vec![(1 << one | head, bits & !head)]))),
            }
        }
        Self { features, individuals, constraints }
    }
}

#[test]
fn solutions_hold_and_conflicts_are_real_and_minimal() {
    let mut conflicts = 0;
    for seed in seeds(1500) {
        let problem = Problem::random(&mut Rng::with_seed(seed));
        match problem.solve() {
            Outcome::Solved(partitions) => {
                assert!(problem.is_solved_by(&partitions), "{seed}: {problem:?} {partitions:?}")
            }
            Outcome::Infeasible(conflict) => {
                conflicts += 1;
                let core = problem.only(conflict.iter().copied());
                assert!(!core.brute_force(&mut Vec::new(), &mut Default::default()), "{seed}: {core:?}");
                for &left_out in &conflict {
                    let rest = problem.only(conflict.iter().copied().filter(|&at| at != left_out));
                    assert!(matches!(rest.solve(), Outcome::Solved(it) if rest.is_solved_by(&it)), "{seed}: {rest:?}");
                }
            }
        }
    }
    assert!(conflicts > 0);
}

/// Thirty features with exact counts that were read off a hidden solution with large numbers.
#[test]
fn thirty_features_are_solved_without_listing_their_partitions() {
    for seed in seeds(1) {
        let mut rng = Rng::with_seed(seed);
        let hidden: Vec<_> = (0..12).map(|_| (rng.u32(..1 << 30), rng.u64(1..1_000_000))).collect();
        let count = |bits: u32| hidden.iter().filter(|it| it.0 & bits == bits).map(|it| it.1).sum::<u64>();
        let mut constraints = vec![AtMost(count(0), 0)];
        for feature in 0..30 {
            let (own, pair) = (1 << feature, 1 << feature | 1 << rng.u32(..30));
            constraints.extend([AtLeast(count(own), own), AtMost(count(own), own)]);
            constraints.extend((feature % 3 == 0).then(|| AtMost(count(pair), pair)));
        }
        let problem = Problem { features: 30, individuals: 0, constraints };
        assert!(matches!(problem.solve(), Outcome::Solved(it) if problem.is_solved_by(&it)), "{seed}");
    }
}

#[test]
fn a_solution_in_halves_is_none() {
    // Every element has exactly two of three features, and each feature has n elements: 3n must be even.
    let triangle = |n| {
        let mut constraints = vec![AtMost(0, 0b111)];
        for one in [1, 2, 4] {
            constraints.extend([AtLeast(n, one), AtMost(n, one), NotAll(vec![(one, 0b111 & !one)])]);
        }
        Problem { features: 3, individuals: 0, constraints }.solve()
    };
    assert!(matches!(triangle(1_000_000_001), Outcome::Infeasible(_)));
    assert!(matches!(triangle(1_000_000_000), Outcome::Solved(it) if it.len() == 3));
}

#[test]
fn a_thousand_seats_hold_a_thousand_guests_and_no_more() {
    let party = |guests| {
        let mut system = System::default();
        let guest = system.feature();
        let seats: Vec<_> = (0..1000).map(|_| system.individual()).collect();
        system.implies(&[guest], &seats, Some(0));
        system.at_least(guests, &[guest], Some(1));
        system.solve(&Budget::default()).unwrap()
    };
    assert_eq!(party(1001), Outcome::Infeasible(vec![0, 1]));
    assert!(matches!(party(1000), Outcome::Solved(it) if it.len() == 1000));
}
