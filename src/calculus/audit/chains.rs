//! Irregular role chains, which no automaton holds. Links are composed instead, as in ELK.
//!
//! That finds every path as long as all edges along it point the same way, which is so in OWL 2 EL.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Audit, Change};
use crate::budget::Stopped;
use crate::calculus::horn::{ContextId, Edge, Label};
use crate::normalize::{Clause, ClauseId, Feature};
use crate::ontology::Role;
use crate::roles::{Chain, RoleBox};

type Links = FxHashMap<ContextId, Vec<Edge>>;

/// The irregular chains as they were stated, and the chains that imply a step of one that is listed.
fn composed_chains(roles: &RoleBox) -> Vec<&Chain> {
    let mut chains: Vec<&Chain> = roles.chains().iter().step_by(2).filter(|chain| !chain.regular).collect();
    let mut next = 0;
    while let Some(&chain) = chains.get(next) {
        next += 1;
        for inner in roles.chains() {
            let is_needed = chain.roles.iter().any(|&step| roles.is_sub_role(inner.sup, step));
            if is_needed && !chains.iter().any(|&known| std::ptr::eq(known, inner)) {
                chains.push(inner);
            }
        }
    }
    chains
}

impl Audit<'_> {
    /// `K₀ ⊑ ∃R₁.K₁`, …, `Kₙ₋₁ ⊑ ∃Rₙ.Kₙ` and `R₁ ∘ … ∘ Rₙ ⊑ S`  ⟹  `K₀ ⊑ ∃S.Kₙ`
    pub(super) fn compose_chains(&mut self, contexts: &[ContextId]) -> Result<(), Stopped> {
        let (normal, labels) = (self.rules.normal, &self.rules.labels);
        let chains = composed_chains(normal.roles());
        if chains.is_empty() {
            return Ok(());
        }
        let is_blamed = |(_, clause): &(ClauseId, Clause)| matches!(clause, Clause::Beyond(_, Feature::IrregularChain));
        let blamed = normal.clauses().find(is_blamed).map(|(id, _)| id);
        let steps: FxHashSet<Role> = chains.iter().flat_map(|chain| &chain.roles).copied().collect();
        let is_step = |label: Label| labels[label].roles.iter().any(|role| steps.contains(role));
        let is_against = |label: Label| labels[label].roles.iter().any(|role| steps.contains(&role.inverse()));
        let mut links = Links::default();
        let mut link = |from: ContextId, edge: Edge| {
            let target = self.individual(edge.target).unwrap_or(edge.target);
            links.entry(from).or_default().extend(is_step(edge.label).then_some(Edge { target, ..edge }));
        };
        let mut against = Vec::new();
        for &context in contexts {
            let state = self.graph.read(context);
            state.edges.iter().copied().chain(self.self_loop(context, &state)).for_each(|edge| link(context, edge));
            against.extend(state.edges.iter().any(|edge| is_against(edge.label)).then_some(context));
        }
        for &(subject, label, object, _) in &self.rules.assertions {
            let of = |nominal| self.individual(self.graph.find(nominal)?);
            if let Some((subject, object)) = of(subject).zip(of(object)) {
                link(subject, Edge { label, target: object });
                link(object, Edge { label: labels.inverse(label), target: subject });
            }
        }
        against.into_iter().for_each(|context| self.doubt(context, Feature::IrregularChain, blamed, None));
        for (context, edge) in self.close_links(&chains, contexts, links)? {
            if self.composed.insert((context, edge)) {
                self.changes.push((context, Change::Link(edge)));
            } else if !self.holds_universals(context, edge) {
                self.doubt(context, Feature::IrregularChain, blamed, None);
            }
        }
        Ok(())
    }

    /// The links that the irregular chains add.
    fn close_links(
        &self,
        chains: &[&Chain],
        contexts: &[ContextId],
        mut links: Links,
    ) -> Result<FxHashSet<(ContextId, Edge)>, Stopped> {
        let (roles, labels) = (self.rules.normal.roles(), &self.rules.labels);
        let implied: Vec<Label> = chains.iter().map(|chain| labels.intern(roles.super_roles(chain.sup), 1)).collect();
        let (mut known, mut irregular) = (FxHashSet::default(), FxHashSet::default());
        loop {
            let count = known.len();
            for &context in contexts.iter().rev() {
                self.budget.check()?;
                for (chain, &label) in chains.iter().zip(&implied) {
                    let mut ends = vec![context];
                    for &step in &chain.roles {
                        let edges = ends.iter().filter_map(|end| links.get(end)).flatten();
                        ends = edges.filter(|edge| labels[edge.label].has(step)).map(|edge| edge.target).collect();
                        ends.sort_unstable();
                        ends.dedup();
                    }
                    for edge in ends.into_iter().map(|target| Edge { label, target }) {
                        links.entry(context).or_default().extend(known.insert((context, edge)).then_some(edge));
                        irregular.extend((!chain.regular).then_some((context, edge)));
                    }
                }
            }
            if known.len() == count {
                return Ok(irregular);
            }
        }
    }

    /// Whether the target of a composed link already has all that would be sent down an edge.
    fn holds_universals(&self, context: ContextId, edge: Edge) -> bool {
        let (roles, source, target) =
            (&self.rules.labels[edge.label], self.graph.read(context), self.graph.read(edge.target));
        let universals = source.names.iter().flat_map(|name| self.rules.down.get(name.0));
        let sent = universals.filter(|universal| roles.has(universal.0)).map(|universal| &universal.1);
        sent.chain(&roles.range).all(|name| target.names.contains(name))
    }
}
