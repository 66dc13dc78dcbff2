//! Data restrictions that compete for values, as a counting problem over the regions that their sets cut out.

use std::collections::BTreeMap;

use super::check::Share;
use super::set::Set;
use super::{Conflict, DataRestriction, Datatypes, SetId};
use crate::budget::{Budget, Stopped};
use crate::counting::{Feature, Outcome, System};
use crate::ontology::DataProperty;

/// Values that lie in the same ones of some sets, and the features that stand for those sets.
struct Region {
    values: Set,
    within: Vec<Feature>,
}

/// Cuts all values into the non-empty regions of the sets' Venn diagram.
fn regions(sets: &[(Feature, &Set)], budget: &Budget) -> Result<Vec<Region>, Stopped> {
    let mut regions = vec![Region { values: Set::ALL, within: Vec::new() }];
    for &(feature, set) in sets {
        budget.check()?;
        let complement = set.complement();
        for at in 0..regions.len() {
            let inside = regions[at].values.and(set);
            if inside.is_empty() {
                continue;
            }
            let outside = regions[at].values.and(&complement);
            if !outside.is_empty() {
                regions.push(Region { values: outside, within: regions[at].within.clone() });
            }
            regions[at].values = inside;
            regions[at].within.push(feature);
        }
    }
    Ok(regions)
}

impl Datatypes {
    /// Meets the at-least restrictions at these positions within all upper bounds. A value's features are the
    /// properties that have it, the sets that hold it, and its region, which has only so many values to give.
    pub(super) fn share_out(
        &self,
        restrictions: &[DataRestriction],
        demands: &[usize],
        budget: &Budget,
    ) -> Result<Result<Vec<Share>, Conflict>, Stopped> {
        let mut system = System::default();
        let mut properties = BTreeMap::<DataProperty, Feature>::new();
        let mut sets = BTreeMap::<SetId, Feature>::new();
        let mut total = 0;
        for &position in demands {
            if let DataRestriction::AtLeast(n, property, set) = restrictions[position] {
                for sup in self.properties.above(property) {
                    properties.entry(sup).or_insert_with(|| system.feature());
                }
                let set = *sets.entry(set).or_insert_with(|| system.feature());
                system.at_least(n.into(), &[properties[&property], set], Some(position));
                total += u64::from(n);
            }
        }
        for (position, restriction) in restrictions.iter().enumerate() {
            if let DataRestriction::AtMost(n, property, set) = *restriction
                && let Some(&property) = properties.get(&property)
            {
                let set = *sets.entry(set).or_insert_with(|| system.feature());
                system.at_most(n.into(), &[property, set], Some(position));
            }
        }
        let mut sets: Vec<_> = sets.into_iter().map(|(set, feature)| (feature, self.set(set))).collect();
        for (&name, &feature) in &properties {
            let property = self.properties.get(name);
            for sup in &property.supers {
                system.implies(&[feature], &[properties[sup]], None);
            }
            for other in property.disjoint.iter().filter_map(|other| properties.get(other)) {
                system.implies(&[feature, *other], &[], None);
            }
            if property.functional {
                system.at_most(1, &[feature], None);
            }
            let range = system.feature();
            system.implies(&[feature], &[range], None);
            sets.push((range, &property.range));
        }

        let regions: Vec<_> = regions(&sets, budget)?.into_iter().map(|region| (system.feature(), region)).collect();
        system.disjoint(&regions.iter().map(|region| region.0).collect::<Vec<_>>(), None);
        let mut parts: BTreeMap<_, _> = sets.iter().map(|set| (set.0, Vec::new())).collect();
        for (feature, region) in &regions {
            for set in &region.within {
                system.implies(&[*feature], &[*set], None);
                parts.entry(*set).or_default().push(*feature);
            }
            let size = region.values.count(total);
            if size < total {
                system.at_most(size, &[*feature], None);
            }
        }
        for (set, parts) in parts {
            system.implies(&[set], &parts, None);
        }

        Ok(match system.solve(budget)? {
            Outcome::Infeasible(conflict) => Err(conflict),
            Outcome::Solved(partitions) => Ok(partitions
                .iter()
                .filter_map(|partition| {
                    let (_, region) = regions.iter().find(|region| partition.has(region.0))?;
                    let properties = properties.iter().filter(|entry| partition.has(*entry.1)).map(|entry| *entry.0);
                    Some(Share { set: region.values.clone(), properties: properties.collect(), count: partition.size })
                })
                .collect()),
        })
    }
}
