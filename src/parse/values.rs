//! The value of an entry, as what its kind takes it for.

use pest::Parser;

use super::entry::{Entries, Entry, Origin};
use super::key::Key;
use super::numbers::places;
use super::permutation::{self, Spelling};
use crate::{Asm, Error, Result};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/values.pest"]
pub(super) struct Grammar;

impl Entry {
    /// Tuples of this width, one after the other.
    fn list(&self, rule: Rule, width: usize) -> Result<Vec<usize>> {
        let (source, list, form) = (self.source(), self.value(), self.key.form);
        let matched = Grammar::parse(rule, list).map_or(0, |all| all.as_str().len());
        let found = match &list[matched..] {
            "" => source.tuples(list, width, form),
            rest => Err(source.unexpected(rest, form)),
        };
        found.map_err(|error| self.own(error))
    }

    fn missing(&self) -> Error {
        self.fault(Error::invalid("the numbers are missing").with_help(self.key.form))
    }

    fn one<const N: usize>(&self, rule: Rule) -> Result<[usize; N]> {
        let too_many = || Error::invalid("there are too many numbers").with_help(self.key.form);
        match self.list(rule, N)?.as_chunks().0 {
            [] => Err(self.missing()),
            [only] => Ok(*only),
            _ => Err(blame(too_many().with_entry(1), [(self, N)])),
        }
    }

    pub(crate) fn numbers<const N: usize>(&self) -> Result<[usize; N]> {
        self.one(Rule::numbers)
    }

    pub(crate) fn sides(&self) -> Result<[usize; 2]> {
        self.one(Rule::sides)
    }

    pub(crate) fn tuples<const N: usize>(&self) -> Result<Vec<[usize; N]>> {
        let numbers = self.list(Rule::triples, N)?;
        let is_missing = numbers.is_empty() && self.origin != Origin::Program;
        if is_missing { Err(self.missing()) } else { Ok(numbers.as_chunks().0.to_vec()) }
    }

    pub(crate) fn partition(&self, may_be_blank: bool) -> Result<Vec<usize>> {
        if self.value().is_empty() && !may_be_blank {
            return Err(self.missing());
        }
        let parts = self.list(Rule::partition, 1)?;
        self.source().refuse_gaps(self.value()).map(|()| parts).map_err(|error| self.own(error))
    }

    pub(crate) fn is_a_statement(&self) -> bool {
        self.origin == Origin::Statement
    }

    pub(crate) fn is_of_a_program(&self) -> bool {
        self.origin == Origin::Program
    }

    /// A permutation that may have the label `name`.
    pub(crate) fn permutation(&self, name: char) -> Result<Spelling> {
        let found = permutation::read(self.source(), self.value());
        found.and_then(|found| found.named(name)).map_err(|error| self.own(error))
    }

    /// A matrix, which has comments of its own.
    pub(crate) fn matrix(&self, read: impl Fn(&str) -> Result<Asm>) -> Result<Asm> {
        let shown = self.source().shown;
        let text = match self.origin {
            Origin::Statement => {
                let lines = shown[..self.value.start].matches('\n').count();
                &("\n".repeat(lines) + &shown[self.value.clone()])
            }
            _ => shown,
        };
        read(text).map_err(|error| self.own(error))
    }
}

/// Puts an error at the item that it names, counted through lists of tuples with these widths. One
/// that names none is put at the first list.
pub(crate) fn blame<'a>(
    error: Error,
    lists: impl IntoIterator<Item = (&'a Entry, usize), IntoIter: Clone>,
) -> Error {
    let mut lists = lists.into_iter();
    let mut items = lists.clone().flat_map(|(list, width)| {
        places(list.value()).step_by(width).map(move |place| (list, place))
    });
    match (error.entry().and_then(|index| items.nth(index)), lists.next()) {
        (Some((list, place)), _) => list.own(list.source().at(place, error)),
        (None, Some((first, _))) => first.fault(error),
        (None, None) => error,
    }
}

impl Entries {
    /// Makes two entries of one that holds λ/μ.
    pub(crate) fn split_skew(&mut self, outer: &'static Key, inner: &'static Key) -> Result<()> {
        let Some(place) = self.0.iter().position(|entry| entry.key == outer) else { return Ok(()) };
        let both = self.0[place].clone();
        let of_sage = Grammar::parse(Rule::skew_partition, both.value()).ok();
        let of_sage =
            of_sage.and_then(|mut all| Some((all.next()?.as_str(), all.next()?.as_str())));
        let Some((first, second)) = of_sage.or(both.value().split_once('/')) else { return Ok(()) };
        self.0[place] = both.part(outer, first);
        let second = both.part(inner, second);
        if second.value().is_empty() {
            let cause = format!("{} is missing after the `/`", inner.name);
            return Err(second.fault(Error::invalid(cause).with_help(inner.form)));
        }
        self.push(second)
    }
}
