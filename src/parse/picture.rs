//! A shape that is drawn with `x` and `.`.

use std::ops::RangeInclusive;

use super::source::Source;
use crate::Result;
use crate::limits::{self, MAX_SIZE};
use crate::skew::Shape;

/// The rows read so far.
#[derive(Default)]
pub(super) struct Picture<'a> {
    places: Vec<&'a str>,
    indents: Vec<usize>,
    rows: Vec<RangeInclusive<usize>>,
}

impl<'a> Picture<'a> {
    /// Adds a row. `indent` is the blank space before it, if it starts its line.
    pub(super) fn push(
        &mut self,
        source: Source,
        row: &'a str,
        indent: Option<&str>,
    ) -> Result<()> {
        limits::check("the number of rows in the picture", self.rows.len() + 1, MAX_SIZE)?;
        let (mut columns, mut first, mut last) = (0, 1, 0);
        for (at, glyph) in row.char_indices() {
            match glyph {
                'x' | 'X' if last != 0 && last != columns => {
                    let cause = format!(
                        "this is no ladder: row {} has a gap between its cells",
                        self.rows.len() + 1
                    );
                    return Err(source.invalid(
                        &row[at..],
                        cause,
                        "the cells of a row stand next to each other",
                    ));
                }
                'x' | 'X' => {
                    columns += 1;
                    (first, last) = (if last == 0 { columns } else { first }, columns);
                }
                '.' | '·' => columns += 1,
                // Word processors make this of three dots.
                '…' => columns += 3,
                _ => {}
            }
        }
        let width = |indent: &str| {
            indent.chars().fold(0, |width, c| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 })
        };
        self.indents.extend(indent.map(width));
        self.places.push(row);
        self.rows.push(first..=last);
        Ok(())
    }

    pub(super) fn shape(&self, source: Source, heading: &str) -> Result<Shape> {
        if self.rows.is_empty() {
            return Err(source.invalid(
                heading,
                "the picture has no rows",
                "draw it on the next lines, with x for a cell and . for none",
            ));
        }
        // Spaces mean nothing, so a lower left corner that is cut with spaces would be lost.
        let indented = &self.places[self.places.len() - self.indents.len()..];
        let deeper = (1..indented.len()).find(|&i| {
            self.indents[i] > self.indents[i - 1] && indented[i].starts_with(['x', 'X'])
        });
        if let Some(i) = deeper.filter(|_| self.indents.is_sorted()) {
            let help = "start all rows in one column, and write . for each missing cell";
            return Err(source.invalid(
                indented[i],
                "this row is indented further than the one above, which could mean missing cells",
                help,
            ));
        }
        Shape::from_rows(&self.rows).map_err(|error| {
            source.at(error.entry().map_or(heading, |row| self.places[row]), error)
        })
    }
}
