//! The factors of a pair's tangent cone, for its Betti table.

use super::route::summands;
use super::state::Variety;
use super::vexillary;
use crate::betti::{Factor, Factored};
use crate::ideal::Rectangle;
use crate::{Budget, Pair, Permutation, Result, cone};

impl Factored for Variety {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        match self.pair().matrix_schubert_permutation() {
            Some(u) => of_pairs(
                summands(&u).map(|u| Pair::matrix_schubert(&u)).collect::<Result<_>>()?,
                budget,
            ),
            None => of_pairs(vec![self.pair().clone()], budget),
        }
    }
}

fn of_pairs(mut pending: Vec<Pair>, budget: &Budget) -> Result<Vec<Factor<'static>>> {
    let mut factors = Vec::new();
    while let Some(pair) = pending.pop() {
        let Some(core) = pair.core(budget)? else { continue };
        if let Some(blocks) = core.blocks() {
            pending.extend(blocks);
        } else if core.v().find_321().is_none() {
            let h = || Ok(Variety::from(core.clone()).series(budget)?.h_polynomial().clone());
            factors.extend(Factor::of_rectangles(rectangles(&core), None, true, h, budget)?);
        } else if let Some(ladder) = vexillary::ladder(&core)? {
            pending.push((**ladder.pair()).clone());
        } else {
            factors.push(cone::factor(&core, budget)?);
        }
    }
    Ok(factors)
}

/// The essential minors of a pair whose v avoids 321, in the rows and columns that have a variable.
/// Each 1 is then alone in its row or its column, and goes with both. What is left of a block is the
/// last of those rows and columns, and is full of variables.
fn rectangles(pair: &Pair) -> impl Iterator<Item = Rectangle> {
    let excedances =
        |u: &Permutation| Vec::from_iter(u.graph().filter(|(i, j)| i < j).map(|x| x.0));
    let rows = excedances(pair.v());
    let columns = excedances(&pair.v().inverse());
    let ranks = pair.v().ranks_at(pair.w().essential_set().map(|condition| condition.cell()));
    pair.w().essential_set().zip(ranks).map(move |(condition, ones)| {
        let left = |lines: &[usize], last: usize| {
            let end = lines.partition_point(|&line| line <= last);
            end + ones - last..end
        };
        Rectangle {
            rows: left(&rows, condition.cell().row()),
            columns: left(&columns, condition.cell().column()),
            size: condition.rank() + 1 - ones,
        }
    })
}
