//! Intervals of permutations, for the recurrence. Patterns that cancel make this its fast case.

use super::by_recurrence::{Descent, Order};
use super::small::{Entries, Interval};
use crate::perm::bytes::length;
use crate::{Budget, Error, Result};

pub(super) struct Permutations<const N: usize>;

impl<const N: usize> Order for Permutations<N> {
    type Interval = Interval<N>;
    type Point = Entries<N>;

    fn gap(&self, interval: &Interval<N>) -> usize {
        interval.gap()
    }

    fn core(&self, interval: Interval<N>) -> Interval<N> {
        debug_assert!(interval.exists());
        interval.core()
    }

    fn core_of_the_same_length(&self, interval: Interval<N>) -> Option<Interval<N>> {
        interval.core_of_the_same_length()
    }

    fn factors(&self, core: &Interval<N>) -> Option<[Interval<N>; 2]> {
        core.factors()
    }

    fn least_symmetric(&self, core: Interval<N>) -> Interval<N> {
        core.least_symmetric()
    }

    fn descent(&self, core: Interval<N>) -> Result<Descent<Interval<N>>> {
        let (mut below, letter) = best_descent(core);
        if below.u[letter] < below.u[letter + 1] {
            return Err(Error::disagreement("a core lacks a descent of its Schubert variety"));
        }
        below.w.swap(letter, letter + 1);
        let mut lowered = below;
        lowered.u.swap(letter, letter + 1);
        Ok(Descent { letter, lowered, below: below.exists().then_some(below) })
    }

    fn covered(&self, below: Interval<N>, letter: usize) -> impl Iterator<Item = Interval<N>> {
        let descending = covered(below.w, below.n).filter(move |z| z[letter] > z[letter + 1]);
        descending.map(move |w| Interval { w, ..below }).filter(Interval::exists)
    }

    fn for_each_with_descents(
        &self,
        below: Interval<N>,
        (letter, widest): (usize, usize),
        budget: &Budget,
        visit: &mut dyn FnMut(&Entries<N>, usize) -> Result<()>,
    ) -> Result<()> {
        let top = length(&below.w[..below.n]);
        let visit = &mut |z: &Entries<N>, length| visit(z, top - length);
        below.for_each_with_descents(
            1 << letter,
            top.saturating_sub(widest),
            &|| budget.poll(),
            visit,
        )
    }

    fn split(&self, below: Interval<N>, z: Entries<N>, _: usize) -> [Interval<N>; 2] {
        [Interval { w: z, ..below }, Interval { u: z, ..below }]
    }
}

/// The permutations that x covers.
fn covered<const N: usize>(x: Entries<N>, n: usize) -> impl Iterator<Item = Entries<N>> {
    (0..n).flat_map(move |i| {
        let mut greatest = None;
        let is_cover = move |&j: &usize| {
            let holds = x[j] < x[i] && Some(x[j]) > greatest;
            greatest = if holds { Some(x[j]) } else { greatest };
            holds
        };
        (i + 1..n).filter(is_cover).map(move |j| {
            let mut z = x;
            z.swap(i, j);
            z
        })
    })
}

/// The interval or its inverse, and the position of the descent s to remove. If u is not below ws,
/// the recurrence has one term. Otherwise the more descents ws has, the fewer z share them. Of the
/// rules that were tried, this one met the fewest cores.
fn best_descent<const N: usize>(core: Interval<N>) -> (Interval<N>, usize) {
    let mut best = (core, 0, (usize::MAX, 0));
    for interval in [core, core.inverse()] {
        for s in (0..core.n - 1).filter(|&s| interval.w[s] > interval.w[s + 1]) {
            let mut below = interval;
            below.w.swap(s, s + 1);
            if !below.exists() {
                return (interval, s);
            }
            let inverse = below.inverse();
            let ascents = |w: &[u8]| w[..core.n].windows(2).filter(|two| two[0] < two[1]).count();
            let cost = (ascents(&below.w) + ascents(&inverse.w), below.core().gap());
            if cost < best.2 {
                best = (interval, s, cost);
            }
        }
    }
    (best.0, best.1)
}
