//! Matrices of integers, as people type them and as other systems print them.

use std::str::FromStr;

use super::source::{Source, Text};
use crate::{Asm, Cell, Error, Result, limits};

const FORM: &str =
    "write the rows, as in {{0,1,0},{1,-1,1},{0,1,0}}, \"0 1 0; 1 -1 1; 0 1 0\" or 0+0/+-+/0+0";

/// What may stand around the entries, in lower case.
const WORDS: [&str; 9] =
    ["matrix", "array", "np", "numpy", "zz", "qq", "dtype", "asm", "alternatingsignmatrix"];

/// No matrix within the limits has more.
const MAX_ENTRIES: usize = 4_100_000;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Number(i64),
    Open,
    Close,
    /// `,`, a tab or `&`. Spaces make no token.
    Comma,
    Semicolon,
    /// `/`, or the end of a line.
    Break,
}

/// The tokens of a text, each with the text from there on.
fn tokens(source: Source<'_>) -> Result<Vec<(Token, &str)>> {
    let mut rest = source.text.trim();
    // A label such as `A =` or `o3 =`, and the type that Macaulay2 prints under its bars.
    if let Some((label, after)) = rest.split_once('=')
        && label.starts_with(char::is_alphabetic)
        && label.chars().all(|c| c.is_alphanumeric() || " _:".contains(c))
    {
        rest = after;
    }
    if let Some(bar) = rest.rfind('|').filter(|&bar| rest[bar..].contains("Matrix")) {
        rest = &rest[..=bar];
    }
    let is_compact = rest.contains('+')
        && !rest.contains(|c: char| c.is_alphanumeric() && c != '0')
        || rest.chars().all(|c| c == '0' || c == '/');
    let (has_bars, mut all) = (rest.ends_with('|'), Vec::new());
    // Where tabs only indent, an empty cell between them means nothing.
    let tabs_separate = !rest.contains([',', '[', '{', '(']);
    while let Some(first) = rest.chars().next() {
        limits::check("the number of entries", all.len() / 2, MAX_ENTRIES)?;
        let mut length = first.len_utf8();
        let token = match first {
            '+' if is_compact => Some(Token::Number(1)),
            '-' | '−' if is_compact => Some(Token::Number(-1)),
            '0' | '.' if is_compact => Some(Token::Number(0)),
            '+' | '-' | '−' | '0'..='9' => {
                let is_inside = |c: char| c.is_ascii_digit() || c == '.';
                length += rest[length..].find(|c| !is_inside(c)).unwrap_or(rest.len() - length);
                // NumPy's savetxt writes 1.000e+00.
                if ["e+00", "E+00"].iter().any(|power| rest[length..].starts_with(power)) {
                    length += 4;
                }
                Some(Token::Number(number(source, &rest[..length])?))
            }
            '(' | '[' | '{' => Some(Token::Open),
            ')' | ']' | '}' => Some(Token::Close),
            ',' => Some(Token::Comma),
            '\t' => tabs_separate.then_some(Token::Comma),
            ';' => Some(Token::Semicolon),
            '|' if has_bars => None,
            '/' | '|' | '\n' | '\r' => Some(Token::Break),
            ' ' | '\\' | '\'' => None,
            _ if first.is_alphabetic() => {
                length = word(source, rest)?;
                None
            }
            _ => return Err(source.unexpected(rest, FORM)),
        };
        all.extend(token.map(|token| (token, rest)));
        rest = &rest[length..];
    }
    Ok(all)
}

fn number(source: Source, text: &str) -> Result<i64> {
    let plain = text.trim_end_matches("e+00").trim_end_matches("E+00").replace('−', "-");
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let digits = whole.trim_start_matches(['+', '-']);
    let is_plain =
        fraction.bytes().all(|digit| digit == b'0') && (digits == "0" || !digits.starts_with('0'));
    whole
        .parse()
        .ok()
        .filter(|_| is_plain)
        .ok_or_else(|| source.invalid(text, "this entry is no small integer", FORM))
}

/// The length of the word that starts the text, with what belongs to it.
fn word(source: Source, text: &str) -> Result<usize> {
    let end = |from: usize| {
        text[from..].find(|c: char| !c.is_alphanumeric()).map_or(text.len(), |end| from + end)
    };
    let (word, after) = text.split_at(end(0));
    if word == "begin" || word == "end" {
        // LaTeX's environment, and the columns of an array.
        let groups = if text.starts_with("begin{array}") { 2 } else { 1 };
        let last = after.match_indices('}').nth(groups - 1).map(|(at, _)| word.len() + at + 1);
        let last = last.filter(|&last| !text[..last].contains(|c: char| c.is_ascii_digit()));
        return last.ok_or_else(|| source.unexpected(text, FORM));
    }
    if !WORDS.contains(&word.to_lowercase().as_str()) {
        return Err(source.unexpected(text, FORM));
    }
    Ok(match after.chars().next() {
        Some('=') => end(word.len() + 1),
        // `np.array`, and the comma of `matrix(ZZ, …)`.
        Some('.' | ',') => word.len() + 1,
        _ => word.len(),
    })
}

/// The rows, and the place of each entry.
fn rows(source: Source<'_>) -> Result<(Vec<Vec<i64>>, Vec<&str>)> {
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
    let (mut rows, mut places, mut open) = (vec![Vec::new()], Vec::new(), Vec::new());
    let missing =
        |place| source.invalid(place, "an entry is missing here", "write every entry, zeros too");
    let (mut before, mut has_closed) = (Token::Break, false);
    let end = (Token::Break, &source.text[source.text.trim_end().len()..]);
    for &(token, place) in tokens.iter().chain([&end]) {
        let token =
            if token == Token::Semicolon && has_semicolon_cells { Token::Comma } else { token };
        let row = rows.len() - 1;
        match token {
            Token::Number(_) if is_bracketed && (open.is_empty() || has_closed) => {
                return Err(source.invalid(place, "this entry is in the brackets of no row", FORM));
            }
            Token::Number(entry) => {
                rows[row].push(entry);
                places.push(place);
            }
            Token::Comma if before == Token::Comma || before == Token::Break && !is_bracketed => {
                return Err(missing(place));
            }
            Token::Break if before == Token::Comma && !is_bracketed => return Err(missing(place)),
            Token::Open if !rows[row].is_empty() => return Err(source.unexpected(place, FORM)),
            Token::Open => open.push(place),
            Token::Close if open.pop().is_none() => return Err(source.unexpected(place, FORM)),
            Token::Break if is_bracketed => {}
            Token::Close | Token::Semicolon | Token::Break if !rows[row].is_empty() => {
                rows.push(Vec::new())
            }
            _ => {}
        }
        has_closed = token == Token::Close || has_closed && token != Token::Open;
        before = token;
    }
    if let Some(place) = open.pop() {
        return Err(source.invalid(place, "this bracket is never closed", FORM));
    }
    rows.pop_if(|last| last.is_empty());
    Ok((rows, places))
}

/// The matrix, and the rows that were written.
fn read(text: &str, make: fn(&[Vec<i64>]) -> Result<Asm>) -> Result<(Asm, usize)> {
    let text = Text::new(text)?;
    // As a comment, a spreadsheet's #N/A could take a whole row away.
    let whole = text.source();
    let mut signs = whole.text.match_indices('#').map(|(at, _)| &whole.text[at..]);
    if let Some(place) =
        signs.find(|place| place[1..].starts_with(|c: char| c.is_ascii_uppercase()))
    {
        return Err(whole.invalid(
            place,
            "this could be a spreadsheet's error value",
            "write the entry, or a space after the # of a comment",
        ));
    }
    let text = text.without_comments_and_quotes();
    let source = text.source();
    let (rows, places) = rows(source)?;
    make(&rows).map(|asm| (asm, rows.len())).map_err(|error| {
        match error.entry().and_then(|entry| places.get(entry)) {
            Some(place) => source.at(place, error),
            None if rows.is_empty() => error.with_help(FORM),
            None => error,
        }
    })
}

/// Reads the table of [corner sums](Asm::of_rank_table), in any spelling of a matrix. If a border was
/// taken off, a sentence for the text's author says so.
///
/// # Errors
/// If the text is no such table. The error has the place of the entry.
pub fn rank_table(text: &str) -> Result<(Asm, Option<String>)> {
    let (asm, rows) = read(text, Asm::of_rank_table)?;
    let warning = (rows > asm.height()).then(|| {
        format!("the first row and column are taken for a border of zeros, so the matrix is {0} x {0}; if they are conditions, give the matrix itself, or its conditions one by one", asm.height())
    });
    Ok((asm, warning))
}

impl FromStr for Asm {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, Self::new).map(|found| found.0)
    }
}

/// From the sides of a matrix, such as `4x5`, and conditions such as `2,3,1`.
pub(crate) fn rank_conditions(sides: &str, conditions: &[String]) -> Result<Asm> {
    let numbers = |text: &str, width: usize, flag: &str, form: &str| {
        let text = Text::new(text)?;
        let source = text.source();
        let is_allowed = |c: char| {
            c.is_ascii_digit() || " ,;()[]{}".contains(c) || width == 2 && "xX*".contains(c)
        };
        let found = match source.text.find(|c| !is_allowed(c)) {
            Some(at) => Err(source.unexpected(&source.text[at..], form)),
            None => source.tuples(source.text, width, form).and_then(|numbers| {
                match numbers.len() == width {
                    true => Ok(numbers),
                    false => Err(source.invalid(
                        source.text,
                        format!("this must be {width} numbers"),
                        form,
                    )),
                }
            }),
        };
        found.map_err(|error| error.in_flag(flag))
    };
    let sides = numbers(sides, 2, "--matrix", "write the rows and the columns, as in 4x5")?;
    let condition = |text: &String| {
        let found =
            numbers(text, 3, "--rank", "write the rows, the columns and the rank, as in 2,3,1")?;
        Ok((Cell::new(found[0], found[1]), found[2]))
    };
    Asm::of_rank_conditions(
        sides[0],
        sides[1],
        &conditions.iter().map(condition).collect::<Result<Vec<_>>>()?,
    )
}
