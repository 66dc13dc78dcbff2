//! The clauses and qualifiers that are annotations.

use super::Reader;
use super::clause::{Clause, Words, unescape};
use super::ids::OBO;
use super::logic::LOGICAL_QUALIFIERS;
use crate::ontology::{Annotation, AnnotationAxiom, AnnotationProperty, AnnotationValue, Entity, EntityKind};
use crate::syntax::Error;

impl Reader<'_, '_> {
    fn property(&mut self, tag: &str) -> AnnotationProperty {
        let iri = self.context.ontology.terms.iri(&self.ids.property(tag));
        self.context.ontology.terms.annotation_property(iri)
    }

    fn named_property(&mut self, id: &str) -> AnnotationProperty {
        AnnotationProperty(self.entity(EntityKind::AnnotationProperty, id).number())
    }

    fn typed(&mut self, text: &str, datatype: &str) -> AnnotationValue {
        let datatype = self.iri(datatype);
        let terms = &mut self.context.ontology.terms;
        let datatype = terms.datatype(datatype);
        AnnotationValue::Literal(terms.typed_literal(text, datatype))
    }

    fn note(&mut self, tag: &str, value: AnnotationValue) -> Annotation {
        Annotation { property: self.property(tag), value, annotations: Box::default() }
    }

    fn text_note(&mut self, tag: &str, text: &str) -> Annotation {
        let value = AnnotationValue::Literal(self.context.ontology.terms.plain_literal(text, ""));
        self.note(tag, value)
    }

    fn id_note(&mut self, tag: &str, id: &str) -> Annotation {
        let value = AnnotationValue::Iri(self.iri(id));
        self.note(tag, value)
    }

    fn reference_note(&mut self, reference: Words<'_>) -> Annotation {
        let (id, description) = reference.reference();
        let annotations = description.map(|text| self.text_note("name", &text)).into_iter().collect();
        Annotation { annotations, ..self.text_note("xref", &id) }
    }

    fn assert(&mut self, subject: Entity, Annotation { property, value, annotations }: Annotation, line: u32) {
        let axiom = AnnotationAxiom::AnnotationAssertion(property, self.context.ontology.terms.iri_of(subject), value);
        self.context.add_annotation_axiom(axiom, annotations, line);
    }

    pub(super) fn qualifier_annotations(&mut self, clause: &Clause<'_>) -> Vec<Annotation> {
        let keeps_all = self.context.keeps_all();
        let wanted = clause.qualifiers().filter(|(name, _)| keeps_all && !LOGICAL_QUALIFIERS.contains(name));
        wanted.map(|(name, text)| self.text_note(name, &text)).collect()
    }

    pub(super) fn header_annotation(&mut self, clause: &Clause<'_>) -> Result<(), Error> {
        if !self.context.keeps_all() {
            return Ok(());
        }
        let sup = match clause.tag {
            "subsetdef" => "SubsetProperty",
            "synonymtypedef" => "SynonymTypeProperty",
            _ => {
                let annotation = self.clause_note(clause)?;
                self.context.header().annotations.push(annotation);
                return Ok(());
            }
        };
        let mut words = clause.words();
        let property = self.named_property(&words.next().ok_or_else(|| clause.needs("a name"))?);
        let axiom = AnnotationAxiom::SubAnnotationPropertyOf(property, self.property(sup));
        self.context.add_annotation_axiom(axiom, Box::default(), clause.line);
        let tag = if clause.tag == "subsetdef" { "comment" } else { "name" };
        let description = words.quoted().map(|text| self.text_note(tag, &text));
        let scope = words.next().map(|scope| self.id_note("hasScope", &self.ids.property(&scope)));
        description.into_iter().chain(scope).for_each(|note| self.assert(property.into(), note, clause.line));
        Ok(())
    }

    pub(super) fn annotation(&mut self, subject: Entity, clause: &Clause<'_>) -> Result<(), Error> {
        let value = unescape(clause.value);
        if clause.tag == "alt_id" {
            self.merged(subject, &value, clause.line);
        }
        if !(self.context.keeps_all() || clause.tag == "name" && self.context.keeps(AnnotationProperty::LABEL)) {
            return Ok(());
        }
        if let (Entity::AnnotationProperty(sub), "is_a") = (subject, clause.tag) {
            let axiom = AnnotationAxiom::SubAnnotationPropertyOf(sub, self.named_property(&value));
            self.context.add_annotation_axiom(axiom, Box::default(), clause.line);
            return Ok(());
        }
        if clause.tag == "id" && self.ids.is_shorthand(&value) {
            let note = self.text_note("shorthand", &value);
            self.assert(subject, note, clause.line);
        }
        let note = self.clause_note(clause)?;
        self.assert(subject, note, clause.line);
        Ok(())
    }

    /// An identifier that was merged into the subject lives on as an obsolete entity.
    fn merged(&mut self, subject: Entity, id: &str, line: u32) {
        let old = self.entity(subject.kind(), id);
        self.declare(old, line);
        if self.context.keeps_all() {
            let (yes, new) = (self.typed("true", "xsd:boolean"), self.context.ontology.terms.iri_of(subject));
            let notes = [
                self.note("is_obsolete", yes),
                self.note("replaced_by", AnnotationValue::Iri(new)),
                self.id_note(&format!("{OBO}IAO_0000231"), &format!("{OBO}IAO_0000227")),
            ];
            notes.into_iter().for_each(|note| self.assert(old, note, line));
        }
    }

    fn clause_note(&mut self, clause: &Clause<'_>) -> Result<Annotation, Error> {
        let (tag, mut words) = (clause.tag, clause.words());
        let mut inner = self.qualifier_annotations(clause);
        let note = match tag {
            "xref" | "xref_analog" => self.reference_note(words),
            "subset" | "replaced_by" => self.id_note(tag, &unescape(clause.value)),
            "property_value" | "relationship" => self.property_value(clause)?,
            _ if tag.starts_with("is_") && matches!(clause.value, "true" | "false") => {
                let value = self.typed(clause.value, "xsd:boolean");
                self.note(tag, value)
            }
            _ if tag == "def" || tag.ends_with("synonym") || tag.starts_with("expand_") => {
                let text = words.quoted().unwrap_or_else(|| unescape(clause.value));
                let scope = words.next().filter(|_| tag == "synonym");
                let kind = words.next().filter(|_| scope.is_some());
                inner.extend(kind.map(|kind| self.id_note("hasSynonymType", &kind)));
                inner.extend(words.references().map(|reference| self.reference_note(reference)));
                self.text_note(scope.as_deref().unwrap_or(tag), &text)
            }
            _ => self.text_note(tag, &unescape(clause.value)),
        };
        inner.extend(note.annotations);
        Ok(Annotation { annotations: inner.into(), ..note })
    }

    /// `property id`, or `property "text" datatype`
    fn property_value(&mut self, clause: &Clause<'_>) -> Result<Annotation, Error> {
        let mut words = clause.words();
        let incomplete = || clause.needs("a property and a value");
        let property = self.named_property(&words.next().ok_or_else(incomplete)?);
        let value = match (words.quoted(), words.next(), words.next()) {
            (Some(text), datatype, _) => self.typed(&text, datatype.as_deref().unwrap_or("xsd:string")),
            (None, Some(text), Some(datatype)) => self.typed(&text, &datatype),
            (None, Some(id), None) => AnnotationValue::Iri(self.iri(&id)),
            _ => return Err(incomplete()),
        };
        Ok(Annotation { property, value, annotations: Box::default() })
    }
}
