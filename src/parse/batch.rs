//! A batch: one input a line, after the titles and the header that a spreadsheet may add.

use std::io::{self, Read};
use std::str::FromStr;

use super::encoding::Lines;
use super::pairs::{content, halves};
use super::permutation::{self, Spelling};
use super::source::Text;
use super::table::{self, Columns};
use crate::{Error, Pair, Result};

/// Titles and a header are looked for in this many lines, apart from blank lines and comments.
const MAX_PREAMBLE: usize = 20;

/// A longer line is neither a title nor a header.
const MAX_HEADER_BYTES: usize = 64 << 10;

/// What each line of a [`Batch`] holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LineKind {
    /// Two permutations, as for [`batch_line`](super::batch_line).
    #[default]
    Pairs,
    /// One permutation, which stands for its [matrix Schubert variety](Pair::matrix_schubert).
    MatrixSchubert,
    /// The name of a ladder file.
    LadderFiles,
    /// One permutation, which stands for its [Schubert variety](Pair::schubert_variety) at the
    /// identity.
    SchubertVariety,
}

impl LineKind {
    /// Each kind, with its name in `--lines` and what a line holds.
    #[doc(hidden)]
    pub const NAMED: &[(Self, &str, &str)] = &[
        (Self::Pairs, "pairs", "Two permutations V W"),
        (
            Self::MatrixSchubert,
            "matrix-schubert",
            "One permutation U, for its matrix Schubert variety",
        ),
        (
            Self::SchubertVariety,
            "schubert-variety",
            "One permutation W, for its Schubert variety at the identity",
        ),
        (Self::LadderFiles, "ladder-files", "The name of a ladder file"),
    ];
}

impl FromStr for LineKind {
    type Err = Error;

    /// Reads a name in `--lines`, in any case.
    fn from_str(name: &str) -> Result<Self> {
        let found = Self::NAMED.iter().find(|kind| kind.1.eq_ignore_ascii_case(name));
        found.map(|kind| kind.0).ok_or_else(|| {
            let names: Vec<_> = Self::NAMED.iter().map(|kind| kind.1).collect();
            Error::invalid(format!("lines must be one of {}", names.join(", ")))
        })
    }
}

/// The input on one line of a [`Batch`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BatchEntry {
    /// A pair.
    Pair(Pair),
    /// The name of a ladder file, for the caller to open.
    File(String),
}

/// The lines of a batch, in any encoding that [`Lines`] reads. An item's error is a failed read.
///
/// Title lines, `sep=;` and a header before the first input are skipped, and the columns headed
/// `v` and `w` are taken wherever they stand. `docs/batches.md` has the rules.
///
/// ```
/// use groth::parse::{self, Batch, BatchEntry, LineKind};
///
/// let table = "My pairs\nname,w,v\nquadric,1324,3412\n";
/// let mut entries = Vec::new();
/// for line in Batch::new(table.as_bytes(), LineKind::Pairs)? {
///     entries.extend(line?.entry()?);
/// }
/// assert_eq!(entries, [BatchEntry::Pair(parse::pair("3412", "1324")?)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Batch<R> {
    lines: Lines<R>,
    kind: LineKind,
    lines_read: usize,
    columns: Option<Columns>,
    separator: Option<char>,
    /// How many more lines may be titles or a header.
    preamble_left: usize,
    takes_titles: bool,
    /// The first title, while nothing has shown that the text is a batch at all.
    only_title: Option<BatchLine>,
}

/// One line of a [`Batch`]. It is parsed only on demand, so that threads can share that work.
#[derive(Clone, Debug)]
pub struct BatchLine {
    number: usize,
    text: Result<String>,
    kind: LineKind,
    columns: Option<Columns>,
}

impl<R: Read> Batch<R> {
    /// Reads the first four bytes, to learn the encoding.
    ///
    /// # Errors
    /// If that read fails.
    pub fn new(reader: R, kind: LineKind) -> io::Result<Self> {
        Ok(Self {
            lines: Lines::new(reader)?,
            kind,
            lines_read: 0,
            columns: None,
            separator: None,
            preamble_left: MAX_PREAMBLE,
            takes_titles: kind != LineKind::LadderFiles,
            only_title: None,
        })
    }

    /// Whether the next line has arrived already, so that asking for it will not wait.
    pub fn has_line_ready(&self) -> bool {
        self.lines.has_line_ready()
    }

    /// Takes note of a line near the start, and says whether it is to be skipped.
    fn is_preamble(&mut self, line: &BatchLine) -> bool {
        let short = line.text.as_ref().ok().filter(|text| text.len() <= MAX_HEADER_BYTES);
        if let Some(Ok(text)) = short.map(|text| Text::new(text)) {
            let source = text.source();
            let Some(content) = content(source.text) else { return false };
            self.preamble_left -= 1;
            if self.kind != LineKind::LadderFiles && line.entry().is_ok() {
                self.preamble_left = 0;
            } else if let Some(separator) = table::declared_separator(source.text) {
                self.separator = Some(separator);
                return true;
            } else if let Some(columns) = self.header(source.text) {
                self.columns = Some(columns);
                self.takes_titles &= columns.may_be_prose();
                self.only_title = None;
                return true;
            } else if self.names_a_point(line) {
                return false;
            } else if table::is_ruler(content) {
                return true;
            } else if self.takes_titles && table::is_title(source, content) {
                self.only_title.get_or_insert_with(|| line.clone());
                return true;
            } else if self.kind == LineKind::LadderFiles {
                self.preamble_left = 0;
            }
        }
        (self.takes_titles, self.only_title) = (false, None);
        false
    }

    /// Whether a line is a header such as `W,U`. Skipped as a title, it would let each X_W at U pass
    /// for the pair (W, U) without a word.
    fn names_a_point(&self, line: &BatchLine) -> bool {
        let headings: [&[&str]; 2] = [&["w"], &["u", "at", "point"]];
        let found = line
            .text
            .as_ref()
            .ok()
            .filter(|text| self.kind == LineKind::Pairs && text.len() <= MAX_HEADER_BYTES);
        found
            .and_then(|text| Columns::of_header(text, headings, self.separator))
            .is_some_and(|columns| !columns.may_be_prose())
    }

    fn header(&self, line: &str) -> Option<Columns> {
        let headings: [&[&str]; 2] = match self.kind {
            LineKind::Pairs => [&["v"], &["w"]],
            LineKind::MatrixSchubert | LineKind::SchubertVariety => [&["u", "w", "permutation"]; 2],
            LineKind::LadderFiles => [&["file", "path", "filename"]; 2],
        };
        let columns = Columns::of_header(line, headings, self.separator)?;
        // The name of a file may be any words, and "w = 21" is a mistyped input.
        let is_doubtful = self.kind == LineKind::LadderFiles || line.contains(" = ");
        (!columns.may_be_prose() || !is_doubtful).then_some(columns)
    }
}

impl<R: Read> Iterator for Batch<R> {
    type Item = io::Result<BatchLine>;

    fn next(&mut self) -> Option<Self::Item> {
        let text = match self.lines.next() {
            Some(Ok(text)) => text,
            Some(Err(error)) => return Some(Err(error)),
            None => {
                let error = Error::invalid("this line was taken for a title, but no input follows")
                    .with_help("a batch has one input a line, such as 3412 1324");
                return self
                    .only_title
                    .take()
                    .map(|title| Ok(BatchLine { text: Err(error), ..title }));
            }
        };
        self.lines_read += 1;
        let mut line =
            BatchLine { number: self.lines_read, text, kind: self.kind, columns: self.columns };
        if self.preamble_left == 0 {
            self.only_title = None;
        } else if self.is_preamble(&line) {
            line.text = Ok(String::new());
        } else if self.names_a_point(&line) {
            let error = Error::invalid(
                "these headings name a Schubert variety and a point, but the lines are read as pairs v >= w, which are other varieties",
            );
            line.text = Err(error.with_help(
                "write v(i) = n + 1 - U(i) and w(i) = n + 1 - W(i) under the headings v and w",
            ));
        }
        Some(Ok(line))
    }
}

impl BatchLine {
    /// The number of the line, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The bytes of text that the line holds.
    pub fn bytes(&self) -> usize {
        self.text.as_ref().map_or(0, String::len)
    }

    /// The input on the line; `None` for a blank line, a comment, a title or a header.
    ///
    /// # Errors
    /// If the line is not text, or does not hold what its [`LineKind`] says.
    pub fn entry(&self) -> Result<Option<BatchEntry>> {
        let line = self.text.as_ref().map_err(Error::clone)?;
        if self.kind == LineKind::LadderFiles {
            return self.file(line.trim_start_matches('\u{feff}'));
        }
        let text = Text::new(line)?;
        let source = text.source();
        let Some(content) = content(source.text) else { return Ok(None) };
        let cells = self.cells(source.text)?;
        let alone = || permutation::read(source, cells.map_or(content, |cells| cells[0]))?.alone();
        let pair = match (self.kind, cells) {
            (LineKind::MatrixSchubert, _) => Pair::matrix_schubert(&alone()?),
            (LineKind::SchubertVariety, _) => Pair::schubert_variety(&alone()?, None),
            (_, Some([v, w])) => {
                Spelling::pair(permutation::read(source, v)?, permutation::read(source, w)?)
            }
            (_, None) => match halves(source, content)? {
                [w, v] if self.columns.is_some_and(Columns::is_reversed) => Spelling::pair(v, w),
                [v, w] => Spelling::pair(v, w),
            },
        };
        Ok(Some(BatchEntry::Pair(pair?)))
    }

    fn cells<'a>(&self, line: &'a str) -> Result<Option<[&'a str; 2]>> {
        self.columns.map_or(Ok(None), |columns| columns.pick(line))
    }

    /// A name is taken letter for letter, and a `#` inside it starts no comment.
    fn file(&self, line: &str) -> Result<Option<BatchEntry>> {
        if content(line).is_none() {
            return Ok(None);
        }
        let name = self.cells(line)?.map_or(line, |cells| cells[0]).trim();
        let name = match name.strip_prefix('"').and_then(|name| name.strip_suffix('"')) {
            Some(quoted) => quoted.replace("\"\"", "\""),
            None => name.to_owned(),
        };
        if name.is_empty() {
            return Err(Error::invalid("the name of the file is empty"));
        }
        Ok(Some(BatchEntry::File(name)))
    }
}
