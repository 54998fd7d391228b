//! Tableaux and diagrams inside a document, in LaTeX's own `picture` environment.

use std::io::{self, Write};

use super::words::typeset;
use crate::Cell;
use crate::render::value::Tableau;
use crate::skew::{Diagram, Shape};

/// In points: the side of a cell, and the most that a picture takes of a list in an article.
const CELL: f64 = 14.0;
const WIDTH: f64 = 310.0;

pub(super) fn numbers(out: &mut dyn Write, tableau: &Tableau) -> io::Result<()> {
    let entries = tableau.entries.iter().map(|&(cell, number, is_bracketed)| {
        (cell, if is_bracketed { format!("[{number}]") } else { number.to_string() })
    });
    grid(out, &tableau.title, tableau.shape, entries)
}

pub(super) fn pluses(
    out: &mut dyn Write,
    title: &str,
    shape: &Shape,
    diagram: &Diagram,
) -> io::Result<()> {
    let absorbed = diagram.k_theoretic_pluses();
    let cells = diagram.cells().iter().copied();
    let entries =
        cells.map(|cell| (cell, if absorbed.contains(cell) { "\\oplus" } else { "+" }.to_owned()));
    grid(out, &format!("{title}, with each K-theoretic plus in a ring"), shape, entries)
}

fn grid(
    out: &mut dyn Write,
    title: &str,
    shape: &Shape,
    entries: impl Iterator<Item = (Cell, String)>,
) -> io::Result<()> {
    let (height, width) = (shape.height(), shape.width());
    let side = CELL.min(WIDTH / height.max(width) as f64);
    let style = if side < CELL { "\\scriptscriptstyle" } else { "\\scriptstyle" };
    writeln!(out, "{}:\\\\*[4pt]", typeset(title))?;
    writeln!(
        out,
        "{{\\setlength{{\\unitlength}}{{{side:.2}pt}}\\begin{{picture}}({width},{height})"
    )?;
    // Each row as its upper and lower edge and the edges between its cells.
    for (span, y) in shape.spans().iter().zip((0..height).rev()).filter(|row| !row.0.is_empty()) {
        let x = span.start;
        let length = span.len();
        writeln!(out, "\\multiput({x},{y})(0,1){{2}}{{\\line(1,0){{{length}}}}}")?;
        writeln!(out, "\\multiput({x},{y})(1,0){{{}}}{{\\line(0,1){{1}}}}", length + 1)?;
    }
    for (cell, entry) in entries.filter(|entry| shape.contains(entry.0)) {
        let (x, y) = (cell.column() - 1, height - cell.row());
        writeln!(out, "\\put({x},{y}){{\\makebox(1,1){{${style} {entry}$}}}}")?;
    }
    write!(out, "\\end{{picture}}}}")
}
