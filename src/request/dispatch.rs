//! A request, from its flags or its serde form, and the one function that answers it.

use std::time::Duration;

use clap::{ArgMatches, FromArgMatches, Subcommand};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::answer::Answer;
use super::commands::Command;
pub use super::commands::Takes;
use super::family::Family;
use super::format::{Destination, FormatName};
use super::input::Input;
use crate::parse::{self, LineKind};
use crate::render::Picture;
use crate::{Asm, Budget, Cost, Error, Hint, Result};

/// A command with its flags and its format, apart from its input and its limits.
///
/// It deserialises from a map, and parses from the same in JSON. `command` names the command, and
/// each other key is one of its flags, with `_` for `-`: `{"command": "hilbert", "only": "h-vector",
/// "values": 5, "format": "latex"}`. A flag without a value is `true`.
#[derive(Clone, Debug)]
pub struct Request {
    command: Command,
    destination: Destination,
}

/// Answers a request about an input.
///
/// ```
/// use groth::{Budget, Input, Request};
///
/// let input = Input::of_ladder_file("matrix 3 x 3\nminors 2")?;
/// let request: Request = r#"{"command": "hilbert", "only": "h-vector"}"#.parse()?;
/// let mut text = Vec::new();
/// groth::answer(&input, &request, &Budget::default())?.write(&mut text)?;
/// assert_eq!(text, b"1, 4, 1\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the request has no meaning for the input, or the work does not fit in the budget. The
/// [hints](Error::hints) name what else could be asked.
pub fn answer<'a>(input: &'a Input, request: &Request, budget: &Budget) -> Result<Answer<'a>> {
    answer_or_part(input, request, budget).map_err(|shortfall| shortfall.error)
}

/// An error, with what was found before it.
pub struct Shortfall<'a> {
    /// Why there is no whole answer.
    pub error: Error,
    /// The properties that a limit left, if it left any.
    pub found: Option<Box<Answer<'a>>>,
}

/// As [`answer`], for a front end that shows what was found.
pub fn answer_or_part<'a>(
    input: &'a Input,
    request: &Request,
    budget: &Budget,
) -> std::result::Result<Answer<'a>, Shortfall<'a>> {
    let body = request.command.flags().answer(input, &request.destination, budget);
    let body = body.map_err(|error| Shortfall { error, found: None })?;
    let is_of_the_pair = matches!(
        request.command,
        Command::Expand(_) | Command::Zip(_) | Command::Draw(_) | Command::Export(_)
    );
    let remark =
        input.family().ok().filter(|_| is_of_the_pair).and_then(Family::remark_on_the_pair);
    let mut answer = Answer { body, remark };
    match answer.take_limit() {
        None => Ok(answer),
        Some(error) => {
            Err(Shortfall { error, found: answer.has_values().then(|| Box::new(answer)) })
        }
    }
}

impl Request {
    /// What its author should be told before any answer, such as that a flag changes nothing.
    pub fn warnings(&self) -> Vec<String> {
        self.command.flags().warnings(&self.destination)
    }

    /// The [cost](crate::Variety::cost) of the answer, for the requests and inputs that have one.
    pub fn cost(&self, input: &Input, budget: &Budget) -> Option<Cost> {
        let variety = input.variety()?;
        variety.cost(self.command.flags().question(input, &self.destination)?, budget).ok()
    }

    /// The commands for clap, each with the input that it takes.
    #[doc(hidden)]
    pub fn commands() -> Vec<(clap::Command, Takes)> {
        let all = Command::augment_subcommands(clap::Command::new(""));
        all.get_subcommands()
            .map(|command| (command.clone(), Takes::of(command.get_name())))
            .collect()
    }

    /// The request of a command line that one of the [`commands`](Self::commands) has matched.
    #[doc(hidden)]
    pub fn of_flags(matches: &ArgMatches, destination: Destination) -> Result<Self> {
        let command = Command::from_arg_matches(matches)
            .map_err(|error| Error::invalid(error.to_string()))?;
        let takes = Takes::of(matches.subcommand_name().unwrap_or_default());
        command.flags().validate(&destination).map_err(|error| match destination.format {
            Some(FormatName::Csv) if takes.batches() => {
                error.or_ask(Hint::CommandLine("csv is for --batch".to_owned()))
            }
            _ => error,
        })?;
        Ok(Self { command, destination })
    }

    /// The columns after `line` in the table of a batch. They depend on the flags and on the kind of
    /// line, and on no line itself. A column that a release lacked comes last, where it moves no other.
    #[doc(hidden)]
    pub fn columns(&self, kind: LineKind, has_only: bool) -> Result<Vec<&'static str>> {
        let (mut columns, mut last) = match (&self.command, kind) {
            (Command::Singularities(_), LineKind::LadderFiles) => {
                (vec!["file", "schubert_variety"], vec![])
            }
            (Command::Singularities(_), _) => (vec!["schubert_variety"], vec![]),
            (_, LineKind::SchubertVariety) => (vec!["v", "w", "schubert_variety", "at"], vec![]),
            (Command::Kl(_), LineKind::LadderFiles) => {
                (vec!["file", "v", "w"], vec!["schubert_variety", "at"])
            }
            (Command::Kl(_), _) => (vec!["v", "w"], vec!["schubert_variety", "at"]),
            (_, LineKind::LadderFiles) => (vec!["file", "v", "w"], vec!["ladder"]),
            (_, LineKind::Asm) => (vec!["asm"], vec![]),
            _ => (vec!["v", "w"], vec![]),
        };
        if kind == LineKind::LadderFiles {
            last.extend(["grassmannian", "variety_dimension", "variety_codimension"]);
        }
        // A pair with 321, and a matrix without a −1, have every key of their kind.
        let typical = match kind {
            LineKind::Asm => Asm::new(&[vec![1]])?.into(),
            _ => parse::pair("321", "321")?.into(),
        };
        for key in self.command.flags().keys(&typical)? {
            let is_new =
                kind == LineKind::Asm && !has_only && ["a_invariant", "gorenstein"].contains(&key);
            if is_new { last.push(key) } else { columns.push(key) }
        }
        columns.extend(["note", "error"]);
        if !has_only {
            columns.extend(["error_kind", "input"]);
        }
        last.retain(|key| !columns.contains(key));
        columns.extend(last);
        Ok(columns)
    }

    /// Gives `--timeout` to a request that has its own use for it, and otherwise back.
    #[doc(hidden)]
    pub fn take_timeout(&mut self, limit: Option<Duration>) -> Option<Duration> {
        match &mut self.command {
            Command::Check(flags) => flags.take_timeout(limit?),
            _ => limit,
        }
    }

    /// The picture of a request to draw, which can then be written in every format.
    #[doc(hidden)]
    pub fn picture(&self, input: &Input, budget: &Budget) -> Result<Picture> {
        match &self.command {
            Command::Draw(flags) => flags.picture(input, budget),
            _ => Err(Error::invalid("this request draws nothing")),
        }
    }
}

impl<'de> Deserialize<'de> for Request {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::of_map(Map::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

impl Request {
    fn of_map(mut map: Map<String, Value>) -> Result<Self> {
        map.retain(|_, value| !value.is_null());
        let format =
            map.remove("format").map(FormatName::deserialize).transpose().map_err(invalid)?;
        let command = Command::deserialize(Value::Object(map)).map_err(invalid)?;
        let destination = Destination { format, ..Destination::default() };
        command.flags().validate(&destination)?;
        Ok(Self { command, destination })
    }
}

fn invalid(error: serde_json::Error) -> Error {
    Error::invalid(format!("the request is not understood: {error}"))
}

impl std::str::FromStr for Request {
    type Err = Error;

    fn from_str(json: &str) -> Result<Self> {
        Self::of_map(serde_json::from_str(json).map_err(invalid)?)
    }
}
