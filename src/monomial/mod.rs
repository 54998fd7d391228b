//! Monomial ideals and standard bases over the integers. Nothing here knows a permutation.
//!
//! Every ideal here is homogeneous for some positive weights of its variables. Each weight then
//! has finitely many monomials, so plain reduction ends even under a local order.

mod basis;
mod certificate;
mod homogeneity;
mod integer;
mod lead_ideal;
mod meter;
mod numerator;
mod packed;
mod reduction;
#[cfg(test)]
mod tests;

pub(crate) use basis::{Generators, Presentation, SignedTerm, standard_basis};
pub(crate) use certificate::{Form, certifies, random_elements};
pub(crate) use homogeneity::is_homogeneous;
pub(crate) use meter::{Halt, Meter, Outcome};
pub(crate) use numerator::Numerator;
pub(crate) use packed::{Monomial, Packing};
