//! Tables of numbers, and what they prove over the rationals.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::poly::signed_binomials;
use crate::{Budget, Result};

/// The columns that are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Columns {
    UpTo(usize),
    /// The last one alone, which is then numbered 0.
    Last,
}

impl Columns {
    pub(super) const ALL: Self = Self::UpTo(usize::MAX);

    /// The last of them, in a resolution of this length.
    pub(super) fn last(self, length: usize) -> usize {
        match self {
            Self::UpTo(last) => last.min(length),
            Self::Last => length,
        }
    }
}

/// The rows of a table. Neither they nor the list of them end in zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Counts(Vec<Vec<BigUint>>);

impl Counts {
    pub(super) fn add(&mut self, row: usize, column: usize, count: BigUint) {
        if count.is_zero() {
            return;
        }
        self.0.resize(self.0.len().max(row + 1), Vec::new());
        let entries = &mut self.0[row];
        entries.resize(entries.len().max(column + 1), BigUint::ZERO);
        entries[column] += count;
    }

    pub(super) fn get(&self, row: usize, column: usize) -> &BigUint {
        static ZERO: BigUint = BigUint::ZERO;
        self.0.get(row).and_then(|entries| entries.get(column)).unwrap_or(&ZERO)
    }

    /// The row, the column and the count of each entry that is not 0.
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, usize, &BigUint)> {
        let all = self.0.iter().enumerate().flat_map(|(row, entries)| {
            entries.iter().enumerate().map(move |(column, count)| (row, column, count))
        });
        all.filter(|entry| !entry.2.is_zero())
    }

    pub(super) fn last_row(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(super) fn last_column(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(0).saturating_sub(1)
    }

    fn times(&self, other: &Self, last_column: usize, budget: &Budget) -> Result<Self> {
        let bits = |counts: &Self| counts.entries().map(|entry| entry.2.bits()).max().unwrap_or(0);
        let rows = self.last_row() + other.last_row() + 1;
        let columns = last_column.min(self.last_column() + other.last_column()) + 1;
        fit(rows, columns, (bits(self) + bits(other)) as f64, budget)?;
        let mut product = Self::default();
        for (row, column, count) in self.entries() {
            for (down, right, factor) in other.entries() {
                budget.poll()?;
                if column + right <= last_column {
                    product.add(row + down, column + right, count * factor);
                }
            }
        }
        Ok(product)
    }
}

/// Refuses a table whose copies and digits would not fit.
pub(super) fn fit(rows: usize, columns: usize, bits: f64, budget: &Budget) -> Result<()> {
    budget.fit("the Betti table", rows as f64 * columns as f64 * (200.0 + bits))
}

/// A table, and one that the table over the rationals is proved to be at least. It is at most the first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub(super) found: Counts,
    pub(super) least: Counts,
    /// The length of the resolution, if the columns that were found show it.
    pub(super) length: Option<usize>,
    /// That of the ring.
    pub(super) codimension: usize,
}

impl Bounds {
    /// The table of a Cohen–Macaulay ring, proved throughout.
    pub(super) fn exact(found: Counts, length: usize) -> Self {
        Self { least: found.clone(), found, length: Some(length), codimension: length }
    }

    /// The Koszul complex on so many linear forms, up to a column.
    pub(super) fn of_linear_forms(forms: usize, last: usize, budget: &Budget) -> Result<Self> {
        let last = last.min(forms);
        fit(1, last + 1, (forms as f64).min(64.0 * last as f64), budget)?;
        let mut counts = Counts::default();
        let binomials = signed_binomials(forms).take(last + 1).enumerate();
        binomials.for_each(|(column, count)| counts.add(0, column, count.into_parts().1));
        Ok(Self::exact(counts, forms))
    }

    pub(super) fn times(&self, other: &Self, last_column: usize, budget: &Budget) -> Result<Self> {
        let found = self.found.times(&other.found, last_column, budget)?;
        let least = match self.is_exact() && other.is_exact() {
            true => found.clone(),
            false => self.least.times(&other.least, last_column, budget)?,
        };
        let length = self.length.zip(other.length).map(|(a, b)| a + b);
        Ok(Self { found, least, length, codimension: self.codimension + other.codimension })
    }

    /// The last column, numbered 0.
    pub(super) fn last_column_alone(self) -> Self {
        let last = self.found.last_column();
        let [found, least] = [&self.found, &self.least].map(|counts| {
            let mut column = Counts::default();
            (0..=counts.last_row())
                .for_each(|row| column.add(row, 0, counts.get(row, last).clone()));
            column
        });
        Self { found, least, ..self }
    }

    pub(super) fn is_exact(&self) -> bool {
        self.found == self.least
    }

    /// The least and the greatest that the regularity over the rationals can be.
    pub(crate) fn regularity(&self) -> [usize; 2] {
        [self.least.last_row(), self.found.last_row()]
    }

    /// The same for the projective dimension.
    pub(crate) fn projective_dimension(&self) -> [usize; 2] {
        [self.least.last_column(), self.found.last_column()]
    }
}

/// The number of k-sets, for an estimate.
pub(super) fn binomial(n: usize, k: usize) -> f64 {
    (0..k).fold(1.0, |product, i| product * (n - i) as f64 / (i + 1) as f64).round()
}
