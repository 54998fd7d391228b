//! The matrix, kept as its table of corner sums.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::answers::Parts;
use crate::{Cell, Error, Hint, Permutation, Result, limits};

/// The most rows or columns.
const MAX_SIDE: usize = 2000;

/// A partial alternating sign matrix A, and its variety: the matrices of its size whose corner ranks
/// are at most its corner sums. A permutation matrix has its 1 in row i at the column w(i).
///
/// It remembers its costly answers. It displays as `0+0/+-+/0+0`, and parses from that and from what
/// other systems print.
#[derive(Clone)]
pub struct Asm {
    height: usize,
    width: usize,
    /// With a row and a column of zeros first.
    sums: Vec<u16>,
    pub(super) parts: OnceLock<Arc<Parts>>,
}

fn sides<T>(rows: &[Vec<T>]) -> Result<(usize, usize)> {
    let width = rows.first().map_or(0, Vec::len);
    if let Some(i) = rows.iter().position(|row| row.len() != width) {
        let cause = format!("row {} has {} entries, and row 1 has {width}", i + 1, rows[i].len());
        return Err(Error::invalid(cause)
            .with_help("write every entry, zeros too")
            .with_entry(i * width));
    }
    Ok((rows.len(), width))
}

impl Asm {
    /// Fills the table row by row. `sum` gets a cell, and the sums above it, left of it and between.
    fn filled(
        (height, width): (usize, usize),
        mut sum: impl FnMut(usize, usize, [i64; 3]) -> Result<i64>,
    ) -> Result<Self> {
        if height == 0 || width == 0 {
            return Err(Error::invalid("the matrix has no entries"));
        }
        limits::check("the longer side of the matrix", height.max(width), MAX_SIDE)?;
        let mut sums = vec![0u16; (height + 1) * (width + 1)];
        for (i, j) in (1..=height).flat_map(|i| (1..=width).map(move |j| (i, j))) {
            let at = i * (width + 1) + j;
            let near = [at - width - 1, at - 1, at - width - 2].map(|other| sums[other].into());
            let found =
                sum(i, j, near).map_err(|error| error.with_entry((i - 1) * width + j - 1))?;
            sums[at] = found as u16;
        }
        Ok(Self { height, width, sums, parts: OnceLock::new() })
    }

    pub(super) fn of_valid(
        size: (usize, usize),
        rank: impl Fn(usize, usize) -> usize,
    ) -> Result<Self> {
        Self::filled(size, |i, j, _| Ok(rank(i, j) as i64))
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    /// If the rows differ in length, a partial sum of a row or a column is neither 0 nor 1, or a
    /// side is 0 or over 2,000.
    pub fn new(rows: &[Vec<i64>]) -> Result<Self> {
        Self::filled(sides(rows)?, |i, j, [above, left, between]| {
            let entry = rows[i - 1][j - 1];
            let fault = [("row", i, left - between), ("column", j, above - between)]
                .map(|(line, number, before)| (line, number, before.saturating_add(entry)))
                .into_iter()
                .find(|partial| !(0..=1).contains(&partial.2));
            let Some((line, number, sum)) = fault else {
                return Ok(above + left - between + entry);
            };
            let cause =
                format!("the entry ({i},{j}) brings the partial sum of {line} {number} to {sum}");
            Err(Error::invalid(cause)
                .with_help("in each row and column, 1 and -1 alternate and 1 comes first"))
        })
    }

    /// The matrix with these corner sums.
    ///
    /// # Errors
    /// If a first row and column of zeros could be a [border](Self::of_bordered_sums) around the
    /// table of a whole alternating sign matrix; and as for [`of_corner_sums`](Self::of_corner_sums).
    pub fn of_rank_table(rows: &[Vec<i64>]) -> Result<Self> {
        let table = Self::of_corner_sums(rows)?;
        let n = table.height - 1;
        if table.has_a_border() && table.width == n + 1 && table.rank(n + 1, n + 1) == n {
            let cause = format!(
                "the zeros in the first row and column could be conditions, or a border around the table of a {n} x {n} matrix, as Sage writes it"
            );
            return Err(Error::invalid(cause).with_help(Hint::Border));
        }
        Ok(table)
    }

    /// The same for a table whose first row and column are a border of zeros, as Sage writes it.
    ///
    /// # Errors
    /// If they are not, and as for [`of_corner_sums`](Self::of_corner_sums).
    pub fn of_bordered_sums(rows: &[Vec<i64>]) -> Result<Self> {
        let table = Self::of_corner_sums(rows)?;
        if !table.has_a_border() {
            return Err(Error::invalid(
                "the table has no border of zeros above it and on its left",
            ));
        }
        Self::of_valid((table.height - 1, table.width - 1), |i, j| table.rank(i + 1, j + 1))
    }

    fn has_a_border(&self) -> bool {
        self.height.min(self.width) > 1 && self.rank(1, self.width) + self.rank(self.height, 1) == 0
    }

    /// The matrix whose [`rank`](Self::rank)s are this table, which has no border.
    ///
    /// # Errors
    /// If a step down or right is neither 0 nor 1, and as for [`new`](Self::new).
    pub fn of_corner_sums(rows: &[Vec<i64>]) -> Result<Self> {
        Self::filled(sides(rows)?, |i, j, [above, left, _]| {
            let rank = rows[i - 1][j - 1];
            let mut steps = [("above it", above), ("left of it", left)].into_iter();
            let Some((side, before)) = steps.find(|step| !(step.1..=step.1 + 1).contains(&rank))
            else {
                return Ok(rank);
            };
            let cause = format!("the rank at ({i},{j}) is {rank}, and that {side} is {before}");
            Err(Error::invalid(cause).with_help(
                "each step down or right adds 0 or 1, from ranks of 0 outside the table",
            ))
        })
    }

    /// The matrices of this size whose corner up to each cell has at most the rank beside it.
    /// Conditions may follow from others.
    ///
    /// # Errors
    /// If a cell is outside the matrix, or a side is 0 or over 2,000.
    pub fn of_rank_conditions(
        height: usize,
        width: usize,
        conditions: &[(Cell, usize)],
    ) -> Result<Self> {
        let mut bounds = Self::of_valid((height, width), usize::min)?.sums;
        for (index, &(cell, rank)) in conditions.iter().enumerate() {
            if !(1..=height).contains(&cell.row()) || !(1..=width).contains(&cell.column()) {
                let cause =
                    format!("the condition at {cell} is outside the {height} x {width} matrix");
                return Err(Error::invalid(cause)
                    .with_help("rows and columns count from 1")
                    .with_entry(index));
            }
            let bound = &mut bounds[cell.row() * (width + 1) + cell.column()];
            *bound = rank.min((*bound).into()) as u16;
        }
        // A smaller corner has no greater rank, and a further row or column adds at most 1.
        for at in (width + 1..bounds.len()).rev().filter(|at| at % (width + 1) > 0) {
            [at - 1, at - width - 1]
                .into_iter()
                .for_each(|other| bounds[other] = bounds[other].min(bounds[at]));
        }
        Self::filled((height, width), |i, j, [above, left, _]| {
            Ok((above.min(left) + 1).min(bounds[i * (width + 1) + j].into()))
        })
    }

    /// The intersection of matrix Schubert varieties, in matrices of the greatest of their sizes.
    ///
    /// # Errors
    /// If there is none, or a size is over 2,000.
    pub fn of_permutations(all: &[Permutation]) -> Result<Self> {
        let n = all.iter().map(Permutation::size).max().unwrap_or(0);
        limits::check("the longer side of the matrix", n, MAX_SIDE)?;
        // For each permutation, the ranks in the current row.
        let mut rows = vec![vec![0; n + 1]; all.len()];
        Self::filled((n, n), |i, j, _| {
            let ranks = all.iter().zip(&mut rows).map(|(u, row)| {
                row[j] += i64::from(*u.one_line().get(i - 1).unwrap_or(&i) <= j);
                row[j]
            });
            Ok(ranks.min().unwrap_or(0))
        })
    }

    /// The intersection of their varieties, in matrices of the greatest height and the greatest width.
    /// The conditions of each hold in its own upper left corner.
    ///
    /// # Errors
    /// If there is none.
    pub fn intersection(all: &[Self]) -> Result<Self> {
        let height = all.iter().map(Self::height).max().unwrap_or(0);
        let width = all.iter().map(Self::width).max().unwrap_or(0);
        Self::of_valid((height, width), |i, j| {
            all.iter().map(|asm| asm.rank(i, j)).fold(i, usize::min)
        })
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of variables: one for each entry.
    pub fn variables(&self) -> usize {
        self.height * self.width
    }

    /// The sum of the first i rows and j columns. Beyond the matrix, it is that of the least
    /// alternating sign matrix that completes it, which only adds free variables.
    pub fn rank(&self, i: usize, j: usize) -> usize {
        let (row, column) = (i.min(self.height), j.min(self.width));
        let inside = usize::from(self.sums[row * (self.width + 1) + column]);
        inside.saturating_add(i - row).saturating_add(j - column).min(i).min(j)
    }

    /// The size of that completion.
    pub(crate) fn completed_size(&self) -> usize {
        self.height + self.width - self.rank(self.height, self.width)
    }

    pub(crate) fn entry(&self, i: usize, j: usize) -> i64 {
        (self.rank(i, j) + self.rank(i - 1, j - 1)) as i64
            - (self.rank(i - 1, j) + self.rank(i, j - 1)) as i64
    }

    /// The rows of the matrix.
    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = i64>> {
        (1..=self.height).map(move |i| (1..=self.width).map(move |j| self.entry(i, j)))
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width;
        (1..=self.height).flat_map(move |i| (1..=width).map(move |j| Cell::new(i, j)))
    }
}

impl fmt::Display for Asm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows =
            self.rows().map(|row| row.map(|entry| ['-', '0', '+'][(entry + 1) as usize]).collect());
        f.write_str(&rows.collect::<Vec<String>>().join("/"))
    }
}

impl fmt::Debug for Asm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Asm({self})")
    }
}

/// What was asked of them makes no difference.
impl PartialEq for Asm {
    fn eq(&self, other: &Self) -> bool {
        (self.width, &self.sums) == (other.width, &other.sums)
    }
}

impl Eq for Asm {}

impl Hash for Asm {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.sums.hash(state);
    }
}
