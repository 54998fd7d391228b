//! Polynomials with positive coefficients, as sorted arrays of packed exponents.
//!
//! Multiplying by a variable adds to one word of every term and keeps the order, so the whole
//! transition recurrence is merging.

use std::cmp::Ordering;

use num_bigint::BigUint;

/// Where each variable's exponent lies in the words of a term. Earlier variables take higher
/// bits, so comparing words compares exponents lexicographically.
pub(super) struct Layout {
    /// The word, the shift and the number of bits.
    fields: Vec<(usize, u32, u32)>,
    words: usize,
}

impl Layout {
    pub(super) fn new(largest_exponents: impl Iterator<Item = usize>) -> Self {
        let (mut word, mut free) = (0, u64::BITS);
        let fields = largest_exponents.map(|largest| {
            let bits = largest.max(1).ilog2() + 1;
            if bits > free {
                (word, free) = (word + 1, u64::BITS);
            }
            free -= bits;
            (word, free, bits)
        });
        Self { fields: fields.collect(), words: word + 1 }
    }

    /// The variables with non-zero exponents in a term.
    pub(super) fn powers<'a>(&'a self, term: &'a [u64]) -> impl Iterator<Item = (usize, i32)> + 'a {
        let exponents = self
            .fields
            .iter()
            .map(|&(word, shift, bits)| (term[word] >> shift & ((1 << bits) - 1)) as i32);
        exponents.enumerate().filter(|power| power.1 != 0)
    }
}

/// Terms in descending order.
#[derive(Clone)]
pub(super) struct Packed {
    words: usize,
    exponents: Vec<u64>,
    coefficients: Vec<BigUint>,
}

impl Packed {
    pub(super) fn zero(layout: &Layout) -> Self {
        Self { words: layout.words, exponents: Vec::new(), coefficients: Vec::new() }
    }

    pub(super) fn one(layout: &Layout) -> Self {
        Self {
            words: layout.words,
            exponents: vec![0; layout.words],
            coefficients: vec![1u8.into()],
        }
    }

    pub(super) fn terms(&self) -> impl ExactSizeIterator<Item = (&[u64], &BigUint)> {
        self.exponents.chunks_exact(self.words).zip(&self.coefficients)
    }

    pub(super) fn bytes(&self) -> usize {
        self.coefficients.capacity() * (8 * self.words + size_of::<BigUint>())
    }

    pub(super) fn times(mut self, layout: &Layout, variable: usize) -> Self {
        let (word, shift, _) = layout.fields[variable];
        self.exponents
            .iter_mut()
            .skip(word)
            .step_by(self.words)
            .for_each(|packed| *packed += 1 << shift);
        self
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let most = self.coefficients.len() + other.coefficients.len();
        let (mut exponents, mut coefficients) =
            (Vec::with_capacity(most * self.words), Vec::with_capacity(most));
        let (mut left, mut right) = (self.terms().peekable(), other.terms().peekable());
        loop {
            let order = match (left.peek(), right.peek()) {
                (Some(a), Some(b)) => a.0.cmp(b.0),
                (Some(_), None) => Ordering::Greater,
                (None, _) => Ordering::Less,
            };
            let (term, coefficient) =
                match (left.next_if(|_| order.is_ge()), right.next_if(|_| order.is_le())) {
                    (Some(a), Some(b)) => (a.0, a.1 + b.1),
                    (Some(only), None) | (None, Some(only)) => (only.0, only.1.clone()),
                    (None, None) => break,
                };
            exponents.extend_from_slice(term);
            coefficients.push(coefficient);
        }
        exponents.shrink_to_fit();
        coefficients.shrink_to_fit();
        Self { words: self.words, exponents, coefficients }
    }
}
