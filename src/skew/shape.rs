//! Skew shapes, drawn mirrored as in the paper.

use std::ops::{Range, RangeInclusive};

use crate::limits::{self, MAX_CELLS, MAX_SIZE};
use crate::{Cell, Coordinates, Error, Permutation, Result};

/// A lattice point (p, q): the lower right corner of the cell (p, q).
pub type Point = (usize, usize);

/// A skew shape λ/μ, mirrored: row i holds the columns λ_1 − λ_i + 1 to λ_1 − μ_i, so both ends
/// of a row move right from row to row. Rows and columns may be empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    /// For each row, the cells left of it and up to its end.
    rows: Vec<Range<usize>>,
    width: usize,
}

fn check_sides(height: usize, width: usize) -> Result<()> {
    limits::check("the number of rows plus columns", height.saturating_add(width), MAX_SIZE)
}

impl Shape {
    pub(crate) fn from_valid(rows: Vec<Range<usize>>, width: usize) -> Self {
        debug_assert!(
            rows.windows(2)
                .all(|pair| pair[0].start <= pair[1].start && pair[0].end <= pair[1].end)
        );
        Self { rows, width }
    }

    fn checked(rows: Vec<Range<usize>>, width: usize) -> Result<Self> {
        check_sides(rows.len(), width)?;
        let shape = Self::from_valid(rows, width);
        limits::check("the number of cells in the shape", shape.cell_count(), MAX_CELLS)?;
        if shape.cell_count() == 0 {
            return Err(Error::invalid("the shape has no cells").with_help("give it at least one"));
        }
        Ok(shape)
    }

    /// A full matrix.
    ///
    /// # Errors
    /// If a side is 0, or the size passes the [`limits`].
    pub fn rectangle(rows: usize, columns: usize) -> Result<Self> {
        check_sides(rows, columns)?;
        Self::checked(vec![0..columns; rows], columns)
    }

    /// The shape λ/μ. Trailing zeros may be left out.
    ///
    /// # Errors
    /// If λ or μ increases, μ is not inside λ, there are no cells, or the size passes the
    /// [`limits`].
    pub fn from_partitions(lambda: &[usize], mu: &[usize]) -> Result<Self> {
        for (name, parts, before) in [("lambda", lambda, 0), ("mu", mu, lambda.len())] {
            if let Some(i) = (1..parts.len()).find(|&i| parts[i] > parts[i - 1]) {
                let cause = format!(
                    "{name} is not decreasing: part {} is {}, after {}",
                    i + 1,
                    parts[i],
                    parts[i - 1]
                );
                return Err(Error::invalid(cause)
                    .with_help("list the parts from the largest to the smallest")
                    .with_entry(before + i));
            }
        }
        let part = |parts: &[usize], i: usize| parts.get(i).copied().unwrap_or(0);
        if let Some(i) = (0..mu.len()).find(|&i| mu[i] > part(lambda, i)) {
            let cause = format!(
                "mu is not inside lambda: part {} is {} in mu and {} in lambda",
                i + 1,
                mu[i],
                part(lambda, i)
            );
            let help = "make each part of mu at most the same part of lambda";
            return Err(Error::invalid(cause).with_help(help).with_entry(lambda.len() + i));
        }
        let (height, width) = (lambda.partition_point(|&part| part > 0), part(lambda, 0));
        check_sides(height, width)?;
        Self::checked((0..height).map(|i| width - lambda[i]..width - part(mu, i)).collect(), width)
    }

    /// The shape whose rows hold these columns. An empty range is an empty row.
    ///
    /// # Errors
    /// If a row starts or ends left of one above it, starts at column 0, or lies on both sides
    /// of an empty row; if there are no cells; or if the size passes the [`limits`].
    pub fn from_rows(columns: &[RangeInclusive<usize>]) -> Result<Self> {
        let mut rows: Vec<Range<usize>> = Vec::with_capacity(columns.len());
        for (i, row) in columns.iter().enumerate() {
            let above = rows.last().cloned().unwrap_or(0..0);
            let fault = match (*row.start(), *row.end()) {
                _ if row.is_empty() => {
                    rows.push(above.end..above.end);
                    continue;
                }
                (0, _) => "starts in column 0, but columns count from 1",
                (first, _) if first <= above.start && above.is_empty() => {
                    "shares a column with a row beyond an empty row"
                }
                (first, _) if first <= above.start => "starts left of the row above it",
                (_, last) if last < above.end => "ends left of the row above it",
                (first, last) => {
                    rows.push(first - 1..last);
                    continue;
                }
            };
            let help = "a ladder runs from the upper left to the lower right: only its upper right and lower left corners are cut";
            return Err(Error::invalid(format!("this is no ladder: row {} {fault}", i + 1))
                .with_help(help)
                .with_entry(i));
        }
        let width = rows.last().map_or(0, |row| row.end);
        Self::checked(rows, width)
    }

    /// The shape with these lower left and upper right corners, each in any order
    /// [Robichaux, §5.1].
    ///
    /// # Errors
    /// If the points are not exactly the corners of a shape, or its size passes the [`limits`].
    pub fn from_corners(lower: &[Point], upper: &[Point]) -> Result<Self> {
        let [low, high] = [lower, upper].map(|corners| {
            let mut sorted = corners.to_vec();
            sorted.sort_unstable();
            sorted
        });
        let help = "each corner lies below and right of the one before; the first lower corner is in column 0, and the first upper corner in row 0";
        let (Some(&(height, _)), Some(&(_, width))) = (low.last(), high.last()) else {
            return Err(Error::invalid("a shape needs at least one lower and one upper corner")
                .with_help(help));
        };
        check_sides(height, width)?;
        let mut rows: Vec<Range<usize>> = Vec::new();
        for i in 1..=height {
            let (start, end) = rows.last().map_or((0, 0), |above| (above.start, above.end));
            let start = low[low.partition_point(|corner| corner.0 < i)].1.clamp(start, width);
            let reached = high[..high.partition_point(|corner| corner.0 < i)]
                .last()
                .map_or(0, |corner| corner.1);
            rows.push(start..reached.clamp(start.max(end), width));
        }
        let shape = Self::from_valid(rows, width);
        for (name, given, found, before) in [
            ("lower", lower, shape.lower_corners(), 0),
            ("upper", upper, shape.upper_corners(), lower.len()),
        ] {
            let misplaced = |corner: &Point| match name {
                "lower" => corner == &low[0] && corner.1 != 0,
                _ => corner == &high[0] && corner.0 != 0,
            };
            if let Some(i) = given
                .iter()
                .position(|corner| found.binary_search(corner).is_err() || misplaced(corner))
            {
                let cause = format!(
                    "({},{}) does not fit the others as one of the {name} corners",
                    given[i].0, given[i].1
                );
                return Err(Error::invalid(cause).with_help(help).with_entry(before + i));
            }
        }
        Self::checked(shape.rows, width)
    }

    /// R_v: the Rothe diagram of v without its empty rows and columns
    /// [Robichaux, Proposition 2.3]. It may have no cells.
    ///
    /// # Errors
    /// If v contains 321.
    pub fn of_permutation(v: &Permutation) -> Result<Self> {
        let coordinates = Coordinates::skew(v)?;
        let rows = v.excedances().map(|(position, value)| {
            let end = coordinates.rename(Cell::new(position, value - 1)).column();
            end - (value - position)..end
        });
        let rows: Vec<_> = rows.collect();
        let width = rows.last().map_or(0, |row| row.end);
        Ok(Self::from_valid(rows, width))
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of cells.
    pub fn cell_count(&self) -> usize {
        self.rows.iter().map(Range::len).sum()
    }

    /// The columns of each row, from the top.
    pub fn rows(
        &self,
    ) -> impl DoubleEndedIterator<Item = RangeInclusive<usize>> + ExactSizeIterator {
        self.rows.iter().map(|row| row.start + 1..=row.end)
    }

    /// For each row, the columns q of the lattice points where it starts and ends.
    pub(crate) fn spans(&self) -> &[Range<usize>] {
        &self.rows
    }

    /// λ and μ, with a part for every row, and whether they give this very shape back. Partitions have
    /// no blank margin.
    #[doc(hidden)]
    pub fn partitions(&self) -> ((Vec<usize>, Vec<usize>), bool) {
        let parts = self.rows.iter().map(|row| (self.width() - row.start, self.width() - row.end));
        let (lambda, mu): (Vec<_>, Vec<_>) = parts.unzip();
        let are_exact = Self::from_partitions(&lambda, &mu).as_ref() == Ok(self);
        ((lambda, mu), are_exact)
    }

    /// The cells, in order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        (1..)
            .zip(self.rows())
            .flat_map(|(row, columns)| columns.map(move |column| Cell::new(row, column)))
    }

    /// Whether the cell is in the shape.
    pub fn contains(&self, cell: Cell) -> bool {
        self.rows
            .get(cell.row().wrapping_sub(1))
            .is_some_and(|row| row.start < cell.column() && cell.column() <= row.end)
    }

    /// The lower left corners, from the top.
    pub fn lower_corners(&self) -> Vec<Point> {
        let rows = (1..).zip(&self.rows).filter(|(_, row)| !row.is_empty());
        let corners = rows.filter(|&(p, row)| {
            self.rows.get(p).is_none_or(|below: &Range<usize>| below.start > row.start)
        });
        corners.map(|(p, row)| (p, row.start)).collect()
    }

    /// The upper right corners, from the top.
    pub fn upper_corners(&self) -> Vec<Point> {
        let rows = self.rows.iter().enumerate().filter(|(_, row)| !row.is_empty());
        rows.filter(|&(p, row)| p == 0 || self.rows[p - 1].end < row.end)
            .map(|(p, row)| (p, row.end))
            .collect()
    }
}
