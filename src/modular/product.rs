//! Products of dense polynomials with large coefficients.

use num_bigint::{BigInt, BigUint, Sign};

use super::kernel::{Convolution, Kernel, Residues};
use super::{Field, remainder};
use crate::poly::Univariate;
use crate::{Budget, Error, Result, parallel};

/// The memory that [`product`] needs for a result of this degree and size.
pub(crate) fn product_bytes(degree: usize, bits: usize) -> f64 {
    // Residues, the result, and the factors, which together are no larger than it.
    (degree as f64 + 1.0) * (bits as f64 * (4.0 / 23.0 + 2.0 / 8.0) + 100.0)
}

/// The product of non-zero polynomials.
pub(crate) fn product(mut factors: Vec<Univariate>, budget: &Budget) -> Result<Univariate> {
    let expected = fingerprint(factors.iter().map(|factor| (factor, 1)));
    while factors.len() > 1 {
        factors.sort_by_key(Univariate::degree);
        let mut pairs = factors.chunks_exact(2);
        let mut next = pairs
            .by_ref()
            .map(|pair| multiply(&pair[0], &pair[1], budget))
            .collect::<Result<Vec<_>>>()?;
        next.extend_from_slice(pairs.remainder());
        factors = next;
    }
    let product = factors.pop().unwrap_or_else(|| Univariate::from_iter([1]));
    confirm(&product, expected).map(|()| product)
}

/// Confirms a product of powers that was found in another way.
pub(crate) fn confirm_product(
    product: &Univariate,
    powers: [(&Univariate, usize); 2],
) -> Result<()> {
    confirm(product, fingerprint(powers.into_iter()))
}

fn fingerprint<'a>(powers: impl Iterator<Item = (&'a Univariate, usize)>) -> u32 {
    let field = Field::CONFIRMING;
    powers.fold(1, |product, (base, exponent)| {
        field.mul(product, field.pow(Field::fingerprint(base.coefficients()), exponent))
    })
}

fn confirm(product: &Univariate, expected: u32) -> Result<()> {
    if Field::fingerprint(product.coefficients()) == expected {
        return Ok(());
    }
    Err(Error::disagreement("a product failed its confirmation at an unused prime and point"))
}

fn multiply(short: &Univariate, long: &Univariate, budget: &Budget) -> Result<Univariate> {
    let (a, b) = (short.coefficients(), long.coefficients());
    // No coefficient of a product exceeds the product of the sums of absolute values.
    let [a_bits, b_bits] =
        [a, b].map(|p| p.iter().map(BigInt::magnitude).sum::<BigUint>().bits() as usize);
    let (length, bits) = (short.product_length(long), a_bits + b_bits);
    budget.fit("the product of polynomials", product_bytes(length, bits))?;

    // Both costs are in products of machine words.
    let pairs = a.len() as f64 * b.len() as f64;
    let primes = bits as f64 / 23.0 + 1.0;
    let directly = pairs * ((a_bits / 64 + 1) as f64 * (b_bits / 64 + 1) as f64 + 30.0);
    let by_primes = primes * (pairs / 8.0 + length as f64 * (primes / 4.0 + 40.0) + 2000.0);
    if directly < by_primes {
        let coefficient = |k| short.product_coefficient(long, k);
        return parallel::map(budget, "multiplying", length, directly, coefficient)
            .map(Univariate::new);
    }
    by_remainders(a, b, bits, by_primes, budget)
}

fn by_remainders(
    a: &[BigInt],
    b: &[BigInt],
    bits: usize,
    work: f64,
    budget: &Budget,
) -> Result<Univariate> {
    let kernel = Kernel::fastest();
    let fields = Field::covering(bits + 1)?;
    let groups: Vec<_> = fields.chunks(kernel.width()).collect();
    let residues = parallel::map(budget, "multiplying", groups.len(), work, |group| {
        let fields = groups[group];
        let primes: Vec<_> = fields.iter().map(|field| field.prime()).collect();
        let [of_a, of_b] = [a, b].map(|p| {
            let numbers =
                p.iter().map(|c| (c.sign() == Sign::Minus, c.magnitude().iter_u32_digits()));
            kernel.run(Residues { primes: &primes, numbers })
        });
        let products = primes.iter().zip(of_a).zip(of_b);
        products
            .map(|((&prime, a), b)| kernel.run(Convolution { prime, a: &a, b: &b }))
            .collect::<Vec<_>>()
    })?;
    let residues: Vec<_> = residues.into_iter().flatten().collect();
    remainder::integers(&fields, &residues, budget).map(Univariate::new)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_product_is_caught() {
        let (a, b) = (Univariate::from_iter([1, 1]), Univariate::from_iter([1, -1]));
        let confirms = |product: [i32; 4]| {
            confirm_product(&product.into_iter().collect(), [(&a, 1), (&b, 2)]).is_ok()
        };
        assert!(confirms([1, -1, -1, 1]) && !confirms([1, -1, 1, -1]));
    }

    #[test]
    fn remainders_give_the_schoolbook_product() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (short, long, words) in [(1, 1, 1), (3, 50, 2), (150, 300, 1), (40, 41, 70)] {
            let [a, b]: [Univariate; 2] = [short, long].map(|n| {
                (0..n)
                    .map(|_| (0..words).map(|_| BigInt::from(rng.i64(..))).product::<BigInt>())
                    .collect()
            });
            let found = by_remainders(
                a.coefficients(),
                b.coefficients(),
                128 * words + 20,
                0.0,
                &Budget::default(),
            );
            assert_eq!(found.unwrap(), &a * &b);
            assert_eq!(
                product(vec![b.clone(), a.clone(), a.clone()], &Budget::default()).unwrap(),
                &(&a * &a) * &b
            );
        }
    }
}
