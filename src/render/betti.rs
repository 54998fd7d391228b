//! A Betti table for people, in Macaulay2's layout. No more than one row is held as text.

use std::collections::BTreeSet;
use std::io::{self, Read, Write};
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::property::Grid;

/// About as many characters fit across an article's page, and as many lines down it. A larger table
/// goes on in further arrays, between which a page can break.
const LATEX_WIDTH: usize = 57;
const LATEX_HEIGHT: usize = 30;

/// No longer entry fits beside the name of its row, or shares its array with another column.
const LATEX_DIGITS: usize = LATEX_WIDTH - 5;

#[derive(Clone, Copy)]
enum Line {
    Heading,
    Totals,
    Row(usize),
}

impl Line {
    fn name(self) -> String {
        match self {
            Self::Heading => String::new(),
            Self::Totals => "total".to_owned(),
            Self::Row(row) => row.to_string(),
        }
    }
}

struct Layout<'a> {
    table: &'a dyn Grid,
    /// The column and the row of each entry with a mark.
    unproved: BTreeSet<(usize, usize)>,
    totals: Vec<String>,
}

impl<'a> Layout<'a> {
    fn new(table: &'a dyn Grid) -> Self {
        let total = |i| (0..table.height()).map(|j| table.get(j, i)).sum::<BigUint>();
        Self {
            table,
            unproved: table.marks().into_iter().map(|(row, column)| (column, row)).collect(),
            totals: (0..table.width()).map(|column| total(column).to_string()).collect(),
        }
    }

    fn has_marks(&self, column: usize) -> bool {
        self.unproved.range((column, 0)..(column + 1, 0)).next().is_some()
    }

    /// The heading or the total is the longest entry of a column.
    fn width(&self, column: usize) -> usize {
        self.totals[column].len().max(column.to_string().len())
    }

    /// The text of an entry, and whether it has a mark.
    fn entry(&self, line: Line, column: usize) -> (String, bool) {
        match line {
            Line::Heading => (column.to_string(), false),
            Line::Totals => (self.totals[column].clone(), self.has_marks(column)),
            Line::Row(row) => match self.table.get(row, column) {
                count if count.is_zero() => (".".to_owned(), false),
                count => (count.to_string(), self.unproved.contains(&(column, row))),
            },
        }
    }
}

pub(super) fn text(out: &mut dyn Write, table: &dyn Grid) -> io::Result<()> {
    let layout = Layout::new(table);
    for line in [Line::Heading, Line::Totals].into_iter().chain((0..table.height()).map(Line::Row))
    {
        match line {
            Line::Heading => write!(out, "{:6}", "")?,
            _ => write!(out, "\n{:>5}:", line.name())?,
        }
        let mut gap = 1;
        for column in 0..table.width() {
            let (entry, is_marked) = layout.entry(line, column);
            let spaces = gap + layout.width(column) - entry.len();
            io::copy(&mut io::repeat(b' ').take(spaces as u64), out)?;
            write!(out, "{entry}{}", if is_marked { "*" } else { "" })?;
            gap = 1 + usize::from(layout.has_marks(column) && !is_marked);
        }
    }
    Ok(())
}

pub(super) fn latex(out: &mut dyn Write, table: &dyn Grid) -> io::Result<()> {
    let layout = Layout::new(table);
    let mut start = 0;
    while start < table.width() {
        let mut used = 0;
        let fits = |&column: &usize| {
            used += layout.width(column) + 2;
            column == start || used <= LATEX_WIDTH
        };
        let end = start + (start..table.width()).take_while(fits).count();
        arrays(out, &layout, start..end)?;
        start = end;
    }
    Ok(())
}

/// Some columns, under their heading in each array. A table that is too tall for one array leaves out
/// the rows that are empty in these columns.
fn arrays(out: &mut dyn Write, layout: &Layout, columns: Range<usize>) -> io::Result<()> {
    let table = layout.table;
    let is_shown = |&row: &usize| {
        table.height() < LATEX_HEIGHT || columns.clone().any(|i| !table.get(row, i).is_zero())
    };
    let lines =
        std::iter::once(Line::Totals).chain((0..table.height()).filter(is_shown).map(Line::Row));
    let mut sources = lines.flat_map(|line| source(layout, line, &columns)).peekable();
    let heading = source(layout, Line::Heading, &columns).concat();
    while sources.peek().is_some() {
        write!(out, "\\[\\begin{{array}}{{r|{}}}\n{heading}", "r".repeat(columns.len()))?;
        sources
            .by_ref()
            .take(LATEX_HEIGHT)
            .try_for_each(|source| out.write_all(source.as_bytes()))?;
        write!(out, "\\end{{array}}\\]")?;
    }
    Ok(())
}

/// The rows of an array that show one line. An entry that is wider than the page has its array to
/// itself, and goes on in the next row after a backslash.
fn source(layout: &Layout, line: Line, columns: &Range<usize>) -> Vec<String> {
    let mut rows = Vec::new();
    let mut row = format!("\\mbox{{{}}}", line.name());
    for column in columns.clone() {
        let (entry, is_marked) = layout.entry(line, column);
        let mut digits = entry.as_str();
        while digits.len() > LATEX_DIGITS {
            let (first, rest) = digits.split_at(LATEX_DIGITS - 1);
            rows.push(format!("{} & {first}\\backslash \\\\\n", std::mem::take(&mut row)));
            digits = rest;
        }
        row += &format!(" & {digits}{}", if is_marked { "^*" } else { "" });
    }
    let rule = if matches!(line, Line::Row(_)) { "" } else { " \\hline" };
    rows.push(format!("{row} \\\\{rule}\n"));
    rows
}
