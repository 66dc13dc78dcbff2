//! `K ⊑ A₁ ⊔ … ⊔ Aₙ`, and `K ⊓ Aᵢ ⊑ B` or `K ⊓ Aᵢ ⊑ ⊥` for each `i`  ⟹  `K ⊑ B`

use fixedbitset::FixedBitSet;

use super::{Cases, intersect};
use crate::calculus::fuel::Halt;
use crate::calculus::horn::ContextId;
use crate::normalize::{ClauseId, Feature, Name};

/// A round of splits makes no more cases once it has used this part of the fuel, so that some is left for a guess.
const SHARE: u64 = 4;

/// A disjunct and the context in which it is assumed.
type Case = (Name, ContextId);

impl Cases<'_, '_> {
    /// Splits each violated clause once, with its body for `K`. The outcome holds wherever the clause applies.
    pub(super) fn split_clauses(&mut self) -> Result<(), Halt> {
        let mut violations = self.violations();
        violations.sort_unstable();
        let (mut splits, reserve) = (Vec::new(), self.fuel.left() - self.fuel.left() / SHARE);
        for group in violations.chunk_by(|a, b| a.0 == b.0) {
            if self.fuel.left() < reserve {
                break;
            }
            let clause = group[0].0;
            splits.push((group, self.cases(self.run.graph.rules.sides(clause).0, &[], clause)?));
        }
        self.settle(splits.iter().flat_map(|split| &split.1))?;
        for (group, cases) in splits {
            let (shared, refuted) = self.outcome(&cases);
            self.refuted.extend(refuted.into_iter().map(|disjunct| (group[0].0, disjunct)));
            group.iter().for_each(|&(_, context)| self.worker.send(context, &shared, None));
        }
        self.conclude()
    }

    /// Splits each violated clause in each context that an open goal reaches.
    pub(super) fn split_contexts(&mut self) -> Result<(), Halt> {
        let violations = self.violations();
        let graph = self.run.graph;
        let (mut splits, reserve) = (Vec::new(), self.fuel.left() - self.fuel.left() / SHARE);
        for (clause, context) in violations {
            if self.fuel.left() < reserve {
                break;
            }
            let known = graph.read(context).names.clone();
            splits.push((context, self.cases(graph.core(context), &known, clause)?));
        }
        self.settle(splits.iter().flat_map(|split| &split.1))?;
        for (context, cases) in splits {
            let (shared, refuted) = self.outcome(&cases);
            self.experiences.entry(graph.core(context).into()).or_default().refuted.extend(refuted);
            self.worker.send(context, &shared, None);
        }
        self.conclude()
    }

    /// The disjunctions that the last audit found violated in the contexts that open goals reach.
    fn violations(&self) -> Vec<(ClauseId, ContextId)> {
        let mut seen = FixedBitSet::with_capacity(self.run.graph.len());
        self.run.graph.reach(&self.run.contexts(&self.run.open_goals()), &mut seen);
        let doubts =
            self.audit.doubts.iter().filter(|it| it.feature == Feature::Disjunction && seen[it.context.index()]);
        doubts.filter_map(|doubt| Some((doubt.clause?, doubt.context))).collect()
    }

    /// Saturates `core ⊓ A` for each disjunct `A` of a clause. `known` are consequences of the core.
    fn cases(&mut self, core: &[Name], known: &[Name], clause: ClauseId) -> Result<Vec<Case>, Halt> {
        let mut cases = Vec::new();
        for &disjunct in self.run.graph.rules.sides(clause).1 {
            if !self.refuted.contains(&(clause, disjunct)) {
                let context = self.worker.context_with(core.iter().copied().chain([disjunct]));
                self.worker.send(context, known, None);
                self.worker.run(&mut self.fuel)?;
                cases.push((disjunct, context));
            }
        }
        Ok(cases)
    }

    fn settle<'c>(&mut self, cases: impl Iterator<Item = &'c Case>) -> Result<(), Halt> {
        let cases: Vec<ContextId> = cases.map(|case| case.1).collect();
        self.audit.minds_disjunctions = false;
        let outcome = self.audit.settle(self.worker, &[], &cases, &mut self.fuel);
        self.audit.minds_disjunctions = true;
        outcome
    }

    /// The names that all cases without a clash have, and the disjuncts of the others.
    fn outcome(&self, cases: &[Case]) -> (Vec<Name>, Vec<Name>) {
        let (mut shared, mut refuted) = (None, Vec::new());
        for &(disjunct, context) in cases {
            let state = self.run.graph.read(context);
            if state.is_unsatisfiable { refuted.push(disjunct) } else { intersect(&mut shared, &state.names) }
        }
        (shared.unwrap_or(vec![Name::BOTTOM]), refuted)
    }

    fn conclude(&mut self) -> Result<(), Halt> {
        let run = &mut self.run;
        let (inhabited, classes) = (run.contexts(&run.inhabited), run.contexts(&run.open(run.classes)));
        self.audit.settle(self.worker, &inhabited, &classes, &mut self.fuel)?;
        run.record(Some(self.audit));
        Ok(())
    }
}
