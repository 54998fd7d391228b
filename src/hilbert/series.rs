//! The Hilbert series, the K-polynomial and the multiplicity.

use num_bigint::BigUint;

use super::{Invariants, Method, Plan, k_polynomial};
use crate::poly::{Polynomial, Univariate};
use crate::{AvoidingPair, Budget, Pair, Result, pipes};

/// The Hilbert series h(t) / (1 − t)^dimension of a standard graded ring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    invariants: Invariants,
    h: Univariate,
}

impl Series {
    pub(crate) fn new(pair: &Pair, h: Univariate, method: Method) -> Self {
        Self { invariants: Invariants::new(pair, h.degree().unwrap_or(0), method), h }
    }

    /// The dimension, the regularity and the rest. All are defined.
    pub fn invariants(&self) -> &Invariants {
        &self.invariants
    }

    /// The numerator h(t). Its coefficients are the h-vector.
    pub fn h_polynomial(&self) -> &Univariate {
        &self.h
    }

    /// h(1), the degree of the variety and the number of reduced pipes.
    pub fn multiplicity(&self) -> BigUint {
        self.h.coefficients().iter().map(|coefficient| coefficient.magnitude()).sum()
    }

    /// Whether the ring is Gorenstein. It is a Cohen–Macaulay domain, so by Stanley's theorem
    /// this holds exactly when h is a palindrome.
    pub fn is_gorenstein(&self) -> bool {
        self.h.is_palindromic()
    }

    /// K(t) = h(t) (1 − t)^codimension, the numerator over (1 − t)^variables.
    ///
    /// # Errors
    /// If it does not fit in the budget: it has about codimension² bits.
    pub fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        k_polynomial::expand(&self.h, self.invariants.codimension(), budget)
    }
}

fn require_grading(pair: &Pair) -> Result<()> {
    let defined = pair.v().require_321_avoiding("the standard graded Hilbert series", "v");
    defined.map_err(|error| {
        error.with_help(
            "the ideal need not be homogeneous, but the multigraded K-polynomial always exists",
        )
    })
}

/// The Hilbert series. It takes polynomial time if w avoids 321 too, and a pass over the
/// automaton otherwise.
///
/// # Errors
/// If v contains 321, or the work does not fit in the budget.
pub fn series(pair: &Pair, budget: &Budget) -> Result<Series> {
    require_grading(pair)?;
    let (h, method) = h_polynomial(pair, budget)?;
    Ok(Series::new(pair, h, method))
}

/// The series and its [K-polynomial](Series::k_polynomial). If the latter cannot fit, the refusal
/// comes before the work on the former.
///
/// # Errors
/// As for [`series`] and [`Series::k_polynomial`].
pub fn series_with_k_polynomial(pair: &Pair, budget: &Budget) -> Result<(Series, Univariate)> {
    require_grading(pair)?;
    let series = match AvoidingPair::of(pair) {
        Some(avoiding) => {
            let plan = Plan::new(&avoiding, budget)?;
            k_polynomial::fit(plan.regularity(), plan.bits(), pair.codimension(), budget)?;
            Series::new(pair, plan.h_polynomial(budget)?, Method::Determinant)
        }
        None => series(pair, budget)?,
    };
    let k_polynomial = series.k_polynomial(budget)?;
    Ok((series, k_polynomial))
}

/// The polynomial whose value at 1 + y counts K-pipes, whether or not v avoids 321.
pub(super) fn h_polynomial(pair: &Pair, budget: &Budget) -> Result<(Univariate, Method)> {
    Ok(match AvoidingPair::of(pair) {
        Some(pair) => (Plan::new(&pair, budget)?.h_polynomial(budget)?, Method::Determinant),
        None => (pipes::h_polynomial(pair, budget)?, Method::Automaton),
    })
}

/// The multiplicity alone. For a 321-avoiding pair it is one integer determinant, far cheaper
/// than the series.
///
/// # Errors
/// If v contains 321, or the work does not fit in the budget.
pub fn multiplicity(pair: &Pair, budget: &Budget) -> Result<BigUint> {
    match AvoidingPair::of(pair) {
        Some(pair) => Plan::new(&pair, budget)?.multiplicity(budget),
        None => Ok(series(pair, budget)?.multiplicity()),
    }
}

/// The K-polynomial for the grading in which z_ij has the weight T_v(i) / T_j. It exists for
/// every pair, and is a Laurent polynomial in the [`Weight`](crate::poly::Variable::Weight)s.
///
/// # Errors
/// If the automaton, with a polynomial at each state, does not fit in the budget.
pub fn multigraded_k_polynomial(pair: &Pair, budget: &Budget) -> Result<Polynomial> {
    pipes::multigraded_k_polynomial(pair, budget)
}
