//! The singular locus in polynomial time, and the properties that follow from it.
//!
//! Each component comes from a pattern in w that has no other entry in the region between the ranks
//! of w and of u. So an inversion and the entries inside its rectangle fix the rest of the pattern.

use super::component::{Component, Kind};
use crate::{Budget, Error, Permutation, Result};

const NAME: &str = "the singular locus";

/// A local complete intersection avoids these (Úlfarsson and Woo).
const NOT_COMPLETE_INTERSECTIONS: [&[usize]; 6] = [
    &[5, 3, 2, 4, 1],
    &[5, 2, 3, 4, 1],
    &[5, 2, 4, 3, 1],
    &[3, 5, 1, 4, 2],
    &[4, 2, 5, 1, 3],
    &[3, 5, 1, 6, 2, 4],
];

/// Where and how the Schubert variety X_w is singular.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Singularities {
    w: Permutation,
    components: Vec<Component>,
    is_factorial: bool,
    is_complete_intersection: bool,
}

impl Singularities {
    /// From components in any order.
    pub(crate) fn new(
        w: Permutation,
        mut components: Vec<Component>,
        is_factorial: bool,
        is_complete_intersection: bool,
    ) -> Self {
        components.sort_unstable_by(|a, b| {
            (a.codimension(), a.at.one_line()).cmp(&(b.codimension(), b.at.one_line()))
        });
        Self { w, components, is_factorial, is_complete_intersection }
    }

    /// The permutation w.
    pub fn schubert_variety(&self) -> &Permutation {
        &self.w
    }

    /// The components of the singular locus, by their codimension and then their permutation.
    pub fn components(&self) -> &[Component] {
        &self.components
    }

    /// Whether there are none.
    pub fn is_smooth(&self) -> bool {
        self.components.is_empty()
    }

    /// Whether every local ring has unique factorisation: w covers as many elements as it has
    /// distinct letters (Bousquet-Mélou and Butler).
    pub fn is_factorial(&self) -> bool {
        self.is_factorial
    }

    /// Whether every local ring is Gorenstein, which the components decide (Woo and Yong).
    pub fn is_gorenstein(&self) -> bool {
        self.components.iter().all(Component::is_gorenstein)
    }

    /// Whether every local ring is a complete intersection.
    pub fn is_local_complete_intersection(&self) -> bool {
        self.is_complete_intersection
    }
}

/// The singularities of X_w. Costs O(n³), and O(n log n) for each component. Only a singular variety that
/// is Gorenstein needs a search for patterns of size 6.
///
/// # Errors
/// If the components do not fit in the budget.
pub fn singularities(w: &Permutation, budget: &Budget) -> Result<Singularities> {
    let values = w.one_line();
    let mut covered = 0;
    let mut search = Search { w: values, dimension: w.length(), budget, components: Vec::new() };
    for top in 0..values.len() {
        budget.report("singular locus", top, values.len())?;
        for bottom in (top + 1..values.len()).filter(|&bottom| values[bottom] < values[top]) {
            budget.poll()?;
            let is_inside = |&i: &usize| (values[bottom]..values[top]).contains(&values[i]);
            let inside: Vec<_> = (top + 1..bottom).filter(is_inside).collect();
            if inside.is_empty() {
                covered += 1;
                search.two_rows(top, bottom)?;
            } else if inside.is_sorted_by(|&a, &b| values[a] > values[b]) {
                search.quadrics(top, &inside, bottom)?;
            } else {
                search.rank_one(top, &inside, bottom)?;
            }
        }
    }
    let is_factorial = covered == w.support().len();
    let mut found = Singularities::new(w.clone(), search.components, is_factorial, false);
    found.is_complete_intersection = found.is_gorenstein();
    for pattern in NOT_COMPLETE_INTERSECTIONS {
        if found.is_complete_intersection && !found.is_smooth() {
            found.is_complete_intersection = !completes(values, pattern, &mut Vec::new(), budget)?;
        }
    }
    Ok(found)
}

/// Whether values that start the pattern can be followed by some of `rest` to complete it.
fn completes(
    rest: &[usize],
    pattern: &[usize],
    chosen: &mut Vec<usize>,
    budget: &Budget,
) -> Result<bool> {
    budget.poll()?;
    let window = |role: usize, chosen: &[usize]| {
        let earlier = || chosen.iter().copied().zip(pattern);
        let above = earlier().filter(|entry| *entry.1 < role).map(|entry| entry.0).max();
        let below = earlier().filter(|entry| *entry.1 > role).map(|entry| entry.0).min();
        above.unwrap_or(0) + 1..below.unwrap_or(usize::MAX)
    };
    // The remaining entries must at least fit between the chosen ones, in their order.
    let mut later = rest.iter();
    let can_follow = pattern[chosen.len()..]
        .iter()
        .map(|&role| window(role, chosen))
        .all(|window| later.any(|value| window.contains(value)));
    if !can_follow || chosen.len() + 1 == pattern.len() {
        return Ok(can_follow);
    }
    let allowed = window(pattern[chosen.len()], chosen);
    for (index, &value) in rest.iter().enumerate().filter(|entry| allowed.contains(entry.1)) {
        chosen.push(value);
        if completes(&rest[index + 1..], pattern, chosen, budget)? {
            return Ok(true);
        }
        chosen.pop();
    }
    Ok(false)
}

/// Positions count from 0.
struct Search<'a> {
    w: &'a [usize],
    dimension: usize,
    budget: &'a Budget,
    components: Vec<Component>,
}

impl Search<'_> {
    /// The positions, in the order given, whose values pass every one before them.
    fn records(
        &self,
        positions: impl Iterator<Item = usize>,
        passes: fn(&usize, &usize) -> bool,
    ) -> Vec<usize> {
        let mut records: Vec<usize> = Vec::new();
        for i in positions {
            if records.last().is_none_or(|&last| passes(&self.w[i], &self.w[last])) {
                records.push(i);
            }
        }
        records
    }

    /// The greatest from the right, as a decreasing run from the left.
    fn upper_right(&self, positions: impl DoubleEndedIterator<Item = usize>) -> Vec<usize> {
        let mut run = self.records(positions.rev(), usize::gt);
        run.reverse();
        run
    }

    fn lower_left(&self, positions: impl Iterator<Item = usize>) -> Vec<usize> {
        self.records(positions, usize::lt)
    }

    /// Adds the u that has, at the positions `to`, the values of w at the positions `from`.
    fn add(
        &mut self,
        kind: Kind,
        runs: [usize; 2],
        to: &[&[usize]],
        from: &[&[usize]],
    ) -> Result<()> {
        let mut u = self.w.to_vec();
        to.concat().into_iter().zip(from.concat()).for_each(|(to, from)| u[to] = self.w[from]);
        let component = Component { at: Permutation::from_valid(u), kind, runs };
        if component.at.length() + component.codimension() != self.dimension {
            return Err(Error::disagreement("a singular component has the wrong codimension"));
        }
        self.components.push(component);
        self.budget.fit_so_far(NAME, self.components.len() * (128 + size_of_val(self.w)))
    }

    /// 4231: each way to cut the entries inside into a direct sum.
    fn rank_one(&mut self, top: usize, inside: &[usize], bottom: usize) -> Result<()> {
        let mut least_from: Vec<_> = inside.iter().map(|&i| self.w[i]).collect();
        (1..inside.len())
            .rev()
            .for_each(|k| least_from[k - 1] = least_from[k - 1].min(least_from[k]));
        let mut greatest = 0;
        for cut in 1..inside.len() {
            greatest = greatest.max(self.w[inside[cut - 1]]);
            if greatest < least_from[cut] {
                let low = self.upper_right(inside[..cut].iter().copied());
                let high = self.lower_left(inside[cut..].iter().copied());
                let (to, from): ([&[usize]; 4], [&[usize]; 4]) =
                    ([&[top], &low, &high, &[bottom]], [&low, &[bottom], &[top], &high]);
                self.add(Kind::RankOne, [low.len(), high.len()], &to, &from)?;
            }
        }
        Ok(())
    }

    /// 3412, where `top` and `bottom` are its 4 and its 1: each other empty inversion that crosses.
    fn two_rows(&mut self, top: usize, bottom: usize) -> Result<()> {
        let w = self.w;
        let is_between = |i: usize, low: usize, high: usize| (w[low]..w[high]).contains(&w[i]);
        for first in (0..top).filter(|&i| is_between(i, bottom, top)) {
            self.budget.poll()?;
            let low = self.upper_right((first + 1..top).filter(|&i| is_between(i, bottom, first)));
            let floor = low.first().copied().unwrap_or(bottom);
            let lasts = (bottom + 1..w.len()).filter(|&i| is_between(i, floor, first));
            for last in self.records(lasts, usize::gt) {
                let high =
                    self.lower_left((bottom + 1..last).filter(|&i| is_between(i, first, top)));
                let to: [&[usize]; 5] = [&[first], &low, &[top, bottom], &high, &[last]];
                let from: [&[usize]; 3] = [&low, &[bottom, first, last, top], &high];
                self.add(Kind::TwoRows, [low.len(), high.len()], &to, &from)?;
            }
        }
        Ok(())
    }

    /// 45312, where `top` and `bottom` are its 5 and its 1, and the entries inside decrease.
    fn quadrics(&mut self, top: usize, inside: &[usize], bottom: usize) -> Result<()> {
        let w = self.w;
        let is_between = |&i: &usize| (w[bottom]..w[top]).contains(&w[i]);
        let mut firsts = self.records((0..top).rev().filter(is_between), usize::lt);
        firsts.retain(|&i| w[i] > w[inside[0]]);
        if firsts.is_empty() {
            return Ok(());
        }
        let lasts = self.records((bottom + 1..w.len()).filter(is_between), usize::gt);
        for last in lasts.into_iter().filter(|&i| w[i] < w[inside[inside.len() - 1]]) {
            for &first in &firsts {
                let (to, from) = ([first, top, bottom, last], [bottom, first, last, top]);
                self.add(Kind::Quadric, [inside.len(), 0], &[&to], &[&from])?;
            }
        }
        Ok(())
    }
}
