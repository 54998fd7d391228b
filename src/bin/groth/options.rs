//! The flags that every command takes.

use std::ffi::OsStr;
use std::io::{IsTerminal, stdout};
use std::path::PathBuf;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Args, ValueEnum};
use groth::Budget;
use groth::render::Format;

use crate::failure::Failure;
use crate::{memory, progress};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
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
    Unknown,
}

#[derive(Clone)]
struct FormatParser;

impl TypedValueParser for FormatParser {
    type Value = FormatName;

    fn parse_ref(
        &self,
        _: &clap::Command,
        _: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<FormatName, clap::Error> {
        Ok(FormatName::from_str(&value.to_string_lossy(), true).unwrap_or(FormatName::Unknown))
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(FormatName::value_variants().iter().filter_map(ValueEnum::to_possible_value)))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// The output language: text, json, m2 or latex [default: text]; for a batch, json or csv; for
    /// `draw`, text, svg or tikz, by default from the extension of -o
    #[arg(long, global = true, value_parser = FormatParser, hide_possible_values = true)]
    pub format: Option<FormatName>,

    /// Write to FILE, whole or not at all
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// The number of threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    threads: Option<u16>,

    /// Refuse work that needs more memory than this, as in 512M or 16G; a batch shares it
    #[arg(long, global = true, value_name = "SIZE", default_value = "2G", value_parser = size)]
    max_memory: u64,

    /// Show no progress bar and no warnings
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

impl Common {
    /// The budget, without a progress bar.
    pub fn silent_budget(&self) -> Budget {
        let threads = Budget::default().with_threads(self.threads.map_or(0, usize::from)).threads();
        Budget::default()
            .with_max_memory(self.max_memory.min(memory::most_bytes()))
            .with_threads(threads.min(memory::most_threads()))
    }

    pub fn budget(&self) -> Budget {
        if self.quiet { self.silent_budget() } else { progress::attach(self.silent_budget()) }
    }

    /// The format of a command that prints a result.
    pub fn result_format(&self) -> Result<Format, Failure> {
        match self.format.unwrap_or(FormatName::Text) {
            FormatName::Text if self.goes_to_a_terminal() => Ok(Format::Terminal),
            FormatName::Text => Ok(Format::Text),
            FormatName::Json => Ok(Format::Json),
            FormatName::M2 => Ok(Format::Macaulay2),
            FormatName::Latex => Ok(Format::Latex),
            _ => Err(wrong_format("text, json, m2 or latex")),
        }
    }

    fn goes_to_a_terminal(&self) -> bool {
        self.output.as_ref().is_none_or(|path| path.as_os_str() == "-") && stdout().is_terminal()
    }

    /// Refuses every format but these.
    pub fn require_format(&self, allowed: &[FormatName], description: &str) -> Result<(), Failure> {
        self.format
            .filter(|format| !allowed.contains(format))
            .map_or(Ok(()), |_| Err(wrong_format(description)))
    }
}

fn wrong_format(allowed: &str) -> Failure {
    Failure::usage("this --format does not apply here").help(format!("the output can be {allowed}"))
}

/// Bytes, as in `2G`, `1.5GiB` or `512mb`. Every unit is a power of 1024.
pub fn size(text: &str) -> Result<u64, String> {
    let (number, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    let unit = unit.trim().to_ascii_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|prefix| ["", "B", "IB"].iter().any(|end| unit == format!("{prefix}{end}")));
    match (number.parse::<f64>(), power) {
        (Ok(number), Some(power)) => Ok((number * 1024f64.powi(power as i32)) as u64),
        _ => Err("write a size such as 512M or 16G".to_owned()),
    }
}

/// A count, with or without the separators of `10,000,000` or `10_000_000`.
pub fn count(text: &str) -> Result<usize, String> {
    let groups: Vec<_> = text.split([',', '_']).collect();
    let digits = groups.concat();
    if digits.is_empty()
        || !digits.bytes().all(|byte| byte.is_ascii_digit())
        || groups[1..].iter().any(|group| group.len() != 3)
    {
        return Err("write a whole number, such as 1000".to_owned());
    }
    Ok(digits.parse().unwrap_or(usize::MAX))
}
