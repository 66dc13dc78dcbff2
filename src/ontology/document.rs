//! An ontology: the axioms of one or more documents over one store of terms.

use std::ops::Index;

use super::{
    Annotation, AnnotationAxiom, Annotations, Axiom, AxiomId, Composite, Entity, EntityKind, Iri, Rule, Terms,
    Translator, intern,
};

/// Where an axiom was written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Source {
    /// The position in [`Ontology::documents`].
    pub document: u32,
    /// The line, from 1. It is 0 for an axiom that a program made.
    pub line: u32,
}

/// An axiom with its annotations and its place.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Statement<T> {
    pub axiom: T,
    pub annotations: Annotations,
    pub source: Source,
}

impl<T> Statement<T> {
    /// An axiom without annotations.
    pub fn new(axiom: T, source: Source) -> Self {
        Self { axiom, annotations: Annotations::default(), source }
    }
}

impl<T: Composite> Statement<T> {
    fn translate(&self, translator: &mut Translator<'_>, first_document: u32) -> Self {
        Self {
            axiom: self.axiom.translate(translator),
            annotations: self.annotations.translate(translator),
            source: Source { document: self.source.document + first_document, ..self.source },
        }
    }
}

/// What a document says about itself.
#[derive(Clone, Debug, Default)]
pub struct Header {
    /// The ontology IRI.
    pub iri: Option<String>,
    /// The version IRI.
    pub version: Option<String>,
    /// The IRIs that it imports, each with its line.
    pub imports: Vec<(String, u32)>,
    /// Prefix names, without the colon, and their namespaces.
    pub prefixes: Vec<(String, String)>,
    /// The annotations of the ontology itself.
    pub annotations: Vec<Annotation>,
}

/// One file, or one piece of typed text.
#[derive(Clone, Debug, Default)]
pub struct Document {
    /// The name that messages use.
    pub name: String,
    /// What it says about itself.
    pub header: Header,
}

/// A set of axioms. Its signature is every entity in `terms`, declared or not.
#[derive(Clone, Debug, Default)]
pub struct Ontology {
    /// The names and expressions that the axioms refer to.
    pub terms: Terms,
    /// The documents that it was read from, the main one first.
    pub documents: Vec<Document>,
    /// Declarations and annotation axioms.
    pub annotation_axioms: Vec<Statement<AnnotationAxiom>>,
    /// SWRL rules.
    pub rules: Vec<Statement<Rule>>,
    statements: Vec<Statement<Axiom>>,
    index: intern::Index,
}

impl Ontology {
    /// Adds a logical axiom, unless it is already there with the same annotations.
    pub fn add_statement(&mut self, statement: Statement<Axiom>) -> AxiomId {
        let key = (&statement.axiom, &statement.annotations);
        let is_it = |number: usize| (&self.statements[number].axiom, &self.statements[number].annotations) == key;
        let number = self.index.find_or_add(&key, is_it, self.statements.len());
        if number as usize == self.statements.len() {
            self.statements.push(statement);
        }
        AxiomId(number)
    }

    /// Adds a logical axiom that has no annotations and no place in a document.
    pub fn add(&mut self, axiom: Axiom) -> AxiomId {
        self.add_statement(Statement::new(axiom, Source::default()))
    }

    /// The logical axioms with their annotations and places, by [`AxiomId`].
    pub fn statements(&self) -> &[Statement<Axiom>] {
        &self.statements
    }

    /// The ids of all logical axioms.
    pub fn axiom_ids(&self) -> Vec<AxiomId> {
        (0..self.statements.len() as u32).map(AxiomId).collect()
    }

    /// The logical axioms, in the order in which they were added.
    pub fn axioms(&self) -> impl ExactSizeIterator<Item = (AxiomId, &Axiom)> + Clone {
        self.statements.iter().enumerate().map(|(number, statement)| (AxiomId(number as u32), &statement.axiom))
    }

    /// `file:line`, for a message.
    pub fn place(&self, source: Source) -> Option<String> {
        let document = self.documents.get(source.document as usize).filter(|_| source.line > 0)?;
        Some(format!("{}:{}", document.name, source.line))
    }

    /// Adds the documents and axioms of another ontology, whose blank nodes stay apart from these.
    pub fn merge(&mut self, other: &Ontology) {
        let first = self.documents.len() as u32;
        let mut translator = Translator::new(&other.terms, &mut self.terms).keeping_blank_nodes_apart();
        for entity in EntityKind::ALL.into_iter().flat_map(|kind| other.terms.entities(kind)) {
            entity.translate(&mut translator);
        }
        for document in &other.documents {
            let annotations = document.header.annotations.iter().map(|it| it.translate(&mut translator)).collect();
            let header = Header { annotations, ..document.header.clone() };
            self.documents.push(Document { name: document.name.clone(), header });
        }
        self.annotation_axioms.extend(other.annotation_axioms.iter().map(|it| it.translate(&mut translator, first)));
        self.rules.extend(other.rules.iter().map(|it| it.translate(&mut translator, first)));
        let statements: Vec<_> = other.statements.iter().map(|it| it.translate(&mut translator, first)).collect();
        for statement in statements {
            self.add_statement(statement);
        }
    }

    /// Some of the axioms as an ontology of their own, in time that depends only on their size.
    ///
    /// Distinct `axioms[i]` becomes `AxiomId(i)`, and `also` joins the signature. Names are numbered anew: see
    /// [`Ontology::counterpart`].
    pub fn extract(&self, axioms: &[AxiomId], also: &[Entity]) -> Ontology {
        let mut part = Ontology::default();
        let mut translator = Translator::new(&self.terms, &mut part.terms);
        for entity in also {
            entity.translate(&mut translator);
        }
        let statements: Vec<_> =
            axioms.iter().map(|id| self.statements[id.index()].translate(&mut translator, 0)).collect();
        for statement in statements {
            part.add_statement(statement);
        }
        part.documents.extend(self.documents.iter().map(|document| Document {
            name: document.name.clone(),
            header: Header { prefixes: document.header.prefixes.clone(), ..Header::default() },
        }));
        part
    }

    /// As [`Ontology::extract`], with a declaration of every name and its annotations from `self`: fit to be written.
    pub fn extract_annotated(&self, axioms: &[AxiomId], also: &[Entity]) -> Ontology {
        let mut part = self.extract(axioms, also);
        let about: Vec<&Statement<AnnotationAxiom>> = {
            let kept: rustc_hash::FxHashSet<Iri> = EntityKind::ALL
                .into_iter()
                .flat_map(|kind| part.terms.entities(kind))
                .filter_map(|entity| self.terms.find_iri(part.terms.text_of(entity)))
                .collect();
            let is_kept = |axiom| matches!(axiom, AnnotationAxiom::AnnotationAssertion(_, it, _) if kept.contains(&it));
            self.annotation_axioms.iter().filter(|statement| is_kept(statement.axiom)).collect()
        };
        let mut translator = Translator::new(&self.terms, &mut part.terms);
        let about: Vec<_> = about.into_iter().map(|statement| statement.translate(&mut translator, 0)).collect();
        for entity in EntityKind::ALL.into_iter().flat_map(|kind| part.terms.entities(kind)) {
            let iri = part.terms.text_of(entity);
            if !iri.starts_with("_:") && !super::vocabulary::is_reserved(iri) {
                part.annotation_axioms.push(Statement::new(AnnotationAxiom::Declaration(entity), Source::default()));
            }
        }
        part.annotation_axioms.extend(about);
        part
    }

    /// The entity here that has the kind and IRI that `entity` has in `other`.
    pub fn counterpart(&self, other: &Ontology, entity: impl Into<Entity>) -> Option<Entity> {
        let entity = entity.into();
        self.terms.find_entity(entity.kind(), self.terms.find_iri(other.terms.text_of(entity))?)
    }
}

impl Index<AxiomId> for Ontology {
    type Output = Axiom;

    #[inline]
    fn index(&self, id: AxiomId) -> &Axiom {
        &self.statements[id.index()].axiom
    }
}
