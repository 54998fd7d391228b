//! A walk through the automaton, in constant memory.

use std::ops::RangeInclusive;

use super::Automaton;
use super::automaton::END;
use super::layers::NONE;
use crate::Cell;
use crate::poly::{Monomial, Variable};

/// One term of G_{v,w}(t): a K-pipe with its sign.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    coefficient: i32,
    cells: Vec<Cell>,
}

impl Term {
    /// 1 or −1.
    pub fn coefficient(&self) -> i32 {
        self.coefficient
    }

    /// The cells of D(v) in the K-pipe, in order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}

/// The product of t_(i,j) over cells.
pub(super) fn cell_monomial(cells: &[Cell]) -> Monomial {
    Monomial::new(
        cells.iter().map(|cell| (Variable::T(cell.row() as u32, cell.column() as u32), 1)),
    )
}

/// A place where the current path took a letter that it could have skipped.
#[derive(Clone, Copy, Debug)]
struct Fork {
    node: u32,
    /// The letters still to absorb.
    excess: u32,
    /// The letters taken before.
    taken: usize,
}

/// An iterator over terms of G_{v,w}(t).
#[derive(Clone, Debug)]
pub struct Terms<'a> {
    automaton: &'a Automaton,
    degrees: RangeInclusive<usize>,
    forks: Vec<Fork>,
    taken: Vec<u32>,
}

impl<'a> Terms<'a> {
    pub(super) fn new(automaton: &'a Automaton, degrees: RangeInclusive<usize>) -> Self {
        Self { automaton, degrees, forks: Vec::new(), taken: Vec::new() }
    }

    /// Moves to the next term, and returns how many of the first [`taken`](Self::taken) cells
    /// it shares with the last.
    pub(crate) fn advance(&mut self) -> Option<usize> {
        let nodes = self.automaton.nodes.as_slice();
        let Fork { mut node, mut excess, taken: shared } = match self.forks.pop() {
            Some(fork) => fork,
            None => {
                let excess = (self.degrees.next()? - self.automaton.least_degree) as u32;
                Fork { node: nodes.len() as u32 - 1, excess, taken: 0 }
            }
        };
        self.taken.truncate(shared);
        while node != END {
            let here = nodes[node as usize];
            let can_skip = here.skip != NONE && nodes[here.skip as usize].excess >= excess;
            match excess.checked_sub(u32::from(here.skip == here.take)) {
                Some(after) if nodes[here.take as usize].excess >= after => {
                    if can_skip {
                        self.forks.push(Fork { node: here.skip, excess, taken: self.taken.len() });
                    }
                    self.taken.push(here.cell);
                    (node, excess) = (here.take, after);
                }
                _ => node = here.skip,
            }
        }
        Some(shared)
    }

    /// The current K-pipe in reading order, as indices into [`cells`](Self::cells).
    pub(crate) fn taken(&self) -> &[u32] {
        &self.taken
    }

    /// The cells that K-pipes are made of, in reading order.
    pub(crate) fn cells(&self) -> &'a [Cell] {
        &self.automaton.cells
    }

    pub(crate) fn is_negative(&self) -> bool {
        (self.taken.len() - self.automaton.least_degree) % 2 == 1
    }
}

impl Iterator for Terms<'_> {
    type Item = Term;

    fn next(&mut self) -> Option<Term> {
        self.advance()?;
        let mut cells: Vec<_> =
            self.taken.iter().map(|&index| self.automaton.cells[index as usize]).collect();
        cells.sort_unstable();
        Some(Term { coefficient: if self.is_negative() { -1 } else { 1 }, cells })
    }
}
