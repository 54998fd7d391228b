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
mod pfaffians;

pub use blocks::{Block, Entry, Ideal};
