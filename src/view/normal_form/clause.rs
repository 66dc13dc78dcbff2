//! Writes a clause with each fresh name as the expression it stands for.

use serde::Serialize;

use crate::normalize::{Clause, Meaning, Name, Names as NameList, NormalForm};
use crate::notation::{Names, Renderer, Style};
use crate::ontology::{Axiom, ClassExpression, Terms};

/// A stretch of a written clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ClausePiece {
    /// Symbols and the user's names, or the expression that a fresh name stands for.
    pub text: String,
    /// For a fresh name, why it was made.
    pub fresh: Option<String>,
}

/// The pieces on one line, with fresh names in square brackets.
pub fn clause_text(pieces: &[ClausePiece]) -> String {
    pieces.iter().map(|it| if it.fresh.is_some() { format!("[{}]", it.text) } else { it.text.clone() }).collect()
}

pub(super) struct ClauseWriter<'a> {
    pub normal: &'a NormalForm,
    /// A copy of the ontology's terms, which takes the expressions of fresh names.
    pub terms: &'a mut Terms,
    pub names: &'a Names,
    pub style: Style,
    pub pieces: Vec<ClausePiece>,
}

impl ClauseWriter<'_> {
    pub fn write(mut self, clause: Clause) -> Vec<ClausePiece> {
        match clause {
            Clause::Implies(body, head) => {
                self.list(body, Name::TOP, self.pick(" ⊓ ", " and "));
                self.below();
                self.list(head, Name::BOTTOM, self.pick(" ⊔ ", " or "));
            }
            Clause::Exists(a, role, b) => self.restriction(a, self.pick("∃", "some"), self.renderer().role(role), b),
            Clause::Forall(a, role, b) => self.restriction(a, self.pick("∀", "only"), self.renderer().role(role), b),
            Clause::AtLeast(a, n, role, b) | Clause::AtMost(a, n, role, b) => {
                let (sign, word) = if matches!(clause, Clause::AtLeast(..)) { ("≥", "min") } else { ("≤", "max") };
                let (symbols, words) = (format!("{sign}{n} "), format!("{word} {n}"));
                self.restriction(a, self.pick(&symbols, &words), self.renderer().role(role), b);
            }
            Clause::HasSelf(a, role) => self.implied(a, ClassExpression::HasSelf(role)),
            Clause::DataAtLeast(a, n, property, values) => {
                let range = values.range(self.terms);
                let several = (n > 1).then_some(ClassExpression::DataAtLeast(n, property, range));
                self.implied(a, several.unwrap_or(ClassExpression::DataExists(property, range)));
            }
            Clause::DataAtMost(a, n, property, values) => {
                let range = values.range(self.terms);
                self.implied(a, ClassExpression::DataAtMost(n, property, range));
            }
            Clause::IfSelf(role, a) => self.implying(ClassExpression::HasSelf(role), a),
            Clause::IfData(property, values, a) => {
                let range = values.range(self.terms);
                self.implying(ClassExpression::DataExists(property, range), a);
            }
            Clause::DisjointRoles(first, second) => {
                self.text(&self.renderer().axiom(&Axiom::DisjointObjectProperties([first, second].into())));
            }
            Clause::Beyond(a, feature) => {
                self.name(a);
                self.text(&format!(" is subject to {feature}"));
            }
        }
        self.pieces
    }

    fn renderer(&self) -> Renderer<'_> {
        Renderer::new(self.terms, self.names, self.style)
    }

    fn pick<'t>(&self, symbols: &'t str, words: &'t str) -> &'t str {
        if self.style == Style::Manchester { words } else { symbols }
    }

    fn text(&mut self, text: &str) {
        match self.pieces.last_mut().filter(|last| last.fresh.is_none()) {
            Some(last) => last.text.push_str(text),
            None => self.pieces.push(ClausePiece { text: text.to_owned(), fresh: None }),
        }
    }

    fn below(&mut self) {
        self.text(self.pick(" ⊑ ", " SubClassOf "));
    }

    fn name(&mut self, name: Name) {
        let concept = self.normal.concept(self.terms, name);
        let text = self.renderer().concept(concept);
        let why = match self.normal.meaning(name) {
            Meaning::Class(_) | Meaning::Individual(_) => return self.text(&text),
            Meaning::Asserted(_) => "A fresh name that implies this expression",
            Meaning::Tested(_) => "A fresh name that this expression implies",
            Meaning::Union(_) => "A fresh name for a group of disjoint classes",
            Meaning::State { .. } => "A fresh name that carries a universal along a property chain",
        };
        self.pieces.push(ClausePiece { text, fresh: Some(why.to_owned()) });
    }

    fn list(&mut self, names: NameList, if_empty: Name, separator: &str) {
        let names = &self.normal[names];
        self.name(names.first().copied().unwrap_or(if_empty));
        for &name in names.iter().skip(1) {
            self.text(separator);
            self.name(name);
        }
    }

    fn restriction(&mut self, subject: Name, quantifier: &str, role: String, filler: Name) {
        self.name(subject);
        self.below();
        self.text(self.pick(&format!("{quantifier}{role}."), &format!("{role} {quantifier} ")));
        self.name(filler);
    }

    fn expression(&mut self, expression: ClassExpression) {
        let concept = self.terms.concept(expression);
        self.text(&self.renderer().concept(concept));
    }

    fn implied(&mut self, subject: Name, expression: ClassExpression) {
        self.name(subject);
        self.below();
        self.expression(expression);
    }

    fn implying(&mut self, expression: ClassExpression, name: Name) {
        self.expression(expression);
        self.below();
        self.name(name);
    }
}
