//! Reads each kind of axiom as inclusions between concepts, or as a statement about roles or individuals.

use super::absorb::Absorber;
use super::hierarchy::Hierarchy;
use super::{Assertion, Concepts, Features, Key, Knowledge, Lit};
use crate::datatype::Datatypes;
use crate::ontology::{Axiom, AxiomId, Concept, ObjectProperty, Terms};
use crate::roles::RoleBox;
use crate::tableau::Options;

impl Knowledge {
    pub fn new(terms: &Terms, axioms: &[(AxiomId, &Axiom)], options: Options) -> Self {
        let roles = RoleBox::new(terms, axioms.iter().copied());
        let mixes_directions =
            |role| roles.told_super_roles(role).iter().any(|(sup, _)| sup.is_inverse() != role.is_inverse());
        let mut knowledge = Self {
            options,
            concepts: Concepts::new(options.simplification),
            datatypes: Datatypes::new(terms, axioms.iter().map(|&(_, axiom)| axiom)),
            features: Features { inverses: roles.roles().any(mixes_directions), ..Features::default() },
            domains: vec![Vec::new(); roles.roles().len()],
            hierarchy: Hierarchy::new(&roles),
            roles,
            assertions: Vec::new(),
            keys: Vec::new(),
            named: Default::default(),
            disjoint_roles: Vec::new(),
            loops: Vec::new(),
            definitions: Vec::new(),
            rules: Vec::new(),
            data_domains: Default::default(),
            defined: Default::default(),
            meanings: Default::default(),
            translated: Default::default(),
            written: Default::default(),
        };
        knowledge.read_keys(terms, axioms);
        let mut absorber = Absorber::new(&mut knowledge);
        let definitions = absorber.choose_definitions(terms, axioms);
        absorber.restrict_range(ObjectProperty::BOTTOM.role(), Lit::BOTTOM);
        let mut assertions = Vec::new();
        for &(id, axiom) in axioms.iter().filter(|(id, _)| !definitions.contains(id)) {
            absorber.axiom = Some(id);
            absorber.read(terms, id, axiom);
            absorber.knowledge.translate_assertion(terms, axiom, Some(id), &mut assertions);
        }
        let mut all = knowledge.mention_all(terms, &assertions);
        all.append(&mut assertions);
        knowledge.prepare_axioms();
        knowledge.prepare_assertions(&all);
        knowledge.assertions = all;
        knowledge
    }

    /// Keys come first, since only with them does it matter which individuals are named.
    fn read_keys(&mut self, terms: &Terms, axioms: &[(AxiomId, &Axiom)]) {
        for &(id, axiom) in axioms {
            if let Axiom::HasKey(concept, roles, properties) = axiom {
                let key = Key { class: Lit::TOP, roles: roles.clone(), properties: properties.clone(), axiom: id };
                self.keys.push(key);
                let class = self.translate(terms, *concept);
                self.keys.last_mut().into_iter().for_each(|key| key.class = class);
            }
        }
    }

    /// Whether the ontology speaks of any individual.
    pub fn has_individuals(&self) -> bool {
        matches!(self.assertions.first(), Some((Assertion::Exists(_), _)))
    }
}

impl Absorber<'_> {
    fn read(&mut self, terms: &Terms, id: AxiomId, axiom: &Axiom) {
        let knowledge = &mut *self.knowledge;
        let mut all = |concepts: &[Concept]| -> Vec<Lit> {
            concepts.iter().map(|&concept| knowledge.translate(terms, concept)).collect()
        };
        match *axiom {
            Axiom::SubClassOf(sub, sup) => {
                let [sub, sup] = [sub, sup].map(|concept| knowledge.translate(terms, concept));
                self.include(sub, sup);
            }
            Axiom::EquivalentClasses(ref concepts) => {
                for pair in all(concepts).windows(2) {
                    self.equate(pair[0], pair[1]);
                }
            }
            Axiom::DisjointClasses(ref concepts) => {
                let lits = all(concepts);
                self.separate(&lits);
            }
            Axiom::DisjointUnion(class, ref concepts) => {
                let lits = all(concepts);
                let whole = knowledge.translate(terms, terms.named(class));
                let union = knowledge.concepts.or(lits.iter().copied());
                self.equate(whole, union);
                self.separate(&lits);
            }
            Axiom::ObjectPropertyDomain(role, domain) => {
                let domain = knowledge.translate(terms, domain);
                if knowledge.options.role_absorption {
                    return self.restrict_range(role.inverse(), domain);
                }
                let has_edge = knowledge.concepts.at_least(1, role, Lit::TOP);
                self.include(has_edge, domain);
            }
            Axiom::ObjectPropertyRange(role, range) => {
                let range = knowledge.translate(terms, range);
                self.everywhere(|concepts| concepts.forall(role, range));
            }
            Axiom::FunctionalObjectProperty(role) => self.everywhere(|it| it.at_most(1, role, Lit::TOP)),
            Axiom::InverseFunctionalObjectProperty(role) => {
                self.everywhere(|concepts| concepts.at_most(1, role.inverse(), Lit::TOP));
            }
            Axiom::ReflexiveObjectProperty(role) => self.everywhere(|concepts| concepts.self_loop(role)),
            Axiom::IrreflexiveObjectProperty(role) => self.everywhere(|concepts| !concepts.self_loop(role)),
            Axiom::AsymmetricObjectProperty(role) => knowledge.disjoint_roles.push((role, role.inverse(), id)),
            Axiom::DisjointObjectProperties(ref roles) => {
                for (position, &first) in roles.iter().enumerate() {
                    knowledge.disjoint_roles.extend(roles[position + 1..].iter().map(|&second| (first, second, id)));
                }
            }
            Axiom::DataPropertyDomain(property, domain) => {
                let domain = knowledge.translate(terms, domain);
                self.restrict_data_domain(property, domain);
            }
            // The role box, the datatypes, the keys and the assertions hold the rest.
            _ => {}
        }
    }

    fn everywhere(&mut self, make: impl FnOnce(&mut Concepts) -> Lit) {
        let lit = make(&mut self.knowledge.concepts);
        self.include(Lit::TOP, lit);
    }

    fn equate(&mut self, first: Lit, second: Lit) {
        self.include(first, second);
        self.include(second, first);
    }

    /// Makes the concepts pairwise disjoint. Many are told apart by the bits of their position, in `n log n` axioms.
    fn separate(&mut self, lits: &[Lit]) {
        let few = if self.knowledge.options.absorption { 8 } else { 100 };
        if lits.len() <= few {
            for (position, &first) in lits.iter().enumerate() {
                lits[position + 1..].iter().for_each(|&second| self.include(first, !second));
            }
            return;
        }
        let bits: Vec<Lit> = (0..=(lits.len() - 1).ilog2()).map(|_| self.knowledge.concepts.fresh()).collect();
        for (position, &lit) in lits.iter().enumerate() {
            let code = bits.iter().enumerate().map(|(bit, &name)| if position >> bit & 1 == 1 { name } else { !name });
            let code = self.knowledge.concepts.and(code);
            self.include(lit, code);
        }
    }
}
