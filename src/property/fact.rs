//! The value of a property.

use std::borrow::Cow;

use num_bigint::{BigInt, BigUint};

use crate::poly::{Polynomial, Rational, Univariate};
use crate::series::Method;
use crate::skew::Diagram;
use crate::{Pair, Permutation};

/// A property that is known. It borrows what its input remembers.
#[allow(missing_docs)]
pub enum Fact<'a> {
    Integer(i64),
    Large(BigUint),
    Bool(bool),
    Route(Method),
    Permutations(Vec<Permutation>),
    /// The coefficients of h.
    Vector(&'a Univariate),
    /// h and the dimension.
    Series(&'a Univariate, usize),
    Polynomial(Univariate),
    /// A K-polynomial that is not expanded: h and the codimension.
    Factored(&'a Univariate, usize),
    Values(Vec<BigUint>),
    /// The coefficients of a polynomial, and the threads that may write their digits.
    Fractions(Vec<Rational>, usize),
    Binomials(Vec<BigInt>),
    /// A polynomial in so many weights.
    Laurent(Polynomial, usize),
    /// P_{U,W}, after W and U.
    KazhdanLusztig(Box<[Permutation; 2]>, Cow<'a, Univariate>),
    Diagram(Diagram),
    /// `None` for the pair of size 0.
    Pair(Option<&'a Pair>),
}

impl Fact<'_> {
    /// The name of its type.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Integer(_) => "integer",
            Self::Large(_) => "large integer",
            Self::Bool(_) => "yes or no",
            Self::Route(_) => "text",
            Self::Permutations(_) => "permutations",
            Self::Vector(_) => "vector",
            Self::Series(..) => "series",
            Self::Polynomial(_) | Self::Factored(..) => "polynomial",
            Self::Values(_) => "large integers",
            Self::Fractions(..) => "rational polynomial",
            Self::Binomials(_) => "binomial sum",
            Self::Laurent(..) => "Laurent polynomial",
            Self::KazhdanLusztig(..) => "polynomial in q",
            Self::Diagram(_) => "cells",
            Self::Pair(_) => "pair",
        }
    }
}

impl From<usize> for Fact<'_> {
    fn from(number: usize) -> Self {
        Self::Integer(number as i64)
    }
}

impl From<bool> for Fact<'_> {
    fn from(holds: bool) -> Self {
        Self::Bool(holds)
    }
}
