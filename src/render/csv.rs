//! Documents as the rows of a table, for a spreadsheet to open.

use std::io::{self, Write};

use super::value::Value;
use super::{Document, json};

/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A spreadsheet keeps this many digits of a number.
const SPREADSHEET_DIGITS: usize = 15;

/// Excel cuts a cell after this many characters.
pub(crate) const EXCEL_CHARACTERS: usize = 32_767;

/// The columns after `line`. Each is a key.
pub struct Sheet(pub Vec<String>);

/// What a spreadsheet would do to a row.
#[derive(Default)]
#[allow(missing_docs)]
pub struct Spoiled {
    pub is_rounded: bool,
    pub is_cut: bool,
}

impl Sheet {
    /// With its line ending.
    pub fn header(&self) -> String {
        format!("line,{}\n", self.0.join(","))
    }

    /// Writes the row of an answer or of a failure.
    pub fn row(
        &self,
        line: usize,
        document: &Document,
        out: &mut dyn Write,
    ) -> io::Result<Spoiled> {
        let mut spoiled = Spoiled::default();
        let mut cells = vec![line.to_string()];
        for key in &self.0 {
            let value = document.get(key);
            let text = value.map(plain).transpose()?.unwrap_or_default();
            spoiled.is_cut |= text.len() > EXCEL_CHARACTERS;
            cells.push(match (key.as_str(), value) {
                ("note", _) => as_text(&self.with_other_keys(text, document)?),
                // JSON leaves this key out where v avoids 321, and an empty cell means "not known".
                ("homogeneous", None) if document.get("error").is_none() => "true".to_owned(),
                (_, Some(Value::Small(_) | Value::Big(_))) => {
                    spoiled.is_rounded |= text.trim_start_matches('-').len() > SPREADSHEET_DIGITS;
                    text
                }
                _ => as_text(&text),
            });
        }
        let mut writer = ::csv::WriterBuilder::new().buffer_capacity(256).from_writer(out);
        writer.write_record(&cells)?;
        writer.flush().map(|()| spoiled)
    }

    /// A result that has no column must not be lost, so it joins the note.
    fn with_other_keys(&self, note: String, document: &Document) -> io::Result<String> {
        let mut parts = Vec::from_iter((!note.is_empty()).then_some(note));
        for (key, value) in
            document.results().filter(|result| self.0.iter().all(|key| key != result.0))
        {
            parts.push(format!("{key}: {}", plain(value)?));
        }
        Ok(parts.join("; "))
    }
}

/// A value as its cell shows it. A list keeps its brackets, which stop a spreadsheet from reading
/// 1,4,1 as a number or a date.
pub(crate) fn plain(value: &Value) -> io::Result<String> {
    let mut json = Vec::new();
    match value {
        Value::Absent(_) => {}
        Value::Text(text) => return Ok(text.to_string()),
        Value::Spelling(text) => return Ok(text.clone()),
        _ => json::value(&mut json, value)?,
    }
    // JSON has large numbers in quotes, which a cell has no need of.
    if !json.iter().any(u8::is_ascii_alphabetic) {
        json.retain(|&byte| byte != b'"');
    }
    Ok(String::from_utf8_lossy(&json).into_owned())
}

/// A cell that stays text. An apostrophe goes before a sign that could start a formula: at the start,
/// and after `;`, where a spreadsheet in many countries starts a new cell.
fn as_text(text: &str) -> String {
    let mut cell = String::with_capacity(text.len() + 1);
    let mut may_start_a_cell = true;
    for (at, c) in text.char_indices() {
        if may_start_a_cell && FORMULA_SIGNS.contains(&c) {
            cell.insert(if text[..at].contains(';') { cell.len() } else { 0 }, '\'');
        }
        may_start_a_cell = c == ';' || may_start_a_cell && (c == ' ' || c == '"');
        cell.push(if c.is_control() { '\u{fffd}' } else { c });
    }
    cell
}

/// The text of such a cell.
pub(crate) fn without_apostrophes(cell: &str) -> String {
    let is_added = |at: usize| {
        (at == 0 || cell[..at].trim_end_matches([' ', '"']).ends_with(';'))
            && cell[at + 1..].trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS)
    };
    cell.char_indices().filter(|&(at, c)| c != '\'' || !is_added(at)).map(|kept| kept.1).collect()
}
