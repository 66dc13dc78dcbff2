//! The grammars of EL, QL and RL, from *OWL 2 Web Ontology Language Profiles*.

use rustc_hash::FxHashMap;

use super::{Position, Profile, Reason};
use crate::ontology::vocabulary::{OWL, XSD};
use crate::ontology::{
    Axiom, Class, ClassExpression, Composite, Concept, DataProperty, DataRange, Datatype, Entity, ObjectProperty,
    Ontology, Part, Role, Terms,
};
use crate::roles::RoleBox;

/// The productions for class expressions.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Production {
    El,
    QlSub,
    QlSuper,
    RlSub,
    RlSuper,
    RlEquivalent,
}

use Production as P;

const PRODUCTIONS: [Production; 6] = [P::El, P::QlSub, P::QlSuper, P::RlSub, P::RlSuper, P::RlEquivalent];

type Checked = Result<(), Reason>;

pub(super) struct Grammar<'a> {
    terms: &'a Terms,
    roles: &'a RoleBox,
    /// The told ranges of each role.
    ranges: FxHashMap<Role, Vec<Concept>>,
    /// For each concept and production, see [`Grammar::culprit`].
    culprits: Vec<[Option<(Concept, Production)>; 6]>,
}

fn require(holds: bool, reason: Reason) -> Checked {
    if holds { Ok(()) } else { Err(reason) }
}

impl<'a> Grammar<'a> {
    pub fn new(ontology: &'a Ontology, roles: &'a RoleBox) -> Self {
        let mut ranges = FxHashMap::<_, Vec<_>>::default();
        for (_, axiom) in ontology.axioms() {
            if let Axiom::ObjectPropertyRange(role, range) = *axiom {
                ranges.entry(role).or_default().push(range);
            }
        }
        let mut grammar = Self { terms: &ontology.terms, roles, ranges, culprits: Vec::new() };
        for concept in (0..ontology.terms.concept_count() as u32).map(Concept) {
            grammar.culprits.push(PRODUCTIONS.map(|production| grammar.culprit(concept, production)));
        }
        grammar
    }

    pub fn check(&self, profile: Profile, axiom: &Axiom) -> Checked {
        match profile {
            Profile::El => self.el(axiom),
            Profile::Ql => self.ql(axiom),
            Profile::Rl => self.rl(axiom),
            Profile::Dl => return Ok(()),
        }?;
        let mut result = Ok(());
        self.terms.walk(axiom, |part| result = result.and_then(|()| self.part(profile, part)));
        result
    }

    /// The smallest part of a concept that the production does not derive, and the production that it fails.
    fn culprit(&self, concept: Concept, production: Production) -> Option<(Concept, Production)> {
        use ClassExpression as E;
        let inner = |it: Concept, production: Production| self.culprits[it.index()][production as usize];
        let is_rl = matches!(production, P::RlSub | P::RlSuper | P::RlEquivalent);
        match (&self.terms[concept], production) {
            (E::Class(Class::THING), _) if is_rl => Some((concept, production)),
            (E::Class(_), _) => None,
            (E::And(all), _) if production != P::QlSub => all.iter().find_map(|&it| inner(it, production)),
            (E::Or(all), P::RlSub) => all.iter().find_map(|&it| inner(it, production)),
            (&E::Not(it), P::QlSuper) => inner(it, P::QlSub),
            (E::OneOf(members), P::El) if members.len() == 1 => None,
            (E::OneOf(_), P::RlSub) | (E::HasSelf(_), P::El) => None,
            (E::Exists(_, Concept::TOP), P::QlSub | P::RlSub) | (E::AtMost(0 | 1, _, Concept::TOP), P::RlSuper) => None,
            (&E::Exists(_, it), P::QlSuper) if self.terms.as_class(it).is_some() => None,
            (&E::Exists(_, it), P::El | P::RlSub) | (&E::Forall(_, it), P::RlSuper) => inner(it, production),
            (&(E::Not(it) | E::AtMost(0 | 1, _, it)), P::RlSuper) => inner(it, P::RlSub),
            (E::HasValue(..) | E::DataHasValue(..), _) if is_rl || production == P::El => None,
            (E::DataExists(..), P::El | P::QlSub | P::QlSuper | P::RlSub) => None,
            (E::DataForall(..) | E::DataAtMost(0 | 1, ..), P::RlSuper) => None,
            _ => Some((concept, production)),
        }
    }

    fn derives(&self, production: Production, concepts: &impl Composite) -> Checked {
        let mut culprit = None;
        concepts.for_each_part(&mut |part| {
            if let Part::Concept(concept) = part {
                culprit = culprit.or(self.culprits[concept.index()][production as usize]);
            }
        });
        let position = |production| match production {
            P::El => Position::Anywhere,
            P::QlSub | P::RlSub => Position::Subclass,
            P::QlSuper | P::RlSuper => Position::Superclass,
            P::RlEquivalent => Position::Equivalence,
        };
        culprit.map_or(Ok(()), |(concept, production)| Err(Reason::Expression(concept, position(production))))
    }

    fn el(&self, axiom: &Axiom) -> Checked {
        use Axiom as A;
        match axiom {
            A::DisjointUnion(..) | A::DisjointObjectProperties(_) | A::DisjointDataProperties(_) => Err(Reason::Kind),
            A::InverseObjectProperties(..) | A::FunctionalObjectProperty(_) | A::InverseFunctionalObjectProperty(_) => {
                Err(Reason::Kind)
            }
            A::IrreflexiveObjectProperty(_) | A::SymmetricObjectProperty(_) | A::AsymmetricObjectProperty(_) => {
                Err(Reason::Kind)
            }
            A::SubPropertyChainOf(chain, sup) => {
                let imposed = |role: Role| {
                    self.ranges
                        .iter()
                        .filter(move |(it, _)| self.roles.is_sub_role(role, **it))
                        .flat_map(|(_, all)| all)
                };
                let is_lacking =
                    |range: &&Concept| chain.last().is_some_and(|&last| !imposed(last).any(|it| it == *range));
                imposed(*sup).filter(is_lacking).min().map_or(Ok(()), |&range| Err(Reason::ChainRange(range)))
            }
            _ => self.derives(P::El, axiom),
        }
    }

    fn ql(&self, axiom: &Axiom) -> Checked {
        use Axiom as A;
        match axiom {
            A::SubClassOf(sub, sup) => self.derives(P::QlSub, sub).and(self.derives(P::QlSuper, sup)),
            A::EquivalentClasses(all) | A::DisjointClasses(all) => self.derives(P::QlSub, all),
            &A::ClassAssertion(it, _) => {
                require(self.terms.as_class(it).is_some(), Reason::Expression(it, Position::Assertion))
            }
            A::DisjointUnion(..) | A::SubPropertyChainOf(..) | A::TransitiveObjectProperty(_) | A::HasKey(..) => {
                Err(Reason::Kind)
            }
            A::FunctionalObjectProperty(_) | A::InverseFunctionalObjectProperty(_) | A::FunctionalDataProperty(_) => {
                Err(Reason::Kind)
            }
            A::SameIndividual(_) | A::NegativeObjectPropertyAssertion(..) | A::NegativeDataPropertyAssertion(..) => {
                Err(Reason::Kind)
            }
            _ => self.derives(P::QlSuper, axiom),
        }
    }

    fn rl(&self, axiom: &Axiom) -> Checked {
        use Axiom as A;
        match axiom {
            A::SubClassOf(sub, sup) => self.derives(P::RlSub, sub).and(self.derives(P::RlSuper, sup)),
            A::EquivalentClasses(all) => self.derives(P::RlEquivalent, all),
            A::DisjointClasses(_) | A::HasKey(..) => self.derives(P::RlSub, axiom),
            A::DisjointUnion(..) | A::ReflexiveObjectProperty(_) => Err(Reason::Kind),
            _ => self.derives(P::RlSuper, axiom),
        }
    }

    /// What a profile forbids wherever it stands.
    fn part(&self, profile: Profile, part: Part) -> Checked {
        match (part, profile) {
            (Part::Role(role), Profile::El) => require(!role.is_inverse(), Reason::Role(role)),
            (Part::Role(role), Profile::Rl) => {
                require(!matches!(role.property(), ObjectProperty::TOP | ObjectProperty::BOTTOM), Reason::Role(role))
            }
            (Part::Entity(Entity::DataProperty(DataProperty::TOP | DataProperty::BOTTOM)), Profile::Rl) => {
                Err(Reason::BuiltInDataProperty)
            }
            (Part::Entity(Entity::Individual(it)), Profile::El | Profile::Ql) => {
                require(!self.terms.is_anonymous(it), Reason::AnonymousIndividual)
            }
            (Part::Entity(Entity::Datatype(datatype)), _) => self.datatype(profile, datatype),
            (Part::Literal(literal), _) => self.datatype(profile, self.terms.literal(literal).datatype),
            (Part::Range(range), _) => match &self.terms[range] {
                DataRange::Datatype(_) | DataRange::And(_) => Ok(()),
                DataRange::OneOf(members) => {
                    require(members.len() == 1 && profile == Profile::El, Reason::Range(range))
                }
                _ => Err(Reason::Range(range)),
            },
            _ => Ok(()),
        }
    }

    /// EL and QL keep to datatypes whose intersections are empty or infinite.
    fn datatype(&self, profile: Profile, datatype: Datatype) -> Checked {
        const INFINITE: [&str; 14] = [
            "decimal",
            "integer",
            "nonNegativeInteger",
            "string",
            "normalizedString",
            "token",
            "Name",
            "NCName",
            "NMTOKEN",
            "hexBinary",
            "base64Binary",
            "anyURI",
            "dateTime",
            "dateTimeStamp",
        ];
        let iri = self.terms.text_of(datatype);
        let is_allowed = match profile {
            Profile::Rl => !iri.starts_with(OWL),
            _ => iri.strip_prefix(XSD).is_none_or(|name| INFINITE.contains(&name)),
        };
        require(is_allowed, Reason::Datatype(datatype))
    }
}
