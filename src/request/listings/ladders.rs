//! `ladders`: the shapes that touch all four sides of a box, and are connected through their edges.

use std::ops::RangeInclusive;

use clap::Args;
use serde::Deserialize;

use super::{Inputs, Shard};
use crate::ladder::Mark;
use crate::parse::{Entry, Origin};
use crate::perm::sequences;
use crate::request::input::Input;
use crate::request::kinds::shape::MATRIX;
use crate::skew::Shape;
use crate::{Error, HalfLadder, Ladder, Result, limits, parse};

/// No listing of so large a box ever ends, and every shape in it is within the limits of an input.
const MAX_SIDE: usize = 1000;

/// Every connected ladder that fills a box, one a line
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth ladders 3x4 --minors 2 | groth invariants --batch - --only gorenstein,level --format csv\n  groth ladders 6x6 --skew-symmetric --pfaffians 4"
)]
pub struct Ladders {
    /// The box, such as 4x5
    #[arg(value_name = "ROWSxCOLUMNS")]
    matrix: String,

    /// The size of the minors
    #[arg(long, value_name = "R", value_parser = parse::count)]
    minors: Option<usize>,

    /// Only the shapes without mu, from which one corner is cut
    #[arg(long)]
    one_sided: bool,

    /// The ladders in a symmetric matrix
    #[arg(long)]
    symmetric: bool,

    /// The ladders in a skew-symmetric matrix, with --pfaffians; they are all one-sided
    #[arg(long)]
    skew_symmetric: bool,

    /// The even size of the Pfaffians
    #[arg(long, value_name = "SIZE", value_parser = parse::count)]
    pfaffians: Option<usize>,
}

impl Ladders {
    pub(super) fn inputs(&self, shard: Shard) -> Result<Inputs> {
        let sides = Entry::new(&MATRIX, &self.matrix, Origin::Flag)?.sides()?;
        let [rows, columns] = sides;
        limits::check("a side of the box", rows.max(columns), MAX_SIDE)?;
        Shape::rectangle(rows, columns)?;
        if (self.symmetric || self.skew_symmetric) && rows != columns {
            return Err(Error::invalid("the matrix is not square")
                .with_help(format!("give both sides one length, as in {rows}x{rows}")));
        }
        let skew_shapes = shapes(sides, self.one_sided, self.symmetric);
        match (self.symmetric, self.skew_symmetric, self.minors, self.pfaffians) {
            (false, false, Some(size), None) => each(skew_shapes, shard, move |parts| {
                let shape = Shape::from_partitions(&parts[..rows], &parts[rows..])?;
                Ladder::with_minors(shape, size).map(Input::from)
            }),
            (true, false, Some(size), None) => each(skew_shapes, shard, move |parts| {
                let (lambda, mu) = parts.split_at(rows);
                HalfLadder::symmetric(lambda, mu, &[], Some(size)).map(Input::from)
            }),
            (false, true, None, Some(size)) => each(row_ends(rows), shard, move |ends| {
                HalfLadder::skew_symmetric(None, &blocks(ends, size), None).map(Input::from)
            }),
            _ => Err(Error::invalid("these are not the sizes of one kind of ladder").with_help(
                "give --minors R, perhaps with --symmetric; or --skew-symmetric --pfaffians SIZE",
            )),
        }
    }
}

/// The ladder of each shape. Only the size of the minors can be wrong, and the first shape shows that.
fn each(
    shapes: impl Iterator<Item = Vec<usize>> + Send + 'static,
    shard: Shard,
    ladder: impl Fn(&[usize]) -> Result<Input> + Send + 'static,
) -> Result<Inputs> {
    let mut shapes = shapes.peekable();
    shapes.peek().map(|first| ladder(first)).transpose()?;
    let made = move |shape: Vec<usize>| ladder(&shape).expect("its shape fits, as the first did");
    Ok(Box::new(shard.of(shapes).map(made)))
}

/// λ and then μ, each with a part for every row.
fn shapes(
    [rows, columns]: [usize; 2],
    is_one_sided: bool,
    is_symmetric: bool,
) -> impl Iterator<Item = Vec<usize>> {
    let next_part = move |before: &[usize], least: usize, most: usize| {
        let range = least..=before.last().map_or(most, |&above| above.min(most));
        if is_symmetric { self_conjugate(before, range) } else { range }
    };
    sequences(2 * rows, move |parts| match parts.split_at_checked(rows) {
        None if parts.is_empty() => columns..=columns,
        None => next_part(parts, 1, columns),
        Some(_) if is_one_sided => 0..=0,
        // A row shares a column with the one below it.
        Some((lambda, mu)) => {
            next_part(mu, 0, lambda.get(mu.len() + 1).map_or(0, |below| below - 1))
        }
    })
}

/// The next parts in a range that mirror the column of their row, as far as the rows before give it.
fn self_conjugate(before: &[usize], range: RangeInclusive<usize>) -> RangeInclusive<usize> {
    let row = before.len();
    match before.partition_point(|&part| part > row) {
        column if column < row => column..=column,
        _ => row..=*range.end(),
    }
}

/// The last column of each row above the diagonal. A row shares a column with the one below it.
fn row_ends(n: usize) -> impl Iterator<Item = Vec<usize>> {
    sequences(n - 1, move |ends| {
        let least = (ends.len() + 3).min(n);
        ends.last().map_or(least, |&above| above.max(least))..=n
    })
}

/// A block for each row that ends further right than the one above it.
fn blocks(ends: &[usize], size: usize) -> Vec<Mark> {
    let corners = (0..ends.len()).filter(|&i| i == 0 || ends[i] > ends[i - 1]);
    corners.map(|i| Mark::new((i + 1, ends[i]), size)).collect()
}
