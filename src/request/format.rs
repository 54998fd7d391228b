//! The language of an answer.

use std::path::PathBuf;

use clap::ValueEnum;
use serde::Deserialize;

use crate::render::Format;
use crate::{Error, Result};

/// A value of `--format`.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum FormatName {
    Text,
    Json,
    M2,
    Latex,
    Svg,
    Tikz,
    Csv,
    /// Any other name. The command refuses it, so that the message lists its own formats.
    #[value(skip)]
    #[serde(other)]
    Unknown,
}

/// Where an answer goes, and in which format.
#[derive(Clone, Debug, Default)]
pub struct Destination {
    /// `None` leaves it to the request.
    pub format: Option<FormatName>,
    /// The file that is written, whose extension chooses the format of a picture.
    pub file: Option<PathBuf>,
    /// Whether long values are cut.
    pub is_terminal: bool,
    /// Whether a picture in text has colours.
    pub has_colour: bool,
    /// Whether the answer is one row of many. A property of `--only` that has no value is then an empty
    /// cell, and no error.
    pub is_a_row: bool,
}

impl Destination {
    /// The format of a command that prints a result.
    pub(super) fn result_format(&self) -> Result<Format> {
        match self.format.unwrap_or(FormatName::Text) {
            FormatName::Text if self.is_terminal => Ok(Format::Terminal),
            FormatName::Text => Ok(Format::Text),
            FormatName::Json => Ok(Format::Json),
            FormatName::M2 => Ok(Format::Macaulay2),
            FormatName::Latex => Ok(Format::Latex),
            _ => Err(wrong_format("text, json, m2 or latex")),
        }
    }

    /// Refuses every format but these.
    pub fn require(&self, allowed: &[FormatName], description: &str) -> Result<()> {
        let wrong = self.format.filter(|format| !allowed.contains(format));
        wrong.map_or(Ok(()), |_| Err(wrong_format(description)))
    }
}

fn wrong_format(allowed: &str) -> Error {
    Error::invalid("this --format does not apply here")
        .with_help(format!("the output can be {allowed}"))
}
