//! Proofs as a LaTeX document: numbered lines, which fit a page at any depth where a tree would not.

use rustc_hash::FxHashMap;

use super::{ProofLine, ProofPremise};

const START: &str = r"\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\begin{document}
";

const TABLE: &str = r"\begin{longtable}{r>{\raggedright}p{0.66\linewidth}>{\raggedright\arraybackslash}p{0.22\linewidth}}
";

/// A document with a table for each proof, whose formulas must be in [`Style::Latex`](crate::notation::Style).
pub fn latex<'a>(proofs: impl IntoIterator<Item = &'a [ProofLine]>) -> String {
    let tables: String = proofs.into_iter().map(table).collect();
    format!("{START}{tables}\\end{{document}}\n")
}

fn table(proof: &[ProofLine]) -> String {
    let mut rows = Vec::new();
    let mut row = |formula: &str, reason: &str| {
        rows.push(format!("({}) & ${formula}$ & {reason} \\\\[2pt]\n", rows.len() + 1));
        rows.len()
    };
    let (mut axioms, mut lines) = (FxHashMap::default(), Vec::<usize>::new());
    for line in proof {
        let numbers = line.premises.iter().map(|premise| match premise {
            ProofPremise::Axiom(axiom) => *axioms.entry(axiom.id).or_insert_with(|| row(&axiom.text, "axiom")),
            ProofPremise::Line(earlier) => lines[*earlier],
        });
        let cited: String = numbers.map(|number| format!(" ({number})")).collect();
        lines.push(row(&line.conclusion, &format!("{}{cited}", line.rule)));
    }
    let goal = proof.last().map_or("", |line| &line.conclusion);
    format!("\\subsection*{{Proof of ${goal}$}}\n{TABLE}{}\\end{{longtable}}\n", rows.concat())
}
