//! Lazy enumeration of skew excited Young diagrams, as flagged set-valued tableaux.

use super::{Diagram, Heap};

impl Heap {
    /// The diagrams that excited moves reach from D_top [Robichaux, Example 2.5], each once,
    /// starting with D_top. They are the reduced pipes, and each costs O(ℓ(w) log ℓ(w)).
    pub fn excited_diagrams(&self) -> Diagrams<'_> {
        Diagrams { heap: self, set_valued: false, heights: None, started: false }
    }

    /// The diagrams that excited and K-theoretic excited moves reach, in the same way. They are
    /// the K-pipes [Robichaux, Proposition 2.6], so the largest has deg G pluses (Corollary 2.7).
    pub fn k_excited_diagrams(&self) -> Diagrams<'_> {
        Diagrams { set_valued: true, ..self.excited_diagrams() }
    }
}

/// An iterator over the diagrams of a [`Heap`].
#[derive(Clone, Debug)]
pub struct Diagrams<'a> {
    heap: &'a Heap,
    set_valued: bool,
    /// The pluses of the current diagram, as (box, height), in order.
    heights: Option<Vec<(usize, i32)>>,
    started: bool,
}

impl Diagrams<'_> {
    /// Changes the last box that has a next set of heights, and drops the boxes after it.
    fn step(&self, mut heights: Vec<(usize, i32)>) -> Option<Vec<(usize, i32)>> {
        loop {
            let (x, last) = heights.pop()?;
            if last < self.heap.boxes[x].c {
                heights.extend(self.set_valued.then_some((x, last)));
                heights.push((x, last + 1));
                return Some(heights);
            }
            if let Some((_, before_last)) = heights.last_mut().filter(|plus| plus.0 == x) {
                *before_last += 1;
                return Some(heights);
            }
        }
    }

    /// Gives each missing box its least height.
    fn complete(&self, mut heights: Vec<(usize, i32)>) -> Vec<(usize, i32)> {
        let mut least: Vec<i32> = self.heap.boxes.iter().map(|x| x.o).collect();
        heights.iter().for_each(|&(x, height)| least[x] = height);
        let placed = heights.last().map_or(0, |plus| plus.0 + 1);
        for x in 0..least.len() {
            self.heap.covers(x).for_each(|y| least[y] = least[y].max(least[x]));
            heights.extend((x >= placed).then_some((x, least[x])));
        }
        heights
    }
}

impl Iterator for Diagrams<'_> {
    type Item = Diagram;

    fn next(&mut self) -> Option<Diagram> {
        let start = match std::mem::replace(&mut self.started, true) {
            false => Vec::new(),
            true => self.heights.take().and_then(|heights| self.step(heights))?,
        };
        let heights = self.complete(start);
        let diagram = heights.iter().map(|&(x, height)| self.heap.cell(x, height)).collect();
        self.heights = Some(heights);
        Some(diagram)
    }
}
