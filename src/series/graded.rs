//! The Hilbert series of a homogeneous ideal.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Invariants, Method, k_polynomial};
use crate::poly::Univariate;
use crate::{Budget, Pair, Result};

/// The Hilbert series h(t) / (1 − t)^dimension where J_{v,w} is homogeneous. The ring is then a
/// Cohen–Macaulay domain, which a [`TangentCone`](crate::cone::TangentCone) need not be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    invariants: Invariants,
    h: Arc<Univariate>,
}

impl Series {
    pub(crate) fn new(pair: &Pair, h: Arc<Univariate>, method: Method) -> Self {
        Self::of(Invariants::new(pair, h.degree().unwrap_or(0), Some(true), method), h)
    }

    pub(crate) fn of(invariants: Invariants, h: Arc<Univariate>) -> Self {
        debug_assert!(
            h.coefficients().iter().all(|coefficient| *coefficient > 0.into()),
            "a Cohen-Macaulay ring has a positive h-vector"
        );
        Self { invariants, h }
    }

    pub(crate) fn shared_h(&self) -> Arc<Univariate> {
        Arc::clone(&self.h)
    }

    /// The dimension, the regularity and the rest. All are defined.
    pub fn invariants(&self) -> &Invariants {
        &self.invariants
    }

    /// The numerator h(t). Its coefficients are the h-vector.
    pub fn h_polynomial(&self) -> &Univariate {
        &self.h
    }

    /// h(1), the degree of the variety and the number of reduced pipes.
    pub fn multiplicity(&self) -> BigUint {
        self.h.multiplicity()
    }

    /// Whether the ring is Gorenstein. It is a Cohen–Macaulay domain, so by Stanley's theorem
    /// this holds exactly when h is a palindrome.
    pub fn is_gorenstein(&self) -> bool {
        self.h.is_palindromic()
    }

    /// K(t) = h(t) (1 − t)^codimension, the numerator over (1 − t)^variables.
    ///
    /// # Errors
    /// If it does not fit in the budget: it has about codimension² bits.
    pub fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        k_polynomial::expand(&self.h, self.invariants.codimension(), budget)
    }
}
