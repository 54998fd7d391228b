//! The singular locus of a Schubert variety in any type, and its divisors.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::by_curves::{Role, roles};
use super::integers::Lattice;
use crate::pipes::sums::{Step, sum_over_paths};
use crate::weyl::{Cosets, Element, Frame, Group, Weight, WordPair, with_frame};
use crate::{Budget, Cell, Result};

#[derive(Debug)]
pub(super) struct Locus {
    /// The greatest singular points, by falling length.
    pub(super) components: Vec<Element>,
    pub(super) is_rationally_smooth: bool,
}

/// The curves through x in the Schubert variety with this word. x may be a coset, where that variety is
/// a union of such.
pub(crate) fn count_curves<const W: usize>(
    group: &Group,
    frame: &Frame<W>,
    x: Weight<W>,
    word: &[usize],
) -> usize {
    let coordinates: Vec<i64> = (0..frame.rank).map(|node| x.get(node).into()).collect();
    let is_a_curve = |root: &&crate::weyl::Root| match root.pairing(&coordinates) as i32 {
        ..=0 => true,
        times => frame.is_below_word(x.minus(times, root.weight.resized()), word),
    };
    group.roots().filter(is_a_curve).count()
}

/// Whether the origin of a pair is smooth, given that it is rationally smooth. Its class at the origin,
/// which is a sum over the reduced pipes, is then a multiple of the product of the roots that are no
/// curves. The point is smooth exactly if the factor is 1 (Kumar). Heights stand in for the roots.
pub(super) fn meets_kumars_test(pair: &WordPair, budget: &Budget) -> Result<bool> {
    if pair.group.is_simply_laced() {
        return Ok(true);
    }
    let roots = pair.roots();
    let step = |product: BigUint, how, cell: Cell| match how {
        Step::Take => product * roots[cell.row() - 1].height(),
        _ => product,
    };
    let bytes = |sum: &BigUint| sum.bits() as usize / 4;
    let class = sum_over_paths(pair, budget, BigUint::one(), step, |sum, x| *sum += x, bytes)?;
    let others = roots.iter().zip(roles(pair, budget)?).filter(|each| each.1 != Role::Curve);
    Ok(class == others.map(|(root, _)| root.height()).product())
}

impl Locus {
    pub(super) fn of(group: &Arc<Group>, w: Element, budget: &Budget) -> Result<Self> {
        with_frame!(group, frame => Self::by_cosets(group, frame, w.resized(), budget))
    }

    /// A component is the top of its double coset. Each coset is met after all above it, so its own
    /// curves tell whether it is rationally smooth.
    fn by_cosets<const W: usize>(
        group: &Arc<Group>,
        frame: &Frame<W>,
        w: Weight<W>,
        budget: &Budget,
    ) -> Result<Self> {
        let cosets = Cosets::new(frame, w.descents(), frame.inverse(w).descents());
        let (start, dimension) = (cosets.of(w), frame.length(w));
        let word = frame.word(start);
        let mut locus = Self { components: Vec::new(), is_rationally_smooth: true };
        let mut singular: Vec<Vec<usize>> = Vec::new();
        cosets.walk(start, 0, budget, |coset| {
            let is_known = singular.iter().any(|top| frame.is_below_word(coset.top, top));
            if is_known && !locus.is_rationally_smooth {
                return Ok(false);
            }
            let has_more_curves = count_curves(group, frame, coset.top, &word) > dimension;
            locus.is_rationally_smooth &= !has_more_curves;
            if is_known || !has_more_curves && group.is_simply_laced() {
                return Ok(true);
            }
            let x: Element = cosets.longest(coset.top).resized();
            let core = || WordPair::new(group, x.negated(), w.negated().resized()).core(budget);
            if has_more_curves
                || !core()?.map_or(Ok(true), |core| meets_kumars_test(&core, budget))?
            {
                singular.push(frame.word(coset.top));
                locus.components.push(x);
            }
            Ok(true)
        })?;
        Ok(locus)
    }
}

/// Whether the Schubert variety of w is Gorenstein, and whether it is factorial. A weight gives the
/// divisor with its value on the coroot of each cover, and these are all Cartier divisors.
pub(super) fn is_gorenstein_and_factorial(group: &Group, w: Element) -> [bool; 2] {
    let covers = group.covers(&group.frame, w, group.frame.one);
    let roots: Vec<_> = covers.map(|(_, (_, root))| root).collect();
    let mut divisors = Lattice::default();
    for node in 0..group.rank() {
        divisors.insert(roots.iter().map(|root| root.coroot[node].into()).collect());
    }
    let is_all =
        divisors.0.len() == roots.len() && divisors.0.iter().all(|(at, row)| row[*at].is_one());
    [divisors.coordinates(vec![BigInt::one(); roots.len()]).is_some(), is_all]
}
