//! TikZ.

use std::io::{self, Write};

use super::shapes::{Canvas, Colour, Item, Pen, Point};
use crate::render::value::separated;

/// The side of a cell in millimetres, unless the picture would then be too large for a page.
const CELL: f64 = 4.5;
const PAGE: f64 = 150.0;

fn paint(colour: Colour) -> &'static str {
    match colour {
        Colour::Black => "black",
        Colour::Grey => "gray",
        Colour::Blue => "blue",
        Colour::Red => "red",
    }
}

fn point(&(x, y): &Point) -> String {
    format!("({},{})", (x * 100.0).round() / 100.0, (y * 100.0).round() / 100.0)
}

pub(super) fn write(out: &mut dyn Write, canvas: &Canvas) -> io::Result<()> {
    let cell = CELL.min(PAGE / canvas.size.0.max(canvas.size.1));
    let stroke = |pen: &Pen| format!("{}, line width={:.3}mm", paint(pen.colour), pen.width * cell);
    writeln!(
        out,
        "\\begin{{tikzpicture}}[x={cell:.3}mm, y=-{cell:.3}mm, line cap=round, line join=round, font=\\scriptsize]"
    )?;
    for item in &canvas.items {
        match item {
            Item::Line(pen, points) => {
                write!(out, "\\draw[{}] ", stroke(pen))?;
                separated(out, " -- ", points, |out, place| write!(out, "{}", point(place)))?;
                writeln!(out, ";")?;
            }
            Item::Ring(pen, centre, radius) => {
                writeln!(out, "\\draw[{}] {} circle ({radius});", stroke(pen), point(centre))?
            }
            Item::Disc(colour, centre, radius) => {
                writeln!(out, "\\fill[{}] {} circle ({radius});", paint(*colour), point(centre))?
            }
            Item::Label(colour, centre, [_, tex]) => {
                writeln!(out, "\\node[{}] at {} {{{tex}}};", paint(*colour), point(centre))?
            }
        }
    }
    writeln!(out, "\\end{{tikzpicture}}")
}
