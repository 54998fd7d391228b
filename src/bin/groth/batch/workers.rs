//! A worker takes a run of lines, answers them into a buffer, and waits for its turn to write.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::Budget;
use groth::front::read_failure;
use groth::parse::{Batch, BatchLine};

use super::answers::{Answers, Tally};
use super::shares::Shares;
use crate::failure::Failure;
use crate::output::Output;
use crate::progress::Task;

/// The most lines in a run.
const MAX_LINES: usize = 512;

/// The bytes of lines that end a run, and the bytes of answers that are written without delay.
const MAX_BYTES: usize = 1 << 20;

/// Runs grow while they take less than this, and shrink when they take more, so that slow lines
/// spread over the workers and their answers appear as they come.
const RUN_TIME: Duration = Duration::from_millis(10);

type Lines = Batch<Box<dyn Read + Send>>;

pub fn run(
    lines: Lines,
    path: &Path,
    answers: &Answers,
    budget: &Budget,
    counter: Option<Task>,
    out: &mut Output,
) -> Result<Tally, Failure> {
    let workers = Workers {
        path,
        reader: Mutex::new(Reader { lines: Some(lines), runs_read: 0 }),
        writer: Mutex::new(Writer { out, counter, runs_written: 0, result: Ok(Tally::default()) }),
        turn: Condvar::new(),
        shares: Shares::new(budget),
    };
    std::thread::scope(|scope| {
        // Where the system refuses a thread, the others do its part.
        (1..budget.threads()).for_each(|_| {
            drop(std::thread::Builder::new().spawn_scoped(scope, || workers.work(answers)))
        });
        workers.work(answers);
    });
    workers.writer.into_inner().unwrap_or_else(PoisonError::into_inner).result
}

struct Workers<'a> {
    path: &'a Path,
    reader: Mutex<Reader>,
    writer: Mutex<Writer<'a>>,
    turn: Condvar,
    shares: Shares,
}

struct Reader {
    /// `None` after the end.
    lines: Option<Lines>,
    runs_read: usize,
}

struct Writer<'a> {
    out: &'a mut Output,
    counter: Option<Task>,
    runs_written: usize,
    result: Result<Tally, Failure>,
}

/// Consecutive lines, and the failure that ends the batch after them, if any.
struct Run {
    index: usize,
    lines: Vec<BatchLine>,
    failure: Option<Failure>,
}

impl Workers<'_> {
    fn work(&self, answers: &Answers) {
        let (mut length, mut buffer) = (1, Vec::new());
        while let Some(mut run) = self.read(length) {
            let (start, mut tally, mut portion) = (Instant::now(), Tally::default(), None);
            for line in &run.lines {
                let held = portion.take().unwrap_or_else(|| self.shares.one());
                match answers.line(line, held, &mut tally, &mut buffer) {
                    Ok(kept) => portion = kept,
                    Err(failure) => {
                        run.failure = Some(failure);
                        break;
                    }
                }
                if buffer.len() > MAX_BYTES {
                    // An earlier run may need this share before its turn can end.
                    portion = None;
                    if !self.write(run.index, &mut buffer, None) {
                        return;
                    }
                }
            }
            drop(portion);
            length = if start.elapsed() < RUN_TIME {
                (2 * length).min(MAX_LINES)
            } else {
                length.div_ceil(4)
            };
            if !self.write(run.index, &mut buffer, Some(run.failure.map_or(Ok(tally), Err))) {
                return;
            }
        }
    }

    /// Empties the buffer in the turn of a run, which ends if `end` is given. Returns whether the
    /// batch goes on.
    fn write(&self, run: usize, buffer: &mut Vec<u8>, end: Option<Result<Tally, Failure>>) -> bool {
        let writer = self.writer.lock().unwrap_or_else(PoisonError::into_inner);
        let mut writer = self
            .turn
            .wait_while(writer, |writer| writer.runs_written < run && writer.result.is_ok())
            .unwrap_or_else(PoisonError::into_inner);
        let Writer { out, counter, runs_written, result } = &mut *writer;
        let Ok(so_far) = result else { return false };
        let written = out.write_all(buffer).and_then(|()| out.flush());
        buffer.clear();
        buffer.shrink_to(2 * MAX_BYTES);
        match (written, end) {
            (Err(error), _) => *result = Err(error.into()),
            (Ok(()), Some(Err(failure))) => *result = Err(failure),
            (Ok(()), Some(Ok(tally))) => {
                so_far.add(tally);
                *runs_written += 1;
                if let Some(counter) = counter {
                    counter.set(so_far.lines);
                }
            }
            (Ok(()), None) => {}
        }
        self.turn.notify_all();
        result.is_ok()
    }

    fn read(&self, length: usize) -> Option<Run> {
        let mut reader = self.reader.lock().unwrap_or_else(PoisonError::into_inner);
        let mut source = reader.lines.take()?;
        let (mut run, mut bytes) =
            (Run { index: reader.runs_read, lines: Vec::with_capacity(length), failure: None }, 0);
        reader.runs_read += 1;
        loop {
            match source.next() {
                None => return Some(run),
                Some(Err(error)) => {
                    return Some(Run {
                        failure: Some(read_failure(self.path, &error).into()),
                        ..run
                    });
                }
                Some(Ok(line)) => {
                    bytes += line.bytes();
                    run.lines.push(line);
                }
            }
            // A program that waits for an answer before it asks again must get that answer.
            if run.lines.len() == length || bytes > MAX_BYTES || !source.has_line_ready() {
                reader.lines = Some(source);
                return Some(run);
            }
        }
    }
}
