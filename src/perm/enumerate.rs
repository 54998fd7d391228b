//! All comparable 321-avoiding pairs of one size.
//!
//! A 321-avoiding permutation is a list of excedances (f, u(f)) that increases in both entries.
//! Dropping the last excedance of a w ≤ v leaves another w ≤ v, so the lists form a tree, and a
//! walk through it meets nothing but answers.

use super::permutation::check_size;
use super::{AvoidingPair, Permutation};
use crate::limits;
use crate::{Error, Result};

/// Bounds the time spent passing over other shards before the first pair.
const MAX_SHARDS: usize = 1_000_000;

/// Every pair v ≥ w of 321-avoiding permutations in S_n, in a fixed order, in O(n) memory.
///
/// ```
/// assert_eq!(groth::perm::avoiding_pairs(5)?.count(), 455);
/// # Ok::<(), groth::Error>(())
/// ```
///
/// # Errors
/// If n is 0 or passes [`MAX_SIZE`](limits::MAX_SIZE).
pub fn avoiding_pairs(n: usize) -> Result<AvoidingPairs> {
    check_size(n)?;
    Ok(AvoidingPairs {
        n,
        v: Vec::new(),
        w: Vec::new(),
        started: false,
        finished: false,
        first: 0,
        stride: 1,
    })
}

/// The iterator that [`avoiding_pairs`] returns.
#[derive(Clone, Debug)]
pub struct AvoidingPairs {
    n: usize,
    v: Vec<Excedance>,
    w: Vec<Excedance>,
    started: bool,
    finished: bool,
    first: usize,
    stride: usize,
}

type Excedance = (usize, usize);

impl AvoidingPairs {
    /// Starts again with shard `index` of `count`, counted from 1. The permutations v are dealt
    /// to the shards in turn, so the shards are disjoint and together give every pair.
    ///
    /// # Errors
    /// Unless 1 ≤ `index` ≤ `count` ≤ 1,000,000.
    pub fn shard(self, index: usize, count: usize) -> Result<Self> {
        check_shard(index, count)?;
        Ok(Self { first: index - 1, stride: count, ..avoiding_pairs(self.n)? })
    }

    fn advance(&mut self) -> bool {
        let Self { n, v, w, .. } = self;
        let steps = if self.started { self.stride } else { self.first };
        // No excedance of w reaches beyond those of v.
        let reach = v.first().zip(v.last()).map_or((1, 0), |(first, last)| (first.0, last.1));
        if std::mem::replace(&mut self.started, true)
            && next_list(w, reach, |w| last_row_fits(v, w))
        {
            return true;
        }
        (0..steps).all(|_| next_list(v, (1, *n), |_| true))
    }
}

pub(crate) fn check_shard(index: usize, count: usize) -> Result<()> {
    if index == 0 || index > count {
        return Err(Error::invalid(format!(
            "there is no shard {index} of {count}: shards run from 1 to their number"
        )));
    }
    limits::check("the number of shards", count, MAX_SHARDS)
}

/// Moves to the next list within `reach`, depth first, or leaves it empty and returns false.
fn next_list(
    list: &mut Vec<Excedance>,
    reach: (usize, usize),
    fits: impl Fn(&[Excedance]) -> bool,
) -> bool {
    let mut start = (reach.0, 0);
    loop {
        let previous = list.last().copied().unwrap_or((0, 0));
        for position in start.0.max(previous.0 + 1)..reach.1 {
            let resume = if position == start.0 { start.1 } else { 0 };
            // A larger value only lengthens the row, so the first to fail ends the search.
            let value = position.max(previous.1).max(resume) + 1;
            list.push((position, value));
            if value <= reach.1 && fits(list) {
                return true;
            }
            list.pop();
        }
        match list.pop() {
            Some(tried) => start = tried,
            None => return false,
        }
    }
}

/// Whether w ≤ v still holds after w gained its last excedance: each row of w that shares a
/// column with the last must start high enough in R_v to leave the rows between them a place.
fn last_row_fits(v: &[Excedance], w: &[Excedance]) -> bool {
    let (position, _) = w[w.len() - 1];
    let lowest = v.partition_point(|&(f, _)| f <= position);
    let mut overlapping =
        w.iter().rev().enumerate().take_while(|&(above, &(_, value))| value + above > position);
    overlapping
        .all(|(above, &(_, value))| v.partition_point(|&(_, high)| high < value) + above < lowest)
}

impl Iterator for AvoidingPairs {
    type Item = AvoidingPair;

    fn next(&mut self) -> Option<AvoidingPair> {
        self.finished = self.finished || !self.advance();
        let build = |list: &[Excedance]| Permutation::from_excedances(self.n, list.iter().copied());
        (!self.finished).then(|| AvoidingPair::from_valid(build(&self.v), build(&self.w)))
    }
}
