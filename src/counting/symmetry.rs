//! Individuals that no constraint tells apart are counted as one feature, so a thousand seats cost as much as one.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::system::{Bound, Combination, Constraint, Feature, Features, Outcome, Partition, Premises, System, sorted};
use crate::budget::{Budget, Stopped};

/// One thing that the system says of an individual.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Mention {
    /// It is among the elements.
    Required,
    /// It is in the head of this clause.
    Head(usize),
    /// It is in the body of a clause, whose rest is this.
    Body(Features, Features),
    Disjoint(usize),
    /// Anything else, which sets it apart from all others.
    Unique(Feature),
}

/// Interchangeable individuals. The first stands for "one of them".
struct Orbit {
    members: Vec<Feature>,
    /// Why all are among the elements, if they are.
    required: Option<Premises>,
    /// Why no two are the same element, if they cannot be.
    apart: Option<Premises>,
}

impl System {
    pub(super) fn solve_up_to_symmetry(&self, budget: &Budget) -> Result<Outcome, Stopped> {
        if self.individuals.is_empty() {
            return self.solve_in_groups(budget);
        }
        let orbits = self.orbits();
        // Individuals are taken to be different if they can be, since that is the guess least likely to clash.
        let mut outcome = self.quotient(&orbits, true).solve_in_groups(budget)?;
        let may_merge = |orbit: &Orbit| orbit.required.is_some() && orbit.apart.is_none() && orbit.members.len() > 1;
        if matches!(outcome, Outcome::Infeasible(_)) && orbits.iter().any(may_merge) {
            outcome = self.quotient(&orbits, false).solve_in_groups(budget)?;
        }
        Ok(match outcome {
            Outcome::Solved(partitions) => Outcome::Solved(seat(partitions, &orbits)),
            infeasible => infeasible,
        })
    }

    fn orbits(&self) -> Vec<Orbit> {
        let mut mentions: Vec<Option<Vec<Mention>>> = vec![None; self.features as usize];
        self.individuals.iter().for_each(|individual| mentions[individual.index()] = Some(Vec::new()));
        let mut note = |feature: Feature, mention: &dyn Fn() -> Mention| {
            mentions[feature.index()].iter_mut().for_each(|list| list.push(mention()));
        };
        let mut required = vec![Premises::new(); self.features as usize];
        for bound in &self.lower {
            if let (1, &[only]) = (bound.n, &bound.features[..]) {
                note(only, &|| Mention::Required);
                required[only.index()].clone_from(&bound.premises);
            } else {
                bound.features.iter().for_each(|&feature| note(feature, &|| Mention::Unique(feature)));
            }
        }
        let in_no_goods = self.no_goods.iter().flat_map(|it| &it.on).flat_map(|it| it.with.iter().chain(&it.without));
        for &feature in self.upper.iter().flat_map(|bound| &bound.features).chain(in_no_goods) {
            note(feature, &|| Mention::Unique(feature));
        }
        for (at, Constraint { on: clause, .. }) in self.empty.iter().enumerate() {
            clause.without.iter().for_each(|&feature| note(feature, &|| Mention::Head(at)));
            for &feature in &clause.with {
                let rest = || sorted(clause.with.iter().copied().filter(|&other| other != feature));
                note(feature, &|| Mention::Body(rest(), sorted(clause.without.iter().copied())));
            }
        }
        for (at, set) in self.disjoint.iter().enumerate() {
            set.on.iter().for_each(|&feature| note(feature, &|| Mention::Disjoint(at)));
        }

        let mut alike = IndexMap::<_, Vec<Feature>, FxBuildHasher>::default();
        for &individual in &self.individuals {
            let mut list = mentions[individual.index()].take().unwrap_or_default();
            list.sort_unstable();
            list.dedup();
            alike.entry(list).or_default().push(individual);
        }
        let orbit = |(mentions, members): (Vec<Mention>, Vec<Feature>)| Orbit {
            required: mentions
                .contains(&Mention::Required)
                .then(|| members.iter().flat_map(|member| required[member.index()].clone()).collect()),
            apart: mentions.iter().find_map(|mention| match mention {
                Mention::Disjoint(at) => Some(self.disjoint[*at].premises.clone()),
                _ => None,
            }),
            members,
        };
        alike.into_iter().map(orbit).collect()
    }

    /// The system with one feature for each orbit.
    fn quotient(&self, orbits: &[Orbit], keep_apart: bool) -> Self {
        let mut first: Vec<_> = (0..self.features).map(Feature).collect();
        for orbit in orbits {
            orbit.members.iter().for_each(|member| first[member.index()] = orbit.members[0]);
        }
        let is_first = |feature: &Feature| first[feature.index()] == *feature;
        let mut quotient = Self { features: self.features, upper: self.upper.clone(), ..Self::default() };
        quotient.no_goods.clone_from(&self.no_goods);
        quotient.lower.extend(self.lower.iter().filter(|bound| bound.features.iter().all(is_first)).cloned());
        for set in &self.disjoint {
            let on = set.on.iter().copied().filter(is_first).collect();
            quotient.disjoint.push(Constraint { on, premises: set.premises.clone() });
        }
        // Twin clauses become one, which rests on the premises of them all.
        let mut clauses = IndexMap::<_, Premises, FxBuildHasher>::default();
        for clause in &self.empty {
            let body = sorted(clause.on.with.iter().map(|feature| first[feature.index()]));
            let head: Vec<_> = clause.on.without.iter().copied().filter(is_first).collect();
            clauses.entry((body, head)).or_default().extend_from_slice(&clause.premises);
        }
        for ((body, without), premises) in clauses {
            quotient.empty.push(Constraint { on: Combination { with: body.to_vec(), without }, premises });
        }
        for orbit in orbits {
            let (n, features) = (orbit.members.len() as u64, sorted([orbit.members[0]]));
            if let Some(required) = orbit.required.as_ref().filter(|_| n > 1 && (keep_apart || orbit.apart.is_some())) {
                let premises = required.iter().chain(orbit.apart.iter().flatten()).copied().collect();
                quotient.lower.push(Bound { n, features: features.clone(), premises });
            }
            quotient.upper.push(Bound { n, features, premises: Premises::new() });
        }
        quotient
    }
}

/// Gives each element that is "one of an orbit" a member of its own. Required members that are left over join the last.
fn seat(partitions: Vec<Partition>, orbits: &[Orbit]) -> Vec<Partition> {
    let orbit_of: rustc_hash::FxHashMap<_, _> = orbits.iter().enumerate().map(|(at, it)| (it.members[0], at)).collect();
    let mut seated = vec![(0, 0); orbits.len()];
    let mut result = Vec::new();
    for partition in partitions {
        if !partition.features.iter().any(|feature| orbit_of.contains_key(feature)) {
            result.push(partition);
            continue;
        }
        for _ in 0..partition.size {
            let mut member = |feature: &Feature| {
                let Some(&orbit) = orbit_of.get(feature) else { return *feature };
                seated[orbit] = (seated[orbit].0 + 1, result.len());
                orbits[orbit].members[seated[orbit].0 - 1]
            };
            let features = partition.features.iter().map(&mut member).collect();
            result.push(Partition { features, size: 1 });
        }
    }
    for (orbit, (count, last)) in orbits.iter().zip(seated).filter(|(orbit, _)| orbit.required.is_some()) {
        result[last].features.extend(&orbit.members[count..]);
    }
    result.iter_mut().for_each(|partition| partition.features.sort_unstable());
    result
}
