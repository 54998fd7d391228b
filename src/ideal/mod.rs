//! Ideals as sums of blocks of minors, in no system's syntax.
//!
//! ```
//! use groth::ideal::Ideal;
//! use groth::{Budget, parse};
//!
//! let budget = Budget::default();
//! let ideal = Ideal::of_pair(&parse::pair("3412", "1324")?, &budget)?;
//! assert_eq!(ideal.blocks()[0].size(), 2);
//! assert_eq!(ideal.generators(&budget)?[0].to_string(), "z_(1,1)*z_(2,2) - z_(1,2)*z_(2,1)");
//! # Ok::<(), groth::Error>(())
//! ```

mod blocks;
mod generators;
mod matchings;
mod parts;
mod pfaffians;

pub(crate) use crate::ladder::Rectangle;
pub use blocks::{Block, Entry, Ideal};
pub(crate) use parts::{Part, WholeMatrix, parts};

/// Steps to the next ascending list of numbers below n. After the last it starts again, and says no.
pub(crate) fn next_subset(chosen: &mut [usize], n: usize) -> bool {
    let size = chosen.len();
    let movable = (0..size).rfind(|&k| chosen[k] + size < n + k);
    let first = movable.map_or(0, |k| chosen[k] + 1);
    for (entry, value) in chosen[movable.unwrap_or(0)..].iter_mut().zip(first..) {
        *entry = value;
    }
    movable.is_some()
}
