//! A set of pluses in a skew shape, and the moves on it.

use serde::Serialize;

use super::Shape;
use crate::Cell;

/// A set of cells, drawn as pluses. It serialises as the ordered list of its cells.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Diagram(Vec<Cell>);

impl FromIterator<Cell> for Diagram {
    fn from_iter<I: IntoIterator<Item = Cell>>(cells: I) -> Self {
        let mut cells: Vec<_> = cells.into_iter().collect();
        cells.sort_unstable();
        cells.dedup();
        Self(cells)
    }
}

impl Diagram {
    /// The cells, in order.
    pub fn cells(&self) -> &[Cell] {
        &self.0
    }

    /// The number of pluses.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no pluses.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether the cell holds a plus.
    pub fn contains(&self, cell: Cell) -> bool {
        self.0.binary_search(&cell).is_ok()
    }

    /// Moves the plus at `cell` one step down and left [Robichaux, §2.2]. `None` unless the other
    /// three cells of that 2 × 2 square are empty cells of the shape.
    pub fn excited_move(&self, shape: &Shape, cell: Cell) -> Option<Self> {
        let copied = self.k_excited_move(shape, cell)?;
        Some(Self(copied.0.into_iter().filter(|&plus| plus != cell).collect()))
    }

    /// The same move, but the plus at `cell` stays as well.
    pub fn k_excited_move(&self, shape: &Shape, cell: Cell) -> Option<Self> {
        if !self.contains(cell) || !shape.contains(cell) {
            return None;
        }
        let (row, column) = (cell.row(), cell.column());
        let square = [
            Cell::new(row + 1, column - 1),
            Cell::new(row, column - 1),
            Cell::new(row + 1, column),
        ];
        let is_free = square.iter().all(|&other| shape.contains(other) && !self.contains(other));
        is_free.then(|| self.0.iter().copied().chain([square[0]]).collect())
    }

    /// The cells in reading order: right to left along each row, from the top.
    pub(crate) fn reading_order(&self) -> impl Iterator<Item = Cell> {
        self.0.chunk_by(|a, b| a.row() == b.row()).flat_map(|row| row.iter().rev().copied())
    }

    /// The pluses that K-theoretic moves made: those whose letter the Demazure product absorbs.
    /// Without them, a K-diagram is an ordinary skew excited Young diagram.
    #[must_use]
    pub fn k_theoretic_pluses(&self) -> Self {
        // A letter is absorbed if it is the latest among itself and its two neighbours.
        let mut is_latest = rustc_hash::FxHashSet::default();
        let absorbed = self.reading_order().filter(|cell| {
            let letter = cell.row().wrapping_add(cell.column());
            is_latest.remove(&letter.wrapping_sub(1));
            is_latest.remove(&letter.wrapping_add(1));
            !is_latest.insert(letter)
        });
        absorbed.collect()
    }
}
