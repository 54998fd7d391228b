//! The JSON objects of a batch as the rows of a table, for a spreadsheet to open.

use groth::parse::FORMULA_SIGNS;
use indexmap::IndexMap;
use serde_json::value::RawValue;

use super::tally::Tally;

/// A spreadsheet keeps this many digits of a number.
const SPREADSHEET_DIGITS: usize = 15;

/// Excel keeps this many characters of a cell.
const EXCEL_CHARACTERS: usize = 32_767;

/// The keys that say what failed, and how.
const OF_FAILURES: [&str; 2] = ["error_kind", "input"];

/// The keys that hold a user's text, even if that looks like a number.
const TEXTS: [&str; 2] = ["file", "input"];

type Object<'a> = IndexMap<&'a str, &'a RawValue>;

/// The columns after `line`. Each is a key of the JSON.
pub struct Table {
    keys: Vec<&'static str>,
}

impl Table {
    pub fn new(keys: Vec<&'static str>) -> Self {
        Self { keys }
    }

    pub fn header(&self) -> String {
        format!("line,{}\n", self.keys.join(","))
    }

    /// Writes the row of an answer or an error, and notes what a spreadsheet would spoil.
    pub fn row(
        &self,
        line: usize,
        json: &[u8],
        tally: &mut Tally,
        out: &mut Vec<u8>,
    ) -> serde_json::Result<()> {
        let mut object: Object = serde_json::from_slice(json)?;
        let has_failed = object.contains_key("error");
        let values: Vec<_> = self.keys.iter().map(|key| object.swap_remove(key)).collect();
        out.extend(itoa::Buffer::new().format(line).bytes());
        for (key, value) in self.keys.iter().zip(values) {
            out.push(b',');
            let text = value.map(plain).transpose()?;
            if text.as_ref().is_some_and(|text| text.len() > EXCEL_CHARACTERS) {
                tally.first_cut.get_or_insert(line);
            }
            match (*key, text) {
                ("note", note) => write_text(&with_other_keys(note, &object)?, out),
                // JSON leaves this key out where v avoids 321, and an empty cell means "not known".
                ("homogeneous", None) if !has_failed => out.extend(b"true"),
                (_, None) => {}
                (key, Some(text)) if !TEXTS.contains(&key) && is_integer(&text) => {
                    if text.trim_start_matches('-').len() > SPREADSHEET_DIGITS {
                        tally.first_rounded.get_or_insert(line);
                    }
                    out.extend(text.bytes());
                }
                (_, Some(text)) => write_text(&text, out),
            }
        }
        out.push(b'\n');
        Ok(())
    }
}

/// A key that has no column must not be lost, so it joins the note.
fn with_other_keys(note: Option<String>, others: &Object) -> serde_json::Result<String> {
    let mut parts = Vec::from_iter(note);
    for (key, value) in others {
        if *key != "line" && !OF_FAILURES.contains(key) {
            parts.push(format!("{key}: {}", plain(value)?));
        }
    }
    Ok(parts.join("; "))
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// A value as its cell shows it. A list keeps its brackets, which stop a spreadsheet from reading
/// 1,4,1 as a number or a date.
fn plain(value: &RawValue) -> serde_json::Result<String> {
    let json = value.get();
    Ok(match json.as_bytes()[0] {
        b'"' => serde_json::from_str(json)?,
        b'n' => String::new(),
        // JSON has large numbers in quotes, which a cell has no need of.
        b'[' if !json.contains(char::is_alphabetic) => json.replace('"', ""),
        _ => json.to_owned(),
    })
}

/// Writes a cell that stays text. An apostrophe goes before a sign that could start a formula:
/// at the start, and after `;`, where a spreadsheet in many countries starts a new cell.
fn write_text(text: &str, out: &mut Vec<u8>) {
    let is_quoted = text.contains([',', ';', '"', ' ']);
    let mut cell = String::with_capacity(text.len() + 2);
    let mut may_start_a_cell = true;
    for (at, c) in text.char_indices() {
        // groth's own flags, as in "; --max-memory lifts the limit", are no exception.
        if may_start_a_cell && FORMULA_SIGNS.contains(&c) {
            cell.insert(if text[..at].contains(';') { cell.len() } else { 0 }, '\'');
        }
        may_start_a_cell = c == ';' || may_start_a_cell && (c == ' ' || c == '"');
        match c {
            '"' => cell.push_str("\"\""),
            _ if c.is_control() => cell.push('\u{fffd}'),
            _ => cell.push(c),
        }
    }
    let quote = if is_quoted { "\"" } else { "" };
    out.extend([quote, &cell, quote].iter().flat_map(|part| part.bytes()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_without_a_column_goes_into_the_note() {
        let table = Table::new(vec!["a", "b", "note", "error"]);
        let mut row = Vec::new();
        table
            .row(7, br#"{"b":"-12","c":["1/2"],"a":null}"#, &mut Tally::default(), &mut row)
            .unwrap();
        assert_eq!(String::from_utf8(row).unwrap(), "7,,-12,\"c: [1/2]\",\n");
    }
}
