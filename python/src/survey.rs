//! One request about many inputs, on all cores.

use std::sync::Arc;

use groth::front::{self, Outcome, Shortfall};
use pyo3::prelude::*;

use crate::convert::{Datum, List};
use crate::errors::Result;
use crate::inputs::Input;
use crate::questions::Request;
use crate::work::Budget;

/// The keys that were found, and the error that ended the work.
type Row = (Datum, Option<String>);

fn row(outcome: Outcome) -> Row {
    let (answer, error) = match outcome {
        Ok(answer) => (Some(answer), None),
        Err(Shortfall { error, found }) => (found.map(|found| *found), Some(error)),
    };
    let keys =
        answer.map_or(Datum::Dict(Vec::new()), |answer| Datum::record(answer.values().keyed()));
    (keys, error.map(|error| error.cause().to_owned()))
}

#[pyfunction]
pub fn survey(
    inputs: Vec<PyRef<'_, Input>>,
    request: Request,
    budget: &Bound<'_, Budget>,
) -> Result<List<Row>> {
    let inputs: Vec<_> = inputs.iter().map(|input| Arc::clone(&input.0)).collect();
    let request = groth::Request::clone(&request.0).for_rows(None);
    budget.get().run(budget.py(), move |budget| {
        let inputs: Vec<_> = inputs.iter().map(Arc::as_ref).collect();
        Ok(List(front::survey(&inputs, &request, budget, row)?))
    })
}
