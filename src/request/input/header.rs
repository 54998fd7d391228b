//! The headings of a sheet, and the cells that stand under them.

use super::bare::LineKind;
use crate::parse::{self, cells, comments, is_a_slip_from, spells, unwrapped};
use crate::request::kinds::KEYS;
use crate::{Error, Result};

/// What may separate the cells of a header, in the order tried.
const SEPARATORS: [u8; 5] = *b"\t;,| ";

/// Headings for permutations that are no keys. The other headings say what each stands for.
const ROLES: [&str; 4] = ["u", "x", "permutation", "variety"];

/// What groth writes beside the keys of an input.
const OURS: [&str; 5] = ["input", "ladder", "note", "error", "error-kind"];

const FILES: [&str; 3] = ["file", "path", "filename"];

/// A heading of a sheet, or a key of a record.
#[derive(Clone, Debug)]
pub(super) struct Heading {
    pub(super) text: String,
    /// The name of its key, a name from the lists above, or nothing.
    pub(super) name: &'static str,
}

impl Heading {
    pub(super) fn new(text: &str, lines: LineKind) -> Self {
        let key = || KEYS.iter().find(|key| key.heads(text)).map(|key| key.name);
        let other = || ROLES.into_iter().chain(OURS).find(|name| spells(text, name));
        let is_a_file =
            lines == LineKind::LadderFiles && FILES.iter().any(|name| spells(text, name));
        let name = if is_a_file { FILES[0] } else { key().or_else(other).unwrap_or("") };
        Self { text: text.chars().take(30).collect(), name }
    }

    pub(super) fn is_for_a_permutation(&self) -> bool {
        ROLES.contains(&self.name) || ["v", "w", "schubert-variety", "at"].contains(&self.name)
    }

    fn is_for_an_input(&self) -> bool {
        !self.name.is_empty() && !OURS[1..].contains(&self.name)
    }

    /// The name that it is one slip from. Beside a permutation, only another could be meant.
    pub(super) fn slip(&self, is_beside_a_permutation: bool) -> Option<&'static str> {
        let of_permutations = ["schubert-variety", "at", "point", "permutation", "variety"];
        let others = KEYS.iter().map(|key| key.name).chain(["marks", "blocks", "input"]);
        let mut names =
            of_permutations.into_iter().chain(others.filter(|_| !is_beside_a_permutation));
        // `points` is a key of an answer.
        let is_unknown = self.name.is_empty() && self.text != "points";
        names.find(|name| is_unknown && is_a_slip_from(&self.text, name))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    pub(super) separator: u8,
    pub(super) headings: Vec<Heading>,
}

impl Header {
    /// The header that a line is, if it has the heading of an input.
    pub(super) fn of(line: &str, lines: LineKind, declared: Option<u8>) -> Option<Self> {
        declared.into_iter().chain(SEPARATORS).find_map(|separator| {
            let all = cells::of(line, separator, usize::MAX);
            let words = all.iter().map(|cell| unwrapped(cell.trim_end_matches([';', '~', ' '])));
            let headings = words.map(|word| Heading::new(word, lines)).collect();
            let header = Self { separator, headings };
            let is_known =
                |heading: &&Heading| heading.is_for_an_input() || heading.slip(false).is_some();
            let known = header.headings.iter().filter(is_known).count();
            let is_a_statement = header.headings.iter().any(|heading| {
                heading.text.starts_with(|c: char| c.is_ascii_digit() || "=([{".contains(c))
            });
            // "w = 21" is a mistyped input, and the name of a file may be any words.
            let least = match lines {
                _ if header.may_be_prose() && is_a_statement => usize::MAX,
                LineKind::LadderFiles if header.may_be_prose() => usize::MAX,
                LineKind::LadderFiles if header.has("file") || header.has("input") => 1,
                LineKind::Pairs if header.may_be_prose() => 2,
                LineKind::LadderFiles => 2,
                _ => 1 + usize::from(is_a_statement && all.len() > 1),
            };
            (known >= least && (all.len() > 1 || separator == b' ')).then_some(header)
        })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.headings.iter().any(|heading| heading.name == name)
    }

    /// Whether groth wrote it.
    pub(super) fn is_ours(&self) -> bool {
        self.headings[0].text == "line" && self.has("error")
    }

    pub(super) fn has_others(&self) -> bool {
        !self.headings.iter().all(Heading::is_for_an_input)
    }

    /// Whether it could as well be a sentence, such as "pairs v and w".
    pub(super) fn may_be_prose(&self) -> bool {
        self.separator == b' ' && self.has_others()
    }

    /// Adds the heading that R leaves out, if this first row starts with its name.
    pub(super) fn fit_to(&mut self, row: &str) {
        let cells = cells::of(row, self.separator, self.headings.len() + 1);
        let is_named = row.starts_with('"') || cells.first().is_some_and(|name| name == "1");
        let is_of_r = cells.len() == self.headings.len() + 1
            && is_named
            && cells.last().is_some_and(|last| !last.trim().is_empty())
            && !row.contains('#')
            && (self.has_others() || parse::batch_line(row).is_err() || cells[0] == "1")
            && parse::permutation(row).is_err();
        if is_of_r && !self.may_be_prose() {
            self.headings.insert(0, Heading { text: String::new(), name: "" });
        }
    }

    /// A cell for each heading; `None` if the row is to be read as a line without a header is.
    pub(super) fn cells(&self, row: &str) -> Result<Option<Vec<String>>> {
        let count = self.headings.len();
        let needed =
            self.headings.iter().rposition(Heading::is_for_an_input).map_or(0, |at| at + 1);
        let fitting = |row: &str| {
            let mut cells = match count {
                1 if !row.starts_with('"') => vec![row.to_owned()],
                _ => cells::of(row, self.separator, count),
            };
            while cells.len() > count && cells.pop_if(|last| unwrapped(last).is_empty()).is_some() {
            }
            let may_be_short = self.separator != b' ' && !self.is_ours();
            let least = if may_be_short { needed.min(2) } else { count };
            if (least..=count).contains(&cells.len()) { Ok(cells) } else { Err(cells.len()) }
        };
        // A `#` after a space starts a comment, unless it is in quotes or a wanted cell lies beyond it.
        let comment = row.match_indices(" #").map(|found| found.0).find(|&at| {
            row[..at].matches('"').count().is_multiple_of(2) && comments::start(&row[at..]).is_ok()
        });
        let before = comment.and_then(|at| fitting(&row[..at]).ok());
        let is_torn = row.matches('"').count() % 2 == 1;
        match before.filter(|cells| cells.len() >= needed).map_or_else(|| fitting(row), Ok) {
            Ok(cells) if !is_torn || !self.is_ours() && cells.len() > needed => Ok(Some(cells)),
            _ if is_torn => {
                Err(Error::invalid("a cell in quotes does not start and end on this line")
                    .with_help("close the quotes; a quote inside a cell is written twice"))
            }
            Err(found) if found == 1 && !self.is_ours() || self.may_be_prose() => Ok(None),
            other => {
                let found = other.map_or_else(|found| found, |cells| cells.len());
                let cause = format!("the line has {found} cells, but the header has {count}");
                let separator = char::from(self.separator);
                Err(Error::invalid(cause)
                    .with_help(format!("put quotes around a cell that has {separator:?} in it")))
            }
        }
    }
}
