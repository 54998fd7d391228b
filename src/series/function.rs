//! The Hilbert function and the Hilbert polynomial.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::Series;
use crate::poly::{Rational, Univariate};
use crate::{Budget, Result, modular, parallel};

impl Series {
    /// The first `count` values of the Hilbert function, from degree 0.
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn values(&self, count: usize, budget: &Budget) -> Result<Vec<BigUint>> {
        let d = self.invariants().dimension();
        let (fewer, total) = (count.min(d) as f64, count as f64 + d as f64);
        // binom(n, k) ≤ (en/k)ᵏ.
        let bits = fewer * (1.5 + (total / fewer.max(1.0)).log2().max(0.0))
            + self.multiplicity().bits() as f64;
        budget.fit(
            "the list of values of the Hilbert function",
            modular::product_bytes(count, bits as usize),
        )?;
        let mut monomials = vec![BigInt::one()];
        (1..count).for_each(|k| monomials.push(&monomials[k - 1] * (d + k - 1) / k));
        let h = self.h_polynomial().coefficients().iter().take(count.max(1)).cloned().collect();
        let product = modular::product(vec![h, Univariate::new(monomials)], budget)?;
        let values = product.coefficients().iter().map(|value| value.magnitude().clone());
        Ok(values.chain(std::iter::repeat(BigUint::ZERO)).take(count).collect())
    }

    /// The coefficients of the Hilbert polynomial, from degree 0 up; none in dimension 0. It
    /// agrees with the Hilbert function in every degree above the a-invariant. Costs d² products
    /// of big and small integers in dimension d.
    ///
    /// # Errors
    /// If it does not fit in the budget.
    pub fn hilbert_polynomial(&self, budget: &Budget) -> Result<Vec<Rational>> {
        let d = self.invariants().dimension();
        let bits = d as f64 * (d as f64 + 1.0).log2() + self.multiplicity().bits() as f64;
        budget.fit("the Hilbert polynomial", d as f64 * bits / 2.0)?;
        // With h(1 + y) = Σ e_i yⁱ, the polynomial is Σ (−1)ⁱ e_i binom(k + d − 1 − i, d − 1 − i).
        // Horner's rule builds (d − 1)! times it, multiplying by k + d − i at step i.
        let shifted = self.h_polynomial().at_one_plus_t();
        let (mut scaled, mut denominator) = (Vec::<BigInt>::new(), BigInt::one());
        for i in 0..d {
            budget.report("Hilbert polynomial", i, d)?;
            let mut lower = BigInt::ZERO;
            for coefficient in &mut scaled {
                lower += &*coefficient * (d - i);
                std::mem::swap(coefficient, &mut lower);
            }
            scaled.push(lower);
            denominator *= if i == 0 { 1 } else { d - i };
            if let Some(e) = shifted.coefficients().get(i) {
                scaled[0] += e * &denominator * if i % 2 == 0 { 1 } else { -1 };
            }
        }
        let factors: Vec<BigInt> = (1..d)
            .step_by(64)
            .map(|from| (from..d.min(from + 64)).map(BigInt::from).product())
            .collect();
        let work = d as f64 * bits * bits / 64.0;
        parallel::map(budget, "lowest terms", d, work, |k| Rational::reduced(&scaled[k], &factors))
    }
}
