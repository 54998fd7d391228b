//! A third route from a ladder to w: the rank conditions of [Robichaux, §5.2].

use super::Ladder;
use crate::{Budget, Permutation, Result};

impl Ladder {
    /// The permutation with the largest rank function that obeys the paper's conditions as
    /// inequalities. Costs O(n² + marks × corners).
    pub(crate) fn w_by_ranks(&self, budget: &Budget) -> Result<Permutation> {
        let v = self.pair().v();
        let n = v.size();
        budget.fit("two rank tables", 16.0 * (n as f64 + 1.0).powi(2))?;
        let of_v = v.rank_table(budget)?;
        let row = |i: usize| budget.poll().map(|()| (0..=n).map(|j| i.min(j)).collect());
        let mut ranks: Vec<Vec<usize>> = (0..=n).map(row).collect::<Result<_>>()?;
        let corners = self.shape().upper_corners();
        for mark in self.marks().iter().filter(|mark| mark.steps() > 0) {
            budget.poll()?;
            for (i, j) in corners.iter().map(|corner| (mark.steps(), corner.0 + corner.1)) {
                ranks[i][j] = ranks[i][j].min(of_v[i - 1][j - 1].saturating_add(mark.size() - 1));
            }
        }
        // A rank function never falls, and rises by at most 1, from a cell to the next.
        for i in (1..=n).rev() {
            budget.poll()?;
            for j in (1..=n).rev() {
                ranks[i][j] = ranks[i][j].min(ranks[n.min(i + 1)][j]).min(ranks[i][n.min(j + 1)]);
            }
        }
        for i in 1..=n {
            budget.poll()?;
            for j in 1..=n {
                ranks[i][j] = ranks[i][j].min(ranks[i - 1][j] + 1).min(ranks[i][j - 1] + 1);
            }
        }
        Permutation::new(
            (1..=n)
                .map(|i| (1..=n).find(|&j| ranks[i][j] > ranks[i - 1][j]).unwrap_or(0))
                .collect(),
        )
    }
}
