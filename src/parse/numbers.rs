//! The numbers in a list that a grammar has matched.

use super::source::Source;
use crate::limits::{self, MAX_SIZE};
use crate::{Error, ErrorKind, Result};

/// The runs of digits in a text, each with what stands between it and the one before.
pub(super) fn tokens(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (gap, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        let digits;
        (digits, text) =
            rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
        Some((gap, digits))
    })
}

/// The value of a digit, which may be raised or lowered.
pub(super) fn digit_value(digit: char) -> Option<usize> {
    let mut alphabets = ["0123456789", SUPERSCRIPTS, "₀₁₂₃₄₅₆₇₈₉"].into_iter();
    alphabets.find_map(|digits| digits.chars().position(|other| other == digit))
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn is_superscript(c: char) -> bool {
    !c.is_ascii() && SUPERSCRIPTS.contains(c)
}

/// As [`tokens`], with the number of times that each stands: 4 in `5^4`, `5^{4}` and `5⁴`.
fn powers(mut text: &str) -> impl Iterator<Item = (&str, &str, usize)> {
    std::iter::from_fn(move || {
        let (gap, digits) = tokens(text).next()?;
        text = &text[gap.len() + digits.len()..];
        let after = text.trim_start_matches([' ', '\t', '~']);
        let exponent = match after.starts_with('^').then(|| tokens(after).next()).flatten() {
            Some((caret, exponent)) => &after[..caret.len() + exponent.len()],
            None => &after[..after.len() - after.trim_start_matches(is_superscript).len()],
        };
        text = if exponent.is_empty() { text } else { &after[exponent.len()..] };
        let digits_of_exponent = exponent.chars().filter_map(digit_value);
        let times = digits_of_exponent
            .reduce(|times, digit| times.saturating_mul(10).saturating_add(digit));
        Some((gap, digits, times.unwrap_or(1)))
    })
}

/// The place of each number of a list, as often as it stands.
pub(super) fn places(list: &str) -> impl Iterator<Item = &str> {
    powers(list).flat_map(|(_, digits, times)| std::iter::repeat_n(digits, times))
}

impl Source<'_> {
    /// The numbers of a list, with its powers written out. There may be `most` of them.
    pub(super) fn repeated(self, list: &str, most: usize) -> Result<Vec<usize>> {
        self.refuse_stray_exponents(list)?;
        let mut numbers = Vec::new();
        for (_, digits, times) in powers(list) {
            let number = self.number(digits)?;
            let length = times.saturating_add(numbers.len());
            if length > most {
                let error = limits::exceeded("the length of the list", length, MAX_SIZE);
                return Err(self.at(digits, error));
            }
            numbers.resize(length, number);
        }
        Ok(numbers)
    }

    /// Refuses `4,,1`, in which a number may have been lost.
    pub(super) fn refuse_gaps(self, list: &str) -> Result<()> {
        let is_a_hole = |gap: &&str| gap.matches([',', ';']).count() > 1 && !gap.contains('\n');
        tokens(list).skip(1).map(|token| token.0).find(is_a_hole).map_or(Ok(()), |gap| {
            Err(self.invalid(gap, "a number is missing here", "write it, or take a separator out"))
        })
    }

    /// Refuses an exponent on anything but a number, as in `(2,1)^3` and `5^42^2`.
    fn refuse_stray_exponents(self, list: &str) -> Result<()> {
        // Whether the last thing read is a number, and whether that is an exponent.
        let mut after_number = false;
        let mut in_exponent = false;
        let mut previous = ' ';
        for (at, c) in list.char_indices() {
            let starts_exponent = c == '^' || is_superscript(c) && !is_superscript(previous);
            if starts_exponent && (in_exponent || !after_number) {
                return Err(self.invalid(
                    &list[at..],
                    "this exponent does not follow a single entry",
                    "separate the entries, and give each its own exponent, as in 5^4 2^2",
                ));
            }
            match c {
                '^' => (after_number, in_exponent) = (false, true),
                '0'..='9' if !previous.is_ascii_digit() && after_number => in_exponent = false,
                '0'..='9' => after_number = true,
                ' ' | '\t' | '~' => {}
                '{' if in_exponent && !after_number => {}
                _ => (after_number, in_exponent) = (false, false),
            }
            previous = c;
        }
        Ok(())
    }

    /// The value of a run of digits. One that no machine word holds is past every limit.
    pub(super) fn number(self, digits: &str) -> Result<usize> {
        if digits.len() == 3 && digits.starts_with('0') {
            let cause = format!("{digits} looks like part of a number with a thousands separator");
            return Err(self.invalid(
                digits,
                cause,
                "write numbers without separators or leading zeros",
            ));
        }
        digits.parse().map_err(|_| {
            let cause = format!(
                "this number has {} digits, and the limit on sizes is {MAX_SIZE}",
                digits.len()
            );
            // The number does not fit in a word, so it is larger than this.
            let needed = usize::MAX;
            self.at(digits, Error::over_limit(ErrorKind::SizeLimit, cause, needed, MAX_SIZE as u64))
        })
    }

    /// The numbers of a list of tuples with `width` entries each. Brackets are optional, but those
    /// that are there must balance, and must not cut across tuples: `3 (4, 0)` is no mark.
    pub(super) fn tuples(self, list: &str, width: usize, form: &str) -> Result<Vec<usize>> {
        let numbers = self.repeated(list, width * (MAX_SIZE + 1))?;
        // The place of each open bracket, and the numbers before it.
        let mut open: Vec<(usize, usize)> = Vec::new();
        let mut count = 0;
        let mut in_number = false;
        for (at, byte) in list.bytes().enumerate() {
            count += usize::from(byte.is_ascii_digit() && !in_number);
            in_number = byte.is_ascii_digit();
            if b"([{".contains(&byte) {
                if open.len() == 16 {
                    return Err(self.invalid(
                        &list[at..],
                        "the brackets are nested more than 16 deep",
                        form,
                    ));
                }
                open.push((at, count));
            } else if let Some(kind) = b")]}".iter().position(|&closing| closing == byte) {
                let Some((start, before)) =
                    open.pop().filter(|&(start, _)| list.as_bytes()[start] == b"([{"[kind])
                else {
                    return Err(self.invalid(&list[at..], "this bracket closes nothing", form));
                };
                let inside = count - before;
                if inside > 1 && (before % width != 0 || inside % width != 0 && inside != 2) {
                    return Err(self.invalid(
                        &list[start..],
                        "these brackets group the numbers in another way than expected",
                        form,
                    ));
                }
            }
        }
        if let Some((start, _)) = open.pop() {
            return Err(self.invalid(&list[start..], "this bracket is never closed", form));
        }
        if numbers.len() % width != 0 {
            let cause = match numbers.len() {
                1 => format!("1 number was found, but they come in groups of {width}"),
                count => format!("{count} numbers were found, but they come in groups of {width}"),
            };
            return Err(self.invalid(list, cause, form));
        }
        Ok(numbers)
    }
}
