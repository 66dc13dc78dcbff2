//! The allowance for reasoning by cases.

use crate::budget::{Budget, Stopped};

/// The budget is checked once in so many steps.
const STEPS_PER_CHECK: u64 = 1 << 14;

/// Why reasoning by cases ended early.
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
    left: u64,
    pub budget: &'a Budget,
}

impl<'a> Fuel<'a> {
    pub fn new(steps: u64, budget: &'a Budget) -> Self {
        Self { left: steps, budget }
    }

    #[inline]
    pub fn burn(&mut self, steps: usize) -> Result<(), Halt> {
        let left = self.left.checked_sub(steps as u64).ok_or(Halt::OutOfFuel)?;
        if std::mem::replace(&mut self.left, left) / STEPS_PER_CHECK != left / STEPS_PER_CHECK {
            self.budget.check()?;
        }
        Ok(())
    }
}
