//! Names, clauses and restrictions as the user reads them.

use std::cell::RefCell;

use super::BagName;
use crate::decompose::{Alci, Clause, Restriction};
use crate::normalize::Name;
use crate::notation::{Names, Renderer, Style};
use crate::ontology::{Role, Terms};

pub(super) struct Words<'a> {
    pub alci: &'a Alci,
    pub terms: &'a RefCell<Terms>,
    pub names: &'a Names,
    pub style: Style,
}

impl Words<'_> {
    /// A fresh name is the expression that it stands for, in brackets.
    pub fn name(&self, name: Name) -> String {
        let concept = self.alci.normal.concept(&mut self.terms.borrow_mut(), name);
        let text = Renderer::new(&self.terms.borrow(), self.names, self.style).concept(concept);
        if self.alci.normal.is_fresh(name) { format!("[{text}]") } else { text }
    }

    /// A name that stands alone, where a label needs no quotes.
    pub fn label(&self, name: Name) -> String {
        match self.alci.normal.as_class(name).filter(|_| self.alci.is_class(name)) {
            Some(class) => self.names.display(&self.terms.borrow(), class).into_owned(),
            None => self.name(name),
        }
    }

    pub fn bag_name(&self, name: Name) -> BagName {
        BagName {
            id: name.0,
            text: self.label(name),
            fresh: self.alci.normal.is_fresh(name),
            inherited: false,
            needed: false,
        }
    }

    pub fn role(&self, role: Role) -> String {
        Renderer::new(&self.terms.borrow(), self.names, self.style).role(role)
    }

    pub fn clause(&self, clause: &Clause) -> String {
        let side = |names: &[Name], empty: Name, joint: &str| match names {
            [] => self.name(empty),
            _ => names.iter().map(|&name| self.name(name)).collect::<Vec<_>>().join(joint),
        };
        let left = side(&clause.left, Name::TOP, self.either(" ⊓ ", " and "));
        self.inclusion(&left, &side(&clause.right, Name::BOTTOM, self.either(" ⊔ ", " or ")))
    }

    /// `A ⊑ ∃R.B`, by its position.
    pub fn existential(&self, number: u32) -> String {
        self.restriction(self.alci.existentials[number as usize], "∃", "some")
    }

    /// `A ⊑ ∀R.B`, by its position.
    pub fn universal(&self, number: u32) -> String {
        self.restriction(self.alci.universals[number as usize], "∀", "only")
    }

    fn restriction(&self, restriction: Restriction, symbol: &str, word: &str) -> String {
        let (role, filler) = (self.role(restriction.role), self.name(restriction.filler));
        let right = self.either(format!("{symbol}{role}.{filler}"), format!("{role} {word} {filler}"));
        self.inclusion(&self.name(restriction.name), &right)
    }

    fn inclusion(&self, left: &str, right: &str) -> String {
        format!("{left} {} {right}", self.either("⊑", "SubClassOf"))
    }

    fn either<T>(&self, symbols: T, manchester: T) -> T {
        if self.style == Style::Manchester { manchester } else { symbols }
    }
}
