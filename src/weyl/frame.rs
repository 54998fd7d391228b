//! Small weights, packed into words, and the simple reflections on them.

use std::array::from_fn;

/// Each coordinate is a byte, with 128 added. A sum of weights is then a sum of words.
const BIAS: u64 = 0x8080_8080_8080_8080;

/// A weight in the basis of the fundamental ones, with coordinates from −127 to 127.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Weight<const W: usize>([u64; W]);

/// An element of a group of any rank.
pub(crate) type Element = Weight<8>;

/// The nodes of a set.
pub(crate) fn nodes(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let node = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(node)
    })
}

impl<const W: usize> Weight<W> {
    const ZERO: Self = Self([BIAS; W]);

    pub(crate) fn of(coordinates: impl IntoIterator<Item = i32>) -> Self {
        let mut words = Self::ZERO.0;
        for (node, c) in coordinates.into_iter().enumerate().take(8 * W) {
            words[node / 8] = words[node / 8].wrapping_add((c as u64) << (node % 8 * 8));
        }
        Self(words)
    }

    pub(crate) fn resized<const V: usize>(self) -> Weight<V> {
        Weight(from_fn(|k| self.0.get(k).copied().unwrap_or(BIAS)))
    }

    #[inline]
    pub(crate) fn get(self, node: usize) -> i32 {
        (self.0[node / 8 % W] >> (node % 8 * 8) & 255) as i32 - 128
    }

    #[inline]
    pub(crate) fn minus(self, times: i32, other: Self) -> Self {
        let change = |k: usize| (times as u64).wrapping_mul(other.0[k].wrapping_sub(BIAS));
        Self(from_fn(|k| self.0[k].wrapping_sub(change(k))))
    }

    /// For an element x, that is x w₀.
    #[inline]
    pub(crate) fn negated(self) -> Self {
        Self::ZERO.minus(1, self)
    }

    /// The nodes with a negative coordinate: the left descents.
    #[inline]
    pub(crate) fn descents(self) -> u64 {
        // The product gathers the top bit of each byte.
        let of_word = |word: u64| (!word & BIAS).wrapping_mul(0x0002_0408_1020_4081) >> 56;
        (0..W).fold(0, |set, k| set | of_word(self.0[k]) << (8 * k))
    }

    #[inline]
    fn first_descent(self) -> Option<usize> {
        let k = self.0.iter().position(|word| !word & BIAS != 0)?;
        Some(8 * k + (!self.0[k] & BIAS).trailing_zeros() as usize / 8)
    }
}

/// The simple roots of a group, in so many words.
#[derive(Debug)]
pub(crate) struct Frame<const W: usize> {
    simple: [Weight<W>; 64],
    pub(crate) rank: usize,
    /// ρ, which is the identity.
    pub(crate) one: Weight<W>,
}

/// Evaluates an expression with the narrowest frame of a group.
macro_rules! with_frame {
    ($group:expr, $frame:ident => $work:expr) => {
        match $group.narrow() {
            Some($frame) => $work,
            None => {
                let $frame = &$group.frame;
                $work
            }
        }
    };
}
pub(crate) use with_frame;

impl<const W: usize> Frame<W> {
    pub(super) fn new(roots: &[Vec<i32>]) -> Self {
        let simple = from_fn(|node| Weight::of(roots.get(node).into_iter().flatten().copied()));
        Self { simple, rank: roots.len(), one: Weight::of(vec![1; roots.len()]) }
    }

    #[inline]
    pub(crate) fn root(&self, node: usize) -> Weight<W> {
        self.simple[node % 64]
    }

    /// The dominant weight that just these nodes fix.
    pub(crate) fn fixed_by(&self, set: u64) -> Weight<W> {
        Weight::of((0..self.rank).map(|node| i32::from(set >> node & 1 == 0)))
    }

    #[inline]
    pub(crate) fn reflect(&self, x: Weight<W>, node: usize) -> Weight<W> {
        x.minus(x.get(node), self.root(node))
    }

    /// The lesser of x and its reflection.
    #[inline]
    pub(crate) fn down(&self, x: Weight<W>, node: usize) -> Weight<W> {
        x.minus(x.get(node).min(0), self.root(node))
    }

    /// The first reduced word in lexicographic order; for a coset, that of its shortest element.
    #[inline]
    pub(crate) fn letters(&self, mut x: Weight<W>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || x.first_descent().inspect(|&node| x = self.reflect(x, node)))
    }

    pub(crate) fn word(&self, x: Weight<W>) -> Vec<usize> {
        let mut word = Vec::with_capacity(64);
        word.extend(self.letters(x));
        word
    }

    pub(crate) fn length(&self, x: Weight<W>) -> usize {
        self.letters(x).count()
    }

    /// The image of a weight under the product of a word.
    pub(crate) fn apply(&self, word: &[usize], x: Weight<W>) -> Weight<W> {
        word.iter().rfold(x, |x, &node| self.reflect(x, node))
    }

    pub(crate) fn inverse(&self, x: Weight<W>) -> Weight<W> {
        self.letters(x).fold(self.one, |image, node| self.reflect(image, node))
    }

    /// Bruhat order, on elements or on cosets.
    pub(crate) fn is_below(&self, x: Weight<W>, w: Weight<W>) -> bool {
        self.letters(w).fold(x, |x, node| self.down(x, node)).descents() == 0
    }

    /// The same, for an element with this reduced word.
    #[inline]
    pub(crate) fn is_below_word(&self, x: Weight<W>, word: &[usize]) -> bool {
        word.iter().fold(x, |x, &node| self.down(x, node)).descents() == 0
    }

    /// The same, where w is longer by `gap`. It ends as soon as the lengths are equal.
    #[inline]
    pub(crate) fn is_below_by(&self, mut x: Weight<W>, mut w: Weight<W>, mut gap: usize) -> bool {
        while gap > 0
            && let Some(node) = w.first_descent()
        {
            gap -= usize::from(x.get(node) >= 0);
            (x, w) = (self.down(x, node), self.reflect(w, node));
        }
        x == w
    }

    /// The least element that these nodes make of x from the left, and the steps down to it.
    #[inline]
    pub(crate) fn lowest(&self, mut x: Weight<W>, set: u64) -> (Weight<W>, usize) {
        let mut steps = 0;
        while let Some(node) = nodes(x.descents() & set).next() {
            (x, steps) = (self.reflect(x, node), steps + 1);
        }
        (x, steps)
    }

    /// The same for the greatest.
    #[inline]
    pub(crate) fn highest(&self, x: Weight<W>, set: u64) -> (Weight<W>, usize) {
        let (image, steps) = self.lowest(x.negated(), set);
        (image.negated(), steps)
    }

    /// Fills `covered` with what the image of `start` under a reduced word covers, each with the place of
    /// the letter that it lacks.
    pub(crate) fn covers(
        &self,
        word: &[usize],
        start: Weight<W>,
        covered: &mut Vec<(Weight<W>, usize)>,
    ) {
        covered.clear();
        let mut x = start;
        for (place, &node) in word.iter().enumerate().rev() {
            let mut kept = 0;
            for index in 0..covered.len() {
                let (z, lacking) = covered[index];
                covered[kept] = (self.reflect(z, node), lacking);
                kept += usize::from(z.get(node) > 0);
            }
            covered.truncate(kept);
            covered.push((x, place));
            x = self.reflect(x, node);
        }
    }

    /// All that lies below `top`, each once, in constant memory. Each stands after what is left of it
    /// without its first letter.
    pub(crate) fn next_below(&self, mut x: Weight<W>, top: &[usize]) -> Option<Weight<W>> {
        let mut first = 0;
        loop {
            let child = (first..self.rank).filter(|&node| x.get(node) > 0).find_map(|node| {
                let child = self.reflect(x, node);
                (child.first_descent() == Some(node) && self.is_below_word(child, top))
                    .then_some(child)
            });
            if child.is_some() {
                return child;
            }
            let node = x.first_descent()?;
            (x, first) = (self.reflect(x, node), node + 1);
        }
    }
}
