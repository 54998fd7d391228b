//! Many inputs, one a line: on all cores, in order, and within one memory limit.
//!
//! `answers` turns a line into its output, `shares` divides the memory, `workers` runs the threads,
//! and `queue` keeps the order. `resume` goes on with a batch that was killed.

mod answers;
mod queue;
mod resume;
mod shares;
mod tally;
mod workers;

use std::io::{IsTerminal, Read, Write, stderr};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use clap::{ArgMatches, Args, ValueHint};
use groth::front::{
    Batch, Destination, FormatName, InputFlags, LineKind, Purpose, Takes, read_failure,
};
use groth::render::{Format, Sheet, Table};
use groth::{Error, Request};

use crate::failure::{self, Exit, Failure};
use crate::identity::{self, Identity};
use crate::options::Common;
use crate::output::Output;
use answers::{Answers, Layout};
use queue::{Held, Queue};
use resume::{Checkpoint, Digest, Journal, Task};
use workers::Reader;

#[derive(Args)]
pub struct BatchFlags {
    /// Read one input a line from FILE, or - for standard input; write JSON lines, or a table in --format csv, text or latex
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    batch: Option<PathBuf>,

    /// What a line without flags or keys holds [default: pairs, and for `singularities` schubert-variety]
    #[arg(long, ignore_case = true)]
    lines: Option<LineKind>,

    /// With -o FILE: keep finished answers in FILE.partial, go on from there, and rename it at the end
    #[arg(long)]
    pub resume: bool,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The format of a table that is laid out at the end, if one is asked for.
fn for_people(common: &Common) -> Option<Format> {
    match common.format? {
        FormatName::Text => Some(Format::Text),
        FormatName::Latex => Some(Format::Latex),
        _ => None,
    }
}

impl BatchFlags {
    /// Refuses the flags of a batch beside those of one input, or without `--batch`.
    pub fn validate(&self, given: &ArgMatches, common: &Common) -> groth::Result<()> {
        let own = [
            ("--batch", self.batch.is_some()),
            ("--lines", self.lines.is_some()),
            ("--resume", self.resume),
        ];
        let Some((first, _)) = own.into_iter().find(|flag| flag.1) else { return Ok(()) };
        InputFlags(given).refuse_beside(first)?;
        if self.resume && for_people(common).is_some() {
            let cause = "a table in text or latex is written at the end, and has no --resume";
            return Err(Error::invalid(cause).with_help("resume json or csv"));
        }
        match self.batch {
            Some(_) => Ok(()),
            None => Err(Error::invalid(format!("--batch FILE is required with {first}"))),
        }
    }

    pub fn run(
        &self,
        takes: Takes,
        matches: &ArgMatches,
        common: &Common,
        out: &mut Output,
    ) -> Result<Exit, Failure> {
        let formats = [FormatName::Json, FormatName::Csv, FormatName::Text, FormatName::Latex];
        common.destination(out).require(&formats, "json, csv, text or latex for a batch")?;
        let for_people = for_people(common);
        let json = Destination { format: Some(FormatName::Json), ..Destination::default() };
        let mut request = Request::of_flags(matches, takes, json)?;
        let timeout = request.take_timeout(common.timeout);
        request.warnings().iter().for_each(failure::warn);
        let kind = self.lines.unwrap_or(match takes.purpose() {
            Purpose::WholeVariety => LineKind::SchubertVariety,
            _ => LineKind::Pairs,
        });
        let group = matches.subcommand().map(|(_, given)| InputFlags(given).group());
        let group = group.transpose()?.flatten();
        let is_csv = common.format == Some(FormatName::Csv);
        let columns = is_csv.then(|| request.columns(kind)).transpose()?.unwrap_or_default();
        let of_the_type = group.as_ref().filter(|_| is_csv).map(|_| "type");
        let columns = of_the_type.into_iter().chain(columns).map(str::to_owned).collect();
        let flags = format!("{request:?} {kind:?} {}", group.as_deref().unwrap_or_default());
        let mut task = Task::new(&flags, columns);
        let limits = format!("{} {timeout:?}", common.max_memory);
        let lines = Batch::new(identity::open(self.path())?, kind, takes.purpose());
        let lines = lines.of_type(group.as_deref());
        let (reader, mut queue) = self.start(lines, &mut task, limits, out)?;
        let sheet = is_csv.then_some(Sheet(task.columns));
        if let Some(header) = sheet.as_ref().map(Sheet::header)
            && queue.written.output.count == 0
        {
            queue.out.write_all(header.as_bytes())?;
            queue.written.output.add_bytes(header.as_bytes());
        }
        let layout = sheet.map(Layout::Sheet).or(for_people.map(Layout::Table));
        let request = &request.for_rows(common.format);
        let answers = Answers { request, timeout, layout: layout.unwrap_or(Layout::Json) };
        let budget = common.silent_budget();
        queue.held = for_people.map(|_| Held::within(&budget));
        let (tally, held) = workers::run(reader, &answers, queue, &budget)?;
        if let Some((format, held)) = for_people.zip(held) {
            Table::write(&held.rows, format, out)?;
            out.flush()?;
        }
        // A program at the end of a pipe reads the error lines itself; a person may never see them.
        let is_unseen = out.is_file() || common.output.is_some() || stderr().is_terminal();
        if is_unseen && !Identity::of_stream(&stderr()).is_some_and(|stream| stream.is_output()) {
            tally.report();
        }
        Ok(tally.exit)
    }

    fn path(&self) -> &Path {
        self.batch.as_deref().unwrap_or(Path::new("-"))
    }

    /// Passes over the lines that an earlier run with these flags has answered.
    fn start<'a>(
        &'a self,
        mut lines: Batch<Box<dyn Read + Send>>,
        task: &mut Task,
        limits: String,
        out: &'a mut Output,
    ) -> Result<(Reader<'a>, Queue<'a>), Failure> {
        let path = self.path();
        let failed = |error| read_failure(path, &error);
        let mut journal = None;
        let mut written = Checkpoint::default();
        let mut digest = None;
        if let Some(partial) = &out.partial {
            let (mut opened, checkpoint) = Journal::open(partial, task, limits)?;
            let mut so_far = Digest::default();
            let names_files = self.lines == Some(LineKind::LadderFiles);
            for line in lines.by_ref().take(checkpoint.input.count as usize) {
                so_far.add_line(&line.map_err(failed)?, names_files);
            }
            if so_far != checkpoint.input {
                let name = partial.path.display();
                return Err(opened.refusal(format!("{name} holds the answers to another input")));
            }
            opened.go_on_from(&checkpoint, partial, task)?;
            (journal, written, digest) = (Some(opened), checkpoint, Some((so_far, names_files)));
        }
        let queue =
            Queue { runs: Default::default(), out, held: None, journal, written, failure: None };
        Ok((Reader { path, lines: Some(lines), digest }, queue))
    }
}
