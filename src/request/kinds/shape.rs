//! The four ways to give the shape of a ladder.

use std::ops::RangeInclusive;

use crate::parse::{Entries, Entry, Holds, Key, blame};
use crate::request::input::Line;
use crate::skew::{Point, Shape};
use crate::{Error, Result};

pub(in crate::request) const MATRIX: Key = Key {
    name: "matrix",
    placeholder: "ROWSxCOLUMNS",
    help: "A ladder that is a full matrix, such as 4x6, in place of INPUT",
    form: "write the rows and the columns, as in `matrix 4 x 11`",
    ..Key::USUAL
};

pub(in crate::request) const LAMBDA: Key = Key {
    name: "lambda",
    aliases: &["λ", "L", "lambda-/-mu", "lambda-/-μ", "λ-/-μ", "λ-/-mu", "λ-/-µ"],
    placeholder: "PARTS",
    help: "A ladder of this shape, such as 5,5,5,5,2,2, in place of INPUT; with --grassmannian, the Schubert variety of this dimension",
    form: "write the parts of the partition, as in `lambda = 5 5 5 5 2 2`",
    ..Key::USUAL
};

pub(in crate::request) const MU: Key = Key {
    name: "mu",
    aliases: &["μ", "µ"],
    help: "The corner that is cut from --lambda, such as 2,1; with --grassmannian, the Schubert variety of this codimension",
    form: "write the parts of the partition, as in `mu = 2 1`",
    ..LAMBDA
};

pub(super) const PICTURE: Key = Key {
    name: "shape",
    holds: Holds::Rows,
    placeholder: "ROWS",
    help: "A ladder as a picture, such as xx./xxx/.xx",
    ..Key::USUAL
};

/// The paper writes L^{SW} and L^{NE}.
pub(super) const LOWER: Key = Key {
    name: "lower-corners",
    aliases: &["lower-corner", "L^{-SW-}", "L^SW"],
    placeholder: "POINTS",
    help: "With --upper-corners: a ladder by its lower left corner points, such as 4,0,6,3",
    form: "write points (row, column), as in `lower corners = (4,0) (6,3)`",
    ..Key::USUAL
};

pub(super) const UPPER: Key = Key {
    name: "upper-corners",
    aliases: &["upper-corner", "L^{-NE-}", "L^NE"],
    help: "Its upper right corner points",
    form: "write points (row, column), as in `upper corners = (0,3) (1,4) (2,5)`",
    ..LOWER
};

const WAYS: [&[&Key]; 4] = [&[&MATRIX], &[&LAMBDA, &MU], &[&PICTURE], &[&LOWER, &UPPER]];

/// The entries that give a shape.
pub(super) enum Outline<'a> {
    Matrix(&'a Entry),
    Partitions(&'a Entry, Option<&'a Entry>),
    Picture(&'a Entry),
    Corners([&'a Entry; 2]),
}

impl<'a> Outline<'a> {
    pub(super) fn of(entries: &'a Entries) -> Result<Self> {
        let way = |entry: &'a Entry| WAYS.iter().position(|keys| keys.contains(&entry.key));
        let mut all = entries.iter().filter(|entry| way(entry).is_some());
        let first = all.next().ok_or_else(|| entries.lack(&[&MATRIX, &LAMBDA]))?;
        if let Some(second) = all.find(|other| way(other) != way(first)) {
            let help = "an input has one shape: lambda and mu, a picture, corners, or a matrix";
            return Err(second.conflict(first, help));
        }
        Ok(match way(first) {
            Some(0) => Self::Matrix(first),
            Some(1) => Self::Partitions(entries.need(&LAMBDA)?, entries.get(&MU)),
            Some(2) => Self::Picture(first),
            _ => Self::Corners([entries.need(&LOWER)?, entries.need(&UPPER)?]),
        })
    }

    /// The shape, and whether it is the mirror image of what was written.
    pub(super) fn shape(&self) -> Result<(Shape, bool)> {
        match *self {
            Self::Matrix(entry) => {
                let [rows, columns] = entry.sides()?;
                Ok((Shape::rectangle(rows, columns).map_err(|error| entry.fault(error))?, false))
            }
            Self::Partitions(lambda, mu) => {
                Ok((of_partitions(lambda, mu, Shape::from_partitions)?, false))
            }
            Self::Picture(entry) => entry.picture(|rows| {
                or_mirrored(Shape::from_rows(rows), || Shape::from_rows(&mirrored(rows)).ok())
            }),
            Self::Corners(both) => {
                let (lower, upper) = (points(both[0])?, points(both[1])?);
                let shape = Shape::from_corners(&lower, &upper);
                or_mirrored(shape, || from_mirrored_corners(&lower, &upper))
                    .map_err(|error| blame(error, both.map(|entry| (entry, 2))))
            }
        }
    }
}

fn or_mirrored(shape: Result<Shape>, image: impl Fn() -> Option<Shape>) -> Result<(Shape, bool)> {
    let or_the_image = |error: Error| image().map(|image| (image, true)).ok_or(error);
    shape.map(|shape| (shape, false)).or_else(or_the_image)
}

pub(super) fn of_partitions(
    lambda: &Entry,
    mu: Option<&Entry>,
    make: fn(&[usize], &[usize]) -> Result<Shape>,
) -> Result<Shape> {
    let inner = mu.map_or(Ok(Vec::new()), |mu| mu.partition(true))?;
    let lists = [lambda].into_iter().chain(mu).map(|entry| (entry, 1));
    make(&lambda.partition(false)?, &inner).map_err(|error| blame(error, lists))
}

pub(super) fn points(corners: &Entry) -> Result<Vec<Point>> {
    Ok(corners.tuples::<2>()?.into_iter().map(Point::from).collect())
}

/// The rows, with left and right exchanged.
pub(super) fn mirrored(rows: &[RangeInclusive<usize>]) -> Vec<RangeInclusive<usize>> {
    let edge = rows.iter().map(|row| row.end() + 1).max().unwrap_or(1);
    rows.iter().map(|row| edge - row.end()..=edge - row.start()).collect()
}

/// The mirror image of the shape with these lower right and upper left corners.
pub(super) fn from_mirrored_corners(lower: &[Point], upper: &[Point]) -> Option<Shape> {
    let width = lower.iter().map(|corner| corner.1).max()?;
    // Without a corner in column 0 the points are likelier to be cells, or to hold a slip.
    upper.iter().find(|corner| corner.1 == 0)?;
    let mirrored = |corners: &[Point]| -> Option<Vec<Point>> {
        corners.iter().map(|&(p, q)| Some((p, width.checked_sub(q)?))).collect()
    };
    Shape::from_corners(&mirrored(lower)?, &mirrored(upper)?).ok()
}

/// The first way that gives this very shape back.
pub(super) fn spell(shape: &Shape, line: &mut Line) {
    let (height, width) = (shape.height(), shape.width());
    let ((lambda, mu), are_exact) = shape.partitions();
    let (lower, upper) = (shape.lower_corners(), shape.upper_corners());
    if shape.cell_count() == height * width {
        line.put(&MATRIX, format_args!("{height}x{width}"));
    } else if are_exact {
        line.skew_shape(&lambda, &mu);
    } else if Shape::from_corners(&lower, &upper).as_ref() == Ok(shape) {
        line.numbers(&LOWER, lower.into_iter().flat_map(<[usize; 2]>::from));
        line.numbers(&UPPER, upper.into_iter().flat_map(<[usize; 2]>::from));
    } else {
        let rows = shape.spans().iter().map(|row| match row.len() {
            0 => ".".to_owned(),
            cells => ".".repeat(row.start) + &"x".repeat(cells),
        });
        line.put(&PICTURE, rows.collect::<Vec<_>>().join("/"));
    }
}
