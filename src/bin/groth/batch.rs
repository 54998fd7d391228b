//! Many inputs, one a line: on all cores, in order, and within one memory limit.
//!
//! `answers` turns a line into its output, `shares` divides the memory, and `workers` keeps the order.

mod answers;
mod csv;
mod shares;
mod workers;

use std::io::{IsTerminal, Write, stderr};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum, ValueHint};
use groth::parse::{Batch, LineKind};
use groth::render::Format;
use groth::{Budget, Variety};

use crate::failure::{self, Exit, Failure};
use crate::identity::Identity;
use crate::input::{self, Input};
use crate::options::{Common, FormatName};
use crate::output::Output;
use crate::progress::{self, Task};
use answers::{Answers, Tally};

#[derive(Args)]
pub struct InputOrBatch {
    #[command(flatten)]
    input: Input,

    /// Read one input a line from FILE, or - for standard input; write JSON lines, or --format csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "source", conflicts_with_all = input::COMPLEMENTS)]
    batch: Option<PathBuf>,

    /// What each line of the batch holds [default: pairs]
    #[arg(long, ignore_case = true, requires = "batch", conflicts_with = "source")]
    lines: Option<Lines>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Lines {
    /// Two permutations V W
    Pairs,
    /// One permutation U, for its matrix Schubert variety
    MatrixSchubert,
    /// One permutation W, for its Schubert variety at the identity
    SchubertVariety,
    /// The name of a ladder file
    LadderFiles,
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
        failure::warn(&warning);
    }
    let Some(path) = &question.input().batch else {
        let format = common.result_format().map_err(|failure| match common.format {
            Some(FormatName::Csv) => failure.help("csv is for --batch"),
            _ => failure,
        })?;
        return question.answer(&question.input().input.read()?, &common.budget(), format, out);
    };
    common.require_format(&[FormatName::Json, FormatName::Csv], "only json or csv for a batch")?;
    let tally = many(question, path, common, out)?;
    progress::clear();
    // A program at the end of a pipe reads the error lines itself; a person may never see them.
    let is_unseen = out.is_file() || common.output.is_some() || stderr().is_terminal();
    if is_unseen && !Identity::of_stream(&stderr()).is_some_and(|stream| stream.is_output()) {
        tally.report();
    }
    Ok(tally.exit)
}

fn many(
    question: &impl Question,
    path: &Path,
    common: &Common,
    out: &mut Output,
) -> Result<Tally, Failure> {
    let kind = match question.input().lines {
        None | Some(Lines::Pairs) => LineKind::Pairs,
        Some(Lines::MatrixSchubert) => LineKind::MatrixSchubert,
        Some(Lines::SchubertVariety) => LineKind::SchubertVariety,
        Some(Lines::LadderFiles) => LineKind::LadderFiles,
    };
    let (mut source, mut counter) = (input::open(path)?, None);
    if out.is_file() && !common.quiet {
        match path.metadata().ok().filter(|found| found.is_file() && path != Path::new("-")) {
            Some(file) => source = progress::while_reading(source, file.len()),
            None => counter = Some(Task::new("lines", None)),
        }
    }
    progress::begin_batch();
    let lines = Batch::new(source, kind).map_err(|error| input::read_failure(path, &error))?;
    let budget = common.silent_budget();
    let mut answers = Answers::new(question);
    if common.format == Some(FormatName::Csv) {
        out.write_all(answers.as_table(kind, &budget)?.as_bytes())?;
    }
    workers::run(lines, path, &answers, &budget, counter, out)
}
