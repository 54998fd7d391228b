//! Many inputs: listings, and batches.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use groth::Error;
use groth::front::{Batch, LineKind, Listing, Purpose, Shard, read_failure};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::errors::{Failure, Result};
use crate::inputs::Input;
use crate::stream::Stream;

/// The members of a listing, which is read from JSON. They share their work on cores.
#[pyfunction]
pub fn listing(json: &str, of: Option<PyRef<'_, Input>>, shard: (usize, usize)) -> Result<Stream> {
    let (listing, shard) = (json.parse::<Listing>()?, Shard::new(shard.0, shard.1)?);
    let members = listing.members(of.as_ref().map(|input| &*input.0), shard)?;
    Stream::new(|sink| sink.pour(members.map(Into::into).map(Input::sharing())))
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
    Ok(Box::new(
        File::open(path).map_err(|error| Error::invalid(read_failure(path, &error).cause()))?,
    ))
}

/// The number of each line that is not blank, with a variety or an exception.
#[pyfunction]
pub fn batch(path: PathBuf, lines: &str, group: Option<String>) -> Result<Stream> {
    let kind: LineKind = lines.parse()?;
    // Opening a pipe may wait, so that too is left to the thread.
    Stream::new(move |sink| {
        let failed = |error: std::io::Error| {
            let arguments =
                (error.raw_os_error(), error.to_string(), path.clone().into_os_string());
            (0, Line(Err(PyOSError::new_err(arguments).into())))
        };
        let batch = match File::open(&path) {
            Ok(file) => Batch::new(file, kind, Purpose::Variety).of_type(group.as_deref()),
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
