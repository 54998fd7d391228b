//! One line of a batch, and the input on it.

use std::borrow::Cow;

use indexmap::IndexMap;
use serde_json::value::RawValue;

use super::fields::{Fields, LineKind, Reading};
use super::pairs::{content, halves};
use super::permutation::{self, Spelling};
use super::source::{Source, Text};
use super::table::Columns;
use crate::{Asm, Error, Pair, Result};

/// The input on one line of a [`Batch`](super::Batch).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BatchEntry {
    /// A pair.
    Pair(Pair),
    /// The name of a ladder file, for the caller to open.
    File(String),
    /// An alternating sign matrix.
    Asm(Asm),
}

/// One line of a [`Batch`](super::Batch), or one record with line breaks in its cells. It is parsed
/// only on demand, so that threads can share that work.
#[derive(Clone, Debug)]
pub struct BatchLine {
    number: usize,
    pub(super) text: Result<String>,
    kind: LineKind,
    columns: Option<Columns>,
    pub(super) is_preamble: bool,
    /// For a header, the columns that hold an input and are not read.
    pub(super) unread: Vec<String>,
}

type Object<'a> = IndexMap<Cow<'a, str>, &'a RawValue>;

impl BatchLine {
    pub(super) fn new(
        number: usize,
        text: Result<String>,
        kind: LineKind,
        columns: Option<Columns>,
    ) -> Self {
        Self { number, text, kind, columns, is_preamble: false, unread: Vec::new() }
    }

    /// The number of the line, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The bytes of text that the line holds.
    pub fn bytes(&self) -> usize {
        self.text.as_ref().map_or(0, String::len)
    }

    /// The text of the line; empty for bytes that are no text.
    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }

    /// The input on the line; `None` for a blank line, a comment, a title or a header.
    ///
    /// # Errors
    /// If the line is not text, or does not hold what its [`LineKind`] says.
    pub fn entry(&self) -> Result<Option<BatchEntry>> {
        let line = self.text.as_ref().map_err(Error::clone)?.trim_start_matches('\u{feff}');
        if self.is_preamble {
            return Ok(None);
        }
        if let Some(object) = self.object() {
            return self.of_json(&object).map(Some);
        }
        if self.kind == LineKind::LadderFiles {
            return content(line).map(|_| self.file(line)).transpose();
        }
        if self.kind == LineKind::Asm {
            let matrix =
                |_| self.cells(line)?.map_or(line, |cells| cells[0]).parse().map(BatchEntry::Asm);
            return content(line).map(matrix).transpose();
        }
        let text = Text::new(line)?;
        let source = text.source();
        content(source.text)
            .map(|content| self.pair(source, content).map(BatchEntry::Pair))
            .transpose()
    }

    /// What the author of the batch should be told: that a column or a key holds an input and is not
    /// read, or that a comment could be a row.
    pub fn warning(&self) -> Option<String> {
        let of_json = || self.fields_of(&self.object()?).map(|found| found.1);
        let unread = of_json().map_or(Cow::Borrowed(&self.unread), Cow::Owned);
        if !unread.is_empty() {
            let (names, kind) = (unread.join(" and "), self.kind.name());
            return Some(format!(
                "the input under {names} is not read, as the lines are of the kind {kind}"
            ));
        }
        let line = self.text();
        let columns =
            self.columns.filter(|columns| columns.has_others() && content(line).is_none())?;
        let cells = columns
            .pick(line)
            .ok()
            .flatten()
            .filter(|_| line.contains('#') && !columns.may_be_prose())?;
        let could_be_input = |cell: &&str| match self.kind {
            LineKind::LadderFiles => !cell.contains('#'),
            LineKind::Asm => cell.parse::<Asm>().is_ok(),
            _ => permutation::permutation(cell).is_ok(),
        };
        cells.iter().all(could_be_input).then(|| {
            format!("line {} is skipped as a comment, but could be a row; if it is one, put its cell with # in quotes", self.number)
        })
    }

    fn object(&self) -> Option<Object<'_>> {
        let line = self.text().trim_start_matches(['\u{feff}', ' ']);
        line.strip_prefix('{').filter(|rest| rest.trim_start().starts_with('"'))?;
        serde_json::from_str(line.trim_end().trim_end_matches(',')).ok()
    }

    pub(super) fn is_json(&self) -> bool {
        self.object().is_some()
    }

    fn fields_of(&self, object: &Object) -> Option<(Fields, Vec<String>)> {
        Fields::among(&object.keys().map(|key| &**key).collect::<Vec<_>>(), self.kind, true)
    }

    fn of_json(&self, object: &Object) -> Result<BatchEntry> {
        let Some((fields, _)) = self.fields_of(object) else {
            let cause =
                format!("the JSON object has no keys for a line of the kind {}", self.kind.name());
            return Err(Error::invalid(cause));
        };
        let [first, second] = fields.places.map(|place| {
            let json = object[place].get();
            serde_json::from_str::<String>(json).map_or(Cow::Borrowed(json), Cow::Owned)
        });
        if self.kind == LineKind::LadderFiles {
            return Ok(BatchEntry::File(first.into_owned()));
        }
        if self.kind == LineKind::Asm {
            return first.parse().map(BatchEntry::Asm);
        }
        let read = |text: &str| {
            let text = Text::new(text)?;
            permutation::read(text.source(), text.source().text)
        };
        self.of_fields(fields.reading, read(&first)?, || read(&second)).map(BatchEntry::Pair)
    }

    fn pair(&self, source: Source, content: &str) -> Result<Pair> {
        let read = |text| permutation::read(source, text);
        let reading = self.columns.map(|columns| columns.fields.reading);
        if let Some((reading, [first, second])) = reading.zip(self.cells(source.text)?) {
            return self.of_fields(reading, read(first)?, || read(second));
        }
        let is_reversed = self.columns.is_some_and(Columns::is_reversed);
        let of_two = |reading| {
            let [first, second] = halves(source, content)?;
            let [first, second] = if is_reversed { [second, first] } else { [first, second] };
            self.of_fields(reading, first, || Ok(second))
        };
        match (self.kind, reading) {
            (LineKind::Pairs, _) => of_two(Reading::Pair),
            (_, Some(reading @ (Reading::Pair | Reading::Ambiguous))) => of_two(reading),
            (LineKind::SchubertVariety, _) if is_reversed => of_two(Reading::VarietyAndPoint),
            (kind, _) => match read(content) {
                Ok(only) => self.of_fields(Reading::Single, only.clone(), || Ok(only)),
                Err(error)
                    if kind != LineKind::SchubertVariety || halves(source, content).is_err() =>
                {
                    Err(error)
                }
                Err(_) => of_two(Reading::VarietyAndPoint),
            },
        }
    }

    fn of_fields(
        &self,
        reading: Reading,
        first: Spelling,
        second: impl FnOnce() -> Result<Spelling>,
    ) -> Result<Pair> {
        match (reading, self.kind) {
            (Reading::Pair, LineKind::MatrixSchubert) => {
                let pair = Some(Spelling::pair(first, second()?)?).filter(Pair::is_matrix_schubert);
                pair.ok_or_else(|| {
                    Error::invalid("v and w are not the pair of a matrix Schubert variety")
                        .with_help("head the column of its permutation u")
                })
            }
            (Reading::Pair, _) => Spelling::pair(first, second()?),
            (Reading::Single, LineKind::MatrixSchubert) => Pair::matrix_schubert(&first.alone()?),
            (Reading::Single, _) => Pair::schubert_variety(&first.alone()?, None),
            (Reading::VarietyAndPoint, _) => Spelling::schubert_variety(first, second()?),
            (Reading::Ambiguous, _) => {
                Err(Error::invalid("the columns v and w could be a pair, or X_w at the point v")
                    .with_help("head a point u or at, or read the lines as pairs"))
            }
        }
    }

    fn cells<'a>(&self, line: &'a str) -> Result<Option<[&'a str; 2]>> {
        self.columns.map_or(Ok(None), |columns| columns.pick(line))
    }

    /// A name is taken letter for letter, and a `#` inside it starts no comment.
    fn file(&self, line: &str) -> Result<BatchEntry> {
        let name = self.cells(line)?.map_or(line, |cells| cells[0]).trim();
        let name = match name.strip_prefix('"').and_then(|name| name.strip_suffix('"')) {
            Some(quoted) => quoted.replace("\"\"", "\""),
            None => name.to_owned(),
        };
        if name.is_empty() {
            return Err(Error::invalid("the name of the file is empty"));
        }
        // groth's own table has an apostrophe before each sign that could start a formula.
        let is_ours = self.columns.is_some_and(|columns| columns.fields.is_ours);
        Ok(BatchEntry::File(if is_ours { without_apostrophes(&name) } else { name }))
    }
}

fn without_apostrophes(cell: &str) -> String {
    let starts_a_formula =
        |rest: &str| rest.trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS);
    let mut name = String::new();
    for (at, c) in cell.char_indices() {
        let may_start_a_cell = at == 0 || cell[..at].trim_end_matches([' ', '"']).ends_with(';');
        name.extend(
            (c != '\'' || !may_start_a_cell || !starts_a_formula(&cell[at + 1..])).then_some(c),
        );
    }
    name
}

/// A spreadsheet takes a cell that starts with one of these for a formula.
#[doc(hidden)]
pub const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
