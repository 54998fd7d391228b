//! Gröbner and standard bases over the integers, the Hilbert series of their lead terms, and
//! certificates that a ring is Cohen–Macaulay. Nothing here knows a permutation.
//!
//! Every ideal here is homogeneous for some positive weights of its variables. Each weight then
//! has finitely many monomials, so plain reduction ends even under a local order.

mod decomposition;
mod heap_division;
mod hilbert_driven;
mod homogeneity;
mod integer;
mod lead_ideal;
mod length_test;
mod meter;
mod numerator;
mod packed;
#[cfg(test)]
mod tests;

pub(crate) use hilbert_driven::{Generators, Presentation, SignedTerm, Wanted, standard_basis};
pub(crate) use homogeneity::is_homogeneous;
pub(crate) use length_test::{Form, certifies, random_elements};
pub(crate) use meter::{Halt, Meter, Metered};
pub(crate) use numerator::Numerator;
pub(crate) use packed::{Monomial, Packing};
