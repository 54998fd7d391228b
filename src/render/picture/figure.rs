//! What a picture shows, in no format.

use super::label::Text;
use crate::ladder::{BoundaryPoint, Mark, PathFamily};
use crate::skew::{Diagram, Shape};
use crate::{Budget, Permutation, Result};

/// An upper bound for the figures, their characters in a terminal, and the work that finds them.
const BYTES_PER_CELL: f64 = 200.0;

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
    Paths(Paths),
}

impl Figure {
    /// Rows and columns.
    pub(super) fn size(&self) -> (usize, usize) {
        match self {
            Self::Boxes(Board::Rothe(u), _) => (u.size(), u.size()),
            Self::Boxes(Board::Skew(shape), _)
            | Self::Marks(shape, _)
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
}

/// A K-pipe or a K-diagram.
#[derive(Clone, Debug)]
pub(super) struct Pluses {
    pub(super) all: Diagram,
    /// Those whose letters the Demazure product absorbs.
    pub(super) absorbed: Diagram,
}

impl Pluses {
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
