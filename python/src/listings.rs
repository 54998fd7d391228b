//! What belongs to no one variety: lists of pairs, batches, and the classical polynomials.

use std::fs::File;
use std::path::PathBuf;

use groth::Pair;
use groth::hilbert::Degree;
use groth::parse::{Batch, BatchEntry, LineKind};
use groth::perm::{all_pairs, avoiding_pairs, cores};
use groth::pipes::{Classical, Extreme, classical_part, classical_polynomial};
use groth::poly::{Monomial, Variable};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::convert::{self, DegreeChoice, Terms};
use crate::errors::{Failure, Result, unknown};
use crate::inputs::{Given, Variety};
use crate::stream::Stream;
use crate::work::Budget;

#[pyfunction]
pub fn pairs(n: usize, all: bool, only_cores: bool, shard: (usize, usize)) -> Result<Stream> {
    let (index, count) = shard;
    let pairs: Box<dyn Iterator<Item = Pair> + Send> = match (all, only_cores) {
        (true, true) => return Err(Failure::Invalid("give all= or cores=, and not both".into())),
        (true, _) => Box::new(all_pairs(n)?.shard(index, count)?),
        (_, true) => Box::new(cores(n)?.shard(index, count)?),
        _ => Box::new(avoiding_pairs(n)?.shard(index, count)?.map(Pair::from)),
    };
    Stream::new(|sink| sink.pour(pairs.map(Variety::sharing())))
}

/// What a line of a batch holds.
enum Line {
    Pair(Variety),
    File(String),
    Bad(Failure),
}

impl<'py> IntoPyObject<'py> for Line {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::Pair(variety) => variety.into_bound_py_any(py),
            Self::File(name) => name.into_bound_py_any(py),
            Self::Bad(failure) => failure.exception(py),
        }
    }
}

/// The number of each line that is not blank, with a variety, the name of a file, or an exception.
#[pyfunction]
pub fn batch(path: PathBuf, lines: &str) -> Result<Stream> {
    let kind = match lines {
        "pairs" => LineKind::Pairs,
        "matrix-schubert" => LineKind::MatrixSchubert,
        "schubert-variety" => LineKind::SchubertVariety,
        "ladder-files" => LineKind::LadderFiles,
        _ => {
            return unknown(
                "lines",
                "'pairs', 'matrix-schubert', 'schubert-variety' or 'ladder-files'",
            );
        }
    };
    // Opening a pipe may wait, so that too is left to the thread.
    Stream::new(move |sink| {
        let batch = match File::open(path).and_then(|file| Batch::new(file, kind)) {
            Ok(batch) => batch,
            Err(error) => return sink.pour([(0, Line::Bad(error.into()))].into_iter()),
        };
        let variety = Variety::sharing();
        sink.pour(batch.filter_map(|line| {
            let line = match line {
                Ok(line) => line,
                Err(error) => return Some((0, Line::Bad(error.into()))),
            };
            let entry = match line.entry().transpose()? {
                Ok(BatchEntry::Pair(pair)) => Line::Pair(variety(pair)),
                Ok(BatchEntry::File(name)) => Line::File(name),
                Ok(_) => Line::Bad(Failure::Invalid("this kind of line is not known".into())),
                Err(error) => Line::Bad(error.into()),
            };
            Some((line.number(), entry))
        }));
    })
}

#[pyfunction]
pub fn classical(
    u: Given,
    family: &str,
    double: bool,
    degree: Option<DegreeChoice>,
    budget: &Bound<'_, Budget>,
) -> Result<Terms> {
    let families = match family {
        "schubert" => [Classical::Schubert, Classical::DoubleSchubert],
        "beta" => [Classical::BetaGrothendieck, Classical::DoubleBetaGrothendieck],
        _ => [Classical::Grothendieck, Classical::DoubleGrothendieck],
    };
    let (family, degree) = (families[usize::from(double)], convert::degree(degree)?);
    budget.get().run(budget.py(), move |budget| {
        let u = u.alone()?;
        let polynomial = match degree {
            Degree::Least => classical_part(&u, family, Extreme::Lowest, budget),
            Degree::Greatest => classical_part(&u, family, Extreme::Highest, budget),
            _ => classical_polynomial(&u, family, budget),
        }?;
        let in_x_and_y = |monomial: &Monomial| {
            usize::try_from(monomial.degree() - i64::from(monomial.exponent(Variable::Beta)))
        };
        Ok(Terms::of(&polynomial, |monomial| match degree {
            Degree::Exactly(degree) => in_x_and_y(monomial) == Ok(degree),
            _ => true,
        }))
    })
}
