//! A batch: one input a line, after the titles and the header that a spreadsheet may add.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::Arc;

use super::bare::{self, LineKind, Purpose};
use super::header::Header;
use super::row::{Cell, Named, Row, Source};
use crate::parse::{self, Entries, Entry, MatrixRow, Origin, Records, Text, cells, comments};
use crate::request::kinds::lie::{SPACE, TYPE};
use crate::request::kinds::{self, KEYS};
use crate::{Error, Result};

/// A header is looked for in this many lines, apart from blank lines and comments.
const MAX_PREAMBLE: usize = 20;

/// No matrix has more rows.
const MAX_JOINED_ROWS: usize = 2000;

/// A longer line is neither a title nor a header.
const MAX_HEADER_BYTES: usize = 64 << 10;

/// The lines of a batch. An item's error is a failed read. `docs/batches.md` has the rules.
pub struct Batch<R> {
    records: Records<R>,
    lines: LineKind,
    purpose: Purpose,
    /// The Lie type of the lines that name none.
    group: Option<Arc<str>>,
    header: Option<Arc<Header>>,
    separator: Option<u8>,
    /// How many more lines may be titles or a header.
    preamble_left: usize,
    /// Lines that were read in search of a header.
    ahead: VecDeque<BatchLine>,
}

/// One line of a [`Batch`], or one record with line breaks in its cells. It is parsed only on demand,
/// so that threads can share that work.
#[derive(Clone, Debug)]
pub struct BatchLine {
    number: usize,
    text: Result<String>,
    lines: LineKind,
    purpose: Purpose,
    /// The Lie type of the lines that name none.
    group: Option<Arc<str>>,
    header: Option<Arc<Header>>,
    is_preamble: bool,
    /// Whether it is several lines, which could be the rows of one matrix or a matrix each.
    is_ambiguous: bool,
}

impl<R: Read> Batch<R> {
    /// Those of a reader, for a command with this purpose.
    pub fn new(reader: R, lines: LineKind, purpose: Purpose) -> Self {
        let (records, ahead) = (Records::new(reader), VecDeque::new());
        let preamble_left = MAX_PREAMBLE;
        Self {
            records,
            lines,
            purpose,
            group: None,
            header: None,
            separator: None,
            preamble_left,
            ahead,
        }
    }

    /// The same, with this Lie type for the lines that name none.
    #[must_use]
    pub fn of_type(self, group: Option<&str>) -> Self {
        Self { group: group.map(Arc::from), ..self }
    }

    /// Whether the next line has arrived already, so that asking for it will not wait.
    pub fn has_line_ready(&self) -> bool {
        !self.ahead.is_empty() || self.preamble_left == 0 && self.records.has_line_ready()
    }

    fn read_line(&mut self) -> io::Result<Option<BatchLine>> {
        let separator = self.header.as_ref().map(|header| header.separator).or(self.separator);
        let separators: &[u8] = match separator {
            Some(separator) => &[separator],
            // Without a header, a line is the name of a file whatever its quotes.
            None if self.lines == LineKind::LadderFiles => b"",
            None => b",;\t",
        };
        let Some((number, text)) = self.records.next(separators).transpose()? else {
            return Ok(None);
        };
        let (lines, purpose, header) = (self.lines, self.purpose, self.header.clone());
        let mut line = BatchLine {
            number,
            text,
            lines,
            purpose,
            group: self.group.clone(),
            header,
            is_preamble: false,
            is_ambiguous: false,
        };
        if lines == LineKind::Asm && self.header.as_ref().is_none_or(|it| it.headings.len() == 1) {
            self.join_rows(&mut line);
        }
        Ok(Some(line))
    }

    /// Reads up to the first row. Prose is a title only once a header has come after it.
    fn read_preamble(&mut self) -> io::Result<()> {
        while self.preamble_left > 0
            && let Some(mut line) = self.read_line()?
        {
            let may_go_on = self.look_at(&mut line);
            self.preamble_left *= usize::from(may_go_on);
            self.ahead.push_back(line);
            // Blank lines and comments need not wait.
            if self.ahead.len() == 1 && matches!(self.ahead[0].read(), Ok(None)) {
                return Ok(());
            }
        }
        self.preamble_left = 0;
        Ok(())
    }

    /// Takes note of a line near the start, and says whether a header may still follow.
    fn look_at(&mut self, line: &mut BatchLine) -> bool {
        let raw = line.trimmed().to_owned();
        let is_short = line.text.is_ok() && raw.len() <= MAX_HEADER_BYTES;
        let Some(text) = is_short.then(|| Text::new(&raw).ok()).flatten() else { return false };
        let text = text.source().text;
        let is_a_remark = matches!(comments::content(text), Ok(None));
        if is_a_remark
            && (self.header.is_some() || !text.starts_with(['#']) || text.starts_with("# "))
        {
            return true;
        }
        self.preamble_left -= usize::from(!is_a_remark);
        let is_keyed = raw.starts_with("--") && !cells::is_a_ruler(text) || raw.starts_with("{\"");
        let header = Header::of(text, self.lines, self.separator).filter(|_| !is_keyed);
        if let Some(separator) = cells::declared_separator(text) {
            (self.separator, line.is_preamble) = (Some(separator), true);
        } else if is_a_remark && !matches!(text.as_bytes(), [b'#', b',' | b';' | b'\t', ..]) {
        } else if let Some(header) = header.filter(|_| line.could_be_a_header()) {
            self.header = Some(Arc::new(header));
            self.ahead.iter_mut().chain([line]).for_each(|above| above.is_preamble = true);
        } else if cells::is_a_ruler(text) && self.lines != LineKind::Asm {
            line.is_preamble = self.header.is_some();
        } else if let Some(header) = self.header.as_mut().filter(|it| !it.may_be_prose()) {
            Arc::make_mut(header).fit_to(text);
            line.header = self.header.clone();
            return false;
        } else {
            let is_prose = !text.contains(|c: char| c.is_ascii_digit())
                || text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 2);
            return is_a_remark || is_prose && !is_keyed && line.read().is_err();
        }
        true
    }

    /// Takes the lines after this one along, while they look like further rows of one matrix. No line
    /// of such a run is a matrix of its own.
    fn join_rows(&mut self, line: &mut BatchLine) {
        let Some(first) = MatrixRow::of_line(line.text()) else { return };
        let is_a_row =
            |next: &str| MatrixRow::of_line(next).is_some_and(|row| row.width == first.width);
        let others = std::iter::from_fn(|| self.records.next_if(is_a_row));
        let rows: Vec<_> =
            [line.text().to_owned()].into_iter().chain(others).take(MAX_JOINED_ROWS).collect();
        line.is_ambiguous = rows.len() > 1 && (!first.is_fenced || rows.len() != first.width);
        line.text = Ok(rows.join("\n"));
    }
}

impl<R: Read> Iterator for Batch<R> {
    type Item = io::Result<BatchLine>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ahead.is_empty()
            && let Err(error) = self.read_preamble()
        {
            return Some(Err(error));
        }
        self.ahead.pop_front().map(Ok).or_else(|| self.read_line().transpose())
    }
}

impl BatchLine {
    /// The number of the line, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The text of the line; empty for bytes that are no text.
    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }

    fn trimmed(&self) -> &str {
        self.text().trim_start_matches(['\u{feff}', ' '])
    }

    /// Under a header, a row that has an input is no second header. Any words may name a file.
    fn could_be_a_header(&self) -> bool {
        if self.lines == LineKind::LadderFiles {
            self.header.is_none()
        } else {
            self.read().is_err() || self.trimmed().starts_with('#')
        }
    }

    /// What the line names; `None` for a blank line, a comment, a title or a header.
    pub fn read(&self) -> Result<Option<Named>> {
        self.text.as_ref().map_err(Error::clone)?;
        let line = self.trimmed();
        if self.is_preamble {
            return Ok(None);
        }
        if self.is_ambiguous {
            let count = line.lines().count();
            let cause =
                format!("these {count} lines could be the rows of one matrix, or a matrix each");
            let help = "write each matrix on one line, as 0+/+0 or [[0,1],[1,0]], and one of a single row as [[0,1]]";
            return Err(Error::invalid(cause).with_help(help));
        }
        if let Some(row) = Row::of_json(line, self.lines, self.purpose) {
            return self.of_row(row);
        }
        match self.header.as_deref() {
            Some(header) if !line.starts_with("--") || header.headings[0].name == "input" => {
                self.under(header)
            }
            _ => self.alone(),
        }
    }

    fn with_its_type(&self, mut entries: Entries) -> Result<Entries> {
        let has_one = entries.get(&TYPE).or(entries.get(&SPACE)).is_some();
        if let Some(group) = self.group.as_ref().filter(|_| !has_one) {
            entries.push(Entry::new(&TYPE, group, Origin::Flag)?)?;
        }
        Ok(entries)
    }

    fn of_row<'a>(&'a self, mut row: Row<'a>) -> Result<Option<Named>> {
        self.group.as_deref().map_or(Ok(()), |group| row.add_type(group))?;
        row.read().map(Some)
    }

    fn alone(&self) -> Result<Option<Named>> {
        let line = self.trimmed();
        let flags = line.strip_prefix('"').and_then(|line| line.trim_end().strip_suffix('"'));
        let flags = flags.unwrap_or(line).trim_start_matches(['\t', '\'']);
        if flags.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic)) {
            let entries = self.with_its_type(Entries::of_flags(flags, &KEYS)?)?;
            return kinds::read(entries).map(|input| Some(Named::Input(input)));
        }
        let Some(content) = comments::content(line)? else { return Ok(None) };
        Ok(Some(match self.lines {
            // A name is taken letter for letter, and a `#` inside it starts no comment.
            LineKind::LadderFiles => {
                match line.trim().strip_prefix('"').and_then(|name| name.strip_suffix('"')) {
                    Some(quoted) => Named::File(quoted.replace("\"\"", "\""), None),
                    None => Named::File(line.trim().to_owned(), None),
                }
            }
            LineKind::Asm => Named::Input(self.lines.read(line, self.purpose)?),
            _ if is_blank(content)? => return Ok(None),
            LineKind::Pairs | LineKind::SchubertVariety if self.group.is_some() => {
                let words = parse::words(content);
                let words =
                    Vec::from_iter(words.iter().map(|word| word.text.trim_end_matches([',', ';'])));
                let entry =
                    |key, word: &&str| Entry::new(key, word, Origin::Cell((*word).to_owned()));
                let entries = self.with_its_type(Entries::default())?;
                Named::Input(bare::of_elements(entries, &words, (self.lines, self.purpose), entry)?)
            }
            _ => Named::Input(self.lines.read(content, self.purpose)?),
        }))
    }

    fn under(&self, header: &Header) -> Result<Option<Named>> {
        let line = self.trimmed();
        let text = Text::new(line)?;
        let is_verbatim = self.lines == LineKind::LadderFiles || header.is_ours();
        let row = if is_verbatim { line } else { text.source().text };
        let of_cells = |cells: Vec<String>| {
            let headings = header.headings.iter().map(Cow::Borrowed);
            let texts =
                cells.into_iter().map(Cow::Owned).chain(std::iter::repeat(Cow::Borrowed("")));
            let cells = headings.zip(texts).map(|(heading, text)| Cell { heading, text }).collect();
            let source = if header.is_ours() { Source::OurSheet } else { Source::Sheet };
            self.of_row(Row { cells, lines: self.lines, purpose: self.purpose, source })
        };
        let as_a_row = || match header.cells(row)? {
            Some(cells) => of_cells(cells),
            None => self.alone(),
        };
        if matches!(comments::content(row), Ok(None)) {
            let could_be_a_row =
                row.starts_with('#') && header.has_others() && !header.may_be_prose();
            return match could_be_a_row.then(as_a_row) {
                Some(Ok(Some(named))) if named.file().is_none_or(|file| !file.0.contains('#')) => {
                    Err(Error::invalid("this line could be a comment, or a row")
                        .with_help("put its first cell in quotes, or take the line out"))
                }
                _ => Ok(None),
            };
        }
        // Under one or two headings, permutations need no quotes, and may have any separator.
        as_a_row().or_else(|error| match &header.headings[..] {
            [first, second] if first.is_for_a_permutation() && second.is_for_a_permutation() => {
                let content = comments::content(row)?.unwrap_or(row);
                let both = bare::two(content).map_err(|_| error)?;
                of_cells(both.map(|u| content[u.place].into()).into())
            }
            [only] if only.name == "w" && self.lines == LineKind::SchubertVariety => self.alone(),
            _ => Err(error),
        })
    }
}

/// Whether a line has only invisible characters and LaTeX's rules.
fn is_blank(content: &str) -> Result<bool> {
    if content.starts_with(|c: char| c.is_ascii_digit()) {
        return Ok(false);
    }
    Ok(comments::content(Text::new(content)?.source().text)?.is_none())
}
