//! The pairs of an axiom and one of its clauses, filtered and handed out a window at a time.

use serde::{Deserialize, Serialize};

use super::{Listing, NormalFormAxiom, NormalFormClause};
use crate::normalize::ClauseId;
use crate::notation::{LookupError, Style};
use crate::ontology::{AxiomId, Entity};
use crate::view::session::Session;

/// Which side of the pairs comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum NormalFormOrder {
    /// Each axiom, with its clauses.
    #[default]
    Axioms,
    /// Each clause, with the axioms that need it.
    Clauses,
}

/// Which pairs to list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalFormQuery {
    /// Which side comes first.
    pub order: NormalFormOrder,
    /// Whether to show the paper's pure form.
    pub pure: bool,
    /// Words that the axiom must hold, in any order and case.
    pub search: String,
    /// A class that the axiom must mention.
    pub class: Option<String>,
    /// Whether to list only the axioms that go beyond the pure form.
    pub only_weakened: bool,
}

/// An axiom and one of its clauses.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalFormRow {
    /// The position of the axiom.
    pub axiom: u32,
    /// The axiom in the chosen style.
    pub text: String,
    /// The clause, if the axiom has any.
    pub clause: Option<NormalFormClause>,
    /// Otherwise, what has become of the axiom.
    pub note: Option<String>,
    /// Whether the side that comes first is that of the row before.
    pub continues: bool,
    /// Whether the axiom goes beyond the pure form.
    pub is_weakened: bool,
}

/// A window on the rows, and the size of the whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalFormRows {
    /// The rows in the window.
    pub rows: Vec<NormalFormRow>,
    /// The position of the first of them.
    pub offset: usize,
    /// How many rows pass the filters.
    pub total: usize,
    /// How many axioms the ontology has.
    pub axioms: usize,
    /// How many clauses they make.
    pub clauses: usize,
    /// How many names were made up.
    pub fresh_names: usize,
    /// How many axioms go beyond the pure form.
    pub weakened: usize,
}

type Pair = (AxiomId, Option<ClauseId>);

/// What is kept between two calls, since scrolling asks the same question again.
#[derive(Default)]
struct Kept {
    /// The full form and the pure one.
    listings: [Option<Listing>; 2],
    last: Option<(NormalFormQuery, Style, Vec<Pair>)>,
}

fn listing<'a>(listings: &'a mut [Option<Listing>; 2], session: &Session, pure: bool) -> &'a mut Listing {
    listings[usize::from(pure)].get_or_insert_with(|| Listing::new(session.ontology(), pure))
}

fn pairs(session: &Session, listing: &Listing, query: &NormalFormQuery) -> Result<Vec<Pair>, LookupError> {
    let (ontology, search) = (session.ontology(), query.search.to_lowercase());
    let class = query.class.as_deref().map(|name| session.class(name)).transpose()?.map(Entity::from);
    let mut pairs = Vec::new();
    for (id, axiom) in ontology.axioms().filter(|it| !query.only_weakened || listing.features(it.0).next().is_some()) {
        let mut passes = class.is_none();
        if !passes {
            ontology.terms.for_each_entity(axiom, |entity| passes |= Some(entity) == class);
        }
        if passes && !search.trim().is_empty() {
            let text = session.renderer().axiom(axiom).to_lowercase();
            passes = search.split_whitespace().all(|word| text.contains(word));
        }
        if passes {
            let clauses = listing.provenance.clauses_of(&listing.normal, id);
            pairs.extend((clauses.is_empty() && query.order == NormalFormOrder::Axioms).then_some((id, None)));
            pairs.extend(clauses.into_iter().map(|clause| (id, Some(clause))));
        }
    }
    if query.order == NormalFormOrder::Clauses {
        pairs.sort_by_key(|pair| pair.1);
    }
    Ok(pairs)
}

/// At most `count` rows from `offset` on.
pub fn rows(
    session: &mut Session,
    query: NormalFormQuery,
    offset: usize,
    count: usize,
) -> Result<NormalFormRows, LookupError> {
    session.with_state(|session, Kept { listings, last }| {
        let (listing, ontology, order) = (listing(listings, session, query.pure), session.ontology(), query.order);
        let pairs = match last.take().filter(|last| last.0 == query && last.1 == session.style) {
            Some((.., pairs)) => pairs,
            None => pairs(session, listing, &query)?,
        };
        let pairs = &last.insert((query, session.style, pairs)).2;
        let row = |(position, &(axiom, clause)): (usize, &Pair)| NormalFormRow {
            axiom: axiom.0,
            text: session.renderer().axiom(&ontology[axiom]),
            clause: clause.map(|clause| listing.clause(session.names(), session.style, clause)),
            note: clause.is_none().then(|| listing.note(ontology, axiom)),
            continues: pairs[..position].last().is_some_and(|before| match order {
                NormalFormOrder::Axioms => before.0 == axiom,
                NormalFormOrder::Clauses => before.1 == clause,
            }),
            is_weakened: listing.features(axiom).next().is_some(),
        };
        let rows = pairs.iter().enumerate().skip(offset).take(count).map(row).collect();
        let normal = &listing.normal;
        Ok(NormalFormRows {
            rows,
            offset,
            total: pairs.len(),
            axioms: ontology.statements().len(),
            clauses: normal.clauses().len(),
            fresh_names: normal.name_count() - normal.class_count() - normal.individuals().len(),
            weakened: listing.weakened.chunk_by(|a, b| a.0 == b.0).count(),
        })
    })
}

/// One axiom with all its clauses, if the ontology has one at this position.
pub fn detail(session: &mut Session, axiom: u32, pure: bool) -> Option<NormalFormAxiom> {
    session.ontology().statements().get(axiom as usize)?;
    Some(session.with_state(|session, kept: &mut Kept| {
        listing(&mut kept.listings, session, pure).axiom(
            session.ontology(),
            session.names(),
            session.style,
            AxiomId(axiom),
        )
    }))
}
