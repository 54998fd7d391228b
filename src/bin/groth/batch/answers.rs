//! The output for one line of a batch.

use std::collections::HashSet;
use std::io;
use std::sync::Mutex;
use std::time::Duration;

use groth::front::{self, BatchLine, Named, Shortfall, Value};
use groth::render::{Document, Format, Sheet};
use groth::{Answer, Cancellation, Error, Input, Request};

use super::locked;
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
    sheet: Option<Sheet>,
    warnings: Mutex<HashSet<String>>,
}

impl<'a> Answers<'a> {
    pub fn new(request: &'a Request, sheet: Option<Sheet>, timeout: Option<Duration>) -> Self {
        Self { request, timeout, sheet, warnings: Mutex::default() }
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
        (mut portion, clock): (Portion<'p>, Clock),
        tally: &mut Tally,
        out: &mut Vec<u8>,
    ) -> Result<Option<Portion<'p>>, Failure> {
        let Some(named) = line.read().transpose() else { return Ok(Some(portion)) };
        let file = named.as_ref().ok().and_then(Named::file);
        file.iter().try_for_each(|file| identity::refuse_the_output(&file.1))?;
        let file = file.map(|file| file.0.to_owned());
        let mut row = Row { sheet: self.sheet.as_ref(), line, file, tally, out };
        row.tally.lines += 1;
        let mut input = match named.and_then(|named| named.open(&identity::open)) {
            Ok(input) => input,
            Err(error) => {
                let text = Value::Spelling(quoted(line, MAX_QUOTED));
                row.fail(&error, Document::empty().for_programs("input", text))?;
                return Ok(Some(portion));
            }
        };
        input.warnings().iter().for_each(|warning| self.warn(warning));
        let mut has_grown = false;
        while !self.try_with(&mut input, (&portion, clock), &mut row)? {
            (portion, has_grown) = (portion.larger(), true);
        }
        Ok(Some(portion).filter(|_| !has_grown))
    }

    /// Writes the row, unless more memory could give a better one.
    fn try_with(
        &self,
        input: &mut Input,
        (portion, clock): (&Portion, Clock),
        row: &mut Row,
    ) -> io::Result<bool> {
        input.set_cache(portion.cache.as_ref());
        // The wait for more memory is not the line's time, so each try has the whole limit.
        let switch = self.timeout.and_then(|_| clock());
        let timed = switch.map(|switch| portion.budget.clone().with_cancellation(&switch));
        let budget = timed.as_ref().unwrap_or(&portion.budget);
        let answer = front::answer_or_part(input, self.request, budget);
        let lacks_memory = match &answer {
            // A part's own cap is lower than the budget, and more memory would not lift it.
            Ok(answer) => answer.memory_limit() >= Some(portion.budget.max_memory()),
            Err(shortfall) => shortfall.error.memory_limit().is_some(),
        };
        if lacks_memory && !portion.is_last() {
            return Ok(false);
        }
        row.tally.met_a_limit |= lacks_memory;
        match answer {
            Ok(answer) => row.answer(&answer)?,
            Err(Shortfall { error, found }) => {
                let heading = || input.signed(input.family().heading());
                let keys = found.as_deref().map_or_else(heading, Answer::document);
                row.fail(&error.or_timed_out(self.timeout), keys)?;
            }
        }
        Ok(true)
    }
}

/// The place of one line's output.
struct Row<'a> {
    sheet: Option<&'a Sheet>,
    line: &'a BatchLine,
    file: Option<String>,
    tally: &'a mut Tally,
    out: &'a mut Vec<u8>,
}

impl Row<'_> {
    fn answer(&mut self, answer: &Answer) -> io::Result<()> {
        let number = self.line.number();
        match Exit::of_answer(answer.status()) {
            Exit::Done => {}
            exit @ Exit::Disagreement => self.tally.fail(number, exit, "the routes disagree"),
            exit => self.tally.fail(number, exit, "its answer is not complete"),
        }
        self.write(answer.document())
    }

    fn fail(&mut self, error: &Error, keys: Document) -> io::Result<()> {
        let message = failure::in_one_line(error);
        self.tally.fail(self.line.number(), Exit::of_error(error.kind()), &message);
        let keys = keys.led_by("error_kind", Value::Text(error.kind().name().into()));
        let keys = keys.led_by("error", Value::Text(message.into()));
        self.write(keys.led_by("line", self.line.number().into()))
    }

    fn write(&mut self, mut document: Document) -> io::Result<()> {
        if let Some(file) = self.file.take() {
            document = document.led_by("file", Value::Text(file.into()));
        }
        let Some(sheet) = self.sheet else { return document.write(Format::Json, self.out) };
        let number = self.line.number();
        let spoiled = sheet.row(number, &document, self.out)?;
        self.tally.first_rounded =
            self.tally.first_rounded.or(spoiled.is_rounded.then_some(number));
        self.tally.first_cut = self.tally.first_cut.or(spoiled.is_cut.then_some(number));
        Ok(())
    }
}

/// The start of a line's text.
pub fn quoted(line: &BatchLine, most: usize) -> String {
    let text = line.text();
    text.char_indices().nth(most).map_or(text.to_owned(), |(end, _)| text[..end].to_owned() + "...")
}
