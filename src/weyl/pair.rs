//! A pair v ≥ w in a Weyl group, with a reduced word of v.

use std::sync::Arc;

use super::{Element, Frame, Group, Root, Weight, nodes, with_frame};
use crate::{Budget, Result};

#[derive(Clone, Debug)]
pub(crate) struct WordPair {
    pub(crate) group: Arc<Group>,
    /// Its variables follow this word of v.
    pub(crate) word: Vec<usize>,
    pub(crate) v: Element,
    pub(crate) w: Element,
    pub(crate) codimension: usize,
}

/// A word as people write it.
pub(crate) fn spelled(word: &[usize]) -> String {
    let mut text = String::with_capacity(3 * word.len());
    for node in word {
        text.push('s');
        text.push_str(itoa::Buffer::new().format(node + 1));
    }
    if word.is_empty() { "e".to_owned() } else { text }
}

impl WordPair {
    /// For v ≥ w, with the first word of v.
    pub(crate) fn new(group: &Arc<Group>, v: Element, w: Element) -> Self {
        let (word, codimension) = (group.frame.word(v), group.frame.length(w));
        Self { group: Arc::clone(group), word, v, w, codimension }
    }

    pub(crate) fn dimension(&self) -> usize {
        self.word.len() - self.codimension
    }

    pub(crate) fn inverse(&self) -> Self {
        Self::new(&self.group, self.group.frame.inverse(self.v), self.group.frame.inverse(self.w))
    }

    /// The weight of each variable.
    pub(crate) fn roots(&self) -> Vec<&Root> {
        self.group.inversions(self.word.iter().copied()).map(|found| found.1).collect()
    }

    /// Whether some linear function is 1 on all those roots. Its value on a simple root is fixed where
    /// that letter first stands, and is carried along the word from there.
    pub(crate) fn is_cominuscule(&self) -> bool {
        let mut values: Vec<Option<i32>> = vec![None; self.group.rank()];
        self.word.iter().all(|&node| {
            let fits = *values[node].get_or_insert(1) == 1;
            for (value, row) in values.iter_mut().zip(&self.group.cartan) {
                *value = value.map(|value| value - row[node]);
            }
            fits
        })
    }

    /// What is left without free variables and linear forms; `None` if that is nothing. It is the same
    /// for a pair and its inverse, as far as the moves lead both to one place.
    pub(crate) fn core(&self, budget: &Budget) -> Result<Option<Self>> {
        let [v, w] = with_frame!(self.group, frame => {
            core(frame, self.v.resized(), self.w.resized(), budget)?.map(Weight::resized)
        });
        Ok((w != self.group.frame.one).then(|| Self::new(&self.group, v, w)))
    }
}

fn core<const W: usize>(
    frame: &Frame<W>,
    mut v: Weight<W>,
    mut w: Weight<W>,
    budget: &Budget,
) -> Result<[Weight<W>; 2]> {
    let mut is_other_side_done = false;
    loop {
        let before = v;
        loop {
            budget.poll()?;
            v = frame.lowest(v, !w.descents()).0;
            let is_forced = |&node: &usize| !frame.is_below(w, frame.reflect(v, node));
            let Some(node) = nodes(v.descents()).find(is_forced) else { break };
            (v, w) = (frame.reflect(v, node), frame.reflect(w, node));
        }
        let inverse = [frame.inverse(v), frame.inverse(w)];
        if v == before && is_other_side_done {
            return Ok([v, w].min(inverse));
        }
        ([v, w], is_other_side_done) = (inverse, true);
    }
}
