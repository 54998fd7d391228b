//! The records of a table, each of which is one line unless a cell in quotes has line breaks.

use std::collections::VecDeque;
use std::io::{self, Read};

use super::cells;
use super::encoding::Lines;
use crate::Result;

/// A quote that this many lines do not close is a slip, and joins nothing.
const MAX_LINES_IN_A_RECORD: usize = 200;

/// The same in bytes. A spreadsheet's cell holds 32,767 characters.
const MAX_JOINED_BYTES: usize = 1 << 20;

pub(crate) struct Records<R> {
    lines: Lines<R>,
    /// Lines that were read in search of a closing quote.
    ahead: VecDeque<io::Result<Result<String>>>,
    lines_taken: usize,
}

/// Whether the text ends inside a cell in quotes, by the rules of CSV.
fn ends_in_quotes(text: &str, separator: u8) -> bool {
    cells::records(&format!("{text}\nmore"), separator).count() < 2
}

fn has_odd_quotes(text: &str) -> bool {
    text.bytes().filter(|&byte| byte == b'"').count() % 2 == 1
}

impl<R: Read> Records<R> {
    pub(crate) fn new(reader: R) -> Self {
        Self { lines: Lines::new(reader), ahead: VecDeque::new(), lines_taken: 0 }
    }

    pub(crate) fn has_line_ready(&self) -> bool {
        !self.ahead.is_empty() || self.lines.has_line_ready()
    }

    /// The next record, after the number of its first line. Its cells have one of these separators.
    pub(crate) fn next(
        &mut self,
        separators: &[u8],
    ) -> Option<io::Result<(usize, Result<String>)>> {
        let mut text = match self.ahead.pop_front().or_else(|| self.lines.next())? {
            Ok(text) => text,
            Err(error) => return Some(Err(error)),
        };
        self.lines_taken += 1;
        let number = self.lines_taken;
        if let Ok(line) = &mut text
            && line.len() < MAX_JOINED_BYTES
            && has_odd_quotes(line)
            && !line.trim_start().starts_with('#')
            && let Some(record) = separators.iter().find_map(|&byte| self.completed(line, byte))
        {
            *line = record;
        }
        Some(Ok((number, text)))
    }

    /// The next line, if it is text that passes the test.
    pub(crate) fn next_if(&mut self, passes: impl Fn(&str) -> bool) -> Option<String> {
        if self.ahead.is_empty() {
            self.ahead.push_back(self.lines.next()?);
        }
        let line = self.ahead.pop_front_if(|line| matches!(line, Ok(Ok(text)) if passes(text)))?;
        self.lines_taken += 1;
        line.ok()?.ok()
    }

    /// The line with those that close its quotes, if some do so cleanly.
    fn completed(&mut self, line: &str, separator: u8) -> Option<String> {
        let mut record = ends_in_quotes(line, separator).then(|| line.to_owned())?;
        for taken in 1..MAX_LINES_IN_A_RECORD {
            if self.ahead.len() < taken {
                self.ahead.push_back(self.lines.next()?);
            }
            let next = self.ahead[taken - 1].as_ref().ok()?.as_ref().ok()?;
            if record.len() + next.len() > MAX_JOINED_BYTES {
                return None;
            }
            record.extend(["\n", next]);
            if next.contains('"') && !ends_in_quotes(&record, separator) {
                // A quote that opens another row's cell closes nothing.
                let closes = |(at, _): (usize, &str)| {
                    next[at + 1..]
                        .trim_start_matches(' ')
                        .bytes()
                        .next()
                        .is_none_or(|byte| byte == separator)
                };
                if has_odd_quotes(&record) || !next.match_indices('"').any(closes) {
                    return None;
                }
                self.ahead.drain(..taken);
                self.lines_taken += taken;
                return Some(record);
            }
        }
        None
    }
}
