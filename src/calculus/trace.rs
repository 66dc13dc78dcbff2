//! The axioms behind one derivation, read off the inferences of the Horn rules.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::fuel::{Fuel, Halt};
use super::horn::{ContextId, Fact, Graph, Observer, Rules, Worker};
use crate::budget::{Budget, Stopped};
use crate::normalize::{Clause, ClauseId, Name, normalize};
use crate::ontology::{Axiom, AxiomId, Class, ObjectProperty, Ontology, Role};
use crate::roles::RoleBox;

#[derive(Default)]
struct Inference {
    clauses: smallvec::SmallVec<[ClauseId; 2]>,
    /// Positions of earlier inferences.
    premises: smallvec::SmallVec<[u32; 4]>,
}

/// Keeps the first inference of each fact, so that no derivation goes round in a circle.
#[derive(Default)]
struct Recorder {
    inferences: Vec<(Fact, Inference)>,
    positions: FxHashMap<Fact, u32>,
    drafts: FxHashMap<u32, Inference>,
    /// Any of these facts ends the work.
    goals: rustc_hash::FxHashSet<Fact>,
    reached: Option<u32>,
}

impl Observer for Recorder {
    fn infer(&mut self, conclusion: Fact, clause: Option<ClauseId>, premises: impl IntoIterator<Item = Fact>) {
        let mut inference = match conclusion {
            Fact::Draft(position) => self.drafts.remove(&position).unwrap_or_default(),
            Fact::Subsumer(..) if self.positions.contains_key(&conclusion) => return,
            _ => Inference::default(),
        };
        inference.clauses.extend(clause);
        for premise in premises {
            if let Fact::Draft(position) = premise {
                let draft = self.drafts.remove(&position).unwrap_or_default();
                inference.clauses.extend(draft.clauses);
                inference.premises.extend(draft.premises);
            } else {
                inference.premises.extend(self.positions.get(&premise).copied());
            }
        }
        let next = self.inferences.len() as u32;
        if let Fact::Draft(position) = conclusion {
            self.drafts.insert(position, inference);
        } else if *self.positions.entry(conclusion).or_insert(next) == next {
            self.inferences.push((conclusion, inference));
            self.reached = self.reached.or(self.goals.contains(&conclusion).then_some(next));
        }
    }

    fn is_satisfied(&self) -> bool {
        self.reached.is_some()
    }
}

/// Some of the `axioms` that entail `sub ⊑ sup`, if the Horn rules derive it. They need not be a minimal set.
///
/// Only the contexts of `sub` and of the individuals are worked on, and only until the subsumption is there.
pub fn trace(
    ontology: &Ontology,
    axioms: &[AxiomId],
    sub: Class,
    sup: Class,
    budget: &Budget,
) -> Result<Option<Vec<AxiomId>>, Stopped> {
    if sub == sup || sub == Class::NOTHING || sup == Class::THING {
        return Ok(Some(Vec::new()));
    }
    let normal = normalize(ontology, axioms);
    let rules = Rules::new(&normal);
    let graph = Graph::new(&rules);
    let mut worker = Worker::watched(&graph, Recorder::default());
    let individuals: Vec<ContextId> = normal.individuals().map(|it| worker.context_of(normal.nominal(it))).collect();
    let start = worker.context_of(sub.into());
    let clashes = individuals.into_iter().chain([start]).map(|context| Fact::Subsumer(context, Name::BOTTOM));
    worker.observer.goals = clashes.chain([Fact::Subsumer(start, sup.into())]).collect();
    worker.assert_roles();
    Halt::excuse(worker.run(&mut Fuel::unlimited(budget)))?;

    let Recorder { inferences, reached: Some(goal), .. } = worker.observer else { return Ok(None) };
    let (mut needed, mut used) = (FixedBitSet::with_capacity(inferences.len()), Vec::new());
    let mut properties = FixedBitSet::with_capacity(normal.roles().roles().len());
    needed.insert(goal as usize);
    for (position, (fact, inference)) in inferences.iter().enumerate().rev() {
        if needed[position] {
            needed.extend(inference.premises.iter().map(|&premise| premise as usize));
            let origins = inference.clauses.iter().map(|&clause| normal.origin(clause));
            used.extend(origins.filter(|origin| origin.defines.is_none()).map(|origin| origin.axiom));
            if let Fact::Link(_, edge) = fact {
                properties.extend(rules.labels[edge.label].roles.iter().map(|role| role.property().index()));
            }
        }
    }
    // The labels hold some clauses, which no inference names.
    let is_in_label = |clause: Clause| match clause {
        Clause::Forall(Name::TOP, role, _)
        | Clause::AtMost(Name::TOP, 1, role, Name::TOP)
        | Clause::DisjointRoles(role, _) => properties[role.property().index()],
        _ => false,
    };
    used.extend(normal.clauses().filter(|it| is_in_label(it.1)).map(|it| normal.origin(it.0).axiom));
    // The top property needs no edge, and an edge below the bottom property was never made.
    let (top, bottom) = (ObjectProperty::TOP.role(), ObjectProperty::BOTTOM.role());
    let special = normal.roles().super_roles(top).chain(normal.roles().sub_roles(bottom));
    properties.extend(special.map(|role| role.property().index()));
    add_implied_properties(normal.roles(), &mut properties);
    used.extend(axioms.iter().filter(|&&id| is_about(&ontology[id], &|role| properties[role.property().index()])));
    used.sort_unstable();
    used.dedup();
    Ok(Some(used))
}

/// Adds the properties that chains of these imply.
fn add_implied_properties(roles: &RoleBox, properties: &mut FixedBitSet) {
    let has = |properties: &FixedBitSet, role: &Role| properties[role.property().index()];
    while let Some(chain) =
        roles.chains().iter().find(|it| !has(properties, &it.sup) && it.roles.iter().all(|step| has(properties, step)))
    {
        properties.extend(roles.super_roles(chain.sup).map(|role| role.property().index()));
    }
}

/// Whether an axiom is an inclusion of roles that are in use.
fn is_about(axiom: &Axiom, is_used: &dyn Fn(Role) -> bool) -> bool {
    match *axiom {
        Axiom::SubObjectPropertyOf(role, _)
        | Axiom::InverseObjectProperties(role, _)
        | Axiom::SymmetricObjectProperty(role)
        | Axiom::TransitiveObjectProperty(role) => is_used(role),
        Axiom::SubPropertyChainOf(ref roles, _) => roles.iter().all(|&role| is_used(role)),
        Axiom::EquivalentObjectProperties(ref roles) => roles.iter().any(|&role| is_used(role)),
        _ => false,
    }
}
