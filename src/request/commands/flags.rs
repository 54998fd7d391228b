//! What every request does, and the kinds of value that several take.

use std::fmt::Display;
use std::str::FromStr;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::Takes;
use crate::hilbert::Degree;
use crate::render::Document;
use crate::request::answer::Body;
use crate::request::format::Destination;
use crate::request::input::{Input, Purpose};
use crate::{Budget, Error, Question, Result, parse};

pub(in crate::request) trait Flags {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>>;

    /// Refuses what is wrong whatever the input. Clap has refused flags that conflict, and serde
    /// has not.
    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format().map(drop)
    }

    fn warnings(&self, _: &Destination) -> Vec<String> {
        Vec::new()
    }

    /// The question whose cost stands for that of the answer.
    fn question(&self, _: &Input, _: &Destination) -> Option<Question> {
        None
    }

    /// What it takes on the command line.
    fn takes() -> Takes
    where
        Self: Sized,
    {
        Takes::InputOrBatch(Purpose::Variety)
    }

    /// The keys that name an input in its answers.
    fn heading(&self) -> fn(&Input) -> Document<'_> {
        |input| input.family().heading()
    }

    /// For a command that takes a batch, the keys after those, in its answers for inputs like this one.
    fn keys(&self, _typical: &Input) -> Result<Vec<&'static str>> {
        Ok(Vec::new())
    }
}

pub(super) fn refuse_if(is_wrong: bool, cause: &str) -> Result<()> {
    if is_wrong { Err(Error::invalid(cause)) } else { Ok(()) }
}

/// The budget with the limit of `--max-terms`. The serde form leaves that to the budget.
pub(super) fn with_max_terms(budget: &Budget, max_terms: Option<usize>) -> Budget {
    budget.clone().with_max_terms(max_terms.map_or(budget.max_terms(), |most| most as u64))
}

/// A value of `--degree`.
#[derive(Clone, Copy, Debug)]
pub(super) struct DegreeName(pub(super) Degree);

impl FromStr for DegreeName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self(match text.to_ascii_lowercase().as_str() {
            "min" => Degree::Least,
            "max" => Degree::Greatest,
            _ => Degree::Exactly(
                parse::count(text)
                    .map_err(|_| Error::invalid("write a whole number, min or max"))?,
            ),
        }))
    }
}

/// Deserialises a string or a number by the parser of its flag.
pub(super) fn as_text<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
    deserializer: D,
) -> std::result::Result<Option<T>, D::Error> {
    let value = Value::deserialize(deserializer)?;
    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    text.parse().map(Some).map_err(D::Error::custom)
}

/// Deserialises words with commas between them, or a list of words.
pub(super) fn as_list<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
    deserializer: D,
) -> std::result::Result<Vec<T>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Words {
        Joined(String),
        Listed(Vec<String>),
    }
    let joined = match Words::deserialize(deserializer)? {
        Words::Joined(joined) => joined,
        Words::Listed(words) => words.join(","),
    };
    joined.split(',').map(|word| word.parse().map_err(D::Error::custom)).collect()
}
