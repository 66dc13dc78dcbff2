//! The role hierarchy as a bit matrix, since the rules ask about it for every edge and restriction.

use crate::ontology::Role;
use crate::roles::RoleBox;

/// How many roles have a row and a column.
const MOST: usize = 2048;

#[derive(Clone)]
pub struct Hierarchy {
    size: usize,
    bits: Vec<u64>,
}

impl Hierarchy {
    pub fn new(roles: &RoleBox) -> Self {
        let size = roles.roles().len().min(MOST);
        let mut bits = vec![0; (size * size).div_ceil(64)];
        for sub in roles.roles().take(size) {
            for sup in roles.super_roles(sub).filter(|sup| sup.index() < size) {
                let position = sub.index() * size + sup.index();
                bits[position / 64] |= 1 << (position % 64);
            }
        }
        Self { size, bits }
    }

    /// `sub ⊑* sup`, if the matrix has both.
    #[inline]
    pub fn get(&self, sub: Role, sup: Role) -> Option<bool> {
        let position = || sub.index() * self.size + sup.index();
        (sub.index().max(sup.index()) < self.size).then(|| self.bits[position() / 64] >> (position() % 64) & 1 == 1)
    }
}
