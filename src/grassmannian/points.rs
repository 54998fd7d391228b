//! The fixed points of a variety, or their orbits under the permutations that keep it.
//!
//! A point is a set of k columns. Cut the columns into blocks: an orbit is then the number of columns
//! beyond each cut, which lies between those of μ and of λ.

use super::Richardson;
use super::permutations::columns;
use crate::perm::sequences;

impl Richardson {
    /// For each i from 0 to n, the columns of a partition that pass i.
    fn beyond(&self, parts: &[usize]) -> Vec<usize> {
        let all = columns(parts);
        (0..=self.n).map(|i| self.k - all.partition_point(|&column| column <= i)).collect()
    }

    /// The partitions from μ up to λ. With `only_classes`, the largest of each orbit under the simple
    /// reflections that keep the variety.
    pub(crate) fn partitions(
        &self,
        only_classes: bool,
    ) -> impl Iterator<Item = Vec<usize>> + use<> {
        let (least, most) = (self.beyond(&self.mu), self.beyond(&self.lambda));
        // The reflection i moves the variety if it adds a cell to λ, or takes one from μ.
        let moves = |i: usize| {
            most[i - 1] > most[i] && most[i] == most[i + 1]
                || least[i - 1] == least[i] && least[i] > least[i + 1]
        };
        let is_cut = |&i: &usize| !only_classes || i == 0 || i == self.n || moves(i);
        let cuts: Vec<_> = (0..=self.n).filter(is_cut).collect();
        let ends = cuts.clone();
        let counts = sequences(cuts.len(), move |counts| {
            let cut = cuts[counts.len()];
            let Some(&before) = counts.last() else { return least[0]..=most[0] };
            let size = cut - cuts[counts.len() - 1];
            least[cut].max(before.saturating_sub(size))..=most[cut].min(before)
        });
        counts.map(move |counts| {
            // The columns stand at the end of their block, where all have the same part.
            let of_a_block = |b: usize| {
                let part = ends[b] - (counts[0] - counts[b]);
                std::iter::repeat_n(part, counts[b - 1] - counts[b])
            };
            (1..ends.len()).rev().flat_map(of_a_block).collect()
        })
    }

    /// The same box with other partitions, each of k parts.
    pub(crate) fn with_parts(&self, lambda: Vec<usize>, at: Option<Vec<usize>>) -> Self {
        Self { k: self.k, n: self.n, lambda, mu: self.mu.clone(), at, h: Default::default() }
    }
}
