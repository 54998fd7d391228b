//! Routes to the Kazhdan–Lusztig polynomial that use neither its recurrence nor cores.

use indexmap::IndexSet;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use rustc_hash::FxHashMap;

use super::singularities::{neighbours, swapped};
use super::{Outcome, Stop, require};
use crate::poly::Univariate;
use crate::{Budget, Pair, Permutation, Result};

/// These keep the R-polynomials near a tenth of a second, and their coefficients in a word.
const MAX_ELEMENTS: usize = 300;
const MAX_SIZE: usize = 16;

pub(super) fn compare(pair: &Pair, claim: &Univariate, budget: &Budget) -> Outcome {
    let (found, route) = if let Some(found) = by_r_polynomials(pair, budget)? {
        (found, "the R-polynomials of the interval give")
    } else if pair.w().is_vexillary() {
        (by_lascoux(pair), "Lascoux's rule gives")
    } else {
        let coefficients = claim.coefficients();
        let holds = coefficients.first().is_some_and(One::is_one)
            && !coefficients.iter().any(Signed::is_negative)
            && (coefficients.len() == 1 || 2 * coefficients.len() <= pair.dimension() + 1);
        require(holds, || "P breaks its bound on the degree, or P(0) is not 1".to_owned())?;
        return Ok("only its bounds were tested: P(0) = 1, no coefficient is negative, and the degree is under half the dimension".to_owned());
    };
    if found != *claim {
        return Err(Stop::Fail(format!("{route} {found}, not {claim}")));
    }
    Ok(format!("{route} the same polynomial"))
}

/// Solves q^(ℓ(w) − ℓ(z)) P_z(1/q) − P_z(q) = Σ R_{z,y} P_y over z < y ≤ w, from the top down.
/// `None` if the interval is too large.
fn by_r_polynomials(pair: &Pair, budget: &Budget) -> Result<Option<Univariate>> {
    let [w, u] = pair.variety_and_point();
    if w.size() > MAX_SIZE {
        return Ok(None);
    }
    let (top, mut interval, mut next) = (w.length(), IndexSet::from([w]), 0);
    while let Some(z) = interval.get_index(next).cloned() {
        let length = z.length();
        interval.extend(neighbours(&z).filter(|y| y.length() + 1 == length && u.bruhat_le(y)));
        if interval.len() > MAX_ELEMENTS {
            return Ok(None);
        }
        next += 1;
    }
    let (mut known, mut all) = (FxHashMap::default(), vec![vec![1]]);
    for z in &interval[1..] {
        budget.poll()?;
        let mut p = vec![0; (top - z.length()).div_ceil(2)];
        for (y, of_y) in interval.iter().zip(&all) {
            for (i, r) in r_polynomial(z, y, &mut known).into_iter().enumerate() {
                p.iter_mut().skip(i).zip(of_y).for_each(|(sum, c)| *sum -= r * c);
            }
        }
        all.push(p);
    }
    Ok(all.pop().map(Univariate::from_iter))
}

type Known = FxHashMap<[Permutation; 2], Vec<i64>>;

fn r_polynomial(u: &Permutation, w: &Permutation, known: &mut Known) -> Vec<i64> {
    let descent = w.one_line().windows(2).position(|two| two[0] > two[1]);
    let Some(s) = descent.filter(|_| u != w && u.bruhat_le(w)) else {
        return if u == w { vec![1] } else { Vec::new() };
    };
    let key = [u.clone(), w.clone()];
    if let Some(found) = known.get(&key) {
        return found.clone();
    }
    let [us, ws] = [u, w].map(|x| swapped(x, s, s + 1));
    let mut r = r_polynomial(&us, &ws, known);
    if u.one_line()[s] < u.one_line()[s + 1] {
        // q R(us, ws) + (q − 1) R(u, ws).
        r.insert(0, 0);
        let other = r_polynomial(u, &ws, known);
        r.resize(r.len().max(other.len() + 1), 0);
        other
            .into_iter()
            .enumerate()
            .for_each(|(i, c)| (r[i], r[i + 1]) = (r[i] - c, r[i + 1] + c));
    }
    known.entry(key).or_insert(r).clone()
}

/// For each least label, the labellings of a forest by their sum.
type Labellings = Vec<Vec<BigInt>>;

/// The border of the shape of w is a word of brackets, and so a forest with a leaf at each corner.
/// P counts the labels on its edges that grow towards the leaves, each of which may reach rank_w −
/// rank_v at its essential box.
fn by_lascoux(pair: &Pair) -> Univariate {
    let mut corners: Vec<_> = pair
        .w()
        .essential_set()
        .map(|condition| {
            let (cell, rank) = (condition.cell(), condition.rank());
            (
                cell.column() - rank,
                cell.row() - rank,
                rank - pair.v().rank(cell.row(), cell.column()),
            )
        })
        .collect();
    corners.sort_unstable();
    let labels = corners.iter().map(|corner| corner.2 + 1).max().unwrap_or(1);
    let one = || vec![vec![BigInt::one()]; labels];
    let (mut open, mut column): (Vec<Labellings>, _) = (Vec::new(), 0);
    let mut whole = one();
    for (index, &(right, row, capacity)) in corners.iter().enumerate() {
        open.extend((std::mem::replace(&mut column, right)..right).map(|_| one()));
        open.last_mut().into_iter().for_each(|leaf| leaf[capacity + 1..].fill(Vec::new()));
        for _ in corners.get(index + 1).map_or(0, |next| next.1)..row {
            let Some(mut edge) = open.pop() else { break };
            for label in (0..labels).rev() {
                edge[label].splice(..0, vec![BigInt::ZERO; label]);
                let greater = edge.get(label + 1).cloned().unwrap_or_default();
                edge[label] = sum(&edge[label], &greater);
            }
            let parent = open.last_mut().unwrap_or(&mut whole);
            parent.iter_mut().zip(&edge).for_each(|(forest, tree)| *forest = product(forest, tree));
        }
    }
    // Brackets that never close are no edges.
    Univariate::new(open.iter().fold(whole.swap_remove(0), |all, forest| product(&all, &forest[0])))
}

fn sum(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    (0..a.len().max(b.len())).map(|k| a.get(k).into_iter().chain(b.get(k)).sum()).collect()
}

fn product(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    let mut product = vec![BigInt::ZERO; (a.len() + b.len()).saturating_sub(1)];
    for (i, x) in a.iter().enumerate() {
        product[i..].iter_mut().zip(b).for_each(|(sum, y)| *sum += x * y);
    }
    product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Variety, perm};

    #[test]
    fn both_routes_give_the_polynomial_of_the_recurrence_and_reject_another() {
        let (budget, mut counts) = (Budget::default(), [0, 0]);
        for (index, pair) in
            perm::cores(6).unwrap().chain(perm::cores(8).unwrap().step_by(7)).enumerate()
        {
            let expected = Variety::from(pair.clone()).kl_polynomial(&budget).unwrap().clone();
            if pair.w().is_vexillary() {
                assert_eq!(by_lascoux(&pair), expected, "{pair:?}");
                counts[0] += 1;
            }
            if index < 152
                && let Some(found) = by_r_polynomials(&pair, &budget).unwrap()
            {
                assert_eq!(found, expected, "{pair:?}");
                counts[1] += 1;
            }
        }
        assert!(counts[0] > 100 && counts[1] > 100, "{counts:?}");
        for (v, w) in [("4321", "2143"), ("8..1", "1,2,5,6,3,4"), ("8..1", "21436587")] {
            let wrong =
                compare(&crate::parse::pair(v, w).unwrap(), &[2, 1].into_iter().collect(), &budget);
            assert!(matches!(wrong, Err(Stop::Fail(_))), "{v} {w}");
        }
    }
}
