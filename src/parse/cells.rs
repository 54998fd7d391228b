//! The cells of a row of a sheet.

/// No row within the limits has more, even if its permutations have no quotes.
const MAX_CELLS: usize = 3 * crate::limits::MAX_SIZE;

/// Each bracket that is never closed costs a pass over its row, so after these none counts.
const MAX_UNCLOSED: usize = 4;

pub(super) fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).buffer_capacity(1024);
    builder.from_reader(text.as_bytes()).into_records().map_while(Result::ok)
}

/// The cells of a row that should have `count` of them. A space stands for any run of spaces and tabs.
pub(crate) fn of(row: &str, separator: u8, count: usize) -> Vec<String> {
    let row = if separator == b' ' { &row.replace('\t', " ") } else { row };
    let record = records(row, separator).next().unwrap_or_default();
    let cells = record.iter().filter(|cell| separator != b' ' || !cell.is_empty());
    let cells: Vec<_> = cells.take(MAX_CELLS).map(str::to_owned).collect();
    let is_as_saved = row.contains('"') && cells.len() <= count;
    if is_as_saved { cells } else { rejoined(&cells, separator.into()) }
}

/// People type `[3,4,1,2]` without quotes, and quotes after a space. A bracket that is never closed,
/// as in a note, joins nothing.
fn rejoined(mut cells: &[String], separator: char) -> Vec<String> {
    let changes = |cell: &String| {
        let count = |signs: &[char]| cell.matches(signs).count() as isize;
        (count(&['(', '[', '{']) - count(&[')', ']', '}']), count(&['"']))
    };
    let all: Vec<_> = cells.iter().map(changes).collect();
    let mut joined = Vec::new();
    let mut unclosed = 0;
    while !cells.is_empty() {
        let (mut depth, mut quotes) = (0, 0);
        let closes = |change: &(isize, isize)| {
            (depth, quotes) = (depth + change.0, quotes + change.1);
            depth <= 0 && quotes % 2 == 0
        };
        let rest = &all[all.len() - cells.len()..];
        let last = (unclosed < MAX_UNCLOSED).then(|| rest.iter().position(closes)).flatten();
        unclosed += usize::from(last.is_none());
        let last = last.unwrap_or(0);
        joined.push(cells[..=last].join(&separator.to_string()));
        cells = &cells[last + 1..];
    }
    joined
}

/// The character of a line `sep=;`, which Excel writes.
pub(crate) fn declared_separator(line: &str) -> Option<u8> {
    let line = line.trim_end_matches(' ').trim_matches('"').to_ascii_lowercase();
    if let [separator] = *line.strip_prefix("sep=")?.as_bytes() { Some(separator) } else { None }
}

/// Whether it is the `|---|---|` under a header.
pub(crate) fn is_a_ruler(line: &str) -> bool {
    line.len() > 2 && line.chars().all(|c| "-=|:+~ \t".contains(c))
}
