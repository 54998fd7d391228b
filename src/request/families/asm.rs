//! An alternating sign matrix.

use crate::check::Report;
use crate::ideal::Ideal;
use crate::property::Property::{self, *};
use crate::property::Scope;
use crate::render::{Claimant, Claims, Document, Effort, Picture, Preface, Script, Subject};
use crate::request::family::{Family, has_no_pair};
use crate::{Asm, Budget, Result, Variety};

const PREFACE: Preface = Preface::new(
    "The ideal of an alternating sign matrix, written by groth.",
    "The generic matrix.",
    "The essential rank conditions.",
);

impl Family for Asm {
    fn heading(&self) -> Document<'_> {
        Document::for_asm(self)
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        let mut all = vec![Variables, Dimension, Codimension, Components, Equidimensional];
        all.extend([Regularity, Depth, ProjectiveDimension, CohenMacaulay]);
        let is_irreducible = self.is_irreducible();
        all.extend(is_irreducible.then_some(AInvariant));
        if scope != Scope::Invariants {
            all.extend(is_irreducible.then_some(Gorenstein));
            all.extend([Multiplicity, HVector, Series]);
            all.extend((scope == Scope::Series).then_some(KPolynomial));
        }
        all
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(has_no_pair("an alternating sign matrix", command))
    }

    fn variables(&self) -> usize {
        self.variables()
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Ok(Script::new(PREFACE, self.ideal(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_asm(self, subject, budget)
    }
}

impl Claimant for Asm {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        let h = self.h_polynomial(budget)?;
        let resolve = || Ok([self.regularity(budget)?, self.projective_dimension(budget)?]);
        Claims::of_dimension(self.variables(), self.codimension(budget)?)
            .of_any_ring(h, effort, resolve)
    }
}
