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
    /// The column of text in which each row starts, and how many glyphs it has.
    layouts: Vec<(usize, usize)>,
    rows: Vec<RangeInclusive<usize>>,
}

impl<'a> Picture<'a> {
    /// Adds a row, which follows `before` in its line.
    pub(super) fn push(&mut self, source: Source, before: &str, row: &'a str) -> Result<()> {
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
        let indent = before
            .chars()
            .fold(0, |width, c| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 });
        self.layouts.push((indent, columns));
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
        // Spaces mean nothing, so a corner that is cut with spaces would be lost. In a full grid
        // of x and dots they cannot have been meant so.
        let (indent, columns) = self.layouts[0];
        let has_dots = self.places.iter().any(|row| row.contains(['.', '·', '…']));
        let is_grid = has_dots && self.layouts.iter().all(|row| row.1 == columns);
        if let Some(i) = self.layouts.iter().position(|row| row.0 != indent).filter(|_| !is_grid) {
            return Err(source.invalid(
                self.places[i],
                "this row is not indented like the first, and the spaces could mean missing cells",
                "start all rows in one column, and write . for each missing cell",
            ));
        }
        Shape::from_rows(&self.rows).map_err(|error| {
            source.at(error.entry().map_or(heading, |row| self.places[row]), error)
        })
    }
}
