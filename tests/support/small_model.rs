//! Searches all interpretations of a few elements for a model of a SROIQ ontology.
//!
//! Facts are fixed one at a time. An axiom that is false however the rest turns out ends the branch.

use alcove::ontology::{Axiom, Class, ClassExpression as Is, Concept, Individual, ObjectProperty, Ontology, Role};

/// Branches to try for one size before giving up.
const EFFORT: u32 = 20_000;

/// Whether a model of at most `most` elements was found in which `goal` has an instance. Panics on data.
pub fn has_small_model(ontology: &Ontology, goal: Concept, most: usize) -> bool {
    let individuals = ontology.terms.individuals().len() as u32;
    (1..=most).any(|size| {
        let mut effort = EFFORT;
        (0..size.pow(individuals)).any(|naming| Search::new(ontology, goal, size, naming).extend(0, &mut effort))
    })
}

/// A set of elements that is not fully known: it holds those in `sure` and none outside `maybe`.
#[derive(Clone, Copy)]
struct Set {
    sure: u8,
    maybe: u8,
}

const fn exactly(members: u8) -> Set {
    Set { sure: members, maybe: members }
}

impl Set {
    fn and(self, other: Self) -> Self {
        Self { sure: self.sure & other.sure, maybe: self.maybe & other.maybe }
    }

    fn or(self, other: Self) -> Self {
        Self { sure: self.sure | other.sure, maybe: self.maybe | other.maybe }
    }

    fn may_lie_in(self, other: Self) -> bool {
        self.sure & !other.maybe == 0
    }
}

struct Search<'a> {
    ontology: &'a Ontology,
    goal: Concept,
    size: usize,
    naming: usize,
    /// The extension of each class, then each element's successors by each property.
    sets: Vec<Set>,
    unknown: Vec<(usize, u8)>,
}

impl<'a> Search<'a> {
    fn new(ontology: &'a Ontology, goal: Concept, size: usize, naming: usize) -> Self {
        let all = (1 << size) - 1;
        let start = |index| [exactly(all), exactly(0)].get(index).copied().unwrap_or(Set { sure: 0, maybe: all });
        let classes = ontology.terms.classes().map(|class| start(class.index()));
        let roles = ontology.terms.object_properties().flat_map(|property| vec![start(property.index()); size]);
        let sets: Vec<Set> = classes.chain(roles).collect();
        let open: Vec<usize> = (0..sets.len()).filter(|&set| sets[set].sure != sets[set].maybe).collect();
        let unknown = open.iter().flat_map(|&set| (0..size).map(move |element| (set, 1 << element))).collect();
        Self { ontology, goal, size, naming, sets, unknown }
    }

    fn extend(&mut self, fixed: usize, effort: &mut u32) -> bool {
        *effort = effort.saturating_sub(1);
        let possible =
            || self.extension(self.goal).maybe & 1 == 1 && self.ontology.axioms().all(|it| self.may_hold(it.1));
        if *effort == 0 || !possible() {
            return false;
        }
        let Some(&(set, bit)) = self.unknown.get(fixed) else { return true };
        let before = self.sets[set];
        let found = [before.and(exactly(!bit)), before.or(exactly(bit))].into_iter().any(|choice| {
            self.sets[set] = choice;
            self.extend(fixed + 1, effort)
        });
        self.sets[set] = before;
        found
    }

    fn element(&self, individual: Individual) -> usize {
        self.naming / self.size.pow(individual.0) % self.size
    }

    fn not(&self, set: Set) -> Set {
        Set { sure: !set.maybe, maybe: !set.sure }.and(self.class(Class::THING))
    }

    fn class(&self, class: Class) -> Set {
        self.sets[class.index()]
    }

    fn row(&self, property: ObjectProperty, x: usize) -> Set {
        self.sets[self.ontology.terms.classes().len() + property.index() * self.size + x]
    }

    /// The elements `x` for which `within(x)` has at least `n` members.
    fn having(&self, n: u32, within: impl Fn(usize) -> Set) -> Set {
        (0..self.size).fold(exactly(0), |found, x| {
            let bit = |members: u8| u8::from(members.count_ones() >= n) << x;
            let set = within(x);
            found.or(Set { sure: bit(set.sure), maybe: bit(set.maybe) })
        })
    }

    fn successors(&self, role: Role, x: usize) -> Set {
        if role.is_inverse() {
            return self.having(1, |y| self.row(role.property(), y).and(exactly(1 << x)));
        }
        self.row(role.property(), x)
    }

    fn at_least(&self, n: u32, role: Role, filler: Set) -> Set {
        self.having(n, |x| self.successors(role, x).and(filler))
    }

    fn nominal(&self, individual: Individual) -> Set {
        exactly(1 << self.element(individual))
    }

    fn loops(&self, role: Role) -> Set {
        self.having(1, |x| self.successors(role, x).and(exactly(1 << x)))
    }

    fn extension(&self, concept: Concept) -> Set {
        let of = |concept: &Concept| self.extension(*concept);
        match &self.ontology.terms[concept] {
            Is::Class(class) => self.class(*class),
            Is::And(all) => all.iter().map(of).fold(self.class(Class::THING), Set::and),
            Is::Or(any) => any.iter().map(of).fold(exactly(0), Set::or),
            Is::Not(inner) => self.not(of(inner)),
            Is::OneOf(members) => members.iter().map(|&it| self.nominal(it)).fold(exactly(0), Set::or),
            Is::Exists(role, filler) => self.at_least(1, *role, of(filler)),
            Is::Forall(role, filler) => self.not(self.at_least(1, *role, self.not(of(filler)))),
            Is::HasValue(role, value) => self.at_least(1, *role, self.nominal(*value)),
            Is::HasSelf(role) => self.loops(*role),
            Is::AtLeast(n, role, filler) => self.at_least(*n, *role, of(filler)),
            Is::AtMost(n, role, filler) => self.not(self.at_least(n + 1, *role, of(filler))),
            Is::Exactly(n, role, filler) => {
                self.at_least(*n, *role, of(filler)).and(self.not(self.at_least(n + 1, *role, of(filler))))
            }
            other => panic!("{other:?} is outside SROIQ"),
        }
    }

    fn may_imply(&self, chain: &[Role], sup: Role) -> bool {
        (0..self.size).all(|x| {
            let reached = chain.iter().fold(exactly(1 << x), |from, role| self.at_least(1, role.inverse(), from));
            reached.may_lie_in(self.successors(sup, x))
        })
    }

    fn may_be_disjoint(&self, r: Role, s: Role) -> bool {
        (0..self.size).all(|x| self.successors(r, x).and(self.successors(s, x)).sure == 0)
    }

    fn may_hold(&self, axiom: &Axiom) -> bool {
        fn pairs<T: Copy>(items: &[T], holds: impl Fn(T, T) -> bool) -> bool {
            (0..items.len()).all(|i| (0..items.len()).all(|j| i == j || holds(items[i], items[j])))
        }
        let of = |concept| self.extension(concept);
        let top = self.class(Class::THING);
        let disjoint = |concepts| pairs(concepts, |c, d| of(c).and(of(d)).sure == 0);
        match *axiom {
            Axiom::SubClassOf(sub, sup) => of(sub).may_lie_in(of(sup)),
            Axiom::EquivalentClasses(ref all) => pairs(all, |c, d| of(c).may_lie_in(of(d))),
            Axiom::DisjointClasses(ref all) => disjoint(all),
            Axiom::DisjointUnion(class, ref all) => {
                let union = all.iter().map(|&it| of(it)).fold(exactly(0), Set::or);
                disjoint(all) && pairs(&[union, self.class(class)], Set::may_lie_in)
            }
            Axiom::SubObjectPropertyOf(sub, sup) => self.may_imply(&[sub], sup),
            Axiom::SubPropertyChainOf(ref chain, sup) => self.may_imply(chain, sup),
            Axiom::EquivalentObjectProperties(ref all) => pairs(all, |r, s| self.may_imply(&[r], s)),
            Axiom::DisjointObjectProperties(ref all) => pairs(all, |r, s| self.may_be_disjoint(r, s)),
            Axiom::InverseObjectProperties(r, s) => pairs(&[r, s.inverse()], |r, s| self.may_imply(&[r], s)),
            Axiom::ObjectPropertyDomain(role, domain) => self.at_least(1, role, top).may_lie_in(of(domain)),
            Axiom::ObjectPropertyRange(role, range) => self.at_least(1, role.inverse(), top).may_lie_in(of(range)),
            Axiom::FunctionalObjectProperty(role) => self.at_least(2, role, top).sure == 0,
            Axiom::InverseFunctionalObjectProperty(role) => self.at_least(2, role.inverse(), top).sure == 0,
            Axiom::ReflexiveObjectProperty(role) => top.may_lie_in(self.loops(role)),
            Axiom::IrreflexiveObjectProperty(role) => self.loops(role).sure == 0,
            Axiom::SymmetricObjectProperty(role) => self.may_imply(&[role], role.inverse()),
            Axiom::AsymmetricObjectProperty(role) => self.may_be_disjoint(role, role.inverse()),
            Axiom::TransitiveObjectProperty(role) => self.may_imply(&[role, role], role),
            Axiom::SameIndividual(ref all) => pairs(all, |a, b| self.element(a) == self.element(b)),
            Axiom::DifferentIndividuals(ref all) => pairs(all, |a, b| self.element(a) != self.element(b)),
            Axiom::ClassAssertion(concept, a) => self.nominal(a).may_lie_in(of(concept)),
            Axiom::ObjectPropertyAssertion(role, a, b) => {
                self.nominal(b).may_lie_in(self.successors(role, self.element(a)))
            }
            Axiom::NegativeObjectPropertyAssertion(role, a, b) => {
                self.nominal(b).and(self.successors(role, self.element(a))).sure == 0
            }
            ref other => panic!("{other:?} is outside SROIQ"),
        }
    }
}
