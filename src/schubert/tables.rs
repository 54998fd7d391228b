//! The route to a Kazhdan–Lusztig polynomial, and the work on intervals in the narrowest arrays that
//! hold them.

use super::by_lascoux;
use super::by_recurrence::{Recurrence, Table};
use super::permutations::Permutations;
use super::small::Interval;
use super::words;
use crate::poly::Univariate;
use crate::weyl::{Frame, WordPair};
use crate::{Budget, Pair, Permutation, Result, limits, modular};

const NARROW: usize = 16;
const WIDE: usize = 64;

/// The Kazhdan–Lusztig polynomials that have been found.
#[derive(Default)]
pub(crate) struct Tables(Table<Interval<NARROW>>, Table<Interval<WIDE>>, OfWords);

/// Those of the last Lie type that was asked for.
#[derive(Default)]
struct OfWords {
    factors: Vec<(char, usize)>,
    narrow: Table<words::Interval<1>>,
    wide: Table<words::Interval<8>>,
}

fn of_words<const W: usize>(
    pair: &WordPair,
    (frame, table): (&Frame<W>, &mut Table<words::Interval<W>>),
    budget: &Budget,
) -> Result<Univariate> {
    // Multiplying by w₀ on either side gives the same polynomial.
    let [u, w] = [pair.v, pair.w].map(|x| x.negated().resized());
    let interval = words::Interval { w, u, gap: pair.dimension() };
    Ok(Recurrence::new(frame, table, budget).solve(interval)?.iter().copied().collect())
}

fn interval<const N: usize>(w: &Permutation, u: &Permutation) -> Interval<N> {
    let entries =
        |p: &Permutation| std::array::from_fn(|i| p.one_line().get(i).map_or(0, |&x| x as u8 - 1));
    Interval { w: entries(w), u: entries(u), n: w.size() }
}

impl Tables {
    pub(crate) fn bytes(&self) -> usize {
        self.0.bytes + self.1.bytes + self.2.narrow.bytes + self.2.wide.bytes
    }

    /// The polynomial of a pair in any type.
    pub(crate) fn of_words(&mut self, pair: &WordPair, budget: &Budget) -> Result<Univariate> {
        if self.2.factors != pair.group.factors() {
            self.2 = OfWords { factors: pair.group.factors().to_vec(), ..OfWords::default() };
        }
        match pair.group.narrow() {
            Some(frame) => of_words(pair, (frame, &mut self.2.narrow), budget),
            None => of_words(pair, (&pair.group.frame, &mut self.2.wide), budget),
        }
    }

    /// The polynomial of a core, which is the product over its blocks.
    pub(crate) fn kl_polynomial(&mut self, core: &Pair, budget: &Budget) -> Result<Univariate> {
        let mut pending = vec![core.clone()];
        let mut factors = Vec::new();
        while let Some(pair) = pending.pop() {
            budget.poll()?;
            if pair.w().is_vexillary() {
                factors.push(by_lascoux::polynomial(&pair, budget)?);
            } else if let Some(blocks) = pair.blocks() {
                pending.extend(blocks);
            } else {
                factors.push(self.by_recurrence(&pair, budget)?);
            }
        }
        modular::product(factors, budget)
    }

    fn by_recurrence(&mut self, pair: &Pair, budget: &Budget) -> Result<Univariate> {
        let [w, u] = pair.variety_and_point();
        limits::check("the size of a core for its Kazhdan-Lusztig polynomial", w.size(), WIDE)?;
        let found = match w.size() {
            ..=NARROW => {
                Recurrence::new(&Permutations, &mut self.0, budget).solve(interval(&w, &u))
            }
            _ => Recurrence::new(&Permutations, &mut self.1, budget).solve(interval(&w, &u)),
        };
        Ok(found?.iter().copied().collect())
    }
}

/// Visits each u ≤ w that has every left and right descent of w, in lexicographic order. Every other
/// point of X_w looks like one of these.
pub(crate) fn points_with_all_descents(
    w: &Permutation,
    budget: &Budget,
    mut visit: impl FnMut(Permutation) -> Result<()>,
) -> Result<()> {
    let n = w.size();
    limits::check("the size of a permutation for a list of its points", n, WIDE)?;
    let mut found = |z: &[u8; WIDE], _| {
        visit(Permutation::from_valid(z[..n].iter().map(|&x| usize::from(x) + 1).collect()))
    };
    let whole = interval::<WIDE>(w, &Permutation::identity(n)?);
    whole.for_each_with_descents(0, 0, &|| budget.poll(), &mut found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::perm;

    #[test]
    fn lascouxs_rule_agrees_with_the_recurrence() {
        let budget = Budget::default();
        let mut tables = Tables::default();
        let pairs = perm::all_pairs(5).unwrap().chain(perm::cores(8).unwrap().step_by(3));
        let vexillary: Vec<_> = pairs.filter(|pair| pair.w().is_vexillary()).collect();
        assert!(vexillary.len() > 3000);
        for pair in vexillary {
            let expected = tables.by_recurrence(&pair, &budget);
            assert_eq!(by_lascoux::polynomial(&pair, &budget), expected, "{pair:?}");
        }
    }
}
