//! Decimal digits of long integers, by multiplication alone.
//!
//! `num-bigint` divides by powers of ten, which takes several times as long from a hundred words
//! to some thousands. Printing a Hilbert polynomial is mostly this conversion.

use std::fmt;
use std::ops::Range;

use num_bigint::{BigInt, Sign};

/// The digits in a limb. A `u128` holds a sum of 34,000 products of two limbs.
const DIGITS: usize = 17;
const BASE: u64 = 10u64.pow(DIGITS as u32);

/// The lengths in words for which this conversion is the faster, by measurement.
const WORDS: Range<usize> = 16..4096;

/// Displays an integer as `BigInt` does without any flags.
pub(crate) struct Decimal<'a>(pub(crate) &'a BigInt);

impl fmt::Display for Decimal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !WORDS.contains(&(self.0.bits() as usize / 64)) {
            return write!(f, "{}", self.0);
        }
        let words = self.0.magnitude().to_u64_digits();
        let powers = powers(words.len());
        let mut text = String::from(if self.0.sign() == Sign::Minus { "-" } else { "" });
        for (index, limb) in limbs(&words, &powers).into_iter().rev().enumerate() {
            let mut buffer = itoa::Buffer::new();
            let digits = buffer.format(limb);
            text.extend(std::iter::repeat_n(
                '0',
                if index == 0 { 0 } else { DIGITS - digits.len() },
            ));
            text.push_str(digits);
        }
        f.write_str(&text)
    }
}

/// The words that are converted without splitting them.
const LEAF: usize = 4;

/// The limbs of 2^(64 n) for n = `LEAF`, 2 `LEAF`, 4 `LEAF`, … below `words`. They are the same for
/// every integer, so they are found once.
fn powers(words: usize) -> Vec<&'static [u64]> {
    use std::sync::OnceLock;
    const LEVELS: usize = (WORDS.end / LEAF).ilog2() as usize;
    static POWERS: [OnceLock<Vec<u64>>; LEVELS] = [const { OnceLock::new() }; LEVELS];
    let mut powers: Vec<&[u64]> = Vec::new();
    while LEAF << powers.len() < words {
        let power = POWERS[powers.len()].get_or_init(|| match powers.last() {
            Some(half) => product_plus(half, half, &[]),
            None => by_division(&[[0; LEAF].as_slice(), &[1]].concat()),
        });
        powers.push(power);
    }
    powers
}

/// The limbs of an integer, from the lowest up and without leading zeros.
fn limbs(words: &[u64], powers: &[&[u64]]) -> Vec<u64> {
    if words.len() <= LEAF {
        return by_division(words);
    }
    let level = ((words.len() - 1) / LEAF).ilog2() as usize;
    let (low, high) = words.split_at(LEAF << level);
    product_plus(&limbs(high, powers), powers[level], &limbs(low, powers))
}

fn by_division(words: &[u64]) -> Vec<u64> {
    let (mut words, mut limbs) = (words.to_vec(), Vec::with_capacity(words.len() + 2));
    loop {
        while words.pop_if(|word| *word == 0).is_some() {}
        if words.is_empty() {
            return limbs;
        }
        let mut rest = 0;
        for word in words.iter_mut().rev() {
            let (quotient, remainder) = split(u128::from(rest) << 64 | u128::from(*word));
            (*word, rest) = (quotient as u64, remainder);
        }
        limbs.push(rest);
    }
}

fn split(value: u128) -> (u128, u64) {
    let quotient = value / u128::from(BASE);
    (quotient, (value - quotient * u128::from(BASE)) as u64)
}

/// a b + c, where c < b.
fn product_plus(a: &[u64], b: &[u64], c: &[u64]) -> Vec<u64> {
    let reversed: Vec<u64> = a.iter().rev().copied().collect();
    let (mut limbs, mut carry) = (Vec::with_capacity(a.len() + b.len()), 0);
    for k in 0..a.len() + b.len() {
        // The pairs a[i] b[k − i], from the greatest i down.
        let pairs = reversed[a.len().saturating_sub(k + 1)..]
            .iter()
            .zip(&b[(k + 1).saturating_sub(a.len()).min(b.len())..]);
        let sum =
            pairs.fold(0u128, |sum, (&x, &y)| sum.wrapping_add(u128::from(x) * u128::from(y)));
        let limb;
        (carry, limb) = split(sum + carry + u128::from(c.get(k).copied().unwrap_or(0)));
        limbs.push(limb);
    }
    while limbs.pop_if(|limb| *limb == 0).is_some() {}
    limbs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_digits_are_those_of_num_bigint() {
        let mut rng = fastrand::Rng::with_seed(7);
        for words in [0, 1, 15, 16, 17, 31, 32, 33, 100, 257, 4095, 4096] {
            let random = (0..words).fold(BigInt::from(1), |x, _| (x << 64) + rng.u64(..));
            let (binary, decimal) =
                (BigInt::from(1) << (64 * words), BigInt::from(10).pow(19 * words));
            for x in [-&random, random, &binary - 1, binary, &decimal - 1, decimal] {
                assert_eq!(Decimal(&x).to_string(), x.to_string());
            }
        }
    }
}
