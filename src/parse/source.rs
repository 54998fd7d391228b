//! Plain text for the grammars, and places in it for errors.

use std::borrow::Cow;
use std::ops::Range;

use super::{comments, encoding, latex};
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
        '⋯' => Some('…'),
        '⋅' => Some('·'),
        '∗' => Some('*'),
        '■' | '☐' | '▢' | '◻' | '◼' | '⬜' | '⬛' | '•' => Some('□'),
        '、' => Some(','),
        '\u{2028}' | '\u{2029}' => Some('\n'),
        '\n' | '\r' | '\t' => Some(c),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    Ok(Cow::Owned(text.chars().filter_map(replace).collect()))
}

/// A plain text, and beside it what the grammars read, if that differs. Both have one length.
pub(crate) struct Text<'a> {
    shown: Cow<'a, str>,
    replaced: Option<String>,
}

impl<'a> Text<'a> {
    pub(crate) fn new(text: &'a str) -> Result<Self> {
        let shown = plain(text)?;
        Ok(Self { replaced: latex::replaced(&shown), shown })
    }

    /// With spaces for a spreadsheet's quotes, for LaTeX's `$` and `~`, and for comments if it may have
    /// them.
    pub(super) fn blanked(text: &str, has_comments: bool) -> Result<Text<'static>> {
        let text = Text::new(text)?;
        let source = text.source();
        if !source.text.contains(['"', '$', '~', '#']) {
            return Ok(Text { shown: text.shown.into_owned().into(), replaced: text.replaced });
        }
        let mut blanked = String::with_capacity(source.text.len());
        for line in source.text.split_inclusive(['\n', '\r']) {
            let body = line.trim_end_matches(['\n', '\r']);
            let end = if has_comments { comments::start(body) } else { Ok(body.len()) };
            let end = end.map_err(|place| source.at(place, comments::error_value(place)))?;
            blanked.extend(body[..end].chars().map(|c| if "\"$~".contains(c) { ' ' } else { c }));
            blanked.push_str(&" ".repeat(body.len() - end));
            blanked.push_str(&line[body.len()..]);
        }
        Ok(Text { shown: text.shown.into_owned().into(), replaced: Some(blanked) })
    }

    pub(crate) fn source(&self) -> Source<'_> {
        Source { text: self.replaced.as_deref().unwrap_or(&self.shown), shown: &self.shown }
    }
}

/// A whole text. Places are given as slices of `text`, and errors quote `shown`.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub(crate) text: &'a str,
    pub(super) shown: &'a str,
}

impl<'a> Source<'a> {
    /// Whether it has the columns of a table in LaTeX.
    pub(super) fn has_latex(self) -> bool {
        self.shown.contains('&')
    }

    /// The text before `place`.
    pub(super) fn before(self, place: &str) -> &'a str {
        &self.text[..place.as_ptr().addr() - self.text.as_ptr().addr()]
    }

    pub(super) fn range(self, place: &str) -> Range<usize> {
        let start = self.before(place).len();
        start..start + place.len()
    }

    /// The text from the start of one place to the end of another.
    pub(super) fn spanning(self, first: &str, last: &str) -> &'a str {
        &self.text[self.range(first).start..self.range(last).end]
    }

    /// Puts an error at the start of `place`.
    pub(super) fn at(self, place: &str, error: Error) -> Error {
        let (before, after) =
            self.shown.split_at(self.shown.floor_char_boundary(self.before(place).len()));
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
        self.at(place, Error::invalid(cause).with_help(help.into()))
    }

    /// The error for text that a grammar could not read.
    pub(super) fn unexpected(self, place: &str, help: &str) -> Error {
        let shown = self.shown.get(self.before(place).len()..).filter(|_| !place.is_empty());
        let shown = shown.unwrap_or(place);
        let cause = match shown.chars().next() {
            Some('\u{fffd}') => return self.at(place, encoding::no_text()),
            Some('#') if comments::is_an_error_value(shown) || shown.starts_with("###") => {
                return self.at(place, comments::error_value(shown));
            }
            Some('\\') => {
                let name = shown[1..].chars().take_while(char::is_ascii_alphabetic).take(20);
                format!("`\\{}` cannot stand here", String::from_iter(name))
            }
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
