//! Results as labelled values, ready for any format.

mod betti;
mod inputs;
mod properties;
mod schubert;
mod typed;
mod zip;

use std::borrow::Cow;
use std::fmt;
use std::io::{self, Write};

use super::value::{Entry, Value, keyed};
use super::{Data, Format, json, latex, macaulay2, terminal, text};
use crate::check::{Report, Status};
use crate::hilbert::TermCounts;
use crate::poly::Polynomial;
use crate::{Pair, Permutation};
pub(crate) use schubert::Naming;

/// A result with its input. Each method adds the JSON keys that it names.
#[must_use]
pub struct Document<'a> {
    entries: Vec<Entry<'a>>,
    pair: Option<&'a Pair>,
    /// How many of the entries name the input.
    heading: usize,
    /// Whether the text format shows only the values that follow the input.
    is_bare: bool,
}

impl<'a> Document<'a> {
    /// A document that names no input yet.
    pub(crate) fn empty() -> Self {
        Self { entries: Vec::with_capacity(16), pair: None, heading: 0, is_bare: false }
    }

    /// `v` and `w`.
    pub fn for_pair(pair: &'a Pair) -> Self {
        Self::empty().with_pair(pair)
    }

    /// The same, as part of the input.
    pub(crate) fn with_pair(self, pair: &'a Pair) -> Self {
        Self { pair: Some(pair), heading: self.heading + 2, ..self }
            .with("v", "v", Value::Permutation(pair.v()))
            .with("w", "w", Value::Permutation(pair.w()))
    }

    /// `schubert_variety` and `at`, as part of the input.
    pub(crate) fn at_point(self, w: &'a Permutation, at: &'a Permutation) -> Self {
        Self { heading: self.heading + 2, ..self }
            .with("schubert_variety", "Schubert variety W", Value::Permutation(w))
            .with("at", "at the point U", Value::Permutation(at))
    }

    /// Tells people which of two conventions the input has.
    pub(crate) fn convention(self, words: &'static str) -> Self {
        Self { heading: self.heading + 1, ..self }
            .for_people("convention", Value::Text(words.into()))
    }

    /// `note`.
    pub(crate) fn note(self, words: impl Into<Cow<'a, str>>) -> Self {
        self.with("note", "note", Value::Text(words.into()))
    }

    /// `u`, and the `terms` of its [classical polynomial](crate::pipes::classical_polynomial).
    pub fn for_classical(u: &'a Permutation, polynomial: &'a Polynomial) -> Self {
        let empty = Self { heading: 1, is_bare: true, ..Self::empty() };
        empty.with("u", "u", Value::Permutation(u)).with(
            "terms",
            "polynomial",
            Value::Classical(polynomial),
        )
    }

    /// Makes the text format print the values alone, without the input or labels.
    pub fn bare(self) -> Self {
        Self { is_bare: true, ..self }
    }

    fn push(
        mut self,
        key: Option<&'static str>,
        label: Option<Cow<'a, str>>,
        value: Value<'a>,
    ) -> Self {
        self.entries.push(Entry { key, label, value });
        self
    }

    fn with(self, key: &'static str, label: &'static str, value: Value<'a>) -> Self {
        self.push(Some(key), Some(label.into()), value)
    }

    fn for_programs(self, key: &'static str, value: Value<'a>) -> Self {
        self.push(Some(key), None, value)
    }

    fn for_people(self, label: impl Into<Cow<'a, str>>, value: Value<'a>) -> Self {
        self.push(None, Some(label.into()), value)
    }

    /// `term_count` and `term_counts`.
    pub fn term_counts(self, counts: &'a TermCounts) -> Self {
        let big = |count| Value::Big(Cow::Borrowed(count));
        let record = move |(degree, count): (usize, _)| {
            Value::Record(vec![("degree", degree.into()), ("count", big(count))])
        };
        let document = self
            .with("term_count", "terms", Value::Big(Cow::Owned(counts.total())))
            .for_programs("term_counts", Value::list(move || counts.by_degree().map(record)));
        counts.by_degree().fold(document, |document, (degree, count)| {
            document.for_people(format!("of degree {degree}"), big(count))
        })
    }

    /// `agree` and `checks`.
    pub fn report(self, report: &'a Report) -> Self {
        let records = || {
            report.checks().iter().map(|check| {
                let name = Value::Text(check.name().into());
                let detail = Value::Text(check.detail().into());
                Value::Record(vec![
                    ("name", name),
                    ("status", Value::text(check.status())),
                    ("detail", detail),
                ])
            })
        };
        let verdict = match report.agree() {
            Some(true) => "the routes that ran agree",
            Some(false) => "THE ROUTES DISAGREE",
            None if report.lacks_a_route => "not confirmed: Macaulay2 gave no answer",
            None => "nothing was checked: no route fits this input",
        };
        let document = self
            .for_programs("agree", report.agree().map_or(Value::Absent("not checked"), Value::Bool))
            .for_programs("checks", Value::list(records));
        let document = report.checks().iter().fold(document, |document, check| {
            let status = if check.status() == Status::Failed {
                "FAILED".to_owned()
            } else {
                check.status().to_string()
            };
            document
                .for_people(check.name(), Value::text(format_args!("{status}: {}", check.detail())))
        });
        document.for_people("verdict", Value::Text(verdict.into()))
    }

    /// The value of a key, or without one a record of all.
    pub(crate) fn data(&self, key: Option<&str>) -> Data {
        let mut fields = keyed(&self.entries);
        match key {
            Some(key) => {
                fields.find(|field| field.0 == key).map_or(Data::Null, |field| Data::of(field.1))
            }
            None => Data::Record(fields.map(|(key, value)| (key, Data::of(value))).collect()),
        }
    }

    /// Writes the document, ending in a newline.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        let results = &self.entries[self.heading..];
        match format {
            Format::Text if self.is_bare => text::values(out, results, &mut text::value),
            Format::Text => text::table(out, &self.entries, &mut text::value),
            Format::Terminal if self.is_bare => terminal::shortened(out, results, text::values),
            Format::Terminal => terminal::shortened(out, &self.entries, text::table),
            Format::Json => json::document(out, &self.entries),
            Format::Macaulay2 => macaulay2::results::document(out, &self.entries),
            Format::Latex if self.is_bare => latex::values(out, results),
            Format::Latex => latex::description(out, &self.entries),
        }
    }
}

impl fmt::Debug for Document<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.entries.iter().filter_map(|entry| entry.key)).finish()
    }
}
