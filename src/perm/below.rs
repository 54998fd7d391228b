//! The permutations below w in Bruhat order, or their double cosets.
//!
//! Cut the positions and the values into blocks. A double coset is then a table that counts the
//! entries of u in each pair of blocks, and it lies below w if no upper right corner of the table holds
//! more entries than that of w does. With blocks of one entry, the table is u itself. The counts of
//! the corners are chosen one by one, and each choice that is allowed so far can be completed.

use super::{Permutation, sequences};
use crate::{Result, limits};

/// Each permutation costs the square of this at most.
const MAX_SIZE: usize = 256;

/// 0, and the end of each block: of each descending run if `joins_descents`, or else of each entry.
fn cuts(u: &Permutation, joins_descents: bool) -> Vec<usize> {
    let n = u.size();
    let is_cut = |&i: &usize| !joins_descents || i == 0 || i == n || u.apply(i) < u.apply(i + 1);
    (0..=n).filter(is_cut).collect()
}

/// A table of corners has a border. Its entry (a, b) counts the positions up to `rows[a]` whose values
/// pass `columns[b]`.
#[derive(Clone)]
struct Blocks {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Blocks {
    fn corners(&self, u: &Permutation) -> Vec<usize> {
        let count = |row, column| u.one_line()[..row].iter().filter(|&&x| x > column).count();
        let of_a_row = |&row: &usize| self.columns.iter().map(move |&column| count(row, column));
        self.rows.iter().flat_map(of_a_row).collect()
    }

    /// The longest permutation that has these corners.
    fn longest(&self, corners: &[usize]) -> Permutation {
        let mut greatest_unused = self.columns.clone();
        let mut one_line = Vec::with_capacity(self.rows[self.rows.len() - 1]);
        let lines = || corners.chunks(self.columns.len());
        for (above, line) in lines().zip(lines().skip(1)) {
            for b in (1..line.len()).rev() {
                for _ in line[b] - above[b]..line[b - 1] - above[b - 1] {
                    one_line.push(greatest_unused[b]);
                    greatest_unused[b] -= 1;
                }
            }
        }
        Permutation::from_valid(one_line)
    }
}

/// Each u ≤ w, in lexicographic order. With `only_classes`, those that have every left and right descent
/// of w: one in each double coset, along which X_w looks the same.
pub(crate) fn below(
    w: &Permutation,
    only_classes: bool,
) -> Result<impl Iterator<Item = Permutation> + use<>> {
    limits::check("the size of a permutation for a list of those below it", w.size(), MAX_SIZE)?;
    let blocks = Blocks { rows: cuts(w, only_classes), columns: cuts(&w.inverse(), only_classes) };
    let of_w = blocks.corners(w);
    let columns = blocks.columns.clone();
    let tables = sequences(of_w.len(), move |corners| {
        let (at, width) = (corners.len(), columns.len());
        let b = at % width;
        if at < width || b == 0 {
            return of_w[at]..=of_w[at];
        }
        let (left, above) = (corners[at - 1], corners[at - width]);
        let least = above.max(left.saturating_sub(columns[b] - columns[b - 1]));
        least..=of_w[at].min(above + left - corners[at - width - 1])
    });
    Ok(tables.map(move |corners| blocks.longest(&corners)))
}
