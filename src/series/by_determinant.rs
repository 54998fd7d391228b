//! The h-polynomial and the multiplicity of a 321-avoiding pair, as determinants.
//!
//! Both are products over the connected parts of the heap. Each part is taken from (v, w) or from
//! (v⁻¹, w⁻¹), whichever has the cheaper matrix.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use super::bounds::LogFactorials;
use super::entries::{Matrix, nonzero_columns};
use crate::modular::{self, Band, Quotient};
use crate::poly::Univariate;
use crate::skew::{Flags, Row, regularity_of_rows};
use crate::{AvoidingPair, Budget, Error, Result};

/// A part of the heap that has more than one diagram.
struct Part {
    rows: Vec<Row>,
    regularity: usize,
    /// Its multiplicity is below 2 to this power.
    bits: usize,
    /// The multiplications in one determinant.
    cost: f64,
}

/// What is known of the answer before any determinant is taken.
pub(crate) struct Plan {
    parts: Vec<Part>,
}

impl Plan {
    pub(crate) fn new(pair: &AvoidingPair, budget: &Budget) -> Result<Self> {
        let (direct, transposed) = (Flags::new(pair), Flags::new(&pair.inverse()));
        let (mut logarithms, mut parts) = (LogFactorials::default(), Vec::new());
        for (rows, columns) in direct.parts().zip(transposed.parts()) {
            let regularity = regularity_of_rows(rows, budget)?;
            if regularity == 0 {
                continue;
            }
            let bits = logarithms
                .multiplicity_bits(&direct, rows)
                .min(logarithms.multiplicity_bits(&transposed, columns));
            let [by_rows, by_columns] =
                [rows, columns].map(|rows| Band::elimination_cost(nonzero_columns(rows)));
            let rows = if by_rows <= by_columns { rows } else { columns };
            parts.push(Part {
                rows: rows.to_vec(),
                regularity,
                bits,
                cost: by_rows.min(by_columns),
            });
        }
        Ok(Self { parts })
    }

    /// The degree of h, by the level formula.
    pub(crate) fn regularity(&self) -> usize {
        self.parts.iter().map(|part| part.regularity).sum()
    }

    /// The multiplicity is below 2 to this power.
    pub(crate) fn bits(&self) -> usize {
        self.parts.iter().map(|part| part.bits).sum()
    }

    /// About how many modular multiplications the h-polynomial takes.
    pub(crate) fn work(&self) -> f64 {
        let of_part = |part: &Part| {
            let points = part.regularity as f64 + 1.0;
            (part.bits as f64 / 24.0 + 1.0) * points * (part.cost + points)
        };
        self.parts.iter().map(of_part).sum()
    }

    pub(crate) fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.parts
            .iter()
            .map(|part| part.multiplicity(&Matrix::new(&part.rows, budget)?, budget))
            .product()
    }

    pub(crate) fn h_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        let whole = Quotient { order_at_one: 0, degree: self.regularity(), bits: self.bits() };
        budget.fit("the h-vector", whole.bytes())?;
        modular::product(
            self.parts.iter().map(|part| part.h_polynomial(budget)).collect::<Result<_>>()?,
            budget,
        )
    }
}

impl Part {
    fn multiplicity(&self, matrix: &Matrix, budget: &Budget) -> Result<BigUint> {
        let found = modular::integer_determinant(
            &matrix.band,
            |field| matrix.multiplicity_entries(field),
            self.bits,
            budget,
        )?;
        found
            .to_biguint()
            .ok_or_else(|| Error::disagreement("the determinant for the multiplicity is negative"))
    }

    fn h_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        let matrix = Matrix::new(&self.rows, budget)?;
        let multiplicity = self.multiplicity(&matrix, budget)?;
        // The coefficients are positive and add up to the multiplicity, which therefore bounds them.
        let quotient = Quotient {
            order_at_one: self.rows.iter().map(Row::len).sum(),
            degree: self.regularity,
            bits: multiplicity.bits() as usize,
        };
        let coefficients = |field| matrix.coefficients(field);
        let h = modular::polynomial_determinant(
            &matrix.band,
            &matrix.support,
            coefficients,
            quotient,
            budget,
        )?;
        confirm(&h, self.regularity, &multiplicity.into())?;
        Ok(h)
    }
}

fn confirm(h: &Univariate, regularity: usize, multiplicity: &BigInt) -> Result<()> {
    let coefficients = h.coefficients();
    let fault = if h.degree() != Some(regularity) {
        "its degree is not the regularity"
    } else if !coefficients[0].is_one() {
        "h(0) is not 1"
    } else if !coefficients.iter().all(Signed::is_positive) {
        "a coefficient is not positive"
    } else if coefficients.iter().sum::<BigInt>() != *multiplicity {
        "h(1) is not the multiplicity"
    } else {
        return Ok(());
    };
    Err(Error::disagreement(format!("the h-polynomial failed its confirmation: {fault}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_confirmation_rejects_each_kind_of_wrong_polynomial() {
        let confirms = |h: &[i32]| confirm(&h.iter().copied().collect(), 2, &6.into()).is_ok();
        assert!(confirms(&[1, 4, 1]));
        for wrong in [&[1, 5][..], &[2, 3, 1], &[1, 6, -1], &[1, 4, 2], &[]] {
            assert!(!confirms(wrong), "{wrong:?}");
        }
    }
}
