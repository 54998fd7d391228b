//! Bruhat order, by sweeping the difference of two rank functions down the rows.

use super::{Cell, Permutation};

impl Permutation {
    /// Whether `self` ≤ `other` in Bruhat order, after padding with fixed points. Costs
    /// O(n log n).
    pub fn bruhat_le(&self, other: &Self) -> bool {
        failing_rank(other, self).is_none()
    }
}

/// A cell where rank_v exceeds rank_w, which exists exactly when v ≥ w fails.
pub(super) fn failing_rank(v: &Permutation, w: &Permutation) -> Option<Cell> {
    let n = v.size().max(w.size());
    let leaves = n.next_power_of_two();
    // A segment tree over the columns: the sum of a range, and the least sum of a prefix of it.
    let mut tree = vec![(0i32, 0i32); 2 * leaves];
    for row in (1..=n).filter(|&row| v.apply(row) != w.apply(row)) {
        for (column, change) in [(w.apply(row), 1), (v.apply(row), -1)] {
            let mut node = leaves + column - 1;
            let sum = tree[node].0 + change;
            tree[node] = (sum, sum);
            while node > 1 {
                node /= 2;
                let (left, right) = (tree[2 * node], tree[2 * node + 1]);
                tree[node] = (left.0 + right.0, left.1.min(left.0 + right.1));
            }
        }
        if tree[1].1 < 0 {
            let mut sum = 0;
            let column = tree[leaves..].iter().position(|leaf| {
                sum += leaf.0;
                sum < 0
            })?;
            return Some(Cell::new(row, column + 1));
        }
    }
    None
}
