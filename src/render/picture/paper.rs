//! The figures of the paper, for any input.

use super::Picture;
use super::figure::{Board, Content, Figure, Panel, Paths, Pluses, fit};
use crate::ladder::{LatticePaths, PathFamily};
use crate::skew::{Diagram, Heap};
use crate::{Budget, Ladder, Pair, Permutation, Result};

impl Picture {
    /// The Rothe diagrams D(v) and D(w) [Robichaux, Examples 2.1 and 5.2].
    pub fn rothe(pair: &Pair, budget: &Budget) -> Result<Self> {
        Self::of_both(pair, budget, |_| Ok(Content::Nothing))
    }

    fn of_both(
        pair: &Pair,
        budget: &Budget,
        content: impl Fn(&Permutation) -> Result<Content>,
    ) -> Result<Self> {
        fit(pair.v().size(), 2 * pair.v().size(), budget)?;
        let panel = |(title, u): (&str, &Permutation)| {
            Ok(Panel::new(title, Figure::Boxes(Board::Rothe(u.clone()), content(u)?)))
        };
        let both = [("$D(v)$", pair.v()), ("$D(w)$", pair.w())];
        both.into_iter().map(panel).collect::<Result<_>>().map(Self)
    }

    fn of_heap(
        title: &str,
        heap: &Heap,
        budget: &Budget,
        diagram: impl FnOnce() -> Result<Diagram>,
    ) -> Result<Self> {
        let shape = heap.shape();
        fit(shape.height(), shape.width(), budget)?;
        let pluses = Content::Pluses(Pluses::of_diagram(diagram()?));
        budget.poll()?;
        Ok(Self(vec![Panel::new(title, Figure::Boxes(Board::Skew(shape.clone()), pluses))]))
    }

    /// D_top in R_v [Robichaux, Examples 2.4, 4.1 and 4.3].
    pub fn top(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap("$D_{top}$", heap, budget, || Ok(heap.top_diagram()))
    }

    /// D_zip^K in R_v [Robichaux, Construction 4.8; Examples 1.2, 4.10, 4.17 and 5.8].
    pub fn zip(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap("$D_{zip}^{K}$", heap, budget, || Ok(heap.zip(budget)?.k_diagram().clone()))
    }

    /// A largest K-diagram in R_v [Robichaux, Corollary 2.7 and Example 4.17].
    pub fn largest(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap("a largest diagram", heap, budget, || Ok(heap.largest_diagram()))
    }

    /// The ladder with its marks [Robichaux, Example 5.5].
    pub fn ladder(ladder: &Ladder, budget: &Budget) -> Result<Self> {
        let shape = ladder.shape();
        fit(shape.height(), shape.width(), budget)?;
        let figure = Figure::Marks(shape.clone(), ladder.marks().to_vec());
        Ok(Self(vec![Panel::new("the ladder", figure)]))
    }

    /// P_bot and P_zip, in the [minimal](Ladder::minimal) ladder, with the points H_i and V_i
    /// [Robichaux, Construction 5.4; Examples 5.5 and 5.8].
    pub fn paths(ladder: &Ladder, budget: &Budget) -> Result<Self> {
        fit(ladder.shape().height(), 2 * ladder.shape().width(), budget)?;
        let paths = LatticePaths::new(ladder);
        let families = [("$P_{bot}$", paths.bottom(budget)?), ("$P_{zip}$", paths.zip(budget)?)];
        Ok(Self::of_families(ladder, &paths, families))
    }

    fn of_families<'a>(
        ladder: &Ladder,
        paths: &LatticePaths,
        families: impl IntoIterator<Item = (&'a str, PathFamily)>,
    ) -> Self {
        let shape = paths.ladder().shape();
        let remark = if shape == ladder.shape() { "" } else { " (minimal ladder)" };
        let panel = |(title, family)| {
            let (shape, starts, ends) = (shape.clone(), paths.h_points(), paths.v_points());
            let figure = Figure::Paths(Paths { shape, family, starts, ends });
            Panel::new(format!("{title}{remark}"), figure)
        };
        Self(families.into_iter().map(panel).collect())
    }
}
