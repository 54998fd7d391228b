//! A walk through the automaton, in constant memory.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::automaton::{Automaton, END};
use super::layers::NONE;
use crate::poly::{Monomial, Polynomial, Variable};
use crate::{Budget, Cell, Pair, Result};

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
fn cell_monomial(cells: &[Cell]) -> Monomial {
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

impl Automaton {
    /// Every term, lazily, by ascending degree. Within a degree, of two terms the one that holds
    /// the first cell in reading order where they differ comes first.
    pub fn terms(&self) -> Terms<'_> {
        Terms::new(self, self.least_degree..=self.degree())
    }

    /// The terms of one degree, in the same order.
    pub fn terms_of_degree(&self, degree: usize) -> Terms<'_> {
        Terms::new(self, degree.max(self.least_degree)..=degree.min(self.degree()))
    }
}

impl<'a> Terms<'a> {
    fn new(automaton: &'a Automaton, degrees: RangeInclusive<usize>) -> Self {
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

/// G_{v,w}(t), in the variables t_(i,j) for the cells of D(v) [Robichaux, (2.1)].
///
/// # Errors
/// If the automaton, the number of terms or their memory passes the budget. The terms are
/// counted before any is made.
pub fn unspecialized_grothendieck(pair: &Pair, budget: &Budget) -> Result<Polynomial> {
    let h = super::h_polynomial(pair, budget)?;
    let count: BigUint = h.evaluate(&2.into()).into_parts().1;
    budget.fit_terms("G", &count)?;
    let degree = pair.codimension() + h.degree().unwrap_or(0);
    budget.fit(
        "G",
        u64::try_from(&count).unwrap_or(u64::MAX) as f64 * Polynomial::bytes_for(1, degree) as f64,
    )?;
    let automaton = Automaton::new(pair, budget)?;
    let terms =
        automaton.terms().map(|term| (cell_monomial(term.cells()), term.coefficient().into()));
    let g = terms.take_while(|_| budget.poll().is_ok()).collect();
    budget.poll().map(|()| g)
}
