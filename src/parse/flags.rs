//! A line of flags as entries. It is split into words much as a shell splits it.

use std::borrow::Cow;

use super::comments;
use super::entry::{Entries, Entry, Origin};
use super::key::{self, Key};
use crate::{Error, Result};

#[allow(missing_docs)]
pub struct Word<'a> {
    /// The white space before it. Line breaks there may be those of a matrix.
    pub gap: &'a str,
    /// Without its quotes.
    pub text: Cow<'a, str>,
    /// The whole text from this word on.
    pub rest: &'a str,
}

impl Word<'_> {
    /// The name in `--name`, `--name=value` or `-n`. The entries `-1` and `--0` of a matrix have none.
    pub fn flag(&self) -> Option<&str> {
        let name = self.rest.starts_with('-').then(|| self.text.trim_start_matches('-'))?;
        name.split('=').next().filter(|name| name.starts_with(char::is_alphabetic))
    }
}

/// Splits at the spaces that are outside quotes and brackets, and leaves out the comments.
pub fn words(mut text: &str) -> Vec<Word<'_>> {
    let mut all: Vec<Word> = Vec::new();
    loop {
        let rest = text.trim_start();
        if rest.is_empty() {
            return all;
        }
        if rest.starts_with('#') && !comments::is_an_error_value(rest) {
            text = rest.trim_start_matches(|c| c != '\n');
            continue;
        }
        let (word, length) = first_word(rest);
        let continues_its_line = all.pop_if(|last| last.text == "\\").is_some();
        let gap = if continues_its_line { " " } else { &text[..text.len() - rest.len()] };
        all.push(Word { gap, text: word, rest });
        text = &rest[length..];
    }
}

/// The word, and the bytes that it takes.
fn first_word(text: &str) -> (Cow<'_, str>, usize) {
    let mut quote = None;
    let mut quotes = Vec::new();
    let mut depth = 0usize;
    let ends_it = |&(place, c): &(usize, char)| {
        match c {
            '"' | '\'' if quote.is_none_or(|open| open == c) => {
                quote = quote.xor(Some(c));
                quotes.push(place);
            }
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c.is_whitespace() && quote.is_none() && depth == 0
    };
    let word = &text[..text.char_indices().find(ends_it).map_or(text.len(), |end| end.0)];
    let kept = word.char_indices().filter(|found| quotes.binary_search(&found.0).is_err());
    (if quotes.is_empty() { word.into() } else { kept.map(|found| found.1).collect() }, word.len())
}

impl Entries {
    /// A value needs no quotes here, so it runs up to the next flag.
    pub(crate) fn of_flags(line: &str, keys: &[&'static Key]) -> Result<Self> {
        let mut entries = Self::default();
        for flag in words(line).chunk_by(|_, next| next.flag().is_none()) {
            let name = flag[0].flag().unwrap_or(&flag[0].text);
            let exact = keys.iter().find(|key| key.name == name);
            let Some(key) = exact.or_else(|| keys.iter().find(|key| key.heads(name))) else {
                let name: String = name.chars().take(30).collect();
                let cause = format!("--{name} is no flag of an input");
                return Err(Error::invalid(cause).with_help(key::suggestion(&name, keys)));
            };
            let attached = flag[0].text.split_once('=').map_or("", |(_, value)| value);
            let rest = flag[1..].iter().flat_map(|word| [word.gap, &word.text]);
            let value: String = [attached].into_iter().chain(rest).collect();
            entries.push(Entry::new(key, value.trim(), Origin::Flag)?)?;
        }
        Ok(entries)
    }
}
