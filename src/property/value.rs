//! The value of a property or of any other key, in no language.

use std::borrow::Cow;
use std::fmt::Display;
use std::marker::PhantomData;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use crate::poly::{Polynomial, Rational, Univariate};
use crate::skew::{Diagram, Shape};
use crate::{Cell, Permutation};

/// It borrows what its input remembers.
#[allow(missing_docs)]
pub enum Value<'a> {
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
    Permutation(Cow<'a, Permutation>),
    Cell(Cell),
    /// The coefficients of a polynomial, as a list.
    Vector(&'a Univariate),
    /// A polynomial in t.
    Dense(Univariate),
    /// P_{U,W}, a polynomial in q, after W and U. Programs get its coefficients.
    Indexed(Option<Box<[Permutation; 2]>>, Cow<'a, Univariate>),
    /// h(t) / (1 − t)^dimension.
    Series(Numerator<'a>, usize),
    /// A K-polynomial as h(t) (1 − t)^codimension.
    Factored(Numerator<'a>, usize),
    /// A polynomial in k, and the threads that may write its digits.
    Rational(Vec<Rational>, usize),
    /// The same as Σ c_j binom(k + j, j).
    Binomial(Vec<BigInt>),
    /// A polynomial in x, y and β.
    Classical(&'a Polynomial),
    /// A Laurent polynomial in this many weights.
    Multigraded(Polynomial, usize),
    List(Box<dyn Items + 'a>),
    Record(Vec<(&'static str, Value<'a>)>),
    /// A Betti table. Programs get its rows.
    Grid(Arc<dyn Grid>),
    Tableau(Box<Tableau<'a>>),
    /// A diagram in its shape, under a title.
    Pluses(&'static str, &'a Shape, &'a Diagram),
}

/// An h-polynomial inside a formula.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct Numerator<'a> {
    pub h: &'a Univariate,
    /// Whether people see it as "h(t)", since it is long and stands above as the h-vector.
    pub is_named: bool,
}

/// Numbers in the cells of a shape, for people.
pub struct Tableau<'a> {
    pub(crate) title: String,
    pub(crate) shape: &'a Shape,
    /// Each cell with its number, and whether that is in brackets.
    pub(crate) entries: Vec<(Cell, usize, bool)>,
}

/// Numbers in rows and columns that count from 0, some of them with a mark.
#[allow(missing_docs)]
pub trait Grid {
    fn height(&self) -> usize;
    fn width(&self) -> usize;
    fn get(&self, row: usize, column: usize) -> BigUint;
    /// The row and the column of each mark.
    fn marks(&self) -> Vec<(usize, usize)>;
}

/// A list, which may be made as it is written.
#[allow(missing_docs)]
pub trait Items {
    fn iter(&self) -> Box<dyn Iterator<Item = Value<'_>> + '_>;
}

struct Lazy<'a, F>(F, PhantomData<&'a ()>);

impl<'a, I: Iterator<Item = Value<'a>> + 'a, F: Fn() -> I> Items for Lazy<'a, F> {
    fn iter(&self) -> Box<dyn Iterator<Item = Value<'_>> + '_> {
        #[allow(clippy::map_identity, reason = "it shortens the lifetime")]
        Box::new(self.0().map(|item| -> Value<'_> { item }))
    }
}

struct Owned<T>(Vec<T>, fn(&T) -> Value<'_>);

impl<T> Items for Owned<T> {
    fn iter(&self) -> Box<dyn Iterator<Item = Value<'_>> + '_> {
        Box::new(self.0.iter().map(self.1))
    }
}

impl<'a> Value<'a> {
    pub(crate) fn list<I: Iterator<Item = Self> + 'a>(items: impl Fn() -> I + 'a) -> Self {
        Self::List(Box::new(Lazy(items, PhantomData)))
    }

    pub(crate) fn of_each<T: 'a>(all: Vec<T>, value: fn(&T) -> Value<'_>) -> Self {
        Self::List(Box::new(Owned(all, value)))
    }

    pub(crate) fn numbers(all: Vec<usize>) -> Self {
        Self::of_each(all, |&number| number.into())
    }

    pub(crate) fn cells(cells: &'a [Cell]) -> Self {
        Self::list(move || cells.iter().copied().map(Self::Cell))
    }

    pub(crate) fn permutations(all: Vec<Permutation>) -> Self {
        Self::of_each(all, |u| u.into())
    }

    pub(crate) fn text(text: impl Display) -> Self {
        Self::Text(text.to_string().into())
    }

    /// The rows of a grid, as lists.
    pub fn rows(grid: &'a dyn Grid) -> Self {
        let row =
            move |j| Self::list(move || (0..grid.width()).map(move |i| grid.get(j, i).into()));
        Self::list(move || (0..grid.height()).map(row))
    }
}

impl From<usize> for Value<'_> {
    fn from(number: usize) -> Self {
        Self::Small(number as i64)
    }
}

impl From<bool> for Value<'_> {
    fn from(holds: bool) -> Self {
        Self::Bool(holds)
    }
}

impl From<BigUint> for Value<'_> {
    fn from(number: BigUint) -> Self {
        Self::Big(Cow::Owned(number))
    }
}

impl<'a> From<&'a Permutation> for Value<'a> {
    fn from(u: &'a Permutation) -> Self {
        Self::Permutation(Cow::Borrowed(u))
    }
}

impl From<Diagram> for Value<'_> {
    fn from(diagram: Diagram) -> Self {
        Self::of_each(diagram.cells().to_vec(), |&cell| Value::Cell(cell))
    }
}
