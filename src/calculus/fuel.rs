//! An allowance of steps, which also keeps an eye on the budget.

use crate::budget::{Budget, Stopped};

/// The budget is checked once in so many steps.
const STEPS_PER_CHECK: u64 = 1 << 14;

/// Why work ended early.
pub(super) enum Halt {
    OutOfFuel,
    Stopped(Stopped),
}

impl From<Stopped> for Halt {
    fn from(stopped: Stopped) -> Self {
        Self::Stopped(stopped)
    }
}

impl Halt {
    /// Running out of fuel is no failure: it only leaves some answers open.
    pub fn excuse(outcome: Result<(), Halt>) -> Result<(), Stopped> {
        match outcome {
            Err(Self::Stopped(stopped)) => Err(stopped),
            _ => Ok(()),
        }
    }
}

pub(super) struct Fuel<'a> {
    used: u64,
    limit: u64,
    budget: &'a Budget,
}

impl<'a> Fuel<'a> {
    pub fn new(steps: u64, budget: &'a Budget) -> Self {
        Self { used: 0, limit: steps, budget }
    }

    pub fn unlimited(budget: &'a Budget) -> Self {
        Self::new(u64::MAX, budget)
    }

    pub fn used(&self) -> u64 {
        self.used
    }

    pub fn left(&self) -> u64 {
        self.limit.saturating_sub(self.used)
    }

    #[inline]
    pub fn burn(&mut self, steps: usize) -> Result<(), Halt> {
        let before = self.used;
        self.used += steps as u64;
        if self.used > self.limit {
            return Err(Halt::OutOfFuel);
        }
        if before / STEPS_PER_CHECK != self.used / STEPS_PER_CHECK {
            self.budget.check()?;
        }
        Ok(())
    }
}
