//! The ways to make an input.

use std::sync::Arc;

use groth::{CoreCache, parse};
use pyo3::prelude::*;

use crate::errors::Result;
use crate::work::Budget;

/// An input of this many bytes is read in about a millisecond, unless it has runs, and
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

fn read<T: Send + 'static>(
    py: Python<'_>,
    length: usize,
    task: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if length <= SHORT_INPUT { task() } else { Budget::usual().run(py, |_| task()) }
}

/// The input of entries: the name of a key, its value, and whether that was made of a list.
#[pyfunction]
pub fn of_entries(py: Python<'_>, all: Vec<(String, String, bool)>) -> Result<Input> {
    let length = all.iter().map(|entry| entry.1.len()).sum();
    read(py, length, move || Ok(Input::of(groth::Input::of_entries(&all)?)))
}

/// The input of `poly`.
#[pyfunction]
pub fn permutation(py: Python<'_>, text: String) -> Result<Input> {
    read(py, text.len(), move || Ok(Input::of(parse::permutation(&text)?)))
}

#[pyfunction]
pub fn parse_ladder(py: Python<'_>, file: &[u8]) -> Result<Input> {
    let bytes = file.to_vec();
    let task = move || Ok(Input::of(groth::Input::of_ladder_file(&parse::decode(&bytes)?)?));
    read(py, file.len(), task)
}
