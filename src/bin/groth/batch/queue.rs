//! The runs of lines that are being answered, and their output in order.

use std::collections::VecDeque;
use std::io::Write;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use groth::Cancellation;
use groth::front::BatchLine;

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

/// Writes the answers in the order of the input.
pub struct Queue<'a> {
    pub runs: VecDeque<Arc<Run>>,
    pub out: &'a mut Output,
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
            self.out.write_all(&output).and_then(|()| self.out.flush())?;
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
