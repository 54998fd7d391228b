//! Hilbert series and the invariants read from them.
//!
//! A [`Variety`](crate::Variety) chooses the route to each, and remembers it.
//!
//! ```
//! use groth::{Budget, Ladder, Variety};
//!
//! let variety = Variety::from("matrix 3 x 3\nminors 2".parse::<Ladder>()?);
//! let budget = Budget::default();
//! assert_eq!(variety.invariants(&budget)?.regularity(), Some(2));
//!
//! let series = variety.series(&budget)?;
//! assert_eq!(series.h_polynomial().to_string(), "1 + 4*t + t^2");
//! assert_eq!(series.k_polynomial(&budget)?.to_string(), "1 - 9*t^2 + 16*t^3 - 9*t^4 + t^6");
//! assert!(series.is_gorenstein());
//! # Ok::<(), groth::Error>(())
//! ```

pub use crate::series::{Degree, Invariants, Method, Series, TermCounts};
pub use crate::variety::Expansion;
