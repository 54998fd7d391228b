//! Seeded random inputs.

use fastrand::Rng;
use groth::ladder::Mark;
use groth::skew::Shape;
use groth::{Asm, AvoidingPair, HalfLadder, Ladder, Pair, Permutation};

use super::definition::{contains_321, demazure_product, word};

pub fn permutation(rng: &mut Rng, n: usize) -> Permutation {
    let mut values: Vec<_> = (1..=n).collect();
    rng.shuffle(&mut values);
    Permutation::new(values).unwrap()
}

/// A w ≤ v, from a random subword.
pub fn below(rng: &mut Rng, v: Permutation) -> Pair {
    let share = rng.f64() * 0.7;
    let letters = word(v.one_line()).into_iter().map(|cell| cell.1).filter(|_| rng.f64() < share);
    let w = Permutation::new(demazure_product(v.size(), letters)).unwrap();
    Pair::new(v, w).unwrap()
}

/// Any pair in S_n.
pub fn pair(rng: &mut Rng, n: usize) -> Pair {
    let v = permutation(rng, n);
    below(rng, v)
}

/// Partitions μ ⊂ λ in a square. Some shapes are disconnected, or have empty rows and columns.
pub fn partitions(rng: &mut Rng, side: usize) -> (Vec<usize>, Vec<usize>) {
    let (height, width, cut) =
        (rng.usize(side / 2..side) + 1, rng.usize(side / 2..side) + 1, rng.f64());
    let mut lambda: Vec<_> =
        (0..height).map(|_| if rng.f64() < cut { rng.usize(1..=width) } else { width }).collect();
    let mut mu: Vec<_> =
        (0..height).map(|_| if rng.f64() < cut { rng.usize(0..width) } else { 0 }).collect();
    lambda.sort_by(|a, b| b.cmp(a));
    mu.sort_by(|a, b| b.cmp(a));
    mu.iter_mut().zip(&lambda).for_each(|(inner, &outer)| *inner = outer.min(*inner));
    if lambda == mu { partitions(rng, side) } else { (lambda, mu) }
}

pub fn shape(rng: &mut Rng, side: usize) -> Shape {
    let (lambda, mu) = partitions(rng, side);
    Shape::from_partitions(&lambda, &mu).unwrap()
}

/// A ladder with marks anywhere on its border, minimal or not.
pub fn ladder(rng: &mut Rng, side: usize) -> Ladder {
    let shape = shape(rng, side);
    let mut starts: Vec<_> = shape.rows().map(|row| row.start() - 1).collect();
    starts.insert(0, 0);
    starts.push(shape.width());
    let corners = shape.lower_corners();
    let marks = (0..rng.usize(1..=5)).map(|_| {
        let p = rng.usize(0..=shape.height());
        let point = if rng.bool() {
            corners[rng.usize(..corners.len())]
        } else {
            (p, rng.usize(starts[p]..=starts[p + 1]))
        };
        Mark::new(point, if rng.u8(..8) == 0 { 1 } else { rng.usize(2..=side / 2 + 1) })
    });
    Ladder::new(shape.clone(), marks.collect::<Vec<_>>()).unwrap()
}

/// A 321-avoiding pair whose R_v fits in a square.
pub fn avoiding_pair(rng: &mut Rng, side: usize) -> AvoidingPair {
    let v = Ladder::new(shape(rng, side), []).unwrap().pair().v().clone();
    let (share, persistence, mut is_taking) = (rng.f64(), rng.f64(), false);
    let mut w: Vec<_> = (1..=v.size()).collect();
    for (_, a) in word(v.one_line()) {
        if rng.f64() > persistence {
            is_taking = rng.f64() < share;
        }
        if is_taking && w[a - 1] < w[a] {
            w.swap(a - 1, a);
            if contains_321(&w) {
                w.swap(a - 1, a);
            }
        }
    }
    AvoidingPair::new(Pair::new(v, Permutation::new(w).unwrap()).unwrap()).unwrap()
}

/// A self-conjugate partition whose hooks have arms below `side`, each with this chance.
fn self_conjugate(rng: &mut Rng, side: usize, chance: f64) -> Vec<usize> {
    let arms = (0..side).rev().filter(|_| rng.f64() < chance);
    let mut parts: Vec<_> = (1..).zip(arms).map(|(i, arm)| i + arm).collect();
    let below: Vec<_> =
        (parts.len()..side).map(|i| parts.iter().filter(|&&part| part > i).count()).collect();
    parts.extend(below.into_iter().filter(|&part| part > 0));
    parts
}

/// It has cut corners at both ends of the diagonal as a rule, and marks of mixed sizes.
pub fn symmetric_ladder(rng: &mut Rng, side: usize) -> HalfLadder {
    loop {
        let (lambda, inner) = (self_conjugate(rng, side, 0.85), rng.usize(..side));
        let border = (1..=lambda.len()).flat_map(|p| {
            (lambda.get(p).map_or(1, |&next| next)..=lambda[p - 1]).map(move |q| (p, q))
        });
        let chosen: Vec<_> = border.filter(|_| rng.usize(..side) < 2).collect();
        let mark = |(p, q): (usize, usize)| Mark::new((p, q), rng.usize(2..=2 + p.min(q) * 2 / 3));
        let marks: Vec<_> = chosen.into_iter().map(mark).collect();
        let minors = rng.bool().then(|| rng.usize(1..=1 + side / 2));
        if let Ok(ladder) =
            HalfLadder::symmetric(&lambda, &self_conjugate(rng, inner, 0.4), &marks, minors)
        {
            return ladder;
        }
    }
}

pub fn pfaffian_ladder(rng: &mut Rng, side: usize) -> HalfLadder {
    loop {
        let count = rng.usize(1..4);
        let mut block = || {
            Mark::new(
                (rng.usize(1..=side / 2), rng.usize(side / 2..=side)),
                2 * rng.usize(1..=1 + side / 3),
            )
        };
        if let Ok(ladder) =
            HalfLadder::skew_symmetric(None, &Vec::from_iter((0..count).map(|_| block())), None)
        {
            return ladder;
        }
    }
}

/// Nearly uniform among the alternating sign matrices of its size: a long walk on their corner sums.
pub fn asm(rng: &mut Rng, n: usize) -> Asm {
    let mut sums: Vec<Vec<i64>> =
        (0..=n).map(|i| (0..=n).map(|j| i.min(j) as i64).collect()).collect();
    for _ in 0..if n > 1 { 20 * n.pow(4) } else { 0 } {
        let (i, j) = (rng.usize(1..n), rng.usize(1..n));
        let [before, after] = [[sums[i - 1][j], sums[i][j - 1]], [sums[i + 1][j], sums[i][j + 1]]];
        let least = before[0].max(before[1]).max(after[0].max(after[1]) - 1);
        let most = after[0].min(after[1]).min(before[0].min(before[1]) + 1);
        sums[i][j] = if rng.bool() { least } else { most };
    }
    Asm::of_bordered_sums(&sums).unwrap()
}
