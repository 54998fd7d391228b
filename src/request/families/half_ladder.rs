//! A symmetric or a Pfaffian ladder.

use num_bigint::BigUint;

use crate::check::Report;
use crate::cone::TangentCone;
use crate::half::Symmetry;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::render::{Document, Picture, Script, Subject};
use crate::request::answer::Keys;
use crate::request::family::Family;
use crate::{Budget, HalfLadder, Result};

impl Family for HalfLadder {
    fn heading(&self) -> Document<'_> {
        let kind = match self.symmetry() {
            Symmetry::Symmetric => "symmetric",
            Symmetry::SkewSymmetric => "skew-symmetric",
        };
        Document::for_matrix(format!("{kind}, {0} x {0}", self.size()))
    }

    fn variables(&self) -> usize {
        self.variables()
    }

    fn codimension(&self, _: &Budget) -> Result<usize> {
        Ok(self.codimension())
    }

    fn regularity(&self, budget: &Budget) -> Result<usize> {
        self.regularity(budget)
    }

    fn a_invariant(&self, budget: &Budget) -> Result<isize> {
        Ok(self.regularity(budget)? as isize - self.dimension(budget)? as isize)
    }

    fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.multiplicity(budget)
    }

    fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        Ok(self.series(budget)?.h_polynomial())
    }

    fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        self.series(budget)?.k_polynomial(budget)
    }

    fn invariants(&self, with_witness: bool, budget: &Budget) -> Result<Keys<'_>> {
        let witness = with_witness.then(|| self.largest_diagram(budget)).transpose()?;
        Ok(Keys::new().with(
            (self.invariants(budget)?, witness),
            |document, (invariants, witness)| {
                witness.iter().fold(document.invariants(invariants), Document::witness)
            },
        ))
    }

    fn series(&self, expands_k: bool, budget: &Budget) -> Result<Keys<'_>> {
        let k = expands_k.then(|| self.k_polynomial(budget)).transpose()?;
        Ok(Keys::new().with((self.series(budget)?, k), |document, (series, k)| {
            document.series(series, k.as_ref())
        }))
    }

    fn cone(&self, budget: &Budget) -> Result<Keys<'_>> {
        let found = TangentCone::of_series(self.series(budget)?);
        Ok(Keys::new().with(found, |document, (cone, certificate)| {
            let is_gorenstein = Some(cone.h_polynomial().is_palindromic());
            document.cone(cone, certificate, Some(true), None).gorenstein_point(is_gorenstein)
        }))
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Script::of_half_ladder(self, budget)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_half_ladder(self, subject, budget)
    }
}
