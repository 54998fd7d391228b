//! Ladders in a symmetric or a skew-symmetric matrix, of which half the entries are variables.
//!
//! Each has an ordinary [`Ladder`](crate::Ladder) behind it. `docs/mathematics/half-ladders.md`
//! has the reductions.
//!
//! ```
//! use groth::{Budget, HalfLadder};
//!
//! let ladder: HalfLadder = "symmetric\nmatrix 4 x 4\nminors 3".parse()?;
//! let series = ladder.series(&Budget::default())?;
//! assert_eq!(series.h_polynomial().to_string(), "1 + 3*t + 6*t^2");
//! assert_eq!(series.invariants().dimension(), 7);
//! # Ok::<(), groth::Error>(())
//! ```

mod answers;
mod by_chains;
mod by_free_ends;
mod by_pfaffian;
mod ladder;
mod properties;
mod shape;
mod witness;

pub use ladder::{HalfLadder, Symmetry};
pub(crate) use shape::{symmetric_shape, symmetric_shape_of_rows};
pub(crate) use witness::DisjointPaths;
