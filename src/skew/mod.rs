//! Skew excited Young diagrams: the combinatorics of a 321-avoiding pair.
//!
//! D(v) without its empty rows and columns is a skew [`Shape`] R_v, and the K-pipes become
//! [`Diagram`]s in it. The [`Heap`] of the pair holds the topmost diagram D_top, from which all
//! others come by moves [Robichaux, §2.2]. [`regularity`] needs no diagram at all.
//!
//! ```
//! use groth::skew::{self, Heap};
//! use groth::{AvoidingPair, Budget, Cell, parse};
//!
//! // + + +
//! // · · · +
//! //     · + +      D_top in R_v [Robichaux, Example 2.4]
//! //     · · +
//! //         ·
//! let pair = AvoidingPair::new(parse::pair("46128935(10)7", "412368597(10)")?)?;
//! let heap = Heap::new(&pair, &Budget::default())?;
//! assert_eq!(heap.room(Cell::new(3, 4)), Some(1));
//! assert_eq!(heap.excited_diagrams().count(), 3);
//! assert_eq!(heap.k_excited_diagrams().count(), 5);
//! assert_eq!(heap.largest_diagram().len(), pair.codimension() + skew::regularity(&pair));
//! # Ok::<(), groth::Error>(())
//! ```

mod diagram;
mod excited;
mod flags;
mod heap;
mod levels;
mod shape;
mod zip;

pub use diagram::Diagram;
pub use excited::Diagrams;
pub(crate) use flags::{Flags, Row};
pub use heap::Heap;
pub use levels::regularity;
pub(crate) use levels::{chain_cover, regularity_of_rows, regularity_up_to};
pub use shape::{Point, Shape};
pub use zip::{Round, RoundBox, Zip};
