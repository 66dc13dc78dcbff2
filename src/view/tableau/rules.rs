//! The name of each rule, and how a textbook states it.

use crate::tableau::{Blocking, ClashKind, Rule};

pub fn name(rule: Rule) -> &'static str {
    match rule {
        Rule::Given => "Start",
        Rule::Tbox => "TBox rule",
        Rule::Unfold => "Unfolding",
        Rule::Domain => "Domain or range",
        Rule::And => "⊓-rule",
        Rule::Or => "⊔-rule",
        Rule::Exists => "∃-rule",
        Rule::Forall => "∀-rule",
        Rule::ForallPlus => "∀₊-rule",
        Rule::AtLeast => "≥-rule",
        Rule::AtMost => "≤-rule",
        Rule::Choose => "choose-rule",
        Rule::Nominal => "o-rule",
        Rule::NewNominal => "NN-rule",
        Rule::SelfLoop => "Self-rule",
        Rule::Key => "Key rule",
        Rule::Merge => "Merging",
        Rule::Refuted => "Backtracking",
        Rule::NoGood => "No-good",
        Rule::Algebraic => "Algebraic counting",
        Rule::Check => "Clash check",
    }
}

pub fn statement(rule: Rule) -> &'static str {
    match rule {
        Rule::Given => "Begin with a node for each individual, and one for the concept that is tested.",
        Rule::Tbox => "For each axiom C ⊑ D and each node x, add ¬C ⊔ D in negation normal form to L(x).",
        Rule::Unfold => "If A ∈ L(x) and there is an axiom A ⊑ C, add C to L(x).",
        Rule::Domain => "If x has or needs an R-neighbour and ∃R.⊤ ⊑ C, add C to L(x). A range is the domain of R⁻.",
        Rule::And => "If C ⊓ D ∈ L(x), add C and D to L(x).",
        Rule::Or => "If C ⊔ D ∈ L(x) and neither C nor D is, add one of them to L(x).",
        Rule::Exists => "If ∃R.C ∈ L(x), x is not blocked and has no R-neighbour with C, make an R-successor with C.",
        Rule::Forall => "If ∀R.C ∈ L(x) and y is an R-neighbour of x, add C to L(y).",
        Rule::ForallPlus => "If ∀R.C ∈ L(x), S ⊑ R is transitive and y is an S-neighbour of x, add ∀S.C to L(y).",
        Rule::AtLeast => "If ≥n R.C ∈ L(x) and x has no n different R-neighbours with C, make n such successors.",
        Rule::AtMost => "If ≤n R.C ∈ L(x) and x has more than n R-neighbours with C, merge two not known to differ.",
        Rule::Choose => "If ≤n R.C ∈ L(x) and y is an R-neighbour of x, add C or ¬C to L(y).",
        Rule::Nominal => "If {a} ∈ L(x) and {a} ∈ L(y), merge x and y.",
        Rule::NewNominal => "If a ≤ at a nominal node counts y, and y is not its successor, make y a nominal node.",
        Rule::SelfLoop => "∃R.Self ∈ L(x) goes with R ∈ L(x, x).",
        Rule::Key => "Two named instances of a class that agree on its key are one.",
        Rule::Merge => "To merge y into x, give x the label and the edges of y, and remove y with the tree below it.",
        Rule::Refuted => "After a clash, undo a choice with all that came after it, and take another way.",
        Rule::NoGood => "If L(x) has all concepts of a no-good but one, that one is false of x.",
        Rule::Algebraic => "Solve the number restrictions of x as inequations, and make one proxy for each partition.",
        Rule::Check => "Some clashes, as among data values or disjoint roles, show in no pair of concepts.",
    }
}

pub fn clash(kind: ClashKind) -> &'static str {
    match kind {
        ClashKind::Bottom => "L(x) has a clash if it holds ⊥.",
        ClashKind::Complement => "L(x) has a clash if it holds both A and ¬A.",
        ClashKind::Exhausted => "A disjunction clashes when each disjunct is ruled out.",
        ClashKind::TooMany => "≤n R.C ∈ L(x) clashes with n + 1 different R-neighbours that have C.",
        ClashKind::Inequality => "x ≠ x is a clash.",
        ClashKind::SelfLoop => "¬∃R.Self ∈ L(x) clashes with R ∈ L(x, x).",
        ClashKind::DisjointRoles => "An edge clashes if it has two disjoint roles.",
        ClashKind::Data => "L(x) has a clash if no data values fit its restrictions.",
        ClashKind::NoGood => "L(x) has a clash if it holds a no-good.",
        ClashKind::Arithmetic => "Inequations without a solution in whole numbers are a clash.",
    }
}

pub fn blocking(kind: Blocking) -> &'static str {
    match kind {
        Blocking::Subset => "An earlier node y blocks x if L(x) ⊆ L(y).",
        Blocking::Equality => "An earlier node y blocks x for as long as L(x) = L(y).",
        Blocking::Pairwise => "An earlier node y blocks x if they agree in label, parent’s label and edge from it.",
        Blocking::Auto | Blocking::None => {
            "An earlier node y blocks x if L(x) ⊆ L(y) and y would suit the parent of x."
        }
    }
}
