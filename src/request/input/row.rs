//! The input of cells that have headings: a row of a sheet, or a record of JSON.
//!
//! groth's own rows name their input several times over, and users' rows have columns of their own.
//! So some cells give the input, and no other may name another one.

use std::borrow::Cow;
use std::path::PathBuf;

use indexmap::IndexMap;
use serde_json::value::RawValue;

use super::arguments::{Open, ladder_file};
use super::bare::{self, LineKind, Purpose};
use super::header::Heading;
use super::{Input, stored};
use crate::parse::{Entries, Entry, Holds, Key, Origin, Repeats, Spelling, unwrapped};
use crate::render::{EXCEL_CHARACTERS, plain, without_apostrophes};
use crate::request::kinds::lie::TYPE;
use crate::request::kinds::pair::{V, W};
use crate::request::kinds::ranks::{ASM, MATRIX_SCHUBERT};
use crate::request::kinds::schubert::{AT, VARIETY};
use crate::request::kinds::{self, KEYS, Kind};
use crate::{Error, ErrorKind, Result, Variety};

/// What a line of a batch names.
#[allow(missing_docs)]
pub enum Named {
    Input(Input),
    /// A ladder file, and the input that groth has found in it before.
    File(String, Option<Input>),
}

impl Named {
    /// The name of its file, and the path of that. In a batch, `-` is a name like any other.
    pub fn file(&self) -> Option<(&str, PathBuf)> {
        let Self::File(name, _) = self else { return None };
        Some((name, PathBuf::from(if name == "-" { "./-" } else { name })))
    }

    /// The input, for which its file is opened.
    pub fn open(self, open: Open) -> Result<Input> {
        let path = self.file().map(|file| file.1).unwrap_or_default();
        match self {
            Self::Input(input) => Ok(input),
            Self::File(_, None) => ladder_file(&path, open),
            Self::File(_, Some(earlier)) => match ladder_file(&path, open) {
                Err(error) if error.kind() == ErrorKind::Io => Ok(earlier),
                Ok(input) if input != earlier => Err(disagreement("file")),
                found => found,
            },
        }
    }
}

pub(super) struct Cell<'a> {
    pub(super) heading: Cow<'a, Heading>,
    pub(super) text: Cow<'a, str>,
}

pub(super) struct Row<'a> {
    pub(super) cells: Vec<Cell<'a>>,
    pub(super) lines: LineKind,
    pub(super) purpose: Purpose,
    pub(super) source: Source,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Record,
    OurSheet,
    Sheet,
}

type Roles<'a> = Vec<(&'static Key, &'a Cell<'a>)>;

fn disagreement(heading: &str) -> Error {
    Error::invalid(format!("`{heading}` names another input than the rest of the row does"))
        .with_help("after an edit, keep only the keys that are meant")
}

impl Cell<'_> {
    fn is_blank(&self) -> bool {
        unwrapped(&self.text).is_empty()
    }

    fn key(&self) -> Option<&'static Key> {
        KEYS.iter().copied().find(|key| key.name == self.heading.name)
    }

    /// Whether it holds a permutation other than the identity. Bare digits such as 132 could be a
    /// count, so they must have this size, or a heading such as y or σ.
    fn could_be_a_permutation(&self, size: usize) -> bool {
        let Ok(u) = Spelling::new(&self.text) else { return false };
        let heading = self.heading.text.to_lowercase();
        !u.is_identity()
            && (unwrapped(&self.text).parse::<f64>().is_err()
                || u.size() == Some(size)
                || heading.parse().is_ok_and(|c: char| "vyzσπτ".contains(c)))
    }
}

impl<'a> Row<'a> {
    /// `None` for a text that is no JSON object.
    pub(super) fn of_json(text: &'a str, lines: LineKind, purpose: Purpose) -> Option<Self> {
        text.strip_prefix('{').filter(|rest| rest.trim_start().starts_with('"'))?;
        let object: IndexMap<Cow<str>, &RawValue> =
            serde_json::from_str(text.trim_end().trim_end_matches(',')).ok()?;
        let mut cells = Vec::new();
        for (name, json) in object {
            let heading = Heading::new(&name, lines);
            let key = KEYS.iter().find(|key| key.name == heading.name);
            let values = values(json, key.copied()).into_iter();
            cells.extend(values.map(|text| Cell { heading: Cow::Owned(heading.clone()), text }));
        }
        Some(Self { cells, lines, purpose, source: Source::Record })
    }

    fn has(&self, name: &str) -> bool {
        self.cells.iter().any(|cell| cell.heading.name == name)
    }

    /// The first cell that is not blank, under the first of these names that has one.
    pub(super) fn get(&self, names: &[&str]) -> Option<&Cell<'a>> {
        names.iter().find_map(|name| self.filled().find(|cell| cell.heading.name == *name))
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &Cell<'a>> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    pub(super) fn read(mut self) -> Result<Named> {
        self.take_keys_from_the_note();
        let file = self.get(&["file"]).map(|cell| match self.source {
            Source::OurSheet => without_apostrophes(&cell.text),
            Source::Sheet => cell.text.trim().to_owned(),
            Source::Record => cell.text.to_string(),
        });
        let text = self.get(&["input"]).map(|cell| unwrapped(&cell.text));
        let flags = text.filter(|text| text.starts_with("--"));
        let input = match (flags, text) {
            (Some(flags), _) => self.of_flags(flags),
            _ if let Some(file) = file => return Ok(Named::File(file, None)),
            (_, Some(text)) if self.source == Source::Sheet && !self.has_keys() => {
                self.lines.read(text, self.purpose)
            }
            _ => self.of_keys(),
        };
        let input = input.map_err(|error| self.failure().unwrap_or(error))?;
        Ok(match file {
            Some(file) => Named::File(file, Some(input)),
            None => Named::Input(input),
        })
    }

    fn has_keys(&self) -> bool {
        self.filled().any(|cell| cell.key().is_some() || cell.heading.is_for_a_permutation())
    }

    /// A table of 0.3.0 has there the keys of an input for which it has no column.
    fn take_keys_from_the_note(&mut self) {
        let note = self.get(&["note"]).filter(|_| self.source == Source::OurSheet);
        let parts = note.iter().flat_map(|note| note.text.split("; "));
        let cells = parts.filter_map(|part| part.split_once(": ")).map(|(name, text)| Cell {
            heading: Cow::Owned(Heading::new(name, self.lines)),
            text: text.to_owned().into(),
        });
        self.cells.extend(cells.collect::<Vec<_>>());
    }

    /// The error that the row records, if it is a failed one of groth's.
    fn failure(&self) -> Option<Error> {
        let message = self.get(&["error"]).filter(|_| self.source != Source::Sheet)?;
        let name = self.get(&["error-kind"]).map(|cell| &*cell.text);
        let kinds = [ErrorKind::SizeLimit, ErrorKind::MemoryLimit, ErrorKind::Io];
        let kind = kinds.into_iter().find(|kind| Some(kind.name()) == name);
        Some(Error::new(kind.unwrap_or(ErrorKind::Invalid), without_apostrophes(&message.text)))
    }

    fn of_flags(&self, flags: &str) -> Result<Input> {
        let is_full = self.source != Source::Record && EXCEL_CHARACTERS.abs_diff(flags.len()) < 2;
        if is_full || flags.ends_with("...") || flags.ends_with('…') {
            return Err(Error::invalid("the text under `input` was cut short"));
        }
        let input: Input = flags.parse()?;
        // A line that could not be read stands there as it was typed.
        if let Some(failure) = self.failure().filter(|_| input.to_string() != flags) {
            return Err(failure);
        }
        if self.is_as_written(&input) {
            return Ok(input);
        }
        let mut others = self.filled().filter(|cell| !cell.heading.is_for_a_permutation());
        match others.find(|cell| cell.key().is_some() || cell.heading.name == "ladder") {
            None => self.confirm(&input, &[], true)?,
            Some(_) if self.of_keys().is_ok_and(|other| other == input) => {}
            Some(other) => return Err(disagreement(&other.heading.text)),
        }
        Ok(input)
    }

    /// Whether every cell that could name an input is what groth writes for this one. An expansion has
    /// the pair of its slice.
    fn is_as_written(&self, input: &Input) -> bool {
        let own = input.signed(input.family().heading_with_indices());
        let slice = input.family().germ().and_then(|germ| germ.ok()?.pair("").ok());
        let of_the_slice = slice.iter().flat_map(|pair| {
            [("v", pair.word.clone()), ("w", pair.group.frame.word(pair.w))]
                .map(|(key, word)| (key, pair.group.listed(&word)))
        });
        let own = of_the_slice.fold(own, |own, (key, value)| own.for_programs(key, value));
        let mut naming = self.filled().filter(|cell| {
            cell.key().is_some()
                || cell.heading.name == "ladder"
                || cell.heading.is_for_a_permutation()
        });
        naming.all(|cell| {
            let written = own.get(&cell.heading.text).and_then(|value| plain(value).ok());
            written.is_some_and(|text| text.chars().eq(cell.text.chars().filter(|&c| c != ' ')))
        })
    }

    fn of_keys(&self) -> Result<Input> {
        let records = self.get(&["ladder", "grassmannian"]);
        if let Some(record) = records.filter(|cell| cell.text.starts_with("{\"")) {
            let input = stored::read(&record.text)?;
            return self.confirm(&input, &[], true).map(|()| input);
        }
        let roles = self.roles()?;
        self.refuse_slips(&roles)?;
        // Beside a permutation or a matrix, a column `rank` or `mu` is likelier to be the user's own.
        let is_typed = self.is_typed()?;
        let marker = if is_typed { Some(&TYPE) } else { roles.first().map(|role| role.0) };
        let kind = marker.and_then(Kind::marked_by).filter(|_| !roles.is_empty());
        let is_free = |cell: &&Cell| {
            roles.is_empty() || !cell.heading.is_for_a_permutation() && !is_among(cell, &roles)
        };
        let keyed = self.filled().filter(is_free).filter_map(|cell| Some((cell.key()?, cell)));
        let (own, foreign): (Roles, Roles) =
            keyed.partition(|(key, _)| kind.is_none_or(|kind| kind.has(key)));
        let used = [roles, own].concat();
        let entries = self.entries(&used)?;
        let input = match (entries.get(&V), entries.get(&W), used.len()) {
            (_, _, 0) => {
                return Err(Error::invalid(
                    "no key names an input, or the cell of its variety is empty",
                ));
            }
            (Some(v), Some(w), 2) => {
                let both = [v.permutation('v')?, w.permutation('w')?];
                bare::of_two(both, self.purpose, self.source != Source::Sheet)?
            }
            _ if self.source == Source::Sheet => bare::of_unnamed(entries, self.purpose)?,
            _ => kinds::read(entries)?,
        };
        let pair = |input: &Input| input.variety().map(Variety::pair).cloned();
        if let Some((_, first)) = foreign.first()
            && let Ok(other) = self.entries(&foreign).and_then(kinds::read)
            && other != input
            && (pair(&other).is_none() || pair(&other) != pair(&input))
        {
            return Err(disagreement(&first.heading.text));
        }
        self.confirm(&input, &used, false).map(|()| input)
    }

    fn entries(&self, cells: &Roles) -> Result<Entries> {
        let mut entries = Entries::default();
        for &(key, cell) in cells {
            let origin = match self.source != Source::Sheet && cell.text.starts_with('[') {
                true => Origin::Program,
                false => Origin::Cell(cell.heading.text.clone()),
            };
            entries.push(Entry::new(key, &cell.text, origin)?)?;
        }
        Ok(entries)
    }

    /// The cells that hold a pair, a permutation with its point, or a matrix, each with its key.
    fn roles(&self) -> Result<Roles<'_>> {
        let is_alone = self.filled().filter(|cell| cell.key().is_some()).count() == 1;
        let of_the_kind = match self.lines {
            LineKind::MatrixSchubert => self.get(&["u"]).map(|u| (&MATRIX_SCHUBERT, u)),
            LineKind::Asm if is_alone => self.get(&["asm", "matrix"]).map(|asm| (&ASM, asm)),
            LineKind::Asm => self.get(&["asm"]).map(|asm| (&ASM, asm)),
            _ => None,
        };
        let named = self.get(&["schubert-variety"]);
        if let Some(role) = of_the_kind.filter(|_| named.is_none()) {
            return Ok(vec![role]);
        }
        if named.is_none() && self.has("v") && self.has("w") && self.get(&["v", "w"]).is_some() {
            if (self.lines, self.source) == (LineKind::SchubertVariety, Source::Sheet) {
                return Err(Error::invalid(
                    "the columns v and w could be a pair, or X_w at the point v",
                )
                .with_help("head a point u or at, or read the lines as pairs"));
            }
            let both = [&V, &W].into_iter().filter_map(|key| Some((key, self.get(&[key.name])?)));
            return Ok(both.collect());
        }
        let varieties = ["w", "permutation", "variety", "u"];
        let variety = varieties.into_iter().find(|name| self.has(name));
        let Some(variety) = named.or_else(|| self.get(&[variety?])) else {
            return Ok(Vec::from_iter(self.get(&["asm"]).map(|asm| (&ASM, asm))));
        };
        // The singular locus has no use for a point, so beside it an x is like any other column.
        let points = &["at", "u", "x"][..if self.purpose == Purpose::WholeVariety { 2 } else { 3 }];
        let points: Vec<_> =
            points.iter().copied().filter(|&p| p != variety.heading.name).collect();
        let is_a_variety = named.is_some() || self.lines == LineKind::SchubertVariety;
        let has_no_other_keys = self.cells.iter().all(|cell| {
            cell.key().is_none_or(|key| *key == TYPE) || cell.heading.is_for_a_permutation()
        });
        Ok(match self.get(&points) {
            _ if self.lines == LineKind::MatrixSchubert && named.is_none() && !self.has("at") => {
                vec![(&MATRIX_SCHUBERT, variety)]
            }
            Some(_) if !is_a_variety && self.get(&["grassmannian"]).is_some() => Vec::new(),
            Some(point) => vec![(&VARIETY, variety), (&AT, point)],
            None if self.source == Source::Sheet
                && has_no_other_keys
                && points.iter().any(|name| self.has(name)) =>
            {
                return Err(Error::invalid("the cell of the point is empty")
                    .with_help("write id for the identity"));
            }
            None if is_a_variety || variety.heading.name == "variety" && has_no_other_keys => {
                vec![(&VARIETY, variety)]
            }
            None => Vec::from_iter(self.get(&["asm"]).map(|asm| (&ASM, asm))),
        })
    }

    fn refuse_slips(&self, roles: &Roles) -> Result<()> {
        let is_complete = roles.len() == 2 || roles.first().is_some_and(|role| *role.0 != VARIETY);
        let mut headings = self.cells.iter().map(|cell| &cell.heading).filter(|_| !is_complete);
        let slip = headings.find_map(|heading| Some((heading, heading.slip(!roles.is_empty())?)));
        slip.map_or(Ok(()), |(heading, name)| {
            Err(Error::invalid(format!(
                "`{}` is no key, but is one slip from `{name}`",
                heading.text
            ))
            .with_help("correct it, or give it a name that is further from every key"))
        })
    }

    /// Refuses a permutation outside the cells that were `used`, unless it is one of the input's own.
    /// Where the identity stands in for a point, it could be under any heading.
    fn confirm(&self, input: &Input, used: &[(&Key, &Cell)], is_strict: bool) -> Result<()> {
        let lacks_a_point = matches!(used, [(key, _)] if **key == VARIETY);
        let is_any_suspect = lacks_a_point && self.purpose != Purpose::WholeVariety;
        let is_suspect = |cell: &&Cell| {
            let is_idle = cell.heading.name == "x" && self.purpose == Purpose::WholeVariety;
            (is_any_suspect || cell.heading.is_for_a_permutation() && !is_idle)
                && !is_among(cell, used)
        };
        let pair = input.variety().map(Variety::pair).filter(|_| self.has("v") && self.has("w"));
        let size = input.variety().map_or(0, |variety| variety.pair().v().size());
        for cell in self.filled().filter(is_suspect) {
            let index = |place: usize| input.family().indices().ok().map(|all| all[place].clone());
            let own = match cell.heading.name {
                "v" => pair.map(|pair| pair.v().clone()),
                "w" if pair.is_some() => pair.map(|pair| pair.w().clone()),
                "schubert-variety" => index(0),
                "at" => index(1),
                _ => input.permutation().ok().map(Cow::into_owned),
            };
            if own.zip(Spelling::new(&cell.text).ok()).is_some_and(|(own, given)| given.is(&own)) {
                continue;
            }
            let heading = &cell.heading.text;
            if cell.key().is_some() && (is_strict || self.source != Source::Sheet && pair.is_some())
            {
                return Err(disagreement(heading));
            }
            if cell.could_be_a_permutation(size) {
                let help = match lacks_a_point {
                    true => {
                        "head it `at` if it is the point; otherwise add a column `at` that holds id"
                    }
                    false => "keep only the columns that are meant, or give it another heading",
                };
                let cause = format!("the permutation under `{heading}` is not read");
                return Err(Error::invalid(cause).with_help(help));
            }
        }
        Ok(())
    }
}

fn is_among(cell: &Cell, cells: &[(&Key, &Cell)]) -> bool {
    cells.iter().any(|other| std::ptr::addr_eq(other.1, cell))
}

/// The texts of a value in JSON. A list of strings is the rows of a picture, or several values of its
/// key, as is a list of permutations.
fn values<'a>(json: &'a RawValue, key: Option<&Key>) -> Vec<Cow<'a, str>> {
    let text = |json: &'a RawValue| match json.get() {
        "null" => Cow::Borrowed(""),
        raw => serde_json::from_str::<String>(raw).map_or(Cow::Borrowed(raw), Cow::Owned),
    };
    let first = json.get().strip_prefix('[').and_then(|rest| rest.trim_start().chars().next());
    let items = || serde_json::from_str::<Vec<&RawValue>>(json.get()).into_iter().flatten();
    match (key.map(|key| (key.holds, key.repeats)), first) {
        (Some((Holds::Rows, _)), Some('"')) => {
            vec![Vec::from_iter(items().map(text)).join("\n").into()]
        }
        (Some((_, Repeats::Freely)), Some('"' | ']'))
        | (Some((Holds::Permutation, Repeats::Freely)), Some('[')) => items().map(text).collect(),
        _ => vec![text(json)],
    }
}
