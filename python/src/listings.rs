//! Many inputs: lists of pairs, and batches.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use groth::front::{Batch, LineKind, Purpose, read_failure};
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
struct Line(Result<Input>);

impl<'py> IntoPyObject<'py> for Line {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        self.0.map_or_else(|failure| failure.exception(py), |input| input.into_bound_py_any(py))
    }
}

fn open(path: &Path) -> groth::Result<Box<dyn Read + Send>> {
    Ok(Box::new(File::open(path).map_err(|error| Error::invalid(read_failure(path, &error).cause()))?))
}

/// The number of each line that is not blank, with a variety or an exception.
#[pyfunction]
pub fn batch(path: PathBuf, lines: &str) -> Result<Stream> {
    let kind: LineKind = lines.parse()?;
    // Opening a pipe may wait, so that too is left to the thread.
    Stream::new(move |sink| {
        let failed = |error: std::io::Error| {
            let arguments =
                (error.raw_os_error(), error.to_string(), path.clone().into_os_string());
            (0, Line(Err(PyOSError::new_err(arguments).into())))
        };
        let batch = match File::open(&path) {
            Ok(file) => Batch::new(file, kind, Purpose::Variety),
            Err(error) => return sink.pour([failed(error)].into_iter()),
        };
        let variety = Input::sharing();
        sink.pour(batch.filter_map(|line| {
            let line = match line {
                Ok(line) => line,
                Err(error) => return Some(failed(error)),
            };
            let input = line.read().transpose()?.and_then(|named| named.open(&open));
            let input = input.and_then(|input| input.require_a_ring().map(|()| variety(input)));
            Some((line.number(), Line(input.map_err(Failure::from))))
        }));
    })
}
