//! Going on with a batch that was killed.
//!
//! Beside the partial output lies a journal. Its first line has the task, and each other one a
//! checkpoint: so many lines of input, with this digest, gave so many bytes of output, with that
//! digest. Both files only grow, and output is written before its checkpoint. So however a run ends,
//! the last checkpoint that the output bears out is true, and the rest is computed again.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, Write};
use std::time::{Duration, Instant};

use groth::Error;
use groth::front::BatchLine;
use serde::{Deserialize, Serialize};

use super::tally::Tally;
use crate::failure::{self, Failure};
use crate::output::{self, Partial};

/// Checkpoints are this part of the time so far apart. So the journal grows like its logarithm.
const PAUSE_DIVISOR: u32 = 1000;
const LEAST_PAUSE: Duration = Duration::from_millis(20);

/// A count of items, with their FNV-1a hash.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Digest {
    pub count: u64,
    hash: u64,
}

impl Digest {
    fn mix(&mut self, bytes: &[u8]) {
        let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        self.hash = bytes.iter().fold(self.hash, step);
    }

    pub fn add_bytes(&mut self, bytes: &[u8]) {
        self.count += bytes.len() as u64;
        self.mix(bytes);
    }

    /// A line that names a file counts with what is in it.
    pub fn add_line(&mut self, line: &BatchLine, names_files: bool) {
        self.count += 1;
        self.mix(line.text().as_bytes());
        self.mix(b"\n");
        if names_files
            && let Ok(Some(named)) = line.read()
            && let Some((_, path)) = named.file().filter(|file| file.1.is_file())
            && let Ok(file) = File::open(path)
        {
            let mut bytes = Vec::new();
            let _ = file.take(groth::limits::MAX_TEXT_BYTES as u64).read_to_end(&mut bytes);
            self.mix(&bytes);
        }
    }
}

impl Write for Digest {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.add_bytes(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What has been written, in order.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Checkpoint {
    pub input: Digest,
    pub output: Digest,
    pub tally: Tally,
    /// The limits on memory and time that these lines had.
    pub limits: String,
}

/// What a batch is asked, in words that a later release will have for it too.
#[derive(Serialize, Deserialize)]
pub struct Task {
    flags: Vec<String>,
    /// Those of its table, which it keeps to the end.
    pub columns: Vec<String>,
}

impl Task {
    /// From the debugging form of a request, without the flags that were not given.
    pub fn new(request: &str, columns: Vec<String>) -> Self {
        let words = request.split(|c| " ,{}()".contains(c)).filter(|word| !word.is_empty());
        let mut flags: Vec<String> = Vec::new();
        for word in words {
            match word {
                "false" | "None" | "[]" | "Only" => drop(flags.pop()),
                _ => flags.push(word.to_owned()),
            }
        }
        Self { flags, columns }
    }

    /// The first line of a journal of 0.3.0.
    fn of_format_1(line: &str) -> Option<Self> {
        let (request, header) = line.strip_prefix("groth 0.3.0 ")?.split_once(" \"")?;
        let columns = header.trim_end_matches("\\n\"").split(',').skip(1).map(str::to_owned);
        Some(Self::new(request, columns.collect()))
    }

    /// Whether 0.3.0 answered another question for it: a slice in place of a point, or other indices.
    fn has_changed_its_meaning(&self) -> bool {
        let has = |word: &str| self.flags.iter().any(|flag| flag == word);
        has("Kl") || has("SchubertVariety") && !has("Singularities")
    }
}

pub struct Journal {
    file: File,
    start: Instant,
    /// When the last checkpoint was written, and its lines of input.
    last: (Instant, u64),
    /// What to do about a run that cannot go on.
    way_out: String,
}

impl Journal {
    /// Finds where to go on and with which columns, and changes neither file.
    pub fn open(
        partial: &Partial,
        task: &mut Task,
        limits: String,
    ) -> Result<(Self, Checkpoint), Failure> {
        let name = partial.path.display();
        let mut file = output::for_going_on().open(&partial.journal)?;
        let mut text = Vec::new();
        let start = Instant::now();
        file.read_to_end(&mut text)?;
        let journal = Self {
            file,
            start,
            last: (start, 0),
            way_out: format!("remove {name} to start again"),
        };
        let mut found = Checkpoint::default();
        if partial.file.metadata()?.len() > 0 {
            let mut lines = text.split(|&byte| byte == b'\n');
            let first = lines.next().filter(|first| !first.is_empty()).map(String::from_utf8_lossy);
            let first =
                first.ok_or_else(|| journal.refusal(format!("{name} has no journal beside it")))?;
            let of_format_1 = Task::of_format_1(&first);
            if of_format_1.as_ref().is_some_and(Task::has_changed_its_meaning) {
                let aside = partial.path.with_added_extension("0.3.0");
                std::fs::copy(&partial.path, &aside)?;
                let aside = aside.display();
                failure::note(&format!(
                    "0.3.0 gave these lines another meaning, so they are answered again; its answers are in {aside}"
                ));
                return Ok((journal, Checkpoint { limits, ..found }));
            }
            let earlier = of_format_1.or_else(|| serde_json::from_str(&first).ok()).filter(|it| {
                it.flags == task.flags && it.columns.is_empty() == task.columns.is_empty()
            });
            *task = earlier
                .ok_or_else(|| journal.refusal(format!("{name} was written with other flags")))?;
            let mut output = BufReader::new(&partial.file);
            let mut digest = Digest::default();
            output.rewind()?;
            for checkpoint in
                lines.filter_map(|line| serde_json::from_slice::<Checkpoint>(line).ok())
            {
                let missing = checkpoint.output.count.saturating_sub(digest.count);
                io::copy(&mut output.by_ref().take(missing), &mut digest)?;
                if digest == checkpoint.output {
                    found = checkpoint;
                }
            }
        }
        if found.tally.met_a_limit && found.limits != limits {
            let cause = format!(
                "a line in {name} met a limit, and --max-memory or --timeout is now another"
            );
            return Err(journal.refusal(cause));
        }
        Ok((journal, Checkpoint { limits, ..found }))
    }

    pub fn refusal(&self, cause: String) -> Failure {
        Error::invalid(cause).with_help(self.way_out.as_str()).into()
    }

    /// Drops all output after the checkpoint, once the input is known to be the same up to it.
    pub fn go_on_from(
        &mut self,
        checkpoint: &Checkpoint,
        partial: &Partial,
        task: &Task,
    ) -> io::Result<()> {
        output::cut(&partial.file, checkpoint.output.count)?;
        self.last.1 = checkpoint.input.count;
        if checkpoint.output.count > 0 {
            failure::note(&format!("going on after {} answers", checkpoint.tally.lines));
            // The last line may be torn.
            return self.file.write_all(b"\n");
        }
        output::cut(&self.file, 0)?;
        self.file.write_all((serde_json::to_string(task)? + "\n").as_bytes())
    }

    /// Writes the checkpoint, if it is new and it is time for one.
    pub fn record(&mut self, checkpoint: &Checkpoint) -> io::Result<()> {
        let pause = LEAST_PAUSE.max(self.start.elapsed() / PAUSE_DIVISOR);
        if checkpoint.input.count == self.last.1 || self.last.0.elapsed() < pause {
            return Ok(());
        }
        self.last = (Instant::now(), checkpoint.input.count);
        self.file.write_all((serde_json::to_string(checkpoint)? + "\n").as_bytes())
    }
}
