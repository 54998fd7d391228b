//! SVG.

use std::io::{self, Write};

use super::shapes::{Canvas, Colour, Item, Pen};
use crate::render::value::separated;

/// Pixels in a cell.
const SCALE: f64 = 28.0;

fn px(length: f64) -> f64 {
    (length * SCALE * 10.0).round() / 10.0
}

fn paint(colour: Colour) -> &'static str {
    match colour {
        Colour::Black => "#000",
        Colour::Grey => "#999",
        Colour::Blue => "#0645d4",
        Colour::Red => "#d01010",
    }
}

fn stroke(pen: &Pen) -> String {
    format!(r#"stroke="{}" stroke-width="{}""#, paint(pen.colour), px(pen.width))
}

pub(super) fn write(out: &mut dyn Write, canvas: &Canvas) -> io::Result<()> {
    let (width, height) = (px(canvas.size.0), px(canvas.size.1));
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
    )?;
    writeln!(out, r##"<rect width="100%" height="100%" fill="#fff"/>"##)?;
    writeln!(
        out,
        r#"<g fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="serif" font-size="16" text-anchor="middle">"#
    )?;
    for item in &canvas.items {
        match item {
            Item::Line(pen, points) => {
                write!(out, r#"<polyline {} points=""#, stroke(pen))?;
                separated(out, " ", points, |out, &(x, y)| write!(out, "{},{}", px(x), px(y)))?;
                writeln!(out, r#""/>"#)?;
            }
            Item::Ring(pen, (x, y), radius) => writeln!(
                out,
                r#"<circle {} cx="{}" cy="{}" r="{}"/>"#,
                stroke(pen),
                px(*x),
                px(*y),
                px(*radius)
            )?,
            Item::Disc(colour, (x, y), radius) => {
                writeln!(
                    out,
                    r#"<circle fill="{}" cx="{}" cy="{}" r="{}"/>"#,
                    paint(*colour),
                    px(*x),
                    px(*y),
                    px(*radius)
                )?;
            }
            Item::Label(colour, (x, y), [text, _]) => {
                writeln!(
                    out,
                    r#"<text fill="{}" x="{}" y="{}">{text}</text>"#,
                    paint(*colour),
                    px(*x),
                    px(y + 0.2)
                )?;
            }
        }
    }
    writeln!(out, "</g>\n</svg>")
}
