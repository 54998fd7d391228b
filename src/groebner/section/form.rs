//! The polynomials that a section takes.

use num_bigint::BigInt;

use crate::groebner::integer::Int;
use crate::modular::PrimeField;

/// A homogeneous polynomial. Each term lists its variables in ascending order, with repeats, and
/// the terms ascend too.
#[derive(Clone, Debug)]
pub(crate) struct Form(pub(super) Vec<(Vec<usize>, Int)>);

impl Form {
    pub(in crate::groebner) fn new(terms: impl Iterator<Item = (Vec<usize>, Int)>) -> Self {
        let mut terms: Vec<_> = terms.collect();
        terms.iter_mut().for_each(|term| term.0.sort_unstable());
        terms.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        Self(terms)
    }

    /// The form with these terms, of which there is at least one.
    pub(crate) fn of(terms: impl Iterator<Item = (Vec<usize>, BigInt)>) -> Self {
        Self::new(terms.map(|(factors, coefficient)| (factors, Int::of(coefficient))))
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = (&[usize], BigInt)> {
        self.0.iter().map(|(factors, coefficient)| (factors.as_slice(), coefficient.big()))
    }

    /// The variables of the term that leads in the lexicographic order.
    pub(crate) fn lead(&self) -> &[usize] {
        &self.0[0].0
    }

    /// Whether the coefficient of that term is not 0 in this field.
    pub(crate) fn keeps_its_lead(&self, field: PrimeField) -> bool {
        self.0[0].1.residue(field) != 0
    }

    pub(crate) fn degree(&self) -> usize {
        self.0[0].0.len()
    }
}
