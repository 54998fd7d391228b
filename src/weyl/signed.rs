//! One-line notation: permutations in type A, and Björner and Brenti's signed ones in B, C and D.

use super::{Element, Group};
use crate::{Error, Permutation, Result};

impl Group {
    /// Multiplies on the right.
    fn act(&self, entries: &mut [i64], node: usize) {
        match (self.letter(), self.rank() - 1 - node) {
            (Some('A'), _) => entries.swap(node, node + 1),
            (Some('D'), 0) => (entries[0], entries[1]) = (-entries[1], -entries[0]),
            (_, 0) => entries[0] = -entries[0],
            (_, place) => entries.swap(place - 1, place),
        }
    }

    fn descends(&self, entries: &[i64], node: usize) -> bool {
        match (self.letter(), self.rank() - 1 - node) {
            (Some('A'), _) => entries[node] > entries[node + 1],
            (Some('D'), 0) => entries[0] + entries[1] < 0,
            (_, 0) => entries[0] < 0,
            (_, place) => entries[place - 1] > entries[place],
        }
    }

    /// The number of entries, in a classical type.
    fn entries(&self) -> Option<usize> {
        let letter = self.letter().filter(|letter| "ABCD".contains(*letter))?;
        Some(self.rank() + usize::from(letter == 'A'))
    }

    pub(crate) fn one_line(&self, x: Element) -> Option<Vec<i64>> {
        let mut entries: Vec<i64> = (1..=self.entries()? as i64).collect();
        self.frame.letters(x).for_each(|node| self.act(&mut entries, node));
        Some(entries)
    }

    /// An element of type A.
    pub(crate) fn permutation(&self, x: Element) -> Result<Permutation> {
        Permutation::new(
            self.one_line(x).into_iter().flatten().map(|entry| entry as usize).collect(),
        )
    }

    pub(crate) fn of_one_line(&self, entries: &[i64]) -> Result<Element> {
        let refuse = |cause: String| Err(Error::invalid(cause));
        let Some(n) = self.entries() else {
            return refuse(format!("{self} has no signed permutations; give a word, such as s2s1"));
        };
        let mut sizes: Vec<_> = entries.iter().map(|entry| entry.unsigned_abs()).collect();
        sizes.sort_unstable();
        let negatives = entries.iter().filter(|&&entry| entry < 0).count();
        match self.letter() {
            _ if !sizes.into_iter().eq(1..=n as u64) => {
                return refuse(format!("in {self} the entries are 1 to {n}, each once"));
            }
            Some('A') if negatives > 0 => return refuse("type A has no signs".to_owned()),
            Some('D') if negatives % 2 == 1 => {
                return refuse("type D has an even number of negative entries".to_owned());
            }
            _ => {}
        }
        let mut entries = entries.to_vec();
        let mut x = self.frame.one;
        while let Some(node) = (0..self.rank()).find(|&node| self.descends(&entries, node)) {
            self.act(&mut entries, node);
            x = self.frame.reflect(x, node);
        }
        Ok(x)
    }
}
