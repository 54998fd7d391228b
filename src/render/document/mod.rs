//! Results as labelled values, ready for any format.

mod properties;
mod zip;

use std::borrow::Cow;
use std::io::{self, Write};

use super::value::{Entry, Held, Value, keyed};
use super::{Format, json, latex, macaulay2, terminal, text};
use crate::check::{Report, Status};
use crate::hilbert::TermCounts;
use crate::poly::Polynomial;
use crate::{Pair, Permutation};

/// A result with its input. Each method adds the keys that it names.
#[must_use]
pub struct Document<'a> {
    entries: Vec<Entry<'a>>,
    /// How many of the entries name the input.
    heading: usize,
    /// Whether the text format shows only the values that follow the input.
    is_bare: bool,
}

impl<'a> Document<'a> {
    /// A document that names no input yet.
    pub fn empty() -> Self {
        Self { entries: Vec::with_capacity(16), heading: 0, is_bare: false }
    }

    /// Makes all its entries so far part of the input.
    pub(crate) fn into_heading(self) -> Self {
        Self { heading: self.entries.len(), ..self }
    }

    /// `v` and `w`, as part of the input.
    pub(crate) fn with_pair(self, pair: &'a Pair) -> Self {
        self.with("v", "v", pair.v().into()).with("w", "w", pair.w().into()).into_heading()
    }

    /// `schubert_variety` and `at`, as part of the input.
    pub(crate) fn at_point(self, [w, at]: [Cow<'a, Permutation>; 2]) -> Self {
        self.with("schubert_variety", "Schubert variety W", Value::Permutation(w))
            .with("at", "at the point U", Value::Permutation(at))
            .into_heading()
    }

    /// Tells people which of two conventions the input has.
    pub(crate) fn convention(self, words: &'static str) -> Self {
        self.for_people("convention", Value::Text(words.into())).into_heading()
    }

    /// Takes back what it says of a convention.
    pub(crate) fn without_convention(mut self) -> Self {
        self.entries.retain(|entry| entry.label.as_deref() != Some("convention"));
        self.into_heading()
    }

    /// `note`.
    pub(crate) fn note(self, words: impl Into<Cow<'a, str>>) -> Self {
        self.with("note", "note", Value::Text(words.into()))
    }

    /// The `terms` of a [classical polynomial](crate::pipes::classical_polynomial).
    pub(crate) fn classical(self, polynomial: &'a Polynomial) -> Self {
        self.with("terms", "polynomial", Value::Classical(polynomial)).bare()
    }

    /// Makes the text format print the values alone, without the input or labels.
    pub(crate) fn bare(self) -> Self {
        Self { is_bare: true, ..self }
    }

    fn push(
        mut self,
        key: Option<&'static str>,
        label: Option<Cow<'a, str>>,
        held: Held<'a>,
    ) -> Self {
        self.entries.push(Entry { key, label, held });
        self
    }

    pub(crate) fn with(self, key: &'static str, label: &'static str, value: Value<'a>) -> Self {
        self.push(Some(key), Some(label.into()), Held::Own(value))
    }

    /// A key that text and LaTeX leave out.
    pub fn for_programs(self, key: &'static str, value: Value<'a>) -> Self {
        self.push(Some(key), None, Held::Own(value))
    }

    pub(crate) fn for_people(self, label: impl Into<Cow<'a, str>>, value: Value<'a>) -> Self {
        self.push(None, Some(label.into()), Held::Own(value))
    }

    /// Puts a key for programs before all others.
    pub fn led_by(mut self, key: &'static str, value: Value<'a>) -> Self {
        self.entries.insert(0, Entry { key: Some(key), label: None, held: Held::Own(value) });
        Self { heading: self.heading + 1, ..self }
    }

    /// `term_count` and `term_counts`.
    pub(crate) fn term_counts(self, counts: &'a TermCounts) -> Self {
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
    pub(crate) fn report(self, report: &'a Report) -> Self {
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

    /// The keys for programs, in order.
    pub fn keyed(&self) -> impl Iterator<Item = (&'static str, &Value<'_>)> {
        keyed(&self.entries)
    }

    /// Those that do not name the input.
    pub(super) fn results(&self) -> impl Iterator<Item = (&'static str, &Value<'_>)> {
        keyed(&self.entries[self.heading..])
    }

    /// The results that people see, each after its label. A note is among them even in a bare document.
    pub(super) fn for_a_table(&self) -> impl Iterator<Item = (&str, &Value<'_>)> {
        self.entries[self.heading..].iter().filter_map(|entry| {
            let label = entry.label.as_deref().or(entry.key.filter(|&key| key == "note"))?;
            Some((label, entry.value()))
        })
    }

    /// The value of a key.
    pub fn get(&self, key: &str) -> Option<&Value<'_>> {
        self.keyed().find(|field| field.0 == key).map(|field| field.1)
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
