//! K(t) = h(t) (1 − t)ⁿ.

use num_bigint::BigInt;
use num_traits::One;

use crate::poly::{Univariate, binomial_row};
use crate::{Budget, Result, modular, parallel};

/// From this ratio of n to the degree of h on, the closed form beats the product.
const LOPSIDED: usize = 20;

/// Refuses if the answer cannot fit, for an h of this degree with h(1) below 2^`bits`.
pub(crate) fn fit(degree: usize, bits: usize, n: usize, budget: &Budget) -> Result<()> {
    budget.fit("the K-polynomial", modular::product_bytes(n + degree, n + bits))
}

pub(super) fn expand(h: &Univariate, n: usize, budget: &Budget) -> Result<Univariate> {
    let degree = h.degree().unwrap_or(0);
    fit(degree, h.evaluate(&BigInt::one()).bits() as usize, n, budget)?;
    if n <= LOPSIDED * degree {
        return modular::product(vec![h.clone(), Univariate::new(binomial_row(n))], budget);
    }
    let k_polynomial = by_falling_factorials(h.coefficients(), n, budget)?;
    modular::confirm_product(
        &k_polynomial,
        [(h, 1), (&Univariate::from_iter([1, -1]), n)],
        budget,
    )?;
    Ok(k_polynomial)
}

/// With d = deg h and m = n + d, the coefficient of tᵏ is (−1)ᵏ binom(m, k) P(k) / (m!/n!), where
/// P(k) = Σ (−1)ʲ h_j k!/(k − j)! (m − k)!/(n − k + j)!. P(k) is short, so each coefficient costs
/// one long product in place of d.
fn by_falling_factorials(h: &[BigInt], n: usize, budget: &Budget) -> Result<Univariate> {
    let d = h.len() - 1;
    let (binomials, denominator) =
        (binomial_row(n + d), (n + 1..=n + d).map(BigInt::from).product::<BigInt>());
    let coefficient = |k: usize| {
        // Horner's rule from h_0 on; `falling` is (−1)ʲ k!/(k − j)!.
        let (mut sum, mut falling) = (h[0].clone(), BigInt::one());
        for (j, h_j) in h.iter().enumerate().skip(1) {
            falling *= j as isize - 1 - k as isize;
            sum *= (n + j) as isize - k as isize;
            sum += &falling * h_j;
        }
        sum * &binomials[k] / &denominator
    };
    let work = n as f64 * (n + 50 * d) as f64 * (d + 1) as f64 / 100.0;
    parallel::map(budget, "K-polynomial", n + d + 1, work, coefficient).map(Univariate::new)
}
