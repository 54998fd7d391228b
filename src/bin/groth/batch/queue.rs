//! The runs of lines that are being answered, and their output in order.

use std::collections::VecDeque;
use std::io::Write;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use groth::front::BatchLine;
use groth::{Budget, Cancellation, Error, ErrorKind};

use super::locked;
use super::resume::{Checkpoint, Digest, Journal};
use super::tally::Tally;
use crate::failure::Failure;
use crate::output::Output;

/// Consecutive lines, which one worker answers.
pub struct Run {
    /// Each line, with the digest of the input up to it.
    pub lines: Vec<(BatchLine, Digest)>,
    pub state: Mutex<State>,
}

pub struct State {
    /// The lines that are answered.
    pub done: usize,
    /// What they came to, as far as it is not yet written.
    pub output: Vec<u8>,
    pub tally: Tally,
    /// When the next line started, and what stops it.
    pub since: Instant,
    pub switch: Option<Cancellation>,
    /// What ends the batch after the lines that are answered.
    pub failure: Option<Failure>,
    pub has_ended: bool,
}

/// The rows of a table for people may take this part of the memory.
const TABLE_DIVISOR: u64 = 16;

/// The rows of a table that is laid out at the end.
pub struct Held {
    pub rows: Vec<u8>,
    max_bytes: u64,
}

impl Held {
    pub fn within(budget: &Budget) -> Self {
        Self { rows: Vec::new(), max_bytes: budget.max_memory() / TABLE_DIVISOR }
    }

    fn add(&mut self, rows: &[u8]) -> groth::Result<()> {
        if (self.rows.len() + rows.len()) as u64 > self.max_bytes {
            let cause = "the rows of the table have passed a sixteenth of the memory limit";
            return Err(Error::new(ErrorKind::SizeLimit, cause)
                .with_help("json and csv are written as they come, at any length"));
        }
        self.rows.extend_from_slice(rows);
        Ok(())
    }
}

/// Writes the answers in the order of the input.
pub struct Queue<'a> {
    pub runs: VecDeque<Arc<Run>>,
    pub out: &'a mut Output,
    /// Takes the answers in place of `out`.
    pub held: Option<Held>,
    pub journal: Option<Journal>,
    pub written: Checkpoint,
    pub failure: Option<Failure>,
}

impl Queue<'_> {
    /// Writes every answer that waits for no earlier one.
    pub fn advance(&mut self) {
        if self.failure.is_none() {
            self.failure = self.try_to_advance().err();
        }
    }

    fn try_to_advance(&mut self) -> Result<(), Failure> {
        while let Some(run) = self.runs.front() {
            let mut state = locked(&run.state);
            let output = std::mem::take(&mut state.output);
            let has_ended = state.has_ended;
            let failure = state.failure.take_if(|_| has_ended);
            self.written.tally.add(std::mem::take(&mut state.tally));
            self.written.input =
                run.lines[..state.done].last().map_or(self.written.input, |line| line.1);
            drop(state);
            match &mut self.held {
                Some(held) => held.add(&output)?,
                None => self.out.write_all(&output).and_then(|()| self.out.flush())?,
            }
            if let Some(journal) = &mut self.journal {
                self.written.output.add_bytes(&output);
                journal.record(&self.written)?;
            }
            failure.map_or(Ok(()), Err)?;
            if !has_ended {
                break;
            }
            self.runs.pop_front();
        }
        Ok(self.journal.as_mut().map_or(Ok(()), |journal| journal.record(&self.written))?)
    }

    /// About the memory of the runs.
    pub fn bytes(&self) -> usize {
        self.runs
            .iter()
            .map(|run| 200 * (1 + run.lines.len()) + locked(&run.state).output.len())
            .sum()
    }
}
