//! Scans pieces of a large file on all threads, while one of them interns the pieces before.
//!
//! A piece starts where an axiom seems to. It is used only if the piece before it ended exactly there, so a wrong guess,
//! such as one inside a comment, costs time and nothing else.

use rayon::prelude::*;

use super::scan::{Scanner, Step};
use crate::syntax::{Error, Keep};

const PIECE: usize = 1 << 18;

struct Piece<'a> {
    start: usize,
    until: usize,
    steps: Vec<(Step<'a>, usize)>,
    /// Where the next piece must start, if there is one.
    next: Result<Option<usize>, Error>,
}

pub fn is_worthwhile(text: &str) -> bool {
    text.len() > 4 * PIECE && rayon::current_num_threads() > 1
}

/// The first place from `from` on that looks like the start of a common axiom.
fn guess(text: &str, from: usize) -> usize {
    const AXIOMS: [&str; 7] = [
        "Declaration",
        "SubClassOf",
        "EquivalentClasses",
        "DisjointClasses",
        "AnnotationAssertion",
        "ClassAssertion",
        "ObjectPropertyAssertion",
    ];
    let rest = text.as_bytes().get(from..).unwrap_or_default();
    let is_axiom = |at: &usize| AXIOMS.iter().any(|name| rest[at + 1..].starts_with(name.as_bytes()));
    memchr::memchr_iter(b'<', rest).find(is_axiom).map_or(usize::MAX, |at| from + at)
}

fn batch(text: &str, start: usize, keep: Keep) -> Vec<Piece<'_>> {
    let bounds = std::iter::successors(Some(start), |&at| (at < text.len()).then(|| guess(text, at + PIECE)));
    let bounds: Vec<usize> = bounds.take(4 * rayon::current_num_threads() + 1).collect();
    let piece = |bounds: &[usize]| {
        let mut steps = Vec::with_capacity(PIECE / 32);
        let next = Scanner::new(text, bounds[0], keep).axioms(bounds[1], |step, offset| {
            steps.push((step, offset));
            Ok(())
        });
        Piece { start: bounds[0], until: bounds[1], steps, next }
    };
    bounds.par_windows(2).with_max_len(1).map(piece).collect()
}

/// Does what one [`Scanner`] from `start` on would do.
pub fn scan<'a>(
    text: &'a str,
    start: usize,
    keep: Keep,
    mut emit: impl FnMut(Step<'a>, usize) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let mut next = Some(start);
    let mut pieces = batch(text, start, keep);
    while let Some(last) = pieces.last().map(|piece| piece.until) {
        let intern = || -> Result<(), Error> {
            for piece in pieces {
                let Some(at) = next else { break };
                next = if at == piece.start {
                    piece.steps.into_iter().try_for_each(|(step, offset)| emit(step, offset))?;
                    piece.next?
                } else {
                    Scanner::new(text, at, keep).axioms(piece.until, &mut emit)?
                };
            }
            Ok(())
        };
        let (result, following) = rayon::join(intern, || batch(text, last, keep));
        result?;
        pieces = following;
    }
    Ok(())
}
