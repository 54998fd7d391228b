//! The whole automaton, kept so that its paths can be walked.

use super::layers::{NAME, NONE, Subwords};
use crate::{Budget, Cell, Pair, Result};

/// A state at which a letter can be taken. States that can only skip are bypassed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    /// The index of its cell.
    pub(super) cell: u32,
    pub(super) skip: u32,
    pub(super) take: u32,
    /// The most letters that a path from here absorbs. Every smaller number occurs too.
    pub(super) excess: u32,
}

/// The node where every path ends.
pub(super) const END: u32 = 0;

/// A layered graph whose paths are the K-pipes of a pair, with no dead ends.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(super) cells: Vec<Cell>,
    /// Each node comes after the nodes it leads to, so the start is the last.
    pub(super) nodes: Vec<Node>,
    pub(super) least_degree: usize,
}

impl Automaton {
    /// Costs O(n) for each state. Their number can grow exponentially in n.
    ///
    /// # Errors
    /// If the states do not fit in the budget.
    pub fn new(pair: &Pair, budget: &Budget) -> Result<Self> {
        Self::leading(pair, usize::MAX, budget)
    }

    /// A part of the automaton that is right for the first `width` terms of least degree. States
    /// are numbered in the order of those terms, so they pass through the first of each layer.
    pub(crate) fn leading(pair: &dyn Subwords, width: usize, budget: &Budget) -> Result<Self> {
        let mut layers = pair.layers(budget)?;
        let mut stored = Vec::new();
        let mut bytes = 0;
        let mut count = 1;
        while let Some((cell, moves)) = layers.advance(bytes)? {
            let takers = moves.iter().filter(|moves| moves.take != NONE).count();
            count += takers;
            bytes += 128 + size_of_val(moves.as_slice()) + takers * size_of::<Node>();
            stored.push((cell, moves));
            layers.truncate(width);
        }
        budget.fit(NAME, bytes as f64)?;
        crate::limits::check("the number of states", count, NONE as usize)?;

        let cells = stored.iter().map(|layer| layer.0).collect();
        let mut nodes = Vec::with_capacity(count);
        nodes.push(Node { cell: 0, skip: NONE, take: NONE, excess: 0 });
        let mut after = vec![END];
        for (cell, (_, moves)) in stored.into_iter().enumerate().rev() {
            budget.poll()?;
            let node_of = |state: u32| after.get(state as usize).copied().unwrap_or(NONE);
            let layer = moves.into_iter().map(|moves| {
                let skip = node_of(moves.skip);
                let take = node_of(moves.take);
                if take == NONE {
                    return skip;
                }
                let excess =
                    |node: u32| nodes.get(node as usize).map_or(0, |node: &Node| node.excess);
                let excess = excess(skip).max(excess(take) + u32::from(moves.absorbs()));
                nodes.push(Node { cell: cell as u32, skip, take, excess });
                nodes.len() as u32 - 1
            });
            after = layer.collect();
        }
        Ok(Self { cells, nodes, least_degree: pair.least_degree() })
    }

    /// deg G_{v,w}, the size of a largest K-pipe.
    pub fn degree(&self) -> usize {
        self.least_degree + self.nodes[self.nodes.len() - 1].excess as usize
    }
}
