//! One part: a tableau over its own axioms, which expands one individual at a time.

use super::Side;
use super::vocabulary::Vocabulary;
use crate::budget::{Budget, Stopped};
use crate::ontology::{Axiom, AxiomId, Class, Concept};
use crate::tableau::{Options, Tableau};

/// Something that is assumed of an individual.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Premise {
    /// What one part knows of it from the start: the question, or the filler of one of the part's restrictions.
    Seed(Side, Concept),
    /// A name, and whether it holds.
    Literal(Class, bool),
}

pub(super) enum Branch {
    /// The names that hold on an open branch, sorted.
    Open(Vec<Class>),
    /// Every branch closes, already with these premises.
    Closed(Vec<Premise>),
}

pub(super) struct Part {
    side: Side,
    tableau: Tableau,
}

impl Part {
    pub fn new(side: Side, vocabulary: &Vocabulary, axioms: &[Axiom]) -> Self {
        // A label from a cache need not be one open branch.
        let options = Options { caching: false, model_merging: false, ..Options::default() };
        let axioms = axioms.iter().zip(0..).map(|(axiom, id)| (AxiomId(id), axiom));
        Self { side, tableau: Tableau::new(&vocabulary.terms, axioms, options) }
    }

    /// Expands an individual under those of the premises that this part can read.
    pub fn expand(
        &mut self,
        vocabulary: &Vocabulary,
        premises: &[Premise],
        budget: &Budget,
    ) -> Result<Branch, Stopped> {
        let is_readable = |premise: &Premise| match *premise {
            Premise::Seed(side, _) => side == self.side,
            Premise::Literal(name, _) => vocabulary.knows(self.side, name),
        };
        let premises: Vec<Premise> = premises.iter().copied().filter(is_readable).collect();
        if !self.is_open(vocabulary, &premises, budget)? {
            return self.blame(vocabulary, premises, budget).map(Branch::Closed);
        }
        let types = self.tableau.root_types();
        let mut names = [types.certain, types.possible].concat();
        names.sort_unstable();
        Ok(Branch::Open(names))
    }

    fn is_open(&mut self, vocabulary: &Vocabulary, premises: &[Premise], budget: &Budget) -> Result<bool, Stopped> {
        let (mut holding, mut failing) = (Vec::new(), Vec::new());
        for &premise in premises {
            match premise {
                Premise::Seed(side, concept) => holding.push(vocabulary.flat(side, concept)),
                Premise::Literal(name, true) => holding.push(vocabulary.terms.named(name)),
                Premise::Literal(name, false) => failing.push(vocabulary.terms.named(name)),
            }
        }
        self.tableau.is_satisfiable(&vocabulary.terms, &holding, &failing, budget)
    }

    /// A minimal part of some premises that close the tableau, with early ones preferred, so that the search can
    /// jump far back. The shortest prefix that closes it ends in one that is needed.
    fn blame(
        &mut self,
        vocabulary: &Vocabulary,
        mut rest: Vec<Premise>,
        budget: &Budget,
    ) -> Result<Vec<Premise>, Stopped> {
        let mut needed = Vec::new();
        while !rest.is_empty() && self.is_open(vocabulary, &needed, budget)? {
            let (mut open, mut closed) = (0, rest.len());
            while closed - open > 1 {
                let middle = open.midpoint(closed);
                let is_open = self.is_open(vocabulary, &[&needed, &rest[..middle]].concat(), budget)?;
                *(if is_open { &mut open } else { &mut closed }) = middle;
            }
            needed.push(rest[open]);
            rest.truncate(open);
        }
        Ok(needed)
    }
}
