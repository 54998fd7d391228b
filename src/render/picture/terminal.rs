//! Pictures in Unicode text. A cell is two characters wide, so that it looks square.

use std::io::{self, Write};

use super::figure::{Board, Content, Figure, Panel, Paths, Pluses};
use super::{Output, Style};
use crate::ladder::{Mark, PathFamily};
use crate::skew::{Diagram, Shape};
use crate::{Cell, Permutation, Result};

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

    fn lines(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|row| row.iter().collect::<String>().trim_end().to_owned())
    }

    fn write(&self, out: &mut Output, style: &Style) -> Result<()> {
        for mut line in self.lines() {
            for (glyph, code) in COLOURS.into_iter().filter(|_| style.has_colour) {
                line = line.replace(glyph, &format!("\x1b[{code}m{glyph}\x1b[0m"));
            }
            out.line(line)?;
        }
        Ok(())
    }

    /// Draws the pluses, and returns their legend.
    fn add_pluses(&mut self, Pluses { all, absorbed }: &Pluses) -> String {
        all.cells().iter().for_each(|&cell| self.set(cell, '+'));
        absorbed.cells().iter().for_each(|&cell| self.set(cell, '⊕'));
        format!("+ plus: {}   ⊕ K-theoretic plus: {}", all.len() - absorbed.len(), absorbed.len())
    }
}

pub(super) fn write(out: &mut Output, panels: &[Panel], style: &Style) -> Result<()> {
    for (index, Panel { title, figure }) in panels.iter().enumerate() {
        if index > 0 {
            out.line("")?;
        }
        if style.has_titles {
            out.line(title.plain())?;
        }
        match figure {
            _ if figure.size().0 == 0 => out.line("(no cells)"),
            Figure::Boxes(board, content) => write_boxes(out, board, content, style),
            Figure::Marks(shape, marks) => write_marks(out, shape, marks, style),
            Figure::Paths(paths) => write_paths(out, paths, style),
        }?;
    }
    Ok(())
}

fn write_boxes(out: &mut Output, board: &Board, content: &Content, style: &Style) -> Result<()> {
    let mut grid = match board {
        Board::Rothe(u) => rothe(u),
        Board::Skew(shape) => Grid::of_shape(shape),
    };
    let legend = match content {
        Content::Nothing => None,
        Content::Pluses(pluses) => Some(grid.add_pluses(pluses)),
    };
    grid.write(out, style)?;
    legend.map_or(Ok(()), |legend| out.line(legend))
}

fn write_marks(out: &mut Output, shape: &Shape, marks: &[Mark], style: &Style) -> Result<()> {
    ladder(shape, marks).write(out, style)?;
    marks.iter().try_for_each(|mark| {
        out.line(format!("◆ ({},{}): {}-minors", mark.point().0, mark.point().1, mark.size()))
    })
}

fn write_paths(out: &mut Output, figure: &Paths, style: &Style) -> Result<()> {
    let Paths { shape, family, starts, ends } = figure;
    paths(shape, family).write(out, style)?;
    for (name, points) in [('V', ends), ('H', starts)] {
        let points: Vec<_> = points.iter().map(ToString::to_string).collect();
        out.line(format!("{name}: {}", points.join(", ")))?;
    }
    let (blanks, elbows) = (family.blanks().len(), family.unforced_elbows().len());
    out.line(format!("· blank: {blanks}   ╚ unforced elbow: {elbows}"))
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
    let mut grid = Grid::of_shape(shape);
    let mut pluses = Pluses::of_diagram(diagram.clone());
    // A caller may have paired the diagram with another shape.
    for part in [&mut pluses.all, &mut pluses.absorbed] {
        *part = part.cells().iter().copied().filter(|&cell| shape.contains(cell)).collect();
    }
    let legend = grid.add_pluses(&pluses);
    write!(out, "\n  {title}")?;
    grid.lines().chain([legend]).try_for_each(|line| write!(out, "\n   {line}"))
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
