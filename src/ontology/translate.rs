//! Copies terms from one store to another.

use rustc_hash::FxHashMap;

use super::{Composite, Concept, Entity, Iri, Literal, Range, Terms};

/// Re-interns terms in another store, on demand: `axiom.translate(&mut translator)`.
pub struct Translator<'a> {
    from: &'a Terms,
    to: &'a mut Terms,
    iris: FxHashMap<Iri, Iri>,
    concepts: FxHashMap<Concept, Concept>,
    ranges: FxHashMap<Range, Range>,
    rename_blank_nodes: bool,
}

impl<'a> Translator<'a> {
    /// Keeps every name as it is.
    pub fn new(from: &'a Terms, to: &'a mut Terms) -> Self {
        let (iris, concepts, ranges) = Default::default();
        Self { from, to, iris, concepts, ranges, rename_blank_nodes: false }
    }

    /// Renames a blank node whose label the target already has, since each document has its own.
    pub fn keeping_blank_nodes_apart(self) -> Self {
        Self { rename_blank_nodes: true, ..self }
    }

    pub(super) fn iri(&mut self, iri: Iri) -> Iri {
        *self.iris.entry(iri).or_insert_with(|| {
            let text = &self.from[iri];
            if !(self.rename_blank_nodes && text.starts_with("_:")) {
                return self.to.iri(text);
            }
            let mut label = text.to_owned();
            while self.to.find_iri(&label).is_some() {
                label = format!("{label}-{}", self.to.iri_count());
            }
            self.to.iri(&label)
        })
    }

    pub(super) fn entity(&mut self, entity: Entity) -> Entity {
        let iri = self.iri(self.from.iri_of(entity));
        self.to.entity(entity.kind(), iri)
    }

    pub(super) fn concept(&mut self, concept: Concept) -> Concept {
        if let Some(&known) = self.concepts.get(&concept) {
            return known;
        }
        let from = self.from;
        let expression = from[concept].translate(self);
        let copy = self.to.concept(expression);
        self.concepts.insert(concept, copy);
        copy
    }

    pub(super) fn range(&mut self, range: Range) -> Range {
        if let Some(&known) = self.ranges.get(&range) {
            return known;
        }
        let from = self.from;
        let expression = from[range].translate(self);
        let copy = self.to.range(expression);
        self.ranges.insert(range, copy);
        copy
    }

    pub(super) fn literal(&mut self, literal: Literal) -> Literal {
        let text = self.from.literal(literal);
        match text.language {
            Some(language) => self.to.plain_literal(text.lexical, language),
            None => {
                let datatype = text.datatype.translate(self);
                self.to.typed_literal(text.lexical, datatype)
            }
        }
    }
}
