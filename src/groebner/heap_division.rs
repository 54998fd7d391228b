//! Heap division, without fractions (M. Monagan and R. Pearce, *Sparse polynomial division using a
//! heap*, J. Symbolic Comput. 46, 2011).
//!
//! A polynomial under reduction is kept as a sum of multiples of the listed ones, and a heap yields
//! its terms in order. So a step costs the length of the divisor, and not that of the remainder.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::integer::Int;
use super::{Meter, Metered, Monomial, Packing};

const NAME: &str = "the standard basis";

/// Terms with the lead first.
pub(super) type Polynomial<const W: usize> = Vec<(Monomial<W>, Int)>;

pub(super) fn sorted<const W: usize>(
    terms: &mut [(Monomial<W>, impl Clone + Into<Int>)],
) -> Polynomial<W> {
    terms.sort_unstable_by_key(|term| std::cmp::Reverse(term.0));
    terms.iter().map(|(monomial, coefficient)| (*monomial, coefficient.clone().into())).collect()
}

/// Polynomials with positive lead coefficients and no common factor in their coefficients.
#[derive(Default)]
pub(super) struct Divisors<const W: usize> {
    pub(super) leads: Vec<Monomial<W>>,
    pub(super) polynomials: Vec<Polynomial<W>>,
    /// The memory of the divisors, and any that the caller holds.
    pub(super) bytes: usize,
}

impl<const W: usize> Divisors<W> {
    pub(super) fn push(&mut self, mut polynomial: Polynomial<W>, meter: &Meter) -> Metered<()> {
        debug_assert!(
            polynomial[1..].is_sorted_by(|a, b| a.0 > b.0),
            "the terms of a divisor do not descend"
        );
        let mut content = polynomial[0].1.clone();
        for (_, coefficient) in &polynomial {
            if content == Int::ONE || content == Int::from(true) {
                break;
            }
            content = content.gcd(coefficient);
        }
        for (_, coefficient) in &mut polynomial {
            if content != Int::ONE {
                *coefficient = coefficient.over(&content);
            }
            self.bytes += size_of::<(Monomial<W>, Int)>() + coefficient.heap_bytes();
        }
        polynomial.shrink_to_fit();
        self.leads.push(polynomial[0].0);
        self.polynomials.push(polynomial);
        Ok(meter.budget.fit_so_far(NAME, self.bytes)?)
    }

    pub(super) fn find(&self, packing: &Packing<W>, monomial: Monomial<W>) -> Option<usize> {
        self.leads.iter().position(|&lead| packing.divides(lead, monomial))
    }
}

/// The terms not yet read of one multiple of a polynomial.
struct Multiple<'a, const W: usize> {
    coefficient: Int,
    monomial: Monomial<W>,
    terms: &'a [(Monomial<W>, Int)],
}

/// A sum of multiples, all of one weight.
pub(super) struct Sum<'a, const W: usize> {
    packing: &'a Packing<W>,
    divisors: &'a Divisors<W>,
    multiples: Vec<Multiple<'a, W>>,
    /// The next monomial of each multiple, and its index.
    heap: BinaryHeap<(Monomial<W>, u32)>,
}

impl<'a, const W: usize> Sum<'a, W> {
    fn new(packing: &'a Packing<W>, divisors: &'a Divisors<W>) -> Self {
        Self { packing, divisors, multiples: Vec::new(), heap: BinaryHeap::new() }
    }

    pub(super) fn of(
        packing: &'a Packing<W>,
        divisors: &'a Divisors<W>,
        polynomial: &'a Polynomial<W>,
    ) -> Metered<Self> {
        let mut sum = Self::new(packing, divisors);
        sum.add(Int::ONE, Monomial::ONE, polynomial).map(|()| sum)
    }

    /// The S-polynomial of two divisors.
    pub(super) fn of_pair(
        packing: &'a Packing<W>,
        divisors: &'a Divisors<W>,
        [i, j]: [usize; 2],
    ) -> Metered<Self> {
        let mut sum = Self::new(packing, divisors);
        let first = &divisors.polynomials[i];
        let cofactor = packing.ordered(packing.colon(divisors.leads[j], divisors.leads[i]));
        sum.add(Int::ONE, cofactor, &first[1..])?;
        sum.cancel(cofactor.times(first[0].0), &first[0].1, j).map(|()| sum)
    }

    fn add(
        &mut self,
        coefficient: Int,
        monomial: Monomial<W>,
        terms: &'a [(Monomial<W>, Int)],
    ) -> Metered<()> {
        if let Some(first) = terms.first() {
            self.heap.push((self.packing.product(first.0, monomial)?, self.multiples.len() as u32));
            self.multiples.push(Multiple { coefficient, monomial, terms });
        }
        Ok(())
    }

    /// Subtracts the multiple of a divisor that cancels a term just read.
    fn cancel(&mut self, monomial: Monomial<W>, coefficient: &Int, divisor: usize) -> Metered<()> {
        let terms = &self.divisors.polynomials[divisor];
        let (lead, of_lead) = &terms[0];
        debug_assert!(
            self.packing.divides(*lead, monomial),
            "the divisor does not cancel the term"
        );
        let mut factor = coefficient.negated();
        if *of_lead != Int::ONE {
            let common = of_lead.gcd(coefficient);
            let scale = of_lead.over(&common);
            factor = factor.over(&common);
            for &(_, index) in self.heap.iter().filter(|_| scale != Int::ONE) {
                let multiple = &mut self.multiples[index as usize];
                multiple.coefficient = multiple.coefficient.times(&scale);
            }
        }
        self.add(factor, monomial.over(*lead), &terms[1..])
    }

    /// Takes the greatest term out of the sum.
    fn next_term(&mut self, meter: &mut Meter) -> Metered<Option<(Monomial<W>, Int)>> {
        while let Some(&(monomial, _)) = self.heap.peek() {
            let mut sum = Int::ZERO;
            while let Some(mut top) = self.heap.peek_mut().filter(|top| top.0 == monomial) {
                meter.spend(1)?;
                let multiple = &mut self.multiples[top.1 as usize];
                sum = sum.plus(&multiple.coefficient.times(&multiple.terms[0].1));
                multiple.terms = &multiple.terms[1..];
                match multiple.terms.first() {
                    Some(next) => top.0 = self.packing.product(next.0, multiple.monomial)?,
                    None => drop(PeekMut::pop(top)),
                }
            }
            if sum != Int::ZERO {
                return Ok(Some((monomial, sum)));
            }
        }
        Ok(None)
    }

    /// Reduces until no lead of a divisor divides the lead term. Zero is the empty list.
    /// `None` if that takes more than `step_limit` cancellations.
    pub(super) fn remainder(
        mut self,
        mut step_limit: usize,
        meter: &mut Meter,
    ) -> Metered<Option<Polynomial<W>>> {
        let mut remainder = Vec::new();
        while let Some((monomial, coefficient)) = self.next_term(meter)? {
            match remainder.is_empty().then(|| self.divisors.find(self.packing, monomial)).flatten()
            {
                Some(_) if step_limit == 0 => return Ok(None),
                Some(divisor) => {
                    step_limit -= 1;
                    self.cancel(monomial, &coefficient, divisor)?;
                }
                None => remainder.push((monomial, coefficient)),
            }
            // A growing list holds up to twice its length.
            let held = self.multiples.len()
                * (size_of::<Multiple<W>>() + size_of::<(Monomial<W>, u32)>())
                + size_of_val(remainder.as_slice());
            meter.budget.fit_so_far(NAME, self.divisors.bytes + 2 * held)?;
        }
        Ok(Some(remainder))
    }
}
