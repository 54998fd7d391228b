//! The flags that every command takes.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Args, ValueEnum};
use groth::front::{Destination, FormatName};
use groth::{Budget, parse};

use crate::failure::MACHINE;
use crate::output::Output;
use crate::progress;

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
    /// The output language: text, json, m2 or latex [default: text]; for a batch, json, csv, text or latex; for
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
    #[arg(long, global = true, value_name = "SIZE", default_value = "2G", value_parser = parse::size)]
    pub max_memory: u64,

    /// Give up after this many seconds; in a batch it holds for each line
    #[arg(long, global = true, value_name = "SECONDS", value_parser = parse::seconds)]
    pub timeout: Option<Duration>,

    /// Show no progress bar and no warnings
    #[arg(short, long, global = true)]
    pub quiet: bool,

    /// For the Macaulay2 package: write each error and warning as a hash table
    #[arg(long, global = true, hide = true)]
    pub messages_for_m2: bool,
}

impl Common {
    /// The budget, without a progress bar.
    pub fn silent_budget(&self) -> Budget {
        let budget = Budget::default().with_threads(self.threads.map_or(0, usize::from));
        MACHINE
            .lower(budget.clone().with_threads(budget.threads()).with_max_memory(self.max_memory))
    }

    pub fn budget(&self) -> Budget {
        if self.quiet { self.silent_budget() } else { progress::attach(self.silent_budget()) }
    }

    /// The sizes that the Macaulay2 package plans with, as a hash table.
    pub fn machine(&self) -> String {
        let sizes = [
            ("max_memory", Some(self.max_memory)),
            ("free", MACHINE.free()),
            ("address_space", MACHINE.address_space),
        ];
        let known =
            sizes.iter().filter_map(|(key, size)| Some(format!("\"{key}\" => {}", (*size)?)));
        format!("result = hashTable {{{}}}\n", known.collect::<Vec<_>>().join(", "))
    }

    pub fn destination(&self, out: &Output) -> Destination {
        let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        let has_colour = out.is_terminal()
            && !is_set("NO_COLOR")
            && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        let format = self.format;
        let file = self.output.clone();
        Destination { format, file, is_terminal: out.is_terminal(), has_colour, is_a_row: false }
    }
}
