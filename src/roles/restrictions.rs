//! The global restrictions of OWL 2 DL that keep reasoning decidable: regular chains, and simple roles in counting.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::RoleBox;
use crate::ontology::{Axiom, AxiomId, ClassExpression, Composite, Concept, Part, Role, Terms};

/// How an axiom leaves the decidable logic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Breach {
    /// The role is counted, or used with `Self`, disjointness, irreflexivity or asymmetry, but is not simple.
    NotSimple(Role),
    /// The chain depends on its own right side, other than at one end.
    IrregularChain,
}

impl RoleBox {
    /// Marks the chains that lie on a cycle of "the automaton of R holds that of S".
    pub(super) fn mark_irregular_chains(&mut self) {
        if self.chains.iter().all(|chain| self.is_transitivity(chain)) {
            return;
        }
        let node = |role: Role| self.representative(role).0;
        let inclusions = self.roles().flat_map(|sub| self.told[sub.index()].iter().map(move |&(sup, _)| (sub, sup)));
        let steps = self.chains.iter().flat_map(|chain| self.middle(chain).1.iter().map(|&step| (step, chain.sup)));
        let graph = DiGraph::<(), ()>::from_edges(inclusions.chain(steps).map(|(sub, sup)| (node(sub), node(sup))));
        let mut component = vec![0; self.told.len()];
        for (number, members) in kosaraju_scc(&graph).iter().enumerate() {
            members.iter().for_each(|member: &NodeIndex| component[member.index()] = number);
        }
        let of = |role| component[node(role) as usize];
        let is_regular = |chain| self.middle(chain).1.iter().all(|&step| of(step) != of(chain.sup));
        let regular: Vec<bool> = self.chains.iter().map(is_regular).collect();
        self.chains.iter_mut().zip(regular).for_each(|(chain, regular)| chain.regular = regular);
    }

    /// The axioms that a tableau must leave out, each with the reason.
    ///
    /// `≥0`, `≥1`, `≤0` and `=0` are only `⊤`, `∃` and `∀`, so any role may stand there.
    pub fn breaches<'a>(
        &self,
        terms: &Terms,
        axioms: impl IntoIterator<Item = (AxiomId, &'a Axiom)>,
    ) -> Vec<(AxiomId, Breach)> {
        let mut offender: Vec<Option<Role>> = Vec::with_capacity(terms.concept_count());
        for concept in (0..terms.concept_count() as u32).map(Concept) {
            let expression = &terms[concept];
            let own = match *expression {
                ClassExpression::AtLeast(2.., role, _)
                | ClassExpression::AtMost(1.., role, _)
                | ClassExpression::Exactly(1.., role, _)
                | ClassExpression::HasSelf(role) => Some(role).filter(|&role| !self.is_simple(role)),
                _ => None,
            };
            offender.push(own.or_else(|| first_offender(expression, &offender)));
        }
        let irregular: Vec<AxiomId> = self.chains.iter().filter(|it| !it.regular).map(|it| it.axiom).collect();
        let breach = |id, axiom: &Axiom| {
            let must_be_simple = match axiom {
                Axiom::SubPropertyChainOf(..) if irregular.contains(&id) => return Some(Breach::IrregularChain),
                Axiom::FunctionalObjectProperty(role)
                | Axiom::InverseFunctionalObjectProperty(role)
                | Axiom::IrreflexiveObjectProperty(role)
                | Axiom::AsymmetricObjectProperty(role) => std::slice::from_ref(role),
                Axiom::DisjointObjectProperties(roles) => roles,
                _ => return first_offender(axiom, &offender).map(Breach::NotSimple),
            };
            must_be_simple.iter().find(|&&role| !self.is_simple(role)).map(|&role| Breach::NotSimple(role))
        };
        axioms.into_iter().filter_map(|(id, axiom)| Some((id, breach(id, axiom)?))).collect()
    }
}

fn first_offender(whole: &impl Composite, offender: &[Option<Role>]) -> Option<Role> {
    let mut found = None;
    whole.for_each_part(&mut |part| {
        if let Part::Concept(concept) = part {
            found = found.or(offender[concept.index()]);
        }
    });
    found
}
