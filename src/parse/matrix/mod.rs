//! Matrices of integers, as people type them and as other systems print them.

mod decimals;
mod tokens;

use std::str::FromStr;

use super::source::{self, Source, Text};
use crate::{Asm, Error, Result};
use tokens::{FORM, Token, tokens};

/// The rows, and the place of each entry.
fn rows(source: Source<'_>, are_ranks: bool) -> Result<(Vec<Vec<i64>>, Vec<&str>)> {
    let tokens = tokens(source)?;
    let is_number = |token: &(Token, &str)| matches!(token.0, Token::Number(_));
    // If numbers stand in several brackets, those are the rows, however they are broken into lines.
    let is_bracket = |token: &(Token, &str)| matches!(token.0, Token::Open | Token::Close);
    let is_bracketed = tokens.split(is_bracket).filter(|run| run.iter().any(is_number)).count() > 1;
    // Spreadsheets in many countries write a semicolon between cells.
    let has_semicolon_cells = tokens.iter().any(|token| token.0 == Token::Break)
        && !tokens
            .windows(2)
            .any(|two| is_number(&two[0]) && (is_number(&two[1]) || two[1].0 == Token::Comma));
    let mut rows = vec![Vec::new()];
    let mut places = Vec::new();
    let mut open = Vec::new();
    let missing =
        |place| source.invalid(place, "an entry is missing here", "write every entry, zeros too");
    let mut before = Token::Break;
    let mut has_closed = false;
    let end = (Token::Break, &source.text[source.text.trim_end().len()..]);
    // The first comma of the row that follows no entry.
    let mut gap = None;
    for &(token, place) in tokens.iter().chain([&end]) {
        let token =
            if token == Token::Semicolon && has_semicolon_cells { Token::Comma } else { token };
        let row = rows.len() - 1;
        match token {
            Token::Number(_) if is_bracketed && (open.is_empty() || has_closed) => {
                return Err(source.invalid(place, "this entry is in the brackets of no row", FORM));
            }
            Token::Number(_) if let Some(place) = gap => return Err(missing(place)),
            Token::Number(entry) => {
                rows[row].push(entry);
                places.push(place);
            }
            // pandas leaves the cell above its index empty.
            Token::Comma if places.is_empty() && is_header(&tokens) => {}
            Token::Comma if before == Token::Comma || before == Token::Break && !is_bracketed => {
                gap = gap.or(Some(place));
            }
            Token::Open if !rows[row].is_empty() => return Err(source.unexpected(place, FORM)),
            Token::Open => open.push(place),
            Token::Close if open.pop().is_none() => return Err(source.unexpected(place, FORM)),
            Token::Break if is_bracketed => {}
            Token::Close | Token::Semicolon | Token::Break if !rows[row].is_empty() => {
                rows.push(Vec::new())
            }
            _ => {}
        }
        // A spreadsheet ends each row with as many commas as its widest row needs.
        gap = gap.filter(|_| token != Token::Break || is_bracketed);
        has_closed = token == Token::Close || has_closed && token != Token::Open;
        before = token;
    }
    if let Some(place) = open.pop() {
        return Err(source.invalid(place, "this bracket is never closed", FORM));
    }
    rows.pop_if(|last| last.is_empty());
    if !is_bracketed {
        take_labels_off(source, are_ranks, &mut rows, &mut places);
    }
    Ok((rows, places))
}

/// Whether the numbers count up from 0 or from 1.
fn are_labels(numbers: impl Iterator<Item = i64> + Clone) -> bool {
    (0..=1).any(|first| numbers.clone().zip(first..).all(|(number, label)| number == label))
}

/// Whether the first line numbers the columns, and the next has an entry more.
fn is_header(tokens: &[(Token, &str)]) -> bool {
    let number =
        |token: &(Token, &str)| if let Token::Number(entry) = token.0 { Some(entry) } else { None };
    let lines = tokens.split(|token| token.0 == Token::Break).filter(|line| !line.is_empty());
    let mut lines = lines.map(|line| line.iter().filter_map(number));
    let Some((first, second)) = lines.next().zip(lines.next()) else { return false };
    are_labels(first.clone()) && first.count() + 1 == second.count()
}

/// Takes off the numbers of the columns and of the rows, as pandas prints them, where they can be no
/// entries: the header has a 2, or it is short by one and starts further right than the rows. Above
/// ranks, `1 2` alone is likelier to be a wrong row.
fn take_labels_off(
    source: Source,
    are_ranks: bool,
    rows: &mut Vec<Vec<i64>>,
    places: &mut Vec<&str>,
) {
    let Some((header, body)) = rows.split_first().filter(|(_, body)| !body.is_empty()) else {
        return;
    };
    let has_index = body.iter().all(|row| row.len() == header.len() + 1)
        && are_labels(body.iter().map(|row| row[0]));
    let before = |entry: usize| source.before(places[entry]);
    let is_set_off = has_index
        && (before(0).ends_with([',', ';', '\t']) || before(0).ends_with("  "))
        && before(header.len()).ends_with(['\n', '\r']);
    let has_its_line = before(header.len())[before(0).len()..].contains(['\n', '\r']);
    let is_no_row =
        header.contains(&2) && (has_index || has_its_line && !(are_ranks && header[0] == 1));
    if !are_labels(header.iter().copied()) || !(is_set_off || is_no_row) {
        return;
    }
    let width = rows.remove(0).len();
    places.drain(..width);
    if has_index {
        rows.iter_mut().for_each(|row| drop(row.drain(..1)));
        *places = places.chunks(width + 1).flat_map(|row| &row[1..]).copied().collect();
    }
}

/// A line of a batch that could be one row of a matrix on several lines.
pub(crate) struct MatrixRow {
    pub(crate) width: usize,
    /// Whether it stands in Sage's brackets or in Macaulay2's bars.
    pub(crate) is_fenced: bool,
}

impl MatrixRow {
    pub(crate) fn of_line(line: &str) -> Option<Self> {
        let line = line.split('#').next()?.trim();
        // Nearly every line of a batch has one of these.
        if line.contains('/') || line.contains(['[', '{']) && line.matches(['[', '{']).count() > 1 {
            return None;
        }
        if let Some(separator) =
            [';', ' '].into_iter().find(|&c| decimals::has_decimal_cells(line, c))
        {
            let width = line.split(separator).filter(|cell| !cell.is_empty()).count();
            return Some(Self { width, is_fenced: false });
        }
        let line = decimals::with_points(line);
        let text = Text::blanked(&line, true).ok()?;
        let (rows, _) = rows(text.source(), false).ok()?;
        let is_fenced = line.ends_with([']', '|']) && !line.contains(',');
        let width = match rows.as_slice() {
            [row] => row.len(),
            // With semicolons between its cells, one row of a sheet reads as a column.
            _ if line.contains(';') && rows.iter().all(|row| row.len() == 1) => rows.len(),
            _ => return None,
        };
        (width > 1 || is_fenced).then_some(Self { width, is_fenced })
    }
}

fn read(text: &str, are_ranks: bool, make: fn(&[Vec<i64>]) -> Result<Asm>) -> Result<Asm> {
    let text = Text::blanked(&decimals::with_points(&source::plain(text)?), true)?;
    let source = text.source();
    if decimals::has_decimal_cells(source.text, ' ') {
        let cause = "these commas could be decimal ones, or stand between entries";
        return Err(source.invalid(source.text, cause, FORM));
    }
    let (rows, places) = rows(source, are_ranks)?;
    make(&rows).map_err(|error| match error.entry().and_then(|entry| places.get(entry)) {
        Some(place) => source.at(place, error),
        None if rows.is_empty() => error.with_help(FORM),
        None => error,
    })
}

/// Reads a table of corner sums, in any spelling of a matrix. `has_a_border` chooses between
/// [`Asm::of_bordered_sums`] and [`Asm::of_corner_sums`], and `None` is [`Asm::of_rank_table`].
///
/// # Errors
/// If the text is no such table. The error has the place of the entry.
pub fn rank_table(text: &str, has_a_border: Option<bool>) -> Result<Asm> {
    match has_a_border {
        None => read(text, true, Asm::of_rank_table),
        Some(true) => read(text, true, Asm::of_bordered_sums),
        Some(false) => read(text, true, Asm::of_corner_sums),
    }
}

impl FromStr for Asm {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, false, Self::new)
    }
}
