//! The input of a command line: its flags, or the arguments that follow no flag.

use std::ffi::{OsStr, OsString};
use std::io::{self, Read};
use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};

use super::Input;
use super::bare::{self, LineKind, Purpose};
use crate::limits::MAX_TEXT_BYTES;
use crate::parse::{self, Entries, Entry, Holds, Key, Origin, Repeats, Spelling};
use crate::request::kinds::lie::{self, SPACE, TYPE};
use crate::request::kinds::{self, KEYS, schubert};
use crate::{Asm, Error, ErrorKind, Hint, Permutation, Result};

/// A front end's way to open a file, or standard input for `-`.
pub type Open<'a> = &'a dyn Fn(&Path) -> Result<Box<dyn Read + Send>>;

const WORDS: &str = "INPUT";
const OF_WORDS: &str =
    "Two permutations V W with v >= w; or a ladder file, or - to read one from standard input";
const OF_PERMUTATIONS: &str = "A permutation is 3412, 46128935(10)7, 3,4,1,2, \"3 4 1 2\", [3,4,1,2], {3,4,1,2}, (3,4,1,2), \
41..80,1..40, code:2,2,0,0, s2s1s3s2, word:2,1,3,2, id or w0; or @FILE, to read it from a file.";
const ALL_FORMS: &str = "give two permutations V W, a ladder file, - for standard input, --matrix RxC --minors R, --schubert-variety W, or --matrix-schubert U";

/// The flags that a command about a whole Schubert variety shows.
const OF_A_WHOLE_VARIETY: [&str; 7] =
    ["grassmannian", "lambda", "mu", "type", "weight", "space", "opposite"];

fn usage(cause: impl Into<String>, help: &str) -> Error {
    Error::invalid(cause).with_help(Hint::CommandLine(help.to_owned()))
}

fn flag(key: &Key) -> Arg {
    let flag =
        Arg::new(key.name).long(key.name).help(key.help).value_parser(value_parser!(OsString));
    match (key.holds, key.repeats) {
        (Holds::Nothing, _) => flag.action(ArgAction::Set).num_args(0).default_missing_value(""),
        (_, Repeats::Freely) => flag.value_name(key.placeholder).action(ArgAction::Append),
        _ => flag.value_name(key.placeholder),
    }
}

/// The arguments of an input that a command line has.
pub struct InputFlags<'a>(pub &'a ArgMatches);

impl InputFlags<'_> {
    /// Adds the arguments that follow no flag, and a flag for each key.
    pub fn add_to(command: Command, purpose: Purpose) -> Command {
        let words = Arg::new(WORDS).action(ArgAction::Append).value_parser(value_parser!(OsString));
        let is_whole = purpose == Purpose::WholeVariety;
        let words = match is_whole {
            true => words.value_name("W").help(
                "The permutation W of X_W, which has the dimension l(W); or the file of a Grassmannian",
            ),
            false => words.help(OF_WORDS).long_help(format!("{OF_WORDS}\n\n{OF_PERMUTATIONS}")),
        };
        Self::add_keys_to(command.arg(words.value_hint(ValueHint::FilePath)), purpose)
    }

    pub(in crate::request) fn add_keys_to(command: Command, purpose: Purpose) -> Command {
        let is_whole = purpose == Purpose::WholeVariety;
        let is_hidden = |key: &Key| is_whole && !OF_A_WHOLE_VARIETY.contains(&key.name);
        let flags = KEYS.iter().map(|key| flag(key).hide(is_hidden(key)));
        command.args(flags)
    }

    fn values(&self, name: &str) -> impl Iterator<Item = &OsString> {
        self.0.try_get_many(name).into_iter().flatten().flatten()
    }

    /// The name of the Lie type, in its usual spelling.
    pub fn group(&self) -> Result<Option<String>> {
        let name = self.values(TYPE.name).next().map(|name| name.to_string_lossy());
        let group = name.map(|name| lie::group(&Entry::new(&TYPE, &name, Origin::Flag)?));
        Ok(group.transpose()?.map(|group| group.to_string()))
    }

    /// The variety of a listing. A type alone stands for its whole flag variety.
    pub(in crate::request) fn read_to_list(&self, open: Open) -> Result<Option<Input>> {
        match (self.refuse_beside(TYPE.name), self.group()?) {
            (Ok(()), None) => Ok(None),
            (Ok(()), Some(name)) => {
                format!("--type {name} --schubert-variety w0").parse().map(Some)
            }
            (Err(_), _) => self.read(Purpose::WholeVariety, open).map(Some),
        }
    }

    /// Refuses any of them but the type beside this other argument.
    pub fn refuse_beside(&self, other: &str) -> Result<()> {
        let mut given = KEYS
            .iter()
            .map(|key| key.name)
            .filter(|&name| name != TYPE.name && self.0.contains_id(name));
        let first = match given.next() {
            Some(name) => format!("--{name}"),
            None if other != WORDS && self.values(WORDS).count() > 0 => WORDS.to_owned(),
            None => return Ok(()),
        };
        Err(usage(format!("{first} cannot be used with {other}"), "no input has both"))
    }

    /// The input that they give.
    pub fn read(&self, purpose: Purpose, open: Open) -> Result<Input> {
        let words: Vec<_> = self.values(WORDS).collect();
        let has_a_type = [TYPE.name, SPACE.name].iter().any(|name| self.0.contains_id(name));
        if !words.is_empty() && !has_a_type {
            return self.refuse_beside(WORDS).and_then(|()| of_words(&words, purpose, open));
        }
        let mut entries = Entries::default();
        for &key in KEYS.iter() {
            for value in self.values(key.name) {
                entries.push(entry(key, value, open)?)?;
            }
        }
        if entries.iter().next().is_none() {
            return Err(usage("the input is missing", ALL_FORMS));
        }
        if words.is_empty() {
            return kinds::read(entries);
        }
        let lines = if purpose == Purpose::WholeVariety {
            LineKind::SchubertVariety
        } else {
            LineKind::Pairs
        };
        bare::of_elements(entries, &words, (lines, purpose), |key, word| entry(key, word, open))
    }
}

/// The value of a flag, or the file that it names after `@`.
fn entry(key: &'static Key, word: &OsStr, open: Open) -> Result<Entry> {
    let text = word.to_string_lossy();
    match text.strip_prefix('@').map(Path::new) {
        Some(path) => Entry::new(key, &read_text(path, open)?, Origin::File(display(path))),
        None if text.contains('.') && Path::new(word).is_file() => {
            Err(usage(format!("{text} is a file"), "a value in a file is @FILE"))
        }
        None => Entry::new(key, &text, Origin::Flag),
    }
}

/// The argument U.
pub fn permutation(word: &OsStr, open: Open) -> Result<Permutation> {
    spelling(word, "U", open)?.alone()
}

/// The argument that the usage line calls `name`, or the file that it names after `@`.
fn spelling(word: &OsStr, name: &str, open: Open) -> Result<Spelling> {
    let text = word.to_string_lossy();
    if let Some(path) = text.strip_prefix('@').map(Path::new) {
        return Spelling::new(&read_text(path, open)?)
            .map_err(|error| error.in_text(&display(path)));
    }
    Spelling::new(&text).map_err(|error| match names_a_file(word) {
        true => usage(
            format!("{name} must be a permutation, and it is {text}"),
            "that is a file: give a ladder file alone, or a permutation in a file as @FILE",
        ),
        false => error.in_text(name),
    })
}

/// Whether a word that is no permutation was meant as the name of a file.
fn names_a_file(word: &OsStr) -> bool {
    let path = Path::new(word);
    let text = word.to_string_lossy();
    (path.is_file() || path.extension() == Some(OsStr::new("ladder")))
        && !text.starts_with('@')
        && Spelling::new(&text).is_err()
}

fn of_words(words: &[&OsString], purpose: Purpose, open: Open) -> Result<Input> {
    let count = words.len();
    match words {
        [word] => of_one_word(word, purpose, open),
        _ if words.iter().all(|word| names_a_file(word)) => Err(usage(
            format!("these are {count} files, but a command takes one ladder file"),
            "for many, list them in a batch: ls *.ladder | groth invariants --batch - --lines ladder-files",
        )
        .or_ask(Hint::CommandLine("a permutation in a file is @FILE".into()))),
        [v, w] => bare::of_two([spelling(v, "V", open)?, spelling(w, "W", open)?], purpose, false),
        _ => Err(usage(
            format!("there are {count} arguments, but an input has one or two"),
            "quote a permutation that has spaces or braces in it, as in \"3 4 1 2\" or '{3,4,1,2}'",
        )),
    }
}

/// A ladder file, or else what a line of a batch could hold.
fn of_one_word(word: &OsStr, purpose: Purpose, open: Open) -> Result<Input> {
    let path = Path::new(word);
    let text = word.to_string_lossy();
    let is_whole = purpose == Purpose::WholeVariety;
    if word == "-" || if is_whole { names_a_file(word) } else { path.exists() } {
        return ladder_file(path, open);
    }
    let alone = Spelling::new(&text);
    if let Some(error) = alone.as_ref().err().filter(|error| error.kind() == ErrorKind::SizeLimit) {
        return Err(error.clone().in_text(WORDS));
    }
    let is_digits = text.chars().all(|c| c.is_ascii_digit() || " ,()[]{}".contains(c));
    let is_two = text.starts_with("v=")
        || text.starts_with("w=")
        || is_digits && (text.contains(' ') || text.matches(['[', '{', '(']).count() > 1);
    let only_one = || usage("this is one permutation, and a second one is needed", ALL_FORMS);
    match LineKind::Pairs.read(&text, purpose) {
        Ok(input) if alone.is_err() && (!is_whole || Entries::could_start(&text, &KEYS)) => {
            Ok(input)
        }
        _ if is_whole => schubert::point(spelling(word, "W", open)?, Spelling::identity()),
        Err(error) if is_two && alone.is_err() => Err(error.in_text(WORDS)),
        _ if text.contains('/') && text.parse::<Asm>().is_ok() => Err(usage(
            "this is no file, but could be an alternating sign matrix",
            "such a matrix comes after --asm",
        )),
        _ if alone.is_ok() || is_digits || text.starts_with('@') => Err(only_one()),
        _ => ladder_file(path, open),
    }
}

/// The input in a ladder file. Its errors and warnings have the name of the file.
pub(super) fn ladder_file(path: &Path, open: Open) -> Result<Input> {
    let name = display(path);
    let mut input = Input::of_ladder_file(&read_text(path, open)?).map_err(|error| {
        let line = error.location().map(|place| parse::batch_line(place.excerpt()));
        match (error.in_text(&name), line) {
            (error, Some(Ok(Some(_)))) => {
                error.or_ask(Hint::CommandLine("a file of pairs is read by --batch FILE".into()))
            }
            (error, _) => error,
        }
    })?;
    input.warnings.iter_mut().for_each(|warning| *warning = format!("{name}: {warning}"));
    Ok(input)
}

/// The name of an input in a message.
pub fn display(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The error of a failed read.
pub fn read_failure(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => {
            Error::new(ErrorKind::Io, format!("the file {} is missing", display(path)))
        }
        _ => Error::of_io(&format!("read {}", display(path)), error),
    }
}

/// Reads one byte past the limit at most, so that endless input ends.
fn read_text(path: &Path, open: Open) -> Result<String> {
    let mut bytes = Vec::new();
    open(path)?
        .take(MAX_TEXT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| read_failure(path, &error))?;
    parse::decode(&bytes).map_err(|error| error.in_text(&display(path)))
}
