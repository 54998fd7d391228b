//! The layers of the automaton, made one at a time.
//!
//! A state is the Demazure product u of the letters taken so far. It is stored as the one-line
//! notation of z = w⁻¹u, packed into words, so that the accepting state is the identity. At the
//! letter a:
//!
//! - if z descends at a, then u s_a is still below w in the right weak order, and taking the
//!   letter swaps two entries of z. Skipping it is allowed only if the rest of the word can still
//!   supply z⁻¹, which is a comparison in Bruhat order;
//! - otherwise, if u descends at a, the letter is absorbed: taken or not, u stays;
//! - otherwise it must be skipped.
//!
//! So every state that is made lies on a path to w.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::{Budget, Cell, Pair, Result};

/// Marks a move that is not allowed.
pub(super) const NONE: u32 = u32::MAX;

/// What the limit on memory calls this work.
pub(super) const NAME: &str = "the automaton of K-pipes";

/// The steps into which progress is divided.
const STEPS: usize = 1_000_000;

/// The words of states that are moved between two looks at the budget: some milliseconds.
const WORDS_IN_A_STRETCH: usize = 1 << 14;

/// Where a state goes in the next layer. If both moves agree, the letter is absorbed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moves {
    pub(super) skip: u32,
    pub(super) take: u32,
}

impl Moves {
    pub(super) fn absorbs(self) -> bool {
        self.skip == self.take
    }
}

/// A word, and an element whose K-pipes in it are wanted.
pub(crate) trait Subwords {
    fn layers<'a>(&'a self, budget: &'a Budget) -> Result<Box<dyn Layered + 'a>>;

    /// ℓ(w).
    fn least_degree(&self) -> usize;
}

/// The current layer of an automaton.
pub(crate) trait Layered {
    /// The number of states.
    fn len(&self) -> usize;

    /// Keeps only the first states.
    fn truncate(&mut self, states: usize);

    /// The memory that is held between steps.
    fn bytes(&self) -> usize;

    /// Reads the next letter, and returns its cell and the moves of each state of the old layer.
    /// The caller holds `other_bytes`, which count against the budget.
    fn advance(&mut self, other_bytes: usize) -> Result<Option<(Cell, Vec<Moves>)>>;
}

impl Subwords for Pair {
    fn layers<'a>(&'a self, budget: &'a Budget) -> Result<Box<dyn Layered + 'a>> {
        Ok(Box::new(Layers::new(self, budget)?))
    }

    fn least_degree(&self) -> usize {
        self.codimension()
    }
}

/// How the entries of a state lie in its words.
#[derive(Clone, Copy)]
struct Packing {
    bits: usize,
    in_a_word: usize,
    words: usize,
}

impl Packing {
    fn new(entries: usize) -> Self {
        let bits = entries.max(2).next_power_of_two().ilog2() as usize;
        Self { bits, in_a_word: 64 / bits, words: entries.div_ceil(64 / bits).max(1) }
    }

    fn place(self, position: usize) -> (usize, usize) {
        (position / self.in_a_word, position % self.in_a_word * self.bits)
    }

    fn get(self, state: &[u64], (word, shift): (usize, usize)) -> usize {
        (state[word] >> shift) as usize & ((1 << self.bits) - 1)
    }

    fn flip(state: &mut [u64], (word, shift): (usize, usize), change: usize) {
        state[word] ^= (change as u64) << shift;
    }
}

/// A cell of D(v) whose letter occurs in w.
struct Letter {
    cell: Cell,
    /// The letter exchanges this position of a state with the next.
    position: u32,
    /// The least position that it or a later letter acts on.
    least_to_come: u32,
    /// Whether it lengthens the Demazure product of the letters after it.
    lengthens: bool,
}

/// The current layer. Positions that no letter of w touches are left out of the states.
struct Layers<'a> {
    budget: &'a Budget,
    letters: Vec<Letter>,
    read: usize,
    packing: Packing,
    places: Vec<(usize, usize)>,
    w: Vec<usize>,
    /// The inverse of the Demazure product of the letters not yet read.
    rest: Vec<usize>,
    states: Vec<u64>,
    /// Room for one step: a state, a bit for each value, and the bounds of a window.
    scratch: (Vec<u64>, Vec<u64>, Vec<usize>),
    /// The steps of progress so far.
    reported: usize,
}

impl<'a> Layers<'a> {
    fn new(pair: &Pair, budget: &'a Budget) -> Result<Self> {
        let support = pair.w().support();
        let mut touched: Vec<usize> = support.iter().flat_map(|&a| [a, a + 1]).collect();
        touched.dedup();
        let renamed = |i: usize| touched.partition_point(|&other| other < i);
        let w: Vec<usize> = touched.iter().map(|&i| renamed(pair.w().apply(i))).collect();

        let before = |a: usize| support.partition_point(|&letter| letter < a);
        let count: usize = (1..)
            .zip(pair.v().code())
            .map(|(row, length)| before(row + length) - before(row))
            .sum();
        budget.fit(NAME, count as f64 * size_of::<Letter>() as f64)?;
        let mut letters = Vec::with_capacity(count);
        let word = pair.v().reading_word(&support);
        letters.extend(word.map(|(cell, a)| Letter {
            cell,
            position: renamed(a) as u32,
            least_to_come: 0,
            lengthens: false,
        }));
        let (mut rest, mut least): (Vec<usize>, _) = ((0..w.len()).collect(), u32::MAX);
        for letter in letters.iter_mut().rev() {
            let a = letter.position as usize;
            least = least.min(letter.position);
            (letter.least_to_come, letter.lengthens) = (least, rest[a] < rest[a + 1]);
            if letter.lengthens {
                rest.swap(a, a + 1);
            }
        }

        let packing = Packing::new(w.len());
        let places: Vec<_> = (0..w.len()).map(|position| packing.place(position)).collect();
        let mut states = vec![0; packing.words];
        w.iter()
            .enumerate()
            .for_each(|(position, &value)| Packing::flip(&mut states, places[value], position));
        let scratch = (states.clone(), vec![0; w.len().div_ceil(64)], Vec::new());
        Ok(Self {
            budget,
            letters,
            read: 0,
            packing,
            places,
            w,
            rest,
            states,
            scratch,
            reported: 0,
        })
    }

    /// The work ends with the last letter or with the memory, so it has come as far as the nearer
    /// of the two.
    fn progress(&self, other_bytes: usize) -> usize {
        let fixed = size_of_val(self.letters.as_slice()) as f64;
        let grown = (other_bytes + size_of_val(self.states.as_slice())) as f64;
        let of_memory = grown / (self.budget.max_memory() as f64 - fixed).max(1.0);
        let share = ((self.read - 1) as f64 / self.letters.len() as f64).max(of_memory).min(1.0);
        (share * STEPS as f64) as usize
    }
}

impl Layered for Layers<'_> {
    fn len(&self) -> usize {
        self.states.len() / self.packing.words
    }

    fn truncate(&mut self, states: usize) {
        self.states.truncate(states.saturating_mul(self.packing.words));
    }

    fn bytes(&self) -> usize {
        size_of_val(self.letters.as_slice()) + size_of_val(self.states.as_slice())
    }

    fn advance(&mut self, other_bytes: usize) -> Result<Option<(Cell, Vec<Moves>)>> {
        let Some(letter) = self.letters.get(self.read) else { return Ok(None) };
        self.read += 1;
        let a = letter.position as usize;
        let packing = self.packing;
        if letter.lengthens {
            self.rest.swap(a, a + 1);
        }
        let (left, right) = (self.places[a], self.places[a + 1]);
        let entries = |state: &[u64]| (packing.get(state, left), packing.get(state, right));
        let descents =
            self.states.chunks_exact(packing.words).map(entries).filter(|(x, y)| x > y).count();
        let most = self.len() + descents;
        let needed = most * (8 * packing.words + 12) + self.len() * size_of::<Moves>();
        self.budget.fit_so_far(NAME, other_bytes + self.bytes() + needed)?;
        self.reported = self.reported.max(self.progress(other_bytes + needed));
        self.budget.report("K-pipes", self.reported, STEPS)?;
        crate::limits::check("the number of states in one layer", most, NONE as usize - 1)?;

        let mut next: Vec<u64> = Vec::with_capacity(most * packing.words);
        // Only states that ascend at a can be reached twice.
        let mut ascending = HashTable::with_capacity(if descents == 0 { 0 } else { self.len() });
        let mut add = |state: &[u64], may_repeat: bool| {
            let index = (next.len() / packing.words) as u32;
            if may_repeat {
                let stored =
                    |&index: &u32| &next[index as usize * packing.words..][..packing.words];
                let hash = |state: &[u64]| FxBuildHasher.hash_one(state);
                let found = *ascending
                    .entry(hash(state), |i| stored(i) == state, |i| hash(stored(i)))
                    .or_insert(index)
                    .get();
                if found != index {
                    return found;
                }
            }
            next.extend_from_slice(state);
            index
        };
        let mut moves = Vec::with_capacity(self.len());
        // A letter can be skipped if the entries of z up to a are, when sorted, at most those of
        // `rest`. Entries before `least_to_come` are fixed points of both.
        let window = letter.least_to_come as usize..a + 1;
        let is_compared = letter.lengthens && descents > 0;
        let (swapped, present, bounds) = &mut self.scratch;
        bounds.clear();
        bounds.extend_from_slice(if is_compared { &self.rest[window.clone()] } else { &[] });
        bounds.sort_unstable();
        let mut moves_of = |state: &[u64]| {
            let (x, y) = entries(state);
            if x < y {
                let same = add(state, descents > 0);
                return Moves { skip: same, take: if self.w[x] > self.w[y] { same } else { NONE } };
            }
            swapped.copy_from_slice(state);
            Packing::flip(swapped, left, x ^ y);
            Packing::flip(swapped, right, x ^ y);
            let in_window =
                self.places[window.clone()].iter().map(|&place| packing.get(state, place));
            let can_skip = !letter.lengthens || is_dominated(in_window, bounds, present);
            Moves {
                take: add(swapped, true),
                skip: if can_skip { add(state, false) } else { NONE },
            }
        };
        for stretch in self.states.chunks(WORDS_IN_A_STRETCH.next_multiple_of(packing.words)) {
            self.budget.poll()?;
            moves.extend(stretch.chunks_exact(packing.words).map(&mut moves_of));
        }
        // A small layer is not worth a call of the allocator.
        next.shrink_to(64);
        self.states = next;
        Ok(Some((letter.cell, moves)))
    }
}

/// Whether distinct `values`, when sorted, are each at most their bound. `present` is scratch.
fn is_dominated(
    values: impl Iterator<Item = usize>,
    bounds: &[usize],
    present: &mut [u64],
) -> bool {
    present.fill(0);
    values.for_each(|value| present[value / 64] |= 1 << (value % 64));
    let mut word = 0;
    bounds.iter().all(|&bound| {
        while present[word] == 0 {
            word += 1;
        }
        let least = 64 * word + present[word].trailing_zeros() as usize;
        present[word] &= present[word] - 1;
        least <= bound
    })
}
