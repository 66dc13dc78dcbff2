//! The connectives that first-order and modal formulas share.

use super::Renderer;

/// How loosely a formula holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    Tight,
    /// `x = y`
    Relation,
    /// `∧` or `∨`
    Junction,
    Arrow,
}

#[derive(Clone)]
pub(super) struct Formula {
    pub text: String,
    shape: Shape,
}

impl Formula {
    pub fn atom(text: String) -> Self {
        Self { text, shape: Shape::Tight }
    }

    pub fn relation(text: String) -> Self {
        Self { text, shape: Shape::Relation }
    }

    /// A negation, quantifier or modality before a formula.
    pub fn prefixed(prefix: &str, body: Self) -> Self {
        Self::atom(format!("{prefix}{}", body.within(Shape::Relation)))
    }

    fn within(self, outer: Shape) -> String {
        if self.shape < outer { self.text } else { format!("({})", self.text) }
    }

    fn joined(operands: impl IntoIterator<Item = Self>, between: &str, shape: Shape, neutral: &str) -> Self {
        let mut operands: Vec<_> = operands.into_iter().collect();
        if operands.len() < 2 {
            return operands.pop().unwrap_or_else(|| Self::atom(neutral.into()));
        }
        Self { text: operands.into_iter().map(|it| it.within(shape)).collect::<Vec<_>>().join(between), shape }
    }
}

impl Renderer<'_> {
    pub(super) fn conjunction(&self, operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(operands, self.pick(" ∧ ", " ∧ ", r" \land "), Shape::Junction, self.pick("⊤", "⊤", r"\top"))
    }

    pub(super) fn disjunction(&self, operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(operands, self.pick(" ∨ ", " ∨ ", r" \lor "), Shape::Junction, self.pick("⊥", "⊥", r"\bot"))
    }

    pub(super) fn negation(&self, operand: Formula) -> Formula {
        Formula::prefixed(self.pick("¬", "¬", r"\neg "), operand)
    }

    pub(super) fn implication(&self, body: Formula, head: Formula) -> Formula {
        Formula::joined([body, head], self.pick(" → ", " → ", r" \rightarrow "), Shape::Arrow, "")
    }

    /// Each is equivalent to the next.
    pub(super) fn equivalence(&self, operands: Vec<Formula>) -> Formula {
        let between = self.pick(" ↔ ", " ↔ ", r" \leftrightarrow ");
        self.conjunction(operands.windows(2).map(|pair| Formula::joined(pair.to_vec(), between, Shape::Arrow, "")))
    }
}
