//! The kinds of clause.

use super::{NormalForm, Values};
use crate::ontology::{AxiomId, Class, DataProperty, Role, id};

id! {
    /// A class, a nominal, or a fresh name for an expression. A class keeps its number.
    Name
    /// The position of a clause in its [`NormalForm`].
    ClauseId
}

impl Name {
    /// `⊤`
    pub const TOP: Self = Self(Class::THING.0);
    /// `⊥`
    pub const BOTTOM: Self = Self(Class::NOTHING.0);
}

impl From<Class> for Name {
    #[inline]
    fn from(class: Class) -> Self {
        Self(class.0)
    }
}

/// A list of names. `normal[names]` looks it up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Names {
    pub(super) start: u32,
    pub(super) end: u32,
}

/// One clause. The first three kinds are the calculus's own: see [`NormalForm::pure`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clause {
    /// `K ⊑ M`, each side sorted. An empty `K` is `⊤`, and an empty `M` is `⊥`.
    Implies(Names, Names),
    /// `A ⊑ ∃R.B`
    Exists(Name, Role, Name),
    /// `A ⊑ ∀R.B`
    Forall(Name, Role, Name),
    /// `A ⊑ ≥n R.B`, with `n ≥ 2`
    AtLeast(Name, u32, Role, Name),
    /// `A ⊑ ≤n R.B`, with `n ≥ 1`
    AtMost(Name, u32, Role, Name),
    /// `A ⊑ ∃R.Self`
    HasSelf(Name, Role),
    /// `∃R.Self ⊑ A`
    IfSelf(Role, Name),
    /// `R ⊓ S ⊑ ⊥`
    DisjointRoles(Role, Role),
    /// `A ⊑ ≥n U.D`, with `n ≥ 1`
    DataAtLeast(Name, u32, DataProperty, Values),
    /// `A ⊑ ≤n U.D`
    DataAtMost(Name, u32, DataProperty, Values),
    /// `∃U.D ⊑ A`
    IfData(DataProperty, Values, Name),
    /// The axiom says something more about the instances of `A`, which no clause can.
    Beyond(Name, Feature),
}

/// Where a clause comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    /// The first axiom that needed the clause.
    pub axiom: AxiomId,
    /// The fresh name that the clause defines. Such a clause needs no axiom: it is true once names are read as what
    /// they stand for.
    pub defines: Option<Name>,
}

/// A construct that the calculus reads in a weaker form, unless it can show that nothing is lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Feature {
    Disjunction,
    Counting,
    Nominal,
    SelfRestriction,
    DisjointRoles,
    Data,
    Key,
    UniversalRole,
    IrregularChain,
    NotSimple,
}

impl std::fmt::Display for Feature {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(match self {
            Self::Disjunction => "a disjunction",
            Self::Counting => "a number restriction",
            Self::Nominal => "an individual",
            Self::SelfRestriction => "a self restriction",
            Self::DisjointRoles => "disjoint properties",
            Self::Data => "a data restriction",
            Self::Key => "a key",
            Self::UniversalRole => "a top property",
            Self::IrregularChain => "an irregular property chain",
            Self::NotSimple => "a property that is not simple where OWL 2 DL needs a simple one",
        })
    }
}

impl NormalForm {
    /// The names in a clause, from left to right.
    pub fn names_in(&self, clause: Clause) -> impl Iterator<Item = Name> + Clone {
        let (lists, names): ([&[Name]; 2], _) = match clause {
            Clause::Implies(body, head) => ([&self[body], &self[head]], [None, None]),
            Clause::Exists(a, _, b)
            | Clause::Forall(a, _, b)
            | Clause::AtLeast(a, _, _, b)
            | Clause::AtMost(a, _, _, b) => (Default::default(), [Some(a), Some(b)]),
            Clause::HasSelf(a, _)
            | Clause::IfSelf(_, a)
            | Clause::DataAtLeast(a, ..)
            | Clause::DataAtMost(a, ..)
            | Clause::IfData(.., a)
            | Clause::Beyond(a, _) => (Default::default(), [Some(a), None]),
            Clause::DisjointRoles(..) => Default::default(),
        };
        lists.into_iter().flatten().copied().chain(names.into_iter().flatten())
    }

    /// What the pure form loses of a clause.
    pub fn feature(&self, clause: Clause) -> Option<Feature> {
        match clause {
            Clause::Implies(..) | Clause::Exists(..) | Clause::Forall(..) => {
                self.names_in(clause).any(|name| self.as_individual(name).is_some()).then_some(Feature::Nominal)
            }
            Clause::AtLeast(..) | Clause::AtMost(..) => Some(Feature::Counting),
            Clause::HasSelf(..) | Clause::IfSelf(..) => Some(Feature::SelfRestriction),
            Clause::DisjointRoles(..) => Some(Feature::DisjointRoles),
            Clause::DataAtLeast(..) | Clause::DataAtMost(..) | Clause::IfData(..) => Some(Feature::Data),
            Clause::Beyond(_, feature) => Some(feature),
        }
    }
}
