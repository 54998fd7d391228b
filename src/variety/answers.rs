//! The questions, and the answers that are remembered.

use std::fmt;
use std::sync::OnceLock;

use num_bigint::BigUint;

use super::{Counting, counting};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Univariate};
use crate::series::{self, Invariants, Series, TermCounts};
use crate::skew::Heap;
use crate::{AvoidingPair, Budget, Ladder, Pair, Result, pipes};

/// The Kazhdan–Lusztig variety of a [`Pair`], or the ladder determinantal variety of a [`Ladder`].
///
/// It answers every question about that input, chooses the route to each answer, and remembers the
/// costly ones. A refusal is not remembered, so a question can be asked again with a larger
/// [`Budget`]. Threads may share it.
///
/// ```
/// use groth::{Budget, Question, Variety, parse};
///
/// let (variety, budget) = (Variety::from(parse::pair("456123", "145236")?), Budget::default());
/// assert!(variety.cost(Question::Series, &budget)?.time().is_some_and(|time| time.as_secs() < 1));
/// assert_eq!(variety.series(&budget)?.h_polynomial().to_string(), "1 + 4*t + t^2");
/// assert_eq!(variety.multiplicity(&budget)?, 6u8.into());
/// # Ok::<(), groth::Error>(())
/// ```
pub struct Variety {
    input: Input,
    counting: OnceLock<Counting>,
    invariants: OnceLock<Invariants>,
    series: OnceLock<Series>,
}

#[derive(Debug)]
enum Input {
    Pair(Pair),
    Ladder(Ladder),
}

/// The value in `slot`, which `find` fills if it is empty.
fn remembered<T>(slot: &OnceLock<T>, find: impl FnOnce() -> Result<T>) -> Result<&T> {
    match slot.get() {
        Some(known) => Ok(known),
        None => find().map(|found| slot.get_or_init(|| found)),
    }
}

impl Variety {
    fn new(input: Input) -> Self {
        Self {
            input,
            counting: OnceLock::new(),
            invariants: OnceLock::new(),
            series: OnceLock::new(),
        }
    }

    /// The pair (v, w), which for a ladder is [`Ladder::pair`].
    pub fn pair(&self) -> &Pair {
        match &self.input {
            Input::Pair(pair) => pair,
            Input::Ladder(ladder) => ladder.pair(),
        }
    }

    /// The ladder, if the input was one.
    pub fn ladder(&self) -> Option<&Ladder> {
        match &self.input {
            Input::Pair(_) => None,
            Input::Ladder(ladder) => Some(ladder),
        }
    }

    /// The defining ideal: I_{L,M} for a ladder, and J_{v,w} for a pair.
    ///
    /// # Errors
    /// If the matrix and its blocks of minors do not fit in the budget.
    pub fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        match &self.input {
            Input::Pair(pair) => Ideal::of_pair(pair, budget),
            Input::Ladder(ladder) => Ideal::of_ladder(ladder, budget),
        }
    }

    /// The heap of w in R_v, which gives D_top, a largest K-diagram and the zip algorithm.
    ///
    /// # Errors
    /// If v or w contains 321, or the heap does not fit in the budget.
    pub fn heap(&self, budget: &Budget) -> Result<Heap> {
        Heap::new(&AvoidingPair::new(self.pair().clone())?, budget)
    }

    pub(crate) fn counting(&self, budget: &Budget) -> Result<&Counting> {
        remembered(&self.counting, || Counting::choose(self.pair(), budget))
    }

    /// Whether the ring is known to be standard graded.
    pub fn is_graded(&self) -> bool {
        self.pair().v().find_321().is_none()
    }

    pub(super) fn require_grading(&self) -> Result<()> {
        let defined =
            self.pair().v().require_321_avoiding("the standard graded Hilbert series", "v");
        defined.map_err(|error| {
            error.with_help(
                "the ideal need not be homogeneous, but the multigraded K-polynomial always exists",
            )
        })
    }

    /// The dimension, the degree of G, the regularity and the a-invariant. Costs O(n log n) for a
    /// matrix Schubert variety, at most O(ℓ(v)) more for a 321-avoiding pair, and a pass over the
    /// automaton otherwise.
    ///
    /// # Errors
    /// If the automaton is needed, and two of its layers do not fit in the budget.
    pub fn invariants(&self, budget: &Budget) -> Result<Invariants> {
        let find = || {
            let (excess, method) = counting::excess(self.pair(), budget)?;
            Ok(Invariants::new(self.pair(), excess, self.is_graded(), method))
        };
        remembered(&self.invariants, find).copied()
    }

    /// The Hilbert series. It takes polynomial time if w avoids 321 too, and a pass over the
    /// automaton otherwise.
    ///
    /// # Errors
    /// If v contains 321, or the work does not fit in the budget.
    pub fn series(&self, budget: &Budget) -> Result<&Series> {
        remembered(&self.series, || {
            self.require_grading()?;
            let route = self.counting(budget)?;
            Ok(Series::new(self.pair(), route.h_polynomial(budget)?, route.method()))
        })
    }

    /// The [K-polynomial](Series::k_polynomial). If it cannot fit, the refusal comes before the
    /// work on the series.
    ///
    /// # Errors
    /// As for [`series`](Self::series) and [`Series::k_polynomial`].
    pub fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        self.require_grading()?;
        if let Some(plan) = self.counting(budget)?.plan() {
            series::fit_k_polynomial(
                plan.regularity(),
                plan.bits(),
                self.pair().codimension(),
                budget,
            )?;
        }
        self.series(budget)?.k_polynomial(budget)
    }

    /// The multiplicity h(1). For a 321-avoiding pair it is one integer determinant, far cheaper
    /// than the series.
    ///
    /// # Errors
    /// As for [`series`](Self::series).
    pub fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        if let Some(series) = self.series.get() {
            return Ok(series.multiplicity());
        }
        self.require_grading()?;
        self.counting(budget)?.multiplicity(budget)
    }

    /// The K-polynomial for the grading in which z_ij has the weight T_v(i) / T_j. It exists for
    /// every pair, and is a Laurent polynomial in the [`Weight`](crate::poly::Variable::Weight)s.
    ///
    /// # Errors
    /// If the automaton, with a polynomial at each state, does not fit in the budget.
    pub fn multigraded_k_polynomial(&self, budget: &Budget) -> Result<Polynomial> {
        pipes::multigraded_k_polynomial(self.pair(), budget)
    }

    /// Counts the terms of G_{v,w}(t) without making one. It takes polynomial time for a
    /// 321-avoiding pair.
    ///
    /// # Errors
    /// If the work does not fit in the budget.
    pub fn term_counts(&self, budget: &Budget) -> Result<TermCounts> {
        Ok(match self.series.get() {
            Some(series) => TermCounts::new(self.pair(), series.h_polynomial()),
            None => TermCounts::new(self.pair(), &self.counting(budget)?.h_polynomial(budget)?),
        })
    }
}

impl From<Pair> for Variety {
    fn from(pair: Pair) -> Self {
        Self::new(Input::Pair(pair))
    }
}

impl From<AvoidingPair> for Variety {
    fn from(pair: AvoidingPair) -> Self {
        Pair::from(pair).into()
    }
}

impl From<Ladder> for Variety {
    fn from(ladder: Ladder) -> Self {
        Self::new(Input::Ladder(ladder))
    }
}

impl fmt::Debug for Variety {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Variety").field(&self.input).finish()
    }
}
