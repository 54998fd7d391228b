//! What is known of a tangent cone.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use crate::poly::{Rational, Univariate};
use crate::series::{Method, function};
use crate::{Budget, Error, Result};

const BETTI: &str = "`groth betti` gives its Betti table modulo a prime";

/// What a route finds, which is the same for all pairs with one core.
#[derive(Clone, Debug)]
pub(crate) struct Local {
    pub(crate) h: Arc<Univariate>,
    pub(crate) method: Method,
    /// `None` if it would have cost more, and was not asked for.
    pub(crate) verdict: Option<Verdict>,
    pub(crate) resolution: Resolution,
    /// Of the local ring. `None` if a vexillary block leaves it open.
    pub(crate) is_gorenstein: Option<bool>,
}

/// Whether a cone is Cohen–Macaulay. The verdict on a product is the greatest on its factors.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    CohenMacaulay,
    NoCertificate,
    /// A limit kept the certificate from running, for this cause.
    NotTried {
        cause: String,
        memory_limit: Option<u64>,
    },
    /// Its Betti table is longer than its codimension.
    LongResolution,
    /// h breaks Macaulay's bound.
    GrowsTooFast,
    NegativeCoefficient,
}

impl Verdict {
    /// Whether another budget would give the same.
    pub(crate) fn is_final(&self) -> bool {
        !matches!(self, Self::NotTried { .. })
    }
}

/// What is proved of the minimal free resolution of a cone. Both numbers add up over a product.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Resolution {
    pub(crate) regularity: Option<usize>,
    /// The dimension less the depth.
    pub(crate) defect: Option<usize>,
}

impl Resolution {
    pub(crate) fn of_cohen_macaulay_ring(h: &Univariate) -> Self {
        Self { regularity: h.degree(), defect: Some(0) }
    }

    pub(crate) fn times(self, other: Self) -> Self {
        let sum = |a: Option<usize>, b: Option<usize>| Some(a? + b?);
        Self {
            regularity: sum(self.regularity, other.regularity),
            defect: sum(self.defect, other.defect),
        }
    }
}

/// The Hilbert series h(t) / (1 − t)^dimension of a tangent cone.
///
/// A cone need not be a domain, nor Cohen–Macaulay. So, unlike in a
/// [`Series`](crate::hilbert::Series), h may have coefficients that are not positive, its degree is
/// the regularity only by a [`Certificate`], and a palindrome does not make the cone Gorenstein.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TangentCone {
    variables: usize,
    codimension: usize,
    h: Arc<Univariate>,
    method: Method,
}

impl TangentCone {
    pub(crate) fn new(
        (variables, codimension): (usize, usize),
        h: Arc<Univariate>,
        method: Method,
    ) -> Self {
        Self { variables, codimension, h, method }
    }

    /// The number of variables, ℓ(v).
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The Krull dimension, ℓ(v) − ℓ(w).
    pub fn dimension(&self) -> usize {
        self.variables - self.codimension
    }

    /// The codimension, ℓ(w).
    pub fn codimension(&self) -> usize {
        self.codimension
    }

    /// The numerator h(t). Its coefficients are the h-vector.
    pub fn h_polynomial(&self) -> &Univariate {
        &self.h
    }

    pub(crate) fn shared_h(&self) -> Arc<Univariate> {
        Arc::clone(&self.h)
    }

    /// h(1), the Hilbert–Samuel multiplicity of the point.
    pub fn multiplicity(&self) -> BigUint {
        self.h.multiplicity()
    }

    /// The dimension of the tangent space: the dimension plus h_1.
    pub fn embedding_dimension(&self) -> usize {
        self.dimension() + self.h.coefficients().get(1).and_then(BigInt::to_usize).unwrap_or(0)
    }

    /// Whether the point is smooth, which is to say that h = 1.
    pub fn is_smooth(&self) -> bool {
        self.h.degree() == Some(0)
    }

    /// The route that was taken.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The first `count` values of the cone's Hilbert function, from degree 0.
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn values(&self, count: usize, budget: &Budget) -> Result<Vec<BigUint>> {
        function::values(&self.h, self.dimension(), count, budget)
    }

    /// The coefficients of the cone's Hilbert polynomial, from degree 0 up; none in dimension 0.
    ///
    /// # Errors
    /// If it does not fit in the budget.
    pub fn hilbert_polynomial(&self, budget: &Budget) -> Result<Vec<Rational>> {
        function::hilbert_polynomial(&self.h, self.dimension(), budget)
    }

    /// The same polynomial as Σ c_j binom(k + j, j): the integers c_j, from j = 0 up.
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn hilbert_polynomial_in_binomials(&self, budget: &Budget) -> Result<Vec<BigInt>> {
        function::in_binomials(&self.h, self.dimension(), budget)
    }
}

/// What was proved of a tangent cone over the rationals: whether it is Cohen–Macaulay, its regularity
/// and its depth. Where no certificate shows it Cohen–Macaulay, a small Betti table may give them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    verdict: Verdict,
    resolution: Resolution,
    dimension: usize,
}

impl Certificate {
    pub(crate) fn new(cone: &TangentCone, verdict: Verdict, resolution: Resolution) -> Self {
        Self { verdict, resolution, dimension: cone.dimension() }
    }

    /// `None` if there is no proof either way.
    pub fn is_cohen_macaulay(&self) -> Option<bool> {
        match self.verdict {
            Verdict::CohenMacaulay => Some(true),
            Verdict::NoCertificate | Verdict::NotTried { .. } => None,
            _ => Some(false),
        }
    }

    /// The Castelnuovo–Mumford regularity of the cone's ring, if it was proved.
    pub fn regularity(&self) -> Option<usize> {
        self.resolution.regularity
    }

    /// The depth of the cone's ring, if it was proved.
    pub fn depth(&self) -> Option<usize> {
        Some(self.dimension - self.resolution.defect?)
    }

    /// The regularity minus the dimension, if the cone was proved Cohen–Macaulay.
    pub fn a_invariant(&self) -> Option<isize> {
        let regularity = self.regularity().filter(|_| self.verdict == Verdict::CohenMacaulay)?;
        Some(regularity as isize - self.dimension as isize)
    }

    /// The [`note`](Self::note) as an error, with the limit on memory that kept the certificate from
    /// running, if one did.
    pub(crate) fn absence(&self) -> Error {
        let error = Error::not_computed(self.note().unwrap_or_default()).shown_as("not known");
        match self.verdict {
            Verdict::NotTried { memory_limit, .. } => error.short_of(memory_limit),
            _ => error,
        }
    }

    /// What is not known, and why, unless the cone was proved Cohen–Macaulay.
    pub fn note(&self) -> Option<String> {
        let cause = match &self.verdict {
            Verdict::CohenMacaulay => return None,
            Verdict::LongResolution => {
                "three random linear sections did not prove the cone Cohen-Macaulay, and its Betti table shows that it is not"
            }
            Verdict::NoCertificate => {
                "three random linear sections did not prove the cone Cohen-Macaulay"
            }
            Verdict::NotTried { cause, .. } => cause,
            Verdict::GrowsTooFast => {
                "the h-vector of the cone or of a factor breaks Macaulay's bound, so the cone is not Cohen-Macaulay"
            }
            Verdict::NegativeCoefficient => {
                "the h-vector of the cone or of a factor has a negative entry, so the cone is not Cohen-Macaulay"
            }
        };
        Some(match (self.regularity(), self.depth()) {
            (None, _) => format!("the regularity is not known: {cause}; {BETTI}"),
            (_, None) => format!("the depth and the a-invariant are not known: {cause}; {BETTI}"),
            _ => format!("the a-invariant is not known: {cause}"),
        })
    }
}
