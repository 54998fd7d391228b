//! An error, with the ways out that a user of the page has.

use groth::limits::{MAX_CELLS, MAX_SIZE};
use groth::{Error, ErrorKind, Hint};
use serde_json::{Value, json};

use crate::input::Source;
use crate::{MAX_REPLY_BYTES, problem, readings};

/// Advice with one of these is about files, which the page has not.
const OF_FILES: [&str; 3] = ["--batch", "@FILE", "standard input"];

/// The fixed limits that are lower here than in the command.
const LOWER_HERE: [usize; 4] = [MAX_SIZE, MAX_SIZE / 2, MAX_CELLS, MAX_REPLY_BYTES];

pub fn of(error: &Error) -> Value {
    let place = error.location().map(|place| {
        let name = match error.origin() {
            Some(origin) => format!("in {origin}"),
            None => format!("line {}, column {}", place.line(), place.column()),
        };
        json!({"name": name, "excerpt": place.excerpt(), "caret": place.caret()})
    });
    json!({
        "cause": error.cause(),
        "hints": error.hints().filter_map(advice).collect::<Vec<_>>(),
        "limit": limit(error),
        "place": place,
    })
}

/// The refusal of a text, with what else it could mean.
pub fn of_text(error: &Error, text: &str, source: &Source) -> Value {
    let mut refusal = of(error);
    if error.kind() == ErrorKind::Invalid {
        refusal["readings"] = json!(readings::of(text, source));
        refusal["shape"] = json!(problem::without_marks(text));
    }
    refusal
}

/// A hint in words for the page, if it can be followed there.
fn advice(hint: &Hint) -> Option<&str> {
    match hint {
        Hint::CommandLine(text) if OF_FILES.iter().any(|word| text.contains(word)) => None,
        Hint::Text(_) | Hint::CommandLine(_) | Hint::SchubertVariety | Hint::Border => {
            Some(hint.text())
        }
        Hint::FewerColumns => Some("an earlier last column needs less"),
        _ => None,
    }
}

fn limit(error: &Error) -> Option<&'static str> {
    let is_lower_here = LOWER_HERE.iter().any(|&limit| error.limit() == Some(limit as u64));
    match error.kind() {
        ErrorKind::MemoryLimit => Some("memory"),
        ErrorKind::TermLimit => Some("terms"),
        ErrorKind::SizeLimit if is_lower_here => Some("page"),
        ErrorKind::SizeLimit => Some("fixed"),
        _ => None,
    }
}
