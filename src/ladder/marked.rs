//! A shape with its marks.

use std::ops::Range;

use super::border::{self, Border};
use crate::skew::{Point, Shape};
use crate::{AvoidingPair, Coordinates, Error, Result};

/// A mark ((p, q), r): it asks for the r-minors in the rows 1 to p and the columns from q + 1 on
/// that lie wholly inside the ladder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mark {
    point: Point,
    size: usize,
}

impl Mark {
    /// The mark for minors of this size at this point.
    pub const fn new(point: Point, size: usize) -> Self {
        Self { point, size }
    }

    /// The point (p, q).
    pub const fn point(&self) -> Point {
        self.point
    }

    /// The size r of the minors.
    pub const fn size(&self) -> usize {
        self.size
    }

    /// How far along the border the mark lies: the paper's ‖p‖.
    pub(super) fn steps(&self) -> usize {
        self.point.0 + self.point.1
    }
}

/// A largest submatrix of a mark's block, with rows and columns counted from 0.
#[derive(Clone, Debug)]
pub(crate) struct Rectangle {
    pub(crate) rows: Range<usize>,
    pub(crate) columns: Range<usize>,
    pub(crate) size: usize,
}

/// A two-sided mixed ladder (L, M). It need not be minimal or connected.
///
/// It parses from the text of a ladder file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ladder {
    shape: Shape,
    marks: Vec<Mark>,
    pair: AvoidingPair,
}

impl Ladder {
    /// The ladder with these marks, in any order. Costs O(n log n) for n rows, columns and marks.
    ///
    /// # Errors
    /// If a mark has size 0, or is off the lower left border.
    pub fn new(shape: Shape, marks: impl IntoIterator<Item = Mark>) -> Result<Self> {
        let marks: Vec<_> = marks.into_iter().collect();
        let border = Border::lower(&shape);
        for (index, mark) in marks.iter().enumerate() {
            if mark.size == 0 {
                let error = Error::invalid("a mark asks for minors of size 0");
                return Err(error
                    .with_help("the size is 1 or more; rank at most k is size k + 1")
                    .with_entry(index));
            }
            if !border.contains(mark.point) {
                return Err(off_the_border(&border, mark.point).with_entry(index));
            }
        }
        Ok(Self::from_valid(shape, marks))
    }

    /// The classical ladder determinantal ring: every minor of this size inside the shape.
    ///
    /// # Errors
    /// If the size is 0.
    pub fn with_minors(shape: Shape, size: usize) -> Result<Self> {
        let corners = shape.lower_corners();
        Self::new(shape, corners.into_iter().map(|point| Mark::new(point, size)))
    }

    pub(super) fn from_valid(shape: Shape, mut marks: Vec<Mark>) -> Self {
        marks.sort_unstable();
        marks.dedup();
        Self { pair: border::pair(&shape, &marks), shape, marks }
    }

    /// The shape L.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The marks, along the border from the top, without repeats.
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    /// The pair (v, w) for which J_{v,w} is the ladder's ideal [Robichaux, Theorem 5.3].
    pub fn pair(&self) -> &AvoidingPair {
        &self.pair
    }

    /// The renaming of the cells of D(v) as the cells of the ladder.
    pub fn coordinates(&self) -> Coordinates {
        let lower = Border::lower(&self.shape);
        let upper = Border::upper(&self.shape);
        let rows: Vec<_> = (1..=lower.steps()).map(|step| lower.goes_down(step)).collect();
        let columns: Vec<_> = (1..=upper.steps()).map(|step| !upper.goes_down(step)).collect();
        Coordinates::keeping(&rows, &columns)
    }

    /// Each point of the lower left border with its rank, capped by the cells on its antidiagonal.
    pub(crate) fn capped_ranks(&self) -> Vec<(Point, usize)> {
        let lower = Border::lower(&self.shape);
        let upper = Border::upper(&self.shape);
        let points = lower.points().zip(upper.points()).zip(lower.ranks(&self.marks));
        points.map(|((low, high), rank)| (low, rank.min(low.0 - high.0))).collect()
    }

    /// The rectangles that hold the minors of these marks: one for each upper corner in reach.
    pub(crate) fn rectangles(&self, marks: Vec<Mark>) -> impl Iterator<Item = Rectangle> {
        let corners = self.shape.upper_corners();
        marks.into_iter().flat_map(move |mark| {
            let Mark { point: (p, q), size } = mark;
            let rectangle =
                |&(top, right): &Point| Rectangle { rows: top..p, columns: q..right, size };
            corners_in_reach(&corners, mark).iter().map(rectangle).collect::<Vec<_>>()
        })
    }
}

/// The upper corners that span, with the mark, a rectangle large enough for its minors.
pub(super) fn corners_in_reach(corners: &[Point], mark: Mark) -> &[Point] {
    let ((p, q), size) = (mark.point, mark.size);
    let high_enough =
        &corners[..corners.partition_point(|corner| corner.0.saturating_add(size) <= p)];
    &high_enough[high_enough.partition_point(|corner| corner.1 < q.saturating_add(size))..]
}

fn off_the_border(border: &Border, (p, q): Point) -> Error {
    let distance = |point: &Point| point.0.abs_diff(p).saturating_add(point.1.abs_diff(q));
    let least = border.points().map(|point| distance(&point)).min();
    let nearest = border.points().filter(|point| Some(distance(point)) == least).take(4);
    let nearest: Vec<_> = nearest.map(|(p, q)| format!("({p},{q})")).collect();
    Error::invalid(format!("the mark ({p},{q}) is off the lower left border")).with_help(format!(
        "nearest on the border: {}; the point (p,q) lies below row p and right of column q",
        nearest.join(", ")
    ))
}
