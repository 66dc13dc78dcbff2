//! On any cut of a random ALC TBox, both modes agree with the plain tableau.

use alcove::budget::Budget;
use alcove::ontology::Axiom;
use alcove::split::{Cut, Event, Mode, Question, Side, Split};
use alcove::tableau::{Options, Tableau};

use crate::support::random::{self, Generator, Logic};
use crate::support::seeds;

#[test]
fn both_modes_agree_with_the_plain_tableau() {
    let budget = Budget::default();
    let (mut entailed, mut not_entailed, mut denials) = (0, 0, 0);
    for seed in seeds(300) {
        let logic = if seed % 2 == 0 { Logic::ALC } else { Logic { classes: 8, axioms: 14, depth: 3, ..Logic::ALC } };
        let mut ontology = random::ontology(seed, logic);
        let mut generator = Generator::new(!seed, logic, &mut ontology.terms);
        let (sub, sup) = (generator.concept(2), generator.concept(1));
        let mut random = fastrand::Rng::with_seed(seed);
        let cut = Cut::new(&ontology, |_| Side::BOTH[random.usize(..2)]);
        let mut plain = Tableau::new(&ontology.terms, ontology.axioms(), Options::default());
        let is_satisfiable = plain.is_satisfiable(&ontology.terms, &[sub], &[], &budget).unwrap();
        let follows = !plain.is_satisfiable(&ontology.terms, &[sub], &[sup], &budget).unwrap();
        let axioms = [Axiom::SubClassOf(sub, sup)];
        for (question, expected) in
            [(Question::Satisfiable(sub), is_satisfiable), (Question::Entails(&axioms), follows)]
        {
            for mode in [Mode::Parallel, Mode::Distributed] {
                let mut split = Split::new(&ontology, &cut, question, mode).unwrap();
                let count = |event| denials += usize::from(matches!(event, Event::Denied { .. }));
                let answer = split.decide(count, &budget).unwrap();
                assert_eq!((answer.holds, answer.is_certain), (expected, true), "seed {seed}, {mode:?}, {question:?}");
            }
        }
        *(if follows { &mut entailed } else { &mut not_entailed }) += 1;
    }
    assert!(entailed > 0 && not_entailed > 0 && denials > 0, "the cases are one-sided");
}
