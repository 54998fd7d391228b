//! Partitions that have a second reading. Papers write (5,4,4,4) as `54^3`, and Sage prints a skew
//! partition as `[[5, 5, 2], [2, 1]]`.

use super::entry::{Entries, Entry, Origin};
use super::key::Key;
use super::numbers::{digit_value, tokens};
use crate::{Error, Result};

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '{', '}'];

impl Entries {
    /// Refuses the entries if they `are_an_input` in a second reading of the partitions with these keys,
    /// of which the first two are λ and μ.
    pub(crate) fn refuse_doubts(
        &self,
        keys: &[&'static Key],
        are_an_input: impl Fn(&Self) -> bool,
    ) -> Result<()> {
        let fits_with = |changes: &[(&'static Key, String)]| {
            let mut other = self.clone();
            other.0.retain(|entry| changes.iter().all(|change| change.0 != entry.key));
            let entries = changes.iter().map(|(key, list)| Entry::new(key, list, Origin::Program));
            other.0.extend(entries.flatten());
            are_an_input(&other)
        };
        let run_together = self.run_together(keys).unwrap_or_default();
        if let Some((key, parts)) = run_together.first()
            && fits_with(&run_together)
        {
            let entry = self.need(key)?;
            let word = entry.value().trim_start_matches(BRACKETS).trim_end_matches([')', ']', ',']);
            let help = format!("write {parts} if each digit is a part, or else {word},0");
            let cause = "these digits could be one part, or several run together";
            return Err(entry.fault(Error::invalid(cause).with_help(help)));
        }
        if let (Some(lambda), None) = (self.get(keys[0]), self.get(keys[1]))
            && let Some([outer, inner]) = two_lists(lambda.value())
            && fits_with(&[(keys[0], outer.clone()), (keys[1], inner.clone())])
        {
            let help = format!("write {outer} / {inner} for a skew shape, or else one list");
            let cause = "these two lists could be one partition, or lambda and mu";
            return Err(lambda.fault(Error::invalid(cause).with_help(help)));
        }
        Ok(())
    }

    /// Each partition with a part above 9, and its digits as parts. `None` if one of them has no such
    /// reading, which shows that the author writes large parts.
    fn run_together(&self, keys: &[&Key]) -> Option<Vec<(&'static Key, String)>> {
        let mut all = Vec::new();
        for entry in self.iter().filter(|entry| keys.contains(&entry.key)) {
            let numbers = entry.partition(true).ok()?;
            match digits_as_parts(entry.value()).filter(|_| entry.origin != Origin::Program) {
                Some(parts) if parts != numbers => {
                    let parts: Vec<_> = parts.iter().map(usize::to_string).collect();
                    all.push((entry.key, parts.join(",")));
                }
                _ if numbers.iter().any(|&part| part > 9) => return None,
                _ => {}
            }
        }
        Some(all)
    }
}

/// The two lists of a partition that stands in two pairs of brackets.
fn two_lists(list: &str) -> Option<[String; 2]> {
    let mut groups: Vec<String> = Vec::new();
    for (gap, digits) in tokens(list) {
        match groups.last_mut() {
            Some(group) if gap.contains('^') => group.extend(["^", digits]),
            Some(group) if !gap.contains(['(', '[', '{']) => group.extend([",", digits]),
            _ => groups.push(digits.to_owned()),
        }
    }
    groups.try_into().ok().filter(|_| list.starts_with(BRACKETS))
}

/// The partition that one word is if each digit is a part or an exponent. Nobody writes the exponent
/// 1, or a part both with an exponent and beside it.
fn digits_as_parts(list: &str) -> Option<Vec<usize>> {
    let word = list.trim_matches(|c: char| c.is_whitespace() || ",;()[]".contains(c));
    let word = word.strip_prefix('{').and_then(|word| word.strip_suffix('}')).unwrap_or(word);
    let mut rest = word;
    let mut runs: Vec<(usize, usize)> = Vec::new();
    while let Some(first) = rest.chars().next() {
        let part = first.to_digit(10)? as usize;
        let (times, after) = exponent(&rest[1..])?;
        runs.push((part, times));
        rest = after;
    }
    let descends = runs.is_sorted_by(|a, b| a.0 > b.0 || a == b && a.1 == 1);
    // Nor zeros, beside exponents.
    if runs.iter().all(|run| run.1 == 1) {
        runs.retain(|run| run.0 > 0);
    }
    let parts = runs.iter().flat_map(|&(part, times)| std::iter::repeat_n(part, times));
    (descends && runs.len() > 1 && runs.iter().all(|run| run.0 > 0)).then(|| parts.collect())
}

/// The exponent that starts a text, or 1, and the text after it.
fn exponent(text: &str) -> Option<(usize, &str)> {
    let (digits, rest) = if let Some(braced) = text.strip_prefix("^{") {
        braced.split_once('}')?
    } else if let Some(after) = text.strip_prefix('^') {
        after.split_at_checked(1)?
    } else {
        let is_raised = |c: char| !c.is_ascii() && digit_value(c).is_some();
        text.split_at(text.len() - text.trim_start_matches(is_raised).len())
    };
    let digits = digits.chars().map(digit_value).collect::<Option<Vec<_>>>()?;
    match digits.into_iter().reduce(|times, digit| times.saturating_mul(10).saturating_add(digit)) {
        None => Some((1, rest)),
        Some(times @ 2..=MAX_EXPONENT) => Some((times, rest)),
        Some(_) => None,
    }
}

/// Beyond it, nobody runs parts together.
const MAX_EXPONENT: usize = 999;
