//! The two kinds of ladder, and the ordinary ladder behind each.

use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use super::shape::symmetric_shape;
use crate::ladder::Mark;
use crate::modular::Turn;
use crate::series::Series;
use crate::skew::{Point, Shape};
use crate::{Cell, Error, Ladder, Result, Variety, limits};

/// The kind of matrix that a [`HalfLadder`] lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symmetry {
    /// z_ji = z_ij, with an ideal of minors.
    Symmetric,
    /// z_ji = −z_ij and z_ii = 0, with an ideal of Pfaffians.
    SkewSymmetric,
}

/// A symmetric or a Pfaffian ladder. Its ring is a Cohen–Macaulay domain.
///
/// Cells are those of the matrix as it is written, and the variables are the cells of the shape on
/// or above the diagonal. It remembers its series, and parses from the text of a ladder file.
#[derive(Debug)]
pub struct HalfLadder {
    symmetry: Symmetry,
    marks: Vec<Mark>,
    /// For each row, the columns of its variables.
    rows: Vec<RangeInclusive<usize>>,
    /// The whole symmetric shape mirrored, or the upper half of the skew-symmetric one turned.
    pub(crate) behind: Ladder,
    /// The ordinary ladder with the same h, if there is one.
    pub(crate) ordinary: Option<Variety>,
    variables: usize,
    codimension: usize,
    pub(super) regularity: OnceLock<usize>,
    pub(super) series: OnceLock<Series>,
}

impl HalfLadder {
    /// The shape λ/μ in English notation, not mirrored, in a symmetric matrix. A mark ((p, q), r)
    /// asks for the r-minors in the first p rows and q columns that lie wholly in the shape, and
    /// `minors` for all of that size.
    ///
    /// # Errors
    /// If λ/μ is no shape, or either partition is not self-conjugate; or if a mark has size 0, or
    /// its cell is not on the border of λ.
    pub fn symmetric(
        lambda: &[usize],
        mu: &[usize],
        marks: &[Mark],
        minors: Option<usize>,
    ) -> Result<Self> {
        Self::in_symmetric_shape(symmetric_shape(lambda, mu)?, marks, minors)
    }

    pub(crate) fn in_symmetric_shape(
        shape: Shape,
        marks: &[Mark],
        minors: Option<usize>,
    ) -> Result<Self> {
        let n = shape.width();
        let part = |p: usize| shape.spans().get(p.wrapping_sub(1)).map_or(0, |row| n - row.start);
        let mut all = Vec::with_capacity(marks.len());
        for (index, mark) in marks.iter().enumerate() {
            let (p, q) = mark.point();
            if q == 0 || q > part(p) || q < part(p + 1) {
                let help = "a mark (p,q) is a cell of lambda for which (p+1,q+1) is not";
                let cause = format!("the mark ({p},{q}) is off the border of the shape");
                return Err(Error::invalid(cause).with_help(help).with_entry(index));
            }
            all.push(Mark::new((p.min(q), p.max(q)), mark.size()));
        }
        if let Some(size) = minors {
            all.extend(upper_half_of_the_corners(&shape).into_iter().map(|at| Mark::new(at, size)));
        }
        let image = |(p, q), mark: &Mark| Mark::new((p, n - q), mark.size());
        let of_half = || all.iter().map(|mark| image(mark.point(), mark));
        let reflected = all.iter().map(|mark| image((mark.point().1, mark.point().0), mark));
        let behind = Ladder::new(shape.clone(), of_half().chain(reflected))?;

        let spans = (1..).zip(shape.spans());
        let rows: Vec<_> = spans.map(|(i, row)| i.max(n + 1 - row.end)..=n - row.start).collect();
        let meets_the_diagonal = (1..).zip(&rows).any(|(i, row)| row.contains(&i));
        let ordinary = (!meets_the_diagonal).then(|| {
            let height = (1..=n).take_while(|&p| part(p) >= p).count();
            let half = Shape::from_valid(shape.spans()[..height].to_vec(), n - height);
            Ladder::new(half, of_half()).map(Variety::from)
        });
        let dimension: usize = behind.capped_ranks()[..=n].iter().map(|point| point.1).sum();
        let ladder = Self::new(Symmetry::Symmetric, all, rows, behind, ordinary.transpose()?);
        Ok(Self { codimension: ladder.variables - dimension, ..ladder })
    }

    /// A block ((a, b), 2r) asks for the 2r-Pfaffians in the rows and columns a to b of a
    /// skew-symmetric matrix, and `pfaffians` for all of that size. The variables are the cells above
    /// the diagonal of a matrix of this `size`, and without one those in some block.
    ///
    /// # Errors
    /// If a size of Pfaffians is odd or 0, a block has no cell above the diagonal or leaves the
    /// matrix, or one block lies inside another and shares neither end with it.
    pub fn skew_symmetric(
        size: Option<usize>,
        blocks: &[Mark],
        pfaffians: Option<usize>,
    ) -> Result<Self> {
        let mut all = blocks.to_vec();
        if let Some(pfaffians) = pfaffians {
            let spans = size.map_or(blocks.iter().map(Mark::point).collect(), |n| vec![(1, n)]);
            all.extend(spans.into_iter().map(|span| Mark::new(span, pfaffians)));
        }
        let n = size.or(all.iter().map(|block| block.point().1).max()).unwrap_or(0);
        limits::check("the size of the matrix", n, limits::MAX_SIZE / 2)?;
        if n < 2 && blocks.is_empty() {
            return Err(Error::invalid("the matrix has no cells above its diagonal"));
        }
        // For each row, the last column of a block that starts there or before.
        let mut reach: Vec<usize> = (0..=n).collect();
        for (index, block) in all.iter().enumerate() {
            let (a, b) = require_block(block, n).map_err(|error| error.with_entry(index))?;
            reach[a] = reach[a].max(b);
        }
        (1..=n).for_each(|i| reach[i] = reach[i].max(reach[i - 1]));
        let is_inside = |block: &Mark| reach[block.point().0 - 1] > block.point().1;
        if let Some(index) = all.iter().position(is_inside) {
            let (a, b) = all[index].point();
            let cause = format!("the block ({a},{b}) lies strictly inside another");
            let help = "in a Pfaffian ladder, a block inside another shares its first or its last row with it";
            return Err(Error::invalid(cause).with_help(help).with_entry(index));
        }
        let turned = Shape::from_valid((1..n).map(|p| n - reach[n - p]..p).collect(), n - 1);
        let rows: Vec<_> = (1..=n).map(|i| i + 1..=size.unwrap_or(reach[i])).collect();
        limits::check("the number of cells in the shape", cell_count(&rows), limits::MAX_CELLS)?;
        let marks = all
            .iter()
            .map(|block| Mark::new((n - block.point().0, n - block.point().1), block.size() / 2));
        let behind = Ladder::new(turned, marks)?;
        let codimension = behind.pair().codimension();
        let ordinary = Some(behind.clone().into());
        Ok(Self { codimension, ..Self::new(Symmetry::SkewSymmetric, all, rows, behind, ordinary) })
    }

    fn new(
        symmetry: Symmetry,
        mut marks: Vec<Mark>,
        rows: Vec<RangeInclusive<usize>>,
        behind: Ladder,
        ordinary: Option<Variety>,
    ) -> Self {
        marks.sort_unstable();
        marks.dedup();
        Self {
            symmetry,
            marks,
            variables: cell_count(&rows),
            rows,
            behind,
            ordinary,
            codimension: 0,
            regularity: OnceLock::new(),
            series: OnceLock::new(),
        }
    }

    /// The kind of its matrix.
    pub fn symmetry(&self) -> Symmetry {
        self.symmetry
    }

    /// The rows of its matrix.
    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// The marks, each with p ≤ q, or the blocks; in order, and without repeats.
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    /// The cells of the variables, in order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        (1..).zip(&self.rows).flat_map(|(i, row)| row.clone().map(move |j| Cell::new(i, j)))
    }

    /// λ and μ, not mirrored: row i holds the columns μ_i + 1 to λ_i. That is the whole symmetric
    /// shape, or the part of a skew-symmetric one above the diagonal.
    #[doc(hidden)]
    pub fn partitions(&self) -> (Vec<usize>, Vec<usize>) {
        let n = self.size();
        let (lambda, mut mu): (_, Vec<_>) = match self.symmetry {
            Symmetry::Symmetric => {
                self.behind.shape().spans().iter().map(|row| (n - row.start, n - row.end)).unzip()
            }
            Symmetry::SkewSymmetric => {
                self.rows.iter().map(|row| (*row.end(), row.start() - 1)).unzip()
            }
        };
        mu.truncate(mu.partition_point(|&part| part > 0));
        (lambda, mu)
    }

    /// Where `minors` puts its marks in a symmetric ladder.
    pub(crate) fn corners(&self) -> Vec<Point> {
        upper_half_of_the_corners(self.behind.shape())
    }

    /// The number of variables.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The codimension of the ideal.
    pub fn codimension(&self) -> usize {
        self.codimension
    }

    /// The cells of the ladder behind it are variables up to this antidiagonal.
    pub(super) fn last_letter(&self) -> usize {
        match self.symmetry {
            Symmetry::Symmetric => self.size(),
            Symmetry::SkewSymmetric => 2 * self.size() - 2,
        }
    }

    /// The place in the matrix of a cell of the ladder behind it.
    pub(crate) fn in_matrix(&self, cell: Cell) -> Cell {
        let n = self.size();
        let i = cell.row();
        Cell::new(
            if self.symmetry == Symmetry::Symmetric { i } else { n - i },
            n + 1 - cell.column(),
        )
    }

    /// The border of a symmetric ladder's half, up to the last cell on its free edge.
    pub(super) fn turns(&self) -> Vec<Turn> {
        let n = self.size();
        let ranks = self.behind.capped_ranks();
        let turn = |step: &[((usize, usize), usize)]| {
            let (((above, q), before), ((p, _), after)) = (step[0], step[1]);
            if p == above {
                return Turn::Right { falls: after < before };
            }
            let end = self.behind.shape().spans()[above].end;
            let edge = n - above;
            Turn::Down { rises: after > before, length: end.min(edge) - q, is_free: end >= edge }
        };
        ranks[..=n].windows(2).map(turn).collect()
    }
}

/// The corners of λ on and above the diagonal, in order, from the mirrored shape.
fn upper_half_of_the_corners(shape: &Shape) -> Vec<Point> {
    let n = shape.width();
    shape.lower_corners().into_iter().filter(|(p, q)| p + q <= n).map(|(p, q)| (p, n - q)).collect()
}

fn cell_count(rows: &[RangeInclusive<usize>]) -> usize {
    rows.iter().map(|row| (row.end() + 1).saturating_sub(*row.start())).sum()
}

fn require_block(block: &Mark, n: usize) -> Result<(usize, usize)> {
    let ((a, b), size) = (block.point(), block.size());
    if size == 0 || size % 2 == 1 {
        let help = "the size is that of the submatrix, so it is 2, 4, 6, ...; rank at most 2k is size 2k + 2";
        return Err(
            Error::invalid(format!("there are no Pfaffians of size {size}")).with_help(help)
        );
    }
    if a == 0 || a >= b || b > n {
        let help = match a {
            0 => "rows and columns count from 1".to_owned(),
            _ if b > n => format!("the matrix has {n} rows"),
            _ if a > b => format!("write the first row first, as in ({b},{a})"),
            _ => {
                "a block (a,b) holds the rows and columns a to b, and needs two or more".to_owned()
            }
        };
        return Err(Error::invalid(format!("({a},{b}) is no block of the matrix")).with_help(help));
    }
    Ok((a, b))
}

/// What was asked of them makes no difference.
impl PartialEq for HalfLadder {
    fn eq(&self, other: &Self) -> bool {
        (self.symmetry, &self.marks, &self.rows) == (other.symmetry, &other.marks, &other.rows)
    }
}

impl Eq for HalfLadder {}

impl Hash for HalfLadder {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.symmetry, &self.marks, &self.rows).hash(state);
    }
}
