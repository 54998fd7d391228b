//! A request, from its flags or its serde form, and the one function that answers it.

use std::time::Duration;

use clap::{ArgMatches, FromArgMatches, Subcommand};
use indexmap::IndexSet;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::answer::Answer;
use super::commands::Command;
pub use super::commands::Takes;
use super::format::{Destination, FormatName};
use super::input::{Input, LineKind};
use crate::render::Picture;
use crate::{Budget, Cost, Error, Hint, Permutation, Result};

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
    let body = match input.get::<Permutation>() {
        Some(_) if !matches!(request.command, Command::Poly(_)) => input.variety_for("").map(drop),
        _ => Ok(()),
    };
    let body =
        body.and_then(|()| request.command.flags().answer(input, &request.destination, budget));
    let body = body.map_err(|error| Shortfall { error, found: None })?;
    let is_of_the_pair = matches!(
        request.command,
        Command::Expand(_) | Command::Zip(_) | Command::Draw(_) | Command::Export(_)
    );
    let remark = input.family().remark_on_the_pair().filter(|_| is_of_the_pair);
    let mut answer = Answer { input, heading: request.command.flags().heading(), body, remark };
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

    /// The commands for clap.
    #[doc(hidden)]
    pub fn commands() -> Vec<clap::Command> {
        Command::augment_subcommands(clap::Command::new("")).get_subcommands().cloned().collect()
    }

    /// The request of a command line that one of the [`commands`](Self::commands) has matched.
    #[doc(hidden)]
    pub fn of_flags(matches: &ArgMatches, takes: Takes, destination: Destination) -> Result<Self> {
        let command = Command::from_arg_matches(matches)
            .map_err(|error| Error::invalid(error.to_string()))?;
        command.flags().validate(&destination).map_err(|error| match destination.format {
            Some(FormatName::Csv) if takes.batches() => {
                error.or_ask(Hint::CommandLine("csv is for --batch".to_owned()))
            }
            _ => error,
        })?;
        Ok(Self { command, destination })
    }

    /// The columns after `line` in the table of a batch. They depend on the flags and on the kind of
    /// line, and on no line itself.
    #[doc(hidden)]
    pub fn columns(&self, kind: LineKind) -> Result<Vec<&'static str>> {
        let flags = self.command.flags();
        let typical = kind.typical_inputs()?;
        let mut all = Vec::from_iter((kind == LineKind::LadderFiles).then_some("file"));
        for input in &typical {
            all.extend(flags.heading()(input).keyed().map(|field| field.0));
        }
        all.extend(flags.keys(&typical[0])?);
        all.extend(["note", "error", "error_kind", "input"]);
        Ok(IndexSet::<_>::from_iter(all).into_iter().collect())
    }

    /// The same request for the rows of a batch. They are read by programs, unless `format` is that of a
    /// table for people.
    #[doc(hidden)]
    #[must_use]
    pub fn for_rows(mut self, format: Option<FormatName>) -> Self {
        let format = format.filter(|format| matches!(format, FormatName::Text | FormatName::Latex));
        self.destination.format = format.or(Some(FormatName::Json));
        self.destination.is_a_row = true;
        self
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
