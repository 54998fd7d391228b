//! Variables and their products.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Mul;

use serde::{Deserialize, Serialize};

pub(super) const OVERFLOW: &str = "an exponent passes the limit of 2147483647";

/// A variable. Variables are ordered as they are listed here, and then by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Variable {
    /// β, of the β-Grothendieck polynomials.
    Beta,
    /// t_(i,j), of an unspecialized Grothendieck polynomial.
    T(u32, u32),
    /// z_(i,j), an entry of a matrix.
    Z(u32, u32),
    /// x_i.
    X(u32),
    /// y_j.
    Y(u32),
    /// T_i, a weight of the multigrading.
    Weight(u32),
    /// t_j, for the letter at the place j of a word.
    Letter(u32),
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut name = String::new();
        self.push_name(&mut name);
        f.write_str(&name)
    }
}

impl Variable {
    /// Long polynomials spend their time here, so this avoids the formatting machinery.
    fn push_name(self, text: &mut String) {
        let (stem, first, second) = match self {
            Self::Beta => return text.push_str("beta"),
            Self::T(i, j) => ("t_(", i, Some(j)),
            Self::Z(i, j) => ("z_(", i, Some(j)),
            Self::X(i) => ("x_", i, None),
            Self::Y(j) => ("y_", j, None),
            Self::Letter(j) => ("t_", j, None),
            Self::Weight(i) => ("T_", i, None),
        };
        text.extend([stem, itoa::Buffer::new().format(first)]);
        if let Some(second) = second {
            text.extend([",", itoa::Buffer::new().format(second), ")"]);
        }
    }
}

/// A product of powers of variables. Exponents may be negative, as in a multigraded
/// K-polynomial. They are `i32`, and as with integers the operators panic rather than wrap;
/// [`Polynomial::checked_mul`](super::Polynomial::checked_mul) returns an error instead.
///
/// The order is the canonical one: by ascending degree, and then the higher power of the earliest
/// variable first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Monomial(Box<[(Variable, i32)]>);

impl Monomial {
    /// The product of these powers, given in any order.
    pub fn new(powers: impl IntoIterator<Item = (Variable, i32)>) -> Self {
        Self::checked(powers.into_iter().collect()).expect(OVERFLOW)
    }

    pub(super) fn checked(mut powers: Vec<(Variable, i32)>) -> Option<Self> {
        powers.sort_by_key(|power| power.0);
        let mut overflow = false;
        powers.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                let (sum, wrapped) = kept.1.overflowing_add(later.1);
                (kept.1, overflow) = (sum, overflow || wrapped);
            }
            same
        });
        powers.retain(|power| power.1 != 0);
        (!overflow).then(|| Self(powers.into()))
    }

    /// The variables with their non-zero exponents, in order.
    pub fn powers(&self) -> &[(Variable, i32)] {
        &self.0
    }

    /// The exponent of one variable.
    pub fn exponent(&self, variable: Variable) -> i32 {
        self.0.iter().find(|power| power.0 == variable).map_or(0, |power| power.1)
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> i64 {
        self.0.iter().map(|power| i64::from(power.1)).sum()
    }
}

impl Mul for &Monomial {
    type Output = Monomial;

    fn mul(self, other: Self) -> Monomial {
        Monomial::new(self.0.iter().chain(&other.0).copied())
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree().cmp(&other.degree()).then_with(|| {
            let shared = self.0.iter().zip(&other.0).take_while(|(a, b)| a == b).count();
            let next = [&self.0, &other.0].into_iter().filter_map(|powers| powers.get(shared));
            match next.map(|power| power.0).min() {
                Some(variable) => other.exponent(variable).cmp(&self.exponent(variable)),
                None => Ordering::Equal,
            }
        })
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<'de> Deserialize<'de> for Monomial {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::checked(Vec::deserialize(deserializer)?)
            .ok_or_else(|| serde::de::Error::custom(OVERFLOW))
    }
}

impl fmt::Display for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("1");
        }
        let mut text = String::with_capacity(12 * self.0.len());
        for &(variable, exponent) in &self.0 {
            text.push('*');
            variable.push_name(&mut text);
            match exponent {
                1 => {}
                2.. => text.extend(["^", itoa::Buffer::new().format(exponent)]),
                _ => text.extend(["^(", itoa::Buffer::new().format(exponent), ")"]),
            }
        }
        f.write_str(&text[1..])
    }
}
