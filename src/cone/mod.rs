//! The tangent cone of a Kazhdan–Lusztig variety at its origin, for any pair.
//!
//! The cone is cut out by the parts of lowest degree of all elements of J_{v,w}. It is graded even
//! where J_{v,w} is not, and is the variety itself where J_{v,w} is homogeneous.
//!
//! ```
//! use groth::{Budget, Pair, Variety};
//!
//! // The Schubert variety X_3412 at its most singular point.
//! let variety = Variety::from(Pair::schubert_variety(&"3412".parse()?, None)?);
//! let budget = Budget::default();
//! assert!(!variety.is_homogeneous(&budget)?);
//! assert_eq!(variety.cone_certificate(&budget)?.regularity(), Some(1));
//! assert_eq!(variety.tangent_cone(&budget)?.multiplicity(), 2u8.into());
//! # Ok::<(), groth::Error>(())
//! ```

mod by_standard_basis;
mod by_table;
mod homogeneity;
mod macaulay_bound;
mod minors;
mod results;
mod scaling;
#[cfg(test)]
mod tests;

pub(crate) use by_standard_basis::{
    Presented, by_standard_basis, by_standard_basis_of, factor, generators, is_gorenstein_if_quick,
};
pub(crate) use homogeneity::{is_homogeneous, is_homogeneous_within};
pub(crate) use minors::Essential;
pub use results::{Certificate, TangentCone};
pub(crate) use results::{Local, Resolution, Verdict};
