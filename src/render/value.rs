//! What a document is made of, in no language.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::io::{self, Write};

use num_bigint::{BigInt, BigUint};

use crate::betti::Table;
use crate::poly::{Polynomial, Rational, Univariate};
use crate::skew::{Diagram, Shape};
use crate::{Budget, Cell, Permutation, parallel};

type Items<'a, T> = Box<dyn Fn() -> Box<dyn Iterator<Item = T> + 'a> + 'a>;

pub(super) enum Value<'a> {
    /// `null` for programs. People are told why there is no value.
    Absent(&'static str),
    Bool(bool),
    /// A number that fits in 53 bits.
    Small(i64),
    /// A number that may not.
    Big(Cow<'a, BigUint>),
    Text(Cow<'a, str>),
    /// An input as it is typed, which may be of any length.
    Spelling(String),
    Permutation(&'a Permutation),
    Cell(Cell),
    /// The coefficients of a polynomial, as a list.
    Vector(&'a Univariate),
    /// A polynomial in t.
    Dense(&'a Univariate),
    /// P_{U,W}, a polynomial in q. Programs get its coefficients.
    Indexed(Option<Indices<'a>>, &'a Univariate),
    /// h(t) / (1 − t)^dimension.
    Series(Numerator<'a>, usize),
    /// A K-polynomial as h(t) (1 − t)^codimension.
    Factored(Numerator<'a>, usize),
    /// A polynomial in k.
    Rational(Fractions<'a>),
    /// The same as Σ c_j binom(k + j, j).
    Binomial(&'a [BigInt]),
    /// A polynomial in x, y and β.
    Classical(&'a Polynomial),
    /// A Laurent polynomial in this many weights.
    Multigraded(&'a Polynomial, usize),
    /// A list that is made as it is written.
    List(Items<'a, Value<'a>>),
    Record(Vec<(&'static str, Value<'a>)>),
    Tableau(Box<Tableau<'a>>),
    /// A diagram in its shape, under a title.
    Pluses(&'static str, &'a Shape, &'a Diagram),
    /// A Betti table, for people.
    Betti(&'a Table),
}

/// Those of a Kazhdan–Lusztig polynomial. They display as `1324,3412`, or if they are long by the
/// names that the heading gives them.
pub(super) struct Indices<'a> {
    pub(super) at: &'a Permutation,
    pub(super) w: &'a Permutation,
}

impl Display for Indices<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [at, w] = [self.at, self.w].map(readable);
        match self.w.size() {
            ..10 => write!(f, "{},{}", at.replace(',', ""), w.replace(',', "")),
            _ if at.len() + w.len() <= MAX_INDEX_BYTES => write!(f, "({at}),({w})"),
            _ => f.write_str("U,W"),
        }
    }
}

/// Longer indices would push the polynomial out of sight.
const MAX_INDEX_BYTES: usize = 100;

/// Numbers in the cells of a shape, for people.
pub(super) struct Tableau<'a> {
    pub(super) title: String,
    pub(super) shape: &'a Shape,
    /// Each cell with its number, and whether that is in brackets.
    pub(super) entries: Items<'a, (Cell, usize, bool)>,
}

/// The coefficients of a Hilbert polynomial. Making their decimal digits takes about as long as
/// finding them, so threads share that.
#[derive(Clone, Copy)]
pub(super) struct Fractions<'a> {
    pub(super) coefficients: &'a [Rational],
    threads: usize,
}

impl<'a> Fractions<'a> {
    pub(super) fn new(coefficients: &'a [Rational], threads: usize) -> Self {
        Self { coefficients, threads: threads.clamp(1, coefficients.len().max(1)) }
    }

    /// Each as `-3/2`, from degree 0 up or from the top down. Only a few are held at a time.
    pub(super) fn texts(self, from_the_top: bool) -> impl Iterator<Item = String> + 'a {
        let budget = Budget::default().with_threads(self.threads);
        let count = self.coefficients.len();
        let at = move |k: usize| &self.coefficients[if from_the_top { count - 1 - k } else { k }];
        let step = FRACTIONS_FOR_A_THREAD * self.threads;
        (0..count).step_by(step).flat_map(move |first| {
            let tasks = step.min(count - first);
            let words = at(first).denominator().bits() as f64 / 64.0;
            let texts =
                parallel::map(&budget, "digits", tasks, tasks as f64 * words * words, |k| {
                    at(first + k).to_string()
                });
            texts.expect("this budget has no cancellation")
        })
    }
}

/// Enough that a thread seldom waits for the others.
const FRACTIONS_FOR_A_THREAD: usize = 32;

/// An h-polynomial inside a formula.
#[derive(Clone, Copy)]
pub(super) struct Numerator<'a> {
    pub(super) h: &'a Univariate,
    /// Whether people see it as "h(t)", since it is long and stands above as the h-vector.
    pub(super) is_named: bool,
}

impl<'a> Value<'a> {
    pub(super) fn list<I: Iterator<Item = Self> + 'a>(items: impl Fn() -> I + 'a) -> Self {
        Self::List(Box::new(move || Box::new(items())))
    }

    pub(super) fn tableau<I: Iterator<Item = (Cell, usize, bool)> + 'a>(
        title: String,
        shape: &'a Shape,
        entries: impl Fn() -> I + 'a,
    ) -> Self {
        Self::Tableau(Box::new(Tableau {
            title,
            shape,
            entries: Box::new(move || Box::new(entries())),
        }))
    }

    pub(super) fn is_drawing(&self) -> bool {
        matches!(self, Self::Tableau(_) | Self::Pluses(..) | Self::Betti(_))
    }

    pub(super) fn cells(cells: &'a [Cell]) -> Self {
        Self::list(move || cells.iter().copied().map(Self::Cell))
    }

    pub(super) fn numbers(all: &'a [BigUint]) -> Self {
        Self::list(|| all.iter().map(|number| Self::Big(Cow::Borrowed(number))))
    }

    pub(super) fn text(text: impl Display) -> Self {
        Self::Text(text.to_string().into())
    }
}

impl From<usize> for Value<'_> {
    fn from(number: usize) -> Self {
        Self::Small(number as i64)
    }
}

/// One line of a document. Programs find it by its key, and people by its label. Without one, it
/// is left out for those readers.
pub(super) struct Entry<'a> {
    pub(super) key: Option<&'static str>,
    pub(super) label: Option<Cow<'a, str>>,
    pub(super) value: Value<'a>,
}

pub(super) fn keyed<'a, 'b>(
    entries: &'b [Entry<'a>],
) -> impl Iterator<Item = (&'static str, &'b Value<'a>)> {
    entries.iter().filter_map(|entry| Some((entry.key?, &entry.value)))
}

pub(super) fn labelled<'a, 'b>(
    entries: &'b [Entry<'a>],
) -> impl Iterator<Item = (&'b str, &'b Value<'a>)> {
    entries.iter().filter_map(|entry| Some((entry.label.as_deref()?, &entry.value)))
}

/// Writes each item, with a separator between them.
pub(super) fn separated<T>(
    out: &mut dyn Write,
    separator: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index == 0 { "" } else { separator }.as_bytes())?;
        write(out, item)?;
    }
    Ok(())
}

/// The same, between an opening and a closing text.
pub(super) fn enclosed<T>(
    out: &mut dyn Write,
    [open, separator, close]: [&str; 3],
    items: impl IntoIterator<Item = T>,
    write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    separated(out, separator, items, write)?;
    out.write_all(close.as_bytes())
}

pub(super) fn plainly(out: &mut dyn Write, item: impl Display) -> io::Result<()> {
    write!(out, "{item}")
}

/// Numbers with each long run of consecutive ones written as `3..7`, which groth, Macaulay2 and
/// Singular all read.
pub(super) struct Runs<'a>(pub(super) &'a [usize]);

impl Display for Runs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, run) in self.0.chunk_by(|a, b| a + 1 == *b).enumerate() {
            f.write_str(if index == 0 { "" } else { "," })?;
            match run {
                [first, _, .., last] => write!(f, "{first}..{last}")?,
                [first, last] => write!(f, "{first},{last}")?,
                _ => write!(f, "{}", run[0])?,
            }
        }
        Ok(())
    }
}

/// A permutation for people: in full if it is short, and otherwise by its runs.
pub(super) fn readable(u: &Permutation) -> String {
    if u.size() <= 24 { u.to_string() } else { Runs(u.one_line()).to_string() }
}
