//! Many inputs, one a line: on all cores, in order, and within one memory limit.
//!
//! `answers` turns a line into its output, `shares` divides the memory, and `workers` keeps the order.

mod answers;
mod csv;
mod shares;
mod workers;

use std::io::{IsTerminal, Write, stderr};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{ArgMatches, Args, ValueHint};
use groth::Request;
use groth::front::{Destination, FormatName, InputFlags, read_failure};
use groth::parse::{Batch, LineKind};

use crate::failure::{self, Exit, Failure};
use crate::identity::{self, Identity};
use crate::options::Common;
use crate::output::Output;
use crate::progress::{self, Task};
use answers::{Answers, Tally};

#[derive(Args)]
pub struct BatchFlags {
    /// Read one input a line from FILE, or - for standard input; write JSON lines, or --format csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "source", conflicts_with_all = InputFlags::COMPLEMENTS)]
    batch: Option<PathBuf>,

    /// What each line of the batch holds [default: pairs]
    #[arg(long, ignore_case = true, value_parser = line_kinds(), requires = "batch", conflicts_with = "source")]
    lines: Option<LineKind>,
}

fn line_kinds() -> impl TypedValueParser<Value = LineKind> {
    let values = LineKind::NAMED.iter().map(|kind| PossibleValue::new(kind.1).help(kind.2));
    PossibleValuesParser::new(values).try_map(|name| name.parse::<LineKind>())
}

impl BatchFlags {
    pub fn run(
        &self,
        matches: &ArgMatches,
        common: &Common,
        out: &mut Output,
    ) -> Result<Exit, Failure> {
        let formats = [FormatName::Json, FormatName::Csv];
        common.destination(out).require(&formats, "only json or csv for a batch")?;
        let json = Destination { format: Some(FormatName::Json), ..Destination::default() };
        let request = Request::of_flags(matches, json)?;
        request.warnings().iter().for_each(failure::warn);
        let tally = self.answer(&request, common, out)?;
        progress::clear();
        // A program at the end of a pipe reads the error lines itself; a person may never see them.
        let is_unseen = out.is_file() || common.output.is_some() || stderr().is_terminal();
        if is_unseen && !Identity::of_stream(&stderr()).is_some_and(|stream| stream.is_output()) {
            tally.report();
        }
        Ok(tally.exit)
    }

    fn answer(
        &self,
        request: &Request,
        common: &Common,
        out: &mut Output,
    ) -> Result<Tally, Failure> {
        let path = self.batch.as_deref().unwrap_or(Path::new("-"));
        let kind = self.lines.unwrap_or_default();
        let (mut source, mut counter) = (identity::open(path)?, None);
        if out.is_file() && !common.quiet {
            match path.metadata().ok().filter(|found| found.is_file() && path != Path::new("-")) {
                Some(file) => source = progress::while_reading(source, file.len()),
                None => counter = Some(Task::new("lines", None)),
            }
        }
        progress::begin_batch();
        let lines = Batch::new(source, kind).map_err(|error| read_failure(path, &error))?;
        let budget = common.silent_budget();
        let mut answers = Answers::new(request);
        if common.format == Some(FormatName::Csv) {
            out.write_all(answers.as_table(kind, &budget)?.as_bytes())?;
        }
        workers::run(lines, path, &answers, &budget, counter, out)
    }
}
