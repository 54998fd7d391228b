//! Text to permutations, and to the entries of an input. The grammars are in `grammar/`.
//!
//! Every function here accepts no-break spaces, full-width digits and common LaTeX, and its errors
//! carry a [`Location`](crate::Location) where there is one.
//!
//! ```
//! use groth::{Ladder, parse};
//!
//! assert_eq!(parse::permutation("{3, 4, 1, 2}")?, parse::permutation("code:2,2,0,0")?);
//!
//! let error = "matrix 4 x 4\nmark (3, 1) 2".parse::<Ladder>().unwrap_err();
//! assert_eq!(error.cause(), "the mark (3,1) is off the lower left border");
//! assert_eq!(error.location().map(|place| place.line()), Some(2));
//! # Ok::<(), groth::Error>(())
//! ```

mod amounts;
pub(crate) mod cells;
pub(crate) mod comments;
mod doubts;
mod element;
mod encoding;
mod entry;
mod flags;
mod key;
mod latex;
mod matrix;
mod numbers;
mod pairs;
mod permutation;
mod picture;
mod records;
mod source;
mod statements;
mod values;
mod words;

pub use amounts::{count, seconds, size};
pub(crate) use element::Written;
pub use encoding::decode;
pub(crate) use entry::{Entries, Entry, Origin};
#[doc(hidden)]
pub use flags::{Word, words};
pub(crate) use key::{Holds, Key, Repeats, is_a_slip_from, spells};
pub(crate) use matrix::MatrixRow;
pub use matrix::rank_table;
pub(crate) use pairs::halves;
pub use pairs::{batch_line, pair};
pub use permutation::permutation;
pub(crate) use permutation::{Spelling, unwrapped};
pub(crate) use records::Records;
pub(crate) use source::Text;
pub(crate) use values::blame;
