//! Monomials packed into a few words.
//!
//! Each variable has a field of equal width, the first variable highest, so comparing words is the
//! lexicographic order. The top bit of a field is a guard: it is clear in every monomial, and shows
//! a borrow or an overflow. Above all fields stands minus the degree, if the order is local.

use std::array::from_fn;

use super::{Halt, Metered};

/// The bits for the degree. A degree is at most a weight, and weights are kept below this range.
const DEGREE_BITS: usize = 12;
pub(super) const MAX_WEIGHT: usize = (1 << DEGREE_BITS) - 1;

/// A guard and two bits: exponents up to 3, which is nearly always enough for minors.
const NARROWEST: usize = 3;

/// Room for any exponent up to `MAX_WEIGHT`.
const WIDEST: usize = DEGREE_BITS + 1;

/// Which term of a polynomial leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    Lex,
    /// The lowest degree, and then as in `Lex`.
    Local,
}

/// Of two monomials other than 1, the greater leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Monomial<const W: usize>([u64; W]);

impl<const W: usize> Monomial<W> {
    pub(crate) const ONE: Self = Self([0; W]);

    #[inline]
    fn zip(self, other: Self, f: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|k| f(self.0[k], other.0[k])))
    }

    /// The product, where no exponent can overflow, as with monomials that share no variable.
    #[inline]
    pub(crate) fn times(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_add)
    }

    /// The quotient by a divisor.
    #[inline]
    pub(super) fn over(self, divisor: Self) -> Self {
        self.zip(divisor, u64::wrapping_sub)
    }

    /// The bits of both. On [supports](Packing::support), this is the intersection.
    #[inline]
    pub(super) fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    #[inline]
    pub(super) fn or(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    #[inline]
    pub(super) fn meets(self, other: Self) -> bool {
        self.and(other).0.iter().fold(0, |any, word| any | word) != 0
    }
}

/// Where the variables lie in `W` words.
pub(crate) struct Packing<const W: usize> {
    bits: usize,
    variables: Vec<Monomial<W>>,
    /// The variable that each bit belongs to.
    owners: [[u16; 64]; W],
    /// The highest and the lowest bit of every field.
    guards: Monomial<W>,
    units: Monomial<W>,
}

impl<const W: usize> Packing<W> {
    fn capacity(bits: usize) -> usize {
        (64 - DEGREE_BITS) / bits + (W - 1) * (64 / bits)
    }

    pub(super) fn most_variables() -> usize {
        Self::capacity(NARROWEST)
    }

    /// The widest fields for so many variables. It overflows if even the narrowest do not fit.
    pub(super) fn new(count: usize, order: Order) -> Metered<Self> {
        let bits = (NARROWEST..=WIDEST).rfind(|&bits| Self::capacity(bits) >= count);
        let bits = bits.ok_or(Halt::Overflow)?;
        let variables = Vec::with_capacity(count);
        let one = Monomial::ONE;
        let mut packing = Self { bits, variables, owners: [[0; 64]; W], guards: one, units: one };
        let mut word = 0;
        let mut shift = 64 - DEGREE_BITS;
        for index in 0..count {
            if shift < bits {
                (word, shift) = (word + 1, 64);
            }
            shift -= bits;
            let mut variable = one;
            variable.0[word] = 1 << shift;
            if order == Order::Local {
                variable.0[0] |= u64::MAX << (64 - DEGREE_BITS);
            }
            packing.variables.push(variable);
            packing.owners[word][shift..shift + bits].fill(index as u16);
            packing.units.0[word] |= 1 << shift;
            packing.guards.0[word] |= 1 << (shift + bits - 1);
        }
        Ok(packing)
    }

    pub(crate) fn variable(&self, index: usize) -> Monomial<W> {
        self.variables[index]
    }

    #[inline]
    pub(super) fn product(&self, a: Monomial<W>, b: Monomial<W>) -> Metered<Monomial<W>> {
        let product = a.times(b);
        if product.meets(self.guards) { Err(Halt::Overflow) } else { Ok(product) }
    }

    /// The product of these variables.
    pub(crate) fn of_factors(&self, factors: &[usize]) -> Metered<Monomial<W>> {
        factors
            .iter()
            .try_fold(Monomial::ONE, |product, &x| self.product(product, self.variable(x)))
    }

    #[inline]
    pub(super) fn divides(&self, divisor: Monomial<W>, multiple: Monomial<W>) -> bool {
        !multiple.or(self.guards).over(divisor).zip(self.guards, |a, _| !a).meets(self.guards)
    }

    /// a / gcd(a, b). It is **bare**: it has its exponents, but not the degree that the order needs.
    #[inline]
    pub(super) fn colon(&self, a: Monomial<W>, b: Monomial<W>) -> Monomial<W> {
        a.or(self.guards).over(b).zip(self.guards, |difference, guards| {
            let not_negative = difference & guards;
            difference & not_negative.wrapping_sub(not_negative >> (self.bits - 1))
        })
    }

    /// The bare product of the variables that occur.
    #[inline]
    pub(super) fn support(&self, a: Monomial<W>) -> Monomial<W> {
        a.or(self.guards)
            .over(self.units)
            .zip(self.guards, |a, guards| (a & guards) >> (self.bits - 1))
    }

    /// Whether a bare monomial is one variable.
    #[inline]
    pub(super) fn is_variable(&self, a: Monomial<W>) -> bool {
        let (any, count) =
            a.0.iter()
                .fold((0, 0), |(any, count), &word| (any | word, count + u8::from(word != 0)));
        count == 1 && any & any.wrapping_sub(1) == 0 && a.meets(self.units)
    }

    /// Calls `visit` with each variable that occurs, and its exponent.
    #[inline]
    pub(super) fn for_each_power(&self, a: Monomial<W>, mut visit: impl FnMut(usize, usize)) {
        for ((mut present, word), owners) in
            self.support(a).0.into_iter().zip(a.0).zip(&self.owners)
        {
            while present != 0 {
                let shift = present.trailing_zeros() as usize;
                visit(owners[shift].into(), (word >> shift) as usize & ((1 << self.bits) - 1));
                present &= present - 1;
            }
        }
    }

    /// The weight of a monomial, and its degree.
    pub(super) fn grades(&self, a: Monomial<W>, weights: &[usize]) -> [usize; 2] {
        let mut grades = [0, 0];
        self.for_each_power(a, |variable, exponent| {
            grades = [grades[0] + exponent * weights[variable], grades[1] + exponent];
        });
        grades
    }

    /// A bare monomial with its degree, ready to be compared.
    pub(super) fn ordered(&self, bare: Monomial<W>) -> Monomial<W> {
        let mut product = Monomial::ONE;
        self.for_each_power(bare, |variable, exponent| {
            (0..exponent).for_each(|_| product = product.times(self.variables[variable]));
        });
        product
    }
}

/// Runs `$work`, in which `$words` is a constant, with more words each time that it overflows.
macro_rules! with_enough_words {
    ($variables:expr, $words:ident => $work:expr) => {{
        let mut outcome = Err(Halt::Overflow);
        with_enough_words!(@each outcome, $words, $work, 2 4 8 32);
        outcome.map_err(|halt| match halt {
            Halt::Overflow => Halt::Failed($crate::groebner::packed::too_large($variables)),
            other => other,
        })
    }};
    (@each $outcome:ident, $words:ident, $work:expr, $($count:literal)*) => {$(
        if matches!($outcome, Err(Halt::Overflow)) {
            const $words: usize = $count;
            $outcome = $work;
        }
    )*};
}
pub(super) use with_enough_words;

/// The refusal of monomials that do not fit in the most words.
pub(super) fn too_large(variables: usize) -> crate::Error {
    let most = Packing::<32>::most_variables();
    if variables > most {
        return crate::limits::exceeded(
            "the number of variables in a standard basis",
            variables,
            most,
        );
    }
    let bits = Packing::<32>::new(variables, Order::Lex).map_or(NARROWEST, |packing| packing.bits);
    let largest = (1 << (bits - 1)) - 1;
    crate::limits::exceeded("an exponent in the standard basis", largest + 1, largest)
}
