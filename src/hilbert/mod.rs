//! Hilbert series and the invariants read from them. This module chooses the route.
//!
//! | pair | degree of G | h-vector |
//! |---|---|---|
//! | v and w avoid 321 | level formula | determinant |
//! | a matrix Schubert variety | Rajchgot index | as in the other rows |
//! | only v avoids 321 | automaton | automaton |
//! | v contains 321 | automaton | not defined; see [`multigraded_k_polynomial`] |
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

mod bounds;
mod by_determinant;
mod counts;
mod entries;
mod expansion;
mod function;
mod invariants;
mod k_polynomial;
mod series;

pub(crate) use by_determinant::Plan;
pub use counts::{Degree, TermCounts, term_counts};
pub use expansion::Expansion;
pub use invariants::{Invariants, Method, invariants};
pub use series::{
    Series, multigraded_k_polynomial, multiplicity, series, series_with_k_polynomial,
};
