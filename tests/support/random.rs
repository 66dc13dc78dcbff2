//! Small random ontologies. The same seed and logic give the same ontology.

use alcove::ontology::vocabulary::{TYPED, XSD};
use alcove::ontology::{
    Axiom, Class, ClassExpression as Is, Concept, DataProperty, DataRange, Datatype, EntityKind, Individual, Literal,
    ObjectProperty, Ontology, Range, Role, Terms,
};
use alcove::roles::RoleBox;
use fastrand::Rng;

/// Which constructs occur, and how large the ontology is. Vary one with `Logic { axioms: 12, ..Logic::SHI }`.
#[derive(Clone, Copy, Debug)]
pub struct Logic {
    /// `⊔`, `¬` and `∀`
    pub boolean: bool,
    pub hierarchy: bool,
    pub transitive: bool,
    pub inverse: bool,
    pub functional: bool,
    /// The largest number in a qualified restriction, or 0 for none.
    pub counting: u32,
    pub nominals: bool,
    pub assertions: bool,
    /// Chains, `Self`, reflexivity, disjoint roles and their like.
    pub role_axioms: bool,
    /// The top and bottom properties.
    pub universal: bool,
    /// Data properties and keys.
    pub data: bool,
    pub classes: u32,
    pub roles: u32,
    pub individuals: u32,
    /// At most so many axioms.
    pub axioms: u32,
    pub depth: u32,
}

impl Logic {
    pub const EL: Self = Self {
        boolean: false,
        hierarchy: false,
        transitive: false,
        inverse: false,
        functional: false,
        counting: 0,
        nominals: false,
        assertions: false,
        role_axioms: false,
        universal: false,
        data: false,
        classes: 4,
        roles: 2,
        individuals: 3,
        axioms: 7,
        depth: 2,
    };
    pub const ALC: Self = Self { boolean: true, ..Self::EL };
    pub const SHI: Self = Self { hierarchy: true, transitive: true, inverse: true, ..Self::ALC };
    pub const SHIQ: Self = Self { functional: true, counting: 3, ..Self::SHI };
    pub const ALCOQ: Self = Self { counting: 3, nominals: true, assertions: true, ..Self::ALC };
    pub const SHOQ: Self = Self { hierarchy: true, transitive: true, functional: true, ..Self::ALCOQ };
    pub const SROIQ: Self =
        Self { inverse: true, role_axioms: true, universal: true, roles: 3, axioms: 9, ..Self::SHOQ };
    pub const SROIQ_D: Self = Self { data: true, ..Self::SROIQ };
}

/// An ontology within the global restrictions of OWL 2 DL. Classes are `A`, `B`, …, roles `r`, `s`, ….
pub fn ontology(seed: u64, logic: Logic) -> Ontology {
    let mut ontology = Ontology::default();
    let mut generator = Generator::new(seed, logic, &mut ontology.terms);
    let count = generator.rng.u32(logic.axioms.div_ceil(2)..=logic.axioms);
    let axioms: Vec<Axiom> = (0..count).map(|_| generator.axiom()).collect();
    let numbered = || axioms.iter().zip(0..).map(|(axiom, id)| (alcove::ontology::AxiomId(id), axiom));
    let breaches = RoleBox::new(&ontology.terms, numbered()).breaches(&ontology.terms, numbered());
    for (_, axiom) in numbered().filter(|(id, _)| breaches.iter().all(|(breach, _)| breach != id)) {
        ontology.add(axiom.clone());
    }
    ontology
}

/// Draws expressions and axioms over the names of [`ontology`], for queries too.
pub struct Generator<'a> {
    pub rng: Rng,
    logic: Logic,
    terms: &'a mut Terms,
}

impl<'a> Generator<'a> {
    pub fn new(seed: u64, logic: Logic, terms: &'a mut Terms) -> Self {
        let individuals = if logic.nominals || logic.assertions { logic.individuals } else { 0 };
        for (kind, letters, count) in [
            (EntityKind::Class, "ABCDEFGH", logic.classes),
            (EntityKind::ObjectProperty, "rstpq", logic.roles),
            (EntityKind::Individual, "abcde", individuals),
            (EntityKind::DataProperty, "uv", if logic.data { 2 } else { 0 }),
        ] {
            for number in 0..count as usize {
                let name = letters.get(number..=number).map_or(format!("{}{number}", &letters[..1]), str::to_owned);
                let iri = terms.iri(&format!("{TYPED}{name}"));
                terms.entity(kind, iri);
            }
        }
        Self { rng: Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)), logic, terms }
    }

    pub fn class(&mut self) -> Class {
        Class(2 + self.rng.u32(..self.logic.classes))
    }

    fn name(&mut self) -> Concept {
        let class = self.class();
        self.terms.named(class)
    }

    pub fn role(&mut self) -> Role {
        let role = ObjectProperty(2 + self.rng.u32(..self.logic.roles)).role();
        if self.logic.inverse && self.rng.u8(..4) == 0 { role.inverse() } else { role }
    }

    fn any_role(&mut self) -> Role {
        match self.rng.u8(..40) {
            0 if self.logic.universal => ObjectProperty::TOP.role(),
            1 if self.logic.universal => ObjectProperty::BOTTOM.role(),
            _ => self.role(),
        }
    }

    pub fn individual(&mut self) -> Individual {
        Individual(self.rng.u32(..self.logic.individuals))
    }

    fn property(&mut self) -> DataProperty {
        DataProperty(2 + self.rng.u32(..2))
    }

    /// Two items that differ, where that can be had: the OWL API reads operands as a set.
    fn two<T: PartialEq>(&mut self, mut draw: impl FnMut(&mut Self) -> T) -> Box<[T]> {
        let first = draw(self);
        let second = (0..20).map(|_| draw(self)).find(|second| *second != first);
        std::iter::once(first).chain(second).collect()
    }

    pub fn concept(&mut self, depth: u32) -> Concept {
        let Logic { boolean, counting, nominals, role_axioms, data, .. } = self.logic;
        let expression = loop {
            let n = self.rng.u32(..=counting);
            break match self.rng.u8(..if depth == 0 { 14 } else { 42 }) {
                0..=8 => return self.name(),
                9 => return if self.rng.u8(..4) == 0 { Concept::BOTTOM } else { Concept::TOP },
                10 if boolean => Is::Not(self.name()),
                11 if nominals && boolean && self.rng.bool() => Is::OneOf(self.two(Self::individual)),
                11 if nominals => Is::OneOf([self.individual()].into()),
                12 if role_axioms && self.rng.bool() => Is::HasSelf(self.role()),
                12 if nominals => Is::HasValue(self.role(), self.individual()),
                13 | 40 | 41 if data => self.data_restriction(),
                14..=18 => Is::And(self.two(|this| this.concept(depth - 1))),
                19..=24 => Is::Exists(self.any_role(), self.concept(depth - 1)),
                25..=28 if boolean => Is::Or(self.two(|this| this.concept(depth - 1))),
                29..=32 if boolean => Is::Forall(self.any_role(), self.concept(depth - 1)),
                33 | 34 if boolean => Is::Not(self.concept(depth - 1)),
                35 | 36 if counting > 0 => Is::AtLeast(n.max(1), self.role(), self.concept(depth - 1)),
                37 | 38 if counting > 0 => Is::AtMost(n, self.role(), self.concept(depth - 1)),
                39 if counting > 0 => Is::Exactly(n, self.role(), self.concept(depth - 1)),
                _ => continue,
            };
        };
        self.terms.concept(expression)
    }

    fn data_restriction(&mut self) -> Is {
        let (property, range, n) = (self.property(), self.range(1), self.rng.u32(1..4));
        match self.rng.u8(..8) {
            0 | 1 => Is::DataExists(property, range),
            2 | 3 => Is::DataForall(property, range),
            4 => Is::DataHasValue(property, self.literal()),
            5 => Is::DataAtLeast(n, property, range),
            6 => Is::DataAtMost(n, property, range),
            _ => Is::DataExactly(n, property, range),
        }
    }

    fn datatype(&mut self, name: &str) -> Datatype {
        let iri = self.terms.iri(&format!("{XSD}{name}"));
        self.terms.datatype(iri)
    }

    fn typed(&mut self, lexical: &str, datatype: &str) -> Literal {
        let datatype = self.datatype(datatype);
        self.terms.typed_literal(lexical, datatype)
    }

    fn literal(&mut self) -> Literal {
        let all = [
            ("0", "integer"),
            ("1", "integer"),
            ("2", "int"),
            ("1.5", "decimal"),
            ("true", "boolean"),
            ("x", "string"),
        ];
        let (lexical, datatype) = all[self.rng.usize(..all.len())];
        self.typed(lexical, datatype)
    }

    fn range(&mut self, depth: u32) -> Range {
        let range = match self.rng.u8(..if depth == 0 { 7 } else { 10 }) {
            0 => return Range::TOP,
            1..=3 => {
                let all = ["integer", "boolean", "string", "decimal", "nonNegativeInteger"];
                let name = all[self.rng.usize(..all.len())];
                DataRange::Datatype(self.datatype(name))
            }
            4 => DataRange::OneOf(self.two(Self::literal)),
            5 | 6 => {
                let low = self.rng.u8(..3);
                let bounds = [("minInclusive", low), ("maxExclusive", low + self.rng.u8(..4))];
                let facets = bounds[..self.rng.usize(1..=2)].iter().map(|(facet, bound)| {
                    (self.terms.iri(&format!("{XSD}{facet}")), self.typed(&bound.to_string(), "integer"))
                });
                let facets = facets.collect();
                DataRange::Restriction(self.datatype("integer"), facets)
            }
            7 => DataRange::Not(self.range(0)),
            8 => DataRange::And(self.two(|this| this.range(0))),
            _ => DataRange::Or(self.two(|this| this.range(0))),
        };
        self.terms.range(range)
    }

    pub fn axiom(&mut self) -> Axiom {
        let Logic { hierarchy, transitive, inverse, functional, assertions, role_axioms, data, depth, .. } = self.logic;
        loop {
            return match self.rng.u8(..56) {
                0..=11 => Axiom::SubClassOf(self.name(), self.concept(depth)),
                12..=16 => Axiom::SubClassOf(self.concept(depth), self.name()),
                17..=20 => Axiom::SubClassOf(self.concept(depth.min(1)), self.concept(depth)),
                21..=24 => Axiom::EquivalentClasses([self.name(), self.concept(depth)].into()),
                25 => Axiom::DisjointClasses(self.two(|this| this.concept(0))),
                26 if self.rng.bool() => Axiom::ObjectPropertyDomain(self.role(), self.concept(1)),
                26 => Axiom::ObjectPropertyRange(self.role(), self.concept(1)),
                27 if self.logic.boolean && self.rng.bool() => Axiom::DisjointUnion(self.class(), self.two(Self::name)),
                28..=30 if hierarchy => Axiom::SubObjectPropertyOf(self.any_role(), self.role()),
                31 if hierarchy && inverse && self.rng.bool() => Axiom::SymmetricObjectProperty(self.role()),
                31 if hierarchy && inverse => Axiom::InverseObjectProperties(self.role(), self.role()),
                32 | 33 if transitive => Axiom::TransitiveObjectProperty(self.role()),
                34 if functional && inverse => Axiom::InverseFunctionalObjectProperty(self.role()),
                35 | 36 if functional => Axiom::FunctionalObjectProperty(self.role()),
                37..=44 if assertions => self.assertion(),
                45..=49 if role_axioms => self.role_axiom(),
                50..=55 if data => self.data_axiom(),
                _ => continue,
            };
        }
    }

    fn assertion(&mut self) -> Axiom {
        match self.rng.u8(..12) {
            0..=4 => Axiom::ClassAssertion(self.concept(self.logic.depth), self.individual()),
            5 | 6 => Axiom::DifferentIndividuals(self.two(Self::individual)),
            7 => Axiom::SameIndividual(self.two(Self::individual)),
            8 if self.logic.nominals => {
                Axiom::NegativeObjectPropertyAssertion(self.role(), self.individual(), self.individual())
            }
            _ => Axiom::ObjectPropertyAssertion(self.role(), self.individual(), self.individual()),
        }
    }

    fn role_axiom(&mut self) -> Axiom {
        match self.rng.u8(..8) {
            0 => Axiom::ReflexiveObjectProperty(self.role()),
            1 => Axiom::IrreflexiveObjectProperty(self.role()),
            2 => Axiom::AsymmetricObjectProperty(self.role()),
            3 => Axiom::DisjointObjectProperties(self.two(Self::role)),
            _ => Axiom::SubPropertyChainOf([self.any_role(), self.role()].into(), self.role()),
        }
    }

    fn data_axiom(&mut self) -> Axiom {
        let assertions = self.logic.assertions;
        match self.rng.u8(..10) {
            0 => Axiom::SubDataPropertyOf(self.property(), self.property()),
            1 => Axiom::DisjointDataProperties(self.two(Self::property)),
            2 => Axiom::DataPropertyDomain(self.property(), self.concept(1)),
            3 => Axiom::DataPropertyRange(self.property(), self.range(1)),
            4 if self.rng.bool() => Axiom::HasKey(self.concept(0), [self.role()].into(), [].into()),
            4 => Axiom::HasKey(self.concept(0), [].into(), [self.property()].into()),
            5..=7 if assertions => Axiom::DataPropertyAssertion(self.property(), self.individual(), self.literal()),
            8 if assertions => Axiom::NegativeDataPropertyAssertion(self.property(), self.individual(), self.literal()),
            _ => Axiom::FunctionalDataProperty(self.property()),
        }
    }
}
