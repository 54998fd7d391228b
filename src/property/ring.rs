//! What a kind of input must say of its ring.

use super::{Property, Value};
use crate::poly::Univariate;
use crate::{Budget, Result};

/// The command that asks. It decides which ring is meant, and whose route `method` names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scope {
    /// `invariants`, about the quotient ring.
    #[default]
    Invariants,
    /// `hilbert`, about the same ring.
    Series,
    /// `cone`, about the tangent cone at the origin. A graded ring is its own.
    Cone,
}

/// How properties are asked for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Asked {
    /// The command.
    pub scope: Scope,
    /// Whether a test of unbounded length gets only a fixed number of steps, as it does for a
    /// property that nobody named.
    pub is_in_passing: bool,
    /// Whether the K-polynomial is left as a product.
    pub factors_k: bool,
    /// The number of values of the Hilbert function.
    pub values: Option<usize>,
}

/// A quotient of a polynomial ring.
pub trait Ring {
    /// A property by a route of its own, or `None` to leave it to what follows from the others.
    ///
    /// A ring gives its variables, its codimension, its h-vector, its regularity, and either its
    /// projective dimension or whether it is Cohen–Macaulay. An error of the kind `Undefined` says
    /// why a property is not defined, or [not computed](crate::Error::is_not_computed).
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>>;

    /// h and the dimension of a series that has the same first `count` coefficients as its own, if
    /// there is such a one that costs less.
    fn start_of_the_series(
        &self,
        _count: usize,
        _: &Asked,
        _: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        Ok(None)
    }

    /// Whether it is known to be a domain.
    fn is_domain(&self, _: &Asked, _: &Budget) -> Result<bool> {
        Ok(true)
    }

    /// The properties to find before the others: the cheap ones, and each before those that it finds
    /// on its way.
    fn first(&self, _: Scope) -> &'static [Property] {
        &[]
    }
}
