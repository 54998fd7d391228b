//! Hilbert series and the invariants read from them.
//!
//! Each function here asks one question of a [`Variety`], which chooses the route. Ask a
//! `Variety` yourself to have it remember its answers.
//!
//! ```
//! use groth::{Budget, Ladder, hilbert};
//!
//! let ladder: Ladder = "matrix 3 x 3\nminors 2".parse()?;
//! let budget = Budget::default();
//! assert_eq!(hilbert::invariants(ladder.pair(), &budget)?.regularity(), Some(2));
//!
//! let series = hilbert::series(ladder.pair(), &budget)?;
//! assert_eq!(series.h_polynomial().to_string(), "1 + 4*t + t^2");
//! assert_eq!(series.k_polynomial(&budget)?.to_string(), "1 - 9*t^2 + 16*t^3 - 9*t^4 + t^6");
//! assert!(series.is_gorenstein());
//! # Ok::<(), groth::Error>(())
//! ```

use num_bigint::BigUint;

use crate::poly::{Polynomial, Univariate};
pub use crate::series::{Degree, Invariants, Method, Series, TermCounts};
pub use crate::variety::Expansion;
use crate::{Budget, Pair, Result, Variety};

/// The invariants of any pair.
///
/// # Errors
/// As for [`Variety::invariants`].
pub fn invariants(pair: &Pair, budget: &Budget) -> Result<Invariants> {
    Variety::from(pair.clone()).invariants(budget)
}

/// The Hilbert series.
///
/// # Errors
/// As for [`Variety::series`].
pub fn series(pair: &Pair, budget: &Budget) -> Result<Series> {
    Variety::from(pair.clone()).series(budget).cloned()
}

/// The series and its [K-polynomial](Series::k_polynomial).
///
/// # Errors
/// As for [`Variety::k_polynomial`].
pub fn series_with_k_polynomial(pair: &Pair, budget: &Budget) -> Result<(Series, Univariate)> {
    let variety = Variety::from(pair.clone());
    let k_polynomial = variety.k_polynomial(budget)?;
    Ok((variety.series(budget)?.clone(), k_polynomial))
}

/// The multiplicity alone.
///
/// # Errors
/// As for [`Variety::multiplicity`].
pub fn multiplicity(pair: &Pair, budget: &Budget) -> Result<BigUint> {
    Variety::from(pair.clone()).multiplicity(budget)
}

/// The K-polynomial for the grading in which z_ij has the weight T_v(i) / T_j.
///
/// # Errors
/// As for [`Variety::multigraded_k_polynomial`].
pub fn multigraded_k_polynomial(pair: &Pair, budget: &Budget) -> Result<Polynomial> {
    Variety::from(pair.clone()).multigraded_k_polynomial(budget)
}

/// The number of terms of G_{v,w}(t) in each degree.
///
/// # Errors
/// As for [`Variety::term_counts`].
pub fn term_counts(pair: &Pair, budget: &Budget) -> Result<TermCounts> {
    Variety::from(pair.clone()).term_counts(budget)
}
