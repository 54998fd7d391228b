//! Permutations, their diagrams, Bruhat order, and the validated pair v ≥ w.
//!
//! Permutations are in one-line notation and count from 1. A cell is (row, column), with row 1 on
//! top.
//!
//! ```
//! use groth::{Cell, Pair, Permutation};
//!
//! // □ ● ·
//! // □ · ●      the Rothe diagram of 231
//! // ● · ·
//! let v = Permutation::new(vec![2, 3, 1])?;
//! assert!(v.rothe_diagram().eq([Cell::new(1, 1), Cell::new(2, 1)]));
//!
//! let pair = Pair::new(v, "21".parse()?)?;
//! assert_eq!(pair.w().one_line(), [2, 1, 3]);
//! assert_eq!(pair.dimension(), 1);
//! # Ok::<(), groth::Error>(())
//! ```

mod below;
mod bruhat;
pub(crate) mod bytes;
mod cell;
mod diagram;
mod enumerate;
mod fenwick;
mod intervals;
mod pair;
mod patterns;
mod permutation;
mod rajchgot;
mod sequences;
mod shrink;

pub(crate) use below::below;
pub use cell::{Cell, Coordinates};
pub use diagram::RankCondition;
pub(crate) use enumerate::check_shard;
pub use enumerate::{AvoidingPairs, avoiding_pairs};
pub use intervals::{Pairs, all_pairs, cores};
pub use pair::{AvoidingPair, Pair};
pub use permutation::Permutation;
pub(crate) use sequences::sequences;
