//! How much of the homology modulo a prime is proved to be there over the rationals.

use std::ops::{Range, RangeInclusive};

use super::counts::{Bounds, Counts};
use crate::{Error, Result};

/// The entries of one degree and one weight. Each lies a column left and a row down of the one before.
pub(super) struct Diagonal {
    pub(super) degree: usize,
    pub(super) weight: usize,
    pub(super) first_row: usize,
    /// Those in a column that is not wanted may be too large.
    pub(super) dimensions: Vec<usize>,
}

/// A table modulo a prime, split by the weights.
pub(super) struct Homology {
    /// All that have an entry in a column that is wanted.
    pub(super) diagonals: Vec<Diagonal>,
    pub(super) wanted: RangeInclusive<usize>,
    /// Outside these rows, and past the column `variables`, those diagonals have only the corner.
    pub(super) rows: Range<usize>,
    pub(super) variables: usize,
    /// Whether the columns that are wanted show where the resolution ends.
    pub(super) shows_the_end: bool,
}

/// For a degree and a weight, the sum of the positive coefficients in the multigraded K-polynomial and
/// that of the negative ones without its sign, or less.
pub(super) type Signed<'a> = dyn FnMut(usize, usize) -> Result<[usize; 2]> + 'a;

impl Homology {
    /// The table, whose columns count from the first that is wanted.
    pub(super) fn bounds(&self, codimension: usize, signed: &mut Signed) -> Result<Bounds> {
        let first = *self.wanted.start();
        let mut found = Counts::default();
        let mut least = Counts::default();
        for diagonal in &self.diagonals {
            for (row, dimension) in self.entries(diagonal) {
                let column = diagonal.degree - row - first;
                found.add(row, column, dimension.into());
                least.add(row, column, self.least(diagonal, row, dimension, signed)?.into());
            }
        }
        let length = self.shows_the_end.then(|| first + found.last_column());
        Ok(Bounds { found, least, length, codimension })
    }

    /// The places of the diagonals that have an entry in doubt, and one that was not computed.
    pub(super) fn open_diagonals(&self, signed: &mut Signed) -> Result<Vec<usize>> {
        let mut open = Vec::new();
        for (place, diagonal) in self.diagonals.iter().enumerate() {
            let mut is_proved = true;
            for (row, dimension) in self.entries(diagonal) {
                is_proved &= self.least(diagonal, row, dimension, signed)? == dimension;
            }
            if !is_proved && self.most(diagonal, self.rows.clone()).is_none() {
                open.push(place);
            }
        }
        Ok(open)
    }

    /// The row and the dimension of each entry in a column that is wanted.
    fn entries(&self, diagonal: &Diagonal) -> impl Iterator<Item = (usize, usize)> {
        let all = (diagonal.first_row..self.rows.end).zip(diagonal.dimensions.iter().copied());
        all.filter(|entry| self.wanted.contains(&(diagonal.degree - entry.0)))
    }

    /// The least that an entry can be over the rationals. `signed` is asked only if it may prove more.
    fn least(
        &self,
        diagonal: &Diagonal,
        row: usize,
        dimension: usize,
        signed: &mut Signed,
    ) -> Result<usize> {
        // Over the rationals a rank can only be greater, which lowers both its neighbours.
        let neighbours = self.most(diagonal, [row.wrapping_sub(1), row + 1].into_iter());
        let least = neighbours.map_or(0, |sum| dimension.saturating_sub(sum));
        // The columns of one parity add up to at least the coefficients of their sign.
        let alike = self.rows.clone().filter(|&other| other != row && other % 2 == row % 2);
        let Some(others) = self.most(diagonal, alike).filter(|_| least < dimension) else {
            return Ok(least);
        };
        let sum = signed(diagonal.degree, diagonal.weight)?[(diagonal.degree - row) % 2];
        if sum > dimension + others {
            return Err(Error::disagreement(
                "the Betti table and the multigraded K-polynomial differ",
            ));
        }
        Ok(least.max(sum.saturating_sub(others)))
    }

    /// The most that the entries of a diagonal in some rows add up to; `None` if one was not computed.
    fn most(&self, diagonal: &Diagonal, rows: impl Iterator<Item = usize>) -> Option<usize> {
        let possible = diagonal.degree.saturating_sub(self.variables)..=diagonal.degree;
        rows.filter(|row| self.rows.contains(row) && possible.contains(row))
            .map(|row| diagonal.dimensions.get(row.checked_sub(diagonal.first_row)?))
            .sum()
    }
}
