//! The number of plane partitions in a box, by MacMahon's formula.

use num_bigint::BigUint;
use num_traits::One;

use crate::{Budget, Result, limits};

/// Such a number has five million digits, and takes seconds to write.
const MAX_BITS: usize = 1 << 24;

/// With H(n) = 0! 1! ⋯ (n − 1)!, it is H(a) H(b) H(c) H(a + b + c) over H(a + b) H(b + c) H(a + c).
pub(super) fn plane_partitions([a, b, c]: [usize; 3], budget: &Budget) -> Result<BigUint> {
    let exponents = prime_exponents([a, b, c, a + b + c], [a + b, b + c, a + c]);
    let bits: f64 = exponents.iter().map(|&(p, power)| power as f64 * (p as f64).log2()).sum();
    limits::check("the number of bits in the Cohen-Macaulay type", bits as usize, MAX_BITS)?;
    budget.fit("the Cohen-Macaulay type", 2.0 * bits)?;
    let mut product = BigUint::one();
    for bit in (0..u64::BITS).rev() {
        let mut primes = BigUint::one();
        for &(prime, _) in exponents.iter().filter(|each| each.1 >> bit & 1 == 1) {
            budget.poll()?;
            primes *= prime;
        }
        product = &product * &product * primes;
    }
    Ok(product)
}

/// Each prime with its exponent in the product of the H(n) `above` over that of those `below`.
fn prime_exponents(above: [usize; 4], below: [usize; 3]) -> Vec<(usize, u64)> {
    let end = above.into_iter().max().unwrap_or(0);
    let mut is_composite = vec![false; end];
    let mut exponents = Vec::new();
    for prime in 2..end {
        if is_composite[prime] {
            continue;
        }
        (2 * prime..end).step_by(prime).for_each(|multiple| is_composite[multiple] = true);
        // H(n) has the factor k in n − k of its factorials.
        let in_one = |&n: &usize| {
            let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
            let multiples = powers.take_while(|&q| q < n).flat_map(|q| (q..n).step_by(q));
            multiples.map(|k| (n - k) as u64).sum::<u64>()
        };
        let exponent =
            above.iter().map(in_one).sum::<u64>() - below.iter().map(in_one).sum::<u64>();
        exponents.push((prime, exponent));
    }
    exponents
}
