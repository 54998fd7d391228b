//! The answers of a batch as a table for people, in text or in LaTeX.
//!
//! Its columns are the labels that its rows have, so lines of any kinds may mix. They are known only at
//! the end, so each row waits as one line of JSON.

mod text;

use std::io::{self, Write};

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::value::{Value, is_drawing};
use super::{Document, Format, latex};

/// The cells of one input, in the language of their table.
#[derive(Serialize, Deserialize)]
pub struct TableRow {
    input: String,
    /// Each under its label.
    cells: Vec<(String, String)>,
    /// Why a cell is empty, and other remarks, as plain text.
    notes: Vec<String>,
}

impl TableRow {
    /// The row of an input, which is `typed` so. LaTeX has its `notation` instead, if there is one.
    pub fn new(
        (typed, notation): (&str, Option<String>),
        values: &Document,
        format: Format,
    ) -> io::Result<Self> {
        let is_latex = format == Format::Latex;
        let input = if is_latex { latex::table::input(typed, notation) } else { typed.to_owned() };
        let show = if is_latex { latex::table::cell } else { text::cell };
        let mut row = Self { input, cells: Vec::new(), notes: Vec::new() };
        let mut absence = None;
        for (label, value) in values.for_a_table() {
            let cell = match value {
                Value::Text(note) if label == "note" => {
                    row.notes.push(note.to_string());
                    continue;
                }
                Value::Absent(why) => {
                    absence = Some(format!("{label}: {why}"));
                    String::new()
                }
                // The input gives the indices.
                Value::Indexed(_, polynomial) => show(&Value::Indexed(None, polynomial.clone()))?,
                Value::Grid(table) => show(&Value::Spelling(text::rows(&**table)))?,
                _ if is_drawing(value) => continue,
                _ => show(value)?,
            };
            match row.cells.iter_mut().find(|other| other.0 == label) {
                Some(first) => first.1.extend(["; ", &cell]),
                None => row.cells.push((label.to_owned(), cell)),
            }
        }
        row.notes.extend(absence.filter(|_| row.notes.is_empty()));
        Ok(row)
    }

    /// Adds a remark.
    #[must_use]
    pub fn with_note(mut self, note: Option<String>) -> Self {
        self.notes.extend(note);
        self
    }

    /// Appends it to the rows that wait.
    pub fn hold(&self, held: &mut Vec<u8>) -> io::Result<()> {
        serde_json::to_writer(&mut *held, self)?;
        held.push(b'\n');
        Ok(())
    }
}

/// Rows that were [held](TableRow::hold), with the columns and the notes of all.
pub struct Table<'a> {
    held: &'a [u8],
    labels: Vec<String>,
    pub(super) notes: IndexSet<String>,
}

/// What the layout must know of a column.
pub(super) struct Column {
    pub(super) heading: String,
    /// That of its longest cell.
    pub(super) width: usize,
    pub(super) has_only_numbers: bool,
}

fn rows(held: &[u8]) -> impl Iterator<Item = io::Result<TableRow>> {
    serde_json::Deserializer::from_slice(held).into_iter().map(|row| Ok(row?))
}

impl<'a> Table<'a> {
    /// Writes the rows that were held for this format.
    pub fn write(held: &'a [u8], format: Format, out: &mut dyn Write) -> io::Result<()> {
        let mut table = Self { held, labels: Vec::new(), notes: IndexSet::new() };
        for row in rows(held) {
            table.make_room(row?);
        }
        match format {
            Format::Latex => latex::table::write(&table, out),
            _ => text::write(&table, out),
        }
    }

    /// A new label goes after the one that it follows in its row.
    fn make_room(&mut self, row: TableRow) {
        let mut next = 0;
        for (label, _) in row.cells {
            let known = self.labels.iter().position(|other| *other == label);
            if known.is_none() {
                self.labels.insert(next, label);
            }
            next = known.unwrap_or(next) + 1;
        }
        self.notes.extend(row.notes);
    }

    /// Each row, with a cell for each column.
    pub(super) fn lines(&self) -> impl Iterator<Item = io::Result<Vec<String>>> {
        rows(self.held).map(|row| row.map(|row| self.line(row)))
    }

    fn line(&self, row: TableRow) -> Vec<String> {
        let cell = |label: &String| row.cells.iter().find(|cell| cell.0 == *label);
        let cells = self.labels.iter().map(|label| cell(label).map_or("", |cell| &cell.1));
        let numbers = row.notes.iter().filter_map(|note| self.notes.get_index_of(note));
        let marks = Vec::from_iter(numbers.map(|index| format!("({})", index + 1))).join(" ");
        let marks = (!self.notes.is_empty()).then_some(marks.as_str());
        [row.input.as_str()].into_iter().chain(cells).chain(marks).map(str::to_owned).collect()
    }

    /// The input, the labels, and the notes if there are any.
    pub(super) fn columns(&self, width: fn(&str) -> usize) -> io::Result<Vec<Column>> {
        let note = (!self.notes.is_empty()).then_some("note");
        let headings = ["input"].into_iter().chain(self.labels.iter().map(String::as_str));
        let column = |name: &str| Column { heading: name.into(), width: 0, has_only_numbers: true };
        let mut columns: Vec<_> = headings.chain(note).map(column).collect();
        for line in self.lines() {
            for (column, cell) in columns.iter_mut().zip(line?) {
                let digits = cell.trim_matches('$').trim_start_matches('-');
                column.has_only_numbers &= digits.bytes().all(|byte| byte.is_ascii_digit());
                column.width = column.width.max(width(&cell));
            }
        }
        Ok(columns)
    }
}
