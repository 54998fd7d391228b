//! The output for one line of a batch.

use std::collections::HashSet;
use std::sync::Mutex;
use std::time::Duration;

use groth::front::{self, OfLine, Shortfall};
use groth::parse::BatchLine;
use groth::render::Format;
use groth::{Cancellation, Error, Input, Request};
use serde_json::Value;

use super::csv::Table;
use super::lines::{locked, path_of, quoted};
use super::shares::Portion;
use super::tally::Tally;
use crate::failure::{self, Exit, Failure};
use crate::{identity, progress};

/// The characters of a line that its failure repeats.
const MAX_QUOTED: usize = 200;

/// The warnings that are remembered, so that each is given once.
const MAX_WARNINGS: usize = 1000;

/// Starts the clock of a line again, and gives the switch that stops its work in time.
pub type Clock<'a> = &'a dyn Fn() -> Option<Cancellation>;

pub struct Answers<'a> {
    request: &'a Request,
    pub timeout: Option<Duration>,
    /// For CSV.
    table: Option<Table>,
    warnings: Mutex<HashSet<String>>,
}

impl<'a> Answers<'a> {
    pub fn new(request: &'a Request, table: Option<Table>, timeout: Option<Duration>) -> Self {
        Self { request, timeout, table, warnings: Mutex::default() }
    }

    fn warn(&self, warning: &str) {
        let mut given = locked(&self.warnings);
        if !given.contains(warning) {
            progress::clear();
            failure::warn(warning);
        }
        if given.len() < MAX_WARNINGS {
            given.insert(warning.to_owned());
        }
    }

    /// Appends the output for a line. It takes the worker's portion, and returns it unless the line
    /// needed a larger one. An error ends the whole batch.
    pub fn line<'p>(
        &self,
        line: &BatchLine,
        (portion, clock): (Portion<'p>, Clock),
        tally: &mut Tally,
        out: &mut Vec<u8>,
    ) -> Result<Option<Portion<'p>>, Failure> {
        let start = out.len();
        let number = line.number();
        line.warning().iter().for_each(|warning| self.warn(warning));
        let (mut input, file) = match OfLine::read(line) {
            Ok(None) => return Ok(Some(portion)),
            Ok(Some(OfLine::Input(input))) => (Ok(input), None),
            Ok(Some(OfLine::File(name))) => {
                let path = path_of(&name);
                identity::refuse_the_output(&path)?;
                (front::ladder_file(&path, &identity::open), Some(name))
            }
            Err(error) => (Err(error), None),
        };
        let (result, portion) = match &mut input {
            Ok(input) => self.with_enough_memory(input, (portion, clock), tally, out)?,
            Err(error) => (Err(error.clone()), Some(portion)),
        };
        tally.lines += 1;
        match result {
            Ok(Exit::Done) => {}
            Ok(Exit::Disagreement) => {
                tally.fail(number, Exit::Disagreement, || "the routes disagree".to_owned());
            }
            Ok(exit) => tally.fail(number, exit, || "its answer is not complete".to_owned()),
            Err(error) => {
                // What a limit left is written by now, with the keys of the input.
                let mut keys = out.split_off(start);
                if let (true, Ok(input)) = (keys.is_empty(), &input) {
                    input.document().write(Format::Json, &mut keys)?;
                }
                write_failure(line, &error, &keys, out);
                tally.fail(number, Exit::of_error(error.kind()), || failure::in_one_line(&error));
            }
        }
        if let Some(file) = file {
            add_file(&file, start, out);
        }
        if let Some(table) = &self.table {
            let json = out.split_off(start);
            table.row(number, &json, tally, out).map_err(std::io::Error::from)?;
        }
        Ok(portion)
    }

    fn with_enough_memory<'p>(
        &self,
        input: &mut Input,
        (mut portion, clock): (Portion<'p>, Clock),
        tally: &mut Tally,
        out: &mut Vec<u8>,
    ) -> Result<(groth::Result<Exit>, Option<Portion<'p>>), Failure> {
        input.warnings().iter().for_each(|warning| self.warn(warning));
        let mut has_grown = false;
        loop {
            input.set_cache(portion.cache.as_ref());
            // The wait for more memory is not the line's time, so each try has the whole limit.
            let timed = self
                .timeout
                .and_then(|_| clock())
                .map(|switch| portion.budget.clone().with_cancellation(&switch));
            let budget = timed.as_ref().unwrap_or(&portion.budget);
            let answer = front::answer_or_part(input, self.request, budget);
            let lacks_memory = match &answer {
                // A part's own cap is lower than the budget, and more memory would not lift it.
                Ok(answer) => answer.memory_limit() >= Some(portion.budget.max_memory()),
                Err(shortfall) => shortfall.error.memory_limit().is_some(),
            };
            if portion.is_last() || !lacks_memory {
                tally.met_a_limit |= lacks_memory;
                let exit = match answer {
                    Ok(answer) => {
                        answer.write(out).map(|()| Ok(Exit::of_answer(answer.status())))?
                    }
                    Err(Shortfall { error, found }) => {
                        found.iter().try_for_each(|found| found.write(out))?;
                        Err(error.or_timed_out(self.timeout))
                    }
                };
                return Ok((exit, Some(portion).filter(|_| !has_grown)));
            }
            (portion, has_grown) = (portion.larger(), true);
        }
    }
}

/// `keys` is a JSON object, or nothing.
fn write_failure(line: &BatchLine, error: &Error, keys: &[u8], out: &mut Vec<u8>) {
    let number = line.number();
    let message = Value::from(failure::in_one_line(error));
    out.extend(format!(r#"{{"line":{number},"error":{message}"#).bytes());
    let kind = error.kind().name();
    let text = Value::from(quoted(line, MAX_QUOTED));
    out.extend(format!(r#","error_kind":"{kind}","input":{text}"#).bytes());
    match keys.strip_prefix(b"{\"") {
        Some(keys) => out.extend(b",\"".iter().chain(keys)),
        None => out.extend(b"}\n"),
    }
}

/// Puts the key `file` first in the object that begins at `start`.
fn add_file(name: &str, start: usize, out: &mut Vec<u8>) {
    out.splice(start + 1..start + 1, format!("\"file\":{},", Value::from(name)).into_bytes());
}
