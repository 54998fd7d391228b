//! The generators of the minimal resolution, by linear algebra over the rationals, where candidates
//! could cancel.

use std::ops::Range;

use num_integer::Integer;
use rustc_hash::FxHashMap;

use super::candidates::Candidates;
use crate::{Budget, Error, ErrorKind, Result};

const NAME: &str = "the resolution by permutations";

/// A combination of generators, by their ascending numbers. Only its direction matters.
type Chain = Vec<(u32, i64)>;

/// Added to the numbers in a boundary while it is kept after the chain that has it.
const BOUNDARY: u32 = 1 << 31;

/// Generators are found only as far as a question needs them.
pub(super) struct Resolution<'a> {
    candidates: &'a Candidates,
    budget: &'a Budget,
    /// For each degree, the permutations that have a candidate.
    of_degree: Vec<Vec<usize>>,
    known: FxHashMap<(usize, usize), Range<u32>>,
    boundaries: Vec<Chain>,
    bytes: usize,
}

impl<'a> Resolution<'a> {
    pub(super) fn new(candidates: &'a Candidates, budget: &'a Budget) -> Self {
        let mut of_degree = Vec::<Vec<usize>>::new();
        for (u, i) in candidates.all() {
            of_degree.resize(of_degree.len().max(i + 1), Vec::new());
            of_degree[i].push(u);
        }
        let (known, boundaries) = Default::default();
        Self { candidates, budget, of_degree, known, boundaries, bytes: candidates.bytes() }
    }

    /// The numbers of the generators (i, u), for a candidate.
    pub(super) fn generators(&mut self, u: usize, i: usize) -> Result<Range<u32>> {
        if let Some(known) = self.known.get(&(u, i)) {
            return Ok(known.clone());
        }
        let found = match i {
            0 => vec![vec![(0, 1)]],
            _ => {
                let (chains, fillers) = (self.below(u, i - 1)?, self.below(u, i)?);
                self.budget.report("homology", 0, 0)?;
                self.homology(&chains, &fillers)?
            }
        };
        if found.len() > self.candidates.0[u].counts[i] as usize {
            return Err(Error::disagreement("a resolution has more generators than candidates"));
        }
        self.bytes +=
            found.iter().map(|cycle| 60 + 2 * size_of_val(cycle.as_slice())).sum::<usize>() + 80;
        self.budget.fit_so_far(NAME, self.bytes)?;
        let first = self.boundaries.len() as u32;
        self.boundaries.extend(found);
        Ok(self.known.entry((u, i)).or_insert(first..self.boundaries.len() as u32).clone())
    }

    /// The generators of one degree at the permutations below u.
    fn below(&mut self, u: usize, i: usize) -> Result<Vec<u32>> {
        let (all, mut found) = (&self.candidates.0, Vec::new());
        for index in 0..self.of_degree[i].len() {
            let other = self.of_degree[i][index];
            if all[other].length < all[u].length && all[other].table.is_below(&all[u].table) {
                found.extend(self.generators(other, i)?);
            }
        }
        found.sort_unstable();
        Ok(found)
    }

    /// Cycles among the `chains` that are a basis, modulo the boundaries of the `fillers`. The
    /// generators that lead no such boundary span a complement of them.
    fn homology(&self, chains: &[u32], fillers: &[u32]) -> Result<Vec<Chain>> {
        let (mut echelon, mut cycles) = (FxHashMap::default(), Vec::new());
        for &filler in fillers {
            let rest = self.reduced(self.boundaries[filler as usize].clone(), &echelon, 0)?;
            rest.last().map(|lead| lead.0).and_then(|lead| echelon.insert(lead, rest));
        }
        for &generator in chains {
            if echelon.contains_key(&generator) {
                continue;
            }
            let boundary =
                self.boundaries[generator as usize].iter().map(|&(k, c)| (k + BOUNDARY, c));
            let rest = self.reduced(
                [(generator, 1)].into_iter().chain(boundary).collect(),
                &echelon,
                BOUNDARY,
            )?;
            match rest[rest.len() - 1].0 {
                lead @ BOUNDARY.. => drop(echelon.insert(lead, rest)),
                _ => cycles.push(rest),
            }
        }
        Ok(cycles)
    }

    /// Cancels the last entry for as long as its number is at least `floor` and leads a row.
    fn reduced(
        &self,
        mut chain: Chain,
        echelon: &FxHashMap<u32, Chain>,
        floor: u32,
    ) -> Result<Chain> {
        while let Some(row) =
            chain.last().filter(|lead| lead.0 >= floor).and_then(|lead| echelon.get(&lead.0))
        {
            self.budget.poll()?;
            chain = cancelled(&chain, row).ok_or_else(|| {
                let cause = "a coefficient in the resolution passes 64 bits";
                Error::over_limit(ErrorKind::SizeLimit, cause, 65u8, 64)
            })?;
        }
        Ok(chain)
    }
}

/// The combination of two chains that lacks their common last entry; `None` on an overflow.
fn cancelled(a: &Chain, b: &Chain) -> Option<Chain> {
    let (of_a, of_b) = (b[b.len() - 1].1, a[a.len() - 1].1);
    let (mut sum, mut i, mut j) = (Chain::with_capacity(a.len() + b.len()), 0, 0);
    while i < a.len() {
        let number = a[i].0.min(b[j].0);
        let [x, y] = [(a, &mut i), (b, &mut j)].map(|(chain, at)| {
            let (other, coefficient) = chain[*at];
            *at += usize::from(other == number);
            if other == number { coefficient } else { 0 }
        });
        let coefficient = x.checked_mul(of_a)?.checked_sub(y.checked_mul(of_b)?)?;
        coefficient.checked_neg()?;
        sum.extend((coefficient != 0).then_some((number, coefficient)));
    }
    if sum.iter().all(|entry| entry.1.abs() > 1) {
        let divisor = sum.iter().fold(0, |divisor, entry| entry.1.gcd(&divisor));
        sum.iter_mut().for_each(|entry| entry.1 /= divisor);
    }
    Some(sum)
}
