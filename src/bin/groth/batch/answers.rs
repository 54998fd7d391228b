//! The output for one line of a batch.

use std::io;
use std::time::Duration;

use groth::front::{self, BatchLine, Named, Shortfall, Value};
use groth::render::{Document, Format, Sheet, TableRow};
use groth::{Answer, Cancellation, Error, ErrorKind, Input, Request};

use super::shares::Portion;
use super::tally::Tally;
use crate::failure::{self, Exit, Failure};
use crate::identity;

/// The characters of a line that its failure repeats.
const MAX_QUOTED: usize = 200;

/// Starts the clock of a line again, and gives the switch that stops its work in time.
pub type Clock<'a> = &'a dyn Fn() -> Option<Cancellation>;

/// The form of a row.
pub enum Layout {
    Json,
    Sheet(Sheet),
    /// For people, in this format.
    Table(Format),
}

pub struct Answers<'a> {
    pub request: &'a Request,
    pub timeout: Option<Duration>,
    pub layout: Layout,
}

impl Answers<'_> {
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
        let mut row = Row { layout: &self.layout, line, file, tally, out };
        row.tally.lines += 1;
        let mut input = match named.and_then(|named| named.open(&identity::open)) {
            Ok(input) => input,
            Err(error) => {
                row.write(None, None, Some(&error))?;
                return Ok(Some(portion));
            }
        };
        for warning in input.warnings() {
            row.tally.warn(line.number(), row.file.as_deref(), warning);
        }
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
        let lacks_memory = front::lacks_memory(&answer, &portion.budget);
        if lacks_memory && !portion.is_last() {
            return Ok(false);
        }
        row.tally.met_a_limit |= lacks_memory;
        match answer {
            Ok(answer) => row.write(Some(input), Some(&answer), None)?,
            Err(Shortfall { error, found }) => {
                row.write(Some(input), found.as_deref(), Some(&error.or_timed_out(self.timeout)))?;
            }
        }
        Ok(true)
    }
}

/// The place of one line's output.
struct Row<'a> {
    layout: &'a Layout,
    line: &'a BatchLine,
    file: Option<String>,
    tally: &'a mut Tally,
    out: &'a mut Vec<u8>,
}

impl Row<'_> {
    /// Writes what there is of the line: its input if it was read, what was found, and its error.
    fn write(
        &mut self,
        input: Option<&Input>,
        answer: Option<&Answer>,
        error: Option<&Error>,
    ) -> io::Result<()> {
        let number = self.line.number();
        let failure = error.map(|error| (error.kind(), failure::in_one_line(error)));
        match (&failure, answer.map_or(Exit::Done, |answer| Exit::of_answer(answer.status()))) {
            (Some((kind, message)), _) => self.tally.fail(number, Exit::of_error(*kind), message),
            (_, Exit::Done) => {}
            (_, exit @ Exit::Disagreement) => self.tally.fail(number, exit, "the routes disagree"),
            (_, exit) => self.tally.fail(number, exit, "its answer is not complete"),
        }
        match self.layout {
            Layout::Json => self.record(input, answer, failure).write(Format::Json, self.out),
            Layout::Sheet(sheet) => {
                let spoiled = sheet.row(number, &self.record(input, answer, failure), self.out)?;
                self.tally.first_rounded =
                    self.tally.first_rounded.or(spoiled.is_rounded.then_some(number));
                self.tally.first_cut = self.tally.first_cut.or(spoiled.is_cut.then_some(number));
                Ok(())
            }
            Layout::Table(format) => {
                let typed = input.map_or_else(|| quoted(self.line, MAX_QUOTED), Input::to_string);
                let notation = input.and_then(|input| input.family().notation());
                let values = answer.map_or_else(Document::empty, Answer::values);
                let note = failure.map(|(_, message)| format!("failed: {message}"));
                TableRow::new((&typed, notation), &values, *format)?.with_note(note).hold(self.out)
            }
        }
    }

    /// The keys for programs.
    fn record<'a>(
        &mut self,
        input: Option<&'a Input>,
        answer: Option<&'a Answer>,
        failure: Option<(ErrorKind, String)>,
    ) -> Document<'a> {
        let mut keys = match (input, answer) {
            (_, Some(answer)) => answer.document(),
            (Some(input), None) => input.signed(input.family().heading()),
            (None, None) => {
                let text = Value::Spelling(quoted(self.line, MAX_QUOTED));
                Document::empty().for_programs("input", text)
            }
        };
        if let Some((kind, message)) = failure {
            keys = keys.led_by("error_kind", Value::Text(kind.name().into()));
            keys = keys.led_by("error", Value::Text(message.into()));
            keys = keys.led_by("line", self.line.number().into());
        }
        match self.file.take() {
            Some(file) => keys.led_by("file", Value::Text(file.into())),
            None => keys,
        }
    }
}

/// The start of a line's text.
pub fn quoted(line: &BatchLine, most: usize) -> String {
    let text = line.text();
    text.char_indices().nth(most).map_or(text.to_owned(), |(end, _)| text[..end].to_owned() + "...")
}
