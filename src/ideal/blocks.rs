//! The matrix of a pair or a ladder, and its essential blocks.

use std::ops::Range;

use crate::ladder::{Mark, Rectangle};
use crate::perm::RankCondition;
use crate::{Budget, Cell, Ladder, Pair, Result};

const NAME: &str = "the matrix with its blocks of minors";

/// An entry of the matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Entry {
    /// 0. In a ladder's matrix it stands for a cell outside the ladder, and is in no block.
    Zero,
    /// 1.
    One,
    /// The variable z_(i,j) of its own cell.
    Variable,
    /// The variable z_(j,i) of its mirror image, below the diagonal of a symmetric matrix.
    Mirrored,
    /// −z_(j,i), below the diagonal of a skew-symmetric matrix.
    Negated,
}

/// All minors of one size in a submatrix, or in a skew-symmetric matrix all its Pfaffians.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Block {
    pub(super) size: usize,
    pub(super) rows: Vec<usize>,
    pub(super) columns: Vec<usize>,
}

impl Block {
    /// From lines that count from 0.
    pub(crate) fn new(size: usize, rows: Range<usize>, columns: Range<usize>) -> Self {
        let [rows, columns] = [rows, columns].map(|lines| lines.map(|line| line + 1).collect());
        Self { size, rows, columns }
    }

    /// The size of the minors, at least 1.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The rows of the submatrix, ascending, from 1.
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// The columns of the submatrix, ascending, from 1.
    pub fn columns(&self) -> &[usize] {
        &self.columns
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> {
        self.rows.iter().flat_map(|&i| self.columns.iter().map(move |&j| Cell::new(i, j)))
    }
}

/// An ideal of minors of a matrix of variables, zeros and ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ideal {
    pub(super) matrix: Vec<Vec<Entry>>,
    pub(super) blocks: Vec<Block>,
    pub(super) image: Option<Entry>,
}

impl Ideal {
    /// J_{v,w} [Robichaux, §3.2], from the essential set of w alone. A block leaves out the rows
    /// and columns that are zero or that a 1 settles. Costs up to O(n²) for each block.
    ///
    /// # Errors
    /// If the matrix and its blocks do not fit in the budget.
    pub fn of_pair(pair: &Pair, budget: &Budget) -> Result<Self> {
        let n = pair.v().size();
        let mut ideal = Self::blank(n, n, pair.v().rothe_diagram(), budget)?;
        pair.v().graph().for_each(|(row, column)| ideal.matrix[row - 1][column - 1] = Entry::One);
        let blocks =
            pair.w().essential_set().map(|condition| ideal.settled(pair, condition, budget));
        ideal.blocks = ideal.within(blocks, budget)?;
        Ok(ideal)
    }

    /// I_{L,M} [Robichaux, §5.1], from the [essential marks](Ladder::essential_marks) alone. Each
    /// block is a rectangle inside the ladder.
    ///
    /// # Errors
    /// If the matrix and its blocks do not fit in the budget.
    pub fn of_ladder(ladder: &Ladder, budget: &Budget) -> Result<Self> {
        Self::of_marks(ladder, ladder.essential_marks(), budget)
    }

    pub(crate) fn of_marks(ladder: &Ladder, marks: Vec<Mark>, budget: &Budget) -> Result<Self> {
        let shape = ladder.shape();
        let mut ideal = Self::blank(shape.height(), shape.width(), shape.cells(), budget)?;
        let blocks = ladder
            .rectangles(marks)
            .map(|Rectangle { rows, columns, size }| Ok(Block::new(size, rows, columns)));
        ideal.blocks = ideal.within(blocks, budget)?;
        Ok(ideal)
    }

    /// Blocks in a matrix with variables at these cells. `image` is the entry at their mirror images,
    /// if the matrix is symmetric or skew-symmetric.
    pub(crate) fn of_blocks(
        (height, width): (usize, usize),
        (variables, image): (impl Iterator<Item = Cell>, Option<Entry>),
        blocks: impl Iterator<Item = Block>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut ideal = Self { image, ..Self::blank(height, width, variables, budget)? };
        if let Some(image) = image {
            for (i, j) in (0..height).flat_map(|i| (0..i).map(move |j| (i, j))) {
                budget.poll()?;
                if ideal.matrix[j][i] == Entry::Variable {
                    ideal.matrix[i][j] = image;
                }
            }
        }
        ideal.blocks = ideal.within(blocks.map(Ok), budget)?;
        Ok(ideal)
    }

    pub(super) fn blank(
        height: usize,
        width: usize,
        variables: impl Iterator<Item = Cell>,
        budget: &Budget,
    ) -> Result<Self> {
        budget.fit(NAME, Self::matrix_bytes(height, width) as f64)?;
        let rows = (0..height).map(|_| budget.poll().map(|()| vec![Entry::Zero; width]));
        let mut matrix = rows.collect::<Result<Vec<_>>>()?;
        for cell in variables {
            budget.poll()?;
            matrix[cell.row() - 1][cell.column() - 1] = Entry::Variable;
        }
        Ok(Self { matrix, blocks: Vec::new(), image: None })
    }

    fn matrix_bytes(height: usize, width: usize) -> usize {
        height * (width + 40)
    }

    fn within(
        &self,
        blocks: impl Iterator<Item = Result<Block>>,
        budget: &Budget,
    ) -> Result<Vec<Block>> {
        let mut bytes = Self::matrix_bytes(self.height(), self.width());
        let counted = blocks.map(|block| {
            let block = block?;
            bytes += 160 + 16 * (block.rows.len() + block.columns.len());
            budget.fit_so_far(NAME, bytes).map(|()| block)
        });
        counted.collect()
    }

    /// The block of a rank condition. A 1 that is alone in its row or its column adds exactly 1 to
    /// the rank, so it goes with both, and that may leave another 1 alone.
    fn settled(&self, pair: &Pair, condition: RankCondition, budget: &Budget) -> Result<Block> {
        let (height, width) = (condition.cell().row(), condition.cell().column());
        let mut size = condition.rank() + 1;
        let (mut rows, mut columns): (Vec<_>, Vec<_>) =
            ((1..=height).collect(), (1..=width).collect());
        let in_row = |i: usize, columns: &[usize]| {
            columns.iter().filter(|&&j| self.matrix[i - 1][j - 1] != Entry::Zero).count()
        };
        let in_column = |j: usize, rows: &[usize]| {
            rows.iter().filter(|&&i| self.matrix[i - 1][j - 1] != Entry::Zero).count()
        };
        let mut ones: Vec<_> = pair.v().graph().take(height).filter(|one| one.1 <= width).collect();
        loop {
            let before = size;
            for (i, j) in std::mem::take(&mut ones) {
                budget.poll()?;
                if in_row(i, &columns) == 1 || in_column(j, &rows) == 1 {
                    rows.retain(|&row| row != i);
                    columns.retain(|&column| column != j);
                    size -= 1;
                } else {
                    ones.push((i, j));
                }
            }
            if size == before {
                break;
            }
        }
        // After a cancellation these keep nothing, so they end at once.
        rows.retain(|&i| budget.poll().is_ok() && in_row(i, &columns) > 0);
        columns.retain(|&j| budget.poll().is_ok() && in_column(j, &rows) > 0);
        budget.poll().map(|()| Block { size, rows, columns })
    }

    /// The number of rows of the matrix.
    pub fn height(&self) -> usize {
        self.matrix.len()
    }

    /// The number of columns of the matrix.
    pub fn width(&self) -> usize {
        self.matrix.first().map_or(0, Vec::len)
    }

    /// An entry of the matrix; zero outside it.
    pub fn entry(&self, cell: Cell) -> Entry {
        let row = self.matrix.get(cell.row().wrapping_sub(1));
        row.and_then(|row| row.get(cell.column().wrapping_sub(1))).copied().unwrap_or(Entry::Zero)
    }

    /// The cells of the variables in reading order. Under the lexicographic order on them, the
    /// minors are a Gröbner basis (Woo–Yong). For that, a symmetric matrix is read from the left.
    pub fn variables(&self) -> impl Iterator<Item = Cell> {
        let width = self.width();
        let is_symmetric = self.is_symmetric();
        let column = move |k: usize| if is_symmetric { k } else { width + 1 - k };
        let cells = (1..=self.height())
            .flat_map(move |row| (1..=width).map(move |k| Cell::new(row, column(k))));
        cells.filter(|&cell| self.entry(cell) == Entry::Variable)
    }

    /// Whether the blocks stand for Pfaffians, and not for minors.
    pub fn has_pfaffians(&self) -> bool {
        self.image == Some(Entry::Negated)
    }

    /// Whether the blocks stand for minors of a symmetric matrix.
    pub(crate) fn is_symmetric(&self) -> bool {
        self.image == Some(Entry::Mirrored)
    }

    /// The blocks whose minors generate the ideal. The zero ideal has none.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }
}
