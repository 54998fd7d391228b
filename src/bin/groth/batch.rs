//! Many pairs, one a line: on all cores, in order, in constant memory.
//!
//! A worker takes a run of lines, answers them into a buffer, and waits for its turn to write.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use clap::{Args, ValueHint};
use groth::parse::{self, Lines};
use groth::render::Format;
use groth::{Budget, Variety};

use crate::failure::{Exit, Failure};
use crate::input::{self, Input};
use crate::options::{Common, FormatName};
use crate::output::Output;

/// The most lines and bytes in a run.
const MAX_RUN: (usize, usize) = (512, 1 << 20);

/// Runs grow while they take less than this, and shrink when they take more, so that slow lines
/// spread over the workers and their answers appear as they come.
const RUN_TIME: Duration = Duration::from_millis(10);

#[derive(Args)]
pub struct InputOrBatch {
    #[command(flatten)]
    input: Input,

    /// Read one `V W` a line from FILE, or - for standard input; write one JSON object a line
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with_all = ["words", "matrix_schubert"])]
    batch: Option<PathBuf>,
}

/// A command that can answer a batch.
pub trait Question: Sync {
    fn input(&self) -> &InputOrBatch;

    /// Writes nothing if it fails.
    fn answer(
        &self,
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure>;

    /// Something to say once, before any answer.
    fn warning(&self) -> Option<String> {
        None
    }
}

pub fn one_or_many(
    question: &impl Question,
    common: &Common,
    out: &mut Output,
) -> Result<Exit, Failure> {
    if let Some(warning) = question.warning() {
        crate::failure::warn(&warning);
    }
    let Some(path) = &question.input().batch else {
        let format = common.result_format()?;
        return question.answer(&question.input().input.read()?, &common.budget(), format, out);
    };
    common.require_format(&[FormatName::Json], "only json for a batch")?;
    crate::progress::begin_batch();
    let budget = common.silent_budget();
    let mut source = input::open(path)?;
    if let Some(file) =
        path.metadata().ok().filter(|found| found.is_file() && out.is_file() && !common.quiet)
    {
        source = crate::progress::while_reading(source, file.len());
    }
    let lines = Lines::new(source).map_err(|error| input::read_failure(path, &error))?;
    let batch = Batch {
        path,
        reader: Mutex::new(Reader { lines: Some(lines), lines_read: 0, runs_read: 0 }),
        writer: Mutex::new(Writer { out, runs_written: 0, result: Ok(Exit::Done) }),
        turn: Condvar::new(),
        budget: budget.clone().with_threads(1),
    };
    std::thread::scope(|scope| {
        // Where the system refuses a thread, the others do its share.
        (1..budget.threads()).for_each(|_| {
            drop(std::thread::Builder::new().spawn_scoped(scope, || batch.work(question)))
        });
        batch.work(question);
    });
    batch.writer.into_inner().unwrap_or_else(PoisonError::into_inner).result
}

struct Batch<'a> {
    path: &'a Path,
    reader: Mutex<Reader>,
    writer: Mutex<Writer<'a>>,
    turn: Condvar,
    budget: Budget,
}

struct Reader {
    /// `None` after the end.
    lines: Option<Lines<Box<dyn Read + Send>>>,
    lines_read: usize,
    runs_read: usize,
}

struct Writer<'a> {
    out: &'a mut Output,
    runs_written: usize,
    result: Result<Exit, Failure>,
}

/// Consecutive lines with their numbers, and the failed read that ended them, if any.
struct Run {
    index: usize,
    lines: Vec<(usize, groth::Result<String>)>,
    failure: Option<Failure>,
}

impl Batch<'_> {
    fn work(&self, question: &impl Question) {
        let (mut length, mut answers) = (1, Vec::new());
        while let Some(run) = self.read(length) {
            let (start, mut exit) = (Instant::now(), Exit::Done);
            answers.clear();
            for (number, line) in run.lines {
                exit = exit.max(self.answer(question, number, line, &mut answers));
            }
            length = if start.elapsed() < RUN_TIME {
                (2 * length).min(MAX_RUN.0)
            } else {
                length.div_ceil(4)
            };

            let writer = self.writer.lock().unwrap_or_else(PoisonError::into_inner);
            let mut writer = self
                .turn
                .wait_while(writer, |writer| writer.runs_written < run.index)
                .unwrap_or_else(PoisonError::into_inner);
            writer.runs_written += 1;
            self.turn.notify_all();
            let Ok(so_far) = writer.result else { return };
            let written = writer.out.write_all(&answers).and_then(|()| writer.out.flush());
            writer.result =
                written.map_err(Failure::from).and(run.failure.map_or(Ok(so_far.max(exit)), Err));
            if writer.result.is_err() {
                return;
            }
        }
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
                        failure: Some(input::read_failure(self.path, &error)),
                        ..run
                    });
                }
                Some(Ok(line)) => {
                    reader.lines_read += 1;
                    bytes += line.as_ref().map_or(0, String::len);
                    run.lines.push((reader.lines_read, line));
                }
            }
            // A program that waits for an answer before it asks again must get that answer.
            if run.lines.len() == length || bytes > MAX_RUN.1 || !source.has_line_ready() {
                reader.lines = Some(source);
                return Some(run);
            }
        }
    }

    fn answer(
        &self,
        question: &impl Question,
        number: usize,
        line: groth::Result<String>,
        out: &mut Vec<u8>,
    ) -> Exit {
        let answered = line
            .and_then(|line| parse::batch_line(&line))
            .map_err(Failure::from)
            .and_then(|pair| match pair {
                Some(pair) => question.answer(&pair.into(), &self.budget, Format::Json, out),
                None => Ok(Exit::Done),
            });
        answered.unwrap_or_else(|failure| {
            let message = serde_json::Value::from(failure.in_one_line());
            out.extend(format!("{{\"line\":{number},\"error\":{message}}}\n").bytes());
            failure.exit()
        })
    }
}
