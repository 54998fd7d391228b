//! A growing monomial ideal with its K-polynomials, for the weights and for the degree.
//!
//! A new generator m changes them by one colon ideal: K(I + m) = K(I) − q^m K(I : m). That one's
//! come from the pivot recursion (A. M. Bigatti, *Computation of Hilbert–Poincaré series*, J. Pure
//! Appl. Algebra 119, 1997).

use super::packed::{Order, with_enough_words};
use super::{Halt, Meter, Metered, Monomial, Numerator, Packing};
use crate::poly::Univariate;
use crate::{Budget, Result};

/// A K-polynomial for the weights, and one for the degree.
pub(super) type Numerators = [Numerator; 2];

/// What every step needs to know of the variables.
pub(super) struct Ring<'a, const W: usize> {
    pub(super) packing: &'a Packing<W>,
    pub(super) weights: &'a [usize],
}

/// A minimal generator of I : m.
pub(super) struct Colon<const W: usize> {
    pub(super) quotient: Monomial<W>,
    /// The generator of I that it comes from.
    pub(super) origin: usize,
}

/// An ideal I that waits for the K-polynomials of I : x, and then for those of I + x.
struct Pivoted<const W: usize> {
    /// The grades of the generators that are factors, and those of x.
    factors: Vec<[usize; 2]>,
    pivot: [usize; 2],
    with_pivot: Vec<Monomial<W>>,
    of_colon: Option<Numerators>,
}

/// The h-polynomial of the quotient by these products of variables.
pub(crate) fn series_of_leads(
    leads: &[Vec<usize>],
    variables: usize,
    budget: &Budget,
) -> Result<Univariate> {
    let meter = &mut Meter::unbounded(budget);
    let weights = &vec![1; variables];
    let found = with_enough_words!(variables, W => Packing::<W>::new(variables, Order::Lex).and_then(|packing| {
        let ring = Ring { packing: &packing, weights };
        ring.numerators(ring.minimal(leads, meter)?, meter)
    }));
    Ok(found.map_err(Halt::into_error)?[1].reduced().0)
}

fn times_factors(numerators: Numerators, factors: Vec<[usize; 2]>) -> Numerators {
    factors.into_iter().fold(numerators, |[weighted, graded], [weight, degree]| {
        [weighted.times_binomial(weight), graded.times_binomial(degree)]
    })
}

impl<const W: usize> Ring<'_, W> {
    pub(super) fn grades(&self, a: Monomial<W>) -> [usize; 2] {
        self.packing.grades(a, self.weights)
    }

    /// The minimal generators of the ideal of these products of variables.
    pub(super) fn minimal(
        &self,
        products: &[Vec<usize>],
        meter: &mut Meter,
    ) -> Metered<Vec<Monomial<W>>> {
        let all = products.iter().map(|factors| self.packing.of_factors(factors));
        let minimal = self.colon(&all.collect::<Metered<Vec<_>>>()?, Monomial::ONE, meter)?;
        Ok(minimal.iter().map(|each| each.quotient).collect())
    }

    /// The minimal generators of (`generators`) : m, which must not hold 1. They are bare.
    pub(super) fn colon(
        &self,
        generators: &[Monomial<W>],
        m: Monomial<W>,
        meter: &mut Meter,
    ) -> Metered<Vec<Colon<W>>> {
        let packing = self.packing;
        // Most minimal generators are variables, and those rule out the others in one test.
        let mut variables = Monomial::ONE;
        let mut minimal = Vec::new();
        for (origin, &generator) in generators.iter().enumerate() {
            let quotient = packing.colon(generator, m);
            if packing.is_variable(quotient) && !quotient.meets(variables) {
                variables = variables.or(quotient);
                minimal.push(Colon { quotient, origin });
            }
        }
        debug_assert!(
            generators.iter().all(|&generator| !packing.divides(generator, m)),
            "the colon ideal holds 1"
        );
        meter.spend(generators.len())?;
        let mut others: Vec<Colon<W>> = Vec::new();
        for (origin, &generator) in generators.iter().enumerate() {
            let quotient = packing.colon(generator, m);
            if !packing.support(quotient).meets(variables)
                && !others.iter().any(|other| packing.divides(other.quotient, quotient))
            {
                meter.spend(others.len())?;
                others.retain(|other| !packing.divides(quotient, other.quotient));
                others.push(Colon { quotient, origin });
            }
        }
        minimal.append(&mut others);
        Ok(minimal)
    }

    /// The K-polynomials of the ideal with these minimal generators, by the pivot x:
    /// K(I) = K(I + x) + q^x K(I : x). There can be a pivot for each variable and each exponent, so
    /// the ideals that wait for others are kept on the heap.
    pub(super) fn numerators(
        &self,
        mut generators: Vec<Monomial<W>>,
        meter: &mut Meter,
    ) -> Metered<Numerators> {
        let mut waiting: Vec<Pivoted<W>> = Vec::new();
        loop {
            let factors: Vec<_> =
                self.take_alone(&mut generators).map(|a| self.grades(a)).collect();
            meter.spend(1 + generators.len() + factors.len())?;
            if !generators.is_empty() {
                let x = self.most_frequent(&generators);
                let colon = self.colon(&generators, x, meter)?;
                generators.retain(|&generator| !self.packing.divides(x, generator));
                generators.push(x);
                let pivot = self.grades(x);
                waiting.push(Pivoted { factors, pivot, with_pivot: generators, of_colon: None });
                generators = colon.iter().map(|each| each.quotient).collect();
                continue;
            }
            let mut found = times_factors([Numerator::one(), Numerator::one()], factors);
            while let Some(ideal) = waiting.pop_if(|ideal| ideal.of_colon.is_some()) {
                let of_colon = ideal.of_colon.iter().flatten();
                for ((sum, part), shift) in found.iter_mut().zip(of_colon).zip(ideal.pivot) {
                    sum.add(part, shift, false);
                }
                found = times_factors(found, ideal.factors);
            }
            let Some(ideal) = waiting.last_mut() else { return Ok(found) };
            ideal.of_colon = Some(found);
            generators = std::mem::take(&mut ideal.with_pivot);
        }
    }

    /// Takes out the generators that share no variable with another.
    pub(super) fn take_alone(
        &self,
        generators: &mut Vec<Monomial<W>>,
    ) -> impl Iterator<Item = Monomial<W>> {
        let mut seen = Monomial::ONE;
        let mut shared = Monomial::ONE;
        for support in generators.iter().map(|&generator| self.packing.support(generator)) {
            shared = shared.or(seen.and(support));
            seen = seen.or(support);
        }
        generators.extract_if(.., move |generator| !self.packing.support(*generator).meets(shared))
    }

    /// The variable in the most generators, bare.
    pub(super) fn most_frequent(&self, generators: &[Monomial<W>]) -> Monomial<W> {
        let mut counts = vec![0u32; self.weights.len()];
        for &generator in generators {
            self.packing.for_each_power(generator, |variable, _| counts[variable] += 1);
        }
        let most = (0..counts.len()).max_by_key(|&variable| counts[variable]).unwrap_or(0);
        self.packing.support(self.packing.variable(most))
    }
}
