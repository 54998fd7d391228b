//! Exact determinants and products, by working modulo many word-size primes.
//!
//! Nothing here knows any combinatorics. The caller supplies a proven bound on the size of the
//! answer, which fixes the number of primes, and every answer is confirmed at one more prime by
//! scalar code that shares nothing with the vector kernel.

mod binomial;
mod by_elimination;
mod determinant;
mod field;
mod kernel;
mod product;
mod remainder;

pub(crate) use binomial::Binomials;
pub(crate) use determinant::{Quotient, integer_determinant, polynomial_determinant};
pub(crate) use field::Field;
pub(crate) use kernel::{Band, Support};
pub(crate) use product::{confirm_product, product, product_bytes};
