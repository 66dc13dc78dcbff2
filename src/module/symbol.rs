//! What the propositions stand for.

use super::horn::Atom;
use crate::ontology::{Class, Entity, EntityKind, Terms};

/// A proposition of approximate resolution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// The class or property may be non-empty.
    Name(Entity),
    /// A named individual may be reached, so the assertions count.
    Individuals,
    /// Two things may have to be one.
    Equality,
    /// `⊥`
    Contradiction,
}

impl Atom {
    pub const CONTRADICTION: Self = Self(2);
    pub const EQUALITY: Self = Self(3);
    pub const INDIVIDUALS: Self = Self(4);
}

const FIRST_NAME: u32 = 5;
const KINDS: [EntityKind; 4] =
    [EntityKind::Class, EntityKind::ObjectProperty, EntityKind::DataProperty, EntityKind::Datatype];

/// Gives the names of each of [`KINDS`] a run of atoms.
#[derive(Clone, Copy, Debug)]
pub(super) struct Numbering([u32; KINDS.len() + 1]);

impl Numbering {
    pub fn new(terms: &Terms) -> Self {
        let mut bounds = [FIRST_NAME; KINDS.len() + 1];
        for (run, kind) in KINDS.into_iter().enumerate() {
            bounds[run + 1] = bounds[run] + terms.count(kind) as u32;
        }
        Self(bounds)
    }

    /// The first atom that stands for no symbol.
    pub fn end(&self) -> u32 {
        self.0[KINDS.len()]
    }

    pub fn class_count(&self) -> usize {
        (self.0[1] - self.0[0]) as usize
    }

    /// `None` for an individual, an annotation property, or a name that is newer than the numbering.
    #[inline]
    pub fn atom(&self, entity: impl Into<Entity>) -> Option<Atom> {
        let entity = entity.into();
        let run = KINDS.iter().position(|&kind| kind == entity.kind())?;
        Some(Atom(self.0[run] + entity.number())).filter(|atom| atom.0 < self.0[run + 1])
    }

    #[inline]
    pub fn class(&self, atom: Atom) -> Option<Class> {
        (self.0[0]..self.0[1]).contains(&atom.0).then(|| Class(atom.0 - self.0[0]))
    }

    pub fn symbol(&self, atom: Atom) -> Option<Symbol> {
        match atom {
            Atom::CONTRADICTION => Some(Symbol::Contradiction),
            Atom::EQUALITY => Some(Symbol::Equality),
            Atom::INDIVIDUALS => Some(Symbol::Individuals),
            _ => {
                let run = self.0.windows(2).position(|run| (run[0]..run[1]).contains(&atom.0))?;
                Some(Symbol::Name(Entity::new(KINDS[run], atom.0 - self.0[run])))
            }
        }
    }
}

/// For a built-in class or property, whether it is the top one rather than the bottom one.
pub(super) fn constant(entity: Entity) -> Option<bool> {
    (entity.kind() != EntityKind::Datatype && entity.number() < 2).then_some(entity.number() == 0)
}
