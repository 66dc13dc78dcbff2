//! All data restrictions of one element.

use alcove::budget::Budget;
use alcove::datatype::DataRestriction::{self, AtLeast, AtMost};
use alcove::datatype::{Datatypes, SetId, Value};
use alcove::ontology::vocabulary::XSD;
use alcove::ontology::{Axiom, DataProperty, DataRange, Range, Terms};
use fastrand::Rng;

use crate::support::seeds;

const U: DataProperty = DataProperty(2);
const V: DataProperty = DataProperty(3);

fn datatype(terms: &mut Terms, name: &str) -> Range {
    let iri = terms.iri(&format!("{XSD}{name}"));
    let datatype = terms.datatype(iri);
    terms.range(DataRange::Datatype(datatype))
}

/// A range over three listed integers, which may take in all other values too.
fn random_range(terms: &mut Terms, rng: &mut Rng) -> Range {
    let iri = terms.iri(&format!("{XSD}integer"));
    let integer = terms.datatype(iri);
    let members = (0..3).filter(|_| rng.bool()).map(|n| terms.typed_literal(&n.to_string(), integer)).collect();
    let listed = terms.range(DataRange::OneOf(members));
    if rng.bool() { listed } else { terms.range(DataRange::Not(listed)) }
}

struct Case {
    store: Datatypes,
    axioms: Vec<Axiom>,
    /// The range axioms, as universal restrictions.
    ranges: Vec<DataRestriction>,
}

impl Case {
    fn holds(&self, restrictions: &[DataRestriction], pairs: &[(DataProperty, Value)]) -> bool {
        let values = |property| pairs.iter().filter(move |pair| pair.0 == property).map(|pair| &pair.1);
        let count = |property, set| values(property).filter(|value| self.store.contains(set, value)).count() as u32;
        let shared = |a, b| values(a).filter(|value| values(b).any(|other| other == *value)).count();
        self.axioms.iter().all(|axiom| match axiom {
            Axiom::SubDataPropertyOf(sub, sup) => shared(*sub, *sup) == values(*sub).count(),
            Axiom::DisjointDataProperties(both) => shared(both[0], both[1]) == 0,
            Axiom::FunctionalDataProperty(property) => values(*property).count() <= 1,
            _ => true,
        }) && restrictions.iter().chain(&self.ranges).all(|restriction| match *restriction {
            AtLeast(n, property, set) => count(property, set) >= n,
            AtMost(n, property, set) => count(property, set) <= n,
        })
    }

    /// Tries every way to give `U` and `V` the three listed values and two others.
    fn brute_force(&self, restrictions: &[DataRestriction]) -> bool {
        (0..1 << 10).any(|bits| {
            let chosen = (0..10).filter(|bit| bits >> bit & 1 == 1);
            let pairs: Vec<_> = chosen.map(|bit| ([U, V][bit % 2], Value::Integer((bit / 2).into()))).collect();
            self.holds(restrictions, &pairs)
        })
    }
}

#[test]
fn witnesses_hold_and_conflicts_have_none() {
    for seed in seeds(600) {
        let (mut rng, mut terms) = (Rng::with_seed(seed), Terms::default());
        let sets: Vec<_> = (0..3).map(|_| random_range(&mut terms, &mut rng)).chain([Range::TOP]).collect();
        let mut axioms = vec![
            Axiom::SubDataPropertyOf(U, V),
            Axiom::DisjointDataProperties([U, V].into()),
            Axiom::FunctionalDataProperty(V),
            Axiom::DataPropertyRange(V, sets[0]),
        ];
        axioms.retain(|_| rng.u8(..3) == 0);
        let mut store = Datatypes::new(&terms, &axioms);
        let sets: Vec<_> = sets.iter().map(|&range| store.range(&terms, range)).collect();
        let has_range = matches!(axioms.last(), Some(Axiom::DataPropertyRange(..)));
        let case =
            Case { store, axioms, ranges: Vec::from_iter(has_range.then(|| DataRestriction::forall(V, sets[0]))) };
        let restriction = |_| {
            let restriction = AtMost(rng.u32(..3), [U, V][rng.usize(..2)], sets[rng.usize(..4)]);
            if rng.bool() { restriction } else { restriction.negated() }
        };
        let restrictions: Vec<_> = (0..2 + seed % 4).map(restriction).collect();
        let witness = case.store.witness(&restrictions, &Default::default(), &Budget::default()).unwrap();
        match case.store.check(&restrictions, &Budget::default()).unwrap() {
            None => assert!(case.holds(&restrictions, &witness.unwrap()), "seed {seed}"),
            Some(conflict) => {
                assert!(
                    !case.brute_force(&conflict.iter().map(|&at| restrictions[at]).collect::<Vec<_>>()),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn billions_of_values_are_counted_and_not_listed() {
    let mut terms = Terms::default();
    let (int, negative) = (datatype(&mut terms, "int"), datatype(&mut terms, "negativeInteger"));
    let mut store = Datatypes::new(&terms, &[Axiom::DisjointDataProperties([U, V].into())]);
    let (int, negative) = (store.range(&terms, int), store.range(&terms, negative));
    let check = |n| {
        let restrictions =
            [AtLeast(n, U, int), AtLeast(1 << 30, V, int), AtMost(0, U, negative), AtMost(5, V, negative)];
        store.check(&restrictions, &Budget::default()).unwrap()
    };
    assert_eq!(check((1 << 30) + 5), None);
    assert_eq!(check((1 << 30) + 6), Some(vec![0, 1, 2, 3]));
}

#[test]
fn the_top_property_has_every_value_and_the_bottom_one_none() {
    let mut terms = Terms::default();
    let boolean = datatype(&mut terms, "boolean");
    let mut store = Datatypes::new(&terms, []);
    let set = store.range(&terms, boolean);
    let holds = |restriction| store.check(&[restriction], &Budget::default()).unwrap().is_none();
    assert!(holds(AtLeast(2, DataProperty::TOP, set)) && holds(AtMost(2, DataProperty::TOP, set)));
    assert!(!holds(AtLeast(3, DataProperty::TOP, set)) && !holds(AtMost(1, DataProperty::TOP, set)));
    assert!(!holds(AtLeast(1, DataProperty::BOTTOM, SetId::ALL)));
    let narrowed = Datatypes::new(&terms, &[Axiom::DataPropertyRange(DataProperty::TOP, boolean)]);
    assert_eq!(narrowed.check(&[], &Budget::default()), Ok(Some(Vec::new())));
}

#[test]
fn a_witness_avoids_taken_values_while_it_can() {
    let mut terms = Terms::default();
    let boolean = datatype(&mut terms, "boolean");
    let mut store = Datatypes::new(&terms, []);
    let some = [DataRestriction::exists(U, store.range(&terms, boolean))];
    let mut taken = rustc_hash::FxHashSet::default();
    for expected in [1, 2, 2] {
        let witness = store.witness(&some, &taken, &Budget::default()).unwrap().unwrap();
        taken.extend(witness.into_iter().map(|pair| pair.1));
        assert_eq!(taken.len(), expected);
    }
}
