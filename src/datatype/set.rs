//! Sets of data values, closed under intersection, union and complement.

use std::sync::Arc;

use super::map::EVERYTHING;
use super::spaces::Spaces;
use super::steps::Operation;
use super::value::Value;

/// What a set holds apart from single values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Base {
    Nothing,
    Everything,
    Part(Arc<Spaces>),
}

impl Base {
    fn spaces(&self) -> Option<&Spaces> {
        match self {
            Self::Nothing => None,
            Self::Everything => Some(&EVERYTHING),
            Self::Part(spaces) => Some(spaces),
        }
    }

    fn contains(&self, value: &Value) -> bool {
        if let Self::Part(spaces) = self { spaces.contains(value) } else { *self == Self::Everything }
    }

    fn combine(&self, other: &Self, operation: Operation) -> Self {
        use {Base::*, Operation::*};
        match (self, operation, other) {
            (Nothing, And | Minus, _) | (_, And, Nothing) | (_, Minus, Everything) => Nothing,
            (Everything, Or, _) | (_, Or, Everything) => Everything,
            (Nothing, Or, kept) | (Everything, And, kept) | (kept, Or | Minus, Nothing) | (kept, And, Everything) => {
                kept.clone()
            }
            (Part(left), And | Or, Part(right)) if Arc::ptr_eq(left, right) => self.clone(),
            (Part(left), _, Part(right)) => Self::of(left.combine(right, operation)),
            (Everything, Minus, Part(right)) => Self::of(EVERYTHING.combine(right, Minus)),
        }
    }

    fn of(spaces: Spaces) -> Self {
        if spaces.count(1) == 0 {
            Self::Nothing
        } else if spaces.other && spaces == *EVERYTHING {
            Self::Everything
        } else {
            Self::Part(Arc::new(spaces))
        }
    }
}

/// A property of values that the datatype map does not define.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Unknown {
    /// Being in the datatype with this IRI.
    Datatype(Arc<str>),
    /// Meeting a facet of a datatype.
    Facet(Arc<str>, Arc<str>, Value),
    /// Being the value of this opaque literal.
    Literal(Value),
}

/// A set of data values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Set {
    /// A base, and in order the single values for which it is wrong.
    Known(Base, Vec<Value>),
    /// The members among the values that lack an unknown property, and among those that have it. Any value may be on
    /// either side, so counts can be too high but never too low. Unknowns ascend along each path.
    Split(Arc<(Unknown, [Set; 2])>),
}

impl Set {
    pub const ALL: Self = Self::Known(Base::Everything, Vec::new());
    pub const NONE: Self = Self::Known(Base::Nothing, Vec::new());

    pub fn of(spaces: Arc<Spaces>) -> Self {
        Self::Known(Base::Part(spaces), Vec::new())
    }

    /// The set of some values, none of them opaque.
    pub fn listing(mut values: Vec<Value>) -> Self {
        values.sort_unstable();
        values.dedup();
        Self::Known(Base::Nothing, values)
    }

    pub fn having(unknown: Unknown) -> Self {
        Self::Split(Arc::new((unknown, [Self::NONE, Self::ALL])))
    }

    pub fn and(&self, other: &Self) -> Self {
        self.combine(other, Operation::And)
    }

    pub fn or(&self, other: &Self) -> Self {
        self.combine(other, Operation::Or)
    }

    pub fn complement(&self) -> Self {
        Self::ALL.combine(self, Operation::Minus)
    }

    fn combine(&self, other: &Self, operation: Operation) -> Self {
        let unknown = match (self, other) {
            (Self::Known(left, left_flips), Self::Known(right, right_flips)) => {
                let base = left.combine(right, operation);
                let differs = |value: &&Value| {
                    operation.apply(self.contains(value), other.contains(value)) != base.contains(value)
                };
                // An intersection of listed values has only members of the shorter list.
                let skips = |base: &Base, own: &[Value], rest: &[Value]| {
                    operation == Operation::And && *base == Base::Nothing && own.len() < rest.len()
                };
                let lefts = if skips(right, right_flips, left_flips) { &[][..] } else { left_flips };
                let rights = if skips(left, left_flips, right_flips) { &[][..] } else { right_flips };
                let mut flips: Vec<_> = lefts.iter().chain(rights).filter(differs).cloned().collect();
                flips.sort();
                flips.dedup();
                return Self::Known(base, flips);
            }
            (Self::Split(left), Self::Split(right)) => (&left.0).min(&right.0),
            (Self::Split(only), _) | (_, Self::Split(only)) => &only.0,
        };
        let sides = [0, 1].map(|side| self.side(unknown, side).combine(other.side(unknown, side), operation));
        if sides[0] == sides[1] { sides[0].clone() } else { Self::Split(Arc::new((unknown.clone(), sides))) }
    }

    fn side(&self, unknown: &Unknown, side: usize) -> &Self {
        match self {
            Self::Split(split) if split.0 == *unknown => &split.1[side],
            _ => self,
        }
    }

    /// Membership, where an opaque literal is taken as a value of its own, which lies in its datatype alone.
    pub fn contains(&self, value: &Value) -> bool {
        match self {
            Self::Known(base, flips) => base.contains(value) != flips.binary_search(value).is_ok(),
            Self::Split(split) => {
                let has = match (&split.0, value) {
                    (Unknown::Datatype(datatype), Value::Opaque(_, own)) => datatype == own,
                    (Unknown::Literal(literal), _) => literal == value,
                    _ => false,
                };
                split.1[usize::from(has)].contains(value)
            }
        }
    }

    /// The number of members, or `bound` if that is less.
    pub fn count(&self, bound: u64) -> u64 {
        let count = match self {
            Self::Known(Base::Nothing, flips) => flips.len() as u64,
            Self::Known(Base::Everything, _) => bound,
            Self::Known(Base::Part(spaces), flips) => {
                let removed = flips.iter().filter(|value| spaces.contains(value)).count() as u64;
                let kept = spaces.count(bound.saturating_add(removed)) - removed;
                kept.saturating_add(flips.len() as u64 - removed)
            }
            Self::Split(split) => split.1[0].count(bound).saturating_add(split.1[1].count(bound)),
        };
        count.min(bound)
    }

    /// The values that are members whatever the unknowns mean.
    pub fn certain(&self) -> Self {
        match self {
            Self::Known(..) => self.clone(),
            Self::Split(split) => split.1[0].certain().and(&split.1[1].certain()),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count(1) == 0
    }

    /// Up to `wanted` different members.
    pub fn sample(&self, wanted: usize) -> Vec<Value> {
        let mut members = indexmap::IndexSet::<_, rustc_hash::FxBuildHasher>::default();
        let mut todo = vec![(self, None)];
        while let Some((set, datatype)) = todo.pop().filter(|_| members.len() < wanted) {
            match set {
                Self::Known(base, flips) => {
                    let inside = base.spaces().map(|spaces| spaces.sample(wanted + flips.len(), datatype));
                    members.extend(inside.into_iter().flatten().filter(|value| flips.binary_search(value).is_err()));
                    members.extend(flips.iter().filter(|value| !base.contains(value)).take(wanted).cloned());
                }
                Self::Split(split) => {
                    match &split.0 {
                        Unknown::Literal(value) if !split.1[1].is_empty() => drop(members.insert(value.clone())),
                        Unknown::Datatype(own) => todo.push((&split.1[1], Some(own))),
                        _ => todo.push((&split.1[1], datatype)),
                    }
                    todo.push((&split.1[0], datatype));
                }
            }
        }
        members.into_iter().take(wanted).collect()
    }
}
