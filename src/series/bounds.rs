//! A proven upper bound on the multiplicity, which fixes the number of primes.

use crate::skew::{Flags, Row};

/// Logarithms are whole numbers of this fraction of a bit, so that their sums are exact.
const UNITS_IN_A_BIT: u64 = 1 << 20;

/// Sums of base-2 logarithms, each rounded by less than one unit.
#[derive(Default)]
pub(super) struct LogFactorials(Vec<u64>);

impl LogFactorials {
    /// At least log binom(n, k): the table's value, and a unit for each rounding in it.
    fn binomial(&mut self, n: usize, k: usize) -> u64 {
        while self.0.len() <= n {
            let logarithm = (self.0.len().max(1) as f64).log2() * UNITS_IN_A_BIT as f64;
            self.0.push(self.0.last().unwrap_or(&0) + logarithm.round() as u64);
        }
        self.0[n] + 2 * k.min(n - k) as u64 - self.0[k] - self.0[n - k]
    }

    /// The product of the binom(n, k) for these (n, k) is below 2 to this power.
    pub(super) fn product_bits(
        &mut self,
        binomials: impl Iterator<Item = (usize, usize)>,
    ) -> usize {
        (binomials.map(|(n, k)| self.binomial(n, k)).sum::<u64>() / UNITS_IN_A_BIT) as usize + 1
    }

    /// The multiplicity of one part of the heap is below 2 to this power.
    ///
    /// A diagram is a weakly increasing sequence of heights in each row, and it is also a subset
    /// of each antidiagonal. Either count, taken without its other conditions, is a bound.
    pub(super) fn multiplicity_bits(&mut self, flags: &Flags, rows: &[Row]) -> usize {
        let by_rows = rows.iter().map(|row| (row.len() + row.bot.abs_diff(row.top), row.len()));
        let letters = rows[0].first_letter..=rows[rows.len() - 1].last_letter;
        let by_letters = letters.map(|a| {
            let boxes = rows.partition_point(|row| row.first_letter <= a)
                - rows.partition_point(|row| row.last_letter < a);
            (flags.cells_with_letter(a as usize), boxes)
        });
        self.product_bits(by_rows).min(self.product_bits(by_letters))
    }
}
