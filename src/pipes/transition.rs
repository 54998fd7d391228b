//! The graph of Lascoux's transition recurrence.
//!
//! Let a be the last descent of w, and let v be w with w(a) exchanged for the largest smaller
//! value b after it. With x ⊕ y = x + y + βxy,
//!
//! G_w = (x_a ⊕ y_b) G_v + (1 + β (x_a ⊕ y_b)) Σ β^(#I − 1) G_(w_I),
//!
//! where I runs over the non-empty sets of pivots of v, and w_I is v with the entries at I and a
//! moved round in a cycle. A pivot is a position i < a where exchanging with a lengthens v by 1.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::{Budget, Permutation, Result};

/// One use of the recurrence. Permutations are indices into the list of steps.
pub(super) struct Transition {
    /// a and b, from 0.
    pub(super) cell: (usize, usize),
    pub(super) shorter: usize,
    pub(super) others: Vec<usize>,
}

impl Transition {
    pub(super) fn inputs(&self) -> impl Iterator<Item = usize> {
        self.others.iter().copied().chain([self.shorter])
    }
}

/// The transition of every permutation that u needs, with u first and `None` for the identity,
/// and the memory of that list. With `single_pivots`, β is 0.
pub(super) fn graph(
    u: &Permutation,
    single_pivots: bool,
    budget: &Budget,
) -> Result<(Vec<Option<Transition>>, usize)> {
    let mut known: IndexSet<Vec<u32>, FxBuildHasher> = IndexSet::default();
    known.insert(trimmed(u.one_line().iter().map(|&value| value as u32 - 1).collect()));
    let (mut steps, mut bytes) = (Vec::new(), 0);
    while let Some(w) = known.get_index(steps.len()) {
        let Some(a) = w.windows(2).rposition(|pair| pair[0] > pair[1]) else {
            steps.push(None);
            continue;
        };
        let mut v = w.clone();
        v.swap(a, a + w[a + 1..].partition_point(|&value| value < w[a]));
        let mut pivots: Vec<usize> = Vec::new();
        for i in (0..a).rev() {
            if v[i] < v[a] && pivots.last().is_none_or(|&nearer| v[i] > v[nearer]) {
                pivots.push(i);
            }
        }
        let sets = if single_pivots { pivots.len() as f64 } else { (pivots.len() as f64).exp2() };
        let entry_bytes = 4 * v.len() + 160;
        budget
            .fit("the transition recurrence", bytes as f64 + (sets + 1.0) * entry_bytes as f64)?;
        // Exchanging with the pivots from left to right makes the cycle.
        let mut exchanged = vec![v.clone()];
        for &i in pivots.iter().rev() {
            for earlier in 0..if single_pivots { 1 } else { exchanged.len() } {
                let mut next = exchanged[earlier].clone();
                next.swap(i, a);
                exchanged.push(next);
            }
        }
        let before = known.len();
        let mut others: Vec<_> =
            exchanged.into_iter().map(|next| known.insert_full(trimmed(next)).0).collect();
        bytes += (known.len() - before) * entry_bytes + 8 * others.len();
        let shorter = others.swap_remove(0);
        steps.push(Some(Transition { cell: (a, v[a] as usize), shorter, others }));
    }
    let kept = steps.iter().flatten().map(|step| 160 + 8 * step.others.len()).sum();
    Ok((steps, kept))
}

fn trimmed(mut one_line: Vec<u32>) -> Vec<u32> {
    while one_line.last().is_some_and(|&last| last as usize == one_line.len() - 1) {
        one_line.pop();
    }
    one_line
}
