//! Exact fractions, for the coefficients of a Hilbert polynomial.

use std::fmt;

use num_bigint::BigInt;
use num_traits::One;

/// A fraction in lowest terms with a positive denominator. It displays as `-3/2`, or `5`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: BigInt,
    denominator: BigInt,
}

impl Rational {
    pub(crate) fn from_lowest_terms(numerator: BigInt, denominator: BigInt) -> Self {
        Self { numerator, denominator }
    }

    /// The numerator.
    pub fn numerator(&self) -> &BigInt {
        &self.numerator
    }

    /// The denominator.
    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            write!(f, "{}", self.numerator)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}
