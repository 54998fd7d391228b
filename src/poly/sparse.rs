//! The sparse polynomial and what can be read from it.

use std::collections::BTreeSet;
use std::fmt;

use indexmap::IndexMap;
use indexmap::map::Entry;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Monomial, Variable};

/// A Laurent polynomial in any number of variables, with integer coefficients of any size.
///
/// Equality ignores the order in which terms were added. Display and serialisation use the
/// canonical order of [`Monomial`], and write coefficients as decimal strings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial {
    pub(super) terms: IndexMap<Monomial, BigInt, FxBuildHasher>,
}

impl Polynomial {
    /// The polynomial with no terms.
    pub fn zero() -> Self {
        Self::default()
    }

    /// The same, with room for this many.
    pub(crate) fn with_capacity(terms: usize) -> Self {
        Self { terms: IndexMap::with_capacity_and_hasher(terms, FxBuildHasher) }
    }

    /// A constant.
    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::from_iter([(Monomial::default(), value.into())])
    }

    /// One variable.
    pub fn variable(variable: Variable) -> Self {
        Self::from_iter([(Monomial::new([(variable, 1)]), BigInt::one())])
    }

    /// Adds one term, in constant expected time.
    pub fn add_term(&mut self, monomial: Monomial, coefficient: BigInt) {
        match self.terms.entry(monomial) {
            Entry::Occupied(mut term) => {
                *term.get_mut() += coefficient;
                if term.get().is_zero() {
                    term.swap_remove();
                }
            }
            Entry::Vacant(place) if !coefficient.is_zero() => {
                place.insert(coefficient);
            }
            Entry::Vacant(_) => {}
        }
    }

    /// The number of terms.
    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// Whether there are no terms.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The terms, in no promised order.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &BigInt)> {
        self.terms.iter()
    }

    /// The terms in the canonical order of [`Monomial`].
    pub fn sorted_terms(&self) -> Vec<(&Monomial, &BigInt)> {
        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_unstable_by(|a, b| a.0.cmp(b.0));
        terms
    }

    /// The coefficient of a monomial, which may be zero.
    pub fn coefficient(&self, monomial: &Monomial) -> BigInt {
        self.terms.get(monomial).cloned().unwrap_or_default()
    }

    /// The largest degree of a term; `None` for zero.
    pub fn degree(&self) -> Option<i64> {
        self.terms.keys().map(Monomial::degree).max()
    }

    /// The terms of one degree.
    #[must_use]
    pub fn homogeneous_part(&self, degree: i64) -> Self {
        let kept = self.terms().filter(|(monomial, _)| monomial.degree() == degree);
        kept.map(|(monomial, coefficient)| (monomial.clone(), coefficient.clone())).collect()
    }

    /// The variables that occur, in order.
    pub fn variables(&self) -> Vec<Variable> {
        let mut variables = BTreeSet::new();
        variables.extend(self.terms.keys().flat_map(Monomial::powers).map(|power| power.0));
        variables.into_iter().collect()
    }

    /// The bytes that a polynomial takes with this many terms and this many powers in all.
    pub(crate) fn bytes_for(terms: usize, powers: usize) -> usize {
        112 * terms + 16 * powers
    }

    pub(crate) fn bytes(&self) -> usize {
        Self::bytes_for(
            self.term_count(),
            self.terms.keys().map(|monomial| monomial.powers().len()).sum(),
        )
    }
}

impl FromIterator<(Monomial, BigInt)> for Polynomial {
    fn from_iter<I: IntoIterator<Item = (Monomial, BigInt)>>(terms: I) -> Self {
        let terms = terms.into_iter();
        let mut sum = Self::with_capacity(terms.size_hint().0);
        terms.for_each(|(monomial, coefficient)| sum.add_term(monomial, coefficient));
        sum
    }
}

/// Writes one term of a sum, with its sign. An empty `factors` stands for 1.
pub(super) fn write_term(
    f: &mut fmt::Formatter<'_>,
    is_first: bool,
    coefficient: &BigInt,
    factors: Option<impl fmt::Display>,
) -> fmt::Result {
    f.write_str(match (is_first, coefficient.is_negative()) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    })?;
    match (coefficient.magnitude(), factors) {
        (size, None) => write!(f, "{size}"),
        (size, Some(factors)) if size.is_one() => write!(f, "{factors}"),
        (size, Some(factors)) => write!(f, "{size}*{factors}"),
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        self.sorted_terms().into_iter().enumerate().try_for_each(
            |(index, (monomial, coefficient))| {
                write_term(
                    f,
                    index == 0,
                    coefficient,
                    (!monomial.powers().is_empty()).then_some(monomial),
                )
            },
        )
    }
}

#[derive(Serialize, Deserialize)]
struct StoredTerm<M> {
    coefficient: String,
    monomial: M,
}

impl Serialize for Polynomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let terms = self.sorted_terms().into_iter();
        serializer.collect_seq(
            terms.map(|(monomial, value)| StoredTerm { coefficient: value.to_string(), monomial }),
        )
    }
}

impl<'de> Deserialize<'de> for Polynomial {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let terms = Vec::<StoredTerm<Monomial>>::deserialize(deserializer)?.into_iter();
        terms
            .map(|term| {
                Ok((term.monomial, term.coefficient.parse().map_err(serde::de::Error::custom)?))
            })
            .collect()
    }
}
