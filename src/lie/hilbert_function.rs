//! The Hilbert function of a coordinate ring: by Weyl's formula on all of G/P, and by the alcove model
//! of Lenart and Postnikov on a Richardson variety.

use indexmap::IndexSet;
use num_bigint::BigInt;
use rustc_hash::FxBuildHasher;

use super::Subvariety;
use crate::weyl::{Element, Frame, Group, Root, Weight, nodes, with_frame};
use crate::{Budget, Result, limits};

const NAME: &str = "the alcove model";

/// The least memory of a fixed point. The orbit of one in so many shows early that all cannot fit.
const POINT_BYTES: usize = 100;
const POINTS_IN_AN_ESTIMATE: usize = 64;

/// The most steps in a round.
const MAX_ALCOVES: usize = 10_000_000;

/// The dimension of the module of each multiple of a dominant weight.
fn dimensions(group: &Group, weight: &[i64]) -> impl Fn(usize) -> BigInt + use<> {
    let factor =
        |root: &Root| (root.pairing(weight) as u128, root.coroot.iter().sum::<i32>() as u128);
    let factors = Vec::from_iter(group.roots().map(factor).filter(|factor| factor.0 > 0));
    let above = move |multiple: usize| {
        // Small factors gather in one word before they meet the long product.
        let (mut product, mut pending) = (BigInt::from(1), 1u128);
        for factor in factors.iter().map(|(pairing, height)| pairing * multiple as u128 + height) {
            pending = pending.checked_mul(factor).unwrap_or_else(|| {
                product *= pending;
                factor
            });
        }
        product * pending
    };
    let below = above(0);
    move |multiple| above(multiple) / &below
}

pub(super) fn weyl_dimension(group: &Group, weight: &[i64]) -> BigInt {
    dimensions(group, weight)(1)
}

/// The size of the orbit of a coset under these nodes, by Macdonald's formula for the order of a group.
fn orbit(group: &Group, coset: Element, set: u64) -> f64 {
    let least = group.frame.lowest(coset, set).0;
    let least = Vec::from_iter((0..group.rank()).map(|node| i64::from(least.get(node))));
    let is_inside = |root: &&Root| nodes(!set).all(|node| root.coordinates.get(node) <= Some(&0));
    let moving = group.roots().filter(is_inside).filter(|root| root.pairing(&least) > 0);
    moving.map(|root| 1.0 + 1.0 / root.height() as f64).product()
}

/// Its first `count` values on all of G/P.
pub(super) fn by_weyl(
    group: &Group,
    weight: &[i64],
    count: usize,
    budget: &Budget,
) -> Result<Vec<BigInt>> {
    let dimension = dimensions(group, weight);
    let value = |degree| budget.report("Weyl's formula", degree, count).map(|()| dimension(degree));
    (0..count).map(value).collect()
}

/// The covers among the fixed points, as their two places, for each root. The top has the place 0.
fn covers<const W: usize>(
    variety: &Subvariety,
    frame: &Frame<W>,
    budget: &Budget,
) -> Result<(usize, Vec<Vec<[u32; 2]>>)> {
    let group = &variety.space.group;
    let [origin, top, bottom] =
        [variety.space.origin, variety.top, variety.bottom].map(Weight::resized);
    // Each subset of the letters in its word gives a Schubert variety another point.
    let letters = frame.letters(top).fold(0u64, |set, node| set | 1 << node);
    if bottom == origin && origin == frame.one {
        budget.fit(NAME, POINT_BYTES as f64 * f64::from(letters.count_ones()).exp2())?;
    }
    let [left, right] = variety.keeping();
    let fibre = orbit(group, variety.space.origin, right);
    let mut points = IndexSet::<Weight<W>, FxBuildHasher>::from_iter([top]);
    let mut by_root = vec![Vec::new(); group.roots().len()];
    let (mut covered, mut done, mut count) = (Vec::new(), 0, 0);
    while let Some(&x) = points.get_index(done) {
        let word = frame.word(x);
        if done % POINTS_IN_AN_ESTIMATE == 0 {
            let image = group.frame.apply(&word, group.frame.fixed_by(right));
            budget.fit(NAME, POINT_BYTES as f64 * fibre * orbit(group, image, left))?;
        }
        let roots: Vec<_> = group.inversions(word.iter().rev().copied()).collect();
        frame.covers(&word, origin, &mut covered);
        for &(y, place) in
            covered.iter().filter(|y| bottom == origin || frame.is_below(bottom, y.0))
        {
            let below = points.insert_full(y).0;
            by_root[roots[word.len() - 1 - place].0].push([done as u32, below as u32]);
            count += 1;
        }
        done += 1;
        limits::check("the number of fixed points", points.len(), u32::MAX as usize)?;
        budget.fit_so_far(
            NAME,
            16 * count + points.len() * (POINT_BYTES + 16 * W + 2 * variety.space.group.rank()),
        )?;
    }
    Ok((points.len(), by_root))
}

/// Its first `count` values on any Richardson variety.
pub(crate) fn by_alcoves(
    variety: &Subvariety,
    weight: &[i64],
    count: usize,
    budget: &Budget,
) -> Result<Vec<BigInt>> {
    let group = &variety.space.group;
    let (points, covers) = with_frame!(group, frame => covers(variety, frame, budget))?;
    let used = group.roots().zip(&covers).filter(|(_, covers)| !covers.is_empty());
    let used: Vec<_> = used.map(|(root, covers)| (root, root.pairing(weight), covers)).collect();
    limits::check(
        "the length of the alcove path",
        used.iter().map(|x| x.1 as usize).sum(),
        MAX_ALCOVES,
    )?;
    let mut path: Vec<_> =
        used.iter().flat_map(|each| (0..each.1).map(move |k| (each, k))).collect();
    path.sort_by(|&((a, of_a, _), k), &((b, of_b, _), l)| {
        let of_coroots =
            a.coroot.iter().zip(&b.coroot).map(|(&x, &y)| (-i64::from(x), -i64::from(y)));
        let mut orders =
            [(k, l)].into_iter().chain(of_coroots).map(|(x, y)| (x * of_b).cmp(&(y * of_a)));
        orders.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
    });
    let mut numbers = vec![BigInt::ZERO; points];
    numbers[0] = BigInt::from(1);
    let mut values = vec![BigInt::from(1)];
    while values.len() < count {
        budget.report(NAME, values.len(), count)?;
        budget.fit_so_far(NAME, points * (48 + values[values.len() - 1].bits() as usize / 4))?;
        for ((_, _, covers), _) in &path {
            budget.poll()?;
            for &[above, below] in *covers {
                let (before, rest) = numbers.split_at_mut(below as usize);
                rest[0] += &before[above as usize];
            }
        }
        values.push(numbers.iter().sum());
    }
    Ok(values)
}
