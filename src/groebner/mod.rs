//! Gröbner and standard bases over the integers, the Hilbert series of their lead terms, linear
//! sections, and certificates that a ring is Cohen–Macaulay. Nothing here knows a permutation.
//!
//! Every ideal here is homogeneous for some positive weights of its variables. Each weight then
//! has finitely many monomials, so plain reduction ends even under a local order.

mod decomposition;
mod heap_division;
mod hilbert_driven;
mod homogeneity;
mod integer;
mod lead_ideal;
mod meter;
mod multigraded;
mod numerator;
mod packed;
mod section;
#[cfg(test)]
mod tests;

pub(crate) use hilbert_driven::{
    Generators, Presentation, SignedTerm, Wanted, minimal_generators, standard_basis,
};
pub(crate) use homogeneity::is_homogeneous;
pub(crate) use lead_ideal::series_of_leads;
pub(crate) use meter::{Halt, Meter, Metered};
pub(crate) use multigraded::{Multidegree, SignedSums, signed_sums};
pub(crate) use numerator::Numerator;
pub(crate) use packed::{Monomial, Packing};
pub(crate) use section::length_test::certifies;
pub(crate) use section::{
    Cut, Element, Form, PRIME_LIMIT, Section, Until, random_elements, random_words,
};
