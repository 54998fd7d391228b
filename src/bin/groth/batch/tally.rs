//! The count of the lines that failed, or have a warning.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::failure::{self, Exit};

/// What some consecutive lines came to.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Tally {
    pub exit: Exit,
    /// The lines that gave output.
    pub lines: u64,
    failed: u64,
    /// The number and the message of the first line that failed.
    first_failure: Option<(usize, String)>,
    /// The first line with a number that a spreadsheet would round.
    pub first_rounded: Option<usize>,
    /// The first line with a cell that Excel would cut.
    pub first_cut: Option<usize>,
    /// Whether a limit kept an answer, or a part of one, out.
    pub met_a_limit: bool,
    /// Each warning, with the first line that has it and the number of all.
    #[serde(default)]
    warnings: IndexMap<String, (String, u64)>,
}

impl Tally {
    pub fn add(&mut self, later: Self) {
        self.exit = self.exit.max(later.exit);
        self.lines += later.lines;
        self.failed += later.failed;
        self.met_a_limit |= later.met_a_limit;
        self.first_failure = self.first_failure.take().or(later.first_failure);
        self.first_rounded = self.first_rounded.or(later.first_rounded);
        self.first_cut = self.first_cut.or(later.first_cut);
        for (warning, (first, count)) in later.warnings {
            self.warnings.entry(warning).or_insert((first, 0)).1 += count;
        }
    }

    /// The warning about a ladder file starts with its name, which is no part of what lines share.
    pub fn warn(&mut self, line: usize, file: Option<&str>, warning: &str) {
        let bare = file.and_then(|file| warning.strip_prefix(file)?.strip_prefix(": "));
        let place = file.map_or(format!("line {line}"), |file| format!("line {line} ({file})"));
        self.warnings.entry(bare.unwrap_or(warning).to_owned()).or_insert((place, 0)).1 += 1;
    }

    pub fn give_warnings(&self) {
        for (warning, (first, count)) in &self.warnings {
            failure::warn(match count {
                1 => format!("{first}: {warning}"),
                _ => format!("{count} lines, of which the first is {first}: {warning}"),
            });
        }
    }

    pub fn fail(&mut self, line: usize, exit: Exit, message: &str) {
        self.exit = self.exit.max(exit);
        self.met_a_limit |= exit == Exit::Limit;
        self.failed += 1;
        self.first_failure.get_or_insert_with(|| (line, message.to_owned()));
    }

    /// Says on standard error what the output alone would hide.
    pub fn report(&self) {
        if let Some(line) = self.first_rounded {
            failure::warn(format!(
                "the row for line {line} has an integer of over 15 digits, which a spreadsheet rounds unless its column is imported as text"
            ));
        }
        if let Some(line) = self.first_cut {
            failure::warn(format!(
                "the row for line {line} has a cell of over 32,767 characters, which Excel cuts short"
            ));
        }
        if let Some((line, message)) = &self.first_failure {
            let Self { failed, lines, .. } = self;
            let noun = if *lines == 1 { "line" } else { "lines" };
            failure::tell(&format!(
                "error: {failed} of {lines} {noun} failed; the first is line {line}: {message}"
            ));
        }
    }
}
