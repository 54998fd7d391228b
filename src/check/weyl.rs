//! K-pipes and Kazhdan–Lusztig polynomials of any Weyl group, by their definitions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Stop;
use crate::lie::count_curves;
use crate::poly::Univariate;
use crate::weyl::{Element, Frame, WordPair, nodes};
use crate::{Budget, Result};

const MAX_LETTERS: f64 = 20.0;

/// Up to these, no coefficient of an R-polynomial leaves 128 bits, and the work is about a second.
const MAX_LENGTH: f64 = 60.0;
const MAX_ELEMENTS: f64 = 400.0;

/// The number of K-pipes with each number of extra letters.
pub(super) fn by_subwords(pair: &WordPair) -> std::result::Result<Univariate, Stop> {
    Stop::unless_at_most("letters", pair.word.len() as f64, MAX_LETTERS)?;
    let frame = &pair.group.frame;
    let mut counts = vec![0u64; pair.dimension() + 1];
    for subset in 0..1u64 << pair.word.len() {
        // The letters multiply from the left, so the last comes first.
        let letters = nodes(subset).map(|place| pair.word[pair.word.len() - 1 - place]);
        let product = letters
            .fold(frame.one, |x, node| if x.get(node) > 0 { frame.reflect(x, node) } else { x });
        if product == pair.w {
            counts[subset.count_ones() as usize - pair.codimension] += 1;
        }
    }
    Ok(counts.into_iter().collect())
}

struct RPolynomials<'a>(&'a Frame<8>, FxHashMap<[Element; 2], Vec<i128>>);

impl RPolynomials<'_> {
    fn get(&mut self, x: Element, w: Element) -> Vec<i128> {
        if let Some(known) = self.1.get(&[x, w]) {
            return known.clone();
        }
        let Some(node) = nodes(w.descents()).next().filter(|_| self.0.is_below(x, w)) else {
            return Vec::from_iter((x == w).then_some(1));
        };
        let [sx, sw] = [x, w].map(|y| self.0.reflect(y, node));
        let mut found = self.get(sx, sw);
        if x.get(node) > 0 {
            // (q − 1) R(x, sw) + q R(sx, sw)
            found.insert(0, 0);
            add_product(&mut found, &[-1, 1], &self.get(x, sw));
        }
        self.1.insert([x, w], found.clone());
        found
    }
}

fn add_product(sum: &mut Vec<i128>, a: &[i128], b: &[i128]) {
    sum.resize(sum.len().max(a.len() + b.len()), 0);
    for (i, x) in a.iter().enumerate() {
        b.iter().enumerate().for_each(|(j, y)| sum[i + j] += x * y);
    }
}

/// The polynomial of a pair, and whether every point above its own has as few curves as it can.
pub(super) fn by_definition(
    pair: &WordPair,
    budget: &Budget,
) -> std::result::Result<(Univariate, bool), Stop> {
    let (group, frame) = (&pair.group, &pair.group.frame);
    let [x, w] = [pair.v, pair.w].map(Element::negated);
    let word = frame.word(w);
    Stop::unless_at_most("letters in W", word.len() as f64, MAX_LENGTH)?;
    let mut r = RPolynomials(frame, FxHashMap::default());
    let mut known = vec![(w, vec![1])];
    let mut level = FxHashSet::from_iter([w]);
    let mut covered = Vec::new();
    for gap in 1..=pair.dimension() {
        for y in std::mem::take(&mut level) {
            frame.covers(&frame.word(y), frame.one, &mut covered);
            level.extend(covered.iter().map(|z| z.0).filter(|&z| frame.is_below(x, z)));
        }
        Stop::unless_at_most("elements or more", (known.len() + level.len()) as f64, MAX_ELEMENTS)?;
        let polynomial = |&z: &Element| -> Result<_> {
            budget.fit_so_far("the R-polynomials", 600 * r.1.len())?;
            let mut sum = vec![0; gap];
            known.iter().for_each(|(y, p)| add_product(&mut sum, &r.get(z, *y), p));
            // That is q^gap P(1/q) − P, whose two parts share no degree.
            Ok((z, sum[..gap.div_ceil(2)].iter().map(|c| -c).collect()))
        };
        let new = level.iter().map(polynomial).collect::<Result<Vec<_>>>()?;
        known.extend(new);
    }
    let is_regular = known.iter().all(|(z, _)| count_curves(group, frame, *z, &word) == word.len());
    Ok((known.pop().into_iter().flat_map(|last| last.1).collect(), is_regular))
}
