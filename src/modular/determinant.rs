//! Determinants over the integers and over Z[t, 1/t].

use num_bigint::BigInt;

use super::field::PRIME_FLOOR;
use super::kernel::{
    Band, DeterminantsAtPoints, DeterminantsAtPrimes, Interpolation, Kernel, Support,
};
use super::{Binomials, Field, by_elimination, remainder};
use crate::poly::Univariate;
use crate::{Budget, Error, Result, limits, parallel};

/// The polynomials are evaluated at this point and the integers after it; 0 and 1 are poles.
const FIRST_POINT: u32 = 2;

/// The determinant of the matrix whose entries are `values(field)` in every field, given that
/// its absolute value is below 2^`bits`.
pub(crate) fn integer_determinant(
    band: &Band,
    values: impl Fn(Field) -> Vec<u32> + Sync,
    bits: usize,
    budget: &Budget,
) -> Result<BigInt> {
    let kernel = Kernel::fastest();
    let fields = Field::covering(bits + 1)?;
    let groups: Vec<_> = fields.chunks(kernel.width()).collect();
    let work = fields.len() as f64 * band.multiplications();
    let workspaces = parallel::threads(budget, groups.len(), work) as f64 * band.workspace_bytes();
    budget.fit("the determinant", workspaces)?;

    let residues = parallel::map(budget, "multiplicity", groups.len(), work, |group| {
        let fields = groups[group];
        let values: Vec<_> = fields.iter().map(|&field| values(field)).collect();
        let primes: Vec<_> = fields.iter().map(|field| field.prime()).collect();
        let found = kernel.run(DeterminantsAtPrimes { band, primes: &primes, values: &values });
        let settled = found.into_iter().zip(fields).zip(&values).map(
            |((found, &field), values)| match found {
                0 => vec![by_elimination::determinant(field, band, values)],
                _ => vec![found],
            },
        );
        settled.collect::<Vec<_>>()
    })?;
    let determinant = remainder::integers(&fields, &residues.concat(), budget)?.remove(0);

    let field = Field::CONFIRMING;
    if field.residue(&determinant) != by_elimination::determinant(field, band, &values(field)) {
        return Err(Error::disagreement(
            "an integer determinant failed its confirmation at an unused prime",
        ));
    }
    Ok(determinant)
}

/// What is known of a polynomial that is a determinant divided by a power of 1 − t.
#[derive(Clone, Copy)]
pub(crate) struct Quotient {
    /// The power of 1 − t.
    pub(crate) order_at_one: usize,
    pub(crate) degree: usize,
    /// Every coefficient is below 2^`bits` in absolute value.
    pub(crate) bits: usize,
}

impl Quotient {
    /// The memory for the residues and the coefficients.
    pub(crate) fn bytes(self) -> f64 {
        (self.degree as f64 + 1.0) * (self.bits as f64 * (4.0 / 23.0 + 1.0 / 8.0) + 100.0)
    }
}

/// The quotient, for the matrix of Laurent polynomials with this support whose coefficients are
/// `coefficients(field)` in every field.
pub(crate) fn polynomial_determinant(
    band: &Band,
    support: &Support,
    coefficients: impl Fn(Field) -> Vec<u32> + Sync,
    quotient: Quotient,
    budget: &Budget,
) -> Result<Univariate> {
    limits::check("the degree of the h-polynomial", quotient.degree, PRIME_FLOOR - 3)?;
    let kernel = Kernel::fastest();
    let fields = Field::covering(quotient.bits + 1)?;
    let points = quotient.degree + 1;
    let work = fields.len() as f64
        * points as f64
        * (band.multiplications() + (support.terms() + points) as f64);
    let workspace = band.workspace_bytes() + support.workspace_bytes() + 40.0 * points as f64;
    budget.fit(
        "the determinant",
        quotient.bytes() + parallel::threads(budget, fields.len(), work) as f64 * workspace,
    )?;

    let one_at_a_time = |field: Field, coefficients: &[u32], t: u32| {
        let pole = field.pow(field.neg(t - 1), field.exponent(-(quotient.order_at_one as isize)));
        field.mul(
            by_elimination::determinant(field, band, &entries_at(field, support, coefficients, t)),
            pole,
        )
    };
    let residues = parallel::map(budget, "h-vector", fields.len(), work, |index| {
        let field = fields[index];
        let (prime, coefficients) = (field.prime(), &coefficients(field));
        let mut values = kernel.run(DeterminantsAtPoints {
            band,
            support,
            coefficients,
            prime,
            points: FIRST_POINT..FIRST_POINT + points as u32,
            power_of_t: field.exponent(support.exponents().start * band.size() as isize),
            power_of_one_minus_t: field.exponent(-(quotient.order_at_one as isize)),
        });
        for (t, value) in (FIRST_POINT..).zip(&mut values).filter(|(_, value)| **value == 0) {
            *value = one_at_a_time(field, coefficients, t);
        }
        let binomials = Binomials::new(field, points);
        let inverse_factorials = binomials.inverse_factorials();
        kernel.run(Interpolation {
            prime,
            first_point: FIRST_POINT,
            values: &values,
            inverse_factorials,
        })
    })?;
    let found = remainder::integers(&fields, &residues, budget)?;

    let field = Field::CONFIRMING;
    if Field::fingerprint(&found)
        != one_at_a_time(field, &coefficients(field), Field::CONFIRMING_POINT)
    {
        return Err(Error::disagreement(
            "a polynomial determinant failed its confirmation at an unused prime and point",
        ));
    }
    Ok(Univariate::new(found))
}

fn entries_at(field: Field, support: &Support, coefficients: &[u32], t: u32) -> Vec<u32> {
    let mut rest = coefficients.iter().copied();
    let entries = support.entries().iter().map(|runs| {
        runs.iter().fold(0, |sum, run| {
            let value =
                field.evaluate(rest.by_ref().take(run.len()).collect::<Vec<_>>().into_iter(), t);
            field.mul_add(value, field.pow(t, field.exponent(run.start)), sum)
        })
    });
    entries.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;

    fn full(size: u32) -> Band {
        let mut band = Band::default();
        (0..size).for_each(|row| band.push_row(0, size * row..size * (row + 1)));
        band
    }

    fn residues(field: Field, values: &[i64]) -> Vec<u32> {
        values.iter().map(|&value| field.residue(&value.into())).collect()
    }

    #[test]
    fn a_singular_leading_tile_goes_to_the_scalar_route() {
        // The antidiagonal matrix of size 6 with the entries 1000: three exchanges.
        let values: Vec<i64> = (0..36).map(|k| if k / 6 + k % 6 == 5 { 1000 } else { 0 }).collect();
        let found =
            integer_determinant(&full(6), |field| residues(field, &values), 64, &Budget::default());
        assert_eq!(found.unwrap(), BigInt::from(-1_000_000_000_000_000_000i64));
    }

    #[test]
    fn too_few_primes_are_caught() {
        let found = integer_determinant(
            &full(1),
            |field| residues(field, &[1 << 60]),
            20,
            &Budget::default(),
        );
        assert_eq!(found.unwrap_err().kind(), ErrorKind::Disagreement);
    }

    /// (1 − t)(t − 3)(t + 2⁴⁰), which vanishes at an interpolation point, as a 1 × 1 determinant.
    fn quotient_of_a_cubic(degree: usize, bits: usize) -> Result<Univariate> {
        let c = 1i64 << 40;
        let mut support = Support::default();
        support.push([0..2, 2..4]);
        let coefficients = |field| residues(field, &[-3 * c, 4 * c - 3, 4 - c, -1]);
        let quotient = Quotient { order_at_one: 1, degree, bits };
        polynomial_determinant(&full(1), &support, coefficients, quotient, &Budget::default())
    }

    #[test]
    fn a_wrong_degree_or_bound_is_caught() {
        assert_eq!(
            quotient_of_a_cubic(2, 42).unwrap(),
            Univariate::from_iter([-3i64 << 40, (1 << 40) - 3, 1])
        );
        assert_eq!(quotient_of_a_cubic(1, 42).unwrap_err().kind(), ErrorKind::Disagreement);
        assert_eq!(quotient_of_a_cubic(2, 10).unwrap_err().kind(), ErrorKind::Disagreement);
    }
}
