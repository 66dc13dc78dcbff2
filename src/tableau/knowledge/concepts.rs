//! Hash-consed concepts in negation normal form. A concept and its complement differ in one bit.

use std::hash::BuildHasher;
use std::ops::{Index, Not};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::datatype::SetId;
use crate::ontology::{Class, DataProperty, Individual, Role, id};

id! {
    /// A concept in negation normal form. `!lit` is its complement.
    Lit
}

impl Lit {
    /// `⊤`
    pub const TOP: Self = Self(0);
    /// `⊥`
    pub const BOTTOM: Self = Self(1);

    /// The number that a concept shares with its complement.
    #[inline]
    pub const fn variable(self) -> usize {
        self.index() >> 1
    }
}

impl Not for Lit {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A concept without parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    /// `A`
    Class(Class),
    /// `{a}`
    Nominal(Individual),
    /// A name that absorption made up.
    Fresh(u32),
}

/// One level of a [`Lit`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// `⊤`
    Top,
    /// `⊥`
    Bottom,
    /// `A`
    Name(Name),
    /// `¬A`
    NotName(Name),
    /// `C₁ ⊓ … ⊓ Cₙ`
    And(Box<[Lit]>),
    /// `C₁ ⊔ … ⊔ Cₙ`
    Or(Box<[Lit]>),
    /// `≥n R.C` with `n ≥ 1`, which for 1 is `∃R.C`
    AtLeast(u32, Role, Lit),
    /// `≤n R.C` with `n ≥ 1`
    AtMost(u32, Role, Lit),
    /// `∀R.C`
    Forall(Role, Lit),
    /// `∀R.C` part of the way along a chain: in a state of the role's automaton
    Path(Role, u32, Lit),
    /// The complement of a [`Shape::Path`]
    NotPath(Role, u32, Lit),
    /// `∃R.Self`
    Loop(Role),
    /// `¬∃R.Self`
    NoLoop(Role),
    /// `≥n U.D` with `n ≥ 1`
    DataAtLeast(u32, DataProperty, SetId),
    /// `≤n U.D`
    DataAtMost(u32, DataProperty, SetId),
}

/// Every concept that the tableau knows. `concepts[lit]` is its shape.
#[derive(Clone, Debug)]
pub struct Concepts {
    shapes: Vec<Shape>,
    index: HashTable<Lit>,
    simplify: bool,
}

impl Concepts {
    pub fn new(simplify: bool) -> Self {
        Self { shapes: vec![Shape::Top, Shape::Bottom], index: HashTable::new(), simplify }
    }

    /// How many concepts there are, complements included.
    pub fn count(&self) -> usize {
        self.shapes.len()
    }

    fn intern(&mut self, shape: Shape, complement: impl FnOnce(&Shape) -> Shape) -> Lit {
        if let Some(lit) = self.find(&shape) {
            return lit;
        }
        let (lit, hash, complement) = (Lit(self.count() as u32), FxBuildHasher.hash_one(&shape), complement(&shape));
        self.shapes.extend([shape, complement]);
        self.index.insert_unique(hash, lit, |lit| FxBuildHasher.hash_one(&self.shapes[lit.index()]));
        lit
    }

    /// The concept of a name, conjunction, `≥` or `Self`, if it has been made.
    pub fn find(&self, shape: &Shape) -> Option<Lit> {
        self.index.find(FxBuildHasher.hash_one(shape), |lit| self.shapes[lit.index()] == *shape).copied()
    }

    pub fn name(&mut self, name: Name) -> Lit {
        match name {
            Name::Class(Class::THING) => Lit::TOP,
            Name::Class(Class::NOTHING) => Lit::BOTTOM,
            _ => self.intern(Shape::Name(name), |_| Shape::NotName(name)),
        }
    }

    pub fn fresh(&mut self) -> Lit {
        self.name(Name::Fresh(self.count() as u32))
    }

    pub fn and(&mut self, conjuncts: impl IntoIterator<Item = Lit>) -> Lit {
        let mut flat = Vec::new();
        for conjunct in conjuncts {
            match &self[conjunct] {
                Shape::And(inner) if self.simplify => flat.extend_from_slice(inner),
                Shape::Top if self.simplify => {}
                _ => flat.push(conjunct),
            }
        }
        if self.simplify {
            flat.sort_unstable();
            flat.dedup();
            if flat.first() == Some(&Lit::BOTTOM) || flat.windows(2).any(|pair| pair[0] == !pair[1]) {
                return Lit::BOTTOM;
            }
        }
        match *flat {
            [] => Lit::TOP,
            [only] => only,
            _ => self.intern(Shape::And(flat.into()), |it| Shape::Or(it.operands().iter().map(|&it| !it).collect())),
        }
    }

    pub fn or(&mut self, disjuncts: impl IntoIterator<Item = Lit>) -> Lit {
        !self.and(disjuncts.into_iter().map(Lit::not))
    }

    pub fn at_least(&mut self, n: u32, role: Role, filler: Lit) -> Lit {
        match n {
            0 => Lit::TOP,
            _ if self.simplify && filler == Lit::BOTTOM => Lit::BOTTOM,
            1 => self.intern(Shape::AtLeast(1, role, filler), |_| Shape::Forall(role, !filler)),
            _ => self.intern(Shape::AtLeast(n, role, filler), |_| Shape::AtMost(n - 1, role, filler)),
        }
    }

    pub fn at_most(&mut self, n: u32, role: Role, filler: Lit) -> Lit {
        !self.at_least(n + 1, role, filler)
    }

    pub fn forall(&mut self, role: Role, filler: Lit) -> Lit {
        self.at_most(0, role, !filler)
    }

    pub fn path(&mut self, role: Role, state: u32, filler: Lit) -> Lit {
        self.intern(Shape::Path(role, state, filler), |_| Shape::NotPath(role, state, filler))
    }

    pub fn self_loop(&mut self, role: Role) -> Lit {
        self.intern(Shape::Loop(role), |_| Shape::NoLoop(role))
    }

    pub fn data_at_least(&mut self, n: u32, property: DataProperty, set: SetId) -> Lit {
        match n {
            0 => Lit::TOP,
            _ => self.intern(Shape::DataAtLeast(n, property, set), |_| Shape::DataAtMost(n - 1, property, set)),
        }
    }
}

impl Shape {
    /// The parts of a conjunction or disjunction.
    #[inline]
    pub fn operands(&self) -> &[Lit] {
        match self {
            Self::And(operands) | Self::Or(operands) => operands,
            _ => &[],
        }
    }
}

impl Index<Lit> for Concepts {
    type Output = Shape;

    #[inline]
    fn index(&self, lit: Lit) -> &Shape {
        &self.shapes[lit.index()]
    }
}
