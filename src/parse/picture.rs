//! A shape that is drawn with `x` and `.`, or with their like.

use std::ops::RangeInclusive;

use pest::Parser;

use super::entry::Entry;
use super::source::Source;
use super::values::{Grammar, Rule};
use crate::limits::{self, MAX_SIZE};
use crate::{Error, Result};

pub(super) const FORM: &str =
    "draw the picture with x for a cell and . for none, after a line `shape:`";

const CELLS: [char; 5] = ['x', 'X', '*', '□', '1'];
const HOLES: [char; 4] = ['.', '·', '…', '0'];

pub(super) fn is_a_row(line: &str) -> bool {
    Grammar::parse(Rule::row, line).is_ok()
}

/// The likeliest fault in a row: the first character that no row has, or else the first
/// separator.
fn after_glyphs(text: &str) -> &str {
    let is_plain = |c: char| CELLS.contains(&c) || HOLES.contains(&c) || c == ' ' || c == '\t';
    match text.trim_start_matches(|c| is_plain(c) || ",;|[]{}()".contains(c)) {
        "" => text.trim_start_matches(is_plain),
        rest => rest,
    }
}

impl Entry {
    /// What `make` makes of the columns of each row. Its error may name a row.
    pub(crate) fn picture<T>(&self, make: fn(&[RangeInclusive<usize>]) -> Result<T>) -> Result<T> {
        let source = self.source();
        let heading = &source.text[self.name..];
        let found = Picture::read(source, self.value()).and_then(|picture| {
            picture.refuse_doubts(source, heading)?;
            let place = |error: &Error| error.entry().map_or(heading, |row| picture.places[row]);
            make(&picture.rows).map_err(|error| source.at(place(&error), error))
        });
        found.map_err(|error| self.own(error))
    }
}

/// The rows read so far.
#[derive(Default)]
struct Picture<'a> {
    places: Vec<&'a str>,
    /// The column of text in which each row starts, and how many glyphs it has.
    layouts: Vec<(usize, usize)>,
    rows: Vec<RangeInclusive<usize>>,
}

impl<'a> Picture<'a> {
    fn read(source: Source, text: &'a str) -> Result<Self> {
        let mut picture = Self::default();
        for mut line in text.split(['\n', '\r', '/']) {
            while line.contains(|c| !" \t,;[]{}()".contains(c)) {
                let found = Grammar::parse(Rule::row, line).ok();
                let Some((row, end)) = found.and_then(|mut all| all.next().zip(all.next())) else {
                    return Err(source.unexpected(after_glyphs(line), FORM));
                };
                picture.push(source, row.as_str())?;
                line = &line[end.as_span().end()..];
            }
        }
        Ok(picture)
    }

    fn push(&mut self, source: Source, row: &'a str) -> Result<()> {
        limits::check("the number of rows in the picture", self.rows.len() + 1, MAX_SIZE)?;
        let mut columns = 0;
        let mut first = 1;
        let mut last = 0;
        for (at, glyph) in row.char_indices() {
            match glyph {
                _ if CELLS.contains(&glyph) && last != 0 && last != columns => {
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
                _ if CELLS.contains(&glyph) => {
                    columns += 1;
                    (first, last) = (if last == 0 { columns } else { first }, columns);
                }
                '.' | '·' | '0' => columns += 1,
                // Word processors make this of three dots.
                '…' => columns += 3,
                _ => {}
            }
        }
        let before = source.before(row);
        // Rows in brackets or between slashes may share a line, and their indentation means nothing.
        let after = &source.text[before.len() + row.len()..];
        let is_bracketed = before.trim_end_matches([' ', '\t']).ends_with(['[', '{', '(', '/'])
            || after.starts_with('/');
        let before =
            if is_bracketed { "" } else { before.rsplit(['\n', '\r']).next().unwrap_or("") };
        let indent = before
            .chars()
            .fold(0, |width, c| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 });
        self.layouts.push((indent, columns));
        self.places.push(row);
        self.rows.push(first..=last);
        Ok(())
    }

    fn refuse_doubts(&self, source: Source, heading: &str) -> Result<()> {
        if self.rows.is_empty() {
            return Err(source.invalid(
                heading,
                "the picture has no rows",
                "draw it on the next lines, with x for a cell and . for none",
            ));
        }
        // In the matrix of a Schubert cell, a 1 among stars is no variable.
        if let Some(row) = self.places.iter().find(|row| row.contains('1'))
            && self.places.iter().any(|row| row.contains(|c| c != '1' && CELLS.contains(&c)))
        {
            return Err(source.invalid(
                row.trim_start_matches(|c| c != '1'),
                "among other signs for cells, a 1 could be a cell, a fixed entry or a row's number",
                "use one sign for every cell",
            ));
        }
        // Spaces mean nothing, so a corner that is cut with spaces would be lost. In a full grid
        // of x and dots they cannot have been meant so.
        let (indent, columns) = self.layouts[0];
        let has_dots = self.places.iter().any(|row| row.contains(HOLES));
        let is_grid = has_dots && self.layouts.iter().all(|row| row.1 == columns);
        if let Some(i) = self.layouts.iter().position(|row| row.0 != indent).filter(|_| !is_grid) {
            return Err(source.invalid(
                self.places[i],
                "this row is not indented like the first, and the spaces could mean missing cells",
                "start all rows in one column, and write . for each missing cell",
            ));
        }
        Ok(())
    }
}
