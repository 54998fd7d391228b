//! A text with flags, from `--schubert-variety 3 4 1 2` to a whole command of the manual.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;

use clap::Command;
use groth::front::{InputFlags, Purpose, Takes};
use groth::parse::{self, Word, words};
use groth::{Asm, Error, Input, Request, Result};

/// The flags of every command that take a value. The program declares them, and not the library.
const COMMON: [&str; 6] = ["format", "output", "o", "threads", "max-memory", "timeout"];
const COMMON_SWITCHES: [&str; 2] = ["quiet", "q"];

const OF_MANY_INPUTS: [&str; 7] =
    ["pairs", "asms", "ladders", "varieties", "points", "completions", "--batch"];

/// The flags of `betti` for which the page has controls.
const OF_BETTI: [&str; 3] = ["length", "field", "prune"];

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../", $name)))),*] };
}

/// The files that the commands of the manual name.
const FILES: [(&str, &str); 10] = files!(
    "examples/b100.ladder",
    "examples/b8.ladder",
    "examples/example-5-1.ladder",
    "examples/example-5-5.ladder",
    "examples/generic.ladder",
    "examples/one-sided.ladder",
    "examples/pfaffian.ladder",
    "examples/richardson.ladder",
    "examples/symmetric.ladder",
    "examples/zip-falls-short.ladder"
);

#[derive(Default)]
pub struct CommandLine {
    /// Such as `hilbert`.
    pub name: Option<String>,
    /// Those that give the input.
    pub arguments: Vec<String>,
    /// The flags of `betti` with their values, if that is the command.
    pub betti_flags: Option<BTreeMap<String, String>>,
    /// The other flags that choose or shape an answer, and what follows the command.
    pub left_out: Vec<String>,
}

impl CommandLine {
    /// `None` for a text that names no command, and does not start with a flag.
    pub fn of(text: &str) -> Option<Self> {
        let text = words(text).first()?.rest.trim().trim_matches('`');
        let after_prompt = text.strip_prefix("$ ");
        let all = words(after_prompt.unwrap_or(text));
        let after_program = after_program(&all);
        let rest = after_program.unwrap_or(&all);
        let first = rest.first()?;
        let is_name = match after_program {
            Some(_) => first.text.chars().all(char::is_alphabetic),
            None => Takes::of(&first.text).is_some(),
        };
        if !is_name && after_program.is_none() && !first.rest.starts_with("--") {
            return None;
        }
        let mut line = Self { name: is_name.then(|| first.text.to_string()), ..Self::default() };
        line.betti_flags = (first.text == "betti").then(BTreeMap::new);
        let rest = &rest[usize::from(is_name)..];
        match lone_matrix(rest) {
            Some(arguments) => line.arguments = arguments,
            None => line.sort(rest, after_prompt.is_some()),
        }
        Some(line)
    }

    /// Tells the arguments of the input from the other words.
    fn sort(&mut self, mut rest: &[Word], has_prompt: bool) {
        let of_input = flags_of_inputs(Purpose::Variety);
        // The output of a command may have been copied with it.
        let is_output =
            |word: &Word| has_prompt && word.gap.contains('\n') && word.flag().is_none();
        let is_end = |word: &Word| {
            word.rest.starts_with(['|', '>']) || word.rest.starts_with("&&") || is_output(word)
        };
        while let Some((word, after)) = rest.split_first() {
            rest = after;
            if is_end(word) {
                return self.left_out.push("what follows the command".to_owned());
            }
            let own = word.flag().and_then(|name| takes_a_value(&of_input, name));
            let other = word.flag().and_then(other_flag_takes_a_value);
            let lacks_its_value = !word.text.contains('=');
            if let (None, Some(takes_one)) = (own, other) {
                let value = after.first().filter(|_| takes_one && lacks_its_value);
                self.set_aside(word, value);
                rest = &after[usize::from(value.is_some())..];
                continue;
            }
            self.arguments.push(word.text.to_string());
            if own == Some(true) && lacks_its_value {
                // A value needs no quotes here, so it runs up to the next flag.
                let is_in_value = |&(index, next): &(usize, &Word)| {
                    next.flag().is_none() && !is_end(next) && (index == 0 || goes_on(word, next))
                };
                let length = after.iter().enumerate().take_while(is_in_value).count();
                let value: String =
                    after[..length].iter().flat_map(|word| [word.gap, &word.text]).collect();
                self.arguments.extend((length > 0).then(|| value.trim_start().to_owned()));
                rest = &after[length..];
            }
        }
    }

    /// Takes a flag that is no part of the input, and the word after it if that is its value.
    fn set_aside(&mut self, flag: &Word, next: Option<&Word>) {
        let name = flag.flag().unwrap_or_default();
        match &mut self.betti_flags {
            Some(flags) if OF_BETTI.contains(&name) => {
                let attached = flag.text.split_once('=').map_or("", |(_, value)| value);
                let value = next.map_or(attached, |word| &word.text);
                flags.insert(name.to_owned(), value.to_owned());
            }
            _ => self.left_out.push(flag.text.to_string()),
        }
    }

    /// That of a flag of the input.
    pub fn value(&self, flag: &str) -> Option<&str> {
        self.arguments.iter().skip_while(|word| *word != flag).nth(1).map(String::as_str)
    }

    pub fn read(&self) -> Result<Input> {
        let purpose =
            self.name.as_deref().and_then(Takes::of).map(Takes::purpose).unwrap_or_default();
        read(&self.arguments, purpose).map_err(|error| self.beyond_the_page().unwrap_or(error))
    }

    /// The refusal of a command that lists inputs, or reads many.
    fn beyond_the_page(&self) -> Option<Error> {
        let mut words = self.name.iter().chain(self.arguments.iter().filter(|w| *w == "--batch"));
        let word = words.find(|word| OF_MANY_INPUTS.contains(&word.as_str()))?;
        Some(Error::invalid(format!("the page takes one input, and only the command has `{word}`")))
    }
}

/// Whether a further word can be in the value of a flag. Elements may follow a type, a name or a weight.
fn goes_on(flag: &Word, next: &Word) -> bool {
    match flag.flag() {
        Some("type" | "space") => false,
        Some("weight") => !next.text.contains(char::is_alphabetic),
        _ => true,
    }
}

fn after_program<'a>(all: &'a [Word<'a>]) -> Option<&'a [Word<'a>]> {
    match all.first()?.text.as_ref() {
        "groth" => Some(&all[1..]),
        "cargo" => all.iter().position(|word| word.text == "--").map(|place| &all[place + 1..]),
        _ => None,
    }
}

/// A flag and a matrix that fills the rest of the text. It may hold bars and comments, which would
/// end a command.
fn lone_matrix(all: &[Word]) -> Option<Vec<String>> {
    let [flag, first, ..] = all else { return None };
    let matrix = first.rest.trim_matches(['"', '\'']);
    let is_whole = match flag.text.as_ref() {
        "--asm" => matrix.parse::<Asm>().is_ok(),
        "--rank-table" => parse::rank_table(matrix, Some(false)).is_ok(),
        _ => return None,
    };
    let has_bars = matrix.starts_with('|') && all[1..].iter().all(|word| word.flag().is_none());
    (is_whole || has_bars).then(|| vec![flag.text.to_string(), matrix.to_owned()])
}

fn flags_of_inputs(purpose: Purpose) -> Command {
    InputFlags::add_to(Command::new("groth").no_binary_name(true), purpose)
}

/// `None` if the command has no such flag.
fn takes_a_value(command: &Command, name: &str) -> Option<bool> {
    let flag = command.get_arguments().find(|flag| flag.get_long() == Some(name))?;
    let count = flag.get_num_args();
    Some(count.map_or(flag.get_action().takes_values(), |count| count.takes_values()))
}

fn other_flag_takes_a_value(name: &str) -> Option<bool> {
    if COMMON.contains(&name) || COMMON_SWITCHES.contains(&name) {
        return Some(COMMON.contains(&name));
    }
    Request::commands().iter().find_map(|command| takes_a_value(command, name))
}

/// The input that the command would find in these arguments.
pub fn read(arguments: &[String], purpose: Purpose) -> Result<Input> {
    let given = flags_of_inputs(purpose).try_get_matches_from(arguments).map_err(|error| {
        let message = error.to_string();
        let cause = message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
        Error::invalid(cause.split_whitespace().collect::<Vec<_>>().join(" "))
    })?;
    InputFlags(&given).read(purpose, &open)
}

fn open(path: &Path) -> Result<Box<dyn Read + Send>> {
    match FILES.iter().find(|file| Path::new(file.0) == path) {
        Some((_, text)) => Ok(Box::new(text.as_bytes())),
        None => {
            Err(Error::invalid("the page opens no files").with_help("paste what the file holds"))
        }
    }
}
