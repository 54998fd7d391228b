//! The Hilbert function and the Hilbert polynomial of a series h(t) / (1 − t)ᵈ.
//!
//! The free functions take any non-zero h, also one with negative coefficients.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::{Series, in_powers};
use crate::poly::{Rational, Univariate};
use crate::{Budget, Error, Result, modular};

impl Series {
    /// The first `count` values of the Hilbert function, from degree 0.
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn values(&self, count: usize, budget: &Budget) -> Result<Vec<BigUint>> {
        values(self.h_polynomial(), self.invariants().dimension(), count, budget)
    }

    /// The coefficients of the Hilbert polynomial, from degree 0 up; none in dimension 0. It
    /// agrees with the Hilbert function in every degree above the a-invariant. Costs d² products
    /// of big and small integers in dimension d.
    ///
    /// # Errors
    /// If it does not fit in the budget.
    pub fn hilbert_polynomial(&self, budget: &Budget) -> Result<Vec<Rational>> {
        hilbert_polynomial(self.h_polynomial(), self.invariants().dimension(), budget)
    }

    /// The integers c_0, …, c_(d−1) for which the Hilbert polynomial is Σ c_j binom(k + j, j), in
    /// dimension d. The last is the multiplicity. They are far shorter and cheaper than the
    /// coefficients of the powers of k.
    ///
    /// ```
    /// use groth::{BigInt, Budget, Ladder, Variety};
    ///
    /// // The quadric surface: (k + 1)² = 2 binom(k + 2, 2) − binom(k + 1, 1).
    /// let (ladder, budget) = ("matrix 2 x 2\nminors 2".parse::<Ladder>()?, Budget::default());
    /// let series = Variety::from(ladder).series(&budget)?.clone();
    /// assert_eq!(series.hilbert_polynomial_in_binomials(&budget)?, [0, -1, 2].map(BigInt::from));
    /// # Ok::<(), groth::Error>(())
    /// ```
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn hilbert_polynomial_in_binomials(&self, budget: &Budget) -> Result<Vec<BigInt>> {
        in_binomials(self.h_polynomial(), self.invariants().dimension(), budget)
    }
}

/// The first `count` coefficients of the series, which must not be negative.
pub(crate) fn values(
    h: &Univariate,
    d: usize,
    count: usize,
    budget: &Budget,
) -> Result<Vec<BigUint>> {
    let fewer = count.min(d) as f64;
    let total = count as f64 + d as f64;
    // binom(n, k) ≤ (en/k)ᵏ.
    let bits = fewer * (1.5 + (total / fewer.max(1.0)).log2().max(0.0)) + h.norm_bits() as f64;
    budget.fit(
        "the list of values of the Hilbert function",
        modular::product_bytes(count, bits as usize),
    )?;
    let mut monomials = vec![BigInt::one()];
    for k in 1..count {
        budget.poll()?;
        monomials.push(&monomials[k - 1] * (d + k - 1) / k);
    }
    let h = h.coefficients().iter().take(count.max(1)).cloned().collect();
    let product = modular::product(vec![h, Univariate::new(monomials)], budget)?;
    let mut values = Vec::with_capacity(count);
    for value in product.coefficients().iter().take(count) {
        let negative = || Error::disagreement("a value of the Hilbert function is negative");
        values.push(value.to_biguint().ok_or_else(negative)?);
    }
    values.resize(count, BigUint::ZERO);
    Ok(values)
}

/// The coefficients of binom(k + j, j) in the Hilbert polynomial, for j from 0 to d − 1.
///
/// With h(1 + y) = Σ e_i yⁱ, the one for j = d − 1 − i is (−1)ⁱ e_i.
pub(crate) fn in_binomials(h: &Univariate, d: usize, budget: &Budget) -> Result<Vec<BigInt>> {
    let terms = h.coefficients().len();
    let bytes = 2.0 * terms as f64 * (h.norm_bits() + terms) as f64 / 8.0;
    budget.fit("the Hilbert polynomial", bytes + (d * size_of::<BigInt>()) as f64)?;
    let shifted = h.expanded_at_one(d, budget)?;
    let signed = |i: usize| match shifted.coefficients().get(i) {
        Some(e) if i % 2 == 1 => -e,
        Some(e) => e.clone(),
        None => BigInt::ZERO,
    };
    Ok((0..d).rev().map(signed).collect())
}

/// The coefficients of the powers of k in the Hilbert polynomial, from degree 0 to d − 1.
pub(crate) fn hilbert_polynomial(
    h: &Univariate,
    d: usize,
    budget: &Budget,
) -> Result<Vec<Rational>> {
    in_powers::convert(&in_binomials(h, d, budget)?, budget)
}
