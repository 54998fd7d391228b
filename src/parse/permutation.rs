//! Permutations in every spelling, and pairs of them.

use std::str::FromStr;

use pest::Parser;
use pest::iterators::Pair as Match;

use super::numbers::tokens;
use super::source::{Source, plain};
use crate::limits::{self, MAX_SIZE};
use crate::{Error, Pair, Permutation, Result};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/permutation.pest"]
struct Grammar;

const SPELLINGS: &str = "write a permutation in one-line notation, as 3412, 3,4,1,2 or [3, 4, 1, 2], or as code:2,2,0,0";

/// Reads `3412`, `46128935(10)7`, `3,4,1,2`, `3 4 1 2`, `[3, 4, 1, 2]`, `{3,4,1,2}`, `(3,4,1,2)`,
/// a list with runs such as `41..80,1,...,40`, or a Lehmer code such as `code:2,2,0,0`.
///
/// # Errors
/// If the text is none of these, is cycle notation, or lists no permutation of 1, …, n.
pub fn permutation(text: &str) -> Result<Permutation> {
    let text = plain(text)?;
    read(Source(&text), &text)
}

/// Reads v and w as [`permutation`] does.
///
/// # Errors
/// As for [`permutation`] and [`Pair::new`].
pub fn pair(v: &str, w: &str) -> Result<Pair> {
    Pair::new(permutation(v)?, permutation(w)?)
}

/// Reads a line `V W`. A blank line, or one with only a `#` comment, gives `None`.
///
/// # Errors
/// If the line does not split into two permutations, and as for [`pair`].
pub fn batch_line(line: &str) -> Result<Option<Pair>> {
    let line = plain(line)?;
    let source = Source(&line);
    let content = line.split('#').next().unwrap_or("");
    if content.trim_matches([' ', '\t', '\r', '\n', ',', ';']).is_empty() {
        return Ok(None);
    }
    if content.len() > 2 * MAX_SIZE && tokens(content).nth(2 * MAX_SIZE).is_some() {
        return Err(limits::exceeded("the size of a permutation", MAX_SIZE + 1, MAX_SIZE));
    }
    let mut halves =
        Grammar::parse(Rule::line, content).into_iter().flatten().map(|half| {
            match half.as_rule() {
                Rule::compact => compact(source, half.as_str()),
                Rule::bare => list(source, half.as_str()),
                _ => read(source, half.as_str()),
            }
        });
    match halves.next().and_then(|v| Some((v, halves.next()?))) {
        Some((Ok(v), Ok(w))) => Pair::new(v, w).map(Some),
        _ if read(source, content).is_ok() => {
            Err(Error::invalid("the line has one permutation, but a second is needed")
                .with_help("write V W, with v >= w"))
        }
        Some((Err(error), _) | (_, Err(error))) => Err(error),
        None => Err(Error::invalid("the line does not split into two permutations")
            .with_help("write V W, with commas or brackets inside each, as in 3,4,1,2 1,3,2,4")),
    }
}

impl FromStr for Permutation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        permutation(text)
    }
}

fn read(source: Source, text: &str) -> Result<Permutation> {
    let text = text.trim();
    let text = ['"', '\'']
        .iter()
        .find_map(|&quote| text.strip_prefix(quote)?.strip_suffix(quote))
        .unwrap_or(text);
    let matches =
        Grammar::parse(Rule::permutation, text).map_err(|_| source.unexpected(text, SPELLINGS))?;
    let matches: Vec<Match<Rule>> = matches.filter(|found| found.as_rule() != Rule::EOI).collect();
    if let Some(other) = matches.last().filter(|found| found.as_rule() == Rule::other) {
        return Err(unreadable(source, other.as_str()));
    }
    let Some(spelling) = matches.into_iter().next() else {
        return Err(Error::invalid("the permutation is empty").with_help(SPELLINGS));
    };
    let place = spelling.as_str();

    match spelling.as_rule() {
        Rule::compact => compact(source, place),
        Rule::cycles => Err(source.invalid(
            place,
            "this is cycle notation, or could be",
            "write the one-line notation u(1),u(2),…, with commas",
        )),
        Rule::code => code(source, place, spelling.into_inner().as_str()),
        _ => list(source, place),
    }
}

fn code(source: Source, place: &str, list: &str) -> Result<Permutation> {
    let code = entries(source, list, false)?;
    if code.is_empty() {
        return Err(source.invalid(place, "the code is empty", SPELLINGS));
    }
    let permutation = Permutation::from_code(&code).map_err(|error| source.at(place, error))?;
    // Entries are run together only up to S_9, so 2200 is ambiguous, and 99999 is not.
    let digits = list.trim().as_bytes();
    let fits_s9 = || (1..).zip(digits).all(|(i, digit)| i + usize::from(digit - b'0') <= 9);
    if digits.len() > 1 && digits.iter().all(u8::is_ascii_digit) && (digits[0] == b'0' || fits_s9())
    {
        let help =
            format!("separate the entries with commas; for one entry, write code:{},0", code[0]);
        return Err(source.invalid(list, "this could be one entry, or several run together", help));
    }
    Ok(permutation)
}

/// Blames an opening bracket only if what follows it is in order.
fn unreadable(source: Source, text: &str) -> Error {
    let Some(inside) = text.strip_prefix(['(', '[', '{']) else {
        return source.unexpected(text, SPELLINGS);
    };
    match inside.trim_start_matches(|c: char| c.is_ascii_digit() || ",;. \t".contains(c)) {
        "" => source.invalid(text, "this bracket is never closed", SPELLINGS),
        rest => source.unexpected(rest, SPELLINGS),
    }
}

fn compact(source: Source, text: &str) -> Result<Permutation> {
    let mut values = Vec::with_capacity(text.len().min(64));
    for (gap, digits) in tokens(text) {
        if gap.ends_with('(') {
            values.push(source.number(digits)?);
        } else if digits.len() < 10 {
            values.extend(digits.bytes().map(|digit| usize::from(digit - b'0')));
        } else {
            let cause = format!(
                "{} digits run together, so entries above 9 cannot be told apart",
                digits.len()
            );
            return Err(source.invalid(
                digits,
                cause,
                "separate the entries with commas, or bracket those above 9, as in 46128935(10)7",
            ));
        }
        limits::check("the size of the permutation", values.len(), MAX_SIZE)?;
    }
    Permutation::new(values).map_err(|error| source.at(text, error))
}

fn list(source: Source, text: &str) -> Result<Permutation> {
    Permutation::new(entries(source, text, true)?).map_err(|error| {
        let error = match error.help() {
            None if text.contains(['.', '…']) => error.with_help("a run always has steps of 1"),
            None if source.before(text).ends_with('(') => {
                error.with_help("this is read as one-line notation, never as cycle notation")
            }
            _ => error,
        };
        source.at(text, error)
    })
}

fn entries(source: Source, list: &str, allow_runs: bool) -> Result<Vec<usize>> {
    let mut values: Vec<usize> = Vec::with_capacity(list.len().min(64));
    let misplaced = |dots: &str| {
        source.invalid(
            dots,
            "dots stand only between the ends of a run of entries",
            "write a run as 41..80 or 41,...,80",
        )
    };
    let dots_in = |gap: &'_ str| gap.find(['.', '…']);
    for (gap, digits) in tokens(list) {
        let value = source.number(digits)?;
        let run_from = match (dots_in(gap), values.last()) {
            (None, _) => None,
            (Some(_), Some(&from))
                if allow_runs && from != value && (gap.contains("..") || gap.contains('…')) =>
            {
                Some(from)
            }
            (Some(at), _) => return Err(misplaced(&gap[at..])),
        };
        let size = values.len().saturating_add(run_from.map_or(1, |from| from.abs_diff(value)));
        if size > MAX_SIZE {
            return Err(
                source.at(digits, limits::exceeded("the size of the permutation", size, MAX_SIZE))
            );
        }
        match run_from {
            Some(from) if from < value => values.extend(from + 1..=value),
            Some(from) => values.extend((value..from).rev()),
            None => values.push(value),
        }
    }
    let tail = &list[list.trim_end_matches(|c: char| !c.is_ascii_digit()).len()..];
    dots_in(tail).map_or(Ok(values), |at| Err(misplaced(&tail[at..])))
}
