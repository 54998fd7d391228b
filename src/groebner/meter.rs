//! Counting the steps of a computation whose length is not known beforehand.

use crate::{Budget, Error};

/// The steps between two polls of the budget: some tens of microseconds.
const STEPS_BETWEEN_POLLS: u64 = 1 << 10;

/// Why a computation ended without its result.
#[derive(Debug)]
pub(crate) enum Halt {
    Failed(Error),
    /// An exponent outgrew its bits, so the work must start again with wider ones.
    Overflow,
    /// The meter's steps are used up.
    Exhausted,
}

pub(crate) type Metered<T> = Result<T, Halt>;

impl Halt {
    /// The error of work that had no bound on its steps, and chose its own exponents.
    pub(crate) fn into_error(self) -> Error {
        match self {
            Self::Failed(error) => error,
            other => Error::disagreement(format!("a standard basis stopped early: {other:?}")),
        }
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// A budget, with a bound on the steps. A step is about one operation on one term.
pub(crate) struct Meter<'a> {
    pub(crate) budget: &'a Budget,
    steps: u64,
    next_poll: u64,
    limit: u64,
}

impl<'a> Meter<'a> {
    pub(crate) fn new(budget: &'a Budget, limit: u64) -> Self {
        Self { budget, steps: 0, next_poll: 0, limit }
    }

    pub(crate) fn unbounded(budget: &'a Budget) -> Self {
        Self::new(budget, u64::MAX)
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Metered<()> {
        self.steps = self.steps.saturating_add(steps as u64);
        if self.steps < self.next_poll { Ok(()) } else { self.poll() }
    }

    #[cold]
    fn poll(&mut self) -> Metered<()> {
        self.budget.poll()?;
        self.next_poll = self.steps.saturating_add(STEPS_BETWEEN_POLLS);
        if self.steps > self.limit { Err(Halt::Exhausted) } else { Ok(()) }
    }
}
