//! Type elimination for SHI TBoxes: list every type, then strike out those whose existentials no type can witness.

use alcove::ontology::{Axiom, Class, ClassExpression as Is, Concept, Ontology, Part, Role, Terms};

/// Past this many atoms there are too many types to list.
const MOST_ATOMS: usize = 13;

/// What a type says yes or no to. `Forall(R, C, false)` is `∀R.¬C`.
#[derive(Clone, Copy, PartialEq)]
enum Atom {
    Class(Class),
    Forall(Role, Concept, bool),
}

/// The types that occur in some model.
pub struct TypeElimination<'a> {
    terms: &'a Terms,
    atoms: Vec<Atom>,
    inclusions: Vec<(Role, Role)>,
    transitive: Vec<Role>,
    types: Vec<u32>,
}

impl<'a> TypeElimination<'a> {
    /// `None` if the ontology is too large. Panics on an axiom outside SHI, or on an assertion.
    pub fn new(ontology: &'a Ontology) -> Option<Self> {
        let terms = &ontology.terms;
        let atoms = terms.classes().skip(2).map(Atom::Class).collect();
        let mut this = Self { terms, atoms, inclusions: Vec::new(), transitive: Vec::new(), types: Vec::new() };
        ontology.axioms().for_each(|(_, axiom)| this.read_roles(axiom));
        for (_, axiom) in ontology.axioms() {
            match *axiom {
                Axiom::ObjectPropertyDomain(role, _) => this.add_forall(role, Concept::TOP, false),
                Axiom::ObjectPropertyRange(role, range) => this.add_forall(role, range, true),
                _ => {}
            }
            terms.walk(axiom, |part| {
                let Part::Concept(concept) = part else { return };
                match terms[concept] {
                    Is::Forall(role, filler) => this.add_forall(role, filler, true),
                    Is::Exists(role, filler) => this.add_forall(role, filler, false),
                    _ => {}
                }
            });
        }
        if this.atoms.len() > MOST_ATOMS {
            return None;
        }
        let all = 0..1 << this.atoms.len();
        this.types = all.filter(|&it| ontology.axioms().all(|(_, axiom)| this.obeys(it, axiom))).collect();
        this.eliminate();
        Some(this)
    }

    pub fn is_consistent(&self) -> bool {
        !self.types.is_empty()
    }

    pub fn is_satisfiable(&self, class: Class) -> bool {
        !self.is_below(class, Class::NOTHING)
    }

    /// `sub ⊑ sup`
    pub fn is_below(&self, sub: Class, sup: Class) -> bool {
        let has = |it, class| self.holds(it, self.terms.named(class));
        self.types.iter().all(|&it| !has(it, sub) || has(it, sup))
    }

    fn read_roles(&mut self, axiom: &Axiom) {
        let inclusions = match *axiom {
            Axiom::SubObjectPropertyOf(sub, sup) => vec![(sub, sup)],
            Axiom::SymmetricObjectProperty(role) => vec![(role, role.inverse())],
            Axiom::InverseObjectProperties(r, s) => vec![(r, s.inverse()), (s.inverse(), r)],
            Axiom::TransitiveObjectProperty(role) => return self.transitive.extend([role, role.inverse()]),
            _ => return,
        };
        self.inclusions.extend(inclusions.into_iter().flat_map(|(r, s)| [(r, s), (r.inverse(), s.inverse())]));
    }

    fn is_sub_role(&self, sub: Role, sup: Role) -> bool {
        let mut above = vec![sub];
        while let Some(&(_, next)) = self.inclusions.iter().find(|(r, s)| above.contains(r) && !above.contains(s)) {
            above.push(next);
        }
        above.contains(&sup)
    }

    fn add_forall(&mut self, role: Role, filler: Concept, positive: bool) {
        let below: Vec<Role> = self.transitive.iter().copied().filter(|&sub| self.is_sub_role(sub, role)).collect();
        for atom in below.into_iter().chain([role]).map(|role| Atom::Forall(role, filler, positive)) {
            if !self.atoms.contains(&atom) {
                self.atoms.push(atom);
            }
        }
    }

    fn has(&self, it: u32, atom: Atom) -> bool {
        it >> self.atoms.iter().position(|&known| known == atom).unwrap() & 1 == 1
    }

    fn holds(&self, it: u32, concept: Concept) -> bool {
        match self.terms[concept] {
            Is::Class(Class::THING) => true,
            Is::Class(Class::NOTHING) => false,
            Is::Class(class) => self.has(it, Atom::Class(class)),
            Is::And(ref all) => all.iter().all(|&part| self.holds(it, part)),
            Is::Or(ref any) => any.iter().any(|&part| self.holds(it, part)),
            Is::Not(inner) => !self.holds(it, inner),
            Is::Forall(role, filler) => self.has(it, Atom::Forall(role, filler, true)),
            Is::Exists(role, filler) => !self.has(it, Atom::Forall(role, filler, false)),
            ref other => panic!("{other:?} is outside SHI"),
        }
    }

    fn obeys(&self, it: u32, axiom: &Axiom) -> bool {
        let count = |concepts: &[Concept]| concepts.iter().filter(|&&concept| self.holds(it, concept)).count();
        match *axiom {
            Axiom::SubClassOf(sub, sup) => !self.holds(it, sub) || self.holds(it, sup),
            Axiom::EquivalentClasses(ref all) => [0, all.len()].contains(&count(all)),
            Axiom::DisjointClasses(ref all) => count(all) <= 1,
            Axiom::DisjointUnion(class, ref all) => count(all) == count(&[self.terms.named(class)]),
            Axiom::ObjectPropertyDomain(role, domain) => {
                self.has(it, Atom::Forall(role, Concept::TOP, false)) || self.holds(it, domain)
            }
            Axiom::ObjectPropertyRange(role, range) => self.has(it, Atom::Forall(role, range, true)),
            Axiom::SubObjectPropertyOf(..)
            | Axiom::SymmetricObjectProperty(_)
            | Axiom::InverseObjectProperties(..)
            | Axiom::TransitiveObjectProperty(_) => true,
            ref other => panic!("{other:?} is outside SHI"),
        }
    }

    /// For each type, the atoms that no element may have if an `edge` leads from it to that type.
    fn forbidden(&self, edge: Role) -> Vec<u32> {
        let mut forbidden = vec![0; self.types.len()];
        for (bit, &atom) in self.atoms.iter().enumerate() {
            let Atom::Forall(role, filler, positive) = atom else { continue };
            if !self.is_sub_role(edge, role) {
                continue;
            }
            let between = |&&step: &&Role| self.is_sub_role(edge, step) && self.is_sub_role(step, role);
            let passed_on: Vec<Atom> =
                self.transitive.iter().filter(between).map(|&step| Atom::Forall(step, filler, positive)).collect();
            for (mask, &it) in forbidden.iter_mut().zip(&self.types) {
                if self.holds(it, filler) != positive || passed_on.iter().any(|&atom| !self.has(it, atom)) {
                    *mask |= 1 << bit;
                }
            }
        }
        forbidden
    }

    fn eliminate(&mut self) {
        loop {
            let before = self.types.len();
            for bit in 0..self.atoms.len() {
                let Atom::Forall(role, filler, positive) = self.atoms[bit] else { continue };
                let (forwards, backwards) = (self.forbidden(role), self.forbidden(role.inverse()));
                let ever_backwards = backwards.iter().fold(0, |all, mask| all | mask);
                let witnesses = self.types.iter().zip(forwards).filter(|&(&it, _)| self.holds(it, filler) != positive);
                let mut witnesses: Vec<(u32, u32)> = witnesses.map(|(&it, mask)| (it & ever_backwards, mask)).collect();
                witnesses.sort_unstable();
                witnesses.dedup();
                let mut backwards = backwards.into_iter();
                self.types.retain(|&it| {
                    let back = backwards.next().unwrap();
                    it >> bit & 1 == 1 || witnesses.iter().any(|&(other, forth)| it & forth == 0 && other & back == 0)
                });
            }
            if self.types.len() == before {
                return;
            }
        }
    }
}
