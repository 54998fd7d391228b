//! The invariants, the series and the ideal.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::{HalfLadder, Symmetry, by_free_ends, by_pfaffian};
use crate::ideal::{Block, Entry, Ideal};
use crate::ladder::{Mark, Rectangle};
use crate::modular::determinant::{self, Scalar};
use crate::modular::{Extent, Pfaffian};
use crate::parallel::Stage;
use crate::poly::Univariate;
use crate::series::{self, Invariants, Method, Series};
use crate::variety::remembered;
use crate::{Budget, Result, skew};

impl HalfLadder {
    /// The regularity of the quotient ring, by the level formula, in at most one step for each cell.
    ///
    /// # Errors
    /// If the budget is cancelled.
    pub fn regularity(&self, budget: &Budget) -> Result<usize> {
        let find = || skew::regularity_up_to(self.behind.pair(), self.last_letter(), budget);
        remembered(&self.regularity, find).copied()
    }

    /// The Hilbert series, in polynomial time.
    ///
    /// # Errors
    /// If the work does not fit in the budget, or the answer fails its confirmation.
    pub fn series(&self, budget: &Budget) -> Result<&Series> {
        remembered(&self.series, || self.find_series(budget))
    }

    fn find_series(&self, budget: &Budget) -> Result<Series> {
        let regularity = self.regularity(budget)?;
        let (h, method) = match &self.ordinary {
            Some(variety) => {
                let series = variety.series(budget)?;
                (series.shared_h(), series.invariants().method())
            }
            None => (Arc::new(self.by_pfaffian(regularity, budget)?), Method::Pfaffian),
        };
        Series::of(Invariants::of_ring(self.variables(), self.codimension(), regularity, method), h)
    }

    /// The ideal in its own matrix, from all its marks.
    ///
    /// # Errors
    /// If the matrix and its blocks do not fit in the budget.
    pub fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        let n = self.size();
        let (rectangles, image) = self.rectangles();
        let blocks = rectangles.into_iter().map(|x| Block::new(x.size, x.rows, x.columns));
        Ideal::of_blocks((n, n), (self.cells(), Some(image)), blocks, budget)
    }

    /// The blocks of the ideal, and the entry below the diagonal.
    pub(super) fn rectangles(&self) -> (Vec<Rectangle>, Entry) {
        let n = self.size();
        let marks = self.marks().iter();
        if self.symmetry() == Symmetry::SkewSymmetric {
            let spans = marks.map(|block| (block.point().0 - 1..block.point().1, block.size()));
            let spans = spans.filter(|(span, size)| span.len() >= *size);
            let all = spans.map(|(rows, size)| Rectangle { columns: rows.clone(), rows, size });
            return (all.collect(), Entry::Negated);
        }
        let marks = marks.map(|mark| Mark::new((mark.point().0, n - mark.point().1), mark.size()));
        let all = self.behind.rectangles(marks.collect()).map(|behind| Rectangle {
            columns: n - behind.columns.end..n - behind.columns.start,
            ..behind
        });
        (all.collect(), Entry::Mirrored)
    }

    /// h(1) alone, which is far cheaper than the series.
    ///
    /// # Errors
    /// As for the [`series`](Self::series).
    pub fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        match (self.series.get(), &self.ordinary) {
            (Some(series), _) => Ok(series.multiplicity()),
            (_, Some(variety)) => variety.multiplicity(budget),
            _ if self.regularity(budget)? == 0 => Ok(1u8.into()),
            _ => self.by_free_ends(budget),
        }
    }

    /// The number of families of paths. Each of their cells leaves a path at most two choices.
    pub(crate) fn by_free_ends(&self, budget: &Budget) -> Result<BigUint> {
        let turns = self.turns();
        let bits = self.variables() - self.codimension() + 1;
        let scalar: Scalar = &|field, _, watch| by_free_ends::scalar(&turns, field, watch);
        let formula = Pfaffian { turns: &turns, scalar };
        let work = formula.work();
        let mut stage = Stage::new(budget, "multiplicity", work.of_value(bits) + work.at_one);
        let in_fields = stage.next(work.of_value(bits));
        let found = determinant::value_at_one(&formula, scalar, work, bits, &in_fields)?;
        determinant::confirm_value(&found, scalar, work.at_one, &stage.next(work.at_one))?;
        stage.finish(Ok(found.into_parts().1))
    }

    fn by_pfaffian(&self, degree: usize, budget: &Budget) -> Result<Univariate> {
        if degree == 0 {
            return Ok([1].into_iter().collect());
        }
        let turns = self.turns();
        let dimension = self.variables() - self.codimension();
        let bound = Extent { degree, bits: dimension + 1 };
        budget.fit("the h-vector", bound.bytes())?;
        let scalar: Scalar = &|field, t, watch| by_pfaffian::scalar(&turns, field, t, watch);
        let formula = Pfaffian { turns: &turns, scalar };
        let work = formula.work();
        let of_value = work.of_value(bound.bits);
        let of_polynomial = work.of_polynomial(bound) / 2.0;
        let mut stage = Stage::new(budget, "h-vector", of_value + of_polynomial + work.at_one);
        let multiplicity = BigInt::from(self.by_free_ends(&stage.next(of_value))?);
        // The coefficients are positive and add up to the multiplicity, which so bounds them.
        let extent = Extent { degree, bits: multiplicity.bits() as usize };
        let found =
            determinant::polynomial(&formula, scalar, work, extent, &stage.next(of_polynomial))?;
        let sample = determinant::sample(scalar, work.at_one, &stage.next(work.at_one))?;
        determinant::confirm_polynomial(&found, &[sample], budget)?;
        let h = match found.coefficients().first().is_some_and(Signed::is_negative) {
            true => found.coefficients().iter().map(|c| -c).collect(),
            false => found,
        };
        stage.finish(series::confirm(&h, degree, &multiplicity).map(|()| h))
    }
}
