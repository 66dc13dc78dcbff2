//! Whether all data restrictions of one element can hold together.

use rustc_hash::FxHashSet;

use super::set::Set;
use super::{Datatypes, SetId, Value};
use crate::budget::{Budget, Stopped};
use crate::ontology::DataProperty;

/// The most values that are written out for one element.
const MAX_WITNESSES: u64 = 100_000;

/// A bound on how many values in a set an element has for a property.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum DataRestriction {
    /// `≥n U.D`
    AtLeast(u32, DataProperty, SetId),
    /// `≤n U.D`
    AtMost(u32, DataProperty, SetId),
}

impl DataRestriction {
    /// `∃U.D`
    pub const fn exists(property: DataProperty, set: SetId) -> Self {
        Self::AtLeast(1, property, set)
    }

    /// `∀U.D`
    pub const fn forall(property: DataProperty, set: SetId) -> Self {
        Self::AtMost(0, property, set.complement())
    }

    /// The restriction that holds exactly where this one does not.
    pub const fn negated(self) -> Self {
        match self {
            Self::AtLeast(0, property, _) => Self::AtLeast(1, property, SetId::NONE),
            Self::AtLeast(n, property, set) => Self::AtMost(n - 1, property, set),
            Self::AtMost(n, property, set) => Self::AtLeast(n.saturating_add(1), property, set),
        }
    }
}

/// The positions of some restrictions that cannot hold together.
pub type Conflict = Vec<usize>;

/// A number of different values from one set, all of which an element has for some properties.
pub(super) struct Share {
    pub set: Set,
    pub properties: Vec<DataProperty>,
    pub count: u64,
}

/// An at-least restriction, with the values that ranges and universal restrictions leave to it.
struct Demand {
    position: usize,
    n: u32,
    property: DataProperty,
    written: SetId,
    allowed: Set,
}

impl Datatypes {
    /// `None` if one element can meet all the restrictions. Otherwise a few of them that it cannot meet.
    pub fn check(&self, restrictions: &[DataRestriction], budget: &Budget) -> Result<Option<Conflict>, Stopped> {
        Ok(self.plan(restrictions, budget)?.err())
    }

    /// Values with which an element meets all the restrictions, if there are any. They are listed for every property
    /// that has them, universal ones apart. A value in `taken` is used only where its set has too few others.
    pub fn witness(
        &self,
        restrictions: &[DataRestriction],
        taken: &FxHashSet<Value>,
        budget: &Budget,
    ) -> Result<Option<Vec<(DataProperty, Value)>>, Stopped> {
        let Ok(shares) = self.plan(restrictions, budget)? else { return Ok(None) };
        let too_many = Stopped::Limit("an element's data values are too many or too long to write out");
        if shares.iter().map(|share| share.count).sum::<u64>() > MAX_WITNESSES {
            return Err(too_many);
        }
        let mut pairs = Vec::new();
        let mut used = FxHashSet::default();
        for share in shares {
            let count = share.count as usize;
            let mut wanted = count;
            let mut values = loop {
                let values = share.set.sample(wanted);
                let fresh = values.iter().filter(|value| !used.contains(*value) && !taken.contains(*value)).count();
                if fresh >= count || values.len() < wanted {
                    break values;
                }
                budget.check()?;
                wanted *= 2;
            };
            if values.len() < count {
                return Err(too_many);
            }
            values.sort_by_cached_key(|value| (used.contains(value), taken.contains(value)));
            for value in values.into_iter().take(count) {
                let properties = share.properties.iter().flat_map(|&property| self.properties.above(property));
                pairs.extend(properties.map(|property| (property, value.clone())));
                used.insert(value);
            }
        }
        pairs.sort_unstable();
        pairs.dedup();
        Ok(Some(pairs))
    }

    fn plan(&self, restrictions: &[DataRestriction], budget: &Budget) -> Result<Result<Vec<Share>, Conflict>, Stopped> {
        let demands = match self.demands(restrictions) {
            Ok(demands) => demands,
            Err(conflict) => return Ok(Err(conflict)),
        };
        let contested = self.contested(&demands, restrictions);
        let mut shares = Vec::new();
        if contested.contains(&true) {
            let positions = demands.iter().zip(&contested).filter(|pair| *pair.1).map(|pair| pair.0.position);
            match self.share_out(restrictions, &positions.collect::<Vec<_>>(), budget)? {
                Ok(counted) => shares = counted,
                conflict => return Ok(conflict),
            }
        }
        for (demand, _) in demands.into_iter().zip(contested).filter(|pair| !pair.1) {
            shares.push(Share { set: demand.allowed, properties: vec![demand.property], count: demand.n.into() });
        }
        Ok(Ok(shares))
    }

    /// The at-least restrictions, each checked on its own, without those that another one implies.
    fn demands(&self, restrictions: &[DataRestriction]) -> Result<Vec<Demand>, Conflict> {
        if self.properties.contradictory {
            return Err(Vec::new());
        }
        let mut forbidden = Vec::new();
        for (position, restriction) in restrictions.iter().enumerate() {
            let fails = match *restriction {
                DataRestriction::AtLeast(n, property, set) => {
                    self.is_universal(property) && self.count(set, n.into()) < n.into()
                }
                // A count may be too high where unknowns decide, so only one that is certain counts against a bound.
                DataRestriction::AtMost(n, property, set) if self.is_universal(property) => {
                    self.set(set).certain().count(u64::from(n) + 1) > n.into()
                }
                DataRestriction::AtMost(n, property, set) => {
                    forbidden.extend((n == 0).then_some((position, property, set)));
                    false
                }
            };
            if fails {
                return Err(vec![position]);
            }
        }
        let mut demands = Vec::new();
        for (position, restriction) in restrictions.iter().enumerate() {
            let DataRestriction::AtLeast(n @ 1.., property, written) = *restriction else { continue };
            if self.is_universal(property) {
                continue;
            }
            let start = self.set(written).and(&self.properties.get(property).range);
            let without = |sets: &[(usize, DataProperty, SetId)]| {
                sets.iter().fold(start.clone(), |allowed, other| allowed.and(self.set(other.2.complement())))
            };
            let mut relevant = forbidden.clone();
            relevant.retain(|other| self.properties.is_below(property, other.1));
            let allowed = without(&relevant);
            if allowed.count(n.into()) < n.into() {
                for at in (0..relevant.len()).rev() {
                    let other = relevant.remove(at);
                    if without(&relevant).count(n.into()) == n.into() {
                        relevant.insert(at, other);
                    }
                }
                return Err(relevant.iter().map(|other| other.0).chain([position]).collect());
            }
            demands.push(Demand { position, n, property, written, allowed });
        }
        // Comparing all pairs pays for the few restrictions of a class, and not for long lists of assertions.
        for at in (0..demands.len()).rev().filter(|_| restrictions.len() <= 64) {
            let weak = &demands[at];
            let implies = |strong: &Demand| {
                strong.position != weak.position
                    && strong.n >= weak.n
                    && self.properties.is_below(strong.property, weak.property)
                    && strong.allowed.and(self.set(weak.written.complement())).is_empty()
            };
            if demands.iter().any(implies) {
                demands.remove(at);
            }
        }
        Ok(demands)
    }

    /// For each demand, whether it must be counted with others. It need not if every upper bound above it holds with
    /// all demands met apart, and no disjoint property is in use.
    fn contested(&self, demands: &[Demand], restrictions: &[DataRestriction]) -> Vec<bool> {
        let mut load = rustc_hash::FxHashMap::<DataProperty, u64>::default();
        for demand in demands {
            self.properties.above(demand.property).for_each(|sup| *load.entry(sup).or_default() += u64::from(demand.n));
        }
        let mut tight = FxHashSet::default();
        for restriction in restrictions {
            if let DataRestriction::AtMost(n @ 1.., property, _) = *restriction
                && load.get(&property).is_some_and(|&load| load > n.into())
            {
                tight.insert(property);
            }
        }
        let is_tight = |name: DataProperty| {
            let property = self.properties.get(name);
            tight.contains(&name)
                || property.functional && load[&name] > 1
                || property.disjoint.iter().any(|other| load.contains_key(other))
        };
        demands.iter().map(|demand| self.properties.above(demand.property).any(is_tight)).collect()
    }
}
