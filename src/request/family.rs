//! The questions that every kind of input answers.

use num_bigint::BigUint;

use super::answer::Keys;
use crate::check::Report;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::render::{Document, Picture, Script, Subject};
use crate::{Budget, Result};

/// A graded quotient of a polynomial ring, or the local ring of a point. The requests that need no
/// pair see an input only through this.
#[allow(missing_docs)]
pub trait Family {
    /// The keys that name it.
    fn heading(&self) -> Document<'_>;
    fn variables(&self) -> usize;
    fn codimension(&self, budget: &Budget) -> Result<usize>;

    fn dimension(&self, budget: &Budget) -> Result<usize> {
        Ok(self.variables() - self.codimension(budget)?)
    }

    // These five are refused where the ideal is not homogeneous.
    fn regularity(&self, budget: &Budget) -> Result<usize>;
    fn a_invariant(&self, budget: &Budget) -> Result<isize>;
    fn multiplicity(&self, budget: &Budget) -> Result<BigUint>;
    fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate>;
    fn k_polynomial(&self, budget: &Budget) -> Result<Univariate>;

    /// A graded ring is its own tangent cone.
    fn cone_h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        self.h_polynomial(budget)
    }

    fn cone_multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.multiplicity(budget)
    }

    /// The keys of `invariants`.
    fn invariants(&self, with_witness: bool, budget: &Budget) -> Result<Keys<'_>>;
    /// The keys of `hilbert`. Without `expands_k`, the K-polynomial is shown by its factors.
    fn series(&self, expands_k: bool, budget: &Budget) -> Result<Keys<'_>>;
    /// The keys of `cone`.
    fn cone(&self, budget: &Budget) -> Result<Keys<'_>>;

    fn check(&self, budget: &Budget) -> Result<Report>;
    fn ideal(&self, budget: &Budget) -> Result<Ideal>;
    fn script(&self, budget: &Budget) -> Result<Script<'_>>;
    /// Without a subject, the one that shows the input best.
    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture>;
}
