//! Why an axiom is outside a profile, and what is irregular about a name, in words.

use crate::notation::{Renderer, a_kind, kind_name};
use crate::profile::{Position, Profile, Reason, Slip};

/// `"EL does not allow ∀r.A"`
pub fn describe_reason(reason: Reason, profile: Profile, renderer: Renderer<'_>) -> String {
    let name = profile.name();
    match reason {
        Reason::Kind => format!("{name} has no axioms of this kind"),
        Reason::Expression(concept, position) => {
            let place = match position {
                Position::Anywhere => "",
                Position::Subclass => " as a subclass",
                Position::Superclass => " as a superclass",
                Position::Equivalence => " in an equivalence",
                Position::Assertion => " in an assertion",
            };
            format!("{name} does not allow {}{place}", renderer.concept(concept))
        }
        Reason::Range(range) => format!("{name} does not allow the data range {}", renderer.range(range)),
        Reason::Datatype(datatype) => format!("{name} does not have the datatype {}", renderer.entity(datatype)),
        Reason::Role(role) => format!("{name} does not allow the role {}", renderer.role(role)),
        Reason::AnonymousIndividual => format!("{name} does not allow an anonymous individual here"),
        Reason::ChainRange(range) => {
            format!("the right side has the range {}, which the chain's last role lacks", renderer.concept(range))
        }
        Reason::NotSimple(role) => {
            format!("{} must be simple here, but it includes a transitive role or a chain", renderer.role(role))
        }
        Reason::IrregularChain => "the chain makes the role hierarchy irregular".into(),
        Reason::BuiltInDataProperty => format!("{name} does not allow the top or bottom data property here"),
        Reason::Definition(datatype) => {
            format!("{} must be a new datatype, defined once and without a cycle", renderer.entity(datatype))
        }
    }
}

/// `"the class A is not declared"`
pub fn describe_slip(slip: Slip, renderer: Renderer<'_>) -> String {
    match slip {
        Slip::Pun(one, other) => {
            format!("{} is both {} and {}", renderer.entity(one), a_kind(one.kind()), a_kind(other.kind()))
        }
        Slip::Reserved(it) => format!("the reserved name {} is used as {}", renderer.entity(it), a_kind(it.kind())),
        Slip::Undeclared(it) => format!("the {} {} is not declared", kind_name(it.kind()), renderer.entity(it)),
    }
}
