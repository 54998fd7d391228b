//! The output for one line of a batch, and the count of the lines that failed.

use std::path::PathBuf;

use groth::front::InputFlags;
use groth::parse::{self, BatchEntry, BatchLine, LineKind};
use groth::{Budget, Error, Input, Request};
use serde_json::Value;

use super::csv::Table;
use super::shares::Portion;
use crate::failure::{self, Exit, Failure};
use crate::{identity, progress};

/// What some consecutive lines came to.
#[derive(Default)]
pub struct Tally {
    pub exit: Exit,
    /// The lines that gave output.
    pub lines: u64,
    failed: u64,
    /// The number and the message of the first line that failed.
    first_failure: Option<(usize, String)>,
    /// The first line with a number that a spreadsheet would round.
    first_rounded: Option<usize>,
}

impl Tally {
    pub fn add(&mut self, later: Self) {
        self.exit = self.exit.max(later.exit);
        self.lines += later.lines;
        self.failed += later.failed;
        self.first_failure = self.first_failure.take().or(later.first_failure);
        self.first_rounded = self.first_rounded.or(later.first_rounded);
    }

    fn fail(&mut self, line: usize, exit: Exit, message: impl FnOnce() -> String) {
        self.exit = self.exit.max(exit);
        self.failed += 1;
        self.first_failure.get_or_insert_with(|| (line, message()));
    }

    /// Says on standard error what the output alone would hide.
    pub fn report(&self) {
        if let Some(line) = self.first_rounded {
            failure::warn(format!(
                "the row for line {line} has an integer of over 15 digits; import its column as text, or a spreadsheet will round it"
            ));
        }
        if let Some((line, message)) = &self.first_failure {
            let Self { failed, lines, .. } = self;
            let noun = if *lines == 1 { "line" } else { "lines" };
            failure::tell(&format!(
                "error: {failed} of {lines} {noun} failed; the first is line {line}: {message}"
            ));
        }
    }
}

pub struct Answers<'a> {
    request: &'a Request,
    table: Option<Table>,
}

impl<'a> Answers<'a> {
    pub fn new(request: &'a Request) -> Self {
        Self { request, table: None }
    }

    /// Turns to CSV, and returns the header. The columns are the keys of the answer for a point,
    /// so they depend on the flags and on no line of the batch.
    pub fn as_table(&mut self, kind: LineKind, budget: &Budget) -> Result<String, Failure> {
        let memory = budget.max_memory().max(Budget::default().max_memory());
        let (budget, mut json) = (budget.clone().with_max_memory(memory), Vec::new());
        let mut answer = |point| -> Result<(), Failure> {
            let input = parse::pair(point, point)?.into();
            Ok(groth::answer(&input, self.request, &budget)?.write(&mut json)?)
        };
        // A pair with the pattern 321 has more keys, but not every command takes one.
        answer("321").or_else(|_| answer("21"))?;
        if kind == LineKind::LadderFiles {
            add_file("", 0, &mut json);
        }
        Ok(self.table.insert(Table::like(&json).map_err(std::io::Error::from)?).header())
    }

    /// Appends the output for a line. It takes the worker's portion, and returns it unless the line
    /// needed a larger one. An error ends the whole batch.
    pub fn line<'p>(
        &self,
        line: &BatchLine,
        portion: Portion<'p>,
        tally: &mut Tally,
        out: &mut Vec<u8>,
    ) -> Result<Option<Portion<'p>>, Failure> {
        let (start, number) = (out.len(), line.number());
        let (input, file) = match line.entry() {
            Ok(None) => return Ok(Some(portion)),
            Ok(Some(BatchEntry::Pair(pair))) => (Ok(pair.into()), None),
            Ok(Some(BatchEntry::File(name))) => {
                // In a batch, `-` is a name like any other.
                let path = PathBuf::from(if name == "-" { "./-" } else { &name });
                identity::refuse_the_output(&path)?;
                (InputFlags::ladder_file(&path, &identity::open), Some(name))
            }
            Ok(Some(_)) => (Err(Error::invalid("this kind of line is not known")), None),
            Err(error) => (Err(error), None),
        };
        let (result, portion) = match input {
            Ok(input) => self.with_enough_memory(input, portion, out)?,
            Err(error) => (Err(error), Some(portion)),
        };
        tally.lines += 1;
        match result {
            Ok(Exit::Done) => {}
            Ok(Exit::Disagreement) => {
                tally.fail(number, Exit::Disagreement, || "the routes disagree".to_owned());
            }
            Ok(exit) => tally.fail(number, exit, || "its answer is not complete".to_owned()),
            Err(error) => {
                let message = failure::in_one_line(&error);
                let json = Value::from(message.as_str());
                out.extend(format!("{{\"line\":{number},\"error\":{json}}}\n").bytes());
                tally.fail(number, Exit::of_error(error.kind()), || message);
            }
        }
        if let Some(file) = file {
            add_file(&file, start, out);
        }
        if let Some(table) = &self.table {
            let json = out.split_off(start);
            if table.row(number, &json, out).map_err(std::io::Error::from)? {
                tally.first_rounded.get_or_insert(number);
            }
        }
        Ok(portion)
    }

    fn with_enough_memory<'p>(
        &self,
        mut input: Input,
        mut portion: Portion<'p>,
        out: &mut Vec<u8>,
    ) -> Result<(groth::Result<Exit>, Option<Portion<'p>>), Failure> {
        for warning in input.warnings() {
            progress::clear();
            failure::warn(warning);
        }
        let mut has_grown = false;
        loop {
            input.set_cache(portion.cache.as_ref());
            let answer = groth::answer(&input, self.request, &portion.budget);
            let wants_more = match &answer {
                // A part's own cap is lower than the budget, and more memory would not lift it.
                Ok(answer) => answer.memory_limit() >= Some(portion.budget.max_memory()),
                Err(error) => error.memory_limit().is_some(),
            };
            if portion.is_last() || !wants_more {
                answer.iter().try_for_each(|answer| answer.write(out))?;
                let exit = answer.map(|answer| Exit::of_answer(answer.status()));
                return Ok((exit, Some(portion).filter(|_| !has_grown)));
            }
            (portion, has_grown) = (portion.larger(), true);
        }
    }
}

/// Puts the key `file` first in the object that begins at `start`.
fn add_file(name: &str, start: usize, out: &mut Vec<u8>) {
    out.splice(start + 1..start + 1, format!("\"file\":{},", Value::from(name)).into_bytes());
}
