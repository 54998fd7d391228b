//! What a computation will take, said before it starts.

use std::time::Duration;

use super::{Counting, Variety, counting};
use crate::series::Method;
use crate::{Budget, Result};

/// The modular multiplications that one core does in a second: about the rate of the kernel with
/// AVX2 in `cargo bench --bench kernel`.
const MULTIPLICATIONS_A_SECOND: f64 = 1.5e10;

/// The cells that the level formula visits in a second, from `invariants` on a large ladder.
const CELLS_A_SECOND: f64 = 1e9;

/// Something to ask a [`Variety`], for its [`cost`](Variety::cost).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Question {
    /// [`Variety::invariants`].
    Invariants,
    /// [`Variety::multiplicity`].
    Multiplicity,
    /// [`Variety::series`].
    Series,
    /// [`Variety::term_counts`].
    TermCounts,
}

/// The route that a question will take, with estimates where the route has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    method: Method,
    time: Option<Duration>,
    memory: Option<u64>,
}

impl Cost {
    /// The route.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The rough time on the budget's threads, for a processor of today. `None` for a route of
    /// exponential time, whose size shows only as it runs.
    pub fn time(&self) -> Option<Duration> {
        self.time
    }

    /// The rough memory in bytes, or `None` as for [`time`](Self::time).
    pub fn memory(&self) -> Option<u64> {
        self.memory
    }

    fn of(method: Method, estimates: Option<(f64, f64)>) -> Self {
        let time = |seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        Self {
            method,
            time: estimates.map(|(seconds, _)| time(seconds)),
            memory: estimates.map(|(_, bytes)| bytes as u64),
        }
    }
}

impl Variety {
    /// What the answer to `question` will cost. This takes at most the time of the level formula,
    /// and the route that it plans is kept for the answer.
    ///
    /// # Errors
    /// If the budget is cancelled, or the question has no answer for this input.
    pub fn cost(&self, question: Question, budget: &Budget) -> Result<Cost> {
        let pair = self.pair();
        if question == Question::Invariants {
            let method = counting::degree_method(pair);
            let steps = match method {
                Method::Rajchgot => Some(pair.v().size()),
                Method::LevelFormula => Some(pair.variables()),
                _ => None,
            };
            let bytes = 100.0 * pair.v().size() as f64;
            return Ok(Cost::of(method, steps.map(|steps| (steps as f64 / CELLS_A_SECOND, bytes))));
        }
        if question != Question::TermCounts {
            self.require_grading()?;
        }
        Ok(self.counting(budget)?.cost(question == Question::Multiplicity, budget))
    }
}

impl Counting {
    /// The cost of h, or of h(1) alone.
    pub(super) fn cost(&self, only_multiplicity: bool, budget: &Budget) -> Cost {
        let estimates = self.plan().map(|plan| {
            let points = if only_multiplicity { 1.0 } else { plan.regularity() as f64 + 1.0 };
            let work = plan.work() * points / (plan.regularity() as f64 + 1.0);
            let rate = MULTIPLICATIONS_A_SECOND * budget.threads() as f64;
            (work / rate, points * plan.bits() as f64 / 3.0)
        });
        Cost::of(self.method(), estimates)
    }
}
