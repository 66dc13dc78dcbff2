//! Neither engine is always the faster on disjunctions: the calculus wins at small width, the tableau elsewhere. So
//! where either could finish, both get time.

use std::time::Duration;

use crate::budget::Budget;

/// The favourite runs alone for this long, which is all that most inputs need.
const HEAD_START: Duration = Duration::from_millis(50);

/// The result of `favourite`, unless `outsider` has one first. Both end when their budget does.
pub(super) fn race<T: Send>(
    budget: &Budget,
    favourite: impl Fn(&Budget) -> T,
    outsider: impl Fn(&Budget) -> Option<T> + Sync,
) -> T {
    #[cfg(feature = "threads")]
    if rayon::current_num_threads() > 1 {
        return side_by_side(budget, favourite, outsider);
    }
    // Each turn starts anew, so turns grow quickly and are few.
    for turn in [HEAD_START, 10 * HEAD_START, 600 * HEAD_START] {
        let slice = budget.within(turn);
        let result = favourite(&slice);
        if slice.check().is_ok() || budget.check().is_err() {
            return result;
        }
        if let Some(result) = outsider(&budget.quiet().within(2 * turn)) {
            return result;
        }
    }
    favourite(budget)
}

#[cfg(feature = "threads")]
fn side_by_side<T: Send>(
    budget: &Budget,
    favourite: impl Fn(&Budget) -> T,
    outsider: impl Fn(&Budget) -> Option<T> + Sync,
) -> T {
    let shared = budget.child();
    std::thread::scope(|scope| {
        let other = scope.spawn(|| {
            std::thread::park_timeout(HEAD_START);
            shared.check().ok().and_then(|()| outsider(&shared.quiet())).inspect(|_| shared.cancel())
        });
        let result = favourite(&shared);
        shared.cancel();
        other.thread().unpark();
        other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)).unwrap_or(result)
    })
}
