//! The numbers, brackets and separators in the text of a matrix.

use crate::parse::source::Source;
use crate::{Result, limits};

pub(super) const FORM: &str =
    "write the rows, as in {{0,1,0},{1,-1,1},{0,1,0}}, \"0 1 0; 1 -1 1; 0 1 0\" or 0+0/+-+/0+0";

/// What may stand around the entries, in lower case.
const WORDS: [&str; 10] =
    ["c", "matrix", "array", "np", "numpy", "zz", "qq", "dtype", "asm", "alternatingsignmatrix"];

/// No matrix within the limits has more.
const MAX_ENTRIES: usize = 4_100_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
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
pub(super) fn tokens(source: Source<'_>) -> Result<Vec<(Token, &str)>> {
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
    let has_single_digits = has_single_digits(rest);
    let has_bars = rest.ends_with('|');
    let mut all = Vec::new();
    // Where tabs only indent, an empty cell between them means nothing.
    let is_latex = source.has_latex();
    let tabs_separate = !rest.contains([',', '[', '{', '(']);
    while let Some(first) = rest.chars().next() {
        limits::check("the number of entries", all.len() / 2, MAX_ENTRIES)?;
        let mut length = first.len_utf8();
        let token = match first {
            '+' if is_compact => Some(Token::Number(1)),
            '-' | '−' if is_compact => Some(Token::Number(-1)),
            '0' | '.' if is_compact => Some(Token::Number(0)),
            '-' | '−' | '0'..='9' if has_single_digits => {
                length += usize::from(!first.is_ascii_digit() && rest[length..].starts_with('1'));
                Some(Token::Number(number(source, &rest[..length])?))
            }
            // In LaTeX, braces keep a minus from being spaced as an operator.
            '{' if is_latex && let Some(inside) = braced_number(rest) => {
                length = inside.len() + 2;
                Some(Token::Number(number(source, inside.trim())?))
            }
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

/// Whether the text has several rows with their digits run together, as in `010/100/001`. Read
/// otherwise, it would be one column, and that has no entry of two digits.
fn has_single_digits(text: &str) -> bool {
    let rows = text.split(['/', ';', '|', '\n', '\r']).map(str::trim).filter(|row| !row.is_empty());
    rows.clone().count() > 1
        && rows.into_iter().all(|row| row.chars().all(|c| c.is_ascii_digit() || "-−".contains(c)))
}

/// What stands in the braces that start the text, if that is one number.
fn braced_number(text: &str) -> Option<&str> {
    let end = 1 + text[1..].find(|c: char| !c.is_ascii_digit() && !" +-−".contains(c))?;
    let inside = &text[1..end];
    let is_alone = inside.split_whitespace().count() == 1;
    (is_alone && text[end..].starts_with('}')).then_some(inside)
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
