//! Routes through diagrams in R_v, which apply to 321-avoiding pairs.

use rustc_hash::FxHashMap;

use super::pipes::multiplies_to;
use super::{Claims, Outcome, Stop, require};
use crate::skew::{self, Diagram, Heap, Shape};
use crate::{Budget, Pair};

const MAX_LEVEL_BOXES: f64 = 2e8;

/// Whether the pluses lie in R_v and have the Demazure product w.
fn is_k_diagram(diagram: &Diagram, pair: &Pair) -> Result<bool, Stop> {
    let shape = Shape::of_permutation(pair.v())?;
    let first_letters: Vec<_> = pair.v().excedances().map(|excedance| excedance.0).collect();
    let letter = |cell: crate::Cell| {
        first_letters[cell.row() - 1] + cell.column() - shape.spans()[cell.row() - 1].start - 1
    };
    Ok(diagram.cells().iter().all(|&cell| shape.contains(cell))
        && multiplies_to(pair.w(), diagram.reading_order().map(letter)))
}

/// The lower bound of the level formula: a K-diagram that reaches the claim. Its letters are
/// multiplied out and its pluses counted, so nothing here takes the formula's word.
pub(super) fn witness(diagram: &Diagram, claims: &Claims) -> Outcome {
    let regularity = claims.excess;
    require(is_k_diagram(diagram, claims.pair)?, || "the witness is no K-diagram for w".into())?;
    let expected = claims.pair.codimension() + regularity;
    require(diagram.len() == expected, || {
        format!("the witness has {} pluses, not {expected}", diagram.len())
    })?;
    Ok(format!("regularity {regularity}, reached by a K-diagram with {expected} pluses"))
}

/// The upper bound of the level formula.
pub(super) fn chain_cover(heap: &Heap, claims: &Claims, budget: &Budget) -> Outcome {
    let mut cover = Cover::new(heap)?;
    skew::chain_cover(&heap.rows, budget, |level, chain, row, column| {
        cover.add(level, chain, row, column)
    })?;
    cover.finish(claims)
}

/// Verifies a cover of every level by chains, against the rooms of the single boxes.
pub(super) struct Cover<'a> {
    heap: &'a Heap,
    missing: isize,
    last_of_level: FxHashMap<isize, usize>,
    last_of_chain: FxHashMap<(isize, usize), isize>,
    is_valid: bool,
}

impl<'a> Cover<'a> {
    pub(super) fn new(heap: &'a Heap) -> Result<Self, Stop> {
        let missing = heap.boxes.iter().map(|x| (x.c - x.o) as isize).sum();
        Stop::unless_at_most("boxes in all levels", missing as f64, MAX_LEVEL_BOXES)?;
        Ok(Self {
            heap,
            missing,
            last_of_level: FxHashMap::default(),
            last_of_chain: FxHashMap::default(),
            is_valid: true,
        })
    }

    /// Boxes come in reading order, so a chain is one whose columns never grow.
    pub(super) fn add(&mut self, level: isize, chain: usize, row: usize, column: isize) {
        self.missing -= 1;
        self.is_valid &= self.heap.index(row, column).is_some_and(|x| {
            (self.heap.boxes[x].o + 1..=self.heap.boxes[x].c).contains(&(level as i32))
                && self.last_of_level.insert(level, x).is_none_or(|last| last < x)
                && self
                    .last_of_chain
                    .insert((level, chain), column)
                    .is_none_or(|last| last >= column)
        });
    }

    pub(super) fn finish(self, claims: &Claims) -> Outcome {
        require(self.is_valid && self.missing == 0, || {
            "the levels are not covered by chains".into()
        })?;
        let chains = self.last_of_chain.len();
        require(chains == claims.excess, || {
            format!("the levels are covered by {chains} chains, not {}", claims.excess)
        })?;
        Ok(format!("{chains} chains cover the levels, so no K-diagram is larger"))
    }
}

/// Zip may fall short, but its diagram must be a K-diagram, and no larger than the maximum.
pub(super) fn zip(diagram: &Diagram, bound: usize, claims: &Claims) -> Outcome {
    require(is_k_diagram(diagram, claims.pair)?, || "D_zip^K is no K-diagram for w".into())?;
    let expected = claims.pair.codimension() + bound;
    require(diagram.len() == expected, || {
        format!("D_zip^K has {} pluses, not {expected}", diagram.len())
    })?;
    match claims.excess.checked_sub(bound) {
        None => Err(Stop::Fail(format!("Zip = {bound} exceeds the regularity {}", claims.excess))),
        Some(0) => Ok(format!("D_zip^K is a K-diagram, and Zip = {bound} is the regularity")),
        Some(gap) => Ok(format!(
            "D_zip^K is a K-diagram; Zip = {bound} falls short of the regularity {} by {gap}",
            claims.excess
        )),
    }
}
