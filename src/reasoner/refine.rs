//! Closes the gap between the classes that something is known to be in and those that it may be in.

use crate::budget::Stopped;
use crate::ontology::Class;
use crate::tableau::Types;

/// A lower and an upper bound on the classes of one class or individual. Both lists are in order and disjoint.
#[derive(Clone, Debug, Default)]
pub(super) struct Bounds {
    pub known: Vec<Class>,
    pub possible: Vec<Class>,
}

fn has(sorted: &[Class], class: &Class) -> bool {
    sorted.binary_search(class).is_ok()
}

impl Bounds {
    /// What one model shows, together with what was known.
    pub fn new<'a>(types: Types, known: impl IntoIterator<Item = &'a Class>) -> Self {
        let mut bounds = Self { known: Vec::new(), possible: types.possible };
        bounds.possible.sort_unstable();
        bounds.learn(known.into_iter().copied().chain(types.certain).chain([Class::THING]));
        bounds
    }

    pub fn learn(&mut self, classes: impl IntoIterator<Item = Class>) {
        self.known.extend(classes);
        self.known.sort_unstable();
        self.known.dedup();
        self.possible.retain(|class| !has(&self.known, class));
    }

    pub fn allows(&self, class: &Class) -> bool {
        has(&self.known, class) || has(&self.possible, class)
    }

    /// Another model rules out whatever it lacks.
    pub fn narrow(&mut self, model: &Bounds) {
        self.possible.retain(|class| model.allows(class));
    }

    /// Tests until no wanted class is merely possible, most general classes first, so that one model rules out whole subtrees.
    ///
    /// `above` gives known subsumers. `outside(classes)` looks for a model in which the subject is in none of them.
    pub fn close<'a>(
        &mut self,
        above: impl Fn(Class) -> &'a [Class],
        is_wanted: impl Fn(Class) -> bool,
        mut outside: impl FnMut(&[Class]) -> Result<Option<Types>, Stopped>,
    ) -> Result<(), Stopped> {
        let mut at_once = usize::MAX;
        loop {
            let feasible = self.possible.iter().filter(|&&class| above(class).iter().all(|sup| self.allows(sup)));
            self.possible = feasible.copied().collect();
            let untested: Vec<Class> = self.possible.iter().copied().filter(|&class| is_wanted(class)).collect();
            let untested_above =
                |class: Class| above(class).iter().filter(|&&sup| sup != class && has(&untested, &sup)).count();
            let heights: Vec<usize> = untested.iter().map(|&class| untested_above(class)).collect();
            let Some(least) = heights.iter().min() else { return Ok(()) };
            let highest = untested.iter().zip(&heights).filter(|(_, height)| *height == least);
            let batch: Vec<Class> = highest.map(|(&class, _)| class).take(at_once).collect();
            match (outside(&batch)?, &batch[..]) {
                (Some(model), _) => {
                    self.possible.retain(|class| !has(&batch, class));
                    self.narrow(&Bounds::new(model, []));
                    at_once = at_once.saturating_mul(2);
                }
                (None, &[only]) => self.learn(above(only).iter().copied().chain([only])),
                (None, _) => at_once = batch.len().div_ceil(4),
            }
        }
    }
}

/// Those of the `candidates` that are entailed. `can_all_fail` looks for a model in which none of some candidates
/// holds, so a few tests clear many.
pub(super) fn sift<T: Clone>(
    candidates: &[T],
    entailed: &mut Vec<T>,
    can_all_fail: &mut impl FnMut(&[T]) -> Result<bool, Stopped>,
) -> Result<(), Stopped> {
    if candidates.is_empty() || can_all_fail(candidates)? {
        return Ok(());
    }
    if let [only] = candidates {
        entailed.push(only.clone());
        return Ok(());
    }
    let (first, second) = candidates.split_at(candidates.len() / 2);
    sift(first, entailed, can_all_fail)?;
    sift(second, entailed, can_all_fail)
}
