//! A file as entries. A statement is the name of a key, and a value that runs up to the next name.

use std::rc::Rc;

use super::entry::{Entries, Entry, Origin, after_assignment};
use super::key::{self, Holds, Key};
use super::picture;
use super::source::{Source, Text};
use crate::{Error, Result};

const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];

/// The lines of a text, where a bracketed list is one line however many it takes.
fn joined_lines<'a>(source: Source<'a>) -> impl Iterator<Item = &'a str> {
    let lines = source.text.split(['\n', '\r']).map(str::trim_ascii);
    let mut lines = lines.filter(|line| line.contains(|c| !" \t,;".contains(c))).peekable();
    std::iter::from_fn(move || {
        let first = lines.next()?;
        let mut last = first;
        let mut opened = 0;
        let mut closed = 0;
        loop {
            opened += last.matches(OPENING).count();
            closed += last.matches(CLOSING).count();
            let goes_on = |next: &&str| match next.chars().next() {
                Some('/') => true,
                Some('(' | '[' | '{') => opened > closed || last.ends_with(['=', ':', '/']),
                Some(')' | ']' | '}' | ',' | ';' | '0'..='9') => opened > closed,
                _ => false,
            };
            let Some(next) = lines.next_if(goes_on) else { break };
            last = next;
        }
        Some(source.spanning(first, last))
    })
}

/// The key whose name starts the text, and the text after that.
fn named<'a>(text: &'a str, keys: &[&'static Key]) -> Option<(&'static Key, &'a str)> {
    let all = keys.iter().filter_map(|&key| Some((key, key.strip(text)?)));
    all.min_by_key(|(_, rest)| rest.len())
}

/// The value of this key that starts the text, and the statements after it.
fn value<'a>(text: &'a str, key: &Key, keys: &[&'static Key]) -> (&'a str, &'a str) {
    let text = match key.strip(text) {
        Some(rest) if rest.starts_with([' ', '=', '(']) => after_assignment(rest),
        _ => text,
    };
    let mut in_a_word = matches!(key.holds, Holds::Permutation | Holds::Name);
    let starts_a_statement = |&(at, c): &(usize, char)| {
        let follows_a_letter = std::mem::replace(&mut in_a_word, c.is_alphabetic());
        !follows_a_letter && (c.is_alphabetic() || c == '{') && named(&text[at..], keys).is_some()
    };
    let end = text.char_indices().find(starts_a_statement).map_or(text.len(), |found| found.0);
    let (value, rest) = text.split_at(end);
    let value = value.trim_end();
    let joined = ["and", "with"].into_iter().find_map(|word| value.strip_suffix(word));
    let value = joined.unwrap_or(value).trim_end();
    (value.strip_suffix('.').unwrap_or(value).trim_end_matches([' ', '\t', ',', ';']), rest)
}

fn no_key(source: Source, line: &str, keys: &[&Key]) -> Error {
    let word: String = line.chars().take_while(|c| c.is_alphabetic()).take(30).collect();
    match word.as_str() {
        _ if picture::is_a_row(line) => {
            source.invalid(line, "this row is not part of a picture", picture::FORM)
        }
        "" => source.unexpected(line, &key::suggestion("", keys)),
        _ => source.invalid(line, format!("`{word}` is not a key"), key::suggestion(&word, keys)),
    }
}

impl Entries {
    /// Whether a text starts as a statement does.
    pub(crate) fn could_start(text: &str, keys: &[&'static Key]) -> bool {
        named(text.trim_start(), keys).is_some_and(|(key, _)| key.name.len() > 1)
    }

    pub(crate) fn of_statements(text: &str, keys: &[&'static Key]) -> Result<Self> {
        let text = Rc::new(Text::blanked(text, true)?);
        let source = text.source();
        let mut entries = Self::default();
        let mut lines = joined_lines(source).peekable();
        let is_a_row = |line: &&str| {
            named(line, keys).is_none()
                && !line.starts_with(|c: char| c.is_alphabetic() && !"xX".contains(c))
        };
        while let Some(mut line) = lines.next() {
            while !line.is_empty() {
                let (key, rest) = named(line, keys).ok_or_else(|| no_key(source, line, keys))?;
                let name = source.before(line).len();
                let rest = after_assignment(rest);
                let found;
                (found, line) = match key.holds {
                    Holds::Rows => {
                        let last = std::iter::from_fn(|| lines.next_if(is_a_row)).last();
                        (source.spanning(rest, last.unwrap_or(rest)), "")
                    }
                    _ => value(rest, key, keys),
                };
                let (origin, value) = (Origin::Statement, source.range(found));
                entries.push(Entry { key, origin, text: Rc::clone(&text), name, value })?;
            }
        }
        Ok(entries)
    }
}
