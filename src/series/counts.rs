//! How many terms G_{v,w} has in each degree: the coefficients of h(1 + y).

use num_bigint::BigUint;

use crate::poly::Univariate;
use crate::{Budget, Result};

/// A choice among the homogeneous parts of G_{v,w}(t).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Degree {
    /// The whole polynomial.
    #[default]
    All,
    /// The degree ℓ(w): the reduced pipes.
    Least,
    /// The degree of G.
    Greatest,
    /// This degree, which may have no terms.
    Exactly(usize),
}

/// The number of terms of G_{v,w}(t) in each degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TermCounts {
    least_degree: usize,
    counts: Vec<BigUint>,
}

impl TermCounts {
    /// From the polynomial whose value at 1 + y counts K-pipes by their extra cells.
    pub(crate) fn from_h(least_degree: usize, h: &Univariate, budget: &Budget) -> Result<Self> {
        let shifted = h.expanded_at_one(usize::MAX, budget)?;
        let counts = shifted.coefficients().iter().map(|count| count.magnitude().clone());
        Ok(Self { least_degree, counts: counts.collect() })
    }

    /// Each degree with its number of terms, ascending.
    pub fn by_degree(&self) -> impl Iterator<Item = (usize, &BigUint)> {
        self.counts.iter().enumerate().map(|(excess, count)| (self.least_degree + excess, count))
    }

    /// The number of terms.
    pub fn total(&self) -> BigUint {
        self.counts.iter().sum()
    }

    /// The counts of some of the degrees.
    #[must_use]
    pub fn select(&self, degree: Degree) -> Self {
        let wanted = match degree {
            Degree::All => return self.clone(),
            Degree::Least => self.least_degree,
            Degree::Greatest => self.by_degree().last().map_or(0, |term| term.0),
            Degree::Exactly(degree) => degree,
        };
        let kept = self.by_degree().filter(|term| term.0 == wanted);
        Self { least_degree: wanted, counts: kept.map(|term| term.1.clone()).collect() }
    }
}
