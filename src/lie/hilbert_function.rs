//! The Hilbert function of a coordinate ring: by Weyl's formula on all of G/P, and by the alcove model
//! of Lenart and Postnikov on a Richardson variety.

use indexmap::IndexSet;
use num_bigint::BigInt;
use rustc_hash::FxBuildHasher;

use super::Subvariety;
use crate::weyl::{Frame, Group, Weight, with_frame};
use crate::{Budget, Result, limits};

const NAME: &str = "the alcove model";

/// The most steps in a round.
const MAX_ALCOVES: usize = 10_000_000;

/// The dimension of the module of a dominant weight.
pub(super) fn weyl_dimension(group: &Group, weight: &[i64]) -> BigInt {
    let (mut above, mut below) = (BigInt::from(1), BigInt::from(1));
    for root in group.roots().filter(|root| root.pairing(weight) > 0) {
        let height: i32 = root.coroot.iter().sum();
        above *= root.pairing(weight) + i64::from(height);
        below *= height;
    }
    above / below
}

/// Its first `count` values on all of G/P.
pub(super) fn by_weyl(
    group: &Group,
    weight: &[i64],
    count: usize,
    budget: &Budget,
) -> Result<Vec<BigInt>> {
    let value = |degree: usize| {
        budget.report("Weyl's formula", degree, count)?;
        Ok(weyl_dimension(group, &Vec::from_iter(weight.iter().map(|x| x * degree as i64))))
    };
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
        budget.fit(NAME, 100.0 * f64::from(letters.count_ones()).exp2())?;
    }
    let mut points = IndexSet::<Weight<W>, FxBuildHasher>::from_iter([top]);
    let mut by_root = vec![Vec::new(); group.roots().len()];
    let (mut covered, mut done, mut count) = (Vec::new(), 0, 0);
    while let Some(&x) = points.get_index(done) {
        let word = frame.word(x);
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
            16 * count + points.len() * (100 + 16 * W + 2 * variety.space.group.rank()),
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
