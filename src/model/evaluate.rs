//! The extension of a class expression, straight from the semantics.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Element, Interpretation};
use crate::datatype::{Datatypes, Value};
use crate::ontology::{
    Class, ClassExpression as Is, Concept, DataProperty, Individual, Literal, ObjectProperty, Ontology, Range, Role,
};

/// Evaluates expressions and axioms over an ontology's terms in one interpretation.
pub struct Evaluator<'a> {
    pub(super) ontology: &'a Ontology,
    pub(super) interpretation: &'a Interpretation,
    pub(super) datatypes: Datatypes,
    extensions: FxHashMap<Concept, FixedBitSet>,
}

impl<'a> Evaluator<'a> {
    /// The ontology gives the terms and the datatype definitions.
    pub fn new(ontology: &'a Ontology, interpretation: &'a Interpretation) -> Self {
        let datatypes = Datatypes::new(&ontology.terms, ontology.axioms().map(|(_, axiom)| axiom));
        Self { ontology, interpretation, datatypes, extensions: FxHashMap::default() }
    }

    /// `x ∈ C`
    pub fn holds(&mut self, concept: Concept, x: Element) -> bool {
        self.extension(concept).contains(x as usize)
    }

    /// The elements in `concept`. An individual that the interpretation does not name is no element.
    pub fn extension(&mut self, concept: Concept) -> FixedBitSet {
        if let Some(known) = self.extensions.get(&concept) {
            return known.clone();
        }
        let extension = match self.ontology.terms[concept] {
            Is::Class(Class::THING) => self.such_that(|_| true),
            Is::Class(class) => self.set(self.interpretation.classes.get(&class).into_iter().flatten().copied()),
            Is::And(ref all) => all.iter().fold(self.such_that(|_| true), |set, &it| &set & &self.extension(it)),
            Is::Or(ref any) => any.iter().fold(self.set([]), |set, &it| &set | &self.extension(it)),
            Is::Not(inner) => self.complement(inner),
            Is::OneOf(ref members) => self.set(members.iter().filter_map(|&it| self.element(it))),
            Is::Exists(role, filler) => self.counting(role, filler, |count| count >= 1),
            Is::Forall(role, filler) => {
                let outside = self.complement(filler);
                self.counting_in(role, &outside, |count| count == 0)
            }
            Is::HasValue(role, value) => self.counting_in(role, &self.set(self.element(value)), |count| count >= 1),
            Is::HasSelf(role) => self.such_that(|x| self.is_edge(role, x, x)),
            Is::AtLeast(n, role, filler) => self.counting(role, filler, |count| count >= n),
            Is::AtMost(n, role, filler) => self.counting(role, filler, |count| count <= n),
            Is::Exactly(n, role, filler) => self.counting(role, filler, |count| count == n),
            Is::DataExists(property, range) => self.counting_values(property, range, true, |count| count >= 1),
            Is::DataForall(property, range) => self.counting_values(property, range, false, |count| count == 0),
            Is::DataHasValue(property, value) => self.such_that(|x| self.has_value(property, x, value)),
            Is::DataAtLeast(n, property, range) => self.counting_values(property, range, true, |count| count >= n),
            Is::DataAtMost(n, property, range) => self.counting_values(property, range, true, |count| count <= n),
            Is::DataExactly(n, property, range) => self.counting_values(property, range, true, |count| count == n),
        };
        self.extensions.insert(concept, extension.clone());
        extension
    }

    pub(super) fn element(&self, individual: Individual) -> Option<Element> {
        self.interpretation.individuals.get(&individual).copied()
    }

    pub(super) fn is_edge(&self, role: Role, x: Element, y: Element) -> bool {
        let pair = if role.is_inverse() { (y, x) } else { (x, y) };
        role.property() == ObjectProperty::TOP
            || self.interpretation.roles.get(&role.property()).is_some_and(|pairs| pairs.contains(&pair))
    }

    pub(super) fn values(&self, property: DataProperty) -> impl Iterator<Item = &'a (Element, Value)> + use<'a> {
        self.interpretation.data.get(&property).into_iter().flatten()
    }

    pub(super) fn has_value(&self, property: DataProperty, x: Element, literal: Literal) -> bool {
        let pair = (x, Value::of(&self.ontology.terms, literal));
        property == DataProperty::TOP || self.interpretation.data.get(&property).is_some_and(|it| it.contains(&pair))
    }

    fn set(&self, elements: impl IntoIterator<Item = Element>) -> FixedBitSet {
        let mut set = FixedBitSet::with_capacity(self.interpretation.size as usize);
        set.extend(elements.into_iter().map(|x| x as usize));
        set
    }

    fn such_that(&self, holds: impl Fn(Element) -> bool) -> FixedBitSet {
        self.set((0..self.interpretation.size).filter(|&x| holds(x)))
    }

    fn complement(&mut self, concept: Concept) -> FixedBitSet {
        let mut set = self.extension(concept);
        set.toggle_range(..);
        set
    }

    fn counting(&mut self, role: Role, filler: Concept, fits: impl Fn(u32) -> bool) -> FixedBitSet {
        let fillers = self.extension(filler);
        self.counting_in(role, &fillers, fits)
    }

    /// The elements whose number of successors among `fillers` fits.
    pub(super) fn counting_in(&self, role: Role, fillers: &FixedBitSet, fits: impl Fn(u32) -> bool) -> FixedBitSet {
        if role.property() == ObjectProperty::TOP {
            let count = fillers.count_ones(..) as u32;
            return self.such_that(|_| fits(count));
        }
        let pairs = self.interpretation.pairs(role);
        self.tally(pairs.iter().filter(|(_, y)| fillers.contains(*y as usize)).map(|pair| pair.0), fits)
    }

    /// The elements whose number of values inside `range`, or outside it, fits.
    pub(super) fn counting_values(
        &mut self,
        property: DataProperty,
        range: Range,
        inside: bool,
        fits: impl Fn(u32) -> bool,
    ) -> FixedBitSet {
        let set = self.datatypes.range(&self.ontology.terms, range);
        let set = if inside { set } else { set.complement() };
        if property == DataProperty::TOP {
            let count = self.datatypes.count(set, u32::MAX.into()) as u32;
            return self.such_that(|_| fits(count));
        }
        self.tally(self.values(property).filter(|(_, value)| self.datatypes.contains(set, value)).map(|it| it.0), fits)
    }

    fn tally(&self, occurrences: impl Iterator<Item = Element>, fits: impl Fn(u32) -> bool) -> FixedBitSet {
        let mut counts = vec![0; self.interpretation.size as usize];
        occurrences.for_each(|x| counts[x as usize] += 1);
        self.such_that(|x| fits(counts[x as usize]))
    }
}
