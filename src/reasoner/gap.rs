//! Why an answer may be incomplete.

use std::fmt;

use crate::budget::Stopped;
use crate::normalize::Feature;
use crate::ontology::AxiomId;
use crate::roles::Breach;

/// One reason why more may be entailed than was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gap {
    /// The budget ended, or an engine reached a limit.
    Stopped(Stopped),
    /// The axiom lies outside OWL 2 DL, where reasoning is undecidable, and was left out.
    OutsideDl(AxiomId, Breach),
    /// The calculus read a weaker form of the axiom, and no other engine was allowed.
    Weakened(AxiomId, Feature),
    /// The question itself cannot be decided, for the reason given.
    Question(&'static str),
}

impl Gap {
    /// The axiom that is to blame, if one is.
    pub fn axiom(&self) -> Option<AxiomId> {
        match *self {
            Self::OutsideDl(axiom, _) | Self::Weakened(axiom, _) => Some(axiom),
            Self::Stopped(_) | Self::Question(_) => None,
        }
    }

    /// The same gap, from a part of an ontology whose axiom `i` is `origin[i]`. Later ones came with the question.
    pub(super) fn in_whole(self, origin: &[AxiomId]) -> Self {
        match (self.axiom().map(|axiom| origin.get(axiom.index())), self) {
            (Some(Some(&axiom)), Self::OutsideDl(_, breach)) => Self::OutsideDl(axiom, breach),
            (Some(Some(&axiom)), Self::Weakened(_, feature)) => Self::Weakened(axiom, feature),
            (_, Self::OutsideDl(..)) => Self::Question("the question needs a simple role where it has one that is not"),
            (_, Self::Weakened(..)) => Self::Question("the question lies outside the logic of the calculus"),
            (_, other) => other,
        }
    }
}

/// The reason alone: callers add the text and the place of [`Gap::axiom`].
impl fmt::Display for Gap {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stopped(stopped) => stopped.fmt(out),
            Self::OutsideDl(_, Breach::NotSimple(_)) => out.write_str(
                "left out, since it needs a simple role and has a transitive one or one that a chain implies",
            ),
            Self::OutsideDl(_, Breach::IrregularChain) => {
                out.write_str("left out, since the role chains are not regular")
            }
            Self::Weakened(_, feature) => write!(out, "weakened, since the calculus does not cover {feature}"),
            Self::Question(reason) => out.write_str(reason),
        }
    }
}

/// A yes-or-no question that could not be settled, with at least one reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Undecided(pub Vec<Gap>);

impl From<Stopped> for Undecided {
    fn from(stopped: Stopped) -> Self {
        Self(vec![Gap::Stopped(stopped)])
    }
}

impl fmt::Display for Undecided {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("undecided")?;
        match self.0.first() {
            Some(gap) if gap.axiom().is_some() => write!(out, ": an axiom was {gap}"),
            Some(gap) => write!(out, ": {gap}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Undecided {}

/// Adds the gaps that are not there yet.
pub(super) fn add_gaps(gaps: &mut Vec<Gap>, more: impl IntoIterator<Item = Gap>) {
    let known = gaps.len();
    for gap in more {
        if !gaps[..known].contains(&gap) {
            gaps.push(gap);
        }
    }
}
