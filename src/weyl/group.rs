//! A Lie type, with its Cartan matrix and its roots.

use std::cell::RefCell;
use std::fmt;
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::frame::{Element, Frame, Weight};
use crate::{Error, Result, limits};

/// Up to it, the coordinates of every xρ fit in a byte.
pub(crate) const MAX_RANK: usize = 64;

const TYPES: &str = "the types are A1, A2, ..., B2, ..., C2, ..., D2, ..., E6, E7, E8, F4 and G2, and products such as A1xA2";

#[derive(Debug)]
pub(crate) struct Group {
    /// The letter and the rank of each simple factor.
    factors: Vec<(char, usize)>,
    /// Row i has ⟨α_i, α_j^∨⟩.
    pub(crate) cartan: Vec<Vec<i32>>,
    pub(crate) frame: Frame<8>,
    narrow: Frame<1>,
    /// The symmetry of the diagram that −w₀ is.
    mirror: Vec<usize>,
    roots: OnceLock<IndexMap<Element, Root, FxBuildHasher>>,
}

/// A positive root.
#[derive(Debug)]
pub(crate) struct Root {
    pub(crate) weight: Element,
    /// Its coordinates in the simple roots, and those of its coroot in the simple coroots.
    pub(crate) coordinates: Vec<i32>,
    pub(crate) coroot: Vec<i32>,
}

impl Root {
    pub(crate) fn height(&self) -> usize {
        self.coordinates.iter().sum::<i32>() as usize
    }

    /// ⟨λ, β^∨⟩.
    pub(crate) fn pairing(&self, weight: &[i64]) -> i64 {
        self.coroot.iter().zip(weight).map(|(&c, x)| i64::from(c) * x).sum()
    }
}

/// The edges of a diagram, from 1: the longer root, the other, and their number of bonds.
fn edges(letter: char, n: usize) -> Option<Vec<(usize, usize, i32)>> {
    let chain = |nodes: std::ops::Range<usize>| nodes.map(|i| (i, i + 1, 1));
    Some(match (letter, n) {
        ('A', 1..) => chain(1..n).collect(),
        ('B', 2..) => chain(1..n - 1).chain([(n - 1, n, 2)]).collect(),
        ('C', 2..) => chain(1..n - 1).chain([(n, n - 1, 2)]).collect(),
        ('D', 2..) => chain(1..n - 1).chain((n > 2).then(|| (n - 2, n, 1))).collect(),
        ('E', 6..=8) => chain(3..n).chain([(1, 3, 1), (2, 4, 1)]).collect(),
        ('F', 4) => vec![(1, 2, 1), (2, 3, 2), (3, 4, 1)],
        ('G', 2) => vec![(2, 1, 3)],
        _ => return None,
    })
}

/// The image of a node under −w₀, from 1.
fn mirrored(letter: char, n: usize, node: usize) -> usize {
    match (letter, n) {
        ('A', _) => n + 1 - node,
        ('D', _) if n % 2 == 1 && node + 1 >= n => 2 * n - 1 - node,
        ('E', 6) => [6, 2, 5, 4, 3, 1][node - 1],
        _ => node,
    }
}

thread_local! {
    /// The lines of a batch mostly have one type, and need not each make its roots.
    static LAST: RefCell<Option<Arc<Group>>> = const { RefCell::new(None) };
}

impl Group {
    pub(crate) fn new(factors: &[(char, usize)]) -> Result<Arc<Self>> {
        if let Some(last) = LAST.with_borrow(Clone::clone).filter(|last| last.factors == factors) {
            return Ok(last);
        }
        let rank = factors.iter().fold(0usize, |rank, factor| rank.saturating_add(factor.1));
        limits::check("the rank of the group", rank, MAX_RANK)?;
        let mut cartan = vec![vec![0; rank]; rank];
        (0..rank).for_each(|i| cartan[i][i] = 2);
        let mut mirror = Vec::new();
        for &(letter, n) in factors {
            let before = mirror.len();
            let no_type =
                || Error::invalid(format!("there is no type {letter}{n}")).with_help(TYPES);
            for (long, short, bonds) in edges(letter, n).ok_or_else(no_type)? {
                cartan[before + long - 1][before + short - 1] = -bonds;
                cartan[before + short - 1][before + long - 1] = -1;
            }
            mirror.extend((1..=n).map(|node| before + mirrored(letter, n, node) - 1));
        }
        let (frame, narrow) = (Frame::new(&cartan), Frame::new(&cartan));
        let group = Self {
            factors: factors.to_vec(),
            cartan,
            frame,
            narrow,
            mirror,
            roots: OnceLock::new(),
        };
        Ok(LAST.with_borrow_mut(|last| Arc::clone(last.insert(Arc::new(group)))))
    }

    /// The factors of a name such as `B4`, `E_8` or `A1xA2`. They need not exist.
    pub(crate) fn factors_of(name: &str) -> Result<Vec<(char, usize)>> {
        let factor = |text: &str| {
            let text = text.trim_matches(|c| " {}()[]'".contains(c));
            let (letter, rank) = text.split_at_checked(1)?;
            let rank = rank.trim_start_matches(|c| " _{(',".contains(c));
            let rank = rank.parse().ok().filter(|_| !rank.starts_with('+'))?;
            Some((letter.chars().next().filter(char::is_ascii_alphabetic)?, rank))
        };
        let factors =
            name.to_ascii_uppercase().split(['X', '*']).map(factor).collect::<Option<_>>();
        factors.ok_or_else(|| Error::invalid("a type is a letter and a rank").with_help(TYPES))
    }

    pub(crate) fn factors(&self) -> &[(char, usize)] {
        &self.factors
    }

    pub(crate) fn rank(&self) -> usize {
        self.cartan.len()
    }

    /// Its letter, if it is simple.
    pub(crate) fn letter(&self) -> Option<char> {
        if let [(letter, _)] = self.factors[..] { Some(letter) } else { None }
    }

    pub(crate) fn narrow(&self) -> Option<&Frame<1>> {
        (self.rank() <= 8).then_some(&self.narrow)
    }

    pub(crate) fn is_simply_laced(&self) -> bool {
        self.factors.iter().all(|factor| "ADE".contains(factor.0))
    }

    pub(crate) fn longest(&self) -> Element {
        self.frame.one.negated()
    }

    /// w₀ times an element or a coset.
    pub(crate) fn opposite(&self, x: Element) -> Element {
        Weight::of(self.mirror.iter().map(|&node| -x.get(node)))
    }

    /// The element of a reduced word, whose letters count from 1.
    pub(crate) fn of_word(&self, letters: &[usize]) -> Result<Element> {
        let mut inverse = self.frame.one;
        for (index, &letter) in letters.iter().enumerate() {
            if !(1..=self.rank()).contains(&letter) {
                let help = format!("its nodes are Bourbaki's, from 1 to {}", self.rank());
                return Err(Error::invalid(format!("{self} has no node {letter}")).with_help(help));
            }
            if inverse.get(letter - 1) < 0 {
                let place = index + 1;
                let cause = format!(
                    "the word is not reduced in {self}: letter {place}, s{letter}, makes the product shorter"
                );
                return Err(Error::invalid(cause).with_help("give a reduced word"));
            }
            inverse = self.frame.reflect(inverse, letter - 1);
        }
        Ok(self.frame.inverse(inverse))
    }

    fn all_roots(&self) -> &IndexMap<Element, Root, FxBuildHasher> {
        self.roots.get_or_init(|| {
            let unit = |node| Vec::from_iter((0..self.rank()).map(|i| i32::from(i == node)));
            let simple = (0..self.rank()).map(|node| {
                let weight = self.frame.root(node);
                (weight, Root { weight, coordinates: unit(node), coroot: unit(node) })
            });
            let mut all: IndexMap<_, _, _> = simple.collect();
            let mut done = 0;
            while let Some((&weight, _)) = all.get_index(done) {
                for node in super::nodes(weight.descents()) {
                    let higher = self.reflected(&all[done], node);
                    all.entry(higher.weight).or_insert(higher);
                }
                done += 1;
            }
            all
        })
    }

    fn reflected(&self, root: &Root, node: usize) -> Root {
        let (mut coordinates, mut coroot) = (root.coordinates.clone(), root.coroot.clone());
        coordinates[node] -= root.weight.get(node);
        coroot[node] -= self.cartan[node].iter().zip(&root.coroot).map(|(a, c)| a * c).sum::<i32>();
        Root { weight: self.frame.reflect(root.weight, node), coordinates, coroot }
    }

    pub(crate) fn roots(&self) -> impl ExactSizeIterator<Item = &Root> + Clone {
        self.all_roots().values()
    }

    /// For each letter of a reduced word, the image of its root under the letters before it. Each
    /// comes with its place among the [`roots`](Self::roots).
    pub(crate) fn inversions(
        &self,
        word: impl IntoIterator<Item = usize>,
    ) -> impl Iterator<Item = (usize, &Root)> {
        let mut images: Vec<Element> = (0..self.rank()).map(|node| self.frame.root(node)).collect();
        word.into_iter().map(move |node| {
            let root = images[node];
            for (image, row) in images.iter_mut().zip(&self.cartan).filter(|pair| pair.1[node] != 0)
            {
                *image = Weight::minus(*image, row[node], root);
            }
            let (place, _, root) = self.all_roots().get_full(&root).expect("the word is reduced");
            (place, root)
        })
    }

    /// What a coset x covers, in the orbit of `origin`. Each y comes with the root β for which x = y s_β
    /// on their shortest elements, and with the place of that among the roots.
    pub(crate) fn covers<const W: usize>(
        &self,
        frame: &Frame<W>,
        x: Weight<W>,
        origin: Weight<W>,
    ) -> impl Iterator<Item = (Weight<W>, (usize, &Root))> {
        let word = frame.word(x);
        let roots: Vec<_> = self.inversions(word.iter().rev().copied()).collect();
        let mut covered = Vec::with_capacity(word.len());
        frame.covers(&word, origin, &mut covered);
        covered.into_iter().map(move |(y, letter)| (y, roots[roots.len() - 1 - letter]))
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.factors.iter().map(|(letter, n)| format!("{letter}{n}")).collect();
        f.write_str(&names.join("x"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_opposite_is_the_product_with_the_longest_element() {
        for name in ["A1xA4", "B3xD2", "D3xC2", "D4", "D5", "E6", "E7", "E8", "F4xG2"] {
            let group = Group::new(&Group::factors_of(name).unwrap()).unwrap();
            let x = Weight::of((1..).take(group.rank()).map(|node| node % 3 + node / 6));
            let word = group.frame.word(group.longest());
            assert_eq!(group.opposite(x), group.frame.apply(&word, x), "{name}");
        }
    }
}
