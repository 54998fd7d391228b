//! Double cosets, walked from the top down.
//!
//! A right coset is a weight, so only the left side costs steps. The order of the double cosets is that
//! of their shortest elements, whose words are short.

use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::{Frame, Weight};
use crate::{Budget, Result};

pub(crate) struct Cosets<'a, const W: usize> {
    frame: &'a Frame<W>,
    left: u64,
    /// The right coset of the identity, its longest element, and the length of that.
    origin: Weight<W>,
    floor: (Weight<W>, usize),
}

/// One double coset.
pub(crate) struct Coset<'a, const W: usize> {
    /// Its greatest right coset, and the length of its longest element.
    pub(crate) top: Weight<W>,
    pub(crate) length: usize,
    /// The word of its shortest element.
    pub(crate) word: &'a [usize],
}

impl<'a, const W: usize> Cosets<'a, W> {
    pub(crate) fn new(frame: &'a Frame<W>, left: u64, right: u64) -> Self {
        Self { frame, left, origin: frame.fixed_by(right), floor: frame.highest(frame.one, right) }
    }

    /// The right coset of an element.
    pub(crate) fn of(&self, x: Weight<W>) -> Weight<W> {
        self.frame.apply(&self.frame.word(x), self.origin)
    }

    /// The least right coset in the double coset of this one.
    pub(crate) fn bottom(&self, coset: Weight<W>) -> Weight<W> {
        self.frame.lowest(coset, self.left).0
    }

    /// The longest element of a right coset.
    pub(crate) fn longest(&self, coset: Weight<W>) -> Weight<W> {
        self.frame.apply(&self.frame.word(coset), self.floor.0)
    }

    /// Visits the double cosets below that of `start` by falling length, down to `shortest`. A visit
    /// says whether those below it are wanted for its sake.
    pub(crate) fn walk(
        &self,
        start: Weight<W>,
        shortest: usize,
        budget: &Budget,
        mut visit: impl FnMut(Coset<W>) -> Result<bool>,
    ) -> Result<()> {
        let entry = |bottom: Weight<W>, length: usize| {
            let (top, steps) = self.frame.highest(bottom, self.left);
            (length + steps + self.floor.1, top, bottom)
        };
        let start = self.bottom(start);
        let mut pending = BinaryHeap::from([entry(start, self.frame.length(start))]);
        let mut seen = FxHashSet::default();
        let (mut word, mut covered) = (Vec::new(), Vec::new());
        while let Some((length, top, bottom)) = pending.pop() {
            word.clear();
            word.extend(self.frame.letters(bottom));
            if !visit(Coset { top, length, word: &word })? || length <= shortest {
                continue;
            }
            budget.fit_so_far("the double cosets", 6 * seen.len() * size_of::<Weight<W>>())?;
            self.frame.covers(&word, self.origin, &mut covered);
            for &(below, _) in &covered {
                let (bottom, steps) = self.frame.lowest(below, self.left);
                if seen.insert(bottom) {
                    let next = entry(bottom, word.len() - 1 - steps);
                    pending.extend((next.0 >= shortest).then_some(next));
                }
            }
        }
        Ok(())
    }
}
