//! Partitions that have a second reading. Papers write (5,4,4,4) as `54^3`, and Sage prints a skew
//! partition as `[[5, 5, 2], [2, 1]]`.

use super::numbers::{digit_value, tokens};
use super::statements::{File, Rule};
use crate::Result;

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '{', '}'];

impl File<'_> {
    /// Refuses the file if it `is_an_input` in the second reading.
    pub(super) fn refuse_doubts(&self, is_an_input: impl Fn(&str) -> bool) -> Result<()> {
        let source = self.source;
        let with = |changes: &[(&str, String)]| {
            let mut text = source.text.to_owned();
            for (list, other) in changes.iter().rev() {
                let start = source.before(list).len();
                text.replace_range(start..start + list.len(), other);
            }
            text
        };
        let run_together = self.run_together().unwrap_or_default();
        if let Some((list, parts)) = run_together.first()
            && is_an_input(&with(&run_together))
        {
            let word = list.trim().trim_start_matches(BRACKETS).trim_end_matches([')', ']', ',']);
            let help = format!("write {parts} if each digit is a part, or else {word},0");
            let cause = "these digits could be one part, or several run together";
            return Err(source.invalid(list.trim_start(), cause, help));
        }
        if let Some((list, skew)) = self.two_lists()
            && is_an_input(&with(&[(list, skew.clone())]))
        {
            let help = format!("write {skew} for a skew shape, or else one list");
            let cause = "these two lists could be one partition, or lambda and mu";
            return Err(source.invalid(list, cause, help));
        }
        Ok(())
    }

    /// Each partition with a part above 9, in the order of the text, and its digits as parts. `None`
    /// if one of them has no such reading, which shows that the author writes large parts.
    fn run_together(&self) -> Option<Vec<(&str, String)>> {
        let mut all = Vec::new();
        for given in [Rule::lambda, Rule::mu, Rule::at].iter().filter_map(|&rule| self.find(rule)) {
            match digits_as_parts(given.list) {
                Some(parts) if parts != given.numbers => {
                    let parts: Vec<_> = parts.iter().map(usize::to_string).collect();
                    all.push((given.list, parts.join(",")));
                }
                _ if given.numbers.iter().any(|&part| part > 9) => return None,
                _ => {}
            }
        }
        all.sort_by_key(|(list, _)| list.as_ptr());
        Some(all)
    }

    /// A λ in two pairs of brackets, and the same with a `/` between them.
    fn two_lists(&self) -> Option<(&str, String)> {
        let list = self.find(Rule::lambda).filter(|_| self.find(Rule::mu).is_none())?.list;
        let mut groups: Vec<String> = Vec::new();
        for (gap, digits) in tokens(list) {
            match groups.last_mut() {
                Some(group) if gap.contains('^') => group.extend(["^", digits]),
                Some(group) if !gap.contains(['(', '[', '{']) => group.extend([",", digits]),
                _ => groups.push(digits.to_owned()),
            }
        }
        (groups.len() == 2 && list.trim_start().starts_with(BRACKETS))
            .then(|| (list, groups.join(" / ")))
    }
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
