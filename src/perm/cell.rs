//! Cells, and the names that they take in different diagrams.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Permutation;
use crate::Result;

/// A cell (row, column), counted from 1, with row 1 on top. Cells are ordered by row and then by
/// column, and serialise as `[row, column]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Cell(usize, usize);

impl Cell {
    /// The cell in this row and column.
    pub const fn new(row: usize, column: usize) -> Self {
        Self(row, column)
    }

    /// The row.
    pub const fn row(self) -> usize {
        self.0
    }

    /// The column.
    pub const fn column(self) -> usize {
        self.1
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{})", self.0, self.1)
    }
}

/// A renaming of the cells of D(v) that keeps the order of rows and of columns.
///
/// [`Ladder::coordinates`](crate::Ladder::coordinates) gives one more.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coordinates {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Coordinates {
    /// Every cell keeps its name.
    pub fn rothe() -> Self {
        Self { rows: Vec::new(), columns: Vec::new() }
    }

    /// The map φ_v from D(v) to the skew shape R_v, which deletes empty rows and columns
    /// [Robichaux, §2.2].
    ///
    /// # Errors
    /// If v contains 321.
    pub fn skew(v: &Permutation) -> Result<Self> {
        v.require_321_avoiding("the skew shape R_v", "v")?;
        let nonempty = |u: &Permutation| u.graph().map(|(i, value)| value > i).collect::<Vec<_>>();
        Ok(Self::keeping(&nonempty(v), &nonempty(&v.inverse())))
    }

    /// Numbers the rows and the columns that are kept.
    pub(crate) fn keeping(rows: &[bool], columns: &[bool]) -> Self {
        let number = |kept: &[bool]| {
            let counts = kept.iter().scan(0, |count, &is_kept| {
                *count += usize::from(is_kept);
                Some(*count)
            });
            counts.collect()
        };
        Self { rows: number(rows), columns: number(columns) }
    }

    /// The new name of a cell of D(v).
    pub fn rename(&self, cell: Cell) -> Cell {
        let look_up =
            |names: &[usize], i: usize| names.get(i.wrapping_sub(1)).copied().unwrap_or(i);
        Cell(look_up(&self.rows, cell.0), look_up(&self.columns, cell.1))
    }
}
