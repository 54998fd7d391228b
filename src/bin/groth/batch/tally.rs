//! The count of the lines that failed.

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
