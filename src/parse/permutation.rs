//! Permutations in every spelling.

use std::ops::Range;
use std::str::FromStr;

use pest::Parser;
use pest::iterators::Pair as Match;

use super::numbers::tokens;
use super::source::{Source, Text};
use super::words;
use crate::limits::{self, MAX_SIZE};
use crate::{Error, Pair, Permutation, Result};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/permutation.pest"]
pub(super) struct Grammar;

const SPELLINGS: &str = "write a permutation in one-line notation, as 3412, 3,4,1,2 or [3, 4, 1, 2], or as code:2,2,0,0 or s2s1s3s2";

/// The bytes of the longest list that an error repeats as a word.
const MAX_OFFERED_WORD: usize = 300;

const DOTS: [char; 2] = ['.', '…'];

/// The grammar's `space`.
pub(super) const SPACES: [char; 6] = [' ', '\t', '\n', '\r', '~', '$'];

/// Reads `3412`, `46128935(10)7`, `3,4,1,2`, `3 4 1 2`, `[3, 4, 1, 2]`, `{3,4,1,2}`, `(3,4,1,2)`,
/// a list with runs such as `41..80,1,...,40`, a Lehmer code such as `code:2,2,0,0`, a reduced word
/// such as `s2s1s3s2`, `id`, or `w0:5`. Any of these may have a label, as in `v=3412`, and be
/// written in LaTeX. `docs/input.md` has every spelling.
///
/// # Errors
/// If the text is none of these, is cycle notation, or lists no permutation of 1, …, n.
pub fn permutation(text: &str) -> Result<Permutation> {
    Spelling::new(text)?.alone()
}

impl FromStr for Permutation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        permutation(text)
    }
}

/// One of two permutations, as it was written: `w0` and `id` leave their size to the other.
#[derive(Clone, Debug)]
pub(crate) struct Spelling {
    /// `v`, `w`, `u` or `x`, if the text says so.
    pub(crate) label: Option<char>,
    meaning: Meaning,
    /// Where it stood, if it is one of two in a line.
    pub(crate) place: Range<usize>,
}

#[derive(Clone, Debug)]
enum Meaning {
    Sized(Permutation),
    /// One that was spelled `grassmannian:`.
    Grassmannian(Permutation),
    Identity,
    Longest,
}

impl Spelling {
    pub(crate) fn new(text: &str) -> Result<Self> {
        let text = Text::new(text)?;
        read(text.source(), text.source().text)
    }

    pub(crate) fn identity() -> Self {
        Self { label: None, meaning: Meaning::Identity, place: 0..0 }
    }

    pub(crate) fn of(permutation: Permutation) -> Self {
        Self { label: None, meaning: Meaning::Sized(permutation), place: 0..0 }
    }

    pub(crate) fn alone(self) -> Result<Permutation> {
        self.of_size(None)
    }

    /// Those that are called v and w.
    pub(crate) fn both(v: Self, w: Self) -> Result<(Permutation, Permutation)> {
        let size = v.size().or(w.size());
        Ok((v.named('v')?.of_size(size)?, w.named('w')?.of_size(size)?))
    }

    pub(crate) fn is_grassmannian(&self) -> bool {
        matches!(self.meaning, Meaning::Grassmannian(_))
    }

    pub(crate) fn pair([v, w]: [Self; 2]) -> Result<Pair> {
        let (v, w) = Self::both(v, w)?;
        Pair::new(v, w)
    }

    pub(crate) fn unlabelled(self) -> Self {
        Self { label: None, ..self }
    }

    /// Whether it is the identity of some size.
    pub(crate) fn is_identity(&self) -> bool {
        self.clone().of_size(Some(2)).is_ok_and(|u| u.one_line().is_sorted())
    }

    /// Whether it is this permutation, apart from fixed points at the end.
    pub(crate) fn is(&self, u: &Permutation) -> bool {
        let n = u.size().max(self.size().unwrap_or(0));
        self.clone().of_size(Some(n)).is_ok_and(|own| own.padded(n) == u.clone().padded(n))
    }

    pub(crate) fn named(self, name: char) -> Result<Self> {
        require_label(self.label, name).map(|()| self)
    }

    pub(crate) fn size(&self) -> Option<usize> {
        match &self.meaning {
            Meaning::Sized(u) | Meaning::Grassmannian(u) => Some(u.size()),
            _ => None,
        }
    }

    pub(crate) fn of_size(self, size: Option<usize>) -> Result<Permutation> {
        match (self.meaning, size) {
            (Meaning::Sized(u) | Meaning::Grassmannian(u), _) => Ok(u),
            (Meaning::Identity, _) => Permutation::identity(size.unwrap_or(1)),
            (Meaning::Longest, Some(n)) => Permutation::new(
                Permutation::identity(n)?.one_line().iter().rev().copied().collect(),
            ),
            (Meaning::Longest, None) => {
                Err(Error::invalid("w0 has no size, and no partner with one")
                    .with_help("write w0:5 for the longest element of S_5"))
            }
        }
    }
}

/// Refuses the label v on what is called w, and the reverse.
pub(super) fn require_label(label: Option<char>, name: char) -> Result<()> {
    match label {
        Some(label @ ('v' | 'w')) if label != name && name != 'u' => {
            let cause = format!("the permutation labelled {label} stands in the place of {name}");
            Err(Error::invalid(cause).with_help(
                "a pair is v and then w, with v >= w; a Schubert variety is that of w, at the point v",
            ))
        }
        _ => Ok(()),
    }
}

/// The text without the spaces, the full stop and the quotes around it.
pub(crate) fn unwrapped(text: &str) -> &str {
    let text = text.trim_matches(SPACES);
    let text = match text.strip_suffix('.') {
        Some(sentence) if !sentence.ends_with('.') => sentence.trim_end_matches(SPACES),
        _ => text,
    };
    // A spreadsheet keeps a cell as text if it is written ="3412" or '3412.
    let cell = text.strip_prefix('=').unwrap_or(text).trim_end_matches([',', ';', ' ']);
    let inside = |quote| cell.strip_prefix(quote)?.strip_suffix(quote);
    let inside = ['"', '\''].into_iter().find_map(inside).or(text.strip_prefix('\''));
    inside.map_or(text, |inside| inside.trim_matches(SPACES))
}

/// The label that starts the text, and what follows it.
pub(super) fn label(text: &str) -> Option<(Option<char>, &str)> {
    text.find(['=', ':'])?;
    let mut parts = Grammar::parse(Rule::label, text).ok()?;
    let rest = &text[parts.next_back()?.as_span().start()..];
    let name = parts.as_str().chars().next().map(|name| name.to_ascii_lowercase());
    Some((name, rest))
}

/// Reads `3412` and `3,4,1,2`, which fill most batches, in less time than the grammar takes to start.
pub(super) fn plainest(source: Source, text: &str) -> Option<Spelling> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit() || byte == b',') {
        return None;
    }
    let read = if text.trim_matches(',').contains(',') { list } else { compact };
    read(source, text).ok().map(Spelling::of)
}

pub(crate) fn read(source: Source, text: &str) -> Result<Spelling> {
    if let Some(found) = plainest(source, text) {
        return Ok(found);
    }
    let (label, text) = label(text).or_else(|| label(unwrapped(text))).unwrap_or((None, text));
    let text = unwrapped(text);
    let matches =
        Grammar::parse(Rule::permutation, text).map_err(|_| source.unexpected(text, SPELLINGS))?;
    let matches: Vec<Match<Rule>> = matches.filter(|found| found.as_rule() != Rule::EOI).collect();
    if let Some(other) = matches.last().filter(|found| found.as_rule() == Rule::other) {
        return Err(in_base_36(source, text).unwrap_or_else(|| unreadable(source, other.as_str())));
    }
    let Some(spelling) = matches.into_iter().next() else {
        return Err(Error::invalid("the permutation is empty").with_help(SPELLINGS));
    };
    let rule = spelling.as_rule();
    let place = spelling.as_str();
    let mut parts = spelling.into_inner().map(|inner| inner.as_str());
    let inner = parts.next();
    let permutation = match (rule, inner) {
        (Rule::identity | Rule::longest, size) => {
            let meaning = if rule == Rule::longest { Meaning::Longest } else { Meaning::Identity };
            let spelling = Spelling { label, meaning, place: 0..0 };
            let Some(size) = size else { return Ok(spelling) };
            spelling.of_size(Some(source.number(size)?)).map_err(|error| source.at(size, error))
        }
        (Rule::compact, _) => compact(source, place),
        (Rule::cycles | Rule::cycles_in_a_call, _) => Err(source.invalid(
            place,
            "this is cycle notation, or could be",
            "write the one-line notation u(1),u(2),…, with commas",
        )),
        (Rule::code, Some(list)) => code(source, place, list),
        (Rule::grassmannian, Some(descent)) => {
            let u = grassmannian(source, descent, parts.next().unwrap_or(place))?;
            return Ok(Spelling { label, meaning: Meaning::Grassmannian(u), place: 0..0 });
        }
        (Rule::word, _) if place.ends_with([':', '=']) => {
            Err(source.invalid(place, "the word is missing", "write word:2,1,3,2, or id"))
        }
        (Rule::word, Some(list)) => words::product(source, words::listed(source, list)?),
        (Rule::generators, _) => words::product(source, words::generators(source, place)?),
        _ => list(source, place),
    };
    Ok(Spelling { label, meaning: Meaning::Sized(permutation?), place: 0..0 })
}

fn code(source: Source, place: &str, list: &str) -> Result<Permutation> {
    if let Some(at) = list.find(DOTS) {
        let help = "list every entry, or write powers, as in code:2^2,0^2";
        return Err(source.invalid(&list[at..], "dots cannot stand in a code", help));
    }
    source.refuse_gaps(list)?;
    let code = source.repeated(list, MAX_SIZE)?;
    if code.is_empty() {
        return Err(source.invalid(place, "the code is empty", SPELLINGS));
    }
    let permutation = Permutation::from_code(&code).map_err(|error| source.at(place, error))?;
    // Entries are run together only up to S_9, so 2200 is ambiguous, and 99999 is not.
    let digits = list.trim_matches(SPACES).as_bytes();
    let fits_s9 = || (1..).zip(digits).all(|(i, digit)| i + usize::from(digit - b'0') <= 9);
    if digits.len() > 1 && digits.iter().all(u8::is_ascii_digit) && (digits[0] == b'0' || fits_s9())
    {
        let help =
            format!("separate the entries with commas; for one entry, write code:{},0", code[0]);
        return Err(source.invalid(list, "this could be one entry, or several run together", help));
    }
    Ok(permutation)
}

/// The permutation with no descent but at this position, whose code is the shape reversed.
fn grassmannian(source: Source, descent: &str, shape: &str) -> Result<Permutation> {
    let help = "write the position of the descent and a partition, as in grassmannian:3:4,2,1";
    if let Some(at) = shape.find(DOTS) {
        return Err(source.invalid(&shape[at..], "dots cannot stand in a shape", help));
    }
    let rows = source.number(descent)?;
    source.refuse_gaps(shape)?;
    let mut code = source.repeated(shape, MAX_SIZE)?;
    limits::check("the size of the permutation", rows, MAX_SIZE)?;
    if !code.is_sorted_by(|a, b| a >= b) {
        return Err(source.invalid(shape, "the parts of the shape are not decreasing", help));
    }
    if rows == 0 || code.get(rows).is_some_and(|&part| part > 0) {
        return Err(source.invalid(
            descent,
            "the descent must be at least 1, and at least the number of parts",
            help,
        ));
    }
    if code.len() == 1 && code[0] > 9 && rows > 1 {
        let help = "separate the parts with commas; for one part, add a part 0";
        return Err(source.invalid(shape, "this could be one part, or several run together", help));
    }
    code.resize(rows, 0);
    code.reverse();
    Permutation::from_code(&code).map_err(|error| source.at(shape, error))
}

/// Names an opening bracket as the fault only if what follows it is in order.
fn unreadable(source: Source, text: &str) -> Error {
    let Some(inside) = text.strip_prefix(['(', '[', '{']) else {
        return source.unexpected(text, SPELLINGS);
    };
    match inside.trim_start_matches(|c: char| c.is_ascii_digit() || ",;.… \t~$".contains(c)) {
        "" => source.invalid(text, "this bracket is never closed", SPELLINGS),
        rest => source.unexpected(rest, SPELLINGS),
    }
}

pub(super) fn compact(source: Source, text: &str) -> Result<Permutation> {
    let mut values = Vec::with_capacity(text.len().min(64));
    for (gap, digits) in tokens(text) {
        if gap.ends_with('(') {
            values.push(source.number(digits)?);
        } else if digits.len() < 10 {
            values.extend(digits.bytes().map(|digit| usize::from(digit - b'0')));
        } else if text.len() == 10 && ('0'..='9').all(|digit| digits.contains(digit)) {
            return Err(of_ten_digits(source, digits));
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

/// The refusal of a permutation that has letters for the entries past 9, as other programs write it.
fn in_base_36(source: Source, text: &str) -> Option<Error> {
    let digits = text.chars().take(37).map(|c| c.to_digit(36).map(|digit| digit as usize));
    let digits: Vec<usize> = digits.collect::<Option<_>>().filter(|all: &Vec<_>| all.len() > 9)?;
    let is_0_based = digits.contains(&0);
    let u = Permutation::new(digits.iter().map(|digit| digit + usize::from(is_0_based)).collect());
    let cause = match is_0_based {
        true => "this is 0-based, with letters for the entries from 10 on",
        false => "letters cannot stand for the entries from 10 on",
    };
    Some(source.invalid(text, cause, format!("count from 1, and write {}", u.ok()?)))
}

/// The refusal of the digits 0 to 9, each once.
fn of_ten_digits(source: Source, digits: &str) -> Error {
    let spelled = |value: fn(u8) -> u8| {
        let entries: Vec<_> = digits.bytes().map(|digit| value(digit - b'0').to_string()).collect();
        entries.join(",")
    };
    let help = format!(
        "add 1 to every entry, which gives {}; or if 0 stands for 10, write {}",
        spelled(|digit| digit + 1),
        spelled(|digit| if digit == 0 { 10 } else { digit })
    );
    source.invalid(
        digits,
        "the digits are 0-based, but a permutation of size 10 uses 1 to 10",
        help,
    )
}

pub(super) fn list(source: Source, text: &str) -> Result<Permutation> {
    Permutation::new(entries(source, text)?).map_err(|error| {
        let error = match error.help() {
            None if text.contains(DOTS) => error.with_help("a run always has steps of 1"),
            None if source.before(text).trim_end().ends_with('[')
                && text.len() < MAX_OFFERED_WORD
                && words::listed(source, text)
                    .and_then(|all| words::product(source, all))
                    .is_ok() =>
            {
                let letters: Vec<_> = tokens(text).map(|token| token.1).collect();
                error.with_help(format!(
                    "if this is a reduced word, write word:{}",
                    letters.join(",")
                ))
            }
            None if source.before(text).ends_with('(') => {
                error.with_help("this is read as one-line notation, never as cycle notation")
            }
            _ => error,
        };
        source.at(text, error)
    })
}

fn entries(source: Source, list: &str) -> Result<Vec<usize>> {
    let mut values: Vec<usize> = Vec::with_capacity(list.len().min(64));
    let misplaced = |dots: &str| {
        source.invalid(
            dots,
            "dots stand only between the ends of a run of entries",
            "write a run as 41..80 or 41,...,80",
        )
    };
    let dots_in = |gap: &'_ str| gap.find(DOTS);
    for (gap, digits) in tokens(list) {
        let value = source.number(digits)?;
        let run_from = match (dots_in(gap), values.last()) {
            (None, _) => None,
            (Some(_), Some(&from))
                if from != value && (gap.contains("..") || gap.contains('…')) =>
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
