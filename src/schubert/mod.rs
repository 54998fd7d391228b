//! A whole Schubert variety: its singular locus, and its Kazhdan–Lusztig polynomials.
//!
//! Here X_w has the dimension ℓ(w), and its points are the u ≤ w in Bruhat order.
//! `docs/mathematics/schubert-varieties.md` has the rules and their sources.
//!
//! ```
//! use groth::{Budget, Pair, Variety, schubert};
//!
//! let (w, budget) = ("4231".parse()?, Budget::default());
//! let found = schubert::singularities(&w, &budget)?;
//! assert!(found.is_gorenstein() && !found.is_factorial());
//! let point = found.components()[0].at();
//! assert_eq!(point.to_string(), "2,1,4,3");
//!
//! let variety = Variety::from(Pair::schubert_variety(&w, Some(point))?);
//! assert_eq!(variety.kl_polynomial(&budget)?.to_string(), "1 + t");
//! # Ok::<(), groth::Error>(())
//! ```

mod by_lascoux;
mod by_recurrence;
mod component;
mod locus;
mod permutations;
mod small;
mod tables;
mod words;

pub use component::{Component, Kind};
pub use locus::{Singularities, singularities};
pub(crate) use tables::{Tables, points_with_all_descents};
