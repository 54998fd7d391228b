//! Ring operations and substitution on sparse polynomials.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use num_bigint::BigInt;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::monomial::OVERFLOW;
use super::{Monomial, Polynomial, Variable};
use crate::{Error, ErrorKind, Result};

impl Polynomial {
    /// The product.
    ///
    /// # Errors
    /// If an exponent leaves `i32`, where `*` would panic.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let pairs = self.terms().flat_map(|a| other.terms().map(move |b| (a, b)));
        pairs
            .map(|((m, c), (n, d))| {
                Ok((
                    Monomial::checked([m.powers(), n.powers()].concat()).ok_or_else(overflow)?,
                    c * d,
                ))
            })
            .collect()
    }

    /// This polynomial to a power, by repeated squaring.
    ///
    /// # Errors
    /// If an exponent leaves `i32`.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        let mut power = Self::constant(1);
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = power.checked_mul(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.checked_mul(self)?;
            }
        }
        Ok(power)
    }

    /// Replaces, all at once, each variable for which `image` gives a polynomial.
    ///
    /// # Errors
    /// If a variable with a negative exponent is replaced by anything but ± a monomial, or an
    /// exponent leaves `i32`.
    pub fn substitute(&self, mut image: impl FnMut(Variable) -> Option<Self>) -> Result<Self> {
        let images: FxHashMap<_, _> = self.variables().into_iter().map(|v| (v, image(v))).collect();
        let mut sum = Self::zero();
        for (monomial, coefficient) in self.terms() {
            let kept = monomial.powers().iter().copied().filter(|power| images[&power.0].is_none());
            let mut product = Self::from_iter([(Monomial::new(kept), coefficient.clone())]);
            for &(variable, exponent) in monomial.powers() {
                let Some(image) = &images[&variable] else { continue };
                let base = if exponent > 0 { image } else { &image.reciprocal(variable)? };
                product = product.checked_mul(&base.pow(exponent.unsigned_abs())?)?;
            }
            sum += product;
        }
        Ok(sum)
    }

    fn reciprocal(&self, image_of: Variable) -> Result<Self> {
        let is_unit =
            |term: &(&Monomial, &BigInt)| self.term_count() == 1 && term.1.magnitude().is_one();
        let Some((monomial, sign)) = self.terms.first().filter(is_unit) else {
            let cause = format!("{image_of} has a negative exponent, and its image has no inverse");
            return Err(Error::new(ErrorKind::Undefined, cause));
        };
        let powers = monomial.powers().iter().map(|power| Some((power.0, power.1.checked_neg()?)));
        let inverse =
            powers.collect::<Option<_>>().and_then(Monomial::checked).ok_or_else(overflow)?;
        Ok(Self::from_iter([(inverse, sign.clone())]))
    }
}

fn overflow() -> Error {
    Error::over_limit(ErrorKind::SizeLimit, OVERFLOW, 1u32 << 31, i32::MAX as u64)
}

impl AddAssign for Polynomial {
    fn add_assign(&mut self, mut other: Self) {
        if other.term_count() > self.term_count() {
            std::mem::swap(self, &mut other);
        }
        other
            .terms
            .into_iter()
            .for_each(|(monomial, coefficient)| self.add_term(monomial, coefficient));
    }
}

impl SubAssign for Polynomial {
    fn sub_assign(&mut self, other: Self) {
        *self += -other;
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.terms.values_mut().for_each(|coefficient| *coefficient = -std::mem::take(coefficient));
        self
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        -self.clone()
    }
}

fn sum(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let mut sum = a.clone();
    sum += b.clone();
    sum
}

fn difference(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let mut difference = -b;
    difference += a.clone();
    difference
}

fn product(a: &Polynomial, b: &Polynomial) -> Polynomial {
    a.checked_mul(b).expect(OVERFLOW)
}

/// Implements an operator for values and references alike.
macro_rules! operator {
    ($name:ident, $method:ident, $function:ident) => {
        operator!($name, $method, $function, Polynomial, Polynomial);
        operator!($name, $method, $function, Polynomial, &Polynomial);
        operator!($name, $method, $function, &Polynomial, Polynomial);
        operator!($name, $method, $function, &Polynomial, &Polynomial);
    };
    ($name:ident, $method:ident, $function:ident, $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            type Output = Polynomial;

            fn $method(self, other: $right) -> Polynomial {
                $function(&self, &other)
            }
        }
    };
}

operator!(Add, add, sum);
operator!(Sub, sub, difference);
operator!(Mul, mul, product);

impl Sum for Polynomial {
    fn sum<I: Iterator<Item = Self>>(summands: I) -> Self {
        summands.flat_map(|summand| summand.terms).collect()
    }
}

impl Product for Polynomial {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::constant(1), Mul::mul)
    }
}
