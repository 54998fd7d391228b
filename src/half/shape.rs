//! The shapes of symmetric ladders.

use std::ops::RangeInclusive;

use crate::skew::Shape;
use crate::{Error, Result, limits};

const NO_LADDER: &str = "a symmetric ladder is lambda/mu for two partitions, so only its upper left and lower right corners are cut";

/// λ/μ mirrored, if both partitions are self-conjugate.
pub(crate) fn symmetric_shape(lambda: &[usize], mu: &[usize]) -> Result<Shape> {
    let shape = Shape::from_partitions(lambda, mu)?;
    for (name, parts, before) in [("lambda", lambda, 0), ("mu", mu, lambda.len())] {
        let column = |i: usize| parts.partition_point(|&part| part > i);
        if let Some(i) = (0..parts.len()).find(|&i| parts[i] != column(i)) {
            let cause = format!(
                "the shape is not symmetric: in {name}, row {0} has {1} cells and column {0} has {2}",
                i + 1,
                parts[i],
                column(i)
            );
            let help = "both partitions must equal their conjugates, as 5 5 4 3 2 does";
            return Err(Error::invalid(cause).with_help(help).with_entry(before + i));
        }
    }
    Ok(shape)
}

/// The shape with these rows. A picture may hold only its upper half.
pub(crate) fn symmetric_shape_of_rows(
    half: &[RangeInclusive<usize>],
    may_be_half: bool,
) -> Result<Shape> {
    let mut rows = half.to_vec();
    let no_ladder = || Error::invalid("this is no symmetric ladder").with_help(NO_LADDER);
    if may_be_half && (1..).zip(&rows).all(|(i, row)| row.is_empty() || *row.start() >= i) {
        let side = rows.iter().map(|row| *row.end()).max().unwrap_or(0);
        limits::check("the number of columns", side, limits::MAX_SIZE)?;
        let mut count = 0;
        rows.resize(side, RangeInclusive::new(1, 0));
        for (i, j) in (1..).zip(half).flat_map(|(i, row)| row.clone().map(move |j| (i, j))) {
            let row = &mut rows[j - 1];
            *row = if RangeInclusive::is_empty(row) {
                i..=i
            } else {
                i.min(*row.start())..=i.max(*row.end())
            };
            count += 2 - usize::from(i == j);
        }
        if count != rows.iter().map(|row| row.clone().count()).sum::<usize>() {
            return Err(no_ladder());
        }
    }
    let (mut lambda, mut mu) = (vec![0; rows.len() + 1], vec![0; rows.len() + 1]);
    for (i, row) in rows.iter().enumerate().rev() {
        lambda[i] = if row.is_empty() { lambda[i + 1] } else { *row.end() };
        mu[i] = if row.is_empty() { lambda[i] } else { row.start() - 1 };
    }
    if [&lambda, &mu].iter().any(|parts| !parts.iter().rev().is_sorted()) {
        return Err(no_ladder());
    }
    symmetric_shape(&lambda, &mu)
}
