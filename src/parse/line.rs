//! One line of a batch, and the input on it.

use std::borrow::Cow;

use indexmap::IndexMap;
use serde_json::value::RawValue;

use super::described;
use super::fields::{Fields, LineKind, Reading};
use super::pairs::{content, halves};
use super::permutation::{self, Spelling};
use super::source::{Source, Text};
use super::table::Columns;
use super::written::{Purpose, Roles, Written};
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
    purpose: Purpose,
    columns: Option<Columns>,
    pub(super) is_preamble: bool,
    /// Whether it is several lines, which could be the rows of one matrix or a matrix each.
    pub(super) is_ambiguous: bool,
    /// For a header, the columns that hold an input and are not read.
    pub(super) unread: Vec<String>,
}

/// A [`BatchEntry`], with its permutations as they were written.
pub(crate) enum Content {
    Permutations(Written),
    File(String),
    Asm(Asm),
    /// The text of a ladder file.
    Described(String),
}

type Object<'a> = IndexMap<Cow<'a, str>, &'a RawValue>;

impl BatchLine {
    pub(super) fn new(
        number: usize,
        text: Result<String>,
        (kind, purpose): (LineKind, Purpose),
        columns: Option<Columns>,
    ) -> Self {
        Self {
            number,
            text,
            kind,
            purpose,
            columns,
            is_preamble: false,
            is_ambiguous: false,
            unread: Vec::new(),
        }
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
        Ok(match self.content()? {
            Some(Content::Permutations(written)) => Some(BatchEntry::Pair(written.into_pair()?)),
            Some(Content::File(name)) => Some(BatchEntry::File(name)),
            Some(Content::Asm(asm)) => Some(BatchEntry::Asm(asm)),
            Some(Content::Described(_)) => {
                return Err(Error::invalid("the line holds no pair, file or matrix"));
            }
            None => None,
        })
    }

    /// What the command of its batch takes permutations for.
    #[doc(hidden)]
    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    pub(super) fn holds_an_input(&self) -> bool {
        self.content().is_ok()
    }

    pub(crate) fn content(&self) -> Result<Option<Content>> {
        let line = self.text.as_ref().map_err(Error::clone)?.trim_start_matches('\u{feff}');
        if self.is_preamble {
            return Ok(None);
        }
        if let Some(object) = self.object() {
            return self.of_json(&object).map(Some);
        }
        match self.kind {
            LineKind::LadderFiles => content(line).map(|_| self.file(line)).transpose(),
            LineKind::Asm => content(line).map(|_| self.matrix(line)).transpose(),
            _ => {
                let text = Text::new(line)?;
                let source = text.source();
                let Some(content) = content(source.text) else { return Ok(None) };
                let written = self.permutations(source, content);
                Ok(Some(Content::Permutations(
                    written.map_err(|error| with_its_kind(error, content))?,
                )))
            }
        }
    }

    fn matrix(&self, line: &str) -> Result<Content> {
        if self.is_ambiguous {
            let count = line.lines().count();
            let cause =
                format!("these {count} lines could be the rows of one matrix, or a matrix each");
            let help = "write each matrix on one line, as 0+/+0 or [[0,1],[1,0]], and one of a single row as [[0,1]]";
            return Err(Error::invalid(cause).with_help(help));
        }
        self.cells(line)?.map_or(line, |cells| cells[0]).parse().map(Content::Asm)
    }

    /// What the author of the batch should be told: that a column or a key holds an input and is not
    /// read, or that a comment could be a row.
    pub fn warning(&self) -> Option<String> {
        let of_json = || self.fields_of(&self.object()?).map(|found| found.1);
        let unread = of_json().map_or(Cow::Borrowed(&self.unread), Cow::Owned);
        if !unread.is_empty() {
            let names = unread.join(" and ");
            let kind = self.kind.name();
            return Some(format!(
                "the input under {names} is not read, as the lines are of the kind {kind}"
            ));
        }
        let line = self.text();
        let columns = self
            .columns
            .as_ref()
            .filter(|columns| columns.has_others() && content(line).is_none())?;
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
        Fields::among(
            &object.keys().map(|key| &**key).collect::<Vec<_>>(),
            (self.kind, self.purpose),
            true,
        )
    }

    fn of_json(&self, object: &Object) -> Result<Content> {
        let Some((fields, _)) = self.fields_of(object) else {
            if let Some(file) = object.iter().find_map(|(key, value)| described::file(key, value)) {
                return file.map(Content::Described);
            }
            let cause =
                format!("the JSON object has no keys for a line of the kind {}", self.kind.name());
            let error = Error::invalid(cause);
            return Err(if object.contains_key("asm") {
                error.with_help(AS_MATRICES)
            } else {
                error
            });
        };
        let [first, second] = fields.places.map(|place| text_of(object[place]));
        if self.kind == LineKind::LadderFiles {
            return Ok(Content::File(first.into_owned()));
        }
        if self.kind == LineKind::Asm {
            return first.parse().map(Content::Asm);
        }
        let first = read_alone(&first)?;
        self.refuse_an_unread_point(
            fields,
            &first,
            object.iter().map(|(key, json)| (&**key, text_of(json))),
        )?;
        let written = self.of_fields(fields.reading, first, || read_alone(&second))?;
        Ok(Content::Permutations(written.recorded(true)))
    }

    fn permutations(&self, source: Source, content: &str) -> Result<Written> {
        let read = |text| permutation::read(source, text);
        if let Some((columns, [first, second])) =
            self.columns.as_ref().zip(self.cells(source.text)?)
        {
            let first = read(first)?;
            let cells =
                columns.all_cells(source.text).map(|(heading, cell)| (heading, cell.into()));
            self.refuse_an_unread_point(columns.fields, &first, cells)?;
            let written = self.of_fields(columns.fields.reading, first, || read(second))?;
            return Ok(written.recorded(columns.fields.is_ours));
        }
        let reading = self.columns.as_ref().map(|columns| columns.fields.reading);
        let is_reversed = self.columns.as_ref().is_some_and(Columns::is_reversed);
        let of_two = |reading| {
            let [first, second] = halves(source, content)?;
            let [first, second] = if is_reversed { [second, first] } else { [first, second] };
            self.of_fields(reading, first, || Ok(second))
        };
        match (self.kind, reading) {
            (LineKind::Pairs, reading) => of_two(reading.unwrap_or(Reading::Pair)),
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

    /// Where the identity would stand in for the point, no other cell may hold one.
    fn refuse_an_unread_point<'a>(
        &self,
        fields: Fields,
        w: &Spelling,
        cells: impl Iterator<Item = (&'a str, Cow<'a, str>)>,
    ) -> Result<()> {
        let has_a_default =
            (self.kind, fields.reading) == (LineKind::SchubertVariety, Reading::Single);
        if !has_a_default || self.purpose == Purpose::WholeVariety {
            return Ok(());
        }
        let mut others =
            cells.enumerate().filter(|cell| cell.0 != fields.places[0]).map(|cell| cell.1);
        let Some((heading, _)) = others.find(|(heading, cell)| could_be_a_point(heading, cell, w))
        else {
            return Ok(());
        };
        let heading: String = heading.chars().take(30).collect();
        let cause = format!(
            "the permutation under `{heading}` is not read, and the identity would be the point"
        );
        Err(Error::invalid(cause).with_help(
            "head it `at` if it is the point; otherwise add a column `at` that holds id",
        ))
    }

    fn of_fields(
        &self,
        reading: Reading,
        first: Spelling,
        second: impl FnOnce() -> Result<Spelling>,
    ) -> Result<Written> {
        match (reading, self.kind) {
            (Reading::Pair, LineKind::MatrixSchubert) => {
                let pair = Written::pair(first, second()?)?.into_pair()?;
                let u = pair.matrix_schubert_permutation().ok_or_else(|| {
                    Error::invalid("v and w are not the pair of a matrix Schubert variety")
                        .with_help("head the column of its permutation u")
                })?;
                Ok(Written::of(Roles::MatrixSchubert(u)))
            }
            (Reading::Pair, LineKind::SchubertVariety) => {
                let [w, at] = Written::pair(first, second()?)?.into_pair()?.variety_and_point();
                Ok(Written::of(Roles::Point { w, at }))
            }
            (Reading::Pair, _) => Written::pair(first, second()?),
            (Reading::Single, LineKind::MatrixSchubert) => {
                Ok(Written::of(Roles::MatrixSchubert(first.alone()?)))
            }
            (Reading::Single, _) => Written::at_the_identity(first),
            (Reading::VarietyAndPoint, _) => Written::point(first, second()?),
            (Reading::Ambiguous, _) => {
                Err(Error::invalid("the columns v and w could be a pair, or X_w at the point v")
                    .with_help("head a point u or at, or read the lines as pairs"))
            }
        }
    }

    fn cells<'a>(&self, line: &'a str) -> Result<Option<[&'a str; 2]>> {
        self.columns.as_ref().map_or(Ok(None), |columns| columns.pick(line))
    }

    /// A name is taken letter for letter, and a `#` inside it starts no comment.
    fn file(&self, line: &str) -> Result<Content> {
        let name = self.cells(line)?.map_or(line, |cells| cells[0]).trim();
        let name = match name.strip_prefix('"').and_then(|name| name.strip_suffix('"')) {
            Some(quoted) => quoted.replace("\"\"", "\""),
            None => name.to_owned(),
        };
        if name.is_empty() {
            return Err(Error::invalid("the name of the file is empty"));
        }
        // groth's own table has an apostrophe before each sign that could start a formula.
        let is_ours = self.columns.as_ref().is_some_and(|columns| columns.fields.is_ours);
        Ok(Content::File(if is_ours { without_apostrophes(&name) } else { name }))
    }
}

/// A string without its quotes, and any other value as it stands.
fn text_of(json: &RawValue) -> Cow<'_, str> {
    serde_json::from_str::<String>(json.get()).map_or(Cow::Borrowed(json.get()), Cow::Owned)
}

fn read_alone(text: &str) -> Result<Spelling> {
    let text = Text::new(text)?;
    permutation::read(text.source(), text.source().text)
}

/// Whether a cell beside W holds a permutation other than the identity. Bare digits such as 132 could
/// be a count, so they must have the size of W, or a heading such as y or σ.
fn could_be_a_point(heading: &str, cell: &str, w: &Spelling) -> bool {
    let cell = cell.split(" #").next().unwrap_or(cell);
    let Some(u) = read_alone(cell).ok().filter(|u| !u.is_identity()) else { return false };
    let is_a_number = permutation::unwrapped(cell).parse::<f64>().is_ok();
    let names_a_permutation =
        heading.to_lowercase().parse().is_ok_and(|c: char| "vyzσπτ".contains(c));
    !is_a_number || u.size() == w.size() || names_a_permutation
}

const AS_MATRICES: &str = "for alternating sign matrices, read the lines as asm (--lines asm)";

/// Points a line that holds another kind of input to that kind.
pub(super) fn with_its_kind(error: Error, line: &str) -> Error {
    if line.parse::<Asm>().is_ok_and(|matrix| matrix.height() > 1 && matrix.width() > 1) {
        Error::invalid("the line holds a matrix, and no permutation").with_help(AS_MATRICES)
    } else if line.trim_end().ends_with(".ladder") {
        error.with_help("for ladder files, read the lines as ladder-files (--lines ladder-files)")
    } else {
        error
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
