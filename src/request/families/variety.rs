//! A pair or a ladder.

use num_bigint::BigUint;

use crate::check::Report;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::render::{Document, Picture, Script, Subject};
use crate::request::answer::Keys;
use crate::request::family::Family;
use crate::{Budget, Result, Variety};

impl Family for Variety {
    fn heading(&self) -> Document<'_> {
        Document::for_pair(self.pair())
    }

    fn variables(&self) -> usize {
        self.pair().variables()
    }

    fn codimension(&self, _: &Budget) -> Result<usize> {
        Ok(self.pair().codimension())
    }

    fn regularity(&self, budget: &Budget) -> Result<usize> {
        self.regularity(budget)
    }

    fn a_invariant(&self, budget: &Budget) -> Result<isize> {
        self.a_invariant(budget)
    }

    fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.multiplicity(budget)
    }

    fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        Ok(self.series(budget)?.h_polynomial())
    }

    fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        self.k_polynomial(budget)
    }

    fn cone_h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        Ok(self.tangent_cone(budget)?.h_polynomial())
    }

    fn cone_multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.cone_multiplicity(budget)
    }

    fn invariants(&self, with_witness: bool, budget: &Budget) -> Result<Keys<'_>> {
        let witness = with_witness.then(|| self.heap(budget)).transpose()?;
        let found = (self.invariants(budget)?, witness.map(|heap| heap.largest_diagram()));
        Ok(Keys::new().with(found, |document, (invariants, witness)| {
            witness.iter().fold(document.invariants(invariants), Document::witness)
        }))
    }

    fn series(&self, expands_k: bool, budget: &Budget) -> Result<Keys<'_>> {
        let k = expands_k.then(|| self.k_polynomial(budget)).transpose()?;
        let found = (self.series(budget)?, k);
        Ok(Keys::new().with(found, |document, (series, k)| document.series(series, k.as_ref())))
    }

    fn cone(&self, budget: &Budget) -> Result<Keys<'_>> {
        let certificate = self.cone_certificate(budget)?;
        let keys = Keys::new().short_of(certificate.memory_limit());
        let (is_homogeneous, core) = (self.is_homogeneous_if_quick(budget)?, self.core(budget)?);
        let found = (self.tangent_cone(budget)?, certificate, is_homogeneous, core);
        let keys = keys.with(found, |document, (cone, certificate, is_homogeneous, core)| {
            document.cone(cone, certificate, *is_homogeneous, *core)
        });
        Ok(keys.with(self.is_gorenstein_point(budget)?, |document, &holds| {
            document.gorenstein_point(holds)
        }))
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Script::of_variety(self, budget)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of(self, subject.unwrap_or_else(|| Subject::default_for(self)), budget)
    }
}
