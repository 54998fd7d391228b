//! The ways to make an input.

use std::sync::Arc;

use groth::ladder::Mark;
use groth::parse::{self, Purpose, Spelling, Written};
use groth::skew::Shape;
use groth::{Asm, Cell, CoreCache, Ladder, Pair, Permutation};
use pyo3::prelude::*;

use crate::convert::Point;
use crate::errors::Result;
use crate::work::Budget;

/// An input of this many entries or bytes is read in about a millisecond, unless it has runs, and
/// those end at the largest size within a fraction of a second.
const SHORT_INPUT: usize = 2000;

/// The memory for the cones that the pairs of one listing share.
const CACHE_BYTES: u64 = 64 << 20;

/// An input, with the answers that it remembers.
#[pyclass(frozen, eq, hash, module = "groth._native")]
#[derive(PartialEq, Hash)]
pub struct Input(pub Arc<groth::Input>);

impl Input {
    pub fn of(input: impl Into<groth::Input>) -> Self {
        Self(Arc::new(input.into()))
    }

    /// Makes inputs that share their work on cores.
    pub fn sharing() -> impl Fn(groth::Input) -> Self {
        let cache = CoreCache::new(CACHE_BYTES);
        move |mut input| {
            input.set_cache(Some(&cache));
            Self::of(input)
        }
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

    fn alone(self) -> Result<Permutation> {
        Ok(match self {
            Self::OneLine(entries) if entries.is_empty() => Permutation::identity(1),
            // As text, the list gets the parser's help too.
            Self::OneLine(entries) => Permutation::new(entries.clone()).map_err(|error| {
                let as_text = parse::permutation(&format!("{entries:?}")).err();
                as_text.iter().filter_map(groth::Error::help).fold(error, groth::Error::with_help)
            }),
            Self::Text(text) => parse::permutation(&text),
        }?)
    }

    fn spelling(self, name: char) -> Result<Spelling> {
        Ok(match self {
            Self::Text(text) => Spelling::new(&text, name),
            Self::OneLine(entries) if entries.is_empty() => Spelling::new("id", name),
            list => Ok(Spelling::of(list.alone()?)),
        }?)
    }
}

fn read<T: Send + 'static>(
    py: Python<'_>,
    length: usize,
    task: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if length <= SHORT_INPUT { task() } else { Budget::usual().run(py, |_| task()) }
}

#[pyfunction]
pub fn pair(py: Python<'_>, v: Given, w: Given) -> Result<Input> {
    read(py, v.len() + w.len(), || {
        let written = Written::pair(v.spelling('v')?, w.spelling('w')?)?;
        Ok(Input::of(groth::Input::of_written(written, Purpose::Variety)?))
    })
}

/// X_w at a point. As `are_indices` of a Kazhdan–Lusztig polynomial, the two need not be comparable.
#[pyfunction]
pub fn schubert_variety(py: Python<'_>, w: Given, at: Given, are_indices: bool) -> Result<Input> {
    read(py, w.len() + at.len(), move || {
        let written = Written::point(w.spelling('w')?, at.spelling('v')?)?;
        let input = groth::Input::of_written(written, Purpose::Variety)?;
        if !are_indices {
            input.require_a_ring()?;
        }
        Ok(Input::of(input))
    })
}

#[pyfunction]
pub fn matrix_schubert(py: Python<'_>, u: Given) -> Result<Input> {
    read(py, u.len(), || Ok(Input::of(Pair::matrix_schubert(&u.alone()?)?)))
}

#[pyfunction]
pub fn permutation(py: Python<'_>, u: Given) -> Result<Input> {
    read(py, u.len(), || Ok(Input::of(u.alone()?)))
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
) -> Result<Input> {
    let shape = match shape {
        GivenShape::Rectangle(rows, columns) => Shape::rectangle(rows, columns),
        GivenShape::Skew(lambda, mu) => Shape::from_partitions(&lambda, &mu),
    }?;
    read(py, shape.height() + shape.width() + marks.len(), move || {
        let mut marks: Vec<_> = marks.into_iter().map(|(at, size)| Mark::new(at, size)).collect();
        if let Some(size) = minors {
            marks.extend(Ladder::with_minors(shape.clone(), size)?.marks());
        }
        Ok(Input::of(Ladder::new(shape, marks)?))
    })
}

/// The ladder of a file in any encoding.
#[pyfunction]
pub fn parse_ladder(py: Python<'_>, file: &[u8]) -> Result<Input> {
    let bytes = file.to_vec();
    read(py, bytes.len(), || Ok(Input::of(groth::Input::of_ladder_file(&parse::decode(bytes)?)?)))
}

#[pyfunction]
pub fn asm(py: Python<'_>, text: String) -> Result<Input> {
    read(py, text.len(), move || Ok(Input::of(text.parse::<Asm>()?)))
}

#[pyfunction]
pub fn rank_table(py: Python<'_>, text: String, has_a_border: Option<bool>) -> Result<Input> {
    read(py, text.len(), move || Ok(Input::of(parse::rank_table(&text, has_a_border)?)))
}

#[pyfunction]
pub fn rank_conditions(size: Point, conditions: Vec<[usize; 3]>) -> Result<Input> {
    let conditions: Vec<_> = conditions.into_iter().map(|[i, j, r]| (Cell::new(i, j), r)).collect();
    Ok(Input::of(Asm::of_rank_conditions(size.0, size.1, &conditions)?))
}

#[pyfunction]
pub fn intersection(
    py: Python<'_>,
    permutations: Vec<Given>,
    matrices: Vec<PyRef<'_, Input>>,
) -> Result<Input> {
    let matrices = matrices.iter().map(|x| Ok(x.0.rank_conditions()?.into_owned()));
    let mut all = matrices.collect::<Result<Vec<_>>>()?;
    let length = permutations.iter().map(Given::len).chain(all.iter().map(Asm::variables)).sum();
    read(py, length, move || {
        let permutations =
            permutations.into_iter().map(Given::alone).collect::<Result<Vec<_>>>()?;
        if !permutations.is_empty() {
            all.push(Asm::of_permutations(&permutations)?);
        }
        Ok(Input::of(Asm::intersection(&all)?))
    })
}
