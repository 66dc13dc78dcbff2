//! Absorption: an inclusion waits for names that its left side implies, instead of being a disjunction everywhere.
//!
//! The model read off a graph makes a primitive name true only where it is in the label. So an axiom that waits for a
//! name holds wherever the name never comes.

use rustc_hash::FxHashMap;

use super::{Implied, Knowledge, Lit, Name, Shape};
use crate::ontology::{AxiomId, DataProperty, ObjectProperty, Role};

/// How deep into a left side absorption looks. What lies deeper stays a disjunction.
const MAX_DEPTH: u32 = 48;

/// How much a name can tell about a concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// No name is in every label where the concept holds.
    None,
    /// One is, and in other labels too.
    Guard,
    /// One is in just those labels.
    Exact,
}

pub(super) struct Absorber<'a> {
    pub knowledge: &'a mut Knowledge,
    /// The axiom being read.
    pub axiom: Option<AxiomId>,
    /// Each fit, with the depth of the parts that it rests on.
    fits: FxHashMap<Lit, (Fit, u32)>,
    triggers: FxHashMap<Lit, Lit>,
    conjunctions: FxHashMap<(Lit, Lit), Lit>,
}

impl<'a> Absorber<'a> {
    pub fn new(knowledge: &'a mut Knowledge) -> Self {
        let (fits, triggers, conjunctions) = Default::default();
        Self { knowledge, axiom: None, fits, triggers, conjunctions }
    }

    /// `sub ⊑ sup`
    pub fn include(&mut self, sub: Lit, sup: Lit) {
        let options = self.knowledge.options;
        let absorbs = options.absorption || options.role_absorption || options.nominal_absorption;
        let mut todo = vec![(sub, sup)];
        while let Some((sub, sup)) = todo.pop() {
            let is_primitive = matches!(self.knowledge.concepts[sub], Shape::Name(Name::Class(_)))
                && self.knowledge.definition(sub).is_none();
            match (&self.knowledge.concepts[sub], &self.knowledge.concepts[sup]) {
                (_, Shape::Top) | (Shape::Bottom, _) if options.simplification => {}
                (Shape::Or(cases), _) if absorbs => todo.extend(cases.iter().map(|&case| (case, sup))),
                (Shape::Top, Shape::And(parts)) if absorbs => todo.extend(parts.iter().map(|&part| (sub, part))),
                (Shape::Top, &Shape::Forall(role, range)) if options.role_absorption => {
                    self.restrict_range(role, range)
                }
                _ if is_primitive && options.lazy_unfolding && !options.absorption => self.imply(sub, sup),
                _ if absorbs => self.absorb(vec![sup, !sub]),
                (Shape::Top, _) => self.imply(Lit::TOP, sup),
                (_, Shape::Bottom) => self.imply(Lit::TOP, !sub),
                _ => {
                    let clause = self.knowledge.concepts.or([!sub, sup]);
                    self.imply(Lit::TOP, clause);
                }
            }
        }
    }

    /// `⊤ ⊑ D₁ ⊔ … ⊔ Dₙ` becomes `A₁ ⊓ … ⊓ Aₖ ⊑` the disjuncts that no name could stand for.
    fn absorb(&mut self, mut todo: Vec<Lit>) {
        let (mut triggers, mut rest) = (Vec::new(), Vec::new());
        let room = if self.knowledge.options.binary_absorption { usize::MAX } else { 1 };
        while let Some(disjunct) = todo.pop() {
            match &self.knowledge.concepts[disjunct] {
                Shape::Bottom => {}
                Shape::Or(inner) => todo.extend(inner.iter().rev()),
                Shape::NotName(_) if triggers.len() < room && self.is_trigger(!disjunct) => triggers.push(!disjunct),
                _ => rest.push(disjunct),
            }
        }
        // A single disjunct behind a name is no choice, and is best left as it was written.
        for wanted in [Fit::Exact, Fit::Guard] {
            let mut position = 0;
            while position < rest.len() && triggers.len() < room && (rest.len() > 1 || triggers.is_empty()) {
                let fits = self.fit(!rest[position], 0) == wanted;
                if fits {
                    triggers.push(self.trigger(!rest[position]));
                }
                if fits && wanted == Fit::Exact {
                    rest.remove(position);
                } else {
                    position += 1;
                }
            }
        }
        let head = self.knowledge.concepts.or(rest);
        self.imply_together(triggers, head);
    }

    fn is_trigger(&self, lit: Lit) -> bool {
        match self.knowledge.concepts[lit] {
            Shape::Name(Name::Nominal(_)) => self.knowledge.options.nominal_absorption,
            Shape::Name(Name::Class(_)) => {
                self.knowledge.options.absorption && self.knowledge.definition(lit).is_none()
            }
            _ => false,
        }
    }

    /// How well [`Absorber::trigger`] can do for a concept.
    pub fn fit(&mut self, lit: Lit, depth: u32) -> Fit {
        if self.is_trigger(lit) {
            return Fit::Exact;
        }
        if let Some(&(fit, _)) = self.fits.get(&lit) {
            return fit;
        }
        let options = self.knowledge.options;
        let mut height = 0;
        let mut inner = |lits: &[Lit], this: &mut Self| {
            let fits = lits.iter().map(|&lit| {
                let fit = this.fit(lit, depth + 1);
                height = height.max(this.fits.get(&lit).map_or(0, |&(_, height)| height + 1));
                fit
            });
            fits.fold((Fit::Exact, Fit::None), |(worst, best), fit| (worst.min(fit), best.max(fit)))
        };
        let fit = match self.knowledge.concepts[lit].clone() {
            _ if depth > MAX_DEPTH => Fit::None,
            Shape::Name(_) => inner(self.knowledge.definition(lit).as_slice(), self).1.min(Fit::Guard),
            Shape::And(parts) => match inner(&parts, self) {
                (Fit::Exact, _) if options.binary_absorption => Fit::Exact,
                (_, best) => best.min(Fit::Guard),
            },
            Shape::Or(cases) => inner(&cases, self).0,
            _ if !options.role_absorption => Fit::None,
            Shape::AtLeast(n, _, filler) => match (n, filler, inner(&[filler], self).0) {
                (1, Lit::TOP, _) | (1, _, Fit::Exact) => Fit::Exact,
                _ => Fit::Guard,
            },
            Shape::DataAtLeast(..) => Fit::Guard,
            Shape::Loop(role) if self.knowledge.roles.is_simple(role) => Fit::Exact,
            _ => Fit::None,
        };
        let found = if fit == Fit::None || height > MAX_DEPTH { (Fit::None, 0) } else { (fit, height) };
        self.fits.entry(lit).or_insert(found).0
    }

    /// A name that comes into the label of every node where the concept holds. Its fit must have been found.
    fn trigger(&mut self, lit: Lit) -> Lit {
        if self.is_trigger(lit) {
            return lit;
        }
        if let Some(&known) = self.triggers.get(&lit) {
            return known;
        }
        let fit = self.fit(lit, 0);
        let name = match self.knowledge.concepts[lit].clone() {
            Shape::Name(_) => self.trigger(self.knowledge.defined[&lit]),
            Shape::And(parts) => {
                let mut usable: Vec<Lit> = parts.iter().copied().filter(|&it| self.fit(it, 0) != Fit::None).collect();
                usable.truncate(if self.knowledge.options.binary_absorption { usize::MAX } else { 1 });
                let names: Vec<Lit> = usable.into_iter().map(|part| self.trigger(part)).collect();
                names.into_iter().reduce(|first, second| self.conjoin(first, second)).unwrap_or(Lit::TOP)
            }
            Shape::Or(cases) => {
                let name = self.knowledge.concepts.fresh();
                for case in cases {
                    let trigger = self.trigger(case);
                    self.imply(trigger, name);
                }
                name
            }
            // `∃R.C ⊑ X` is `C ⊑ ∀R⁻.X`.
            Shape::AtLeast(_, role, filler) if self.fit(filler, 0) != Fit::None => {
                let (name, trigger) = (self.knowledge.concepts.fresh(), self.trigger(filler));
                let back = self.knowledge.concepts.forall(role.inverse(), name);
                self.imply(trigger, back);
                name
            }
            Shape::AtLeast(1, role, Lit::TOP) => {
                let name = self.knowledge.concepts.fresh();
                self.restrict_range(role.inverse(), name);
                name
            }
            Shape::AtLeast(_, role, _) => {
                let has_edge = self.knowledge.concepts.at_least(1, role, Lit::TOP);
                self.trigger(has_edge)
            }
            Shape::DataAtLeast(_, property, _) => {
                let name = self.knowledge.concepts.fresh();
                self.restrict_data_domain(property, name);
                name
            }
            Shape::Loop(_) => {
                self.knowledge.loops.push(lit);
                lit
            }
            _ => Lit::TOP,
        };
        if fit == Fit::Exact && name != lit {
            self.knowledge.meanings.insert(name, lit);
        }
        self.triggers.insert(lit, name);
        name
    }

    fn conjoin(&mut self, first: Lit, second: Lit) -> Lit {
        if first == second {
            return first;
        }
        if let Some(&known) = self.conjunctions.get(&(first, second)) {
            return known;
        }
        let name = self.knowledge.concepts.fresh();
        self.imply_by_pair(first, second, name);
        self.conjunctions.insert((first, second), name);
        name
    }

    fn imply_together(&mut self, mut triggers: Vec<Lit>, head: Lit) {
        triggers.sort_unstable();
        triggers.dedup();
        let last = triggers.pop().unwrap_or(Lit::TOP);
        match triggers.into_iter().reduce(|first, second| self.conjoin(first, second)) {
            Some(others) if others != last => self.imply_by_pair(others, last, head),
            _ => self.imply(last, head),
        }
    }

    pub fn imply(&mut self, name: Lit, lit: Lit) {
        self.knowledge.rules_mut(name).implied.push(Implied { lit, axiom: self.axiom });
    }

    fn imply_by_pair(&mut self, first: Lit, second: Lit, lit: Lit) {
        let implied = Implied { lit, axiom: self.axiom };
        self.knowledge.rules_mut(first).pairs.push((second, implied));
        self.knowledge.rules_mut(second).pairs.push((first, implied));
    }

    /// `⊤ ⊑ ∀R.C`: each first step of `∀R.C` is taken wherever there is an edge for it.
    pub fn restrict_range(&mut self, role: Role, range: Lit) {
        let has_chains = self.knowledge.has_chains(role);
        let mut steps = self.knowledge.steps(role, 0, range);
        // Transitivity alone leads to no node that a single edge does not.
        steps.truncate(if has_chains { usize::MAX } else { 1 });
        for step in steps {
            if step.role.property() == ObjectProperty::TOP {
                self.imply(Lit::TOP, step.lit);
                continue;
            }
            for sub in self.knowledge.roles.sub_roles(step.role.inverse()) {
                self.knowledge.domains[sub.index()].push(Implied { lit: step.lit, axiom: self.axiom });
            }
        }
    }

    /// `∃U.⊤ ⊑ C`
    pub fn restrict_data_domain(&mut self, property: DataProperty, lit: Lit) {
        if self.knowledge.datatypes.is_universal(property) {
            return self.imply(Lit::TOP, lit);
        }
        self.knowledge.data_domains.entry(property).or_default().push(Implied { lit, axiom: self.axiom });
    }
}
