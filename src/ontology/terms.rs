//! The store of names, expressions and literals. It only grows, so an id stays valid.

use std::ops::Index;

use rustc_hash::FxHashSet;

use super::intern::{Interner, Strings};
use super::vocabulary::{FRESH, OWL, RDF, RDFS, XSD};
use super::{
    AnnotationProperty, Class, ClassExpression, Composite, Concept, DataProperty, DataRange, Datatype, Entity,
    EntityKind, Individual, Iri, Literal, LiteralText, ObjectProperty, Part, Range,
};

const ABSENT: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct StoredLiteral {
    lexical: u32,
    datatype: Datatype,
    language: u32,
}

/// Everything that axioms refer to by id. `terms[concept]`, `terms[range]` and `terms[iri]` look an id up.
#[derive(Clone, Debug)]
pub struct Terms {
    iris: Strings,
    /// For each IRI, its number as an entity of each kind.
    numbers: Vec<[u32; 6]>,
    entities: [Vec<Iri>; 6],
    concepts: Interner<ClassExpression>,
    class_concepts: Vec<Concept>,
    ranges: Interner<DataRange>,
    texts: Strings,
    literals: Interner<StoredLiteral>,
}

impl Default for Terms {
    fn default() -> Self {
        let mut terms = Self {
            iris: Strings::default(),
            numbers: Vec::new(),
            entities: Default::default(),
            concepts: Interner::default(),
            class_concepts: Vec::new(),
            ranges: Interner::default(),
            texts: Strings::default(),
            literals: Interner::default(),
        };
        for (kind, namespace, name) in [
            (EntityKind::Class, OWL, "Thing"),
            (EntityKind::Class, OWL, "Nothing"),
            (EntityKind::ObjectProperty, OWL, "topObjectProperty"),
            (EntityKind::ObjectProperty, OWL, "bottomObjectProperty"),
            (EntityKind::DataProperty, OWL, "topDataProperty"),
            (EntityKind::DataProperty, OWL, "bottomDataProperty"),
            (EntityKind::AnnotationProperty, RDFS, "label"),
            (EntityKind::Datatype, RDFS, "Literal"),
            (EntityKind::Datatype, XSD, "string"),
            (EntityKind::Datatype, RDF, "PlainLiteral"),
        ] {
            let iri = terms.iri(&format!("{namespace}{name}"));
            terms.entity(kind, iri);
        }
        terms.range(DataRange::Datatype(Datatype::LITERAL));
        terms
    }
}

macro_rules! entity_kinds {
    ($($kind:ident: $one:ident, $all:ident;)*) => {$(
        /// The entity of this kind with this IRI, added if it is new.
        #[inline]
        pub fn $one(&mut self, iri: Iri) -> $kind {
            $kind(self.entity(EntityKind::$kind, iri).number())
        }

        /// Every entity of this kind, built-in ones first.
        pub fn $all(&self) -> impl ExactSizeIterator<Item = $kind> + DoubleEndedIterator + Clone + use<> {
            (0..self.count(EntityKind::$kind) as u32).map($kind)
        }
    )*};
}

impl Terms {
    entity_kinds! {
        Class: class, classes;
        ObjectProperty: object_property, object_properties;
        DataProperty: data_property, data_properties;
        AnnotationProperty: annotation_property, annotation_properties;
        Individual: individual, individuals;
        Datatype: datatype, datatypes;
    }

    /// Interns an absolute IRI, or a blank node label that starts with `_:`.
    #[inline]
    pub fn iri(&mut self, text: &str) -> Iri {
        Iri(self.iris.intern(text))
    }

    /// The IRI, if it has been interned.
    pub fn find_iri(&self, text: &str) -> Option<Iri> {
        self.iris.find(text).map(Iri)
    }

    /// How many IRIs there are.
    pub fn iri_count(&self) -> usize {
        self.iris.len()
    }

    /// The entity of a kind with an IRI, added if it is new.
    #[inline]
    pub fn entity(&mut self, kind: EntityKind, iri: Iri) -> Entity {
        self.find_entity(kind, iri).unwrap_or_else(|| self.add_entity(kind, iri))
    }

    fn add_entity(&mut self, kind: EntityKind, iri: Iri) -> Entity {
        let number = self.count(kind) as u32;
        if self.numbers.len() <= iri.index() {
            self.numbers.resize(iri.index() + 1, [ABSENT; 6]);
        }
        self.numbers[iri.index()][kind as usize] = number;
        self.entities[kind as usize].push(iri);
        if kind == EntityKind::Class {
            // Names are found through `class_concepts`, which spares them the hash table.
            self.class_concepts.push(Concept(self.concepts.values.len() as u32));
            self.concepts.values.push(ClassExpression::Class(Class(number)));
        }
        Entity::new(kind, number)
    }

    /// An entity that no axiom mentions yet.
    pub fn fresh(&mut self, kind: EntityKind) -> Entity {
        let mut number = self.iris.len();
        while self.find_iri(&format!("{FRESH}{number}")).is_some() {
            number += 1;
        }
        let iri = self.iri(&format!("{FRESH}{number}"));
        self.entity(kind, iri)
    }

    /// The entity of a kind with an IRI, if there is one.
    #[inline]
    pub fn find_entity(&self, kind: EntityKind, iri: Iri) -> Option<Entity> {
        let number = self.numbers.get(iri.index())?[kind as usize];
        (number != ABSENT).then_some(Entity::new(kind, number))
    }

    /// How many entities of a kind there are, built-in ones included.
    #[inline]
    pub fn count(&self, kind: EntityKind) -> usize {
        self.entities[kind as usize].len()
    }

    /// Every entity of a kind.
    pub fn entities(&self, kind: EntityKind) -> impl ExactSizeIterator<Item = Entity> + use<> {
        (0..self.count(kind) as u32).map(move |number| Entity::new(kind, number))
    }

    /// The IRI of an entity.
    #[inline]
    pub fn iri_of(&self, entity: impl Into<Entity>) -> Iri {
        let entity = entity.into();
        self.entities[entity.kind() as usize][entity.number() as usize]
    }

    /// The IRI of an entity, as text.
    #[inline]
    pub fn text_of(&self, entity: impl Into<Entity>) -> &str {
        &self[self.iri_of(entity)]
    }

    /// Whether the individual is a blank node.
    pub fn is_anonymous(&self, individual: Individual) -> bool {
        self.text_of(individual).starts_with("_:")
    }

    /// Interns one level of a class expression.
    #[inline]
    pub fn concept(&mut self, expression: ClassExpression) -> Concept {
        match expression {
            ClassExpression::Class(class) => self.named(class),
            _ => Concept(self.concepts.intern(expression)),
        }
    }

    /// A class as an expression.
    #[inline]
    pub fn named(&self, class: Class) -> Concept {
        self.class_concepts[class.index()]
    }

    /// The class that an expression is, if it is only a name.
    #[inline]
    pub fn as_class(&self, concept: Concept) -> Option<Class> {
        match self[concept] {
            ClassExpression::Class(class) => Some(class),
            _ => None,
        }
    }

    /// How many class expressions there are.
    pub fn concept_count(&self) -> usize {
        self.concepts.values.len()
    }

    /// Interns one level of a data range.
    pub fn range(&mut self, range: DataRange) -> Range {
        Range(self.ranges.intern(range))
    }

    /// How many data ranges there are.
    pub fn range_count(&self) -> usize {
        self.ranges.values.len()
    }

    /// Interns `"lexical"^^datatype`. An `rdf:PlainLiteral` such as `"chat@fr"` becomes the literal it abbreviates.
    pub fn typed_literal(&mut self, lexical: &str, datatype: Datatype) -> Literal {
        if datatype == Datatype::PLAIN_LITERAL {
            let (text, language) = lexical.rsplit_once('@').unwrap_or((lexical, ""));
            return self.plain_literal(text, language);
        }
        let lexical = self.texts.intern(lexical);
        Literal(self.literals.intern(StoredLiteral { lexical, datatype, language: ABSENT }))
    }

    /// Interns `"text"@language`, or the `xsd:string` if the language is empty.
    pub fn plain_literal(&mut self, text: &str, language: &str) -> Literal {
        if language.is_empty() {
            return self.typed_literal(text, Datatype::STRING);
        }
        let lexical = self.texts.intern(text);
        let language = self.texts.intern(&language.to_ascii_lowercase());
        Literal(self.literals.intern(StoredLiteral { lexical, datatype: Datatype::PLAIN_LITERAL, language }))
    }

    /// The text of a literal.
    pub fn literal(&self, literal: Literal) -> LiteralText<'_> {
        let StoredLiteral { lexical, datatype, language } = self.literals.values[literal.index()];
        let language = (language != ABSENT).then(|| self.texts.get(language));
        LiteralText { lexical: self.texts.get(lexical), datatype, language }
    }

    /// Visits the parts of an axiom or expression at every depth. A shared subexpression is visited once.
    pub fn walk(&self, root: &impl Composite, mut visit: impl FnMut(Part)) {
        let mut seen = FxHashSet::default();
        let mut todo = smallvec::SmallVec::<[Part; 16]>::new();
        root.for_each_part(&mut |part| todo.push(part));
        todo.reverse();
        while let Some(part) = todo.pop() {
            let before = todo.len();
            match part {
                Part::Concept(concept) if self.as_class(concept).is_some() || seen.insert(part) => {
                    self[concept].for_each_part(&mut |inner| todo.push(inner));
                }
                Part::Range(range) if seen.insert(part) => self[range].for_each_part(&mut |inner| todo.push(inner)),
                Part::Concept(_) | Part::Range(_) => continue,
                _ => {}
            }
            todo[before..].reverse();
            visit(part);
        }
    }

    /// Visits the entities that an axiom or expression mentions, some perhaps more than once.
    pub fn for_each_entity(&self, root: &impl Composite, mut visit: impl FnMut(Entity)) {
        self.walk(root, |part| match part {
            Part::Entity(entity) => visit(entity),
            Part::Role(role) => visit(role.property().into()),
            Part::Literal(literal) => visit(self.literal(literal).datatype.into()),
            _ => {}
        });
    }
}

impl Index<Iri> for Terms {
    type Output = str;

    #[inline]
    fn index(&self, iri: Iri) -> &str {
        self.iris.get(iri.0)
    }
}

impl Index<Concept> for Terms {
    type Output = ClassExpression;

    #[inline]
    fn index(&self, concept: Concept) -> &ClassExpression {
        &self.concepts.values[concept.index()]
    }
}

impl Index<Range> for Terms {
    type Output = DataRange;

    #[inline]
    fn index(&self, range: Range) -> &DataRange {
        &self.ranges.values[range.index()]
    }
}
