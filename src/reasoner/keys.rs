//! Entailment of a key with data properties. No axiom can say that two individuals share *some* value, so this is the
//! one question that does not reduce to consistency.

use super::excerpt::Excerpt;
use super::{Gap, Reasoner, Undecided};
use crate::budget::Budget;
use crate::ontology::vocabulary::XSD;
use crate::ontology::{Axiom, Literal, Ontology, Part};

/// One value of each kind, for a property whose range the ontology gives no example of.
const STOCK: [(&str, &str); 10] = [
    ("1", "integer"),
    ("-1", "integer"),
    ("a", "string"),
    ("true", "boolean"),
    ("1", "double"),
    ("1", "float"),
    ("2000-01-01T00:00:00Z", "dateTime"),
    ("urn:a", "anyURI"),
    ("00", "hexBinary"),
    ("AA==", "base64Binary"),
];

impl Reasoner {
    /// `holders` makes two different individuals that agree on the key's roles, and has a model.
    pub(super) fn entails_data_key(
        &self,
        key: &Axiom,
        mut excerpt: Excerpt<'_>,
        holders: &[Axiom],
        budget: &Budget,
    ) -> Result<bool, Undecided> {
        if self.follows_from_stated_key(key, budget) {
            return Ok(true);
        }
        let (Axiom::HasKey(_, _, properties), Axiom::DifferentIndividuals(both)) = (excerpt.import(key), &holders[0])
        else {
            unreachable!("a key is broken by two different individuals")
        };
        let values = likely_values(&mut excerpt.part);
        let mut broken = holders.to_vec();
        'properties: for property in properties {
            for &value in &values {
                let shared = both.iter().map(|&holder| Axiom::DataPropertyAssertion(property, holder, value));
                let extended: Vec<Axiom> = broken.iter().cloned().chain(shared).collect();
                if !excerpt.refutes(extended.clone(), budget)? {
                    broken = extended;
                    continue 'properties;
                }
            }
            return Err(Undecided(vec![Gap::Question(
                "the key follows from no stated key, yet no value was found that breaks it",
            )]));
        }
        Ok(false)
    }

    /// Whether a stated key asks for no more than this one does.
    fn follows_from_stated_key(&self, key: &Axiom, budget: &Budget) -> bool {
        let Axiom::HasKey(concept, roles, properties) = key else { return false };
        let holds = |axiom| self.follows(&axiom, budget) == Ok(true);
        self.axioms.iter().any(|&id| {
            let Axiom::HasKey(wider, its_roles, its_properties) = &self.ontology[id] else { return false };
            its_roles.iter().all(|&sup| roles.iter().any(|&sub| holds(Axiom::SubObjectPropertyOf(sub, sup))))
                && its_properties
                    .iter()
                    .all(|&sup| properties.iter().any(|&sub| holds(Axiom::SubDataPropertyOf(sub, sup))))
                && holds(Axiom::SubClassOf(*concept, *wider))
        })
    }
}

fn likely_values(ontology: &mut Ontology) -> Vec<Literal> {
    let stock = STOCK.map(|(lexical, name)| {
        let iri = ontology.terms.iri(&format!("{XSD}{name}"));
        let datatype = ontology.terms.datatype(iri);
        ontology.terms.typed_literal(lexical, datatype)
    });
    stock.into_iter().chain(literals(ontology, |axiom| !axiom.is_assertion())).collect()
}

/// The literals in some of the axioms, in order.
pub(super) fn literals(ontology: &Ontology, is_wanted: impl Fn(&Axiom) -> bool) -> Vec<Literal> {
    let mut found = Vec::new();
    for (_, axiom) in ontology.axioms().filter(|(_, axiom)| is_wanted(axiom)) {
        ontology.terms.walk(axiom, |part| {
            if let Part::Literal(literal) = part {
                found.push(literal);
            }
        });
    }
    found.sort_unstable();
    found.dedup();
    found
}
