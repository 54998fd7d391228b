//! The JSON objects of a batch as the rows of a table, for a spreadsheet to open.

use groth::parse::FORMULA_SIGNS;
use indexmap::IndexMap;
use serde_json::value::RawValue;

/// A spreadsheet keeps this many digits of a number.
const SPREADSHEET_DIGITS: usize = 15;

const OF_FAILURES: [&str; 2] = ["error_kind", "input"];

type Object<'a> = IndexMap<&'a str, &'a RawValue>;

/// The columns between `line`, which comes first, and `note` and `error`, which come next.
pub struct Table {
    keys: Vec<String>,
    /// The last columns, which only a failed line fills.
    of_failures: &'static [&'static str],
}

impl Table {
    /// A column for each key of a typical answer.
    pub fn like(answer: &[u8]) -> serde_json::Result<Self> {
        let keys = serde_json::from_slice::<Object>(answer)?.into_keys();
        Ok(Self {
            keys: keys.filter(|&key| key != "note").map(str::to_owned).collect(),
            of_failures: &[],
        })
    }

    /// Adds the columns that say what failed, and how.
    pub fn with_failures(self) -> Self {
        Self { of_failures: &OF_FAILURES, ..self }
    }

    pub fn header(&self) -> String {
        format!(
            "line,{},{}\n",
            self.keys.join(","),
            [&["note", "error"], self.of_failures].concat().join(",")
        )
    }

    /// Writes the row of an answer or an error, and says whether a spreadsheet would round it.
    pub fn row(&self, line: usize, json: &[u8], out: &mut Vec<u8>) -> serde_json::Result<bool> {
        let mut object: Object = serde_json::from_slice(json)?;
        let mut is_rounded = false;
        out.extend(itoa::Buffer::new().format(line).bytes());
        for key in &self.keys {
            out.push(b',');
            let Some(value) = object.swap_remove(key.as_str()) else {
                // JSON leaves this key out where v avoids 321, and an empty cell means "not known".
                if key == "homogeneous" && !object.contains_key("error") {
                    out.extend(b"true");
                }
                continue;
            };
            let text = plain(value)?;
            if key != "file" && is_integer(&text) {
                is_rounded |= text.trim_start_matches('-').len() > SPREADSHEET_DIGITS;
                out.extend(text.bytes());
            } else {
                write_text(&text, out);
            }
        }
        object.swap_remove("line");
        let error = object.swap_remove("error").map(plain).transpose()?;
        let of_failure = OF_FAILURES.map(|key| object.shift_remove(key));
        // A key that the typical answer lacks has no column, and must not be lost.
        let notes = object.into_iter().map(|(key, value)| match key {
            "note" => plain(value),
            _ => Ok(format!("{key}: {}", plain(value)?)),
        });
        for text in [notes.collect::<Result<Vec<_>, _>>()?.join("; "), error.unwrap_or_default()] {
            out.push(b',');
            write_text(&text, out);
        }
        for value in of_failure.into_iter().take(self.of_failures.len()) {
            out.push(b',');
            write_text(&value.map(plain).transpose()?.unwrap_or_default(), out);
        }
        out.push(b'\n');
        Ok(is_rounded)
    }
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
        let (table, mut row) = (Table::like(br#"{"a":1,"b":2}"#).unwrap(), Vec::new());
        table.row(7, br#"{"b":"-12","c":["1/2"],"a":null}"#, &mut row).unwrap();
        assert_eq!(String::from_utf8(row).unwrap(), "7,,-12,\"c: [1/2]\",\n");
    }
}
