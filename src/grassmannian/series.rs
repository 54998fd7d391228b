//! The degree by Aitken's determinant, and the h-vector by Kreweras's.

use num_bigint::{BigInt, BigUint};

use super::Richardson;
use crate::modular::{self, Band, Binomials, PrimeField, by_elimination};
use crate::parallel::{SCALAR, Stage, Watch};
use crate::poly::Univariate;
use crate::variety::remembered;
use crate::{Budget, Result, series};

/// The rows or the columns of a shape, whichever are fewer, without the empty ones. Both determinants
/// have one row and one column for each.
struct Lines {
    /// The parts of λ and of μ.
    ends: Vec<[isize; 2]>,
    band: Band,
}

impl Lines {
    fn of(variety: &Richardson, budget: &Budget) -> Result<Self> {
        let Richardson { lambda, mu, .. } = variety;
        let rows = lambda.iter().zip(mu).map(|(&outer, &inner)| [outer, inner]);
        let columns = (0..variety.width())
            .map(|j| [lambda, mu].map(|parts| parts.partition_point(|&part| part > j)));
        let has_cells = |[outer, inner]: &[usize; 2]| outer > inner;
        let rows: Vec<_> = rows.filter(has_cells).collect();
        let columns: Vec<_> = columns.filter(has_cells).collect();
        let ends = if rows.len() <= columns.len() { rows } else { columns };
        let size = ends.len() as u32;
        budget.fit("the determinant", 16.0 * f64::from(size).powi(2) * budget.threads() as f64)?;
        let mut band = Band::default();
        (0..size).for_each(|row| band.push_row(0, size * row..size * (row + 1)));
        Ok(Self { ends: ends.iter().map(|ends| ends.map(|end| end as isize)).collect(), band })
    }

    /// `entry` takes λ_i − μ_j and i − j.
    fn determinant(
        &self,
        field: PrimeField,
        entry: impl Fn(isize, isize) -> u32,
        watch: Watch,
    ) -> Option<u32> {
        let mut values = Vec::with_capacity(self.ends.len().pow(2));
        for (i, [outer, _]) in (0..).zip(&self.ends) {
            values.extend((0..).zip(&self.ends).map(|(j, [_, inner])| entry(outer - inner, i - j)));
        }
        by_elimination::determinant(field, &self.band, &values, watch)
    }

    fn work(&self) -> f64 {
        let size = self.ends.len() as f64;
        SCALAR * size * (size * size / 3.0 + 5.0 * size + 50.0)
    }

    /// A standard tableau is known by the line of each number.
    fn bits(&self, cells: usize) -> usize {
        (cells as f64 * (self.ends.len().max(1) as f64).log2()) as usize + 2
    }
}

impl Richardson {
    /// The degree, which is the number of standard tableaux of the shape.
    pub(crate) fn degree(&self, budget: &Budget) -> Result<BigUint> {
        let cells = self.dimension();
        let lines = Lines::of(self, budget)?;
        let reach = cells.max(self.n);
        budget.fit("the determinant", 8.0 * reach as f64 * budget.threads() as f64)?;
        let in_a_field = |field: PrimeField, watch: Watch| {
            let binomials = Binomials::new(field, reach);
            let inverses = binomials.inverse_factorials();
            let entry = |length, rise| usize::try_from(length - rise).map_or(0, |m| inverses[m]);
            let determinant = lines.determinant(field, entry, watch)?;
            Some(vec![field.mul(determinant, field.inverse(inverses[cells]))])
        };
        let extent = modular::Extent { degree: 0, bits: lines.bits(cells) };
        let work = lines.work() + 2.0 * SCALAR * reach as f64;
        let mut found = modular::from_residues(extent, work, &in_a_field, budget)?;
        Ok(found.remove(0).into_parts().1)
    }

    /// The numerator of the Hilbert series of the Plücker ring.
    pub(crate) fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        remembered(&self.h, || self.find_h(budget))
    }

    fn find_h(&self, budget: &Budget) -> Result<Univariate> {
        let regularity = self.regularity();
        let lines = Lines::of(self, budget)?;
        // One coefficient more than h has, which must be 0.
        let count = regularity + 2;
        let bound = modular::Extent { degree: count - 1, bits: lines.bits(self.dimension()) };
        budget.fit("the h-vector", bound.bytes())?;
        let mut stage = Stage::new(budget, "h-vector", 1.0 + count as f64);
        let degree = BigInt::from(self.degree(&stage.next(1.0))?);
        // The coefficients are positive and add up to the degree, which so bounds them.
        let extent = modular::Extent { bits: degree.bits() as usize, ..bound };
        let h = self.h_up_to(extent, &lines, &stage.next(count as f64))?;
        stage.finish(series::confirm(&h, regularity, &degree).map(|()| h))
    }

    /// The first `count` coefficients of h, from as many values of the Hilbert function.
    pub(super) fn start_of_h(&self, count: usize, budget: &Budget) -> Result<Univariate> {
        let lines = Lines::of(self, budget)?;
        let degree = count.saturating_sub(1);
        // There are fewer than 2^n variables.
        let bits = lines.bits(self.dimension()).min(self.n * degree + 1);
        let extent = modular::Extent { degree, bits };
        budget.fit("the Hilbert function", extent.bytes())?;
        self.h_up_to(extent, &lines, budget)
    }

    fn h_up_to(
        &self,
        extent: modular::Extent,
        lines: &Lines,
        budget: &Budget,
    ) -> Result<Univariate> {
        let count = extent.degree + 1;
        let dimension = self.dimension() as isize + 1;
        let in_a_field = |field: PrimeField, watch: Watch| {
            let binomials = Binomials::new(field, self.n + count.max(dimension as usize));
            let factors: Vec<_> = (0..count as isize)
                .map(|j| field.signed(j, binomials.choose(dimension, j)))
                .collect();
            let mut h = vec![0; count];
            for d in 0..count {
                let watch = |_| watch(d as f64 / count as f64);
                watch(0.0)?;
                let entry = |length: isize, rise: isize| match length + d as isize {
                    ..0 => 0,
                    top => binomials.choose(top, rise + d as isize),
                };
                let value = lines.determinant(field, entry, &watch)?;
                for (sum, &factor) in h[d..].iter_mut().zip(&factors) {
                    *sum = field.mul_add(value, factor, *sum);
                }
            }
            Some(h)
        };
        let work = count as f64 * (lines.work() + SCALAR * count as f64 / 2.0);
        Ok(Univariate::new(modular::from_residues(extent, work, &in_a_field, budget)?))
    }
}
