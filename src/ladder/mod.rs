//! Two-sided mixed ladders [Robichaux, §5].
//!
//! A [`Ladder`] is a skew shape of variables with marks on its lower left border. Its ideal is the
//! Kazhdan–Lusztig ideal of a 321-avoiding pair, so everything in this crate applies to it.
//!
//! ```
//! use groth::ladder::{Ladder, Mark};
//! use groth::skew::{self, Shape};
//!
//! //   x x x
//! //   x x x x
//! //   x x x x x        [Robichaux, Example 5.1]
//! //   x x x x x
//! // 3     2 x x
//! //         x x
//! //        2
//! let shape = Shape::from_partitions(&[5, 5, 5, 5, 2, 2], &[2, 1])?;
//! let marks = [Mark::new((4, 0), 3), Mark::new((4, 2), 2), Mark::new((6, 3), 2)];
//! let ladder = Ladder::new(shape, marks)?;
//! assert_eq!(ladder.pair().w().one_line(), [1, 2, 4, 6, 3, 8, 5, 9, 10, 7, 11]);
//! assert_eq!(skew::regularity(ladder.pair()), 4);
//! # Ok::<(), groth::Error>(())
//! ```

mod border;
mod by_chains;
mod by_ranks;
mod marked;
mod minimal;
mod path_count;
mod paths;

pub(crate) use marked::Rectangle;
pub use marked::{Ladder, Mark};
pub use paths::{BoundaryPoint, LatticePaths, PathFamily};
