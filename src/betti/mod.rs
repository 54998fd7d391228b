//! Graded Betti numbers, of a ring or of its tangent cone.
//!
//! β_ij is the dimension of Tor_i(R, k) in the degree i + j. It stands in row j and column i, as in
//! Macaulay2. `docs/mathematics/betti.md` has the routes, and what each proves.
//!
//! ```
//! use groth::betti::Options;
//! use groth::{Budget, Input};
//!
//! let input = Input::of_ladder_file("matrix 3 x 3\nminors 2")?;
//! let table = input.betti(Options::default(), &Budget::default())?;
//! assert_eq!(table.get(1, 2), 16u8.into());
//! assert_eq!((table.characteristic(), table.regularity()), (0, Some(2)));
//! # Ok::<(), groth::Error>(())
//! ```

mod assembly;
mod by_formula;
mod by_koszul;
mod cancellation;
mod counts;
mod factor;
mod koszul;
mod plane_partitions;
mod search;
mod signs;
mod socle;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use assembly::{Factored, bounded_table, by_koszul_alone, table};
pub(crate) use by_koszul::of_cone;
pub(crate) use factor::{Factor, Generators, MAX_VARIABLES};
pub(crate) use socle::{is_level, socle};
pub use table::{Options, Table};
