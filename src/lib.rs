//! Grothendieck polynomials, Hilbert series and regularity of Kazhdan–Lusztig varieties and of
//! two-sided mixed ladder determinantal varieties, exactly.
//!
//! Start from a [`Pair`] of permutations v ≥ w, or from a [`Ladder`], which has one. A [`Variety`]
//! answers every question about either.
//!
//! ```
//! use groth::{Budget, Ladder, Variety};
//!
//! let variety = Variety::from("matrix 40 x 40\nminors 14".parse::<Ladder>()?);
//! let series = variety.series(&Budget::default())?;
//! assert_eq!(series.invariants().regularity(), Some(351));
//! assert!(series.is_gorenstein());
//! # Ok::<(), groth::Error>(())
//! ```
//!
//! | to get | see |
//! |---|---|
//! | regularity, a-invariant, h-vector, K-polynomial, term counts | [`hilbert`] |
//! | Betti tables | [`betti`] |
//! | multiplicity and Hilbert series at any point of a Schubert variety | [`cone`] |
//! | the singular locus of a Schubert variety, Kazhdan–Lusztig polynomials | [`schubert`] |
//! | G_{v,w}(t), Grothendieck and Schubert polynomials | [`pipes`], [`poly`] |
//! | excited Young diagrams, the level formula, the zip algorithm | [`skew`] |
//! | ladders and their lattice paths | [`ladder`] |
//! | symmetric and Pfaffian ladders | [`half`] |
//! | any northwest rank conditions, and alternating sign matrices | [`asm`] |
//! | Rothe diagrams, Bruhat order, patterns, all 321-avoiding pairs | [`perm`] |
//! | the defining ideal | [`ideal`] |
//! | independent routes run against each other | [`check`] |
//! | what a command prints, for any input and format | [`answer`] |
//! | text in, and text, JSON, scripts or pictures out | [`parse`], [`render`] |
//!
//! Work that can be large takes a [`Budget`], and returns an [`Error`] rather than pass it.
//!
//! \[Robichaux\] is C. Robichaux, *Castelnuovo–Mumford regularity for 321-avoiding Kazhdan–Lusztig
//! varieties*, whose conventions this crate follows.

#[cfg(target_pointer_width = "16")]
compile_error!("groth counts cells in `usize`, and needs 32 bits or more");

/// The Rust examples of the README run as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

pub mod asm;
pub mod betti;
mod budget;
pub mod check;
pub mod cone;
mod error;
mod grassmannian;
mod groebner;
pub mod half;
pub mod hilbert;
mod hint;
pub mod ideal;
pub mod ladder;
mod lie;
pub mod limits;
mod modular;
mod parallel;
pub mod parse;
pub mod perm;
pub mod pipes;
pub mod poly;
mod property;
pub mod render;
mod request;
pub mod schubert;
mod series;
pub mod skew;
mod system;
mod variety;
mod weyl;

pub use asm::Asm;
pub use budget::{Budget, Cancellation, Progress};
pub use error::{Error, ErrorKind, Location, Result};
pub use half::HalfLadder;
pub use hint::Hint;
pub use ladder::Ladder;
pub use num_bigint::{BigInt, BigUint};
pub use perm::{AvoidingPair, Cell, Coordinates, Pair, Permutation};
pub use request::{Answer, Input, Request, answer};
pub use variety::{CoreCache, Cost, Question, Variety};

/// What groth's own front ends need beyond the documented items. It may change in any release.
#[doc(hidden)]
pub mod front {
    pub use crate::property::{Property, Scope, Value};
    pub use crate::request::{
        Batch, BatchLine, Destination, Family, FormatName, InputFlags, Inputs, Line, LineKind,
        Listing, Member, Members, Named, Open, Outcome, Purpose, Shard, Shortfall, Takes,
        answer_or_part, diagram, display, kinds, lacks_memory, permutation, read_failure, survey,
    };
    #[cfg(feature = "system")]
    pub use crate::system::Machine;
}
