//! Intervals of Bruhat order in any Weyl group, for the recurrence.

use super::by_recurrence::{Descent, Order};
use crate::weyl::{Cosets, Frame, Weight, nodes};
use crate::{Budget, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Interval<const W: usize> {
    pub(super) w: Weight<W>,
    pub(super) u: Weight<W>,
    pub(super) gap: usize,
}

impl<const W: usize> Frame<W> {
    fn inverted(&self, interval: Interval<W>) -> Interval<W> {
        Interval { w: self.inverse(interval.w), u: self.inverse(interval.u), ..interval }
    }

    /// Raises u by the left descents of w, and takes each off both if u is not below what it leaves of w.
    fn shrunk(&self, Interval { mut w, mut u, mut gap }: Interval<W>) -> Interval<W> {
        loop {
            let (raised, steps) = self.highest(u, w.descents());
            (u, gap) = (raised, gap - steps);
            let is_forced = |&node: &usize| !self.is_below_by(u, self.reflect(w, node), gap - 1);
            match (gap > 2).then(|| nodes(w.descents()).find(is_forced)).flatten() {
                Some(node) => (w, u) = (self.reflect(w, node), self.reflect(u, node)),
                None => return Interval { w, u, gap },
            }
        }
    }
}

impl<const W: usize> Order for Frame<W> {
    type Interval = Interval<W>;
    type Point = Weight<W>;

    fn gap(&self, interval: &Interval<W>) -> usize {
        interval.gap
    }

    /// It is the lesser of the core and its inverse.
    fn core(&self, interval: Interval<W>) -> Interval<W> {
        let mut core = self.shrunk(interval);
        while core.gap > 2 {
            let inverse = self.inverted(core);
            match self.shrunk(inverse) {
                same if same == inverse => return core.min(inverse),
                smaller => core = smaller,
            }
        }
        core
    }

    fn core_of_the_same_length(&self, interval: Interval<W>) -> Option<Interval<W>> {
        Some(self.core(interval)).filter(|core| core.gap == interval.gap)
    }

    /// The more descents sw has, the fewer z share them.
    fn descent(&self, core: Interval<W>) -> Result<Descent<Interval<W>>> {
        let choices = [core, self.inverted(core)]
            .into_iter()
            .flat_map(|interval| nodes(interval.w.descents()).map(move |node| (interval, node)));
        let descents = |&(interval, node): &(Interval<W>, usize)| {
            let v = self.reflect(interval.w, node);
            v.descents().count_ones() + self.inverse(v).descents().count_ones()
        };
        let (Interval { w, u, gap }, letter) = choices.max_by_key(descents).unwrap_or((core, 0));
        let w = self.reflect(w, letter);
        let lowered = Interval { w, u: self.reflect(u, letter), gap };
        Ok(Descent { letter, lowered, below: Some(Interval { w, u, gap: gap - 1 }) })
    }

    fn covered(&self, below: Interval<W>, letter: usize) -> impl Iterator<Item = Interval<W>> {
        let mut all = Vec::new();
        self.covers(&self.word(below.w), self.one, &mut all);
        let lower =
            all.into_iter().map(move |(w, _)| Interval { w, u: below.u, gap: below.gap - 1 });
        lower.filter(move |it| it.w.get(letter) < 0 && self.is_below_by(it.u, it.w, it.gap))
    }

    fn for_each_with_descents(
        &self,
        below: Interval<W>,
        (letter, widest): (usize, usize),
        budget: &Budget,
        visit: &mut dyn FnMut(&Weight<W>, usize) -> Result<()>,
    ) -> Result<()> {
        let left = below.w.descents() | 1 << letter;
        let cosets = Cosets::new(self, left, self.inverse(below.w).descents());
        let (start, floor) = (cosets.of(below.w), cosets.bottom(cosets.of(below.u)));
        let (ceiling, length) = (self.word(start), self.length(below.w));
        cosets.walk(start, length.saturating_sub(widest), budget, |coset| {
            let is_above_u = self.is_below_word(floor, coset.word);
            let gap = length.saturating_sub(coset.length);
            if is_above_u && gap > 1 && gap % 2 == 1 && self.is_below_word(coset.top, &ceiling) {
                visit(&cosets.longest(coset.top), gap)?;
            }
            Ok(is_above_u)
        })
    }

    fn split(&self, below: Interval<W>, z: Weight<W>, gap: usize) -> [Interval<W>; 2] {
        [Interval { w: z, u: below.u, gap: below.gap - gap }, Interval { w: below.w, u: z, gap }]
    }
}
