//! A symmetric or a Pfaffian ladder.

use crate::check::Report;
use crate::half::Symmetry;
use crate::ideal::Ideal;
use crate::property::{Property, Scope};
use crate::render::{Claimant, Claims, Document, Effort, Picture, Preface, Script, Subject};
use crate::request::family::{Family, has_no_pair, usual_for_a_domain};
use crate::{Budget, HalfLadder, Result, Variety};

const OF_SYMMETRIC_MINORS: Preface = Preface::new(
    "The ideal of a symmetric ladder, written by groth.",
    "The ladder. The zeros fill its cut corners, and are in no minor.",
    "The minors of the marks, by rectangles inside the ladder.",
);
const OF_PFAFFIANS: Preface = Preface::new(
    "The ideal of a Pfaffian ladder, written by groth.",
    "The skew-symmetric matrix. The zeros off its diagonal are in no Pfaffian.",
    "The Pfaffians of the blocks.",
);

impl Family for HalfLadder {
    fn heading(&self) -> Document<'_> {
        Document::for_half_ladder(self)
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual_for_a_domain(scope)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(has_no_pair("a symmetric or Pfaffian ladder", command))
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
        let is_symmetric = self.symmetry() == Symmetry::Symmetric;
        let preface = if is_symmetric { OF_SYMMETRIC_MINORS } else { OF_PFAFFIANS };
        Ok(Script::new(preface, self.ideal(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_half_ladder(self, subject, budget)
    }
}

impl Claimant for HalfLadder {
    fn claims(&self, _: Effort, budget: &Budget) -> Result<Claims> {
        let h = self.series(budget)?.h_polynomial();
        Ok(Claims::of_dimension(self.variables(), self.codimension()).of_cohen_macaulay_ring(h))
    }
}
