//! A Betti table, and how to ask for one.

use num_bigint::BigUint;

use super::counts::{Bounds, Counts};
use crate::groebner::PRIME_LIMIT;
use crate::property::Grid;
use crate::{Error, Result, limits};

/// Which table is wanted: by default the whole one, over the rationals as far as that can be proved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(super) length: Option<usize>,
    pub(super) is_pruned: bool,
    pub(super) prime: Option<u32>,
    /// Whether no table modulo a prime will do.
    pub(super) is_rational: bool,
}

impl Options {
    /// Only the columns up to this one.
    #[must_use]
    pub fn with_length(self, length: usize) -> Self {
        Self { length: Some(length), ..self }
    }

    /// Without the linear forms of the ideal, and without as many variables.
    #[must_use]
    pub fn pruned(self) -> Self {
        Self { is_pruned: true, ..self }
    }

    /// Over the rationals, and never modulo a prime. A table with an entry that is not proved is then
    /// [not computed](Error::is_not_computed).
    #[must_use]
    pub fn over_the_rationals(self) -> Self {
        Self { prime: None, is_rational: true, ..self }
    }

    /// Modulo this prime.
    ///
    /// # Errors
    /// Unless it is a prime below 2²⁰.
    pub fn with_prime(self, prime: u32) -> Result<Self> {
        limits::check("the prime of a Betti table", prime as usize, PRIME_LIMIT as usize - 1)?;
        if prime < 2 || (2..=prime.isqrt()).any(|divisor| prime.is_multiple_of(divisor)) {
            return Err(Error::invalid(format!("{prime} is not a prime")));
        }
        Ok(Self { prime: Some(prime), is_rational: false, ..self })
    }
}

/// The graded Betti numbers of a ring, in one characteristic.
///
/// What is read off it holds in that characteristic. It is `None` if the table ends before the
/// resolution does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(super) bounds: Bounds,
    pub(super) characteristic: u32,
    pub(super) is_complete: bool,
    pub(super) linear_forms: usize,
    pub(super) is_pruned: bool,
    pub(super) dimension: usize,
}

impl Table {
    fn found(&self) -> &Counts {
        &self.bounds.found
    }

    /// The number of rows, which count from 0.
    pub fn height(&self) -> usize {
        self.found().last_row() + 1
    }

    /// The number of columns, which count from 0.
    pub fn width(&self) -> usize {
        self.found().last_column() + 1
    }

    /// An entry; 0 outside the table.
    pub fn get(&self, row: usize, column: usize) -> BigUint {
        self.found().get(row, column).clone()
    }

    /// The least that an entry can be over the rationals.
    pub(crate) fn least(&self, row: usize, column: usize) -> BigUint {
        self.bounds.least.get(row, column).clone()
    }

    /// The sum of a column.
    pub fn total(&self, column: usize) -> BigUint {
        (0..self.height()).map(|row| self.found().get(row, column)).sum()
    }

    /// The prime that was asked for. Without one, 0 if every entry is proved for the rationals, and
    /// else the prime that was used.
    pub fn characteristic(&self) -> u32 {
        self.characteristic
    }

    /// The row and the column of each entry that could be smaller over the rationals. None is larger there.
    pub fn unproved(&self) -> impl Iterator<Item = (usize, usize)> {
        let differs = |&(row, column, count): &_| self.bounds.least.get(row, column) != count;
        self.found().entries().filter(differs).map(|(row, column, _)| (row, column))
    }

    /// The number of independent linear forms in the ideal, also where the table is pruned.
    pub fn linear_forms(&self) -> usize {
        self.linear_forms
    }

    /// Whether it leaves the linear forms out.
    pub fn is_pruned(&self) -> bool {
        self.is_pruned
    }

    /// The last row.
    pub fn regularity(&self) -> Option<usize> {
        self.is_complete.then(|| self.height() - 1)
    }

    /// The last column.
    pub fn projective_dimension(&self) -> Option<usize> {
        self.is_complete.then(|| self.width() - 1)
    }

    /// The number of variables less the projective dimension.
    pub fn depth(&self) -> Option<usize> {
        Some(self.dimension + self.bounds.codimension - self.projective_dimension()?)
    }

    /// Whether the depth is the dimension.
    pub fn is_cohen_macaulay(&self) -> Option<bool> {
        Some(self.depth()? == self.dimension)
    }

    /// The sum of the last column; `None` too unless the ring is Cohen–Macaulay.
    pub fn cohen_macaulay_type(&self) -> Option<BigUint> {
        self.is_cohen_macaulay()?.then(|| self.total(self.bounds.codimension))
    }

    /// Whether the last column has one entry; `None` too unless the ring is Cohen–Macaulay.
    pub fn is_level(&self) -> Option<bool> {
        let in_the_last = self.found().entries().filter(|entry| entry.1 == self.bounds.codimension);
        self.is_cohen_macaulay()?.then(|| in_the_last.count() == 1)
    }
}

impl Grid for Table {
    fn height(&self) -> usize {
        self.height()
    }

    fn width(&self) -> usize {
        self.width()
    }

    fn get(&self, row: usize, column: usize) -> BigUint {
        self.get(row, column)
    }

    fn marks(&self) -> Vec<(usize, usize)> {
        self.unproved().collect()
    }
}
