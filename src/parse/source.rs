//! Plain text for the grammars, and places in it for errors.

use std::borrow::Cow;

use crate::limits::{self, MAX_TEXT_BYTES};
use crate::{Error, Location, Result};

/// The characters of a long line that an error shows on each side of its place.
const CONTEXT: usize = 48;

/// Replaces the look-alikes that word processors and input methods type, and drops invisible
/// characters.
pub(super) fn plain(text: &str) -> Result<Cow<'_, str>> {
    // Decoding can triple the size of a file that was within the limit.
    limits::check("the size of the text in bytes", text.len(), 3 * MAX_TEXT_BYTES)?;
    if text.is_ascii() && !text.contains(['\x0b', '\x0c', '\x1a']) {
        return Ok(Cow::Borrowed(text));
    }
    let replace = |c: char| match c {
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' | '\x1a' => None,
        '！'..='～' => char::from_u32(c as u32 - 0xfee0),
        '×' | '✕' | '⨯' => Some('x'),
        '“' | '”' | '„' => Some('"'),
        '‘' | '’' => Some('\''),
        '、' => Some(','),
        '\u{2028}' | '\u{2029}' => Some('\n'),
        '\n' | '\r' | '\t' => Some(c),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    Ok(Cow::Owned(text.chars().filter_map(replace).collect()))
}

/// A whole text. Places in it are given as slices of it.
#[derive(Clone, Copy)]
pub(super) struct Source<'a>(pub(super) &'a str);

impl<'a> Source<'a> {
    /// The text before `place`.
    pub(super) fn before(self, place: &str) -> &'a str {
        &self.0[..place.as_ptr().addr() - self.0.as_ptr().addr()]
    }

    /// Puts an error at the start of `place`.
    pub(super) fn at(self, place: &str, error: Error) -> Error {
        let (before, after) = self.0.split_at(self.before(place).len());
        let line = before.bytes().filter(|byte| b"\r\n".contains(byte)).count()
            - before.matches("\r\n").count()
            + 1;
        let left = before.rsplit(['\r', '\n']).next().unwrap_or("");
        let right = after.chars().take_while(|c| !matches!(c, '\r' | '\n'));
        let column = left.chars().count();
        let hidden = column.saturating_sub(CONTEXT);
        let mut excerpt: Vec<char> =
            left.chars().skip(hidden).chain(right.take(CONTEXT + 1)).map(visible).collect();
        let caret = column - hidden;
        if hidden > 0 {
            excerpt[0] = '…';
        }
        if let Some(last) = excerpt.get_mut(caret + CONTEXT) {
            *last = '…';
        }
        error.with_location(Location {
            line,
            column: column + 1,
            excerpt: excerpt.into_iter().collect(),
            caret,
        })
    }

    pub(super) fn invalid(
        self,
        place: &str,
        cause: impl Into<String>,
        help: impl Into<String>,
    ) -> Error {
        self.at(place, Error::invalid(cause).with_help(help))
    }

    /// The error for text that a grammar could not read.
    pub(super) fn unexpected(self, place: &str, help: &str) -> Error {
        let cause = match place.chars().next() {
            Some('-' | '−') if place.chars().nth(1).is_some_and(|c| c.is_ascii_digit()) => {
                "numbers cannot be negative".into()
            }
            Some(c) if c.is_ascii_graphic() || c.is_alphanumeric() => {
                format!("`{c}` cannot stand here")
            }
            Some(c) => format!("the character U+{:04X} cannot stand here", c as u32),
            None => "something is missing here".into(),
        };
        self.invalid(place, cause, help)
    }
}

/// Keeps a terminal from acting on what it is shown.
fn visible(c: char) -> char {
    match c {
        '\t' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    }
}
