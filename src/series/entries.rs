//! The matrix whose determinant is the K-polynomial. `docs/mathematics/determinants.md` has the formula.

use std::ops::Range;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::modular::{Band, Binomials, Field, Support};
use crate::skew::Row;
use crate::{Budget, Result, limits};

/// The arguments of the entry
/// F(e, a, b) = [z^(−e)] (1−z)^a (1−z/t)^b − (−1)^(a+b) t^(−b) [z^(a+b+e)] (1−z)^a (1−tz)^b.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Entry {
    e: isize,
    a: isize,
    b: isize,
}

impl Entry {
    fn new(i: &Row, j: &Row) -> Self {
        let b = (i.top + i.number - 1) - (j.bot + j.number);
        Self { e: j.number - i.number, a: i.last_letter - j.first_letter - b, b }
    }

    /// The k for which binom(a, n − k) binom(b, k) is not zero.
    fn splits(self, n: isize) -> Range<isize> {
        let least = if self.a < 0 { 0 } else { (n - self.a).max(0) };
        let most = if self.b < 0 { n } else { n.min(self.b) };
        least..most + 1
    }

    /// The exponents of t in the two summands.
    fn exponents(self) -> [Range<isize>; 2] {
        let (first, second) = (self.splits(-self.e), self.splits(self.a + self.b + self.e));
        [1 - first.end..1 - first.start, second.start - self.b..second.end - self.b]
    }

    fn push_coefficients(self, field: Field, binomials: &Binomials, list: &mut Vec<u32>) {
        let Self { e, a, b } = self;
        let term =
            |n: isize, k: isize| field.mul(binomials.choose(a, n - k), binomials.choose(b, k));
        list.extend(self.splits(-e).rev().map(|k| field.signed(e, term(-e, k))));
        list.extend(self.splits(a + b + e).map(|k| field.signed(e + 1, term(a + b + e, k))));
    }

    /// The entry of the matrix whose determinant is the multiplicity.
    fn at_one(self, field: Field, binomials: &Binomials) -> u32 {
        let k = self.a + self.b + 1;
        field.signed(k, binomials.choose(self.b, k))
    }

    /// A bound on |n| + k for every binom(n, k) above.
    fn reach(self) -> usize {
        let Self { e, a, b } = self;
        (a.abs().max(b.abs()) + (a + b + e).max(-e).max(a + b + 1).max(0)) as usize
    }
}

/// For each row of the matrix, the columns where F is not zero by its form alone.
///
/// To the left, a and b are both non-negative and the summands cancel. To the right, the two rows
/// of the heap share no column and both summands vanish.
pub(super) fn nonzero_columns(rows: &[Row]) -> impl Iterator<Item = Range<usize>> {
    rows.iter().enumerate().map(|(index, i)| {
        let cancels = |j: &Row| matches!(Entry::new(i, j), Entry { a: 0.., b: 0.., .. });
        rows[..index].partition_point(cancels)..rows.partition_point(|j| j.left() <= i.right())
    })
}

/// The matrix of one part of the heap.
pub(super) struct Matrix {
    pub(super) band: Band,
    pub(super) support: Support,
    entries: IndexSet<Entry, FxBuildHasher>,
    reach: usize,
}

impl Matrix {
    pub(super) fn new(rows: &[Row], budget: &Budget) -> Result<Self> {
        let size: usize = nonzero_columns(rows).map(|columns| columns.len()).sum();
        budget.fit("the determinant", 16.0 * size as f64)?;
        limits::check("the number of entries in the determinant", size, i32::MAX as usize)?;
        let (mut band, mut entries) = (Band::default(), IndexSet::default());
        for (i, columns) in rows.iter().zip(nonzero_columns(rows)) {
            band.push_row(
                columns.start,
                rows[columns].iter().map(|j| entries.insert_full(Entry::new(i, j)).0 as u32),
            );
            budget.fit_so_far("the determinant", 4 * size + 160 * entries.len())?;
        }
        let mut support = Support::default();
        entries.iter().for_each(|entry| support.push(entry.exponents()));
        let reach = entries.iter().map(|entry| entry.reach()).max().unwrap_or(0);
        Ok(Self { band, support, entries, reach })
    }

    pub(super) fn coefficients(&self, field: Field) -> Vec<u32> {
        let binomials = Binomials::new(field, self.reach);
        let mut list = Vec::with_capacity(self.support.terms());
        self.entries.iter().for_each(|entry| entry.push_coefficients(field, &binomials, &mut list));
        list
    }

    pub(super) fn multiplicity_entries(&self, field: Field) -> Vec<u32> {
        let binomials = Binomials::new(field, self.reach);
        self.entries.iter().map(|entry| entry.at_one(field, &binomials)).collect()
    }
}
