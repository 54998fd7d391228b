//! An input as a list of entries: each a key, a value, and where it stood.

use std::ops::Range;
use std::rc::Rc;

use super::key::{Holds, Key, Repeats};
use super::permutation::unwrapped;
use super::source::{Source, Text};
use crate::{Error, Result};

/// Where an entry stood.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Origin {
    /// In a text of statements.
    Statement,
    Flag,
    /// Alone in the file of this name.
    File(String),
    /// Under this heading, or this key of a record.
    Cell(String),
    /// A list that a program made, in which no digits have run together.
    Program,
}

#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) key: &'static Key,
    pub(super) origin: Origin,
    pub(super) text: Rc<Text<'static>>,
    /// The places in the text of its name, and of its value.
    pub(super) name: usize,
    pub(super) value: Range<usize>,
}

/// A value without the sign between it and its key.
pub(super) fn after_assignment(text: &str) -> &str {
    let text = text.trim_start();
    let signs = [":=", "=", ":"].into_iter();
    signs.filter_map(|sign| text.strip_prefix(sign)).next().unwrap_or(text).trim_start()
}

impl Entry {
    /// A value that stands alone. It may repeat its key, as `mu=2` and `G(3,6)` do.
    pub(crate) fn new(key: &'static Key, value: &str, origin: Origin) -> Result<Self> {
        let is_whole = key.holds == Holds::Rows || key.holds == Holds::Name && value.contains('~');
        let value = if is_whole { value } else { unwrapped(value) };
        // pandas writes 2.0 in a column of whole numbers that has an empty cell.
        let whole = value.split_once('.').filter(|(whole, fraction)| {
            key.holds == Holds::Numbers && whole.parse::<u32>().is_ok() && fraction.parse() == Ok(0)
        });
        let text = Text::blanked(
            whole.map_or(value, |number| number.0),
            matches!(origin, Origin::File(_)),
        )?;
        let all = text.source().text.trim();
        let own = key.strip(all).filter(|rest| rest.starts_with([' ', '=', ':', '(']));
        let value = text.source().range(own.map_or(all, after_assignment));
        Ok(Self { key, origin, text: Rc::new(text), name: 0, value })
    }

    pub(super) fn source(&self) -> Source<'_> {
        self.text.source()
    }

    pub(crate) fn value(&self) -> &str {
        &self.source().text[self.value.clone()]
    }

    /// The value of a type or a space. Sage writes an affine type with a tilde.
    pub(crate) fn finite_name(&self) -> Result<&str> {
        let Range { start, end } = self.value;
        let mut around = self.source().shown.bytes().take(end + 1).skip(start.saturating_sub(1));
        match around.any(|byte| byte == b'~') {
            true => {
                Err(self.fault(Error::invalid("groth has no affine types, only the finite ones")))
            }
            false => Ok(self.value()),
        }
    }

    /// An entry of a part of its value.
    pub(super) fn part(&self, key: &'static Key, part: &str) -> Self {
        Self { key, value: self.source().range(part.trim()), ..self.clone() }
    }

    /// A key as its author would write it.
    pub(crate) fn spell(&self, key: &Key) -> String {
        match self.origin {
            Origin::Flag | Origin::File(_) => format!("--{}", key.name),
            _ => format!("`{}`", key.name),
        }
    }

    /// Says in an error where the entry stood.
    pub(super) fn own(&self, error: Error) -> Error {
        match &self.origin {
            Origin::Statement => error,
            Origin::Flag => error.in_flag(&self.spell(self.key)),
            Origin::File(name) => error.in_text(name),
            Origin::Cell(heading) => error.in_flag(&format!("under `{heading}`")),
            Origin::Program => error.without_location(),
        }
    }

    /// An error in its value.
    pub(crate) fn fault(&self, error: Error) -> Error {
        self.own(self.source().at(self.value(), error))
    }

    /// An error of having the entry at all.
    pub(crate) fn refuse(&self, cause: impl Into<String>, help: impl Into<String>) -> Error {
        let source = self.source();
        match self.origin {
            Origin::Statement => source.invalid(&source.text[self.name..], cause, help),
            _ => Error::invalid(cause).with_help(help.into()),
        }
    }

    /// The error of standing beside another entry.
    pub(crate) fn conflict(&self, other: &Self, help: impl Into<String>) -> Error {
        let [own, other] = [self.key, other.key].map(|key| self.spell(key));
        self.refuse(format!("{own} cannot be used with {other}"), help)
    }

    /// For a key that holds nothing, what a cell or a record says of it.
    fn is_on(&self) -> Result<bool> {
        match self.value().to_lowercase().as_str() {
            "" | "true" | "yes" | "y" | "1" | "x" => Ok(true),
            "false" | "no" | "n" | "0" => Ok(false),
            _ => Err(self.own(self.source().unexpected(self.value(), self.key.form))),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Entries(pub(super) Vec<Entry>);

impl Entries {
    pub(crate) fn push(&mut self, entry: Entry) -> Result<()> {
        let may_repeat = match entry.key.repeats {
            Repeats::InAFile => entry.origin == Origin::Statement,
            repeats => repeats == Repeats::Freely,
        };
        if !may_repeat && self.get(entry.key).is_some() {
            let cause = format!("{} is given twice", entry.spell(entry.key));
            return Err(entry.refuse(cause, "keep one of the two"));
        }
        if entry.key.holds != Holds::Nothing || entry.is_on()? {
            self.0.push(entry);
        }
        Ok(())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Entry> + Clone {
        self.0.iter()
    }

    pub(crate) fn all(&self, key: &Key) -> impl Iterator<Item = &Entry> + Clone {
        self.iter().filter(move |entry| entry.key == key)
    }

    pub(crate) fn get(&self, key: &Key) -> Option<&Entry> {
        self.all(key).next()
    }

    /// Gives the entries of one key another.
    pub(crate) fn rename(&mut self, from: &Key, to: &'static Key) {
        self.0.iter_mut().filter(|entry| entry.key == from).for_each(|entry| entry.key = to);
    }

    /// An entry without which the others are no input.
    pub(crate) fn need(&self, key: &Key) -> Result<&Entry> {
        self.get(key).ok_or_else(|| self.lack(&[key]))
    }

    /// The error of having none of these.
    pub(crate) fn lack(&self, wanted: &[&Key]) -> Error {
        let Some(first) = self.0.first() else { return Error::invalid("the input is missing") };
        let mut given: Vec<_> = self.iter().take(20).map(|entry| first.spell(entry.key)).collect();
        given.dedup();
        let form =
            wanted.first().filter(|key| first.is_a_statement() && key.holds == Holds::Numbers);
        let form = form.map(|key| format!("; {}", key.form)).unwrap_or_default();
        let wanted: Vec<_> = wanted.iter().map(|key| first.spell(key)).collect();
        let cause = format!("the input is not complete with {}", given.join(" and "));
        first.refuse(cause, format!("add {}{form}", wanted.join(" or ")))
    }
}
