//! A file of DL notation. Its short names mean those of the other documents, or of the premise.

use super::{Cause, Context, Error};
use crate::notation::{self, Names, Unknown};
use crate::ontology::{Annotations, Composite, EntityKind, Ontology, Statement, Translator};

pub(super) fn read(text: &str, premise: Option<&Ontology>, context: &mut Context<'_>) -> Result<(), Error> {
    let known = premise.unwrap_or(context.ontology);
    let typed = notation::parse_document(text, &known.terms, &Names::new(known), Unknown::Add)
        .map_err(|error| Error { line: error.line, column: error.column, ..Cause::Malformed(error.cause).into() })?;
    let mut translator = Translator::new(&typed.terms, &mut context.ontology.terms).keeping_blank_nodes_apart();
    for entity in EntityKind::ALL.into_iter().flat_map(|kind| typed.terms.entities(kind)) {
        entity.translate(&mut translator);
    }
    let logical = translated(typed.statements(), &mut translator);
    let (others, rules) =
        (translated(&typed.annotation_axioms, &mut translator), translated(&typed.rules, &mut translator));
    logical.into_iter().for_each(|(axiom, annotations, line)| context.add(axiom, annotations, line));
    others.into_iter().for_each(|(axiom, annotations, line)| context.add_annotation_axiom(axiom, annotations, line));
    rules.into_iter().for_each(|(rule, annotations, line)| context.add_rule(rule, annotations, line));
    context.header().prefixes = typed.documents.into_iter().flat_map(|document| document.header.prefixes).collect();
    Ok(())
}

fn translated<T: Composite>(statements: &[Statement<T>], to: &mut Translator<'_>) -> Vec<(T, Annotations, u32)> {
    statements.iter().map(|it| (it.axiom.translate(to), it.annotations.translate(to), it.source.line)).collect()
}
