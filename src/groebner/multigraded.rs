//! One degree of the multigraded K-polynomial of a monomial ideal.
//!
//! The pivot recursion ends in ideals whose generators share no variable. The K-polynomial of each is a
//! product of binomials, of which only the terms of that degree are made.

use std::iter::Sum;
use std::ops::{Add, Sub};

use rustc_hash::FxHashMap;

use super::lead_ideal::Ring;
use super::packed::{Order, with_enough_words};
use super::{Halt, Meter, Metered, Monomial, Packing};
use crate::{Budget, Result};

/// A term in a hash table that has just doubled, beside the old table.
const TERM_BYTES: usize = 120;

/// A vector of integers, by its image under a homomorphism to the integers modulo 2⁶⁴. Two vectors
/// with one image only make the grading coarser, and it stays a grading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Multidegree(u64);

impl Multidegree {
    /// The unit vector with this index. Its image is the output of the generator SplitMix64.
    pub(crate) fn unit(index: usize) -> Self {
        let mix = |x: u64, shift: u32, factor: u64| (x ^ x >> shift).wrapping_mul(factor);
        let state = (index as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mixed = mix(mix(state, 30, 0xbf58_476d_1ce4_e5b9), 27, 0x94d0_49bb_1331_11eb);
        Self(mixed ^ mixed >> 31)
    }
}

impl Add for Multidegree {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Multidegree {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}

impl Sum for Multidegree {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), Add::add)
    }
}

/// All that a monomial is graded by.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Grade {
    degree: usize,
    weight: usize,
    multidegree: Multidegree,
}

impl Add for Grade {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            degree: self.degree + other.degree,
            weight: self.weight + other.weight,
            multidegree: self.multidegree + other.multidegree,
        }
    }
}

/// T^`shift` times the K-polynomial of the generators, times 1 − T^f for each factor f.
struct Summand<const W: usize> {
    shift: Grade,
    generators: Vec<Monomial<W>>,
    factors: Vec<Grade>,
}

/// For each weight, the sum of the positive coefficients and that of the negative ones, without its
/// sign.
pub(crate) type SignedSums = FxHashMap<usize, [usize; 2]>;

/// Those sums in one degree, for the ideal of `leads` without the variables that are in it. Each
/// variable has a weight and a multidegree. `None` if that takes over `most_steps`.
pub(crate) fn signed_sums(
    leads: &[Vec<usize>],
    (weights, multidegrees): (&[usize], &[Multidegree]),
    degree: usize,
    most_steps: u64,
    budget: &Budget,
) -> Result<Option<SignedSums>> {
    let meter = &mut Meter::new(budget, most_steps);
    let variables = weights.len();
    let found = with_enough_words!(variables, W => Packing::<W>::new(variables, Order::Lex).and_then(|packing| {
        let ring = Ring { packing: &packing, weights };
        let mut generators = ring.minimal(leads, meter)?;
        generators.retain(|&generator| !packing.is_variable(generator));
        terms(&ring, multidegrees, generators, degree, meter)
    }));
    let terms = match found {
        Err(Halt::Exhausted) => return Ok(None),
        found => found.map_err(Halt::into_error)?,
    };
    let mut sums = SignedSums::default();
    for (grade, coefficient) in terms {
        let sum = &mut sums.entry(grade.weight).or_default()[usize::from(coefficient < 0)];
        *sum += coefficient.unsigned_abs();
    }
    Ok(Some(sums))
}

/// By the pivot x: K(I) = K(I + x) + T^x K(I : x).
fn terms<const W: usize>(
    ring: &Ring<W>,
    multidegrees: &[Multidegree],
    generators: Vec<Monomial<W>>,
    degree: usize,
    meter: &mut Meter,
) -> Metered<FxHashMap<Grade, isize>> {
    let grade = |monomial| {
        let [weight, degree] = ring.grades(monomial);
        let mut multidegree = Multidegree::default();
        ring.packing.for_each_power(monomial, |variable, exponent| {
            multidegree = multidegree + std::iter::repeat_n(multidegrees[variable], exponent).sum();
        });
        Grade { degree, weight, multidegree }
    };
    let mut terms = FxHashMap::default();
    let mut pending = vec![Summand { shift: Grade::default(), generators, factors: Vec::new() }];
    while let Some(Summand { shift, mut generators, mut factors }) = pending.pop() {
        meter.spend(1 + generators.len() + factors.len())?;
        generators.retain(|&generator| shift.degree + ring.grades(generator)[1] <= degree);
        factors.extend(ring.take_alone(&mut generators).map(grade));
        if generators.is_empty() {
            add_product(&mut terms, shift, &factors, degree, meter)?;
            continue;
        }
        let x = ring.most_frequent(&generators);
        let colon = ring.colon(&generators, x, meter)?.iter().map(|each| each.quotient).collect();
        let of_colon =
            Summand { shift: shift + grade(x), generators: colon, factors: factors.clone() };
        generators.retain(|&generator| !ring.packing.divides(x, generator));
        factors.push(grade(x));
        pending.extend([Summand { shift, generators, factors }, of_colon]);
    }
    Ok(terms)
}

/// Adds the terms of one degree in T^`shift` times each 1 − T^f.
fn add_product(
    terms: &mut FxHashMap<Grade, isize>,
    shift: Grade,
    factors: &[Grade],
    degree: usize,
    meter: &mut Meter,
) -> Metered<()> {
    let all: usize = factors.iter().map(|factor| factor.degree).sum();
    // A term so far with its sign, and the factors that are left with the sum of their degrees.
    let mut pending = vec![(shift, 1, factors, all)];
    while let Some((grade, sign, left, reach)) = pending.pop() {
        meter.spend(1)?;
        if grade.degree == degree {
            *terms.entry(grade).or_default() += sign;
            meter.budget.fit_so_far("the multigraded K-polynomial", TERM_BYTES * terms.len())?;
        } else if let [next, left @ ..] = left
            && (grade.degree..=grade.degree + reach).contains(&degree)
        {
            let reach = reach - next.degree;
            pending.extend([(grade, sign, left, reach), (grade + *next, -sign, left, reach)]);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The edges of a path xy, yz, zw and of uv have 1 − xy − yz − zw + xyz + yzw, times 1 − uv.
    #[test]
    fn terms_cancel_only_within_one_multidegree() {
        let leads = [vec![0, 1], vec![1, 2], vec![2, 3], vec![4, 5], vec![6], vec![0, 6]];
        let fine: Vec<_> = (0..7).map(Multidegree::unit).collect();
        let sums = |degree, most| {
            signed_sums(&leads, (&[0; 7], &fine), degree, most, &Budget::default()).unwrap()
        };
        let found = [1, 2, 3, 4, 5].map(|degree| sums(degree, 1000).unwrap().get(&0).copied());
        let expected = [[0, 0], [0, 4], [2, 0], [3, 0], [0, 2]];
        assert_eq!(found.map(Option::unwrap_or_default), expected);
        assert_eq!(sums(4, 0), None);
    }
}
