//! What a picture shows, in no format.

use super::label::Text;
use super::plot::Plot;
use crate::ladder::{BoundaryPoint, Mark, PathFamily};
use crate::skew::{Diagram, Shape};
use crate::{Budget, Cell, Permutation, Result};

/// An upper bound for the figures, their characters in a terminal, and the work that finds them.
const BYTES_PER_CELL: f64 = 200.0;

/// The rows and columns that a plot takes.
pub(super) const PLOT_SIZE: (usize, usize) = (10, 18);

/// Refuses a picture of this many rows and columns if it passes the budget.
pub(super) fn fit(height: usize, width: usize, budget: &Budget) -> Result<()> {
    budget.fit("the picture", BYTES_PER_CELL * (height + 1) as f64 * (width + 1) as f64)
}

/// One drawing with its title.
#[derive(Clone, Debug)]
pub(super) struct Panel {
    pub(super) title: Text,
    pub(super) figure: Figure,
}

impl Panel {
    pub(super) fn new(title: impl ToString, figure: Figure) -> Self {
        Self { title: Text::new(title), figure }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Figure {
    Boxes(Board, Content),
    Marks(Shape, Vec<Mark>),
    /// The same, with z_ij in each cell.
    Variables(Shape, Vec<Mark>),
    Paths(Paths),
    Matrix(Box<Matrix>),
    Pipes(PipeDream),
    Plot(Plot),
}

impl Figure {
    /// Rows and columns.
    pub(super) fn size(&self) -> (usize, usize) {
        match self {
            Self::Boxes(Board::Rothe(u), _) => (u.size(), u.size()),
            Self::Pipes(dream) => (dream.exits.len(), dream.exits.len()),
            Self::Matrix(matrix) => matrix.size,
            Self::Plot(_) => PLOT_SIZE,
            Self::Boxes(Board::Skew(shape), _)
            | Self::Marks(shape, _)
            | Self::Variables(shape, _)
            | Self::Paths(Paths { shape, .. }) => (shape.height(), shape.width()),
        }
    }
}

/// Boxes that can be filled.
#[derive(Clone, Debug)]
pub(super) enum Board {
    Rothe(Permutation),
    Skew(Shape),
}

/// What stands in the boxes.
#[derive(Clone, Debug)]
pub(super) enum Content {
    Nothing,
    Pluses(Pluses),
    /// In the order of their cells.
    Numbers(Vec<Entry>),
    /// The dots of a Rothe diagram that move, and the cells that they move to.
    Moves([Vec<Cell>; 2]),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) cell: Cell,
    pub(super) number: usize,
    /// Whether it is in the main diagonal of a tableau.
    pub(super) is_marked: bool,
}

/// D(u), with the letter i + k − 1 in the k-th cell of row i.
pub(super) fn lettered(u: &Permutation, budget: &Budget) -> Result<Vec<Entry>> {
    let mut entries: Vec<Entry> = Vec::with_capacity(u.length());
    for cell in u.rothe_diagram() {
        budget.poll()?;
        let before = entries.last().filter(|before| before.cell.row() == cell.row());
        let number = before.map_or(cell.row(), |before| before.number + 1);
        entries.push(Entry { cell, number, is_marked: false });
    }
    Ok(entries)
}

/// z_ij, with a comma if an index of the shape has two digits.
pub(super) fn variable(shape: &Shape, cell: Cell) -> Text {
    let comma = if shape.height().max(shape.width()) > 9 { "," } else { "" };
    Text::indexed('z', format!("{}{comma}{}", cell.row(), cell.column()))
}

pub(super) fn widest_variable(shape: &Shape) -> Text {
    variable(shape, Cell::new(shape.height(), shape.width()))
}

/// A K-pipe or a K-diagram.
#[derive(Clone, Debug)]
pub(super) struct Pluses {
    pub(super) all: Diagram,
    /// Those whose letters the Demazure product absorbs.
    pub(super) absorbed: Diagram,
}

impl Pluses {
    /// Those that are not absorbed, in order.
    pub(super) fn plain(&self) -> impl Iterator<Item = Cell> {
        self.all.cells().iter().copied().filter(|&cell| !self.absorbed.contains(cell))
    }

    /// A K-diagram of a 321-avoiding pair.
    pub(super) fn of_diagram(all: Diagram) -> Self {
        Self { absorbed: all.k_theoretic_pluses(), all }
    }
}

/// A family of lattice paths, each from a point H_i to a point V_i.
#[derive(Clone, Debug)]
pub(super) struct Paths {
    pub(super) shape: Shape,
    pub(super) family: PathFamily,
    pub(super) starts: Vec<BoundaryPoint>,
    pub(super) ends: Vec<BoundaryPoint>,
}

/// Tiles in the staircase of cells (i, j) with i + j ≤ n + 1.
#[derive(Clone, Debug)]
pub(super) struct PipeDream {
    /// For each of the n rows, the column by which its pipe leaves.
    pub(super) exits: Vec<usize>,
    /// For each row, how many cells from the left may hold a plus. It is empty if all may.
    pub(super) shaded: Vec<usize>,
    pub(super) pluses: Pluses,
}

impl PipeDream {
    pub(super) fn crosses_at(&self, cell: Cell) -> bool {
        self.pluses.all.contains(cell) && !self.pluses.absorbed.contains(cell)
    }
}

/// A grid with some cells picked out. All lists of cells are in order.
#[derive(Clone, Debug, Default)]
pub(super) struct Matrix {
    pub(super) size: (usize, usize),
    pub(super) shaded: Vec<Cell>,
    /// Cells in a paler shade.
    pub(super) ruled: Vec<Cell>,
    pub(super) entries: Vec<(Cell, Text)>,
    /// The entries that give a size or a rank.
    pub(super) marked: Vec<Cell>,
    /// Blocks, by their upper left and their lower right cell.
    pub(super) frames: Vec<[Cell; 2]>,
    pub(super) paths: Vec<Vec<Cell>>,
    pub(super) rings: Vec<Cell>,
    /// The lines under it in a terminal.
    pub(super) legend: Vec<String>,
}

impl Matrix {
    pub(super) fn widest_entry(&self) -> Text {
        let widest = self
            .entries
            .iter()
            .map(|entry| &entry.1)
            .max_by(|a, b| a.width().total_cmp(&b.width()));
        widest.cloned().unwrap_or(Text::new(0))
    }
}
