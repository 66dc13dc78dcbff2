//! The data clauses in the terms of the datatype checker.

use rustc_hash::FxHashMap;

use super::{Clause, Feature, Name, NormalForm, Origin, Values};
use crate::datatype::{DataRestriction, Datatypes, SetId};
use crate::ontology::{Axiom, AxiomId, DataProperty, Ontology};

#[derive(Clone)]
pub(super) struct Data {
    datatypes: Datatypes,
    sets: FxHashMap<Values, SetId>,
}

impl std::fmt::Debug for Data {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Data").finish_non_exhaustive()
    }
}

fn data_part(clause: Clause) -> Option<(DataProperty, Values)> {
    match clause {
        Clause::DataAtLeast(_, _, property, values)
        | Clause::DataAtMost(_, _, property, values)
        | Clause::IfData(property, values, _) => Some((property, values)),
        _ => None,
    }
}

impl NormalForm {
    /// The datatype checker, if there is a data clause.
    pub fn datatypes(&self) -> Option<&Datatypes> {
        self.data.as_ref().map(|data| &data.datatypes)
    }

    /// The data restriction in a clause.
    pub fn data_restriction(&self, clause: Clause) -> Option<DataRestriction> {
        let (property, values) = data_part(clause)?;
        let set = *self.data.as_ref()?.sets.get(&values)?;
        Some(match clause {
            Clause::DataAtLeast(_, n, ..) => DataRestriction::AtLeast(n, property, set),
            Clause::DataAtMost(_, n, ..) => DataRestriction::AtMost(n, property, set),
            _ => DataRestriction::exists(property, set),
        })
    }

    pub(super) fn read_data(&mut self, ontology: &Ontology, axioms: &[AxiomId]) {
        // The top data property gives every element every value, which no clause says.
        let constrains_top = |&&id: &&AxiomId| match &ontology[id] {
            Axiom::SubDataPropertyOf(sub, _) => *sub == DataProperty::TOP,
            Axiom::EquivalentDataProperties(all) | Axiom::DisjointDataProperties(all) => {
                all.contains(&DataProperty::TOP)
            }
            _ => false,
        };
        let is_on_top = |clause: &Clause| data_part(*clause).is_some_and(|it| it.0 == DataProperty::TOP);
        let restricts_top = self.clauses.iter().position(is_on_top).map(|position| self.origins[position].axiom);
        if let Some(axiom) = restricts_top.or(axioms.iter().find(constrains_top).copied()) {
            self.add(Clause::Beyond(Name::TOP, Feature::UniversalRole), Origin { axiom, defines: None });
        }
        let terms = &ontology.terms;
        for (_, values) in self.clauses.iter().filter_map(|&clause| data_part(clause)) {
            let Data { datatypes, sets } = self.data.get_or_insert_with(|| Data {
                datatypes: Datatypes::new(terms, axioms.iter().map(|&id| &ontology[id])),
                sets: FxHashMap::default(),
            });
            sets.entry(values).or_insert_with(|| match values {
                Values::In(range) => datatypes.range(terms, range),
                Values::NotIn(range) => datatypes.range(terms, range).complement(),
                Values::Only(literal) => datatypes.literal(terms, literal),
            });
        }
    }
}
