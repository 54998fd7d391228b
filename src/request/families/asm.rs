//! An alternating sign matrix.

use num_bigint::BigUint;

use crate::check::Report;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::render::{Document, Picture, Script, Subject};
use crate::request::answer::Keys;
use crate::request::family::Family;
use crate::{Asm, Budget, Error, ErrorKind, Result};

impl Family for Asm {
    fn heading(&self) -> Document<'_> {
        Document::for_asm(self)
    }

    fn variables(&self) -> usize {
        self.variables()
    }

    fn codimension(&self, budget: &Budget) -> Result<usize> {
        self.codimension(budget)
    }

    fn regularity(&self, budget: &Budget) -> Result<usize> {
        self.regularity(budget)
    }

    fn a_invariant(&self, budget: &Budget) -> Result<isize> {
        if self.projective_dimension(budget)? != self.codimension(budget)? {
            let cause = "this ring is not Cohen-Macaulay, and groth does not compute the a-invariant of such a ring";
            return Err(Error::new(ErrorKind::Undefined, cause));
        }
        Ok(self.regularity(budget)? as isize - self.dimension(budget)? as isize)
    }

    fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.multiplicity(budget)
    }

    fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        self.h_polynomial(budget)
    }

    fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        self.k_polynomial(budget)
    }

    fn invariants(&self, with_witness: bool, budget: &Budget) -> Result<Keys<'_>> {
        if with_witness {
            let cause = "an alternating sign matrix has no K-diagram as a witness; that needs a pair or a ladder";
            return Err(Error::new(ErrorKind::Undefined, cause));
        }
        Ok(Keys::new()
            .with(self.invariants(budget)?, |document, found| document.asm_invariants(found)))
    }

    fn series(&self, expands_k: bool, budget: &Budget) -> Result<Keys<'_>> {
        let keys = Family::invariants(self, false, budget)?;
        let k = expands_k.then(|| self.k_polynomial(budget)).transpose()?;
        let found =
            (self.h_polynomial(budget)?, k, [self.dimension(budget)?, self.codimension(budget)?]);
        Ok(keys
            .with(self.multiplicity(budget)?, |document, e| document.multiplicity(e))
            .with(found, |document, (h, k, sizes)| document.numerators(h, k.as_ref(), *sizes)))
    }

    fn cone(&self, budget: &Budget) -> Result<Keys<'_>> {
        self.series(false, budget)
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Script::of_asm(self, budget)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_asm(self, subject, budget)
    }
}
