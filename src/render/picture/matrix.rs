//! A matrix as its user wrote it: a symmetric or a Pfaffian ladder, an alternating sign matrix, or
//! the box of a Grassmannian.

use super::figure::{Figure, Matrix, Panel, fit};
use super::label::Text;
use super::plot::Plot;
use super::{Picture, Subject};
use crate::grassmannian::{Richardson, spelled};
use crate::half::{DisjointPaths, Symmetry};
use crate::lie::Subvariety;
use crate::poly::Univariate;
use crate::weyl::Element;
use crate::{Asm, Budget, Cell, Error, ErrorKind, HalfLadder, Result};

impl Matrix {
    fn of_shape(ladder: &HalfLadder) -> Self {
        let above = ladder.cells().filter(|cell| cell.row() < cell.column());
        let mut ruled: Vec<_> = above.map(|cell| Cell::new(cell.column(), cell.row())).collect();
        ruled.sort_unstable();
        Self {
            size: (ladder.size(), ladder.size()),
            shaded: ladder.cells().collect(),
            ruled,
            ..Self::default()
        }
    }

    fn with_marks(ladder: &HalfLadder) -> Self {
        let mut matrix = Self::of_shape(ladder);
        // Of several marks at one cell, the smallest implies the others.
        for mark in ladder.marks().chunk_by(|a, b| a.point() == b.point()).map(|same| same[0]) {
            let ((p, q), size) = (mark.point(), mark.size());
            let (frame, kind) = match ladder.symmetry() {
                Symmetry::Symmetric => ([Cell::new(1, 1), Cell::new(p, q)], "minors"),
                Symmetry::SkewSymmetric => ([Cell::new(p, p), Cell::new(q, q)], "Pfaffians"),
            };
            let [first, last] = frame;
            let (rows, columns) = ((first.row(), last.row()), (first.column(), last.column()));
            matrix.legend.push(format!(
                "({p},{q}): {size}-{kind} in rows {} to {} and columns {} to {}",
                rows.0, rows.1, columns.0, columns.1
            ));
            matrix.frames.push(frame);
            matrix.marked.push(Cell::new(p, q));
            matrix.entries.push((Cell::new(p, q), Text::new(size)));
        }
        matrix
    }

    fn with_variables(ladder: &HalfLadder) -> Self {
        let matrix = Self::with_marks(ladder);
        let comma = if ladder.size() > 9 { "," } else { "" };
        let sign = if ladder.symmetry() == Symmetry::Symmetric { "" } else { "-" };
        let entry = |sign, i, j| Text::new(format!("${sign}z_{{{i}{comma}{j}}}$"));
        let above = matrix.shaded.iter().map(|&cell| (cell, entry("", cell.row(), cell.column())));
        let below = matrix.ruled.iter().map(|&cell| (cell, entry(sign, cell.column(), cell.row())));
        let mut entries: Vec<_> = above.chain(below).collect();
        entries.sort_unstable_by_key(|entry| entry.0);
        Self { entries, marked: Vec::new(), ..matrix }
    }

    fn with_paths(ladder: &HalfLadder, is_largest: bool, budget: &Budget) -> Result<Self> {
        let DisjointPaths { paths, unforced_elbows: mut rings } =
            ladder.family(is_largest, budget)?;
        rings.sort_unstable();
        let legend = vec![format!("□ on no path   ◎ unforced elbow: {}", rings.len())];
        Ok(Self { paths, rings, legend, ..Self::of_shape(ladder) })
    }

    fn titled(self, title: &str) -> Panel {
        Panel::new(title, Figure::Matrix(Box::new(self)))
    }
}

impl Picture {
    pub(crate) fn of_half_ladder(
        ladder: &HalfLadder,
        subject: Option<Subject>,
        budget: &Budget,
    ) -> Result<Self> {
        fit(ladder.size(), 2 * ladder.size(), budget)?;
        let largest = || Ok(Matrix::with_paths(ladder, true, budget)?.titled("$P_{max}$"));
        Ok(Self(match subject.unwrap_or(Subject::Ladder) {
            Subject::Ladder => vec![Matrix::with_marks(ladder).titled("the ladder")],
            Subject::Variables => vec![Matrix::with_variables(ladder).titled("the variables")],
            Subject::Paths => {
                vec![Matrix::with_paths(ladder, false, budget)?.titled("$P_{bot}$"), largest()?]
            }
            Subject::MaxPaths => vec![largest()?],
            Subject::HVector => return Self::of_h(ladder.series(budget)?.h_polynomial(), budget),
            other => return Err(lacking(&other, "ladder, variables, paths, max-paths, h-vector")),
        }))
    }

    pub(crate) fn of_asm(asm: &Asm, subject: Option<Subject>, budget: &Budget) -> Result<Self> {
        match subject.unwrap_or(Subject::Rothe) {
            Subject::Rothe => fit(asm.height(), 2 * asm.width(), budget)?,
            Subject::HVector => return Self::of_h(asm.h_polynomial(budget)?, budget),
            other => return Err(lacking(&other, "rothe, h-vector")),
        }
        let shaded: Vec<_> = asm.diagram().collect();
        let ruled = asm.cells().filter(|cell| shaded.binary_search(cell).is_err()).collect();
        let diagram =
            Matrix { size: (asm.height(), asm.width()), shaded, ruled, ..Matrix::default() };
        let entries = asm.cells().zip(asm.rows().flatten()).filter(|entry| entry.1 != 0);
        let entries =
            entries.map(|(cell, entry)| (cell, Text::new(format!("${entry}$")))).collect();
        let legend = vec!["□ in the diagram, as is each -1".to_owned()];
        let matrix = Matrix { entries, legend, ..diagram.clone() };
        let entries: Vec<_> =
            asm.essential_set().map(|(cell, rank)| (cell, Text::new(rank))).collect();
        let legend = vec![format!("[ ] an essential box, with its rank: {}", entries.len())];
        let ranks = Matrix {
            marked: entries.iter().map(|entry| entry.0).collect(),
            entries,
            legend,
            ..diagram
        };
        Ok(Self(vec![matrix.titled("the matrix"), ranks.titled("the essential ranks")]))
    }

    pub(crate) fn of_richardson(
        variety: &Richardson,
        subject: Option<Subject>,
        budget: &Budget,
    ) -> Result<Self> {
        let Richardson { k, n, lambda, mu, at, .. } = variety;
        let size = (*k, variety.width());
        match subject.unwrap_or(Subject::Ladder) {
            Subject::Ladder if size.0 * size.1 == 0 => {
                let cause = format!("G({k},{n}) is one point, and its box has no cell to draw");
                return Err(Error::new(ErrorKind::Undefined, cause));
            }
            Subject::Ladder => fit(size.0, 2 * size.1, budget)?,
            Subject::HVector => return Self::of_h(variety.h_polynomial(budget)?, budget),
            other => return Err(lacking(&other, "ladder, h-vector")),
        }
        let is_in = |parts: &[usize], cell: &Cell| cell.column() <= parts[cell.row() - 1];
        let cells = (1..=size.0).flat_map(|i| (1..=size.1).map(move |j| Cell::new(i, j)));
        let rings =
            cells.clone().filter(|cell| at.as_ref().is_some_and(|at| is_in(at, cell))).collect();
        let (shaded, ruled) = cells.partition(|cell| is_in(lambda, cell) && !is_in(mu, cell));
        let mut legend = vec![format!("□ in the shape {}", variety.shape())];
        legend.extend(at.iter().map(|at| format!("◎ in the point {}", spelled(at))));
        let matrix = Matrix { size, shaded, ruled, rings, legend, ..Matrix::default() };
        Ok(Self(vec![matrix.titled(&format!("the shape in the box of $G({k},{n})$"))]))
    }

    /// The shifted shape of a variety in LG(n,2n) or OG(n,2n), in its staircase.
    pub(crate) fn of_shifted(
        variety: &Subvariety,
        at: Option<Element>,
        subject: Option<Subject>,
    ) -> Result<Self> {
        let space = &variety.space;
        let Some(side) = space.staircase() else {
            let cause =
                "outside type A, only a variety in LG(n,2n) or OG(n,2n) has a shape to draw";
            return Err(
                Error::new(ErrorKind::Undefined, cause).with_help("--what h-vector plots h")
            );
        };
        if let Some(other) = subject.filter(|subject| *subject != Subject::Ladder) {
            return Err(lacking(&other, "ladder, h-vector"));
        }
        let [lambda, mu, point] = [variety.top, variety.bottom, at.unwrap_or(space.origin)]
            .map(|coset| space.partition(coset).unwrap_or_default());
        let is_in = |parts: &[usize], cell: &Cell| {
            parts.get(cell.row() - 1).is_some_and(|&part| cell.column() < cell.row() + part)
        };
        let cells = (1..=side).flat_map(|i| (i..=side).map(move |j| Cell::new(i, j)));
        let rings = cells.clone().filter(|cell| is_in(&point, cell)).collect();
        let (shaded, ruled) = cells.partition(|cell| is_in(&lambda, cell) && !is_in(&mu, cell));
        let mut legend = vec![format!("□ in the shape {}/{}", spelled(&lambda), spelled(&mu))];
        legend.extend(at.map(|_| format!("◎ in the point {}", spelled(&point))));
        let matrix =
            Matrix { size: (side, side), shaded, ruled, rings, legend, ..Matrix::default() };
        let n = space.group.rank();
        let name = if side == n { "LG" } else { "OG" };
        Ok(Self(vec![
            matrix
                .titled(&format!("the shifted shape in the staircase of ${name}({n},{})$", 2 * n)),
        ]))
    }

    pub(crate) fn of_h(h: &Univariate, budget: &Budget) -> Result<Self> {
        let plot = Figure::Plot(Plot::new(h.coefficients(), budget)?);
        Ok(Self(vec![Panel::new("the $h$-vector", plot)]))
    }
}

fn lacking(subject: &Subject, possible: &str) -> Error {
    Error::new(ErrorKind::Undefined, format!("the picture `{subject}` needs an input with a pair"))
        .with_help(format!("this input has the pictures {possible}"))
}
