//! Many determinants of one band at once: at several primes, or at several points.
//!
//! A result of 0 is not to be trusted; see [`super::tiles`].

#![allow(clippy::needless_range_loop, reason = "fixed index loops unroll into registers")]

use std::ops::Range;

use super::lanes::{
    GROUP, Job, Lanes, MAX_LANES, MAX_WIDTH, Modulus, PRODUCTS_IN_A_SUM, Watch, balanced,
};
use super::tiles::{Elimination, RESERVED_VALUES};
use super::{Band, Support};

/// One determinant for each prime, for no more primes than there are lanes.
pub(crate) struct DeterminantsAtPrimes<'a> {
    pub(crate) band: &'a Band,
    pub(crate) primes: &'a [u32],
    /// The band's values, for each prime.
    pub(crate) values: &'a [Vec<u32>],
    pub(crate) watch: Watch<'a>,
}

impl Job for DeterminantsAtPrimes<'_> {
    type Output = Option<Vec<u32>>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let modulus = Modulus::<L>::new(self.primes);
        let mut values = vec![L::splat(0.0), L::splat(1.0)];
        for index in 0..self.values[0].len() {
            let mut lanes = [0.0; MAX_WIDTH];
            for ((lane, values), &prime) in lanes.iter_mut().zip(self.values).zip(self.primes) {
                *lane = balanced(values[index], prime);
            }
            values.push(L::load(&lanes));
        }
        let determinant = Elimination::new(self.band, modulus).determinant(&values, self.watch)?;
        Some(modulus.residues(determinant).take(self.primes.len()).collect())
    }
}

/// tᵃ (1 − t)ᵇ det(t^(−m) M(t)) at consecutive points, where m is the least exponent in M.
pub(crate) struct DeterminantsAtPoints<'a> {
    pub(crate) band: &'a Band,
    pub(crate) support: &'a Support,
    pub(crate) coefficients: &'a [u32],
    pub(crate) prime: u32,
    pub(crate) points: Range<u32>,
    pub(crate) power_of_t: usize,
    pub(crate) power_of_one_minus_t: usize,
    pub(crate) watch: Watch<'a>,
}

/// The entries that are evaluated between two looks at the watch.
const ENTRIES_IN_A_STEP: usize = 64;

impl Job for DeterminantsAtPoints<'_> {
    type Output = Option<Vec<u32>>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let modulus = Modulus::<L>::new(&[self.prime]);
        let (zero, one) = (L::splat(0.0), L::splat(1.0));
        let coefficients: Vec<f64> =
            self.coefficients.iter().map(|&c| balanced(c, self.prime)).collect();
        let exponents = self.support.exponents();
        let mut powers = vec![[one; GROUP]; exponents.len()];
        let mut blank = vec![zero; RESERVED_VALUES + self.support.entries().len()];
        blank[1] = one;
        let mut values = [blank.clone(), blank.clone(), blank.clone(), blank];
        let mut elimination = Elimination::new(self.band, modulus);
        let mut results = Vec::with_capacity(self.points.len() + MAX_WIDTH);
        let count = self.points.len() as f64;

        for first in self.points.clone().step_by(GROUP * L::WIDTH) {
            // Entries are evaluated at a group of vectors of points together, so that their sums
            // overlap in the pipeline and each coefficient is loaded once.
            let numbers: [f64; MAX_LANES] = std::array::from_fn(|k| f64::from(first) + k as f64);
            let mut t = [zero; GROUP];
            for g in 0..GROUP {
                t[g] = modulus.reduce(L::load(&numbers[g * L::WIDTH..]));
            }
            for k in 1..powers.len() {
                for g in 0..GROUP {
                    powers[k][g] = modulus.mul(powers[k - 1][g], t[g]);
                }
            }
            let mut rest = coefficients.as_slice();
            for (entry, runs) in self.support.entries().iter().enumerate() {
                if entry % ENTRIES_IN_A_STEP == 0 {
                    (self.watch)(results.len() as f64 / count)?;
                }
                let mut sums = [zero; GROUP];
                for run in runs.iter().filter(|run| !run.is_empty()) {
                    let in_run;
                    (in_run, rest) = rest.split_at(run.len());
                    add_terms(
                        &modulus,
                        &mut sums,
                        in_run,
                        &powers[run.start.abs_diff(exponents.start)..],
                    );
                }
                for g in 0..GROUP {
                    values[g][RESERVED_VALUES + entry] = sums[g];
                }
            }
            for g in 0..GROUP {
                if results.len() < self.points.len() {
                    let of_t = modulus.pow(t[g], self.power_of_t);
                    let of_rest =
                        modulus.pow(modulus.reduce(one.sub(t[g])), self.power_of_one_minus_t);
                    let done = results.len() as f64;
                    let watch = |share| (self.watch)((done + share * L::WIDTH as f64) / count);
                    let determinant = elimination.determinant(&values[g], &watch)?;
                    results.extend(
                        modulus.residues(modulus.mul(determinant, modulus.mul(of_t, of_rest))),
                    );
                }
            }
        }
        results.truncate(self.points.len());
        Some(results)
    }
}

/// `sums` += Σ `coefficients[k]` × `powers[k]`, reduced.
#[inline(always)]
fn add_terms<L: Lanes>(
    modulus: &Modulus<L>,
    sums: &mut [L; GROUP],
    coefficients: &[f64],
    powers: &[[L; GROUP]],
) {
    let mut in_registers = *sums;
    for piece in 0..coefficients.len().div_ceil(PRODUCTS_IN_A_SUM) {
        let start = piece * PRODUCTS_IN_A_SUM;
        for k in start..(start + PRODUCTS_IN_A_SUM).min(coefficients.len()).min(powers.len()) {
            for g in 0..GROUP {
                in_registers[g] =
                    in_registers[g].plus_product(L::splat(coefficients[k]), powers[k][g]);
            }
        }
        for g in 0..GROUP {
            in_registers[g] = modulus.reduce(in_registers[g]);
        }
    }
    *sums = in_registers;
}
