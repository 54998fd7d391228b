//! The layers of the automaton for a reduced word in any Weyl group.
//!
//! The moves are those of `layers`. A state u is held by u⁻¹w, which the rest of the word must still
//! supply, and by u⁻¹, whose left descents are the letters that it absorbs.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::layers::{Layered, Moves, NAME, NONE, Subwords};
use crate::weyl::{Frame, Weight, WordPair, with_frame};
use crate::{Budget, Cell, Result, limits};

struct WordLayers<'a, const W: usize> {
    frame: &'a Frame<W>,
    budget: &'a Budget,
    word: &'a [usize],
    read: usize,
    states: IndexMap<Weight<W>, Weight<W>, FxBuildHasher>,
}

/// The letter at the place j, from 1, has the cell (j, 0).
impl Subwords for WordPair {
    fn layers<'a>(&'a self, budget: &'a Budget) -> Result<Box<dyn Layered + 'a>> {
        with_frame!(self.group, frame => {
            let states = IndexMap::from_iter([(self.w.resized(), frame.one)]);
            Ok(Box::new(WordLayers { frame, budget, word: &self.word, read: 0, states }))
        })
    }

    fn least_degree(&self) -> usize {
        self.codimension
    }
}

impl<const W: usize> WordLayers<'_, W> {
    /// Whether the letters not yet read have a subword for this.
    fn can_supply(&self, missing: Weight<W>) -> bool {
        self.frame.is_below_word(missing, &self.word[self.read..])
    }
}

impl<const W: usize> Layered for WordLayers<'_, W> {
    fn len(&self) -> usize {
        self.states.len()
    }

    fn truncate(&mut self, states: usize) {
        self.states.truncate(states);
    }

    fn bytes(&self) -> usize {
        self.len() * (16 * W + 32)
    }

    fn advance(&mut self, other_bytes: usize) -> Result<Option<(Cell, Vec<Moves>)>> {
        let Some(&node) = self.word.get(self.read) else { return Ok(None) };
        self.read += 1;
        let descents = self.states.keys().filter(|missing| missing.get(node) < 0).count();
        let most = self.len() + descents;
        self.budget.fit_so_far(NAME, other_bytes + 2 * self.bytes() + descents * (16 * W + 32))?;
        self.budget.report("K-pipes", self.read - 1, self.word.len())?;
        limits::check("the number of states in one layer", most, NONE as usize - 1)?;
        let mut next = IndexMap::with_capacity_and_hasher(most, FxBuildHasher);
        let mut add = |missing, inverse| next.insert_full(missing, inverse).0 as u32;
        let mut moves = Vec::with_capacity(self.len());
        for (&missing, &inverse) in &self.states {
            self.budget.poll()?;
            moves.push(if missing.get(node) < 0 {
                let take =
                    add(self.frame.reflect(missing, node), self.frame.reflect(inverse, node));
                Moves {
                    take,
                    skip: if self.can_supply(missing) { add(missing, inverse) } else { NONE },
                }
            } else {
                let same = add(missing, inverse);
                Moves { skip: same, take: if inverse.get(node) < 0 { same } else { NONE } }
            });
        }
        self.states = next;
        Ok(Some((Cell::new(self.read, 0), moves)))
    }
}
