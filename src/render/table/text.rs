//! A table whose columns are aligned with spaces.

use std::io::{self, Write};

use super::{Column, Table};
use crate::property::Grid;
use crate::render::text;
use crate::render::value::Value;

/// A longer cell does not widen its column, and pushes the rest of its row aside.
const MAX_WIDTH: usize = 80;

/// A value on one line.
pub(super) fn cell(value: &Value) -> io::Result<String> {
    let mut bytes = Vec::new();
    text::value(&mut bytes, value, 0)?;
    Ok(String::from_utf8_lossy(&bytes).replace('\n', " "))
}

/// A Betti table on one line, such as `1 0 0 / 0 3 2`. A `*` marks what is not proved.
pub(super) fn rows(table: &dyn Grid) -> String {
    let marks = table.marks();
    let entry = |row, column| {
        let mark = if marks.contains(&(row, column)) { "*" } else { "" };
        format!("{}{mark}", table.get(row, column))
    };
    let line = |row| Vec::from_iter((0..table.width()).map(|column| entry(row, column))).join(" ");
    Vec::from_iter((0..table.height()).map(line)).join(" / ")
}

pub(super) fn write(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let columns = table.columns(|cell| cell.chars().count())?;
    let headings = columns.iter().map(|column| column.heading.clone()).collect();
    for line in [Ok(headings)].into_iter().chain(table.lines()) {
        let cells = Vec::from_iter(columns.iter().zip(line?).map(padded));
        writeln!(out, "{}", printable(cells.join("  ").trim_end()))?;
    }
    for (number, note) in (1..).zip(&table.notes) {
        let gap = if number == 1 { "\n" } else { "" };
        writeln!(out, "{gap}({number}) {}", printable(note))?;
    }
    Ok(())
}

fn padded((column, cell): (&Column, String)) -> String {
    let width = column.width.min(MAX_WIDTH).max(column.heading.len());
    if column.has_only_numbers { format!("{cell:>width$}") } else { format!("{cell:<width$}") }
}

/// A line that failed is the user's text, which must not move a terminal's cursor.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
