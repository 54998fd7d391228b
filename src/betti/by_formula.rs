//! The resolutions of whole matrices in characteristic 0: Lascoux's for a generic one, and those of
//! Józefiak, Pragacz and Weyman for a symmetric and a skew-symmetric one.
//!
//! Each is a sum over partitions with s arms and s legs. By Giambelli's formula the sum for one s is
//! that of the principal s-minors of a matrix of hooks, which Newton's identities give in polynomial
//! time. The columns of a row are held as the digits of one integer.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::counts::{self, Bounds, Columns, Counts};
use super::plane_partitions::plane_partitions;
use crate::{Budget, Result, limits};

/// The most products of two words, which take some minutes.
const MAX_WORK: f64 = 1e12;

/// The matrices of at most some rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Whole {
    /// With at least as many rows as columns.
    Generic {
        rows: usize,
        columns: usize,
        rank: usize,
    },
    Symmetric {
        size: usize,
        rank: usize,
    },
    SkewSymmetric {
        size: usize,
        rank: usize,
    },
}

type Matrix = Vec<Vec<BigUint>>;

impl Whole {
    pub(super) fn codimension(self) -> usize {
        match self {
            Self::Generic { rows, columns, rank } => (rows - rank) * (columns - rank),
            _ => self.arms() * (self.arms() + 1) / 2 - self.arms() * self.is_symmetric(),
        }
    }

    pub(super) fn variables(self) -> usize {
        match self {
            Self::Generic { rows, columns, .. } => rows * columns,
            Self::Symmetric { size, .. } => size * (size + 1) / 2,
            Self::SkewSymmetric { size, .. } => size * (size - 1) / 2,
        }
    }

    /// 1 for a symmetric matrix, whose arms count from 0 in the column, and else 0.
    fn is_symmetric(self) -> usize {
        usize::from(matches!(self, Self::Symmetric { .. }))
    }

    /// The number of lengths that an arm can have.
    fn arms(self) -> usize {
        match self {
            Self::Generic { columns, rank, .. } => columns - rank,
            Self::Symmetric { size, rank } => size - rank + 1,
            Self::SkewSymmetric { size, rank } => size - rank - 1,
        }
    }

    /// The row of the partitions with so many arms, if they occur.
    fn row(self, arms: usize) -> Option<usize> {
        match self {
            Self::Generic { rank, .. } => Some(rank * arms),
            Self::Symmetric { .. } if arms % 2 == 1 => None,
            Self::Symmetric { rank, .. } | Self::SkewSymmetric { rank, .. } => {
                Some(rank * arms / 2)
            }
        }
    }

    /// The column of the smallest partition with so many arms, which are at least one.
    fn first_column(self, arms: usize) -> usize {
        match self {
            Self::Generic { .. } => arms * arms,
            Self::Symmetric { .. } => arms * (arms - 1) / 2,
            Self::SkewSymmetric { .. } => arms * (arms + 1) / 2,
        }
    }

    pub(super) fn table(self, columns: Columns, budget: &Budget) -> Result<Bounds> {
        let counts = match columns {
            Columns::UpTo(last) => self.up_to(last.min(self.codimension()), budget)?,
            Columns::Last => self.socle(budget)?,
        };
        Ok(Bounds::exact(counts, self.codimension()))
    }

    /// The last column has one partition, with all arms and the longest legs.
    fn socle(self, budget: &Budget) -> Result<Counts> {
        let arms = self.arms() - self.is_symmetric() * (self.arms() % 2);
        let mut counts = Counts::default();
        counts.add(self.row(arms).unwrap_or(0), 0, self.cohen_macaulay_type(budget)?);
        Ok(counts)
    }

    /// The dimension of that term, whose partition is a rectangle up to full columns.
    pub(super) fn cohen_macaulay_type(self, budget: &Budget) -> Result<BigUint> {
        let sides = match self {
            Self::Generic { rows, columns, rank } => [rows - columns, rank, columns - rank],
            Self::Symmetric { size, rank } => [self.arms() % 2, rank, size - rank],
            Self::SkewSymmetric { .. } => [0; 3],
        };
        plane_partitions(sides, budget)
    }

    fn up_to(self, last: usize, budget: &Budget) -> Result<Counts> {
        let order = self.arms().min(last + 1);
        let most_arms = (1..=order).take_while(|&arms| self.first_column(arms) <= last).count();
        let last_row = (0..=most_arms).rev().find_map(|arms| self.row(arms)).unwrap_or(0);
        counts::fit(last_row + 1, last + 1, 0.0, budget)?;
        // No entry is over 2^codimension times the multiplicity, nor that over 2^dimension. And none
        // is over the number of variables to the power of its degree.
        let variables = self.variables();
        let by_degree = (last + last_row).saturating_mul(variables.ilog2() as usize + 1);
        let bits = (variables.min(by_degree) + 1).next_multiple_of(u32::BITS as usize);
        let reach = match self {
            Self::Generic { rows, rank, .. } => order + (rows - rank).min(last),
            _ => order,
        };
        let words = reach as f64 * bits as f64 / 64.0;
        let entries = (order * order) as f64;
        // Three powers of the matrix, the traces and the sums, and the room for one product.
        let held = (most_arms + 2) as f64 * entries + (most_arms * (most_arms + 8)) as f64;
        budget.fit("the Betti table", 8.0 * held * words)?;
        let work = entries * (order * most_arms * most_arms) as f64 * words.powf(1.8) / 8.0;
        limits::check(
            "the work on the Betti table, in billions of steps",
            (work / 1e9) as usize,
            (MAX_WORK / 1e9) as usize,
        )?;

        let mut counts = Counts::default();
        let hooks = self.hooks(order, last, bits, budget)?;
        for (arms, sum) in principal_minors(&hooks, most_arms, budget)?.into_iter().enumerate() {
            let Some(row) = self.row(arms) else { continue };
            let digits = sum.to_u32_digits();
            for (column, entry) in (0..=last).zip(digits.chunks(bits / u32::BITS as usize)) {
                budget.poll()?;
                counts.add(row, column, BigUint::from_slice(entry));
            }
        }
        Ok(counts)
    }

    /// The matrix whose principal minors are the terms. A step to the right is a shift by `bits`.
    fn hooks(self, order: usize, last: usize, bits: usize, budget: &Budget) -> Result<Matrix> {
        let (n, least_leg, step) = match self {
            Self::Generic { rows, rank, .. } => (rows, rank, 1),
            Self::Symmetric { size, rank } => (size, rank - 1, 0),
            Self::SkewSymmetric { size, rank } => (size, rank + 1, 1),
        };
        let first = Hook::column(least_leg, n, budget)?;
        let by_arm = first.onwards(Hook::longer_arm).take(order);
        let row = |(arm, hook): (usize, Hook)| {
            let by_leg = hook.onwards(Hook::longer_leg);
            let entries: Vec<_> = match self {
                Self::Generic { rows, columns, rank } => {
                    let legs: Vec<_> = by_leg.take((rows - rank).min(last + 1)).collect();
                    let others = Hook::column(rank, columns, budget)?.onwards(Hook::longer_leg);
                    let entry = |other: Hook| {
                        let pairs = legs.iter().zip(other.onwards(Hook::longer_arm));
                        let terms =
                            pairs.map(|(a, b)| budget.poll().map(|()| &a.dimension * b.dimension));
                        Ok(packed(&terms.collect::<Result<Vec<_>>>()?, bits))
                    };
                    others.take(order).map(entry).collect::<Result<_>>()?
                }
                _ => by_leg.take(order).map(|hook| hook.dimension).collect(),
            };
            budget.poll()?;
            Ok(entries.into_iter().map(|entry| entry << (bits * (arm + step))).collect())
        };
        by_arm.enumerate().map(row).collect()
    }
}

/// A hook, with the dimension of its representation of GL_n. That is 0 if it has over n rows.
struct Hook {
    n: usize,
    arm: usize,
    leg: usize,
    dimension: BigUint,
}

impl Hook {
    /// The one without an arm.
    fn column(leg: usize, n: usize, budget: &Budget) -> Result<Self> {
        let cell = Self { n, arm: 0, leg: 0, dimension: n.into() };
        (0..leg).try_fold(cell, |hook, _| budget.poll().map(|()| hook.longer_leg()))
    }

    fn longer_arm(&self) -> Self {
        let Self { n, arm, leg, .. } = *self;
        let dimension =
            &self.dimension * (n + arm + 1) * (arm + leg + 1) / (arm + 1) / (arm + leg + 2);
        Self { arm: arm + 1, dimension, ..*self }
    }

    fn longer_leg(&self) -> Self {
        let Self { n, arm, leg, .. } = *self;
        let above = &self.dimension * n.saturating_sub(leg + 1) * (arm + leg + 1);
        Self { leg: leg + 1, dimension: above / (leg + 1) / (arm + leg + 2), ..*self }
    }

    /// It, and all that these steps lead to.
    fn onwards(self, step: fn(&Self) -> Self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |hook| Some(step(hook)))
    }
}

/// The sum of the terms, each shifted by `bits` more than the one before. It takes them by halves.
fn packed(terms: &[BigUint], bits: usize) -> BigUint {
    if terms.len() < 2 {
        return terms.iter().sum();
    }
    let (low, high) = terms.split_at(terms.len() / 2);
    (packed(high, bits) << (bits * low.len())) + packed(low, bits)
}

fn product(a: &Matrix, b: &Matrix, budget: &Budget) -> Result<Matrix> {
    let entry = |row: &[BigUint], j: usize| {
        row.iter().zip(b).map(|(x, other)| budget.poll().map(|()| x * &other[j])).sum()
    };
    a.iter().map(|row| (0..b[0].len()).map(|j| entry(row, j)).collect()).collect()
}

fn trace_of_product(a: &Matrix, b: &Matrix, budget: &Budget) -> Result<BigInt> {
    let mut sum = BigUint::zero();
    for (i, row) in a.iter().enumerate() {
        for (x, other) in row.iter().zip(b) {
            budget.poll()?;
            sum += x * &other[i];
        }
    }
    Ok(sum.into())
}

/// The sums of the principal minors of each size up to `most`. None is negative.
fn principal_minors(matrix: &Matrix, most: usize, budget: &Budget) -> Result<Vec<BigUint>> {
    let mut traces =
        vec![matrix.iter().enumerate().map(|(i, row)| &row[i]).sum::<BigUint>().into()];
    let mut power = matrix.clone();
    while traces.len() < most {
        budget.report("Betti table", traces.len().pow(2), most.pow(2))?;
        traces.push(trace_of_product(&power, &power, budget)?);
        if traces.len() < most {
            let next = product(&power, matrix, budget)?;
            traces.push(trace_of_product(&power, &next, budget)?);
            power = next;
        }
    }
    let mut sums = vec![BigInt::one()];
    for size in 1..=most {
        let mut sum = BigInt::zero();
        for (earlier, trace) in sums.iter().zip(traces[..size].iter().rev()) {
            budget.poll()?;
            sum = earlier * trace - sum;
        }
        sums.push(sum / size);
    }
    Ok(sums.into_iter().map(|sum| sum.into_parts().1).collect())
}
