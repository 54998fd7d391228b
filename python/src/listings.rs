//! Many inputs: lists of pairs, and batches.

use std::fs::File;
use std::path::PathBuf;

use groth::front::OfLine;
use groth::parse::{Batch, LineKind};
use groth::perm::{all_pairs, avoiding_pairs, cores};
use groth::{Error, Pair};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::errors::{Failure, Result};
use crate::inputs::Input;
use crate::stream::Stream;

#[pyfunction]
pub fn pairs(
    n: usize,
    all: bool,
    only_cores: bool,
    classes: bool,
    shard: (usize, usize),
) -> Result<Stream> {
    let (index, count) = shard;
    let pairs: Box<dyn Iterator<Item = Pair> + Send> = match (all, only_cores) {
        (true, true) => return Err(Error::invalid("give all= or cores=, and not both").into()),
        (_, false) if classes => return Err(Error::invalid("classes= is for cores=True").into()),
        (_, true) if classes => Box::new(cores(n)?.classes().shard(index, count)?),
        (true, _) => Box::new(all_pairs(n)?.shard(index, count)?),
        (_, true) => Box::new(cores(n)?.shard(index, count)?),
        _ => Box::new(avoiding_pairs(n)?.shard(index, count)?.map(Pair::from)),
    };
    Stream::new(|sink| sink.pour(pairs.map(Into::into).map(Input::sharing())))
}

#[pyfunction]
pub fn asms(n: usize, shard: (usize, usize)) -> Result<Stream> {
    let all = groth::asm::all(n)?.shard(shard.0, shard.1)?;
    Stream::new(|sink| sink.pour(all.map(Input::of)))
}

/// What a line of a batch holds.
enum Line {
    Input(Input),
    File(String),
    Bad(Failure),
    Warning(String),
}

impl<'py> IntoPyObject<'py> for Line {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::Input(input) => input.into_bound_py_any(py),
            Self::File(name) => name.into_bound_py_any(py),
            Self::Warning(text) => {
                py.import("groth._errors")?.call_method1("InputWarning", (text,))
            }
            Self::Bad(failure) => failure.exception(py),
        }
    }
}

/// The number of each line that is not blank, with a variety, the name of a file, an exception or a warning.
#[pyfunction]
pub fn batch(path: PathBuf, lines: &str) -> Result<Stream> {
    let kind: LineKind = lines.parse()?;
    // Opening a pipe may wait, so that too is left to the thread.
    Stream::new(move |sink| {
        let failed = |error: std::io::Error| {
            let arguments =
                (error.raw_os_error(), error.to_string(), path.clone().into_os_string());
            Line::Bad(PyOSError::new_err(arguments).into())
        };
        let batch = match File::open(&path).and_then(|file| Batch::new(file, kind)) {
            Ok(batch) => batch,
            Err(error) => return sink.pour([(0, failed(error))].into_iter()),
        };
        let variety = Input::sharing();
        sink.pour(batch.flat_map(|line| {
            let line = match line {
                Ok(line) => line,
                Err(error) => return [None, Some((0, failed(error)))].into_iter().flatten(),
            };
            let mut warning = line.warning();
            let entry = OfLine::read(&line).transpose().map(|entry| match entry {
                Ok(OfLine::Input(input)) if let Err(error) = input.require_a_ring() => {
                    Line::Bad(error.into())
                }
                Ok(OfLine::Input(input)) => {
                    warning = warning.take().or(input.warnings().first().cloned());
                    Line::Input(variety(input))
                }
                Ok(OfLine::File(name)) => Line::File(name),
                Err(error) => Line::Bad(error.into()),
            });
            let items = [warning.map(Line::Warning), entry];
            items.map(|item| Some((line.number(), item?))).into_iter().flatten()
        }));
    })
}
