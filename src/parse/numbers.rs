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

impl Source<'_> {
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
        let mut numbers = Vec::new();
        for (_, digits) in tokens(list) {
            numbers.push(self.number(digits)?);
            if numbers.len() > width * (MAX_SIZE + 1) {
                return Err(self.at(
                    digits,
                    limits::exceeded("the length of the list", MAX_SIZE + 2, MAX_SIZE),
                ));
            }
        }
        // The place of each open bracket, and the numbers before it.
        let mut open: Vec<(usize, usize)> = Vec::new();
        let (mut count, mut in_number) = (0, false);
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
            let cause =
                format!("{} numbers were found, but they come in groups of {width}", numbers.len());
            return Err(self.invalid(list, cause, form));
        }
        Ok(numbers)
    }
}

/// The place of the number with this index in a list, or else the end of the list.
pub(super) fn place_of(list: &str, index: usize) -> &str {
    tokens(list).nth(index).map_or(&list[list.len()..], |token| token.1)
}
