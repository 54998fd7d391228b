//! A picture as lines, circles and labels, which SVG and TikZ both draw.
//!
//! Lengths are in cells, and a point is (x, y) with y growing downwards.

use super::{Figure, Picture};
use crate::ladder::{BoundaryPoint, PathFamily};
use crate::skew::{Diagram, Shape};
use crate::{Cell, Permutation};

pub(super) type Point = (f64, f64);

/// The space around a figure, which holds its labels.
const MARGIN: f64 = 1.5;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Colour {
    Black,
    Grey,
    Blue,
    Red,
}

#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub(super) colour: Colour,
    pub(super) width: f64,
}

const GRID: Pen = Pen { colour: Colour::Grey, width: 0.03 };
const THIN: Pen = Pen { colour: Colour::Black, width: 0.05 };
const OUTLINE: Pen = Pen { colour: Colour::Black, width: 0.08 };
const BOLD: Pen = Pen { colour: Colour::Blue, width: 0.11 };

pub(super) enum Item {
    Line(Pen, Vec<Point>),
    Ring(Pen, Point, f64),
    Disc(Colour, Point, f64),
    /// Centred at the point; as plain text and as TeX.
    Label(Colour, Point, [String; 2]),
}

pub(super) struct Canvas {
    pub(super) items: Vec<Item>,
    pub(super) size: Point,
    /// The upper left corner of the current figure.
    origin: Point,
}

impl Canvas {
    pub(super) fn new(picture: &Picture) -> Self {
        let mut canvas = Self { items: Vec::new(), size: (0.0, 0.0), origin: (0.0, MARGIN) };
        for (title, figure) in &picture.0 {
            let (height, width) = figure.size();
            let room = (width as f64).max(0.33 * title[0].len() as f64);
            canvas.origin.0 = canvas.size.0 + MARGIN + ((room - width as f64) / 2.0).floor();
            canvas.label(Colour::Black, (width as f64 / 2.0, -0.75), title.map(str::to_owned));
            match figure {
                Figure::Rothe(u) => canvas.rothe(u),
                Figure::Pluses(shape, diagram) => canvas.pluses(shape, diagram),
                Figure::Marks(shape, marks) => {
                    canvas.shape(shape);
                    for mark in marks {
                        let (x, y) = (mark.point().1 as f64, mark.point().0 as f64);
                        canvas.items.push(Item::Disc(Colour::Red, canvas.at((x, y)), 0.16));
                    }
                    // Of several marks at one point, the smallest implies the others.
                    for mark in marks.chunk_by(|a, b| a.point() == b.point()).map(|same| same[0]) {
                        let size = mark.size().to_string();
                        let place = (
                            mark.point().1 as f64 - 0.2 - 0.17 * size.len() as f64,
                            mark.point().0 as f64 + 0.45,
                        );
                        canvas.label(Colour::Red, place, [size.clone(), size]);
                    }
                }
                Figure::Paths { shape, family, starts, ends } => {
                    canvas.paths(shape, family, starts, ends)
                }
            }
            canvas.size = (
                canvas.size.0 + room.ceil() + MARGIN + 1.0,
                canvas.size.1.max(height as f64 + 2.0 * MARGIN),
            );
        }
        canvas
    }

    fn at(&self, (x, y): Point) -> Point {
        (self.origin.0 + x, self.origin.1 + y)
    }

    fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>) {
        self.items.push(Item::Line(pen, points.into_iter().map(|point| self.at(point)).collect()));
    }

    fn label(&mut self, colour: Colour, point: Point, text: [String; 2]) {
        self.items.push(Item::Label(colour, self.at(point), text));
    }

    fn square(&mut self, pen: Pen, (x, y): Point, side: f64) {
        let half = side / 2.0;
        self.line(
            pen,
            [(-half, -half), (half, -half), (half, half), (-half, half), (-half, -half)]
                .map(|(dx, dy)| (x + dx, y + dy)),
        );
    }

    fn rothe(&mut self, u: &Permutation) {
        let n = u.size() as f64;
        self.square(THIN, (n / 2.0, n / 2.0), n);
        u.rothe_diagram().for_each(|cell| self.square(THIN, centre(cell), 1.0));
        for (x, y) in u.graph().map(|(row, column)| centre(Cell::new(row, column))) {
            self.line(OUTLINE, [(x, n), (x, y), (n, y)]);
            self.items.push(Item::Disc(Colour::Black, self.at((x, y)), 0.18));
        }
    }

    fn shape(&mut self, shape: &Shape) {
        let rows: Vec<_> =
            shape.spans().iter().enumerate().filter(|(_, row)| !row.is_empty()).collect();
        for piece in rows.chunk_by(|above, below| below.1.start < above.1.end) {
            let (top, left, right) = (piece[0].0, piece[0].1.start, piece[piece.len() - 1].1.end);
            for pair in piece.windows(2) {
                self.line(
                    GRID,
                    [pair[1].1.start, pair[0].1.end].map(|x| (x as f64, pair[1].0 as f64)),
                );
            }
            for x in left + 1..right {
                let ends = [
                    piece.partition_point(|row| row.1.end <= x),
                    piece.partition_point(|row| row.1.start < x),
                ];
                self.line(GRID, ends.map(|y| (x as f64, (top + y) as f64)));
            }
            let down = piece.iter().flat_map(|&(y, row)| [(row.start, y), (row.start, y + 1)]);
            let up = piece.iter().rev().flat_map(|&(y, row)| [(row.end, y + 1), (row.end, y)]);
            self.line(
                OUTLINE,
                corners(down.chain(up).chain([(left, top)]).map(|(x, y)| (x as f64, y as f64))),
            );
        }
    }

    fn pluses(&mut self, shape: &Shape, diagram: &Diagram) {
        self.shape(shape);
        let extra = diagram.k_theoretic_pluses();
        for &cell in diagram.cells() {
            let ((x, y), pen) = (centre(cell), if extra.contains(cell) { BOLD } else { THIN });
            self.line(pen, [(x - 0.25, y), (x + 0.25, y)]);
            self.line(pen, [(x, y - 0.25), (x, y + 0.25)]);
        }
        self.circle(extra.cells(), Colour::Blue, 0.38);
    }

    fn circle(&mut self, cells: &[Cell], colour: Colour, radius: f64) {
        for &cell in cells {
            self.items.push(Item::Ring(Pen { colour, ..THIN }, self.at(centre(cell)), radius));
        }
    }

    fn paths(
        &mut self,
        shape: &Shape,
        family: &PathFamily,
        starts: &[BoundaryPoint],
        ends: &[BoundaryPoint],
    ) {
        self.shape(shape);
        for (number, ((path, start), end)) in (1..).zip(family.paths().iter().zip(starts).zip(ends))
        {
            let [start, end] = [start, end].map(|point| (point.column(), point.row()));
            self.line(
                BOLD,
                corners([start].into_iter().chain(path.iter().copied().map(centre)).chain([end])),
            );
            // In an inner corner, an H and a V would have their labels in one place.
            let is_crowded =
                starts.iter().any(|other| (other.column() + 0.5, other.row() + 0.5) == end);
            let beside = (-0.65, if is_crowded { 0.52 } else { 0.0 });
            for (letter, (x, y), (dx, dy)) in [('H', start, (0.0, 0.5)), ('V', end, beside)] {
                self.items.push(Item::Disc(Colour::Black, self.at((x, y)), 0.15));
                self.label(
                    Colour::Black,
                    (x + dx, y + dy),
                    [format!("{letter}{number}"), format!("${letter}_{{{number}}}$")],
                );
            }
        }
        self.circle(family.unforced_elbows(), Colour::Red, 0.28);
    }
}

fn centre(cell: Cell) -> Point {
    (cell.column() as f64 - 0.5, cell.row() as f64 - 0.5)
}

/// The ends and the turns of a line made of horizontal and vertical steps.
fn corners(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        if let [.., before, last] = kept[..]
            && (before.0 == last.0 && last.0 == point.0 || before.1 == last.1 && last.1 == point.1)
        {
            kept.pop();
        }
        kept.push(point);
    }
    kept
}
