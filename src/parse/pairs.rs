//! Two permutations, from two texts or from one line.

use pest::Parser;

use super::comments::content;
use super::numbers::tokens;
use super::permutation::{self, Grammar, Rule, SPACES, Spelling, plainest, unwrapped};
use super::source::{Source, Text};
use crate::limits::{self, MAX_SIZE};
use crate::{Error, Pair, Result};

/// Reads v and w as [`permutation`](super::permutation()) does. A bare `w0` takes the size of the
/// other.
///
/// # Errors
/// If either is labelled as the other, and as for [`permutation`](super::permutation()) and [`Pair::new`].
pub fn pair(v: &str, w: &str) -> Result<Pair> {
    Spelling::pair([Spelling::new(v)?, Spelling::new(w)?])
}

/// Reads a line `V W`, or a pair in brackets such as `([3, 4, 1, 2], [1, 3, 2, 4])`. A blank line,
/// or one with only a `#` comment, gives `None`.
///
/// # Errors
/// If the line does not split into two permutations, and as for [`pair`].
pub fn batch_line(line: &str) -> Result<Option<Pair>> {
    let text = Text::new(line)?;
    let source = text.source();
    content(source.text)?.map(|content| Spelling::pair(halves(source, content)?)).transpose()
}

/// The two permutations of a line, in its order.
pub(crate) fn halves(source: Source, line: &str) -> Result<[Spelling; 2]> {
    if line.len() > 2 * MAX_SIZE && tokens(line).nth(2 * MAX_SIZE).is_some() {
        return Err(limits::exceeded("the size of a permutation", MAX_SIZE + 1, MAX_SIZE));
    }
    if let Some((v, w)) = line.split_once(' ')
        && let Some(v) = plainest(source, v).map(|u| placed(u, source, v))
        && let Some(w) = plainest(source, w).map(|u| placed(u, source, w))
    {
        return Ok([v, w]);
    }
    let mut failed = match split(source, Rule::line, line) {
        Some([Ok(first), Ok(second)]) => return Ok([first, second]),
        failed => failed,
    };
    if permutation::read(source, line).is_ok() {
        return Err(Error::invalid("the line has one permutation, but a second is needed")
            .with_help("write V W, with v >= w"));
    }
    let inner = without_brackets(line);
    let labels = Rule::line_with_labels;
    let comma = Rule::line_with_one_comma;
    let others =
        [(labels, line), (comma, line), (labels, inner), (comma, inner), (Rule::line, inner)];
    let is_half_good = |halves: &[Result<Spelling>; 2]| halves.iter().any(Result::is_ok);
    for (rule, text) in others {
        match split(source, rule, text) {
            Some([Ok(first), Ok(second)]) => return Ok([first, second]),
            // The first split with one good half is the likeliest to name the fault.
            Some(halves)
                if failed
                    .as_ref()
                    .is_none_or(|old| is_half_good(&halves) && !is_half_good(old)) =>
            {
                failed = Some(halves);
            }
            _ => {}
        }
    }
    Err(failed.into_iter().flatten().find_map(Result::err).unwrap_or_else(|| {
        Error::invalid("the line does not split into two permutations")
            .with_help("write V W, with commas or brackets inside each, as in 3,4,1,2 1,3,2,4")
    }))
}

fn placed(mut u: Spelling, source: Source, text: &str) -> Spelling {
    u.place = source.range(text);
    u
}

fn split(source: Source, rule: Rule, line: &str) -> Option<[Result<Spelling>; 2]> {
    let halves = Grammar::parse(rule, line).ok()?.map(|half| half.as_str());
    let mut halves = halves.map(|half| Ok(placed(permutation::read(source, half)?, source, half)));
    Some([halves.next()?, halves.next()?])
}

/// What stands inside the quotes and brackets around a whole pair.
fn without_brackets(line: &str) -> &str {
    let label = Grammar::parse(Rule::label_of_a_pair, line).ok().and_then(Iterator::last);
    let line = unwrapped(&line[label.map_or(0, |rest| rest.as_span().start())..]);
    let line = line.trim_end_matches([',', ';', ' ', '\t']);
    // A list of pairs, printed one a line, opens on its first line and closes on its last.
    let count = |brackets: [char; 3]| line.matches(brackets).count();
    let item = match count(['(', '[', '{']).cmp(&count([')', ']', '}'])) {
        std::cmp::Ordering::Greater => line.strip_prefix(['[', '{']).unwrap_or(line),
        std::cmp::Ordering::Less => line.strip_suffix([']', '}']).unwrap_or(line),
        std::cmp::Ordering::Equal => line,
    };
    let item = item.trim_matches(SPACES);
    let inside = |(open, close)| item.strip_prefix(open)?.strip_suffix(close);
    [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find_map(inside).unwrap_or(line)
}
