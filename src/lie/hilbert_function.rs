//! The Hilbert function of a coordinate ring: by Weyl's formula on all of G/P, and by the alcove model
//! of Lenart and Postnikov on a Richardson variety.

use indexmap::IndexSet;
use num_bigint::BigInt;
use rustc_hash::FxBuildHasher;

use super::Subvariety;
use crate::weyl::{Frame, Group, Root, Weight, with_frame};
use crate::{Budget, Result, limits};

const NAME: &str = "the alcove model";

/// The memory of a fixed point and of a cover.
const POINT_BYTES: usize = 100;
const COVER_BYTES: usize = 16;

/// The covers of one point in so many show early that all cannot fit.
const POINTS_IN_AN_ESTIMATE: usize = 1009;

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

/// The order on the fixed points, which are known by their places.
struct Order {
    points: usize,
    top: usize,
    /// For each root, the covers that have it as their label, the higher point first.
    covers: Vec<Vec<[u32; 2]>>,
}

fn order<const W: usize>(variety: &Subvariety, frame: &Frame<W>, budget: &Budget) -> Result<Order> {
    let group = &variety.space.group;
    let [origin, top, bottom] =
        [variety.space.origin, variety.top, variety.bottom].map(Weight::resized);
    let fit = |points: usize, covers: usize| {
        let of_points = points * (POINT_BYTES + 16 * W + 2 * group.rank());
        budget.fit_so_far(NAME, of_points + covers * COVER_BYTES)
    };
    let points = frame.interval([bottom, top], |points| fit(points, 0))?;
    limits::check("the number of fixed points", points.len(), u32::MAX as usize)?;

    let mut estimate = 0;
    for some in points.chunks_exact(POINTS_IN_AN_ESTIMATE) {
        let covered = group.covers(frame, some[0], origin);
        estimate += some.len() * covered.filter(|y| frame.is_below(bottom, y.0)).count();
        fit(points.len(), estimate)?;
    }

    let mut points = IndexSet::<_, FxBuildHasher>::from_iter(points);
    let top = points.insert_full(top).0;
    let (mut covers, mut count) = (vec![Vec::new(); group.roots().len()], 0);
    for (above, &x) in points.iter().enumerate() {
        for (y, (root, _)) in group.covers(frame, x, origin) {
            let Some(below) = points.get_index_of(&y) else { continue };
            covers[root].push([above as u32, below as u32]);
            count += 1;
        }
        fit(points.len(), count)?;
    }
    Ok(Order { points: points.len(), top, covers })
}

/// Its first `count` values on any Richardson variety.
pub(crate) fn by_alcoves(
    variety: &Subvariety,
    weight: &[i64],
    count: usize,
    budget: &Budget,
) -> Result<Vec<BigInt>> {
    let group = &variety.space.group;
    let Order { points, top, covers } = with_frame!(group, frame => order(variety, frame, budget))?;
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
    numbers[top] = BigInt::from(1);
    let mut values = vec![BigInt::from(1)];
    while values.len() < count {
        budget.report(NAME, values.len(), count)?;
        budget.fit_so_far(NAME, points * (48 + values[values.len() - 1].bits() as usize / 4))?;
        for ((_, _, covers), _) in &path {
            budget.poll()?;
            for &[above, below] in *covers {
                let number = std::mem::take(&mut numbers[above as usize]);
                numbers[below as usize] += &number;
                numbers[above as usize] = number;
            }
        }
        values.push(numbers.iter().sum());
    }
    Ok(values)
}
