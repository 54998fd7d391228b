//! Text to permutations, pairs, ladders and batches. The grammars are in `grammar/`.
//!
//! Every function here accepts no-break spaces, full-width digits and common LaTeX, and its errors
//! carry a [`Location`](crate::Location) where there is one.
//!
//! ```
//! use groth::parse;
//!
//! assert_eq!(parse::permutation("{3, 4, 1, 2}")?, parse::permutation("code:2,2,0,0")?);
//!
//! let error = parse::ladder("matrix 4 x 4\nmark (3, 1) 2").unwrap_err();
//! assert_eq!(error.cause(), "the mark (3,1) is off the lower left border");
//! assert_eq!(error.location().map(|place| place.line()), Some(2));
//! # Ok::<(), groth::Error>(())
//! ```

mod amounts;
mod batch;
mod described;
mod doubts;
mod encoding;
mod fields;
mod grassmannian;
mod half_ladder;
mod keywords;
mod ladder;
mod latex;
mod line;
mod matrix;
mod numbers;
mod pairs;
mod permutation;
mod picture;
mod records;
mod source;
mod statements;
mod table;
mod words;
mod written;

pub use amounts::{count, seconds, size};
pub use batch::Batch;
pub use encoding::{Lines, decode};
pub use fields::LineKind;
pub(crate) use ladder::{AnyLadder, any_ladder, zero_ideal_warning};
pub use ladder::{ladder, ladder_with_warnings};
pub(crate) use line::Content;
pub use line::{BatchEntry, BatchLine, FORMULA_SIGNS};
pub(crate) use matrix::rank_conditions;
pub use matrix::rank_table;
pub(crate) use pairs::written_pair;
pub use pairs::{batch_line, pair};
pub use permutation::{Spelling, permutation};
pub(crate) use written::Roles;
pub use written::{Purpose, Written};
