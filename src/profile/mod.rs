//! Which logic an ontology is in: its DL name, its OWL 2 profiles, and how hard reasoning there is.

mod complexity;
mod expressivity;
mod grammar;
mod restrictions;
mod slips;

pub use complexity::Complexity;
pub use expressivity::{Expressivity, Feature, Letter};
pub use slips::{Slip, slips};

use crate::ontology::{AxiomId, Concept, Datatype, Ontology, Range, Role};
use crate::roles::RoleBox;

/// OWL 2 DL and its three tractable fragments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Profile {
    El,
    Ql,
    Rl,
    Dl,
}

impl Profile {
    /// Every profile.
    pub const ALL: [Self; 4] = [Self::El, Self::Ql, Self::Rl, Self::Dl];

    /// `"EL"`
    pub fn name(self) -> &'static str {
        ["EL", "QL", "RL", "DL"][self as usize]
    }
}

/// Where in an axiom a class expression stands. QL and RL allow different ones in each place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Position {
    Anywhere,
    Subclass,
    Superclass,
    Equivalence,
    Assertion,
}

/// Why an axiom is outside a profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The profile has no axioms of this kind.
    Kind,
    /// The profile does not allow this part of the axiom in its position.
    Expression(Concept, Position),
    /// The profile has no such data range.
    Range(Range),
    /// The profile lacks this datatype.
    Datatype(Datatype),
    /// EL has no inverses, and RL no top or bottom role.
    Role(Role),
    /// An anonymous individual stands where it may not, or closes a cycle of them.
    AnonymousIndividual,
    /// In EL, the range of a chain's right side must follow from the range of its last role.
    ChainRange(Concept),
    /// The role must be simple here.
    NotSimple(Role),
    /// The chain makes the role hierarchy irregular.
    IrregularChain,
    /// `owl:topDataProperty` may only be a superproperty, and RL has neither it nor the bottom one.
    BuiltInDataProperty,
    /// A datatype must be new, and defined once and without a cycle.
    Definition(Datatype),
}

/// The logical axioms that break each profile. Declarations, punning and reserved names are left to [`slips`].
#[derive(Clone, Debug)]
pub struct Profiles {
    violations: [Vec<(AxiomId, Reason)>; 4],
    has_rules: bool,
    is_decidable: bool,
}

impl Profiles {
    /// Checks every axiom. One that breaks OWL 2 DL breaks all four.
    pub fn of(ontology: &Ontology) -> Self {
        let roles = RoleBox::new(&ontology.terms, ontology.axioms());
        let global = restrictions::violations(ontology, &roles);
        let grammar = grammar::Grammar::new(ontology, &roles);
        let violations = Profile::ALL.map(|profile| {
            let reason = |id: AxiomId, axiom| global.get(&id).copied().or_else(|| grammar.check(profile, axiom).err());
            ontology.axioms().filter_map(|(id, axiom)| Some((id, reason(id, axiom)?))).collect()
        });
        let is_decidable = roles.breaches(&ontology.terms, ontology.axioms()).is_empty();
        Self { violations, has_rules: !ontology.rules.is_empty(), is_decidable }
    }

    /// The axioms outside a profile, each with its first reason.
    pub fn violations(&self, profile: Profile) -> &[(AxiomId, Reason)] {
        &self.violations[profile as usize]
    }

    /// Whether the ontology is in the profile. With a SWRL rule it is in none.
    pub fn holds(&self, profile: Profile) -> bool {
        !self.has_rules && self.violations(profile).is_empty()
    }
}
