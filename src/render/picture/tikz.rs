//! TikZ.

use super::drawing::{Colour, Item, Page, Pen, Point, Step};
use super::output::Output;
use crate::Result;

/// In points. The text of a 10 pt article is 345 by 550, and this leaves room for a paragraph's
/// indent and a caption.
pub(super) const ROOM: Point = (328.0, 480.0);

/// Labels are set in this size and then scaled, since Computer Modern comes only in a few sizes.
const FONT: f64 = 10.0;

/// Keeps lines far below the length that TeX can read.
const STEPS_PER_LINE: usize = 8;

/// What is left of pdfTeX's five million words of memory, in TeX Live, once LaTeX and TikZ are
/// loaded.
const FREE_WORDS: usize = 3_000_000;

/// The words that TeX holds for an item until the page is finished, rounded up from its logs.
fn words(item: &Item) -> usize {
    match item {
        Item::Label(_) => 420,
        Item::Ring(..) | Item::Disc(..) => 200,
        Item::Stroke(_, steps) | Item::Fill(_, steps) => {
            let curves = steps.iter().filter(|step| matches!(step, Step::Curve(..))).count();
            60 + 16 * (steps.len() + 2 * curves)
        }
    }
}

pub(super) fn write(out: &mut Output, page: &Page) -> Result<()> {
    if page.sheets.iter().flat_map(|sheet| &sheet.1).map(words).sum::<usize>() > FREE_WORDS {
        let warning = "this picture may exceed the memory of pdflatex: use lualatex, or include it as a PDF made from SVG";
        out.warning = Some(warning);
        out.line(format!("% {warning}"))?;
    }
    out.line(format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt, outer sep=0pt, anchor=base, font=\\normalfont\\fontsize{{{FONT}}}{{{FONT}}}\\selectfont]"
    ))?;
    for (corner, items) in &page.sheets {
        let writer = Writer { page, corner: *corner };
        items.iter().try_for_each(|item| writer.item(out, item))?;
    }
    // The comment keeps the end of the line from becoming a space beside the picture.
    out.line("\\end{tikzpicture}%")
}

struct Writer<'a> {
    page: &'a Page,
    corner: Point,
}

impl Writer<'_> {
    fn length(&self, length: f64) -> f64 {
        (length * self.page.zoom * 100.0).round() / 100.0
    }

    fn point(&self, (x, y): Point) -> String {
        format!("({},{})", self.length(self.corner.0 + x), self.length(self.corner.1 + y))
    }

    fn paint(&self, colour: Colour) -> String {
        match self.page.ink(colour) {
            Colour::BLACK => "black".to_owned(),
            Colour::BLUE => "blue".to_owned(),
            Colour::RED => "red".to_owned(),
            Colour(red, green, blue) if red == green && green == blue => {
                format!("black!{}", u32::from(255 - red) * 100 / 255)
            }
            Colour(red, green, blue) => {
                format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}")
            }
        }
    }

    fn item(&self, out: &mut Output, item: &Item) -> Result<()> {
        let fill = |colour| format!("\\fill[{}]", self.paint(colour));
        let draw = |pen: &Pen| {
            let width = self.length(pen.width).max(0.01);
            format!("\\draw[{}, line width={width}pt]", self.paint(pen.colour))
        };
        let circle = |command, centre, radius| {
            format!("{command} {} circle[radius={}pt];", self.point(centre), self.length(radius))
        };
        match item {
            Item::Stroke(pen, steps) => self.path(out, draw(pen), steps),
            Item::Fill(colour, steps) => self.path(out, fill(*colour), steps),
            Item::Ring(pen, centre, radius) => out.line(circle(draw(pen), *centre, *radius)),
            Item::Disc(colour, centre, radius) => out.line(circle(fill(*colour), *centre, *radius)),
            Item::Label(label) => out.line(format!(
                "\\node[{}, scale={:.3}] at {} {{{}}};",
                self.paint(label.colour),
                label.font * self.page.zoom / FONT,
                self.point(label.anchor()),
                label.text.tex()
            )),
        }
    }

    fn path(&self, out: &mut Output, command: String, steps: &[Step]) -> Result<()> {
        let mut line = command;
        for (index, step) in steps.iter().enumerate() {
            if index > 0 && index % STEPS_PER_LINE == 0 {
                out.line(std::mem::replace(&mut line, " ".to_owned()))?;
            }
            line += &match *step {
                Step::Move(to) => format!(" {}", self.point(to)),
                Step::Line(to) => format!(" -- {}", self.point(to)),
                Step::Curve(a, b, to) => format!(
                    " .. controls {} and {} .. {}",
                    self.point(a),
                    self.point(b),
                    self.point(to)
                ),
                Step::Close => " -- cycle".to_owned(),
            };
        }
        out.line(line + ";")
    }
}
