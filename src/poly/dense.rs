//! Dense polynomials in one variable.

use std::fmt;
use std::ops::Mul;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};
use serde::{Serialize, Serializer};

use super::sparse::write_term;
use crate::Budget;
use crate::parallel::WORD;

/// A polynomial in t with integer coefficients of any size.
///
/// It serialises as a list of decimal strings, from degree 0 up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Univariate(Vec<BigInt>);

impl Univariate {
    /// For a Kazhdan–Lusztig polynomial whose indices differ in length by `gap`, its coefficient in
    /// the greatest degree that they allow.
    pub(crate) fn mu(&self, gap: usize) -> BigUint {
        let top = self.coefficients().get(gap / 2).filter(|_| gap % 2 == 1);
        top.map(|mu| mu.magnitude().clone()).unwrap_or_default()
    }

    /// The polynomial with these coefficients, from degree 0 up.
    pub fn new(mut coefficients: Vec<BigInt>) -> Self {
        while coefficients.last().is_some_and(Zero::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The coefficients from degree 0 up. The last is not zero.
    pub fn coefficients(&self) -> &[BigInt] {
        &self.0
    }

    /// The degree; `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// The value at t.
    pub fn evaluate(&self, t: &BigInt) -> BigInt {
        self.0.iter().rev().fold(BigInt::ZERO, |value, coefficient| value * t + coefficient)
    }

    /// The sum of the coefficients.
    pub(crate) fn at_one(&self) -> BigInt {
        self.0.iter().sum()
    }

    /// h(1), which is positive for an h-polynomial.
    pub(crate) fn multiplicity(&self) -> BigUint {
        self.at_one().into_parts().1
    }

    /// Whether the coefficients read the same in both directions.
    pub fn is_palindromic(&self) -> bool {
        self.0.iter().eq(self.0.iter().rev())
    }

    /// Whether a_k² ≥ a_(k−1) a_(k+1) for all k.
    pub fn is_log_concave(&self) -> bool {
        self.0.windows(3).all(|a| &a[1] * &a[1] >= &a[0] * &a[2])
    }

    /// The sum of the absolute values of the coefficients is below 2 to this power.
    pub(crate) fn norm_bits(&self) -> usize {
        self.0.iter().map(BigInt::magnitude).sum::<BigUint>().bits() as usize
    }

    pub(crate) fn product_length(&self, other: &Self) -> usize {
        (self.0.len() + other.0.len()).saturating_sub(1)
    }

    /// The summands of the coefficient of tᵏ in the product, by the schoolbook rule.
    pub(crate) fn product_terms(&self, other: &Self, k: usize) -> impl Iterator<Item = BigInt> {
        ((k + 1).saturating_sub(other.0.len())..self.0.len().min(k + 1))
            .map(move |i| &self.0[i] * &other.0[k - i])
    }

    /// The first `count` terms of p(1 + t). Each costs up to one addition for each term of p.
    pub(crate) fn expanded_at_one(&self, count: usize, budget: &Budget) -> crate::Result<Self> {
        let mut shifted = self.0.clone();
        let terms = shifted.len();
        let count = shifted.len().min(count);
        // The additions before a pass, twice over.
        let before = |done: usize| done * (2 * terms - done);
        for done in 0..count {
            budget.report("expanding h at 1", before(done), before(count))?;
            for k in (done + 1..shifted.len()).rev() {
                let (low, high) = shifted.split_at_mut(k);
                low[k - 1] += &high[0];
            }
        }
        shifted.truncate(count);
        Ok(Self::new(shifted))
    }
}

/// The work of [`Univariate::expanded_at_one`] for `count` of the `terms`, of this many bits.
pub(crate) fn expansion_work(terms: usize, count: usize, bits: usize) -> f64 {
    let (terms, count) = (terms as f64, terms.min(count) as f64);
    // Adding a word takes about half as long as multiplying one, and the numbers grow by up to a
    // bit in each pass.
    count * (terms - count / 2.0) * WORD * ((bits as f64 + count / 2.0) / 128.0 + 4.0)
}

/// The coefficients of (1 − t)ⁿ, one at a time.
pub(crate) fn signed_binomials(n: usize) -> impl Iterator<Item = BigInt> {
    (0..=n).scan(BigInt::one(), move |binomial, k| {
        let next = -(&*binomial * (n - k) / (k + 1));
        Some(std::mem::replace(binomial, next))
    })
}

/// The coefficients of (1 − t)ⁿ.
pub(crate) fn binomial_row(n: usize) -> Vec<BigInt> {
    signed_binomials(n).collect()
}

impl<T: Into<BigInt>> FromIterator<T> for Univariate {
    fn from_iter<I: IntoIterator<Item = T>>(coefficients: I) -> Self {
        Self::new(coefficients.into_iter().map(Into::into).collect())
    }
}

impl Mul for &Univariate {
    type Output = Univariate;

    fn mul(self, other: Self) -> Univariate {
        (0..self.product_length(other))
            .map(|k| self.product_terms(other, k).sum::<BigInt>())
            .collect()
    }
}

impl fmt::Display for Univariate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("0");
        }
        let terms = self.0.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
        terms.enumerate().try_for_each(|(index, (degree, coefficient))| {
            let power = if degree == 1 { "t".to_owned() } else { format!("t^{degree}") };
            write_term(f, index == 0, coefficient, (degree > 0).then_some(power))
        })
    }
}

impl Serialize for Univariate {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(BigInt::to_string))
    }
}
