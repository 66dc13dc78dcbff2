//! Explanations as plain text or as Markdown.

use super::{CitedAxiom, Explanation, HierarchyChange, Listed, ModelPicture, ProofLine, ProofPremise};

/// Deeper items are indented no further.
const DEEPEST: usize = 12;

/// A text under construction. Users' words stay mere text in it.
pub struct Prose {
    is_markdown: bool,
    text: String,
}

impl Prose {
    /// An empty text, in Markdown or for a terminal.
    pub fn new(is_markdown: bool) -> Self {
        Self { is_markdown, text: String::new() }
    }

    /// What has been written.
    pub fn finish(self) -> String {
        self.text
    }

    fn line(&mut self, start: &str, text: &str) {
        self.text.push_str(start);
        for character in text.chars() {
            if self.is_markdown && r"\`*_[]<>#|&~$!".contains(character) {
                self.text.push('\\');
            }
            self.text.push(if character.is_control() { ' ' } else { character });
        }
        self.text.push('\n');
    }

    fn block(&mut self, markdown: &str, text: &str) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
        self.line(if self.is_markdown { markdown } else { "" }, text);
        if self.is_markdown {
            self.text.push('\n');
        }
    }

    /// Adds a paragraph.
    pub fn paragraph(&mut self, text: &str) {
        self.block("", text);
    }

    fn heading(&mut self, text: &str) {
        self.block("### ", text);
    }

    fn item(&mut self, depth: usize, text: &str) {
        self.line(&format!("{}{}", "  ".repeat(depth.min(DEEPEST)), if self.is_markdown { "- " } else { "  " }), text);
    }

    fn axiom(&mut self, depth: usize, axiom: &CitedAxiom) {
        let place = axiom.place.as_ref().map_or_else(String::new, |place| format!("  ({place})"));
        self.item(depth, &format!("{}{place}", axiom.text));
    }

    /// Adds an explanation.
    pub fn explanation(&mut self, explanation: &Explanation) {
        let Explanation { title, justifications, has_all, .. } = explanation;
        self.block("## ", title);
        for (justification, number) in justifications.iter().zip(1..) {
            let of = if *has_all { format!(" of {}", justifications.len()) } else { String::new() };
            self.heading(&format!("Justification {number}{of}"));
            let mut depth = 0;
            for axiom in &justification.axioms {
                self.axiom(axiom.depth.min(depth), axiom);
                depth = axiom.depth.min(depth) + 1;
            }
            if justification.axioms.is_empty() {
                self.item(0, "It holds in every ontology.");
            } else if let Some(proof) = &justification.proof {
                self.heading(&format!("Proof {number}"));
                self.proof(proof, proof.len() - 1, 0, &mut vec![false; proof.len()]);
            }
        }
        if let Some(root) = explanation.root.as_ref().filter(|root| root.derived_count > 0) {
            self.heading(&format!("Unsatisfiable because {} is ({})", root.class.name, root.derived_count));
            self.item(0, &root.derived.iter().map(|class| class.name.as_str()).collect::<Vec<_>>().join(", "));
        }
        for (repair, number) in explanation.repairs.iter().flat_map(|repairs| &repairs.sets).zip(1..) {
            self.heading(&format!("Repair {number}: remove"));
            repair.iter().for_each(|axiom| self.axiom(0, axiom));
        }
        if let Some(model) = &explanation.counter_model {
            self.counter_model(model);
        }
        for suggestion in &explanation.suggestions {
            self.heading("It would follow with");
            suggestion.axioms.iter().for_each(|axiom| self.item(0, axiom));
            self.paragraph(&suggestion.causes.join(" "));
        }
    }

    fn proof(&mut self, lines: &[ProofLine], position: usize, depth: usize, is_shown: &mut [bool]) {
        let ProofLine { conclusion, rule, premises, .. } = &lines[position];
        if std::mem::replace(&mut is_shown[position], true) {
            return self.item(depth, &format!("{conclusion}, as above"));
        }
        self.item(depth, &format!("{conclusion}, {rule}:"));
        for premise in premises {
            match premise {
                ProofPremise::Axiom(axiom) => self.axiom(depth + 1, axiom),
                ProofPremise::Line(earlier) => self.proof(lines, *earlier, depth + 1, is_shown),
            }
        }
    }

    fn counter_model(&mut self, model: &ModelPicture) {
        let name = |element: usize| &model.elements[element].name;
        self.heading("A model in which it fails");
        for (position, element) in model.elements.iter().enumerate() {
            let labels = if element.labels.is_empty() { "in no class".to_owned() } else { element.labels.join(", ") };
            self.item(0, &format!("{}: {labels}", element.name));
            for edge in model.edges.iter().filter(|edge| edge.from == position) {
                self.item(1, &format!("{} → {}", edge.label, name(edge.to)));
            }
        }
        if model.hidden > 0 {
            self.item(0, &format!("and {} more, further away", model.hidden));
        }
        self.heading("What fails");
        for finding in &model.findings {
            let verb = if finding.holds { "is in" } else { "is not in" };
            self.item(finding.depth, &format!("{} {verb} {}", name(finding.element), finding.class));
        }
    }

    /// Adds what switching axioms off does.
    pub fn change(&mut self, change: &HierarchyChange) {
        self.block("## ", "Switched off");
        change.removed.iter().for_each(|axiom| self.axiom(0, axiom));
        if change.is_inconsistent {
            return self.paragraph("The ontology is still inconsistent.");
        }
        if change.was_inconsistent {
            self.paragraph("The ontology becomes consistent.");
        } else if change.satisfiable.count + change.lost.count + change.gained.count == 0 {
            self.paragraph("The hierarchy stays the same.");
        } else {
            self.listed("Satisfiable again", &change.satisfiable);
            self.listed("Lost", &change.lost);
            self.listed("Gained as direct", &change.gained);
        }
        if change.still_unsatisfiable > 0 {
            self.paragraph(&format!("Still unsatisfiable: {}", change.still_unsatisfiable));
        }
    }

    fn listed(&mut self, title: &str, list: &Listed) {
        if list.count > 0 {
            self.heading(&format!("{title} ({})", list.count));
            list.items.iter().for_each(|item| self.item(0, item));
        }
    }
}
