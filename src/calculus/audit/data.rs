//! Data restrictions: the datatype checker tells whether those of an element can hold, and which tests they pass.

use rustc_hash::FxHashMap;

use super::{Audit, Change};
use crate::budget::Stopped;
use crate::calculus::horn::{ContextId, Kinds, State};
use crate::datatype::{DataRestriction, Datatypes};
use crate::normalize::{Clause, ClauseId, Feature, Name};
use crate::ontology::DataProperty;

/// What a set of data restrictions comes to.
#[derive(Clone, Default)]
struct Verdict {
    /// The names that follow.
    certain: Vec<Name>,
    /// The tests that must be taken as passed, for values to exist that fail all the others.
    doubtful: Vec<(Name, ClauseId)>,
}

/// Many elements have the same restrictions.
#[derive(Default)]
pub(super) struct Verdicts(FxHashMap<Vec<ClauseId>, Verdict>);

impl Audit<'_> {
    pub(super) fn inspect_data(&mut self, context: ContextId, state: &State) -> Result<(), Stopped> {
        let (rules, normal) = (self.rules, self.rules.normal);
        let Some(datatypes) = normal.datatypes() else { return Ok(()) };
        let (mut clauses, mut properties) = (Vec::new(), Vec::new());
        let audited = |kinds: Kinds| {
            let names = state.names.iter().filter(move |&&name| rules.kinds(name).has(kinds));
            names.flat_map(|name| rules.audited.get(name.0)).map(|&id| (id, normal[id]))
        };
        for (id, clause) in audited(Kinds::DATA) {
            if let Clause::DataAtLeast(_, _, property, _) = clause {
                clauses.push(id);
                properties.extend(datatypes.super_properties(property));
            }
        }
        properties.sort_unstable();
        properties.dedup();
        // A bound on a property without values holds anyway.
        let matters =
            |clause| matches!(clause, Clause::DataAtMost(_, _, it, _) if properties.binary_search(&it).is_ok());
        clauses.extend(audited(Kinds::DATA_BOUND).filter(|&(_, clause)| matters(clause)).map(|(id, _)| id));
        clauses.sort_unstable();
        let verdict = match self.data.0.get(&clauses) {
            Some(verdict) => verdict.clone(),
            None => {
                let verdict = match self.judge(datatypes, &clauses, &properties) {
                    Err(Stopped::Limit(_)) => {
                        self.doubt(context, Feature::Data, clauses.first().copied(), None);
                        return Ok(());
                    }
                    verdict => verdict?,
                };
                self.data.0.entry(clauses).or_insert(verdict).clone()
            }
        };
        for name in verdict.certain {
            self.changes.extend((!self.members.contains(name.index())).then_some((context, Change::Name(name))));
        }
        for (name, clause) in verdict.doubtful {
            if !self.members.contains(name.index()) {
                self.doubt(context, Feature::Data, Some(clause), Some(Change::Name(name)));
            }
        }
        Ok(())
    }

    /// Restrictions that cannot hold give `⊥`. Those that cannot hold with `¬∃U.D` give `A`, where `∃U.D ⊑ A`.
    fn judge(
        &self,
        datatypes: &Datatypes,
        clauses: &[ClauseId],
        properties: &[DataProperty],
    ) -> Result<Verdict, Stopped> {
        let (normal, mut verdict) = (self.rules.normal, Verdict::default());
        let given: Vec<DataRestriction> =
            clauses.iter().filter_map(|&id| normal.data_restriction(normal[id])).collect();
        if datatypes.check(&given, self.budget)?.is_some() {
            return Ok(Verdict { certain: vec![Name::BOTTOM], ..verdict });
        }
        let mut failed = Vec::new();
        for &(name, clause) in properties.iter().flat_map(|property| self.rules.if_data.get(property.0)) {
            let Some(test) = normal.data_restriction(normal[clause]) else { continue };
            let is_stated = |restriction: &DataRestriction| match (*restriction, test) {
                (DataRestriction::AtLeast(_, sub, values), DataRestriction::AtLeast(_, sup, wanted)) => {
                    datatypes.is_subset(values, wanted) && datatypes.super_properties(sub).any(|it| it == sup)
                }
                _ => false,
            };
            if given.iter().any(is_stated) {
                verdict.certain.push(name);
            } else {
                failed.push((test.negated(), name, clause));
            }
        }
        while !failed.is_empty() {
            let all: Vec<DataRestriction> = failed.iter().map(|it| it.0).chain(given.iter().copied()).collect();
            let Some(conflict) = datatypes.check(&all, self.budget)? else { break };
            let (test, name, clause) =
                failed.swap_remove(conflict.into_iter().min().unwrap_or(0).min(failed.len() - 1));
            match datatypes.check(&[&given[..], &[test]].concat(), self.budget)? {
                Some(_) => verdict.certain.push(name),
                None => verdict.doubtful.push((name, clause)),
            }
        }
        Ok(verdict)
    }
}
