//! An ideal without its linear forms, as a sum of ideals in separate variables.
//!
//! It is given as rectangles in a matrix of variables, and no large one is visited cell by cell.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;

use super::{Block, Entry, Ideal, Rectangle};
use crate::{Budget, Cell, Result, limits};

/// The ideal of some blocks that shared variables connect.
pub(crate) struct Part {
    pub(crate) whole: Option<WholeMatrix>,
    /// With only the rows and columns of its blocks. A whole matrix with too many variables has none.
    pub(crate) ideal: Option<Ideal>,
}

/// All minors or Pfaffians of one size in a matrix without zeros.
#[derive(Clone, Copy)]
pub(crate) struct WholeMatrix {
    pub(crate) height: usize,
    pub(crate) width: usize,
    pub(crate) size: usize,
    /// The entry below the diagonal, if the matrix is symmetric or skew-symmetric.
    pub(crate) image: Option<Entry>,
}

/// The parts that are left when the variables in the ideal are set to 0. `image` is the entry below
/// the diagonal of a symmetric or skew-symmetric matrix. A part with over `most` variables is refused
/// as soon as it shows, unless it is a whole matrix.
pub(crate) fn parts(
    rectangles: impl Iterator<Item = Rectangle>,
    image: Option<Entry>,
    most: usize,
    budget: &Budget,
) -> Result<Vec<Part>> {
    let (matrix, rectangles) = Matrix::without_linear_forms(rectangles, image, budget)?;
    let mut classes: Vec<Class> = Vec::new();
    for rectangle in rectangles {
        budget.poll()?;
        let mut earlier = classes.iter().flat_map(|class| &class.rectangles);
        if earlier.any(|other| implies(other, &rectangle)) {
            continue;
        }
        let meets = |class: &mut Class| {
            class.rectangles.iter().any(|other| matrix.share_a_variable(other, &rectangle))
        };
        let Some(mut class) = Class::of(&matrix, &rectangle, most) else { continue };
        classes.extract_if(.., meets).for_each(|other| class.absorb(other));
        if class.whole.is_none() && class.variables.len() > most {
            return Err(limits::exceeded("the number of variables in one factor", most + 1, most));
        }
        classes.push(class);
    }
    let part = |class: &Class| {
        let ideal = (class.variables.len() <= most).then(|| class.cropped(&matrix, budget));
        Ok(Part { whole: class.whole, ideal: ideal.transpose()? })
    };
    classes.iter().map(part).collect()
}

/// Whether the minors of the one generate those of the other, because that lies inside it.
fn implies(outer: &Rectangle, inner: &Rectangle) -> bool {
    let has = |all: &Range<usize>, some: &Range<usize>| common(all, some) == *some;
    outer.size <= inner.size && has(&outer.rows, &inner.rows) && has(&outer.columns, &inner.columns)
}

fn common(a: &Range<usize>, b: &Range<usize>) -> Range<usize> {
    a.start.max(b.start)..a.end.min(b.end)
}

fn transposed(rectangle: &Rectangle) -> Rectangle {
    let Rectangle { rows, columns, size } = rectangle.clone();
    Rectangle { rows: columns, columns: rows, size }
}

/// The zeros of a matrix, as rectangles by their first column.
struct Zeros {
    rectangles: Vec<Rectangle>,
    has_the_diagonal: bool,
}

impl Zeros {
    fn new(mut rectangles: Vec<Rectangle>, has_the_diagonal: bool) -> Self {
        rectangles.sort_unstable_by_key(|rectangle| rectangle.columns.start);
        Self { rectangles, has_the_diagonal }
    }

    /// The runs of these columns that no rectangle covers in this row.
    fn gaps(&self, row: usize, columns: &Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let Range { mut start, end } = *columns;
        let in_the_row = self.rectangles.iter().filter(move |zeros| zeros.rows.contains(&row));
        let covered = in_the_row.map(|zeros| zeros.columns.clone());
        covered.chain(std::iter::once(end..end)).map(move |zeros| {
            let gap = start..zeros.start.min(end);
            start = start.max(zeros.end);
            gap
        })
    }

    /// Those of the columns in which this row has a variable.
    fn variables(&self, row: usize, columns: &Range<usize>) -> impl Iterator<Item = usize> {
        let gaps = self.gaps(row, columns);
        gaps.flatten().filter(move |&column| !(self.has_the_diagonal && column == row))
    }

    fn count_variables(&self, row: usize, columns: &Range<usize>) -> usize {
        let count = |gap: Range<usize>| {
            gap.len() - usize::from(self.has_the_diagonal && gap.contains(&row))
        };
        self.gaps(row, columns).map(count).sum()
    }

    /// The rows of a rectangle that have a variable in it.
    fn live_rows(&self, rectangle: &Rectangle) -> impl DoubleEndedIterator<Item = usize> {
        rectangle.rows.clone().filter(|&row| self.count_variables(row, &rectangle.columns) > 0)
    }

    /// From the first of those to the last.
    fn live_span(&self, rectangle: &Rectangle) -> Option<Range<usize>> {
        Some(self.live_rows(rectangle).next()?..self.live_rows(rectangle).next_back()? + 1)
    }
}

struct Matrix {
    image: Option<Entry>,
    zeros: Zeros,
    of_the_transpose: Zeros,
}

impl Matrix {
    /// It, and the other rectangles without the zero lines at their edges. Each of those comes after
    /// all that imply it.
    fn without_linear_forms(
        rectangles: impl Iterator<Item = Rectangle>,
        image: Option<Entry>,
        budget: &Budget,
    ) -> Result<(Self, Vec<Rectangle>)> {
        let is_skew = image == Some(Entry::Negated);
        let mut linear = Vec::new();
        let mut others = Vec::new();
        for (count, rectangle) in rectangles.enumerate() {
            budget.fit_so_far("the list of blocks", 4 * count * size_of::<Rectangle>())?;
            if rectangle.size > 1 + usize::from(is_skew) {
                others.push(rectangle);
            } else {
                linear.extend(image.map(|_| transposed(&rectangle)));
                linear.push(rectangle);
            }
        }
        let of_the_transpose = Zeros::new(linear.iter().map(transposed).collect(), is_skew);
        let zeros = Zeros::new(linear, is_skew);
        let mut trimmed = Vec::new();
        for rectangle in others {
            budget.poll()?;
            if let Some(rows) = zeros.live_span(&rectangle)
                && let Some(columns) = of_the_transpose.live_span(&transposed(&rectangle))
            {
                trimmed.push(Rectangle { rows, columns, ..rectangle });
            }
        }
        trimmed.sort_by_key(|each| (each.size, Reverse(each.rows.len() + each.columns.len())));
        Ok((Self { image, zeros, of_the_transpose }, trimmed))
    }

    /// The cell of the variable that an entry is, up to its sign.
    fn variable_at(&self, cell: Cell) -> Cell {
        match self.image {
            Some(_) if cell.row() > cell.column() => Cell::new(cell.column(), cell.row()),
            _ => cell,
        }
    }

    fn share_a_variable(&self, a: &Rectangle, b: &Rectangle) -> bool {
        let meets = |b: &Rectangle| {
            let columns = common(&a.columns, &b.columns);
            let both = Rectangle { rows: common(&a.rows, &b.rows), columns, size: 0 };
            !both.columns.is_empty() && self.zeros.live_rows(&both).next().is_some()
        };
        meets(b) || self.image.is_some() && meets(&transposed(b))
    }

    /// The block as a whole matrix, if it has no zero, and repeats no variable or is symmetric.
    fn as_whole(&self, block: &Block, rectangle: &Rectangle) -> Option<WholeMatrix> {
        let Block { size, rows, columns } = block;
        let in_a_row = columns.len() - usize::from(self.zeros.has_the_diagonal);
        let is_full =
            |row: &usize| self.zeros.count_variables(row - 1, &rectangle.columns) == in_a_row;
        let diagonal = rows.iter().filter(|row| columns.binary_search(row).is_ok()).count();
        let image = self.image.filter(|_| diagonal > 1);
        let whole = WholeMatrix { height: rows.len(), width: columns.len(), size: *size, image };
        (rows.iter().all(is_full) && (image.is_none() || rows == columns)).then_some(whole)
    }
}

/// Blocks that shared variables connect.
struct Class {
    rectangles: Vec<Rectangle>,
    /// The same, without their zero lines.
    blocks: Vec<Block>,
    /// All, or more than a part may have.
    variables: BTreeSet<Cell>,
    whole: Option<WholeMatrix>,
}

impl Class {
    /// `None` if too few lines are left for a minor.
    fn of(matrix: &Matrix, rectangle: &Rectangle, most: usize) -> Option<Self> {
        let rows: Vec<_> = matrix.zeros.live_rows(rectangle).map(|row| row + 1).collect();
        let columns: Vec<_> =
            matrix.of_the_transpose.live_rows(&transposed(rectangle)).map(|j| j + 1).collect();
        if rows.len().min(columns.len()) < rectangle.size {
            return None;
        }
        let cells = rows.iter().flat_map(|&i| {
            matrix.zeros.variables(i - 1, &rectangle.columns).map(move |j| Cell::new(i, j + 1))
        });
        // No variable stands in over two cells.
        let variables = cells.take(2 * most + 1).map(|cell| matrix.variable_at(cell)).collect();
        let block = Block { size: rectangle.size, rows, columns };
        let whole = matrix.as_whole(&block, rectangle);
        Some(Self { rectangles: vec![rectangle.clone()], blocks: vec![block], variables, whole })
    }

    fn absorb(&mut self, mut other: Self) {
        self.rectangles.append(&mut other.rectangles);
        self.blocks.append(&mut other.blocks);
        self.variables.append(&mut other.variables);
        self.whole = None;
    }

    /// Its ideal, in a matrix that has nothing else.
    fn cropped(&self, matrix: &Matrix, budget: &Budget) -> Result<Ideal> {
        let blocks = &self.blocks;
        let mut rows: BTreeSet<_> = blocks.iter().flat_map(Block::rows).copied().collect();
        let mut columns: BTreeSet<_> = blocks.iter().flat_map(Block::columns).copied().collect();
        let is_mirrored = matrix.image.is_some() && !rows.is_disjoint(&columns);
        if is_mirrored {
            rows.extend(&columns);
            columns.clone_from(&rows);
        }
        let [rows, columns] = [rows, columns].map(Vec::from_iter);
        let place = |lines: &[usize], line| 1 + lines.partition_point(|&other| other < line);
        // Outside a symmetric matrix the lead terms are antidiagonals, so the columns are reversed.
        let is_reversed = matrix.image == Some(Entry::Mirrored) && !is_mirrored;
        let column = |j| match is_reversed {
            true => columns.len() + 1 - place(&columns, j),
            false => place(&columns, j),
        };
        let mut part = Ideal::blank(rows.len(), columns.len(), std::iter::empty(), budget)?;
        part.image = matrix.image.filter(|_| is_mirrored);
        for block in blocks {
            for cell in block.cells().filter(|&x| self.variables.contains(&matrix.variable_at(x))) {
                budget.poll()?;
                let (i, j) = (place(&rows, cell.row()) - 1, column(cell.column()) - 1);
                match part.image {
                    Some(image) => {
                        part.matrix[i.max(j)][i.min(j)] = image;
                        part.matrix[i.min(j)][i.max(j)] = Entry::Variable;
                    }
                    None => part.matrix[i][j] = Entry::Variable,
                }
            }
            let rows = block.rows.iter().map(|&i| place(&rows, i)).collect();
            let mut columns: Vec<_> = block.columns.iter().map(|&j| column(j)).collect();
            columns.sort_unstable();
            part.blocks.push(Block { size: block.size, rows, columns });
        }
        Ok(part)
    }
}
