//! `#` starts a comment, but it also starts what a spreadsheet shows in place of a value. As a
//! comment, that would take the rest of its row away.

use super::permutation::SPACES;
use crate::{Error, Result};

const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// "Not available" in several languages. The other values end in `!` or `?`.
const NOT_AVAILABLE: [&str; 6] = ["N/A", "NA", "NV", "N/D", "N/B", "Н/Д"];

fn first_cell(text: &str) -> &str {
    text.split([',', ';', '\t', ' ', '"', '|', '\n', '\r']).next().unwrap_or(text)
}

/// Whether a text starts with a value such as `#N/A` or `#REF!`, or with the `####` of a narrow
/// column before more numbers.
pub(crate) fn is_an_error_value(text: &str) -> bool {
    let cell = first_cell(text);
    let Some(name) = cell.strip_prefix('#') else { return false };
    let rest = text[cell.len()..].lines().next().unwrap_or("");
    if name.len() > 1 && name.bytes().all(|byte| byte == b'#') {
        let is_a_row = rest.starts_with(SEPARATORS) || !rest.contains('#');
        let digits = rest.matches(|c: char| c.is_ascii_digit()).count();
        return is_a_row && digits > 0 && !rest.contains(char::is_alphabetic);
    }
    let is_shouted = name.len() > 3 && name.ends_with(['!', '?']);
    NOT_AVAILABLE.contains(&name) || is_shouted && !name.contains(char::is_lowercase)
}

pub(crate) fn error_value(text: &str) -> Error {
    let cell: String = first_cell(text).chars().take(20).collect();
    Error::invalid(format!("the cell {cell} is a spreadsheet's error value"))
        .with_help("mend the cell; a comment has a space after its #")
}

/// Where the comment of a line starts. The error has the place of a value that only looks like one.
pub(crate) fn start(line: &str) -> std::result::Result<usize, &str> {
    let (before, comment) = line.split_at(line.find('#').unwrap_or(line.len()));
    let ends_a_row = comment.starts_with("###")
        && comment.trim_matches(|c| "#,;\" \t".contains(c)).is_empty()
        && !before.trim().is_empty();
    if ends_a_row || is_an_error_value(comment) { Err(comment) } else { Ok(before.len()) }
}

/// A line without its comment, unless nothing is left, or it is the fence of a block in Markdown.
pub(crate) fn content(line: &str) -> Result<Option<&str>> {
    let content = &line[..start(line).map_err(error_value)?];
    let is_fence = content.starts_with("```") && !content.contains(|c: char| c.is_ascii_digit());
    let is_blank = content.chars().all(|c| SPACES.contains(&c) || c == ',' || c == ';');
    Ok((!is_blank && !is_fence).then_some(content))
}
