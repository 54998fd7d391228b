//! The permutations behind partitions: the pair at a point, and the preimage in the flag variety.

use num_bigint::BigInt;

use super::Richardson;
use crate::poly::{Monomial, Polynomial, Variable};
use crate::{Error, Pair, Permutation, Result};

/// The columns of the coordinate plane of a partition with k parts, ascending.
pub(super) fn columns(parts: &[usize]) -> Vec<usize> {
    (1..).zip(parts.iter().rev()).map(|(i, part)| i + part).collect()
}

impl Richardson {
    /// What a partition leaves of the box, turned by half a turn.
    pub(super) fn complement(&self, parts: &[usize]) -> Vec<usize> {
        parts.iter().rev().map(|part| self.width() - part).collect()
    }

    /// The shortest permutation of a partition's coset.
    fn shortest(&self, parts: &[usize]) -> Vec<usize> {
        let first = columns(parts);
        let others = (1..=self.n).filter(|column| first.binary_search(column).is_err());
        first.iter().copied().chain(others).collect()
    }

    pub(super) fn longest(&self, parts: &[usize]) -> Permutation {
        let mut one_line = self.shortest(parts);
        one_line[..self.k].reverse();
        one_line[self.k..].reverse();
        Permutation::from_valid(one_line)
    }

    /// The direct sum of the permutation of `inner` and that of the complement of `outer`.
    fn direct_sum(&self, inner: &[usize], outer: &[usize]) -> Permutation {
        let second = self.shortest(&self.complement(outer)).into_iter().map(|x| x + self.n);
        Permutation::from_valid(self.shortest(inner).into_iter().chain(second).collect())
    }

    /// The chart of the variety at one of its points (Knutson, Woo and Yong).
    pub(crate) fn pair(&self, at: &[usize]) -> Result<Pair> {
        Pair::new(self.direct_sum(at, at), self.direct_sum(&self.mu, &self.lambda))
    }

    /// For a Schubert variety, whether it is given by its codimension, so that the complements of its
    /// partitions are those of the convention by dimension.
    fn is_opposite(&self) -> Result<bool> {
        if self.mu.iter().all(|&part| part == 0) {
            return Ok(false);
        }
        if self.lambda.iter().all(|&part| part == self.width()) {
            return Ok(true);
        }
        let cause = "groth computes the singular locus only of a Schubert variety, which has lambda or mu and not both";
        Err(Error::not_computed(cause)
            .with_help("that of lambda/mu is its part of the loci of lambda alone and of mu alone"))
    }

    fn in_flags(&self, parts: &[usize], is_opposite: bool) -> Permutation {
        if is_opposite { self.longest(&self.complement(parts)) } else { self.longest(parts) }
    }

    /// The partition of a Schubert variety in the convention by dimension.
    pub(super) fn by_dimension(&self) -> Result<Vec<usize>> {
        Ok(if self.is_opposite()? { self.complement(&self.mu) } else { self.lambda.clone() })
    }

    /// The Schubert variety of flags that is a smooth bundle over this Schubert variety.
    pub(crate) fn preimage(&self) -> Result<Permutation> {
        Ok(self.longest(&self.by_dimension()?))
    }

    /// A polynomial in the weights of the [`pair`](Self::pair), in the n weights of the Grassmannian.
    /// The second summand has them in the opposite order.
    pub(crate) fn in_its_own_weights(&self, polynomial: &Polynomial) -> Polynomial {
        let n = self.n as u32;
        let renamed = |&(variable, exponent): &(Variable, i32)| match variable {
            Variable::Weight(i) if i > n => (Variable::Weight(2 * n + 1 - i), exponent),
            _ => (variable, exponent),
        };
        let term = |(monomial, coefficient): (&Monomial, &BigInt)| {
            (Monomial::new(monomial.powers().iter().map(renamed)), coefficient.clone())
        };
        polynomial.terms().map(term).collect()
    }

    /// The fixed point under a point of the [preimage](Self::preimage).
    pub(crate) fn partition_under(&self, point: &Permutation) -> Vec<usize> {
        let mut first = point.one_line()[..self.k].to_vec();
        first.sort_unstable();
        let parts: Vec<_> = first.iter().enumerate().rev().map(|(i, x)| x - i - 1).collect();
        if self.is_opposite() == Ok(true) { self.complement(&parts) } else { parts }
    }

    /// W and U, for which P_{U,W} is the Kazhdan–Lusztig polynomial at a point. For a Schubert variety
    /// they are in the preimage, so that their lengths differ as the partitions do.
    pub(crate) fn indices(&self, at: &[usize]) -> [Permutation; 2] {
        if let (Ok(w), Ok(is_opposite)) = (self.preimage(), self.is_opposite()) {
            return [w, self.in_flags(at, is_opposite)];
        }
        [self.direct_sum(&self.mu, &self.lambda), self.direct_sum(at, at)].map(|u| {
            Permutation::from_valid(u.one_line().iter().map(|x| 2 * self.n + 1 - x).collect())
        })
    }
}
