//! Integers that take one word until they outgrow it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::modular::PrimeField;

/// `Big` holds only values that `Small` cannot, so equal integers are equal as values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Int {
    Small(i64),
    Big(Box<BigInt>),
}

/// Whether it is −1 and not 1.
impl From<bool> for Int {
    fn from(is_negative: bool) -> Self {
        Self::Small(if is_negative { -1 } else { 1 })
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        Self::of(value)
    }
}

impl Int {
    pub(super) const ZERO: Self = Self::Small(0);
    pub(super) const ONE: Self = Self::Small(1);

    pub(super) fn big(&self) -> BigInt {
        match self {
            Self::Small(value) => BigInt::from(*value),
            Self::Big(value) => BigInt::clone(value),
        }
    }

    /// `small` if both are small and it does not overflow, and otherwise `big`.
    #[inline]
    fn combine(
        &self,
        other: &Self,
        small: impl Fn(i64, i64) -> Option<i64>,
        big: fn(BigInt, BigInt) -> BigInt,
    ) -> Self {
        if let (Self::Small(a), Self::Small(b)) = (self, other)
            && let Some(value) = small(*a, *b)
        {
            return Self::Small(value);
        }
        self.combine_as_big(other, big)
    }

    #[cold]
    fn combine_as_big(&self, other: &Self, big: fn(BigInt, BigInt) -> BigInt) -> Self {
        Self::of(big(self.big(), other.big()))
    }

    pub(super) fn of(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Self::Big(Box::new(value)), Self::Small)
    }

    #[inline]
    pub(super) fn plus(&self, other: &Self) -> Self {
        self.combine(other, i64::checked_add, |a, b| a + b)
    }

    #[inline]
    pub(super) fn times(&self, other: &Self) -> Self {
        self.combine(other, i64::checked_mul, |a, b| a * b)
    }

    pub(super) fn negated(&self) -> Self {
        self.times(&Self::from(true))
    }

    /// The quotient by a divisor.
    pub(super) fn over(&self, divisor: &Self) -> Self {
        self.combine(divisor, i64::checked_div, |a, b| a / b)
    }

    /// The greatest common divisor, with the sign of `self`.
    pub(super) fn gcd(&self, other: &Self) -> Self {
        let small = |a: i64, b: i64| a.unsigned_abs().gcd(&b.unsigned_abs()).try_into().ok();
        let gcd = self.combine(other, small, |a, b| a.gcd(&b));
        let is_negative = match self {
            Self::Small(value) => *value < 0,
            Self::Big(value) => **value < BigInt::ZERO,
        };
        if is_negative { gcd.negated() } else { gcd }
    }

    pub(super) fn residue(&self, field: PrimeField) -> u32 {
        match self {
            Self::Small(value) => value.rem_euclid(field.prime().into()) as u32,
            Self::Big(value) => field.residue(value),
        }
    }

    /// The memory that it holds beyond its own size.
    pub(super) fn heap_bytes(&self) -> usize {
        match self {
            Self::Small(_) => 0,
            Self::Big(value) => 64 + value.bits() as usize / 8,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_grows_into_a_big_integer_and_back() {
        let least = Int::Small(i64::MIN);
        let three = Int::Small(3);
        let big = least.times(&three).plus(&three);
        assert_eq!(big.big(), BigInt::from(i128::from(i64::MIN) * 3 + 3));
        assert_eq!(big.over(&three), Int::Small(i64::MIN + 1));
        assert_eq!(big.gcd(&Int::Small(6)), Int::Small(-3));
        assert_eq!(least.negated().big(), BigInt::from(1u64 << 63));
        assert_eq!(least.gcd(&Int::ZERO), least);
        assert_eq!(big.residue(PrimeField::new(5)), 4);
    }
}
