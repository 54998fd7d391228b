//! Pictures in Unicode text. A cell is two characters wide, so that it looks square.

use std::io::{self, Write};

use super::{Figure, Picture};
use crate::ladder::{BoundaryPoint, Mark, PathFamily};
use crate::render::value::{enclosed, plainly, separated};
use crate::skew::{Diagram, Shape};
use crate::{Cell, Permutation};

/// The characters that are coloured, with their ANSI codes.
const COLOURS: [(char, &str); 3] = [('⊕', "1;34"), ('╚', "1;31"), ('◆', "1;31")];

struct Grid(Vec<Vec<char>>);

impl Grid {
    fn new(height: usize, width: usize) -> Self {
        Self(vec![vec![' '; width]; height])
    }

    fn of_shape(shape: &Shape) -> Self {
        let mut grid = Self::new(shape.height(), 2 * shape.width());
        shape.cells().for_each(|cell| grid.set(cell, '·'));
        grid
    }

    fn set(&mut self, cell: Cell, glyph: char) {
        self.0[cell.row() - 1][2 * cell.column() - 2] = glyph;
    }

    /// Draws a line from a cell to the one on its left.
    fn join_left(&mut self, cell: Cell) {
        self.0[cell.row() - 1][2 * cell.column() - 3] = '─';
    }

    fn write(&self, out: &mut dyn Write, colour: bool) -> io::Result<()> {
        for row in &self.0 {
            let mut line = row.iter().collect::<String>().trim_end().to_owned();
            for (glyph, code) in COLOURS.into_iter().filter(|_| colour) {
                line = line.replace(glyph, &format!("\x1b[{code}m{glyph}\x1b[0m"));
            }
            writeln!(out, "{line}")?;
        }
        Ok(())
    }
}

pub(super) fn write(out: &mut dyn Write, picture: &Picture, colour: bool) -> io::Result<()> {
    separated(out, "\n", &picture.0, |out, (title, figure)| {
        writeln!(out, "{}", title[0])?;
        match figure {
            _ if figure.size().0 == 0 => writeln!(out, "(no cells)"),
            Figure::Rothe(u) => rothe(u).write(out, colour),
            Figure::Pluses(shape, diagram) => diagram_with_legend(out, shape, diagram, colour),
            Figure::Marks(shape, marks) => {
                ladder(shape, marks).write(out, colour)?;
                marks.iter().try_for_each(|mark| {
                    writeln!(
                        out,
                        "◆ ({},{}): {}-minors",
                        mark.point().0,
                        mark.point().1,
                        mark.size()
                    )
                })
            }
            Figure::Paths { shape, family, starts, ends } => {
                paths(shape, family).write(out, colour)?;
                let list = |out: &mut dyn Write, name, points: &[BoundaryPoint]| {
                    enclosed(out, [name, ", ", "\n"], points, plainly)
                };
                list(out, "V: ", ends)?;
                list(out, "H: ", starts)?;
                writeln!(
                    out,
                    "· blank: {}   ╚ unforced elbow: {}",
                    family.blanks().len(),
                    family.unforced_elbows().len()
                )
            }
        }
    })
}

fn rothe(u: &Permutation) -> Grid {
    let (n, inverse) = (u.size(), u.inverse());
    let mut grid = Grid::new(n, 2 * n);
    for cell in (1..=n).flat_map(|row| (1..=n).map(move |column| Cell::new(row, column))) {
        let (right_of_dot, below_dot) =
            (cell.column() > u.apply(cell.row()), cell.row() > inverse.apply(cell.column()));
        let is_dot = cell.column() == u.apply(cell.row());
        grid.set(
            cell,
            if is_dot {
                '●'
            } else {
                [['□', '│'], ['─', '┼']][usize::from(right_of_dot)][usize::from(below_dot)]
            },
        );
        if right_of_dot {
            grid.join_left(cell);
        }
    }
    grid
}

fn diagram_with_legend(
    out: &mut dyn Write,
    shape: &Shape,
    diagram: &Diagram,
    colour: bool,
) -> io::Result<()> {
    let (mut grid, extra) = (Grid::of_shape(shape), diagram.k_theoretic_pluses());
    for &cell in diagram.cells().iter().filter(|&&cell| shape.contains(cell)) {
        grid.set(cell, if extra.contains(cell) { '⊕' } else { '+' });
    }
    grid.write(out, colour)?;
    writeln!(out, "+ plus: {}   ⊕ K-theoretic plus: {}", diagram.len() - extra.len(), extra.len())
}

/// The grid of the ladder, with its lattice points as junctions.
fn ladder(shape: &Shape, marks: &[Mark]) -> Grid {
    const JUNCTIONS: [char; 16] =
        [' ', '┘', '└', '┴', '┐', '┤', '┼', '┼', '┌', '┼', '├', '┼', '┬', '┼', '┼', '┼'];
    let mut grid = Grid::new(shape.height() + 1, 3 * shape.width() + 3);
    for (p, line) in grid.0.iter_mut().enumerate() {
        for (q, glyphs) in line.chunks_exact_mut(3).enumerate() {
            let around = [(p, q), (p, q + 1), (p + 1, q), (p + 1, q + 1)]
                .map(|(i, j)| usize::from(shape.contains(Cell::new(i, j))));
            glyphs.fill(if around[1] + around[3] > 0 { '─' } else { ' ' });
            glyphs[0] = JUNCTIONS[around[0] + 2 * around[1] + 4 * around[2] + 8 * around[3]];
        }
    }
    marks.iter().for_each(|mark| grid.0[mark.point().0][3 * mark.point().1] = '◆');
    grid
}

fn paths(shape: &Shape, family: &PathFamily) -> Grid {
    let mut grid = Grid::of_shape(shape);
    for path in family.paths() {
        for (index, &cell) in path.iter().enumerate() {
            let comes_from_right = index > 0 && path[index - 1].row() == cell.row();
            let goes_up = path.get(index + 1).is_some_and(|next| next.row() < cell.row());
            grid.set(
                cell,
                [['┐', '│'], ['─', '└']][usize::from(comes_from_right)][usize::from(goes_up)],
            );
            if !goes_up && cell.column() > 1 {
                grid.join_left(cell);
            }
        }
    }
    family.unforced_elbows().iter().for_each(|&cell| grid.set(cell, '╚'));
    grid
}

/// A titled diagram inside a document.
pub(in crate::render) fn pluses(
    out: &mut dyn Write,
    title: &str,
    shape: &Shape,
    diagram: &Diagram,
) -> io::Result<()> {
    let mut drawing = Vec::new();
    diagram_with_legend(&mut drawing, shape, diagram, false)?;
    write!(out, "\n  {title}")?;
    String::from_utf8_lossy(&drawing).lines().try_for_each(|line| write!(out, "\n   {line}"))
}

/// A titled tableau inside a document. Each entry is a cell, its number, and whether it is bracketed.
pub(in crate::render) fn tableau(
    out: &mut dyn Write,
    title: &str,
    shape: &Shape,
    entries: impl Iterator<Item = (Cell, usize, bool)>,
) -> io::Result<()> {
    let entries: std::collections::BTreeMap<_, _> =
        entries.map(|(cell, number, is_bracketed)| (cell, (number, is_bracketed))).collect();
    let digits = entries.values().map(|entry| entry.0.to_string().len()).max().unwrap_or(1);
    writeln!(out, "\n  {title}")?;
    for row in 1..=shape.height() {
        let texts = (1..=shape.width()).map(|column| Cell::new(row, column)).map(|cell| {
            match entries.get(&cell) {
                Some((number, true)) => format!("[{number:digits$}]"),
                Some((number, false)) => format!(" {number:digits$} "),
                None => format!(" {:>digits$} ", if shape.contains(cell) { '·' } else { ' ' }),
            }
        });
        writeln!(out, "  {}", texts.collect::<String>().trim_end())?;
    }
    Ok(())
}
