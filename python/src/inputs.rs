//! The ways to make a variety.

use std::sync::Arc;

use groth::ladder::Mark;
use groth::parse::{self, Spelling};
use groth::skew::Shape;
use groth::{CoreCache, Ladder, Pair, Permutation};
use pyo3::prelude::*;

use crate::convert::Point;
use crate::errors::Result;
use crate::work::Budget;

/// An input of this many entries or bytes is read in about a millisecond, unless it has runs, and
/// those end at the largest size within a fraction of a second.
const SHORT_INPUT: usize = 2000;

/// The memory for the cones that the pairs of one listing share.
const CACHE_BYTES: u64 = 64 << 20;

/// A pair or a ladder, with the answers that it remembers.
#[pyclass(frozen, module = "groth._native")]
pub struct Variety(pub Arc<groth::Variety>);

impl Variety {
    pub fn of(input: impl Into<groth::Variety>) -> Self {
        Self(Arc::new(input.into()))
    }

    /// Makes varieties that share their work on cores.
    pub fn sharing() -> impl Fn(Pair) -> Self {
        let cache = CoreCache::new(CACHE_BYTES);
        move |pair| Self::of(groth::Variety::from(pair).with_cache(&cache))
    }
}

/// A permutation as the user gave it.
#[derive(FromPyObject)]
pub enum Given {
    OneLine(Vec<usize>),
    Text(String),
}

impl Given {
    fn len(&self) -> usize {
        match self {
            Self::OneLine(entries) => entries.len(),
            Self::Text(text) => text.len(),
        }
    }

    pub fn alone(self) -> Result<Permutation> {
        Ok(match self {
            Self::OneLine(entries) if entries.is_empty() => Permutation::identity(1),
            Self::OneLine(entries) => Permutation::new(entries),
            Self::Text(text) => parse::permutation(&text),
        }?)
    }

    fn spelling(self, name: char) -> Result<Spelling> {
        Ok(match self {
            Self::Text(text) => Spelling::new(&text, name),
            Self::OneLine(entries) if entries.is_empty() => Spelling::new("id", name),
            list => Spelling::new(&format!("[{}]", list.alone()?), name),
        }?)
    }
}

/// v and w, of which one may take its size from the other.
fn both(v: Given, w: Given) -> Result<(Permutation, Permutation)> {
    if let (Given::OneLine(_), Given::OneLine(_)) = (&v, &w) {
        return Ok((v.alone()?, w.alone()?));
    }
    let (v, w) = (v.spelling('v')?, w.spelling('w')?);
    Ok((v.beside(&w)?, w.beside(&v)?))
}

fn read<T: Send + 'static>(
    py: Python<'_>,
    length: usize,
    task: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if length <= SHORT_INPUT { task() } else { Budget::usual().run(py, |_| task()) }
}

#[pyfunction]
pub fn pair(py: Python<'_>, v: Given, w: Given) -> Result<Variety> {
    read(py, v.len() + w.len(), || {
        let (v, w) = both(v, w)?;
        Ok(Variety::of(Pair::new(v, w)?))
    })
}

#[pyfunction]
pub fn schubert_variety(py: Python<'_>, w: Given, at: Given) -> Result<Variety> {
    read(py, w.len() + at.len(), || {
        let (at, w) = both(at, w)?;
        Ok(Variety::of(Pair::schubert_variety(&w, Some(&at))?))
    })
}

#[pyfunction]
pub fn matrix_schubert(py: Python<'_>, u: Given) -> Result<Variety> {
    read(py, u.len(), || Ok(Variety::of(Pair::matrix_schubert(&u.alone()?)?)))
}

/// λ and μ, or the sides of a matrix.
#[derive(FromPyObject)]
pub enum GivenShape {
    Rectangle(usize, usize),
    Skew(Vec<usize>, Vec<usize>),
}

#[pyfunction]
pub fn ladder(
    py: Python<'_>,
    shape: GivenShape,
    marks: Vec<(Point, usize)>,
    minors: Option<usize>,
) -> Result<Variety> {
    let shape = match shape {
        GivenShape::Rectangle(rows, columns) => Shape::rectangle(rows, columns),
        GivenShape::Skew(lambda, mu) => Shape::from_partitions(&lambda, &mu),
    }?;
    read(py, shape.height() + shape.width() + marks.len(), move || {
        let mut marks: Vec<_> = marks.into_iter().map(|(at, size)| Mark::new(at, size)).collect();
        if let Some(size) = minors {
            marks.extend(Ladder::with_minors(shape.clone(), size)?.marks());
        }
        Ok(Variety::of(Ladder::new(shape, marks)?))
    })
}

/// The ladder of a file in any encoding, and the warnings about it.
#[pyfunction]
pub fn parse_ladder(py: Python<'_>, file: &[u8]) -> Result<(Variety, Vec<String>)> {
    let bytes = file.to_vec();
    read(py, bytes.len(), || {
        let (ladder, warnings) = parse::ladder_with_warnings(&parse::decode(bytes)?)?;
        Ok((Variety::of(ladder), warnings))
    })
}
